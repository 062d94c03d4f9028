import { assert, assertEquals, assertStrictEquals } from "@std/assert";
import * as fp from "./mod.ts";

const { arr, asyncIter, bool, iter, num, obj, str, ...core } = fp;
const NAMESPACES = { core, arr, asyncIter, bool, iter, num, obj, str };

/** The functions that wait for a further argument. */
const curried = Object.entries(NAMESPACES).flatMap(([space, members]) =>
  Object.entries(members)
    .filter(([, fn]) => typeof fn === "function" && fn.length > 1)
    .map(([name, fn]) => [`${space}.${name}`, fn])
);

Deno.test("a curried function waits for as many arguments as its length says", () => {
  assert(curried.length > 100);
  for (const [name, fn] of curried) {
    assertStrictEquals(fn(), fn, name);
    for (let count = 1; count < fn.length; count++) {
      const partial = fn(...new Array(count).fill(undefined));
      assertEquals(partial.length, fn.length - count, name);
      assertStrictEquals(partial(), partial, name);
    }
  }
});

Deno.test("Curry reads the length of a curried function", async () => {
  const { Curry } = fp;
  assertEquals(Curry(num.InRangeInc, 1, 3)(2), true);
  assertEquals(Curry(iter.SumBy, num.Inc)([1, 2]), 5);
  assertEquals([asyncIter.MapConcurrent.length, obj.UpdateExisting.length], [3, 3]);
  const results = Curry(asyncIter.MapConcurrent, { concurrency: 2 })(num.Inc)([1, 2]);
  assertEquals(await asyncIter.ToArray(results), [2, 3]);
});

Deno.test("undefined is an argument like any other, in every place", () => {
  assertEquals(fp.Is(undefined)(undefined), true);
  assertEquals(fp.obj.SetAt("a")(undefined)({ a: 1 }), { a: undefined });
  assertEquals(fp.obj.UpdateExisting("a", String)(undefined), undefined);
});
