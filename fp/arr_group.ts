// Grouping and ordering the items of an array by a key.
import { misuse, needArray } from "../containers/_misuse.ts";
import { isYes, needCallback } from "./_arguments.ts";
import { call2, type Work2 } from "./_curry.ts";
import { type Fold, tally, toCount, toGroup } from "./_tally.ts";
import type { ByKey, Callback, Group, OrderRule, SortKey } from "./arr_types.ts";
import type { Verdict } from "./types.ts";

/** Makes a function that folds the items of each key into one value. */
function byKey<V>(caller: string, fold: Fold<V>): Work2 {
  return (keyOf: Callback<unknown, PropertyKey>, items: unknown[]) => {
    needCallback(caller, keyOf, items);
    const result = {};
    for (let i = 0; i < items.length; i++) tally(result, keyOf(items[i], i, items), items[i], fold);
    return result;
  };
}

const groupBy = /* @__PURE__ */ byKey("GroupBy", toGroup);

/**
 * The items of each key that `keyOf` gives, in an object of arrays. None is empty.
 *
 * ```ts
 * import { arr } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * const byLength = arr.GroupBy((word) => word.length, ["aft", "bow", "keel"]);
 * assertEquals(byLength, { 3: ["aft", "bow"], 4: ["keel"] });
 * ```
 */
export function GroupBy<T, K extends PropertyKey>(
  keyOf: Callback<T, K>,
): {
  <U extends T>(items: readonly U[]): ByKey<K, Group<U>>;
  (items: readonly T[]): ByKey<K, Group<T>>;
};
export function GroupBy<T, K extends PropertyKey>(
  keyOf: Callback<T, K>,
  items: readonly T[],
): ByKey<K, Group<T>>;
export function GroupBy(keyOf?: unknown, items?: unknown): unknown {
  return call2(GroupBy, groupBy, arguments.length, keyOf, items);
}

const keyBy = /* @__PURE__ */ byKey("KeyBy", (item) => item);

/**
 * An object with the last item of each key that `keyOf` gives.
 *
 * ```ts
 * import { arr } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * const boats = arr.KeyBy((boat) => boat.berth, [{ berth: "A1", name: "Tern" }]);
 * assertEquals(boats, { A1: { berth: "A1", name: "Tern" } });
 * ```
 */
export function KeyBy<T, K extends PropertyKey>(
  keyOf: Callback<T, K>,
): { <U extends T>(items: readonly U[]): ByKey<K, U>; (items: readonly T[]): ByKey<K, T> };
export function KeyBy<T, K extends PropertyKey>(
  keyOf: Callback<T, K>,
  items: readonly T[],
): ByKey<K, T>;
export function KeyBy(keyOf?: unknown, items?: unknown): unknown {
  return call2(KeyBy, keyBy, arguments.length, keyOf, items);
}

const countBy = /* @__PURE__ */ byKey("CountBy", toCount);

/**
 * How many items there are of each key that `keyOf` gives.
 *
 * ```ts
 * import { arr } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(arr.CountBy((word) => word.length, ["aft", "bow", "keel"]), { 3: 2, 4: 1 });
 * ```
 */
export function CountBy<T, K extends PropertyKey>(
  keyOf: Callback<T, K>,
): (items: readonly T[]) => ByKey<K, number>;
export function CountBy<T, K extends PropertyKey>(
  keyOf: Callback<T, K>,
  items: readonly T[],
): ByKey<K, number>;
export function CountBy(keyOf?: unknown, items?: unknown): unknown {
  return call2(CountBy, countBy, arguments.length, keyOf, items);
}

const partition = (predicate: Callback<unknown, unknown>, items: unknown[]): unknown[][] => {
  needCallback("Partition", predicate, items);
  const passed: unknown[] = [];
  const failed: unknown[] = [];
  items.forEach((item, index) => {
    const side = isYes("Partition", predicate(item, index, items)) ? passed : failed;
    side.push(item);
  });
  return [passed, failed];
};

/**
 * The items that pass a predicate, and those that fail it.
 *
 * ```ts
 * import { arr } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(arr.Partition((depth) => depth > 3, [2, 8, 5]), [[8, 5], [2]]);
 * ```
 */
export function Partition<T, U extends T>(
  predicate: (item: T) => item is U,
): (items: readonly T[]) => [U[], Exclude<T, U>[]];
export function Partition<T, U extends T>(
  predicate: (item: T) => item is U,
  items: readonly T[],
): [U[], Exclude<T, U>[]];
export function Partition<T, Yes = unknown>(
  predicate: Callback<T, Verdict<Yes>>,
): { <U extends T>(items: readonly U[]): [U[], U[]]; (items: readonly T[]): [T[], T[]] };
export function Partition<T, Yes = unknown>(
  predicate: Callback<T, Verdict<Yes>>,
  items: readonly T[],
): [T[], T[]];
export function Partition(predicate?: unknown, items?: unknown): unknown {
  return call2(Partition, partition, arguments.length, predicate, items);
}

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

const sortBy = (keyOf: Callback<unknown, SortKey>, items: unknown[]): unknown[] =>
  order("SortBy", [[keyOf, "asc"]], items);

/**
 * The items from the lowest key to the highest. Ties keep their order, and an item with no key
 * (`null`, `undefined`, `NaN`) comes last.
 *
 * ```ts
 * import { arr } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(arr.SortBy((word) => word.length, ["keel", "jib", "aft"]), ["jib", "aft", "keel"]);
 * ```
 */
export function SortBy<T>(
  keyOf: Callback<T, SortKey>,
): { <U extends T>(items: readonly U[]): U[]; (items: readonly T[]): T[] };
export function SortBy<T>(keyOf: Callback<T, SortKey>, items: readonly T[]): T[];
export function SortBy(keyOf?: unknown, items?: unknown): unknown {
  return call2(SortBy, sortBy, arguments.length, keyOf, items);
}

const orderBy = (rules: OrderRule<unknown>[], items: unknown[]): unknown[] => {
  needArray("OrderBy", "rules", rules);
  needArray("OrderBy", "items", items);
  return order("OrderBy", rules, items);
};

/**
 * {@linkcode SortBy} with several keys, of which a later one breaks ties. A rule is a function that
 * gives a key, or a pair of that and `"asc"` or `"desc"`.
 *
 * ```ts
 * import { arr } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * const words = ["jib", "keel", "aft"];
 * const longestFirst = arr.OrderBy([[(word) => word.length, "desc"], (word) => word], words);
 * assertEquals(longestFirst, ["keel", "aft", "jib"]);
 * ```
 */
export function OrderBy<T>(
  rules: readonly OrderRule<T>[],
): { <U extends T>(items: readonly U[]): U[]; (items: readonly T[]): T[] };
export function OrderBy<T>(rules: readonly OrderRule<T>[], items: readonly T[]): T[];
export function OrderBy(rules?: unknown, items?: unknown): unknown {
  return call2(OrderBy, orderBy, arguments.length, rules, items);
}

const sortWith = (compare: (a: unknown, b: unknown) => number, items: unknown[]): unknown[] => {
  needCallback("SortWith", compare, items);
  return [...items].sort((a, b) => {
    const order = compare(a, b);
    // `a > b` gives an order that depends on the engine.
    return typeof order === "number" ? order : misuse("SortWith", "each result", "a number", order);
  });
};

/**
 * The items in the order of a comparator, which is negative if `a` comes first. Ties keep theirs.
 *
 * ```ts
 * import { arr } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(arr.SortWith((a, b) => b - a, [3, 12, 7]), [12, 7, 3]);
 * ```
 */
export function SortWith<T>(
  compare: (a: T, b: T) => number,
): { <U extends T>(items: readonly U[]): U[]; (items: readonly T[]): T[] };
export function SortWith<T>(compare: (a: T, b: T) => number, items: readonly T[]): T[];
export function SortWith(compare?: unknown, items?: unknown): unknown {
  return call2(SortWith, sortWith, arguments.length, compare, items);
}

function best(
  caller: string,
  beats: (key: NonNullable<SortKey>, best: NonNullable<SortKey>) => boolean,
): Work2 {
  return (keyOf: Callback<unknown, SortKey>, items: unknown[]) => {
    needCallback(caller, keyOf, items);
    let bestItem: unknown;
    let bestKey: SortKey;
    items.forEach((item, index) => {
      const key = keyOf(item, index, items);
      if (!isOrdered(key) || (bestKey !== undefined && !beats(key!, bestKey!))) return;
      bestItem = item;
      bestKey = key;
    });
    return bestItem;
  };
}

const minBy = /* @__PURE__ */ best("MinBy", (key, best) => key < best);

/**
 * The first item with the lowest key. Items with no key are passed over.
 *
 * ```ts
 * import { arr } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(arr.MinBy((word) => word.length, ["keel", "jib", "aft"]), "jib");
 * ```
 */
export function MinBy<T>(
  keyOf: Callback<T, SortKey>,
): { <U extends T>(items: readonly U[]): U | undefined; (items: readonly T[]): T | undefined };
export function MinBy<T>(keyOf: Callback<T, SortKey>, items: readonly T[]): T | undefined;
export function MinBy(keyOf?: unknown, items?: unknown): unknown {
  return call2(MinBy, minBy, arguments.length, keyOf, items);
}

const maxBy = /* @__PURE__ */ best("MaxBy", (key, best) => key > best);

/**
 * The first item with the highest key. Items with no key are passed over.
 *
 * ```ts
 * import { arr } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(arr.MaxBy((word) => word.length, ["jib", "keel", "mast"]), "keel");
 * ```
 */
export function MaxBy<T>(
  keyOf: Callback<T, SortKey>,
): { <U extends T>(items: readonly U[]): U | undefined; (items: readonly T[]): T | undefined };
export function MaxBy<T>(keyOf: Callback<T, SortKey>, items: readonly T[]): T | undefined;
export function MaxBy(keyOf?: unknown, items?: unknown): unknown {
  return call2(MaxBy, maxBy, arguments.length, keyOf, items);
}
