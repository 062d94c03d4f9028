import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import * as T from "./typed.ts";

const said = (type, input) =>
  T.fold(
    type(input),
    (errors) => errors.map(({ path, message }) => `${path.join(".")}|${message}`),
    (value) => ({ value }),
  );

Deno.test("typed: primitives give the original messages", () => {
  for (
    const [type, input, message] of [
      [T.string, new String(""), "Expecting type 'string'. Got type 'string'"],
      [T.boolean, async () => {}, "Expecting type 'boolean'. Got type 'asyncfunction'"],
      [T.number, null, "Expecting type 'number'. Got type 'null'"],
      [T.number, NaN, "Expecting value to be a finite 'number'"],
      [T.date, new Date(NaN), "Expecting value to be a valid 'date'"],
      [T.literal(3), "3", "Expecting literal '3'. Got '3'"],
      [
        T.enums({ 0: "Up", Up: 0, Down: "down" }),
        "Up",
        "Expecting value to be one of '0, down'. Got 'Up'",
      ],
      [T.object({}), new Map(), "Expecting type 'object'. Got type 'map'"],
      [T.array(T.any), {}, "Expecting type 'array'. Got type 'object'"],
      [T.asNumber, "3kn", "Expecting value to be a finite 'number'"],
      [T.asDate, true, "Expecting type 'date'. Got type 'boolean'"],
    ]
  ) assertEquals(said(type, input), [`|${message}`]);
  assertThrows(() => T.literal(undefined), TypeError, "literal");
});

Deno.test("typed: an object has every key of its shape, and no other", () => {
  const tags = [];
  const log = T.object({
    at: T.asDate,
    miles: T.asNumber,
    by: T.asString,
    note: T.optional(T.string),
    port: T.nullable(T.string),
    tags: T.defaulted(T.array(T.string), tags),
  });
  const { value } = log({ at: "2020-05-01", miles: " 4 ", by: 7, port: null, more: 1 });
  assertEquals(
    Object.entries(value),
    Object.entries({
      at: new Date("2020-05-01"),
      miles: 4,
      by: "7",
      note: undefined,
      port: null,
      tags,
    }),
  );
  assertStrictEquals(value.tags, tags);
});

Deno.test("typed: all errors come, with indices as strings", () => {
  const { errors } = T.object({ a: T.array(T.number), b: T.string })({ a: [1, "x"] });
  assertEquals(errors, [
    T.toError("Expecting type 'number'. Got type 'string'", ["a", "1"]),
    T.toError("Expecting type 'string'. Got type 'undefined'", ["b"]),
  ]);
  assertEquals(said(T.union(T.string, T.literal(true)), 1).length, 2);
});

Deno.test("typed: a tuple drops further items and keeps nested arrays", () => {
  const pair = T.tuple(T.array(T.number), T.optional(T.string));
  assertEquals([said(pair, [[1], "a", 3]), said(pair, [[1]])], [{ value: [[1], "a"] }, {
    value: [[1], undefined],
  }]);
});

Deno.test("typed: map() and plain functions nest, with their paths prefixed", () => {
  const size = T.object({ w: T.asNumber, h: T.asNumber });
  const text = T.map(T.string, (value) => size({ w: value.split("x")[0], h: value.split("x")[1] }));
  const never = () => T.failure({ ...T.toError("No"), code: 7 });
  assertEquals(said(text, "3x4"), { value: { w: 3, h: 4 } });
  assertEquals(T.tuple(text, never)(["3"]).errors.map(({ path, code }) => [path, code]), [[[
    "0",
    "h",
  ], undefined], [["1"], 7]]);
  assertEquals(said(T.map(T.number, (n) => T.success(-n)), 1), { value: -1 });
  assertEquals(T.array(() => T.failure())([1]).success, false);
});
