import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import * as c from "./mod.ts";

Deno.test("flatten(), compact() and compactFlatten() each do their part", () => {
  const mixed = [0, null, ["", [undefined, false]]];
  assertEquals(c.flatten(mixed), [0, null, "", undefined, false]);
  assertEquals(c.compact(mixed), [0, ["", [false]]]);
  assertEquals(c.compactFlatten(mixed), [0, "", false]);
  assertEquals(c.compactFlatten(""), [""]);
  assertThrows(() => c.flatten(5), TypeError, "flatten: items must be an array, received 5");
});

Deno.test("they return a clean input itself, take nullish input and work in .map", () => {
  const clean = [1, NaN];
  for (const fn of [c.flatten, c.compact, c.compactFlatten]) {
    assertStrictEquals(fn(clean), clean);
    assertEquals([[1], null, undefined].map(fn), [[1], [], []]);
  }
  assertStrictEquals(c.compact([null, clean])[0], clean);
});

Deno.test("flatten() appends to an output array, even the input", () => {
  const into = [0];
  assertStrictEquals(c.flatten([[1]], into), into);
  assertEquals(c.compactFlatten(into, into), [0, 1, 0, 1]);
});

Deno.test("key counts are of own keys", () => {
  const child = Object.create({ inherited: 1 });
  assertEquals([child, null, { a: undefined }, "ab"].map(c.objectKeyCount), [0, 0, 1, 2]);
  assertEquals([child, null, { a: undefined }].map(c.objectHasKeys), [false, false, true]);
});

Deno.test("the strip functions differ in depth and in undefined", () => {
  const row = { a: null, b: undefined, c: [null, undefined, { d: null }] };
  assertEquals(c.stripNulls(row), { b: undefined, c: row.c });
  assertEquals(c.stripNullish(row), { c: row.c });
  assertEquals(c.deepStripNulls(row), { b: undefined, c: [undefined, {}] });
  assertEquals(c.deepStripNullish(row), { c: [{}] });
  assertEquals([c.stripNulls(null), c.deepStripNulls(null)], [null, undefined]);
});

Deno.test("objectWithout() copies only when there is something to drop", () => {
  const user = { id: 1, a: 2, 3: 4 };
  assertEquals(c.objectWithout(user, ["a", [3]]), { id: 1 });
  assertStrictEquals(c.objectWithout(user, "toString"), user);
  assertEquals(c.objectWithout(null, "a"), {});
});

Deno.test("inserting counts negative indices from the end and stops at either end", () => {
  const at = (index) => c.arrayWithInsertedAt(Object.freeze(["a", "b"]), index, "X").join("");
  assertEquals([0, 9, -1, -2, -9].map(at), ["Xab", "abX", "abX", "aXb", "Xab"]);
  const list = [1];
  assertStrictEquals(c.insertIntoArray(list, 0, 0), list);
  assertEquals([list, c.insertIntoArray(null, 3, 1)], [[0, 1], [1]]);
  assertThrows(() => at(0.5), RangeError, "index must be an integer");
});

Deno.test("the small array helpers take null as empty", () => {
  assertEquals([c.arrayWith([1], [2]), c.arrayWith(null, 2)], [[1, [2]], [2]]);
  assertEquals([[4, 5], null].map(c.peek), [5, undefined]);
  assertEquals([[4, 5], [], null].map(c.arrayHasItems), [true, false, false]);
  assertEquals([[4, 5], null].map(c.arrayItemCount), [2, 0]);
});
