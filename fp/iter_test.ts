import { assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { SEEDED } from "../containers/_test_values.ts";
import { arr, iter, num, Through } from "./mod.ts";

const isOdd = (n) => n % 2 === 1;

Deno.test("iter agrees with arr, as often as it is iterated", () => {
  const calls = [
    ["Map", (n, i) => n + i],
    ["Select", isOdd],
    ["Exclude", isOdd],
    ["FlatMap", (n) => [n, n]],
    ["TakeNFirst", 2],
    ["TakeNFirst", 0],
    ["DropNFirst", 2],
    ["Chunk", 2],
  ];
  fc.assert(
    fc.property(fc.array(fc.nat(9)), (items) => {
      for (const [name, argument] of calls) {
        const [lazy, eager] = [iter, arr].map((namespace) => namespace[name](argument)(items));
        assertEquals([iter.ToArray(lazy), [...lazy]], [eager, eager]);
      }
      assertEquals(iter.Reduce(num.Add, 0, items), arr.Sum(items));
      for (const name of ["GroupBy", "CountBy", "SumBy"]) {
        const keyOf = (n, index) => (n + index) % 3;
        assertEquals(iter[name]()(keyOf)(items.values()), arr[name](keyOf, items));
      }
      assertEquals(iter.Find(isOdd, items), arr.Find(isOdd, items));
    }),
    SEEDED,
  );
});

Deno.test("iter reads no more of an endless source than it must, and closes it", () => {
  for (
    const [stop, result, reads] of [[iter.TakeNFirst(2), [1, 3], 3], [iter.TakeWhile(num.Lt(4)), [
      1,
      3,
    ], 5]]
  ) {
    const log = [];
    const naturals = function* () {
      try {
        for (let n = 1;; n++) yield log.push(n);
      } finally {
        log.push("closed");
      }
    };
    const lazy = Through(naturals(), iter.Select(isOdd), stop);
    assertEquals(log, []);
    assertEquals([...lazy], result);
    assertEquals(log.slice(-2), [reads, "closed"]);
  }
});

Deno.test("iter closes a source of which it reads nothing", () => {
  for (
    const stop of [
      (items) => [...iter.TakeNFirst(0, items)],
      (items) => items[Symbol.iterator]().return(),
    ]
  ) {
    let closes = 0;
    const source = { [Symbol.iterator]: () => ({ return: () => ({ value: closes++ }) }) };
    stop(Through(source, iter.Map(String), iter.Chunk(2)));
    assertEquals(closes, 1);
  }
});

Deno.test("iter takes any key, and refuses an answer that it cannot count", () => {
  assertEquals(Object.entries(iter.CountBy(String, ["__proto__", "toString", "toString"])), [
    ["__proto__", 1],
    ["toString", 2],
  ]);
  assertThrows(() => iter.GroupBy(() => Promise.resolve("a"), [1]), TypeError, "a promise");
  assertThrows(() => iter.SumBy(String, [1]), TypeError, "SumBy: each result");
});

Deno.test("iter refuses bad arguments at once", () => {
  assertThrows(() => iter.Map(isOdd, 5), TypeError, "an iterable");
  assertThrows(() => iter.Select(null, []), TypeError, "the callback");
});
