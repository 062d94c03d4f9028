// What the deep rewrites do at unions, pipes and the parts that they cannot see into.
import { assert, assertEquals, assertRejects, assertThrows } from "@std/assert";
import fc from "fast-check";
import { SEEDED } from "../containers/_test_values.ts";
import { output, problems } from "./_test_helpers.ts";
import * as T from "./compat/typed.ts";
import { fromJsonSchema } from "./json_schema.ts";
import * as v from "./mod.ts";

const Sail = v.object({
  kind: v.literal("sail"),
  area: v.number(),
  rig: v.object({ masts: v.number() }),
});
const Motor = v.object({
  kind: v.literal("motor"),
  hp: v.number(),
  rig: v.object({ shafts: v.number() }),
});
const keeps = (schema, ...inputs) =>
  assertEquals(inputs.map((input) => output(schema, input)), inputs);

Deno.test("deepPartial() drops no key that an option of a tagged union knows", () => {
  const Patch = v.deepPartial(v.object({ drive: v.union([Sail, Motor]) }));
  const drives = [{}, { hp: 40 }, { area: 9 }, { kind: "motor" }, { rig: { shafts: 2 } }];
  keeps(Patch, ...drives.map((drive) => ({ drive })));
  assertEquals(output(Patch, { drive: { hp: 40, colour: "red" } }), { drive: { hp: 40 } });
  assertEquals(problems(Patch, { drive: { hp: "40" } }), ["drive.hp type"]);
  assertEquals(problems(Patch, { drive: { hp: 40, area: 9 } }), ["drive union"]);
  // With its tag, an option is read as the whole schema reads it.
  assertEquals(problems(Patch, { drive: { kind: "motor", hp: "40" } }), ["drive.hp type"]);
  assertEquals(problems(Patch, { drive: { kind: "oar" } }), ["drive.kind one_of"]);
  assertEquals(output(Patch, { drive: { kind: "sail", hp: 40 } }), { drive: { kind: "sail" } });
  assertEquals(output(v.coerce(Patch), new URLSearchParams("drive.hp=40")), { drive: { hp: 40 } });
});

Deno.test("deepPartial() drops nothing in a union of other kinds", () => {
  const [A, B] = [v.object({ a: v.number() }), v.object({ b: v.number() })];
  const patch = (...options) => v.deepPartial(v.union(options));
  keeps(patch(A, B, v.null()), { b: 1 }, null);
  keeps(patch(v.array(A), v.array(B)), [{ b: 1 }]);
  keeps(patch(A, v.record(v.string(), v.string())), { c: "x" });
  keeps(patch(v.object({ in: A }), v.object({ in: v.unknown() })), { in: { c: 1 } });
  keeps(patch(v.intersection([A, B]), v.object({ b: v.number(), c: v.number() })), { a: 1, b: 1 }, {
    c: 1,
  });
  keeps(v.deepPartial(v.intersection([B, v.union([A, v.object({ b: v.number() })])])), {
    a: 1,
    b: 1,
  });
  const many = Array.from(
    { length: 500 },
    (_, n) => v.object({ kind: v.literal(n), [`key${n}`]: v.number() }),
  );
  assertEquals(v.parse(patch(...many), { key499: 1 }), { key499: 1 });
});

Deno.test("deepPartial() takes a union that refers to itself, or to what is defined later", () => {
  const Patch = v.deepPartial(v.union([v.lazy(() => Sum), v.null()]));
  const Sum = v.union([
    v.object({ is: v.literal("number"), value: v.number() }),
    v.object({ is: v.literal("sum"), terms: v.array(v.lazy(() => Sum)) }),
  ]);
  keeps(Patch, { terms: [{ value: 1 }, { is: "sum", terms: [{ terms: [] }] }] });
  assert(JSON.stringify(v.toJsonSchema(Patch)).length < 10_000);
});

Deno.test("deepPartial() gives back any part of a value that its schema gives", () => {
  const leaves = fc.constantFrom([v.number(), fc.constant(1)], [v.string(), fc.constant("a")]);
  const objectOf = (fields) => {
    const column = (index) => Object.fromEntries(fields.map(([key, one]) => [key, one[index]]));
    return [v.object(column(0)), fc.record(column(1), { requiredKeys: [], noNullPrototype: true })];
  };
  const unionOf = (
    options,
  ) => [v.union(options.map(([one]) => one)), fc.oneof(...options.map(([, one]) => one))];
  const { any } = fc.letrec((tie) => {
    const field = fc.tuple(fc.constantFrom("a", "b", "c"), tie("any"));
    const shapes = fc.array(fc.uniqueArray(field, { selector: ([key]) => key }), {
      minLength: 1,
      maxLength: 3,
    });
    const tagged = (fields, tag) =>
      objectOf([["tag", [v.literal(tag), fc.constant(tag)]], ...fields]);
    return {
      any: fc.oneof(
        { maxDepth: 2, depthIdentifier: "partial" },
        leaves,
        tie("any").map(([item, items]) => [v.array(item), fc.array(items, { maxLength: 2 })]),
        shapes.map((all) => unionOf(all.map(objectOf))),
        shapes.map((all) => unionOf(all.map(tagged))),
      ),
    };
  });
  const cases = any.chain(([schema, parts]) => fc.tuple(fc.constant(schema), parts));
  fc.assert(
    fc.property(
      cases,
      ([schema, part]) => assertEquals(v.parse(v.deepPartial(schema), part), part),
    ),
    { ...SEEDED, numRuns: 1000 },
  );
});

Deno.test("a deep rewrite reaches an object that comes later in a pipe", () => {
  const Note = v.object({
    note: v.pipe(v.string(), v.transform(JSON.parse), v.object({ a: v.number() })),
  });
  const Strict = v.withUnknownKeys(Note, "refuse", { deep: true });
  assertEquals(problems(Strict, { note: '{"a":1,"b":2}' }), ["note.b unknown_key"]);
  assertEquals(output(v.deepPartial(Note), { note: "{}" }), { note: {} });
});

Deno.test("a deep rewrite leaves an object that the program's own steps depend on", () => {
  const Size = v.object({ size: v.number() });
  const Read = v.pipe(v.string(), v.transform(JSON.parse), Size, v.transform(({ size }) => size));
  const Patch = v.deepPartial(v.object({ read: Read }));
  assertEquals(output(Patch, { read: '{"size":1}' }), { read: 1 });
  assertEquals(problems(Patch, { read: "{}" }), ["read.size missing"]);
  assertThrows(() => v.deepPartial(v.pipe(Size, v.transform(String))), TypeError, "transform");

  const Made = v.pipe(Size, v.transform((given) => ({ ...given, own: 1 })), Size);
  const Strict = v.withUnknownKeys(v.object({ made: Made }), "refuse", { deep: true });
  keeps(Strict, { made: { size: 1 } });
  assertEquals(problems(Strict, { made: { size: 1, own: 1 } }), ["made.own unknown_key"]);
});

const REWRITES = {
  partial: v.deepPartial,
  drop: (one) => v.withUnknownKeys(one, "drop", { deep: true }),
  refuse: (one) => v.withUnknownKeys(one, "refuse", { deep: true }),
  keep: (one) => v.withUnknownKeys(one, "keep", { deep: true }),
};
const around = (part) => v.object({ parts: v.array(v.union([v.null(), part])) });
const standard = (document, validate = (value) => ({ value })) =>
  v.fromStandard({ "~standard": { validate, jsonSchema: document && { input: () => document } } });

/** The rewrites that refuse a part, each of which must name it. */
function refusing(part, name) {
  return Object.keys(REWRITES).filter((goal) => {
    try {
      return !REWRITES[goal](around(part));
    } catch (error) {
      assert(error instanceof TypeError && error.message.includes(`a ${name} part`), error.stack);
      return true;
    }
  }).join(" ");
}

Deno.test("a deep rewrite refuses by name just the closed parts that it would have to change", () => {
  const properties = { a: {} };
  const cases = [
    [{ type: "string" }, "", ""],
    [{ items: { type: "string" } }, "", ""],
    [{ type: "object", additionalProperties: {} }, "", ""],
    [{ properties, additionalProperties: { type: "number" } }, "", ""],
    [{ properties, required: [] }, "drop refuse", "drop refuse keep"],
    [{ properties, additionalProperties: {} }, "drop refuse", "drop refuse"],
    [{ properties, unevaluatedProperties: false }, "drop keep", "drop keep"],
    [
      { properties: { a: { default: 1 } }, additionalProperties: false },
      "drop keep",
      "partial drop keep",
    ],
    [
      {
        items: { $ref: "#/$defs/a" },
        $defs: { a: { properties: { a: { $ref: "#" } }, required: ["a"] } },
      },
      "partial drop refuse",
      "partial drop refuse keep",
    ],
  ];
  for (const [document, asDocument, asStandard] of cases) {
    const text = JSON.stringify(document);
    assertEquals(refusing(fromJsonSchema(document), "fromJsonSchema"), asDocument, text);
    assertEquals(refusing(standard(document), "fromStandard"), asStandard, text);
  }
});

Deno.test("a deep rewrite looks at the objects of a face", () => {
  assertEquals(refusing(T.toSchema(T.array(T.string)), "toSchema"), "");
  const Named = T.toSchema(T.map(T.object({ name: T.string }), T.success));
  assertEquals(refusing(Named, "toSchema"), "partial refuse keep");
});

Deno.test("a part that does not describe itself is refused once it takes an object", async () => {
  const validate = (value) => value.isBad ? { issues: [{ message: "Bad" }] } : { value };
  for (
    const part of [
      standard(undefined, validate),
      standard(undefined, async (value) => await validate(value)),
    ]
  ) {
    const parse = (schema, value) => v.safeParseAsync(schema, { parts: [value] });
    const Strict = REWRITES.refuse(around(part));
    for (const schema of [Strict, v.compile(Strict)]) {
      for (const value of ["a", ["a"], new Date(0)]) assert((await parse(schema, value)).ok);
      assert(!(await parse(schema, { isBad: true })).ok);
      await assertRejects(() => parse(schema, [{ a: 1 }]), TypeError, "fromStandard");
    }
    assert((await parse(v.deepPartial(around(part)), { a: 1 })).ok);
  }
});
