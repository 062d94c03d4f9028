// Changing, keeping and folding the items of an array.
import { misuse, needArray } from "../containers/_misuse.ts";
import { flatten } from "../containers/flatten.ts";
import type { FlattenedElementType } from "../containers/types.ts";
import { isYes, needCallback } from "./_arguments.ts";
import { curry2, curry3 } from "./_curry.ts";
import type { Callback, Filter, Summary } from "./arr_types.ts";
import type { Curried2 } from "./types.ts";

type Each = Callback<unknown, unknown>;

/** What the callback gives for each item. */
const mapItems: {
  <T, R>(fn: Callback<T, R>): (items: readonly T[]) => R[];
  <T, R>(fn: Callback<T, R>, items: readonly T[]): R[];
} = /* @__PURE__ */ curry2((fn: Each, items: unknown[]) => {
  needCallback("Map", fn, items);
  const results = new Array(items.length);
  for (let i = 0; i < results.length; i++) results[i] = fn(items[i], i, items);
  return results;
});

export { mapItems as Map };

/** The items of all the arrays that the callback gives. */
export const FlatMap: {
  <T, R>(fn: Callback<T, R | readonly R[]>): (items: readonly T[]) => R[];
  <T, R>(fn: Callback<T, R | readonly R[]>, items: readonly T[]): R[];
} = /* @__PURE__ */ curry2((fn: Each, items: unknown[]) => {
  needCallback("FlatMap", fn, items);
  return items.flatMap(fn);
});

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
export const Select: {
  <T, U extends T>(predicate: (item: T) => item is U): (items: readonly T[]) => U[];
  <T, U extends T>(predicate: (item: T) => item is U, items: readonly T[]): U[];
} & Filter = /* @__PURE__ */ curry2((predicate, items) => keep("Select", true, predicate, items));

/** The items that fail a predicate. A type predicate narrows them. */
export const Exclude: {
  <T, U extends T>(predicate: (item: T) => item is U): (items: readonly T[]) => Exclude<T, U>[];
  <T, U extends T>(predicate: (item: T) => item is U, items: readonly T[]): Exclude<T, U>[];
} & Filter = /* @__PURE__ */ curry2((predicate, items) => keep("Exclude", false, predicate, items));

/** Folds the items into one value. The callback gets the total so far, an item and the array. */
export const Reduce: {
  <T, R>(fn: (total: R, item: T, items: readonly T[]) => R): {
    (initial: R): (items: readonly T[]) => R;
    (initial: R, items: readonly T[]): R;
  };
  <T, R>(fn: (total: R, item: T, items: readonly T[]) => R, initial: R): (items: readonly T[]) => R;
  <T, R>(fn: (total: R, item: T, items: readonly T[]) => R, initial: R, items: readonly T[]): R;
} = /* @__PURE__ */ curry3(
  (fn: (...args: unknown[]) => unknown, total: unknown, items: unknown[]) => {
    needCallback("Reduce", fn, items);
    for (let i = 0, { length } = items; i < length; i++) total = fn(total, items[i], items);
    return total;
  },
);

/** The items of nested arrays, at any depth, in one new array. */
export function Flatten<T>(items: readonly T[]): FlattenedElementType<T>[] {
  needArray("Flatten", "items", items);
  const flat: unknown = flatten(items);
  return (flat === items ? [...items] : flat) as FlattenedElementType<T>[];
}

/** The total of some numbers. */
export function Sum(numbers: readonly number[]): number {
  needArray("Sum", "numbers", numbers);
  return numbers.reduce((total, number) => total + number, 0);
}

/** The total of what the callback gives for each item. */
export const SumBy: Summary<number, number> = /* @__PURE__ */ curry2(
  (fn: Callback<unknown, number>, items: unknown[]) => {
    needCallback("SumBy", fn, items);
    return Sum(items.map(fn));
  },
);

/** The items as one text, with `separator` between them. `null` and `undefined` are empty. */
export const Join: Curried2<string, readonly unknown[], string> = /* @__PURE__ */ curry2(
  (separator: string, items: unknown[]) => {
    if (typeof separator !== "string") misuse("Join", "separator", "a string", separator);
    needArray("Join", "items", items);
    return items.join(separator);
  },
);
