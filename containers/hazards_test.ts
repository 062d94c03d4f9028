import { assert, assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import * as c from "./mod.ts";
import * as hard from "./_test_values.ts";

// Each gets a function that makes the value, so that two arguments are equal but not identical.
const onObjects = {
  deepMerge: (make) => c.deepMerge(make(), make()),
  deepMergeInto: (make) => c.deepMergeInto({ ...make() }, make()),
  deepStripNulls: (make) => c.deepStripNulls(make()),
  deepStripNullish: (make) => c.deepStripNullish(make()),
  shareUnchanged: (make) => c.shareUnchanged(make(), make()),
};
const onArrays = {
  flatten: (make) => c.flatten(make()),
  compact: (make) => c.compact(make()),
  compactFlatten: (make) => c.compactFlatten(make()),
};
const onCycles = {
  deepClone: (make) => c.deepClone(make()),
  deepFreeze: (make) => c.deepFreeze(make()),
  deepEqual: (make) => assert(c.deepEqual(make(), make())),
};
const copiers = {
  ...onObjects,
  deepClone: onCycles.deepClone,
  merge: (make) => c.merge(make(), { ...make() }),
  mergeInto: (make) => c.mergeInto({}, make()),
  stripNulls: (make) => c.stripNulls(make()),
  stripNullish: (make) => c.stripNullish(make()),
  objectWithout: (make) => c.objectWithout({ ...make(), extra: 1 }, "extra"),
};

for (const [name, run] of Object.entries({ ...onObjects, ...onArrays, ...onCycles })) {
  const nest = name in onArrays ? hard.nestedArrays : hard.nested;
  Deno.test(`${name}() takes 1,000 levels and refuses more by name`, () => {
    run(() => nest(1000));
    for (const levels of [1001, 100_000]) {
      assertThrows(
        () => run(() => nest(levels)),
        RangeError,
        `${name}: the value is cyclic or nested`,
      );
    }
  });

  Deno.test(`${name}() copes with cycles, shared parts and long input`, () => {
    const cyclic = name in onArrays ? hard.cyclicArray : hard.cyclicObject;
    if (name in onCycles) run(cyclic);
    else assertThrows(() => run(cyclic), RangeError, "cyclic");

    if (name in onArrays) {
      const twice = [1];
      assertEquals(run(() => [twice, twice]).length, 2);
      assertEquals(run(() => Array(500_000).fill([1])).length, 500_000);
    } else {
      run(hard.sharedFlood);
      run(() => ({ list: Array.from({ length: 200_000 }, () => ({})) }));
    }
  });
}

Deno.test("flatten() refuses shared arrays that unfold past any memory", () => {
  const flood = hard.nested(60, (inner) => [inner, inner], Array(1000).fill(null));
  assertThrows(() => c.compactFlatten(flood), RangeError, "would exceed");
});

for (const [name, run] of Object.entries(copiers)) {
  Deno.test(`${name}() treats special keys as data`, () => {
    for (const key of hard.SPECIAL_KEYS) {
      const result = run(() => hard.owning(key, { polluted: 1 }));
      assertStrictEquals(Object.getPrototypeOf(result), Object.prototype);
      assertEquals(Object.entries(result), [[key, { polluted: 1 }]]);
      assertEquals({}.polluted, undefined);
    }
  });

  Deno.test(`${name}() passes instances whole and changes no frozen input`, () => {
    const result = run(() => c.deepFreeze({ items: hard.instances(), n: { m: 1 } }));
    assert(c.deepEqual(result, { items: hard.instances(), n: { m: 1 } }));
  });
}

Deno.test("no inherited member is taken for a value", () => {
  assertEquals(Object.entries(c.deepMerge({ toString: 1 }, { a: 1 })), [["toString", 1], ["a", 1]]);
  assert(!c.deepEqual(hard.owning("__proto__", {}), { other: {} }));
});
