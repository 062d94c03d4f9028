// One number that sums up many.
import { misuse, needArray } from "../containers/_misuse.ts";
import { needCallback } from "./_arguments.ts";
import { call2 } from "./_curry.ts";
import type { Callback } from "./arr_types.ts";

function needNumbers(caller: string, numbers: readonly number[]): void {
  needArray(caller, "numbers", numbers);
  for (const one of numbers) {
    if (typeof one !== "number") misuse(caller, "each item", "a number", one);
  }
}

function meanOf(numbers: readonly number[]): number {
  const mean = numbers.reduce((total, one) => total + one, 0) / numbers.length;
  // The total may be too large for a number where the mean is not.
  return Number.isFinite(mean) ? mean : numbers.reduce((sum, one) => sum + one / numbers.length, 0);
}

/**
 * The average of some numbers, or `undefined` if there are none.
 *
 * ```ts
 * import { arr } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(arr.Mean([2, 3, 10]), 5);
 * ```
 */
export function Mean(numbers: readonly number[]): number | undefined {
  needNumbers("Mean", numbers);
  return numbers.length ? meanOf(numbers) : undefined;
}

const meanBy = (fn: Callback<unknown, number>, items: unknown[]): number | undefined => {
  needCallback("MeanBy", fn, items);
  const numbers = Array.from(items, (item, index) => fn(item, index, items));
  needNumbers("MeanBy", numbers);
  return numbers.length ? meanOf(numbers) : undefined;
};

/**
 * The average of the numbers that the callback gives, or `undefined` if there are no items.
 *
 * ```ts
 * import { arr } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(arr.MeanBy((boat) => boat.feet, [{ feet: 20 }, { feet: 30 }]), 25);
 * ```
 */
export function MeanBy<T>(fn: Callback<T, number>): (items: readonly T[]) => number | undefined;
export function MeanBy<T>(fn: Callback<T, number>, items: readonly T[]): number | undefined;
export function MeanBy(fn?: unknown, items?: unknown): unknown {
  return call2(MeanBy, meanBy, arguments.length, fn, items);
}

/**
 * The middle one of some numbers, or the mean of the middle two; `undefined` if there are none.
 *
 * ```ts
 * import { arr } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(arr.Median([10, 2, 3]), 3);
 * ```
 */
export function Median(numbers: readonly number[]): number | undefined {
  needNumbers("Median", numbers);
  if (!numbers.length) return undefined;
  if (numbers.includes(NaN)) return NaN;
  const sorted = Float64Array.from(numbers).sort();
  const middle = sorted.length >> 1;
  return sorted.length % 2 ? sorted[middle] : meanOf([sorted[middle - 1]!, sorted[middle]!]);
}
