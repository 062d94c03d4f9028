// The rules that hold everywhere, across all seven faces.
import { assert, assertEquals } from "@std/assert";
import {
  cyclicArray,
  cyclicObject,
  nested,
  nestedArrays,
  owning,
  sharedFlood,
  SPECIAL_KEYS,
} from "../../containers/_test_values.ts";
import { compile } from "../_test_generated.ts";
import * as v from "../mod.ts";
import * as easyspec from "./easyspec.ts";
import * as reviewed from "./reviewed.ts";
import * as specified from "./specified.ts";
import * as checkLib from "./type_check_lib.ts";
import TypeSpec, * as typeSpec from "./type_spec.ts";
import * as typed from "./typed.ts";
import * as pod from "./validation_pod.ts";

const isLeaf = (value) => value === undefined || value === 1;

// For each face: an object of number fields, one whose `next` and `other` recurse, whether a value is
// valid, and the validators that convert or quote their input.
const FACES = {
  typed: {
    module: typed,
    object: (keys) => typed.object(Object.fromEntries(keys.map((key) => [key, typed.number]))),
    recursive() {
      const child = (value) => isLeaf(value) ? typed.success(value) : tree(value);
      const tree = typed.object({ next: child, other: child });
      return tree;
    },
    isValid: (type, value) => type(value).success,
    more: [
      typed.asString,
      typed.asNumber,
      typed.asDate,
      typed.date,
      typed.literal(1),
      typed.enums({}),
    ],
    countErrors: (items) => typed.array(typed.number)(items).errors.length,
  },
  checkLib: {
    module: checkLib,
    object: (keys) =>
      checkLib.object(Object.fromEntries(keys.map((key) => [key, checkLib.number]))),
    recursive() {
      const child = (value) => isLeaf(value) ? checkLib.unknown(value) : tree(value);
      const tree = checkLib.struct({ next: child, other: child });
      return tree;
    },
    isValid: (check, value) => check(value).tag === "success",
    more: [checkLib.template(checkLib.string), checkLib.record(checkLib.number)],
    countErrors: (items) => checkLib.array(checkLib.number)(items).failure.errors.length,
  },
  specified: {
    module: specified,
    object: (keys) =>
      specified.Type.object(Object.fromEntries(keys.map((key) => [key, specified.Type.number]))),
    recursive() {
      const child = specified.optional({
        definition: { type: "tree" },
        eval: (value, options) => isLeaf(value) ? value : tree.eval(value, options),
      });
      const tree = specified.Type.interface({ next: child, other: child });
      return tree;
    },
    isValid: (spec, value) => !specified.verify(spec, value).err?.generateErrorPathList(),
    more: [
      specified.Type.numeric,
      specified.Type.dateString,
      specified.Type.booleanKey({ truthy: [] }),
    ],
    countErrors: (items) =>
      specified.verify(specified.Type.array(specified.Type.number), items).err
        .generateErrorPathList().length,
  },
  reviewed: {
    module: reviewed,
    object: (keys) =>
      reviewed.isRecordOf(Object.fromEntries(keys.map((key) => [key, reviewed.isNumber]))),
    recursive() {
      const child = (value) => isLeaf(value) ? reviewed.validate(value) : tree(value);
      const tree = reviewed.isRecordOfAtLeast({ next: child, other: child });
      return tree;
    },
    isValid: (validator, value) => validator(value).valid,
    more: [
      reviewed.isString,
      reviewed.isEmail,
      reviewed.either(reviewed.isNull, reviewed.isNumberString),
    ],
    countErrors: (items) => reviewed.isArrayOf(reviewed.isNumber)(items).error.length,
  },
  easyspec: {
    module: easyspec,
    object: (keys) =>
      Object.fromEntries(keys.map((key) => [key, [[Number.isFinite, "no number"]]])),
    recursive() {
      const tree = {
        name: [],
        [easyspec.ValidationOptionsSym]: { optionalProps: ["name", "next", "other"] },
      };
      return tree.next = tree.other = tree;
    },
    leaf: null,
    isValid: (spec, value) => easyspec.Validate(spec, value).valid,
  },
  typeSpec: {
    module: typeSpec,
    object: (keys) =>
      keys.reduce((type, key) => type.prop(key, TypeSpec.NUMBER), new TypeSpec("Thing")),
    recursive() {
      const tree = new TypeSpec("Tree");
      return tree.prop("next", [1, tree]).prop("other", [1, tree], 1);
    },
    wrap: (next) => ({ next, other: 1 }),
    isValid: (type, value) => type.isOf(value),
  },
  pod: {
    module: pod,
    object: (keys) =>
      new pod.Validator(
        Object.fromEntries(
          keys.map((key) => [key, (value) => !Number.isFinite(value) && "no number"]),
        ),
      ),
    recursive() {
      const child = (value, done) => isLeaf(value) ? done() : tree.run(value, done);
      const tree = new pod.Validator({ next: child, other: child });
      return tree;
    },
    isValid(validator, value) {
      let answer;
      validator.run(value, (error, errors) => answer = !error && !Object.keys(errors).length);
      return answer;
    },
  },
};

const ODD = [
  Symbol.iterator,
  1n,
  () => {},
  null,
  undefined,
  Object.create(null),
  cyclicObject(),
  cyclicArray(),
  nestedArrays(100_000),
  sharedFlood(),
  Object.create(Date.prototype),
  { [Symbol.toStringTag]: "Date" },
];

for (
  const [name, { module, object, recursive, isValid, more = [], countErrors, wrap, leaf }] of Object
    .entries(FACES)
) {
  Deno.test(`${name}: odd values get a normal result`, () => {
    for (const value of ODD) {
      assertEquals([value, { a: value }].map((input) => isValid(object(["a"]), input)), [
        false,
        false,
      ]);
      for (const validator of more) assertEquals(typeof isValid(validator, value), "boolean");
    }
    assert(isValid(object(["a"]), Object.freeze(Object.assign(Object.create(null), { a: 1 }))));
  });

  Deno.test(`${name}: special keys are data, and never an inherited member`, () => {
    for (const key of SPECIAL_KEYS) {
      const validator = object([key]);
      assertEquals(
        [owning(key, 1), owning(key, {}), {}].map((input) => isValid(validator, input)),
        [true, false, false],
      );
      assertEquals(Object.entries(v.parse(module.toSchema(validator), owning(key, 1))), [[key, 1]]);
      assertEquals(isValid(object([]), owning(key, 1)), name === "typed");
    }
  });

  Deno.test(`${name}: 1,000 levels pass, and deeper or cyclic values fail`, () => {
    const tree = recursive();
    for (const value of [cyclicObject(), nested(1001, wrap, leaf), nested(100_000, wrap, leaf)]) {
      assertEquals(isValid(tree, value), false);
    }
    assertEquals(isValid(tree, nested(1000, wrap, leaf)), true);
  });

  Deno.test(`${name}: toSchema() nests, compiles and is a Standard Schema`, () => {
    const inner = module.toSchema(object(["a"]));
    const schema = v.object({ items: v.array(inner) });
    for (const one of [schema, compile(schema)]) {
      assertEquals(one({ items: [{ a: 1 }] }).value, { items: [{ a: 1 }] });
      assertEquals(one({ items: [{ a: 1 }, { a: "x" }] }).issues.map(({ path }) => path), [[
        "items",
        1,
        "a",
      ]]);
      assertEquals(v.is(one, { items: [null] }), false);
    }
    assertEquals(inner["~standard"].validate({ a: 2 }), { value: { a: 2 } });
  });

  if (countErrors) {
    Deno.test(`${name}: no error of a very long array is dropped`, () => {
      assertEquals(countErrors(new Array(200_000).fill("x")), 200_000);
    });
  }
}
