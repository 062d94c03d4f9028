// Changing, keeping and folding the items of an array.
import { misuse, needArray } from "../containers/_misuse.ts";
import { flatten } from "../containers/flatten.ts";
import type { FlattenedElementType } from "../containers/types.ts";
import { isYes, needCallback } from "./_arguments.ts";
import { call2, call3 } from "./_curry.ts";
import type { Callback } from "./arr_types.ts";
import type { Curried1, Curried2, Verdict } from "./types.ts";

type Each = Callback<unknown, unknown>;

const map = (fn: Each, items: unknown[]): unknown[] => {
  needCallback("Map", fn, items);
  const results = new Array(items.length);
  for (let i = 0; i < results.length; i++) results[i] = fn(items[i], i, items);
  return results;
};

/**
 * What the callback gives for each item. It also gets the index and the array.
 *
 * ```ts
 * import { arr } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(arr.Map((word) => word.length, ["aft", "keel"]), [3, 4]);
 * ```
 */
export function Map<T, R>(fn: Callback<T, R>): (items: readonly T[]) => R[];
export function Map<T, R>(fn: Callback<T, R>, items: readonly T[]): R[];
export function Map(fn?: unknown, items?: unknown): unknown {
  return call2(Map, map, arguments.length, fn, items);
}

const flatMap = (fn: Each, items: unknown[]): unknown[] => {
  needCallback("FlatMap", fn, items);
  return items.flatMap(fn);
};

/**
 * The items of all the arrays that the callback gives.
 *
 * ```ts
 * import { arr } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * const words = arr.FlatMap((line) => line.split(" "), ["all hands", "aft"]);
 * assertEquals(words, ["all", "hands", "aft"]);
 * ```
 */
export function FlatMap<T, R>(fn: Callback<T, R | readonly R[]>): (items: readonly T[]) => R[];
export function FlatMap<T, R>(fn: Callback<T, R | readonly R[]>, items: readonly T[]): R[];
export function FlatMap(fn?: unknown, items?: unknown): unknown {
  return call2(FlatMap, flatMap, arguments.length, fn, items);
}

function keep(caller: string, answer: boolean, predicate: Each, items: unknown[]): unknown[] {
  needCallback(caller, predicate, items);
  const kept = [];
  for (let i = 0, { length } = items; i < length; i++) {
    const item = items[i];
    const given = predicate(item, i, items);
    // Only an object can be a promise. Asking about every answer would slow a pipe by half.
    if (typeof given === "object") isYes(caller, given);
    if (!given !== answer) kept.push(item);
  }
  return kept;
}

const select = (predicate: Each, items: unknown[]): unknown[] =>
  keep("Select", true, predicate, items);

/**
 * The items that pass a predicate. A type predicate narrows them.
 *
 * ```ts
 * import { arr, Exists } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * const depths: number[] = arr.Select(Exists, [4, null, 9]);
 * assertEquals(depths, [4, 9]);
 * ```
 */
export function Select<T, U extends T>(
  predicate: (item: T) => item is U,
): (items: readonly T[]) => U[];
export function Select<T, U extends T>(predicate: (item: T) => item is U, items: readonly T[]): U[];
export function Select<T, Yes = unknown>(
  predicate: Callback<T, Verdict<Yes>>,
): { <U extends T>(items: readonly U[]): U[]; (items: readonly T[]): T[] };
export function Select<T, Yes = unknown>(
  predicate: Callback<T, Verdict<Yes>>,
  items: readonly T[],
): T[];
export function Select(predicate?: unknown, items?: unknown): unknown {
  return call2(Select, select, arguments.length, predicate, items);
}

const exclude = (predicate: Each, items: unknown[]): unknown[] =>
  keep("Exclude", false, predicate, items);

/**
 * The items that fail a predicate. A type predicate narrows them.
 *
 * ```ts
 * import { arr } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(arr.Exclude((depth) => depth > 3, [2, 8, 5]), [2]);
 * ```
 */
export function Exclude<T, U extends T>(
  predicate: (item: T) => item is U,
): (items: readonly T[]) => Exclude<T, U>[];
export function Exclude<T, U extends T>(
  predicate: (item: T) => item is U,
  items: readonly T[],
): Exclude<T, U>[];
export function Exclude<T, Yes = unknown>(
  predicate: Callback<T, Verdict<Yes>>,
): { <U extends T>(items: readonly U[]): U[]; (items: readonly T[]): T[] };
export function Exclude<T, Yes = unknown>(
  predicate: Callback<T, Verdict<Yes>>,
  items: readonly T[],
): T[];
export function Exclude(predicate?: unknown, items?: unknown): unknown {
  return call2(Exclude, exclude, arguments.length, predicate, items);
}

const reduce = (fn: (...args: unknown[]) => unknown, total: unknown, items: unknown[]): unknown => {
  needCallback("Reduce", fn, items);
  for (let i = 0, { length } = items; i < length; i++) total = fn(total, items[i], items);
  return total;
};

/**
 * Folds the items into one value, starting from `initial`. The callback gets the total so far, an
 * item and the array.
 *
 * ```ts
 * import { arr } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(arr.Reduce((fuel, used) => fuel - used, 100, [30, 15]), 55);
 * ```
 */
export function Reduce<T, R>(fn: (total: R, item: T, items: readonly T[]) => R): {
  (initial: R): (items: readonly T[]) => R;
  (initial: R, items: readonly T[]): R;
};
export function Reduce<T, R>(
  fn: (total: R, item: T, items: readonly T[]) => R,
  initial: R,
): (items: readonly T[]) => R;
export function Reduce<T, R>(
  fn: (total: R, item: T, items: readonly T[]) => R,
  initial: R,
  items: readonly T[],
): R;
export function Reduce(fn?: unknown, initial?: unknown, items?: unknown): unknown {
  return call3(Reduce, reduce, arguments.length, fn, initial, items);
}

/**
 * The items of nested arrays, at any depth, in one new array.
 *
 * ```ts
 * import { arr } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(arr.Flatten([1, [2, [3]]]), [1, 2, 3]);
 * ```
 */
export function Flatten<T>(items: readonly T[]): FlattenedElementType<T>[] {
  needArray("Flatten", "items", items);
  const flat: unknown = flatten(items);
  return (flat === items ? [...items] : flat) as FlattenedElementType<T>[];
}

/**
 * The total of some numbers.
 *
 * ```ts
 * import { arr } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(arr.Sum([12, 21, 9]), 42);
 * ```
 */
export function Sum(numbers: readonly number[]): number {
  needArray("Sum", "numbers", numbers);
  return numbers.reduce((total, number) => total + number, 0);
}

const sumBy = (fn: Callback<unknown, number>, items: unknown[]): number => {
  needCallback("SumBy", fn, items);
  return Sum(items.map(fn));
};

/**
 * The total of what the callback gives for each item.
 *
 * ```ts
 * import { arr } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(arr.SumBy((boat) => boat.crew, [{ crew: 2 }, { crew: 5 }]), 7);
 * ```
 */
export function SumBy<T>(fn: Callback<T, number>): (items: readonly T[]) => number;
export function SumBy<T>(fn: Callback<T, number>, items: readonly T[]): number;
export function SumBy(fn?: unknown, items?: unknown): unknown {
  return call2(SumBy, sumBy, arguments.length, fn, items);
}

const join = (separator: string, items: unknown[]): string => {
  if (typeof separator !== "string") misuse("Join", "separator", "a string", separator);
  needArray("Join", "items", items);
  return items.join(separator);
};

/**
 * The items as one text, with `separator` between them. `null` and `undefined` are empty.
 *
 * ```ts
 * import { arr } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(arr.Join("-", ["B", 12]), "B-12");
 * ```
 */
export function Join(): Curried2<string, readonly unknown[], string>;
export function Join(separator: string): Curried1<readonly unknown[], string>;
export function Join(separator: string, items: readonly unknown[]): string;
export function Join(separator?: unknown, items?: unknown): unknown {
  return call2(Join, join, arguments.length, separator, items);
}
