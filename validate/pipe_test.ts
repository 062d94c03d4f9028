import { assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { cyclicArray, SEEDED } from "../containers/_test_values.ts";
import { output, problems, run, sorts } from "./_test_helpers.ts";
import * as v from "./mod.ts";

const text = (...steps) => v.pipe(v.string(), ...steps);
const number = (...steps) => v.pipe(v.number(), ...steps);
const list = (...steps) => v.pipe(v.array(v.unknown()), ...steps);

Deno.test("pipe() reports every failing check, and transforms only a clean value", () => {
  const boom = v.transform(() => {
    throw new Error("ran");
  });
  const schema = text(v.minLength(3), v.startsWith("a"), boom, v.maxLength(0));
  assertEquals(problems(schema, "b"), ["min_length", "starts_with"]);
  assertEquals(problems(schema, 1), ["type"]);
});

Deno.test("pipe() hands its value to a further schema", () => {
  const schema = text(v.trim(), v.toUpperCase(), v.oneOf(["ON"]), v.toLowerCase());
  assertEquals(output(schema, " On "), "on");
  assertThrows(() => text((x) => x), TypeError, "a step or schema");
});

Deno.test("an issue carries the parameters of its check", () => {
  assertEquals(run(number(v.min(3)), 2).issues, [{
    code: "min",
    path: [],
    message: "Expected at least 3, received a smaller number",
    expected: "at least 3",
    received: "number",
    min: 3,
  }]);
});

Deno.test("limits hold for numbers, bigints and dates", () => {
  sorts(number(v.min(1), v.max(2)), [1, 2], [0.9, 2.1]);
  sorts(number(v.gt(1), v.lt(3), v.integer()), [2], [1, 3, 2.5]);
  sorts(v.pipe(v.bigint(), v.min(2n ** 64n)), [2n ** 64n], [2n ** 64n - 1n]);
  sorts(v.pipe(v.date(), v.lt(new Date(5))), [new Date(4)], [new Date(5)]);
  assertThrows(() => v.min(NaN), TypeError, "min");
});

Deno.test("multipleOf() is exact for decimals", () => {
  sorts(number(v.multipleOf(0.1)), [0.3, -0.7, 1e21], [0.35, 1e-7, 0.1 + 0.2]);
  fc.assert(
    fc.property(fc.integer(), (cents) => v.is(number(v.multipleOf(0.01)), cents / 100)),
    SEEDED,
  );
  assertThrows(() => v.multipleOf(0), RangeError, "step");
});

Deno.test("string lengths count code points", () => {
  fc.assert(
    fc.property(
      fc.string({ unit: fc.constantFrom("a", "😀", "\ud83d") }),
      fc.nat(8),
      (input, n) => {
        const count = [...input].length;
        const answers = [v.minLength, v.maxLength, v.length].map((check) =>
          run(text(check(n)), input).ok
        );
        assertEquals(answers, [count >= n, count <= n, count === n]);
      },
    ),
    SEEDED,
  );
  sorts(v.pipe(v.set(v.number()), v.nonEmpty()), [new Set([1])], [new Set()]);
  assertThrows(() => v.minLength(-1), RangeError, "minLength");
});

Deno.test("an array's length is checked beside its bad items", () => {
  assertEquals(problems(v.pipe(v.array(v.number()), v.minLength(2)), ["x"]), [
    "0 type",
    "min_length",
  ]);
});

Deno.test("regex() answers the same every time, whatever its flags", () => {
  for (const pattern of [/a/g, /a/y, /a/gy]) sorts(text(v.regex(pattern)), ["a", "a", "ab"], ["b"]);
  sorts(text(v.endsWith("z"), v.includes("y")), ["xyz"], ["xz", "zy"]);
});

Deno.test("unique() compares by structure, and copes with long and cyclic arrays", () => {
  sorts(
    list(v.unique()),
    [[1, "1", [1], { 0: 1 }], Array.from({ length: 100_000 }, (_, id) => ({ id }))],
    [[NaN, NaN], [{ a: 1, b: [2] }, { b: [2], a: 1 }], [new Date(1), new Date(1)]],
  );
  assertEquals(problems(list(v.unique()), cyclicArray()), ["too_deep"]);
});

Deno.test("filterItems() drops items after they are checked", () => {
  const schema = v.pipe(v.array(v.number()), v.filterItems((n) => n > 1));
  assertEquals(output(schema, [1, 2, 3]), [2, 3]);
  assertEquals(problems(schema, [0, "x"]), ["1 type"]);
});

Deno.test("checkFields() runs once its own fields are valid", () => {
  const schema = v.pipe(
    v.object({ name: v.string(), pin: v.number(), again: v.number() }),
    v.checkFields(["pin", "again"], ({ pin, again }) => pin === again),
  );
  assertEquals(problems(schema, { pin: 1, again: 2 }), ["name missing", "again check"]);
  assertEquals(problems(schema, { name: "", pin: "1", again: 2 }), ["pin type"]);
  assertEquals(problems(schema, null), ["type"]);
});

Deno.test("check() refuses a predicate that answers with a promise", () => {
  assertThrows(() => text(v.check(() => Promise.resolve(false)))(""), TypeError, "checkAsync");
});
