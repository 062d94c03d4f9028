import { assertEquals, assertThrows } from "@std/assert";
import {
  array,
  boolean,
  filter,
  limit,
  literal,
  map,
  nullish,
  number,
  object,
  optional,
  record,
  string,
  struct,
  template,
  tuple,
  union,
  unknown,
} from "./type_check_lib.ts";

function passes(check, input, success = input) {
  assertEquals(check(input), { tag: "success", success });
}

function fails(check, value, ...errors) {
  const expected = errors.map((error) => [error].flat()).map(([issue, ...path]) => ({
    issue,
    path,
  }));
  assertEquals(check(value), { tag: "failure", failure: { value, errors: expected } });
}

Deno.test("type-check-lib: primitives", () => {
  passes(number, NaN);
  passes(unknown, null);
  assertEquals(nullish(null), { tag: "success", success: undefined });
  fails(nullish, 0, "not 'null' or 'undefined'");
  fails(boolean, 1, "not a boolean");
  fails(string, 1, "not a string");
  fails(literal("1"), 1, "not a '1' string literal");
  fails(literal(true), 1, "not a 'true' boolean literal");
  fails(literal(null), undefined, "not a 'null' literal");
});

Deno.test("type-check-lib: an object rejects, drops or keeps other keys", () => {
  const [shape, input] = [{ a: number }, { a: "", b: 1 }];
  fails(object(shape), input, ["not a number", "a"], "excess key - b");
  fails(object(shape, object.strict), input, "excess key - b", ["not a number", "a"]);
  fails(array(object(shape)), [{ c: 1 }, null], ["not a number", 0, "a"], ["excess key - c", 0], [
    "not an object",
    1,
  ]);
  passes(object(shape, object.loose), { a: 1, b: 2 });
  passes(object(shape, object.safe), { a: 1, b: 2 }, { a: 1 });
  assertThrows(() => object(shape, "loose"), TypeError, "mode");
});

Deno.test("type-check-lib: an optional key stays absent, or undefined", () => {
  const check = struct({ a: optional(number), b: unknown });
  assertEquals([{ c: 1 }, { a: undefined }].map((input) => Object.keys(check(input).success)), [
    [],
    ["a"],
  ]);
  fails(check, { a: null }, ["not a number", "a"]);
});

Deno.test("type-check-lib: filter() drops valid items from arrays and records", () => {
  const small = filter(filter(number, (n) => n > 0), (n) => n < 5);
  passes(array(map(limit(small, (n) => n !== 9), String)), [0, 3, 9], ["3"]);
  passes(record(small), { a: 0, b: 1 }, { b: 1 });
  fails(array(small), [0, "x"], ["not a number", 1]);
  fails(small, 0, "does not fit the filter");
  fails(struct({ a: small }), { a: 0 }, ["does not fit the filter", "a"]);
  fails(limit(string, (text) => text.length > 1), "a", "does not fit the limit");
});

Deno.test("type-check-lib: record() bans inherited names first", () => {
  fails(record(number), { a: "", valueOf: 1 }, "includes banned 'valueOf' key", [
    "not a number",
    "a",
  ]);
  fails(record(number), [], "not an object");
});

Deno.test("type-check-lib: tuple() and union()", () => {
  const pair = tuple(map(number, String), boolean);
  passes(pair, [1, true], ["1", true]);
  fails(pair, ["x"], "length is not 2");
  fails(pair, {}, "not an array");
  fails(pair, [1, 1], ["not a boolean", 1]);
  fails(union(string, object({ a: number })), { b: 1 }, "union case #0 mismatch: not a string", [
    "union case #1 mismatch: not a number",
    "a",
  ], "union case #1 mismatch: excess key - b");
  assertThrows(() => union(optional(number)), TypeError, "optional");
});

Deno.test("type-check-lib: template() matches the whole string", () => {
  const check = template(literal("v."), number, union(boolean, nullish), template(string));
  for (const text of ["v.1e3true", "v.0xFnull and more"]) passes(check, text);
  for (const text of ["vx1true", "v.true", "v.1true\n"]) {
    fails(check, text, "template literal mismatch");
  }
  fails(template(number), 12, "not a string");
  assertThrows(() => template(array(number)), TypeError, "template");
});

Deno.test("type-check-lib: template() says what to write in place of bare text", () => {
  assertThrows(() => template("a"), TypeError, 'literal("a")');
});
