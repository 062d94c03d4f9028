// The functions of `asyncIter` that sum up a whole source.
import { needEach } from "./_arguments.ts";
import { asyncSource } from "./_async_source.ts";
import { call2 } from "./_curry.ts";
import { type Fold, summand, tally, toCount, toGroup } from "./_tally.ts";
import type { ByKey, Group } from "./arr_types.ts";
import type { AnyIterable } from "./async_iter_types.ts";
import type { Indexed } from "./iter_types.ts";

type Each = Indexed<unknown, unknown>;

/** Hands each item to `take`, with what `fn` gives for it. Misuse throws at once. */
function visit(
  caller: string,
  fn: Each,
  given: unknown,
  take: (result: unknown, item: unknown) => void,
): Promise<void> {
  needEach(caller, fn);
  const source = asyncSource(caller, given);
  return (async () => {
    let index = 0;
    for await (const item of source) take(await fn(item, index++), item);
  })();
}

function byKey<V>(caller: string, fold: Fold<V>, keyOf: Each, source: unknown): Promise<object> {
  const result = {};
  return visit(caller, keyOf, source, (key, item) => tally(result, key, item, fold))
    .then(() => result);
}

const groupBy = (keyOf: Each, source: unknown): Promise<object> =>
  byKey("GroupBy", toGroup, keyOf, source);

const countBy = (keyOf: Each, source: unknown): Promise<object> =>
  byKey("CountBy", toCount, keyOf, source);

const sumBy = (fn: Each, source: unknown): Promise<number> => {
  let total = 0;
  return visit("SumBy", fn, source, (result) => total += summand(result)).then(() => total);
};

/**
 * The items of each key.
 *
 * ```ts
 * import { asyncIter } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * const words = ReadableStream.from(["aft", "bow", "keel"]);
 * const byLength = await asyncIter.GroupBy((word) => word.length, words);
 * assertEquals(byLength, { 3: ["aft", "bow"], 4: ["keel"] });
 * ```
 */
export function GroupBy<T, K extends PropertyKey>(keyOf: Indexed<T, K | PromiseLike<K>>): {
  <U extends T>(source: AnyIterable<U>): Promise<ByKey<K, Group<U>>>;
  (source: AnyIterable<T>): Promise<ByKey<K, Group<T>>>;
};
export function GroupBy<T, K extends PropertyKey>(
  keyOf: Indexed<T, K | PromiseLike<K>>,
  source: AnyIterable<T>,
): Promise<ByKey<K, Group<T>>>;
export function GroupBy(keyOf?: unknown, source?: unknown): unknown {
  return call2(GroupBy, groupBy, arguments.length, keyOf, source);
}

/**
 * How many items each key has. The items are not kept.
 *
 * ```ts
 * import { asyncIter } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * const words = ReadableStream.from(["aft", "bow", "keel"]);
 * assertEquals(await asyncIter.CountBy((word) => word.length, words), { 3: 2, 4: 1 });
 * ```
 */
export function CountBy<T, K extends PropertyKey>(
  keyOf: Indexed<T, K | PromiseLike<K>>,
): (source: AnyIterable<T>) => Promise<ByKey<K, number>>;
export function CountBy<T, K extends PropertyKey>(
  keyOf: Indexed<T, K | PromiseLike<K>>,
  source: AnyIterable<T>,
): Promise<ByKey<K, number>>;
export function CountBy(keyOf?: unknown, source?: unknown): unknown {
  return call2(CountBy, countBy, arguments.length, keyOf, source);
}

/**
 * The total of the numbers that the callback gives.
 *
 * ```ts
 * import { asyncIter } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * const words = ReadableStream.from(["aft", "bow", "keel"]);
 * assertEquals(await asyncIter.SumBy((word) => word.length, words), 10);
 * ```
 */
export function SumBy<T>(
  fn: Indexed<T, number | PromiseLike<number>>,
): (source: AnyIterable<T>) => Promise<number>;
export function SumBy<T>(
  fn: Indexed<T, number | PromiseLike<number>>,
  source: AnyIterable<T>,
): Promise<number>;
export function SumBy(fn?: unknown, source?: unknown): unknown {
  return call2(SumBy, sumBy, arguments.length, fn, source);
}
