// Arrays as sets, in linear time. Objects are compared by identity, and `NaN` equals `NaN`.
import { needArray } from "../containers/_misuse.ts";
import { type Fn, needCallback } from "./_arguments.ts";
import { curry2, curry3 } from "./_curry.ts";
import type { ByOthers, Callback, Joining, Portion, Selection } from "./arr_types.ts";
import type { Curried2 } from "./types.ts";

/** Curries a function of two arrays. */
function ofTwo<F>(caller: string, fn: (others: unknown[], items: unknown[]) => unknown): F {
  return curry2((others, items) => {
    needArray(caller, "the first argument", others);
    needArray(caller, "the second argument", items);
    return fn(others, items);
  });
}

function memberOf(items: unknown[]): (item: unknown) => boolean {
  const members = new Set(items);
  return (item) => members.has(item);
}

/** The items, each where it first occurs. */
export function Unique<T>(items: readonly T[]): T[] {
  needArray("Unique", "items", items);
  return [...new Set(items)];
}

/** The first item for each key that the callback gives. */
export const UniqueBy: Selection<unknown> = /* @__PURE__ */ curry2(
  (keyOf: Callback<unknown, unknown>, items: unknown[]) => {
    needCallback("UniqueBy", keyOf, items);
    const seen = new Set();
    return items.filter((item, index) => seen.size < seen.add(keyOf(item, index, items)).size);
  },
);

/** Whether no item occurs twice. */
export function IsUnique(items: readonly unknown[]): boolean {
  needArray("IsUnique", "items", items);
  return new Set(items).size === items.length;
}

/** The items of the first array and then of the second, each once. */
export const Union: Joining = /* @__PURE__ */ ofTwo(
  "Union",
  (others, items) => Unique([...others, ...items]),
);

/** The items of the longer array, or on a tie the second, that the other has too. */
export const Intersection: Portion<readonly unknown[]> = /* @__PURE__ */ ofTwo(
  "Intersection",
  (a, b) => a.length > b.length ? a.filter(memberOf(b)) : b.filter(memberOf(a)),
);

/** The items of the second array that the first lacks. */
export const Subtract: Portion<readonly unknown[]> = /* @__PURE__ */ ofTwo(
  "Subtract",
  (unwanted, items) => {
    const isUnwanted = memberOf(unwanted);
    return items.filter((item) => !isUnwanted(item));
  },
);

/** The items of the last array whose key no item of `unwanted` has. */
export const SubtractBy: ByOthers = /* @__PURE__ */ curry3(
  (keyOf: Fn, unwanted: unknown[], items: unknown[]) => {
    needCallback("SubtractBy", keyOf, items);
    needArray("SubtractBy", "unwanted", unwanted);
    const isUnwanted = memberOf(unwanted.map((item) => keyOf(item)));
    return items.filter((item) => !isUnwanted(keyOf(item)));
  },
);

/** The items of the last array whose key an item of `others` has too. */
export const IntersectionBy: ByOthers = /* @__PURE__ */ curry3(
  (keyOf: Fn, others: unknown[], items: unknown[]) => {
    needCallback("IntersectionBy", keyOf, items);
    needArray("IntersectionBy", "others", others);
    const isShared = memberOf(others.map((item) => keyOf(item)));
    return items.filter((item) => isShared(keyOf(item)));
  },
);

/** The items of the first array and then of the second: the first for each key. */
export const UnionBy: {
  <T>(keyOf: (item: T) => unknown): {
    <U extends T>(others: readonly U[]): <V extends T>(items: readonly V[]) => (U | V)[];
    <U extends T, V extends T>(others: readonly U[], items: readonly V[]): (U | V)[];
  };
  <T>(keyOf: (item: T) => unknown, others: readonly T[]): (items: readonly T[]) => T[];
  <T, U>(keyOf: (item: T | U) => unknown, others: readonly T[], items: readonly U[]): (T | U)[];
} = /* @__PURE__ */ curry3((keyOf: Fn, others: unknown[], items: unknown[]) => {
  needCallback("UnionBy", keyOf, items);
  needArray("UnionBy", "others", others);
  return UniqueBy((item) => keyOf(item), [...others, ...items]);
});

/** Whether the second array has every item of the first. */
export const IsSupersetOf: Curried2<readonly unknown[], readonly unknown[], boolean> =
  /* @__PURE__ */ ofTwo(
    "IsSupersetOf",
    (others, items) => others.every(memberOf(items)),
  );

/** Whether the first array has every item of the second. */
export const IsSubsetOf: Curried2<readonly unknown[], readonly unknown[], boolean> =
  /* @__PURE__ */ ofTwo(
    "IsSubsetOf",
    (others, items) => items.every(memberOf(others)),
  );

/** Whether two arrays have the same items, each as often, in any order. */
export const EqualsArray: Curried2<readonly unknown[], readonly unknown[], boolean> =
  /* @__PURE__ */ ofTwo(
    "EqualsArray",
    (others, items) => {
      if (others.length !== items.length) return false;
      const counts = new Map<unknown, number>();
      for (const item of others) counts.set(item, (counts.get(item) ?? 0) + 1);
      for (const item of items) counts.set(item, (counts.get(item) ?? 0) - 1);
      return [...counts.values()].every((count) => count === 0);
    },
  );
