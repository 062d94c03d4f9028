// What the deep rewrites do at unions, pipes and the parts that they cannot see into.
import { assert, assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { SEEDED } from "../containers/_test_values.ts";
import { output, problems } from "./_test_helpers.ts";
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

Deno.test("a deep rewrite refuses by name the objects that it cannot change", () => {
  const standard = (type) =>
    v.fromStandard({
      "~standard": {
        validate: (value) => ({ value }),
        jsonSchema: type && { input: () => ({ type }) },
      },
    });
  for (
    const rewrite of [v.deepPartial, (one) => v.withUnknownKeys(one, "refuse", { deep: true })]
  ) {
    const around = (part) => rewrite(v.object({ parts: v.array(v.union([v.null(), part])) }));
    for (const document of [{ properties: { a: {} } }, { items: { type: "object" } }]) {
      assertThrows(() => around(fromJsonSchema(document)), TypeError, "fromJsonSchema");
    }
    for (const type of [undefined, "object"]) {
      assertThrows(() => around(standard(type)), TypeError, "fromStandard");
    }
    for (const part of [fromJsonSchema({ type: "string" }), standard("string")]) {
      keeps(around(part), { parts: ["a"] });
    }
  }
});
