// Arrays as sets, in linear time. Objects are compared by identity, and `NaN` equals `NaN`.
import { needArray } from "../containers/_misuse.ts";
import { type Fn, needCallback } from "./_arguments.ts";
import { call2, call3, type Work2 } from "./_curry.ts";
import type { Callback } from "./arr_types.ts";
import type { Curried1, Curried2 } from "./types.ts";

/** Makes a function of two arrays refuse anything else. */
function ofTwo(caller: string, fn: (others: unknown[], items: unknown[]) => unknown): Work2 {
  return (others, items) => {
    needArray(caller, "the first argument", others);
    needArray(caller, "the second argument", items);
    return fn(others, items);
  };
}

function memberOf(items: unknown[]): (item: unknown) => boolean {
  const members = new Set(items);
  return (item) => members.has(item);
}

/**
 * The items, each where it first occurs. Objects are compared by identity.
 *
 * ```ts
 * import { arr } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(arr.Unique([3, 1, 3, 2, 1]), [3, 1, 2]);
 * ```
 */
export function Unique<T>(items: readonly T[]): T[] {
  needArray("Unique", "items", items);
  return [...new Set(items)];
}

const uniqueBy = (keyOf: Callback<unknown, unknown>, items: unknown[]): unknown[] => {
  needCallback("UniqueBy", keyOf, items);
  const seen = new Set();
  return items.filter((item, index) => {
    const key = keyOf(item, index, items);
    if (seen.has(key)) return false;
    seen.add(key);
    return true;
  });
};

/**
 * The first item for each key that the callback gives.
 *
 * ```ts
 * import { arr, str } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(arr.UniqueBy(str.ToLowerCase, ["Tern", "TERN", "Skua"]), ["Tern", "Skua"]);
 * ```
 */
export function UniqueBy<T>(
  keyOf: Callback<T, unknown>,
): { <U extends T>(items: readonly U[]): U[]; (items: readonly T[]): T[] };
export function UniqueBy<T>(keyOf: Callback<T, unknown>, items: readonly T[]): T[];
export function UniqueBy(keyOf?: unknown, items?: unknown): unknown {
  return call2(UniqueBy, uniqueBy, arguments.length, keyOf, items);
}

/**
 * Whether no item occurs twice.
 *
 * ```ts
 * import { arr } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([[1, 2], [1, 1]].map(arr.IsUnique), [true, false]);
 * ```
 */
export function IsUnique(items: readonly unknown[]): boolean {
  needArray("IsUnique", "items", items);
  return new Set(items).size === items.length;
}

const union = /* @__PURE__ */ ofTwo(
  "Union",
  (others, items) => Unique([...others, ...items]),
);

/**
 * The items of the first array and then of the second, each once.
 *
 * ```ts
 * import { arr } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(arr.Union(["jib", "main"], ["main", "mizzen"]), ["jib", "main", "mizzen"]);
 * ```
 */
export function Union<U>(others: readonly U[]): <T>(items: readonly T[]) => (T | U)[];
export function Union<T, U>(others: readonly U[], items: readonly T[]): (T | U)[];
export function Union(others?: unknown, items?: unknown): unknown {
  return call2(Union, union, arguments.length, others, items);
}

const intersection = /* @__PURE__ */ ofTwo(
  "Intersection",
  (a, b) => a.length > b.length ? a.filter(memberOf(b)) : b.filter(memberOf(a)),
);

/**
 * The items of the longer array, or on a tie the second, that the other has too.
 *
 * ```ts
 * import { arr } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(arr.Intersection(["jib", "main"], ["main", "mizzen"]), ["main"]);
 * ```
 */
export function Intersection(others: readonly unknown[]): <T>(items: readonly T[]) => T[];
export function Intersection<T>(others: readonly unknown[], items: readonly T[]): T[];
export function Intersection(others?: unknown, items?: unknown): unknown {
  return call2(Intersection, intersection, arguments.length, others, items);
}

const subtract = /* @__PURE__ */ ofTwo(
  "Subtract",
  (unwanted, items) => {
    const isUnwanted = memberOf(unwanted);
    return items.filter((item) => !isUnwanted(item));
  },
);

/**
 * The items of the second array that the first lacks.
 *
 * ```ts
 * import { arr } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(arr.Subtract(["jib"], ["jib", "main"]), ["main"]);
 * ```
 */
export function Subtract(unwanted: readonly unknown[]): <T>(items: readonly T[]) => T[];
export function Subtract<T>(unwanted: readonly unknown[], items: readonly T[]): T[];
export function Subtract(unwanted?: unknown, items?: unknown): unknown {
  return call2(Subtract, subtract, arguments.length, unwanted, items);
}

const subtractBy = (keyOf: Fn, unwanted: unknown[], items: unknown[]): unknown[] => {
  needCallback("SubtractBy", keyOf, items);
  needArray("SubtractBy", "unwanted", unwanted);
  const isUnwanted = memberOf(unwanted.map((item) => keyOf(item)));
  return items.filter((item) => !isUnwanted(keyOf(item)));
};

/**
 * The items of the last array whose key no item of `unwanted` has.
 *
 * ```ts
 * import { arr, str } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(arr.SubtractBy(str.ToLowerCase, ["TERN"], ["Tern", "Skua"]), ["Skua"]);
 * ```
 */
export function SubtractBy<T>(keyOf: (item: T) => unknown): {
  (others: readonly T[]): <U extends T>(items: readonly U[]) => U[];
  <U extends T>(others: readonly T[], items: readonly U[]): U[];
};
export function SubtractBy<T>(
  keyOf: (item: T) => unknown,
  others: readonly T[],
): <U extends T>(items: readonly U[]) => U[];
export function SubtractBy<T, U>(
  keyOf: (item: T | U) => unknown,
  others: readonly T[],
  items: readonly U[],
): U[];
export function SubtractBy(keyOf?: unknown, others?: unknown, items?: unknown): unknown {
  return call3(SubtractBy, subtractBy, arguments.length, keyOf, others, items);
}

const intersectionBy = (keyOf: Fn, others: unknown[], items: unknown[]): unknown[] => {
  needCallback("IntersectionBy", keyOf, items);
  needArray("IntersectionBy", "others", others);
  const isShared = memberOf(others.map((item) => keyOf(item)));
  return items.filter((item) => isShared(keyOf(item)));
};

/**
 * The items of the last array whose key an item of `others` has too.
 *
 * ```ts
 * import { arr, str } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(arr.IntersectionBy(str.ToLowerCase, ["TERN"], ["Tern", "Skua"]), ["Tern"]);
 * ```
 */
export function IntersectionBy<T>(keyOf: (item: T) => unknown): {
  (others: readonly T[]): <U extends T>(items: readonly U[]) => U[];
  <U extends T>(others: readonly T[], items: readonly U[]): U[];
};
export function IntersectionBy<T>(
  keyOf: (item: T) => unknown,
  others: readonly T[],
): <U extends T>(items: readonly U[]) => U[];
export function IntersectionBy<T, U>(
  keyOf: (item: T | U) => unknown,
  others: readonly T[],
  items: readonly U[],
): U[];
export function IntersectionBy(keyOf?: unknown, others?: unknown, items?: unknown): unknown {
  return call3(IntersectionBy, intersectionBy, arguments.length, keyOf, others, items);
}

const unionBy = (keyOf: Fn, others: unknown[], items: unknown[]): unknown[] => {
  needCallback("UnionBy", keyOf, items);
  needArray("UnionBy", "others", others);
  return uniqueBy((item) => keyOf(item), [...others, ...items]);
};

/**
 * The items of the first array and then of the second: the first for each key.
 *
 * ```ts
 * import { arr, str } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(arr.UnionBy(str.ToLowerCase, ["TERN"], ["Tern", "Skua"]), ["TERN", "Skua"]);
 * ```
 */
export function UnionBy<T>(keyOf: (item: T) => unknown): {
  <U extends T>(others: readonly U[]): <V extends T>(items: readonly V[]) => (U | V)[];
  <U extends T, V extends T>(others: readonly U[], items: readonly V[]): (U | V)[];
};
export function UnionBy<T>(
  keyOf: (item: T) => unknown,
  others: readonly T[],
): (items: readonly T[]) => T[];
export function UnionBy<T, U>(
  keyOf: (item: T | U) => unknown,
  others: readonly T[],
  items: readonly U[],
): (T | U)[];
export function UnionBy(keyOf?: unknown, others?: unknown, items?: unknown): unknown {
  return call3(UnionBy, unionBy, arguments.length, keyOf, others, items);
}

const isSupersetOf = /* @__PURE__ */ ofTwo(
  "IsSupersetOf",
  (others, items) => others.every(memberOf(items)),
);

/**
 * Whether the second array has every item of the first.
 *
 * ```ts
 * import { arr } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * const hasSafetyGear = arr.IsSupersetOf(["flare", "raft"]);
 * assertEquals(hasSafetyGear(["raft", "kettle", "flare"]), true);
 * ```
 */
export function IsSupersetOf(): Curried2<readonly unknown[], readonly unknown[], boolean>;
export function IsSupersetOf(others: readonly unknown[]): Curried1<readonly unknown[], boolean>;
export function IsSupersetOf(others: readonly unknown[], items: readonly unknown[]): boolean;
export function IsSupersetOf(others?: unknown, items?: unknown): unknown {
  return call2(IsSupersetOf, isSupersetOf, arguments.length, others, items);
}

const isSubsetOf = /* @__PURE__ */ ofTwo(
  "IsSubsetOf",
  (others, items) => items.every(memberOf(others)),
);

/**
 * Whether the first array has every item of the second.
 *
 * ```ts
 * import { arr } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * const areSails = arr.IsSubsetOf(["jib", "main", "mizzen"]);
 * assertEquals(areSails(["main", "jib"]), true);
 * ```
 */
export function IsSubsetOf(): Curried2<readonly unknown[], readonly unknown[], boolean>;
export function IsSubsetOf(others: readonly unknown[]): Curried1<readonly unknown[], boolean>;
export function IsSubsetOf(others: readonly unknown[], items: readonly unknown[]): boolean;
export function IsSubsetOf(others?: unknown, items?: unknown): unknown {
  return call2(IsSubsetOf, isSubsetOf, arguments.length, others, items);
}

const equalsArray = /* @__PURE__ */ ofTwo(
  "EqualsArray",
  (others, items) => {
    if (others.length !== items.length) return false;
    const counts = new Map<unknown, number>();
    for (const item of others) counts.set(item, (counts.get(item) ?? 0) + 1);
    for (const item of items) counts.set(item, (counts.get(item) ?? 0) - 1);
    return [...counts.values()].every((count) => count === 0);
  },
);

/**
 * Whether two arrays have the same items, each as often, in any order.
 *
 * ```ts
 * import { arr } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(arr.EqualsArray([1, 2, 2], [2, 1, 2]), true);
 * assertEquals(arr.EqualsArray([1, 2, 2], [2, 1, 1]), false);
 * ```
 */
export function EqualsArray(): Curried2<readonly unknown[], readonly unknown[], boolean>;
export function EqualsArray(others: readonly unknown[]): Curried1<readonly unknown[], boolean>;
export function EqualsArray(others: readonly unknown[], items: readonly unknown[]): boolean;
export function EqualsArray(others?: unknown, items?: unknown): unknown {
  return call2(EqualsArray, equalsArray, arguments.length, others, items);
}
