import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { cyclicObject, nested } from "../containers/_test_values.ts";
import { output, problems, sorts } from "./_test_helpers.ts";
import { compile } from "./_test_generated.ts";
import * as v from "./mod.ts";

const Span = v.object({ lo: v.number(), hi: v.number(), tag: v.optional(v.string()) });
const isOrdered = ({ lo, hi }) => lo <= hi;

Deno.test("extend() and required() keep an object's checks", () => {
  const checked = v.pipe(Span, v.check(isOrdered));
  assertEquals(problems(v.extend(checked, { note: v.optional(v.string()) }), { lo: 5, hi: 1 }), [
    "check",
  ]);
  assertEquals(problems(v.required(checked), { lo: 5, hi: 1, tag: "" }), ["check"]);
});

Deno.test("pick(), omit() and partial() keep a checkFields() whose keys stay, and refuse other checks", () => {
  const checked = v.pipe(Span, v.checkFields(["lo", "hi"], isOrdered));
  for (
    const schema of [
      v.pick(checked, ["lo", "hi"]),
      v.omit(checked, ["tag"]),
      v.partial(checked, ["tag"]),
    ]
  ) {
    assertEquals(problems(schema, { lo: 5, hi: 1 }), ["hi check"]);
  }
  assertThrows(() => v.omit(checked, ["lo"]), TypeError, "checkFields");
  assertThrows(() => v.partial(v.pipe(Span, v.check(isOrdered))), TypeError, "check");
  assertThrows(() => v.pick(v.pipe(Span, v.refine(() => {})), ["lo"]), TypeError, "refine");
  assertThrows(() => v.extend(v.pipe(Span, v.transform(String)), {}), TypeError, "transform");
});

Deno.test("an object stays derivable behind notes, coerce(), json() and compile()", () => {
  const noted = v.pipe(Span, v.meta({ id: "Span", title: "A span" }), v.readonly());
  const wrapped = [[noted, { lo: 1 }], [compile(v.coerce(noted)), { lo: "1" }], [
    v.json(noted, { comments: true }),
    '{"lo":1,}',
  ], [v.env(noted), { LO: "1" }]];
  for (const [schema, input] of wrapped) {
    assertStrictEquals(schema.shape.lo, Span.shape.lo);
    const derived = v.pick(schema, ["lo"]);
    assertEquals([output(derived, input), Object.keys(derived.shape), v.metaOf(derived)], [
      { lo: 1 },
      ["lo"],
      { title: "A span" },
    ]);
  }
});

Deno.test("objectWithRest() checks and keeps other keys, and is derivable", () => {
  const schema = v.objectWithRest({ name: v.string() }, v.pipe(v.string(), v.transform(Number)));
  assertEquals(output(schema, { a: "1", name: "x" }), { name: "x", a: 1 });
  assertEquals(problems(v.partial(schema), { a: 1, b: "2" }), ["a type"]);
  assertEquals(Object.keys(output(schema, JSON.parse('{"name":"","__proto__":"1"}'))), [
    "name",
    "__proto__",
  ]);
});

Deno.test("a schema tells its options, its keys, its metadata and what it holds", () => {
  const options = [v.string(), v.number()];
  assertEquals([v.union(options).options, v.oneOf({ A: 1, 1: "A" }).options], [options, [1]]);
  assertEquals(v.pipe(v.keyOf(Span), v.describe("A key")).options, ["lo", "hi", "tag"]);
  for (
    const wrap of [
      v.optional,
      v.nullable,
      v.array,
      v.set,
      (one) => v.pipe(v.array(one), v.nonEmpty()),
    ]
  ) {
    assertStrictEquals(v.unwrap(compile(wrap(Span))), Span);
  }
  assertThrows(() => v.unwrap(Span), TypeError, "a wrapper");
  const inner = v.pipe(v.string(), v.meta({ title: "In", own: 1 }), v.describe("Text"));
  assertEquals(v.metaOf(v.pipe(v.optional(v.lazy(() => inner)), v.meta({ title: "Out" }))), {
    title: "Out",
    own: 1,
    description: "Text",
  });
});

Deno.test("a record of numbers takes the keys that spell one", () => {
  sorts(v.record(v.number(), v.string()), [{ 7: "a" }, { "-1.5": "a" }], [
    { x: "a" },
    { "07": "a" },
    { "": "a" },
    { NaN: "a" },
  ]);
  sorts(v.record(v.oneOf([1, "a"]), v.null()), [{ 1: null, a: null }], [{ 2: null }]);
  assertEquals(problems(v.record(v.pipe(v.number(), v.min(1)), v.null()), { 0: null }), ["0 min"]);
});

Deno.test("any, void, jsonValue and file", () => {
  assertEquals(Object.keys(output(v.object({ a: v.any(), b: v.void() }), { a: 1 })), ["a"]);
  sorts(v.jsonValue(), [null, { a: [1, "x", true] }, nested(1000)], [undefined, NaN, [new Date()], {
    a: undefined,
  }, 1n]);
  assertEquals([
    problems(v.jsonValue(), { a: [0, NaN] }),
    v.jsonValue()(cyclicObject()).issues[0].code,
  ], [["a.1 type"], "too_deep"]);
  const photo = v.file({ types: ["image/*", "application/PDF"], maxSize: 3 });
  const file = (text, type) => new File([text], "a", { type });
  sorts(photo, [file("abc", "image/png"), file("", "application/pdf;v=1")], [new Blob([]), {
    name: "a",
  }, file("", "imagex/png")]);
  assertEquals(problems(photo, file("abcd", "text/plain")), ["file_type", "file_size"]);
});
