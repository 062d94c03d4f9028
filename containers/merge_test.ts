import { assertEquals, assertNotStrictEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { deepMerge, deepMergeInfo, deepMergeInto, merge, mergeInto } from "./mod.ts";
import { cyclicObject } from "./_test_values.ts";

Deno.test("merge() keeps null, skips undefined and returns a new object", () => {
  assertEquals(merge({ a: 1, b: 2, c: 3 }, { b: null, c: undefined }), { a: 1, b: null, c: 3 });
  assertEquals(Object.keys(merge({ a: undefined }, { b: undefined })), []);
  assertEquals(merge({ a: 1 }, { b: 2 }, { a: undefined, c: 3 }), { a: 1, b: 2, c: 3 });
  assertEquals(merge(), {});
  const only = { a: 1 };
  assertNotStrictEquals(merge(only), only);
});

Deno.test("merge() reads own keys of objects and arrays, and nothing of other sources", () => {
  assertEquals(merge(null, undefined, false, 4, "ab", ["x"], Object.create({ up: 1 })), { 0: "x" });
  assertEquals(merge({ a: 1 }, "ab"), { a: 1 });
});

Deno.test("every merge keeps enumerable symbol keys", () => {
  const [kept, hidden] = [Symbol("kept"), Symbol("hidden")];
  for (const fn of [merge, mergeInto, deepMerge, deepMergeInto]) {
    const source = Object.defineProperty({ [kept]: 1 }, hidden, { value: 2 });
    assertEquals(Reflect.ownKeys(fn({}, source)), [kept]);
    assertEquals(fn({ [kept]: 1 }, { [kept]: undefined })[kept], 1);
  }
  assertEquals(deepMerge({ [kept]: { a: 1 } }, { [kept]: { b: 2 } })[kept], { a: 1, b: 2 });
});

Deno.test("mergeInto() changes its target and leaves its undefined values", () => {
  const target = { a: undefined, b: 1 };
  assertStrictEquals(mergeInto(target, { b: 2 }, null), target);
  assertEquals(target, { a: undefined, b: 2 });
  assertThrows(() => mergeInto(null, {}), TypeError, "mergeInto: target must be an object");
});

Deno.test("deepMerge() merges arrays by index, to the later length", () => {
  assertEquals(deepMerge({ l: [1, 2, 3] }, { l: [undefined, null] }), { l: [1, null] });
  assertEquals(deepMerge([{ x: 1 }, { y: 1 }], [{ z: 1 }]), [{ x: 1, z: 1 }]);
  assertEquals(deepMerge({ l: [1] }, { l: [] }), { l: [] });
});

Deno.test("deepMerge() lets the later value win between different kinds", () => {
  assertEquals(deepMerge({ a: 1 }, null), null);
  assertEquals(deepMerge({ a: 1 }, null, { b: 2 }), { b: 2 });
  assertEquals(deepMerge({ a: 1 }, undefined), { a: 1 });
  assertEquals(deepMerge({ a: [1] }, { a: { b: 2 } }), { a: { b: 2 } });
  assertEquals(Object.keys(deepMerge({ a: undefined })), []);
});

Deno.test("deepMerge() shares a subtree that one side has", () => {
  const tls = { on: true };
  assertStrictEquals(deepMerge({ db: { tls } }, { db: { pool: 2 } }).db.tls, tls);
});

Deno.test("deepMergeInto() writes the top level only, and nothing when it refuses", () => {
  const db = { host: "h" };
  const target = { db };
  assertStrictEquals(deepMergeInfo(target, null, { db: { pool: 2 } }), target);
  assertEquals([target, db], [{ db: { host: "h", pool: 2 } }, { host: "h" }]);
  assertEquals(deepMergeInto([1, 2, 3], [undefined, 5]), [1, 5]);

  const kept = { loop: cyclicObject() };
  assertThrows(() => deepMergeInto(kept, { added: 1, loop: cyclicObject() }), RangeError);
  assertEquals(Object.keys(kept), ["loop"]);
  assertThrows(() => deepMergeInto({}, [1]), TypeError, "each source must be an object");
});
