// Class instances, the web's built-ins and values of other realms.
import {
  assert,
  assertEquals,
  assertNotStrictEquals,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import process from "node:process";
import { foreign, Money, Point } from "./_test_values.ts";
import { deepClone, deepEqual, deepMerge, deepMergeWith, shareUnchanged } from "./mod.ts";

Deno.test("an instance with #private members equals only itself, and is passed whole", () => {
  class Euros extends Money {}
  class Failure extends Error {
    #status = 500;
    status = () => this.#status;
  }
  class Counter {
    #step() {}
    step() {
      this.#step();
    }
  }
  for (const Class of [Money, Euros, Failure, Counter]) {
    const one = new Class(1);
    assert(deepEqual([one], [one]) && !deepEqual(one, new Class(1)));
    assertStrictEquals(deepClone({ one }).one, one);
  }
  assertEquals(shareUnchanged({ a: new Money(1) }, { a: new Money(2) }).a.cents, 2);
});

Deno.test("a # that declares no member of an instance changes nothing", () => {
  class Swatch {
    static #made = 0;
    colour = "#fff"; // #1
    /* #2 */
    label = `#${++Swatch.#made && 3}`;
    isHex() {
      return /^#[\da-f]+'$/.test(this.colour) || "it's #4";
    }
  }
  const swatch = new Swatch();
  assert(deepEqual(swatch, new Swatch()));
  assertNotStrictEquals(deepClone(swatch), swatch);
});

Deno.test("the web's built-ins are copied and compared by value", () => {
  const form = new FormData();
  form.append("a", "1");
  const all = {
    headers: new Headers({ a: "1" }),
    url: new URL("https://a.example/?a=1"),
    query: new URLSearchParams("a=1"),
    form,
  };
  for (const [name, original] of Object.entries(all)) {
    const copy = deepClone(original);
    assert(deepEqual(copy, original), name);
    (copy.searchParams ?? copy).set("a", "2");
    assert(!deepEqual(copy, original), name);
    assertEquals((original.searchParams ?? original).get("a"), "1");
  }
});

Deno.test("Temporal values are compared by value, where the runtime has them", () => {
  if (!globalThis.Temporal) return;
  const day = (text) => Temporal.PlainDate.from(text);
  assert(deepEqual(day("2024-02-29"), day("2024-02-29")));
  assert(!deepEqual(day("2024-02-29"), day("2024-03-01")));
});

Deno.test("a value equals its twin from another realm", () => {
  const twins = {
    "new Date(5)": new Date(5),
    "new Map([[1, { a: [2] }]])": new Map([[1, { a: [2] }]]),
    "new Set([{ a: 1 }])": new Set([{ a: 1 }]),
    "/a/g": /a/g,
    "new TypeError('x')": new TypeError("x"),
    "new Uint8Array([1])": new Uint8Array([1]),
  };
  for (const [source, ours] of Object.entries(twins)) {
    assert(deepEqual(foreign(source), ours) && deepEqual(ours, deepClone(foreign(source))), source);
  }
  assert(!deepEqual(foreign("new Date(6)"), new Date(5)));
  assert(!deepEqual(foreign("new RangeError('x')"), new TypeError("x")));
  assert(!deepEqual(new AggregateError([1]), new AggregateError([2])));
});

Deno.test("two Sets of objects in opposite orders are matched in linear time", () => {
  let reads = 0;
  const items = () =>
    Array.from({ length: 500 }, (_, id) => ({
      get id() {
        return reads++, id;
      },
    }));
  assert(deepEqual(new Set(items()), new Set(items().reverse())));
  assert(reads <= 500 * 4, `${reads} reads`);
});

Deno.test("deepMerge() merges process.env by key", () => {
  const merged = deepMerge({ keelsonPort: "80" }, process.env);
  // Windows spells it `Path`.
  const path = Object.keys(process.env).find((name) => name.toUpperCase() === "PATH");
  assertEquals([merged.keelsonPort, merged[path]], ["80", process.env.PATH]);
});

Deno.test("deepMergeWith() merges layers, and arrays as asked", () => {
  const layers = [{ in: { list: [{ a: 1 }, 2] } }, false, null, "text", {
    in: { list: [{ b: 1 }] },
  }];
  const list = (arrays) => deepMergeWith({ arrays }, ...layers).in.list;
  assertEquals(list("replace"), [{ b: 1 }]);
  assertEquals(list("concat"), [{ a: 1 }, 2, { b: 1 }]);
  assertEquals(list("byIndex"), [{ a: 1, b: 1 }]);
  assertEquals(layers[0], { in: { list: [{ a: 1 }, 2] } });
  assertEquals(deepMergeWith({ arrays: "replace" }, { x: 0, z: 0 }, new Point(1, 2)), {
    x: 1,
    y: 2,
    z: 0,
  });
  assertThrows(() => deepMergeWith({ arrays: "append" }, {}), TypeError, "options.arrays");
});
