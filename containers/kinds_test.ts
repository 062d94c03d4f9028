import { assert, assertEquals, assertNotStrictEquals, assertStrictEquals } from "@std/assert";
import { EventEmitter } from "node:events";
import { PassThrough } from "node:stream";
import * as v from "../validate/mod.ts";
import { deepClone, deepEqual, deepFreeze, deepMerge } from "./mod.ts";

Deno.test("what emits events or holds a resource is passed whole", () => {
  class Bus extends EventEmitter {}
  class Target extends EventTarget {}
  class Lock {
    [Symbol.dispose]() {}
  }
  for (const live of [new EventEmitter(), new Bus(), new Target(), new PassThrough(), new Lock()]) {
    assertStrictEquals(deepClone({ live }).live, live);
    assertStrictEquals(deepMerge({}, { live }).live, live);
    assert(!Object.isFrozen(deepFreeze({ live }).live));
    assert(!deepEqual(live, new live.constructor()));
  }
});

Deno.test("a class with a tag of its own is still a class", () => {
  for (const tag of ["Money", "Date", "Map", "URL"]) {
    const tagged = (Base) =>
      class extends Base {
        get [Symbol.toStringTag]() {
          return tag;
        }
      };
    const Money = tagged(
      class {
        constructor(cents) {
          this.cents = cents;
        }
      },
    );
    const Hidden = tagged(
      class {
        #cents = Math.random();
        unit = "EUR";
        cents() {
          return this.#cents;
        }
      },
    );
    const [Registry, Moment] = [tagged(Map), tagged(Date)];
    for (const make of [(n) => new Money(n), (n) => new Registry([[n, n]]), (n) => new Moment(n)]) {
      const one = make(1);
      assertEquals([make(1), deepClone(one), make(2)].map((other) => deepEqual(one, other)), [
        true,
        true,
        false,
      ]);
      assertNotStrictEquals(deepClone(one), one);
    }
    assert(!deepEqual(new Hidden(), new Hidden()));
    assert(!v.is(v.pipe(v.array(v.unknown()), v.unique()), [new Money(1), new Money(1)]));
  }
});

Deno.test("Sets and Maps are matched without comparing every pair", () => {
  let reads = 0;
  const leaf = (i) => ({
    get i() {
      return reads++, i;
    },
  });
  const deep = (i) => Array.from({ length: 12 }).reduce((a) => ({ a }), [leaf(i)]);
  const cyclic = (i) => {
    const node = { inner: deep(i) };
    return Object.assign(node, { node });
  };
  for (
    const collect of [
      (ids) => new Set(ids.map(deep)),
      (ids) => new Set(ids.map(cyclic)),
      (ids) => new Set(ids.map((i) => new Map([[0, leaf(i)]]))),
      (ids) => new Map(ids.map((i) => [{}, leaf(i)])),
    ]
  ) {
    const ids = Array.from({ length: 1000 }, (_, i) => i);
    reads = 0;
    assert(deepEqual(collect(ids), collect(ids.toReversed())));
    assert(reads < 80 * ids.length, `${reads} reads`);
    assert(!deepEqual(collect(ids), collect(ids.with(500, -1).toReversed())));
  }
});
