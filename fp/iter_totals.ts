// The functions of `iter` that sum up a whole source.
import { isThenable } from "../containers/_kinds.ts";
import { needEach, needIterable, refusePromise } from "./_arguments.ts";
import { call2 } from "./_curry.ts";
import { type Fold, summand, tally, toCount, toGroup } from "./_tally.ts";
import type { ByKey, Group } from "./arr_types.ts";
import type { Indexed } from "./iter_types.ts";

type Each = Indexed<unknown, unknown>;

function byKey<V>(caller: string, fold: Fold<V>, keyOf: Each, source: Iterable<unknown>): object {
  needEach(caller, keyOf);
  needIterable(caller, "source", source);
  const result = {};
  let index = 0;
  for (const item of source) {
    const key = keyOf(item, index++);
    if (isThenable(key)) refusePromise(caller, "the callback", key);
    tally(result, key, item, fold);
  }
  return result;
}

const groupBy = (keyOf: Each, source: Iterable<unknown>): object =>
  byKey("GroupBy", toGroup, keyOf, source);

const countBy = (keyOf: Each, source: Iterable<unknown>): object =>
  byKey("CountBy", toCount, keyOf, source);

const sumBy = (fn: Each, source: Iterable<unknown>): number => {
  needEach("SumBy", fn);
  needIterable("SumBy", "source", source);
  let total = 0;
  let index = 0;
  for (const item of source) total += summand(fn(item, index++));
  return total;
};

/**
 * The items of each key.
 *
 * ```ts
 * import { iter } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * const words = new Set(["aft", "bow", "keel"]);
 * assertEquals(iter.GroupBy((word) => word.length, words), { 3: ["aft", "bow"], 4: ["keel"] });
 * ```
 */
export function GroupBy<T, K extends PropertyKey>(keyOf: Indexed<T, K>): {
  <U extends T>(source: Iterable<U>): ByKey<K, Group<U>>;
  (source: Iterable<T>): ByKey<K, Group<T>>;
};
export function GroupBy<T, K extends PropertyKey>(
  keyOf: Indexed<T, K>,
  source: Iterable<T>,
): ByKey<K, Group<T>>;
export function GroupBy(keyOf?: unknown, source?: unknown): unknown {
  return call2(GroupBy, groupBy, arguments.length, keyOf, source);
}

/**
 * How many items each key has. The items are not kept.
 *
 * ```ts
 * import { iter } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * const words = new Set(["aft", "bow", "keel"]);
 * assertEquals(iter.CountBy((word) => word.length, words), { 3: 2, 4: 1 });
 * ```
 */
export function CountBy<T, K extends PropertyKey>(
  keyOf: Indexed<T, K>,
): (source: Iterable<T>) => ByKey<K, number>;
export function CountBy<T, K extends PropertyKey>(
  keyOf: Indexed<T, K>,
  source: Iterable<T>,
): ByKey<K, number>;
export function CountBy(keyOf?: unknown, source?: unknown): unknown {
  return call2(CountBy, countBy, arguments.length, keyOf, source);
}

/**
 * The total of the numbers that the callback gives.
 *
 * ```ts
 * import { iter } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * const words = new Set(["aft", "bow", "keel"]);
 * assertEquals(iter.SumBy((word) => word.length, words), 10);
 * ```
 */
export function SumBy<T>(fn: Indexed<T, number>): (source: Iterable<T>) => number;
export function SumBy<T>(fn: Indexed<T, number>, source: Iterable<T>): number;
export function SumBy(fn?: unknown, source?: unknown): unknown {
  return call2(SumBy, sumBy, arguments.length, fn, source);
}
