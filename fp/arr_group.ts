// Grouping and ordering the items of an array by a key.
import { getOwn, setOwn } from "../containers/_own.ts";
import { needCallback } from "./_arguments.ts";
import { curry2 } from "./_curry.ts";
import type { ByKey, Callback, Choice, Selection, SortKey } from "./arr_types.ts";

/** Curries a function that folds the items of each key into one value. */
function byKey<F, V>(caller: string, fold: (item: unknown, soFar?: V) => V): F {
  return curry2((keyOf: Callback<unknown, PropertyKey>, items: unknown[]) => {
    needCallback(caller, keyOf, items);
    const result = {};
    for (let i = 0; i < items.length; i++) {
      const given = keyOf(items[i], i, items);
      // Untyped data may give an array or object, which would turn into a name only when written.
      const key = typeof given === "object" ? String(given) : given;
      setOwn(result, key, fold(items[i], getOwn(result, key) as V | undefined));
    }
    return result;
  });
}

/**
 * The items of each key.
 *
 * ```ts
 * import { arr } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(arr.GroupBy((word) => word.length, ["aft", "bow", "keel"]), { 3: ["aft", "bow"], 4: ["keel"] });
 * ```
 */
export const GroupBy: {
  <T, K extends PropertyKey>(
    keyOf: Callback<T, K>,
  ): { <U extends T>(items: readonly U[]): ByKey<K, U[]>; (items: readonly T[]): ByKey<K, T[]> };
  <T, K extends PropertyKey>(keyOf: Callback<T, K>, items: readonly T[]): ByKey<K, T[]>;
} = /* @__PURE__ */ byKey("GroupBy", (item, group: unknown[] = []) => (group.push(item), group));

/** The last item of each key. */
export const KeyBy: {
  <T, K extends PropertyKey>(
    keyOf: Callback<T, K>,
  ): { <U extends T>(items: readonly U[]): ByKey<K, U>; (items: readonly T[]): ByKey<K, T> };
  <T, K extends PropertyKey>(keyOf: Callback<T, K>, items: readonly T[]): ByKey<K, T>;
} = /* @__PURE__ */ byKey("KeyBy", (item) => item);

/** How many items each key has. */
export const CountBy: {
  <T, K extends PropertyKey>(keyOf: Callback<T, K>): (items: readonly T[]) => ByKey<K, number>;
  <T, K extends PropertyKey>(keyOf: Callback<T, K>, items: readonly T[]): ByKey<K, number>;
} = /* @__PURE__ */ byKey("CountBy", (_, count: number = 0) => count + 1);

/** The items that pass a predicate, and those that fail it. */
export const Partition: {
  <T, U extends T>(
    predicate: (item: T) => item is U,
  ): (items: readonly T[]) => [U[], Exclude<T, U>[]];
  <T, U extends T>(predicate: (item: T) => item is U, items: readonly T[]): [U[], Exclude<T, U>[]];
  <T>(
    predicate: Callback<T, unknown>,
  ): { <U extends T>(items: readonly U[]): [U[], U[]]; (items: readonly T[]): [T[], T[]] };
  <T>(predicate: Callback<T, unknown>, items: readonly T[]): [T[], T[]];
} = /* @__PURE__ */ curry2((predicate: Callback<unknown, unknown>, items: unknown[]) => {
  needCallback("Partition", predicate, items);
  const sides: unknown[][] = [[], []];
  items.forEach((item, index) => sides[predicate(item, index, items) ? 0 : 1].push(item));
  return sides;
});

/** `null`, `undefined`, `NaN` and invalid dates have no place in an order. */
const isOrdered = (key: SortKey) => key !== null && key! <= key!;

/** The items from the lowest key to the highest. Ties keep their order, and no key comes last. */
export const SortBy: Selection<SortKey> = /* @__PURE__ */ curry2(
  (keyOf: Callback<unknown, SortKey>, items: unknown[]) => {
    needCallback("SortBy", keyOf, items);
    const rows = Array.from(items, (item, index) => ({ item, key: keyOf(item, index, items)! }));
    return rows.filter(({ key }) => isOrdered(key))
      .sort((a, b) => a.key < b.key ? -1 : a.key > b.key ? 1 : 0)
      .concat(rows.filter(({ key }) => !isOrdered(key)))
      .map(({ item }) => item);
  },
);

function best<F>(
  caller: string,
  beats: (key: NonNullable<SortKey>, best: NonNullable<SortKey>) => boolean,
): F {
  return curry2((keyOf: Callback<unknown, SortKey>, items: unknown[]) => {
    needCallback(caller, keyOf, items);
    let [bestItem, bestKey]: [unknown?, SortKey?] = [];
    items.forEach((item, index) => {
      const key = keyOf(item, index, items);
      if (!isOrdered(key) || (bestKey !== undefined && !beats(key!, bestKey!))) return;
      bestItem = item;
      bestKey = key;
    });
    return bestItem;
  });
}

/** The first item with the lowest key. Items with no key are passed over. */
export const MinBy: Choice<SortKey> = /* @__PURE__ */ best("MinBy", (key, best) => key < best);

/** The first item with the highest key. Items with no key are passed over. */
export const MaxBy: Choice<SortKey> = /* @__PURE__ */ best("MaxBy", (key, best) => key > best);
