// Grouping and ordering the items of an array by a key.
import { misuse, needArray } from "../containers/_misuse.ts";
import { isYes, needCallback } from "./_arguments.ts";
import { curry2 } from "./_curry.ts";
import { type Fold, tally, toCount, toGroup } from "./_tally.ts";
import type { ByKey, Callback, Choice, Group, OrderRule, Selection, SortKey } from "./arr_types.ts";
import type { Verdict } from "./types.ts";

/** Curries a function that folds the items of each key into one value. */
function byKey<F, V>(caller: string, fold: Fold<V>): F {
  return curry2((keyOf: Callback<unknown, PropertyKey>, items: unknown[]) => {
    needCallback(caller, keyOf, items);
    const result = {};
    for (let i = 0; i < items.length; i++) tally(result, keyOf(items[i], i, items), items[i], fold);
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
  ): {
    <U extends T>(items: readonly U[]): ByKey<K, Group<U>>;
    (items: readonly T[]): ByKey<K, Group<T>>;
  };
  <T, K extends PropertyKey>(keyOf: Callback<T, K>, items: readonly T[]): ByKey<K, Group<T>>;
} = /* @__PURE__ */ byKey("GroupBy", toGroup);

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
} = /* @__PURE__ */ byKey("CountBy", toCount);

/** The items that pass a predicate, and those that fail it. */
export const Partition: {
  <T, U extends T>(
    predicate: (item: T) => item is U,
  ): (items: readonly T[]) => [U[], Exclude<T, U>[]];
  <T, U extends T>(predicate: (item: T) => item is U, items: readonly T[]): [U[], Exclude<T, U>[]];
  <T, Yes = unknown>(
    predicate: Callback<T, Verdict<Yes>>,
  ): { <U extends T>(items: readonly U[]): [U[], U[]]; (items: readonly T[]): [T[], T[]] };
  <T, Yes = unknown>(predicate: Callback<T, Verdict<Yes>>, items: readonly T[]): [T[], T[]];
} = /* @__PURE__ */ curry2((predicate: Callback<unknown, unknown>, items: unknown[]) => {
  needCallback("Partition", predicate, items);
  const passed: unknown[] = [];
  const failed: unknown[] = [];
  items.forEach((item, index) => {
    const side = isYes("Partition", predicate(item, index, items)) ? passed : failed;
    side.push(item);
  });
  return [passed, failed];
});

/** `null`, `undefined`, `NaN` and invalid dates have no place in an order. */
const isOrdered = (key: SortKey) => key !== null && key! <= key!;

/** Sorts by each key in turn. Every callback is called once for each item. */
function order(caller: string, rules: readonly OrderRule<unknown>[], items: unknown[]): unknown[] {
  const columns = rules.map((rule) => {
    const [keyOf, direction] = Array.isArray(rule) ? rule : [rule, "asc"];
    needCallback(caller, keyOf, items);
    if (direction !== "asc" && direction !== "desc") {
      misuse(caller, "each direction", '"asc" or "desc"', direction);
    }
    const keys = Array.from(items, (item, index) => {
      const key = keyOf(item, index, items);
      return isOrdered(key) ? key : undefined;
    });
    return { keys, sign: direction === "asc" ? 1 : -1 };
  });
  const compare = (first: number, second: number) => {
    for (const { keys, sign } of columns) {
      const [a, b] = [keys[first], keys[second]];
      if (a < b) return -sign;
      if (a > b) return sign;
      if ((a === undefined) !== (b === undefined)) return a === undefined ? 1 : -1;
    }
    return 0;
  };
  return [...items.keys()].sort(compare).map((index) => items[index]);
}

/** The items from the lowest key to the highest. Ties keep their order, and no key comes last. */
export const SortBy: Selection<SortKey> = /* @__PURE__ */ curry2(
  (keyOf: Callback<unknown, SortKey>, items: unknown[]) => order("SortBy", [[keyOf, "asc"]], items),
);

/**
 * {@linkcode SortBy} with several keys, of which a later one breaks ties. Each may be descending.
 *
 * ```ts
 * import { arr } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * const words = arr.OrderBy([[(word) => word.length, "desc"], (word) => word], ["jib", "keel", "aft"]);
 * assertEquals(words, ["keel", "aft", "jib"]);
 * ```
 */
export const OrderBy: {
  <T>(
    rules: readonly OrderRule<T>[],
  ): { <U extends T>(items: readonly U[]): U[]; (items: readonly T[]): T[] };
  <T>(rules: readonly OrderRule<T>[], items: readonly T[]): T[];
} = /* @__PURE__ */ curry2((rules: OrderRule<unknown>[], items: unknown[]) => {
  needArray("OrderBy", "rules", rules);
  needArray("OrderBy", "items", items);
  return order("OrderBy", rules, items);
});

/** The items in the order of a comparator, which is negative if `a` comes first. Ties keep theirs. */
export const SortWith: {
  <T>(
    compare: (a: T, b: T) => number,
  ): { <U extends T>(items: readonly U[]): U[]; (items: readonly T[]): T[] };
  <T>(compare: (a: T, b: T) => number, items: readonly T[]): T[];
} = /* @__PURE__ */ curry2((compare: (a: unknown, b: unknown) => number, items: unknown[]) => {
  needCallback("SortWith", compare, items);
  return [...items].sort((a, b) => {
    const order = compare(a, b);
    // `a > b` gives an order that depends on the engine.
    return typeof order === "number" ? order : misuse("SortWith", "each result", "a number", order);
  });
});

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
