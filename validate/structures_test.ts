import { assert, assertEquals, assertNotStrictEquals, assertThrows } from "@std/assert";
import { output, printed, problems, sorts } from "./_test_helpers.ts";
import { compile } from "./_test_generated.ts";
import * as v from "./mod.ts";

const shape = { id: v.number(), note: v.optional(v.string()) };

Deno.test("objects drop, reject or keep unknown keys", () => {
  const input = { id: 1, more: 2 };
  assertEquals(output(v.object(shape), input), { id: 1 });
  assertEquals(problems(v.strictObject(shape), input), ["more unknown_key"]);
  assertEquals(output(v.looseObject(shape), input), input);
  assertNotStrictEquals(output(v.looseObject(shape), input), input);
  sorts(v.object({}), [{}, Object.create(null)], [[], null, "a"]);
});

Deno.test("an absent key is missing, unless its schema says otherwise", () => {
  const schema = v.object({
    a: v.unknown(),
    b: v.exactOptional(v.number()),
    c: v.nullable(v.number()),
    d: v.nullish(v.number()),
    e: v.withDefault(v.number(), 7),
  });
  assertEquals(problems(schema, {}), ["a missing", "c missing"]);
  assertEquals(Object.keys(output(schema, { a: 0, c: null })), ["a", "c", "e"]);
  assertEquals(problems(schema, { a: undefined, b: undefined, c: 1, d: undefined }), ["b type"]);
});

Deno.test("object() reads the getters of a class, once each", () => {
  let reads = 0;
  class Account {
    get id() {
      return ++reads;
    }
  }
  assertEquals(v.parse(v.object(shape), new Account()), { id: 1 });
  assertEquals(v.parse(compile(v.object(shape)), new Account()), { id: 2 });
});

Deno.test("a shape that holds something else is refused by key", () => {
  assertThrows(() => v.object({ age: v.number }), TypeError, 'key "age" must be a schema');
  assertThrows(() => v.object({ age: v.min(1) }), TypeError, '"age"');
  assertThrows(() => v.extend(v.object({}), { age: undefined }), TypeError, '"age"');
  assertThrows(() => v.array("string"), TypeError, "array: item must be a schema");
  assertThrows(() => v.union([v.string(), 1]), TypeError, "option 1");
});

Deno.test("all issues come in schema order, with keys and numeric indices", () => {
  const schema = v.object({ b: v.array(v.object(shape)), a: v.string() });
  const { issues } = schema({ a: 1, b: [{ id: 1 }, { note: 2 }] });
  assertEquals(issues.map((issue) => issue.path), [["b", 1, "id"], ["b", 1, "note"], ["a"]]);
});

Deno.test("a default is never shared between results", () => {
  const tags = ["new"];
  const schema = v.withDefault(v.array(v.string()), tags);
  output(schema, undefined).push("changed");
  tags.push("later");
  assertEquals(output(schema, undefined), ["new"]);
  assertEquals(problems(schema, null), ["type"]);
});

Deno.test("fallback() replaces a bad or absent value", () => {
  const schema = v.object({ size: v.fallback(v.number(), () => 10) });
  assertEquals([{ size: "x" }, {}, { size: 1 }].map((input) => output(schema, input).size), [
    10,
    10,
    1,
  ]);
});

Deno.test("tuple() checks length, optional items and a rest", () => {
  const pair = v.tuple([v.string(), v.optional(v.number())]);
  assertEquals(output(pair, ["a"]), ["a"]);
  assertEquals(problems(pair, []), ["0 missing"]);
  assertEquals(problems(pair, ["a", 1, 2]), ["max_length"]);
  assertEquals(problems(v.tuple([v.string()], v.number()), ["a", 1, "b"]), ["2 type"]);
  assertEquals(printed(v.tuple([], "No list"), 1), "No list");
});

Deno.test("record(), map() and set() check keys and items", () => {
  const scores = v.record(v.pipe(v.string(), v.minLength(2)), v.number());
  assertEquals(problems(scores, { a: 1, bb: "x" }), ["a min_length", "bb type"]);
  assert(printed(scores, { a: 1 }).includes("as the key"));
  sorts(scores, [{}], [[], new Map(), new Date()]);
  const trimmed = v.pipe(v.string(), v.trim());
  assertEquals(output(v.map(trimmed, v.number()), new Map([[" a", 1]])), new Map([["a", 1]]));
  assertEquals(problems(v.map(trimmed, v.number()), new Map([["a", "x"]])), ["a type"]);
  assertEquals(problems(v.set(trimmed), new Set(["a", 2])), ["1 type"]);
  sorts(v.set(trimmed), [], [[], { [Symbol.toStringTag]: "Set" }]);
});

Deno.test("intersection() merges outputs, and reports a conflict", () => {
  const both = v.intersection([
    v.object({ in: v.object({ a: v.number() }) }),
    v.object({ in: v.object({ b: v.number() }) }),
  ]);
  assertEquals(output(both, { in: { a: 1, b: 2, c: 3 } }), { in: { a: 1, b: 2 } });
  assertEquals(problems(both, { in: {} }), ["in.a missing", "in.b missing"]);
  assertEquals(problems(v.intersection([v.string(), v.pipe(v.string(), v.trim())]), " a"), [
    "conflict",
  ]);
});

Deno.test("derived objects keep their mode, and partial() fills in no default", () => {
  const base = v.strictObject({ ...shape, size: v.withDefault(v.number(), 1) });
  assertEquals(problems(v.pick(base, ["id"]), { id: 1, note: "" }), ["note unknown_key"]);
  assertEquals(output(v.omit(base, ["id"]), {}), { size: 1 });
  assertEquals(output(v.partial(base), {}), {});
  assertEquals(problems(v.partial(base, ["note"]), {}), ["id missing"]);
  assertEquals(problems(v.required(base), { id: 1, note: undefined }), [
    "note missing",
    "size missing",
  ]);
  assertEquals(output(v.extend(base, { id: v.string() }), { id: "a" }), { id: "a", size: 1 });
});

Deno.test("deriving refuses a piped object and an unknown key", () => {
  const piped = v.pipe(v.object(shape), v.check(() => false));
  assertThrows(() => v.partial(piped), TypeError, "derive first");
  assertThrows(() => v.pick(v.object(shape), ["nope"]), TypeError, '"nope"');
});

Deno.test("changing a shape later changes no schema made from it", () => {
  const own = { a: v.number() };
  const base = v.object(own);
  Object.assign(own, { a: v.string(), b: v.string() });
  for (const schema of [base, v.required(base)]) assertEquals(output(schema, { a: 1 }), { a: 1 });
});
