import { assertEquals, assertThrows } from "@std/assert";
import { Point } from "../containers/_test_values.ts";
import { printed, problems, sorts } from "./_test_helpers.ts";
import * as v from "./mod.ts";

Deno.test("each value schema takes its own kind alone", () => {
  sorts(v.string(), ["", "a"], [1, null, new String("a")]);
  sorts(v.number(), [0, -1.5], [NaN, Infinity, "1", 1n]);
  sorts(v.boolean(), [true, false], [0, "true"]);
  sorts(v.bigint(), [0n], [0]);
  sorts(v.symbol(), [Symbol.iterator], ["a"]);
  sorts(v.date(), [new Date(0)], [new Date(NaN), 0, Object.create(Date.prototype), {
    getTime: () => 0,
  }]);
  sorts(v.null(), [null], [undefined, 0]);
  sorts(v.undefined(), [undefined], [null]);
  sorts(v.unknown(), [undefined, null, {}], []);
  sorts(v.never(), [], [undefined, null, 0]);
  sorts(v.instance(Point), [new Point(1, 2)], [{ x: 1, y: 2 }, null]);
  sorts(v.custom((input) => input === 3), [3], [4]);
});

Deno.test("literal() and oneOf() compare strictly", () => {
  sorts(v.literal(1), [1], ["1", true]);
  sorts(v.literal(NaN), [NaN], [0]);
  sorts(v.oneOf(["a", 2, null]), ["a", 2, null], ["A", "2", undefined]);
  assertThrows(() => v.literal({}), TypeError, "a primitive");
});

Deno.test("oneOf() takes the members of an enum, and not their names", () => {
  enum Level {
    Low,
    High,
    Named = "named",
  }
  sorts(v.oneOf(Level), [0, 1, "named"], ["Low", "Named", 2]);
});

Deno.test("template() matches the whole string", () => {
  const id = v.template(["v", v.number(), ".", v.oneOf(["x", "y+"]), v.string()]);
  sorts(id, ["v1.x", "v-1.5.y+ rest"], ["v1x", " v1.x", "v.x", 1]);
  assertThrows(() => v.template([v.array(v.string())]), TypeError, "template");
});

Deno.test("template() refuses a long near miss without backtracking", () => {
  const parts = v.template([v.string(), "a", v.string(), "a", v.string(), "b"]);
  assertEquals(problems(parts, "a".repeat(100_000)), ["template"]);
});

Deno.test("a default message says what was wanted and what came, and never the value", () => {
  assertEquals(printed(v.number(), "hunter2"), "Expected number, received string");
  assertEquals(printed(v.number(), NaN), "Expected number, received NaN");
  assertEquals(
    printed(v.oneOf(["a", "b"]), "hunter2"),
    'Expected "a" or "b", received another string',
  );
});
