import { assert, assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { deepClone, deepEqual, deepFreeze, isPlainObject, shareUnchanged } from "./mod.ts";
import { anyValue, cyclicObject, instances, nested, Point, SEEDED } from "./_test_values.ts";

Deno.test("deepEqual() tells apart values that differ anywhere", () => {
  const distinct = () => [
    ...[{}, [], [undefined], { a: undefined }, { b: undefined }, null, NaN, "1", 1],
    ...[new Date(1), new Date(2), new Date(NaN), /a/, /a/g, new Error("a"), new Error("b")],
    ...[new Map([[{ k: 1 }, 1]]), new Map([[{ k: 1 }, 2]]), new Map([[1, undefined]])],
    ...[new Set([1]), new Set([[1], [1]]), new Set([[1], [2]]), new Point(1, 2), { x: 1, y: 2 }],
    ...[new Uint8Array([1]), new Int8Array([1]), new Uint8Array([2]), new Float32Array([NaN])],
    ...[new ArrayBuffer(1), new ArrayBuffer(2), new DataView(new ArrayBuffer(1)), Object(1)],
    ...[new URL("https://a.example"), new URL("https://b.example")],
  ];
  distinct().forEach((a, i) =>
    distinct().forEach((b, j) => assertEquals(deepEqual(a, b), i === j, `${i} against ${j}`))
  );
  assert(!deepEqual(new WeakMap(), new WeakMap()));
});

Deno.test("deepEqual() ignores the order of keys and entries", () => {
  assert(deepEqual({ a: 1, b: 2 }, { b: 2, a: 1 }));
  assert(deepEqual(new Set([[1], [2], 3]), new Set([3, [2], [1]])));
});

Deno.test("deepEqual() follows cycles, and forgets what a failed match assumed", () => {
  assert(deepEqual(cyclicObject(), cyclicObject()));
  assert(!deepEqual(cyclicObject(), { ...cyclicObject(), name: "other" }));
  const [one, two, loop] = [{ n: 1 }, { n: 2 }, cyclicObject];
  assert(
    !deepEqual([loop(), new Set([one, { n: 2 }]), one], [loop(), new Set([two, { n: 1 }]), two]),
  );
});

Deno.test("deepClone() keeps prototypes, cycles and shared parts, but no identity", () => {
  for (const value of [...instances(), new RangeError("r", { cause: [1] }), new ArrayBuffer(2)]) {
    const copy = deepClone(value);
    assert(copy !== value && deepEqual(copy, value));
  }
  const copy = deepClone(cyclicObject());
  assertStrictEquals(copy.next, copy);
  const [left, right] = deepClone(Array(2).fill({}));
  assertStrictEquals(left, right);
});

Deno.test("deepClone() keeps each shared part shared, however many objects come between", () => {
  for (let length = 1; length < 200; length++) {
    const rows = Array.from({ length }, (_, id) => ({ id }));
    const [first, second] = deepClone([rows, [...rows]]);
    assertEquals(first, rows);
    assert(first.every((row, i) => row === second[i] && row !== rows[i]), `${length} rows`);
  }
});

Deno.test("deepFreeze() reaches into Maps and leaves working what cannot be frozen", () => {
  const value = {
    map: new Map([["k", { n: 1 }]]),
    bytes: new Uint8Array(1),
    re: /a/g,
    at: new Date(0),
  };
  assertStrictEquals(deepFreeze(deepFreeze(value)), value);
  assert(Object.isFrozen(value.map.get("k")) && value.re.test("a"));
  assertThrows(() => value.map.set("x", 1), TypeError, "frozen");
  assertThrows(() => value.at.setTime(1), TypeError, "frozen");
  assertEquals(deepClone(value).map.set("x", 1).size, 2);
  assert(Object.isFrozen(deepFreeze(cyclicObject())));

  const tooDeep = nested(1001);
  assertThrows(() => deepFreeze(tooDeep), RangeError);
  assert(!Object.isFrozen(tooDeep));
});

Deno.test("shareUnchanged() reuses what is equal and only that", () => {
  const previous = { rows: [{ id: 1 }, { id: 2 }], at: new Date(5), gone: undefined };
  const shared = shareUnchanged(previous, { rows: [{ id: 1 }, { id: 3 }], at: new Date(5) });
  assertStrictEquals(shared.rows[0], previous.rows[0]);
  assertStrictEquals(shared.at, previous.at);
  assertEquals(shared, { rows: [{ id: 1 }, { id: 3 }], at: new Date(5) });
  assertEquals(Object.keys(shareUnchanged({ a: undefined }, { b: undefined })), ["b"]);
});

Deno.test("isPlainObject() takes literals and null prototypes", () => {
  assert([{}, Object.create(null)].every(isPlainObject));
  assert(![...instances(), [], null, Object.create({}), () => {}].some(isPlainObject));
});

Deno.test("law: a clone equals its source, and shares all of it again", () => {
  fc.assert(
    fc.property(anyValue, (value) => {
      assert(deepEqual(deepClone(value), value));
      assertStrictEquals(shareUnchanged(value, deepClone(value)), value);
    }),
    SEEDED,
  );
});

Deno.test("law: shareUnchanged() keeps equality, and deepEqual() is symmetric", () => {
  fc.assert(
    fc.property(anyValue, anyValue, anyValue, (a, b, both) => {
      assert(
        deepEqual(shareUnchanged({ both, a }, { both: deepClone(both), a: b }), { both, a: b }),
      );
      assertEquals(deepEqual(a, b), deepEqual(b, a));
    }),
    SEEDED,
  );
});
