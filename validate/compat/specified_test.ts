import { assert, assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import {
  adjust,
  alias,
  constrain,
  Constraint,
  definitionOf,
  either,
  extractAliases,
  optional,
  Type,
  ValidationError,
  verify,
} from "./specified.ts";

const value = (spec, data, options) => verify(spec, data, options).value();
const leaves = (spec, data, options) =>
  verify(spec, data, options).err?.generateErrorPathList().map(({ path, msg }) =>
    `${path.join(".")}|${msg}`
  );

Deno.test("specified: each type accepts, converts and words its error", () => {
  const day = new Date("2020-01-02");
  for (
    const [spec, good, output, bad, message] of [
      [Type.null, null, null, undefined, "Not null."],
      [Type.string, "", "", 1, "Not a string."],
      [Type.number, NaN, NaN, "1", "Not a number."],
      [Type.boolean, false, false, 0, "Not a boolean."],
      [Type.symbol, Symbol.match, Symbol.match, "", "Not a symbol."],
      [Type.literal({ 1: 1 }), "1", "1", 1, "Incorrect literal."],
      [Type.instance(Date), day, day, {}, 'Not an instance of "Date".'],
      [Type.numeric, "0x10", 16, Symbol.match, "Not a finite number."],
      [Type.dateString, "2020-01-02", day, "soon", "Not a valid date."],
      [
        Type.booleanKey({ truthy: ["Aye"], falsy: ["0"] }, { caseInsensitive: true }),
        "aYE",
        true,
        1,
        "Not a valid boolean value.",
      ],
      [
        Type.array(Type.booleanKey({ truthy: ["1"] })),
        [1, "x"],
        [true, false],
        {},
        "Not an array.",
      ],
      [Type.interface({ a: Type.unknown }), { a: 1, b: 2 }, { a: 1 }, [], "Not a regular object."],
      [
        Type.map(Type.numeric, Type.null),
        { "01": null },
        { 1: null },
        null,
        "Not a regular object.",
      ],
      [
        Type.object({}),
        {},
        {},
        { a: 1, toString: 1 },
        'Data has attributes that are not part of the schema: "a,toString".',
      ],
    ]
  ) {
    assertEquals(value(spec, good), output);
    assertEquals(verify(spec, bad).err.generateReportJson(), { msg: message });
  }
});

Deno.test("specified: each constraint words its error", () => {
  const { generic, number, string, map, array } = Constraint;
  for (
    const [constraint, good, bad, message] of [
      [generic.oneOf(1, 2), 2, "2", "Not one of the accepted options."],
      [number.integer, 1, Infinity, "Not an integer."],
      [number.finite, 0.5, NaN, "Not a finite number."],
      [number.above(1), 2, 1, "Not above 1."],
      [number.atLeast(1), 1, NaN, "Less than 1."],
      [number.below(1), 0, 1, "Not below 1."],
      [number.atMost(1), 1, 2, "Larger than 1."],
      [string.notEmpty, " ", "", "Empty string."],
      [string.length({ min: 2 }), "ab", "a", "String length less than 2"],
      [string.regex(/a/g), "a", "b", "Regex mismatch."],
      [string.startsWith("a"), "ab", "ba", "String does not start with 'a'."],
      [string.endsWith("a"), "ba", "ab", "String does not end with 'a'."],
      [map.size({ max: 0 }), {}, { a: 1 }, "Object size greater than 0"],
      [array.length({ min: 0, max: 1 }), [1], [1, 2], "Array length greater than 1"],
      [array.includes(1), [1], [], "Value is not included in array."],
    ]
  ) {
    const spec = constrain(Type.unknown, [constraint, constraint]);
    assertEquals([leaves(spec, good), leaves(spec, bad)], [undefined, [`|${message}`]]);
  }
});

Deno.test("specified: errors form a tree, which value() throws", () => {
  const spec = Type.object({
    a: Type.array(either(Type.null, Type.string)),
    b: Type.unknown,
    c: Type.map(Type.literal({ k: 1 }), Type.null),
  });
  const result = verify(spec, { a: [1], c: { x: 1, k: 1 } });
  const node = (msg, key, ...nested) => ({
    msg,
    ...key !== undefined && { key },
    ...nested.length && { nested },
  });
  assertEquals(
    result.err.generateReportJson(),
    node(
      "Object validation failed.",
      undefined,
      node(
        'Evaluation of attribute "a" failed.',
        "a",
        node(
          "Array validation failed.",
          undefined,
          node(
            'Evaluation of array element at index "0" failed.',
            0,
            node(
              "Evaluation of value failed for every possible spec.",
              undefined,
              node("Not null."),
              node("Not a string."),
            ),
          ),
        ),
      ),
      node('Attribute not present: "b".', "b"),
      node(
        'Evaluation of attribute "c" failed.',
        "c",
        node(
          "Map validation failed.",
          undefined,
          node('Evaluation of map key "x" failed.', "x", node("Incorrect literal.")),
          node('Evaluation of map value for key "k" failed.', "k", node("Not null.")),
        ),
      ),
    ),
  );
  assertStrictEquals(assertThrows(result.value), result.err);
  assert(result.err instanceof ValidationError && !(result.err instanceof Error));
  assertEquals(`${result.err}`, "ValidationError: Object validation failed.");
});

Deno.test("specified: an optional attribute stays optional, and its default goes through the spec", () => {
  const spec = Type.object({
    a: alias(constrain(optional(Type.string), []), "A"),
    b: optional(Type.numeric, { defaultValue: "5" }),
  });
  assertEquals(Object.entries(value(spec, Object.create(null))), [["b", 5]]);
  assertEquals(leaves(spec, { a: undefined, b: undefined }), [
    "a|Not a string.",
    "b|Not a finite number.",
  ]);
});

Deno.test("specified: local options beat global ones, and reach one spec", () => {
  const grid = Type.array(Type.array(Type.null));
  const data = [[1, 1], [1]];
  assertEquals(leaves(grid, data, { failEarly: true }).length, 1);
  assertEquals(leaves(adjust(grid, { failEarly: true }), data).length, 2);
  assertEquals(leaves(adjust(grid, { failEarly: false }), data, { failEarly: true }).length, 2);
  assertEquals(value(adjust(grid, { skipInvalid: true }), [[1], [null]]), [[null]]);
  const loose = adjust(adjust(Type.object({}), { strict: true }), { strict: false });
  assertEquals([value(loose, { a: 1 }), definitionOf(loose).adjustments], [{}, { strict: false }]);
  const map = Type.map(Type.literal({ a: 1, b: 1 }), Type.null);
  assertEquals(value(adjust(map, { skipInvalidKeys: true }), { x: 1, a: null }), { a: null });
  assertEquals(value(adjust(map, { skipInvalidValues: true }), { a: 1, b: null }), { b: null });
});

Deno.test("specified: a user's spec gets its options, and only its ValidationError is caught", () => {
  const own = {
    definition: { type: "own" },
    eval(input, options) {
      if (input === "bad") {
        throw new ValidationError("Outer", {
          nestedErrors: [new ValidationError("Inner", { key: "k" })],
        });
      }
      return [input.length, options];
    },
  };
  const spec = Type.array(adjust(own, { unit: "m" }));
  assertEquals(value(spec, ["ab"], { failEarly: true }), [[2, {
    global: { failEarly: true },
    local: { unit: "m" },
  }]]);
  assertEquals(leaves(spec, ["bad"]), ["0.k|Inner"]);
  assertThrows(() => verify(spec, [null]), TypeError);
  assertEquals(Type.numeric.eval("2", { global: {} }), 2);
});

Deno.test("specified: definitions, and their aliases", () => {
  const size = alias("Size", constrain(Type.number, [Constraint.number.above(0)]));
  const spec = Type.object({
    a: optional(Type.array(size), { defaultValue: [] }),
    b: either(size, Type.literal({ x: 1 })),
  });
  assertEquals(extractAliases(definitionOf(spec)), {
    definition: {
      type: "object",
      nested: {
        a: {
          type: "array",
          nested: { element: { alias: "Size" } },
          flags: ["optional"],
          defaultValue: [],
        },
        b: {
          type: "either",
          nested: { 1: { alias: "Size" }, 2: { type: "literal", settings: { values: ["x"] } } },
        },
      },
    },
    aliases: {
      Size: {
        type: "number",
        constraints: [{ name: "above", settings: { lowerLimit: 0 } }],
        alias: "Size",
      },
    },
  });
  assertEquals(definitionOf(constrain(size, [])).alias, undefined);
});
