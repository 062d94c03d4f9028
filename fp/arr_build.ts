// Making arrays, and longer ones from shorter.
import { checkLength } from "../containers/_limits.ts";
import { misuse, needArray, needCount } from "../containers/_misuse.ts";
import { needStride } from "./_arguments.ts";
import { curry2, curry3 } from "./_curry.ts";
import type { Adding, Joining } from "./arr_types.ts";
import type { Curried2, Curried3 } from "./types.ts";

/** An array of its arguments. */
export function OfValues<T>(...values: T[]): T[] {
  return values;
}

/** An array of this many `null`s. */
export function OfLength(length: number): null[] {
  needCount("OfLength", "length", length);
  checkLength("OfLength", length);
  return new Array(length).fill(null);
}

/** The numbers from `start` in whole steps, and `finish` itself: `(0, 5, 2)` gives 0, 2, 4, 5. */
export const FromRange: Curried3<number, number, number, number[]> = /* @__PURE__ */ curry3(
  (start: number, finish: number, step: number) => {
    if (!Number.isFinite(start)) misuse("FromRange", "start", "a finite number", start, RangeError);
    if (!(Number.isFinite(finish) && finish > start)) {
      misuse("FromRange", "finish", "a finite number above start", finish, RangeError);
    }
    needStride("FromRange", "step", step);
    const steps = Math.ceil((finish - start) / step);
    checkLength("FromRange", steps);
    // Whole steps keep the decimals of the start: 0.36 + 1 is 1.36, and not 1.3599999999999999.
    const decimals = /\.(\d+)$/.exec(`${start}`)?.[1]?.length;
    const numbers = [];
    for (let i = 0; i < steps; i++) {
      const value = decimals ? Number((start + i * step).toFixed(decimals)) : start + i * step;
      if (value < finish) numbers.push(value);
    }
    numbers.push(finish);
    return numbers;
  },
);

/** The whole numbers from `from` up to, but without, `to`: `(0, 3)` gives 0, 1, 2. */
export const Range: Curried2<number, number, number[]> = /* @__PURE__ */ curry2(
  (from: number, to: number) => {
    if (!Number.isSafeInteger(from)) misuse("Range", "from", "an integer", from, RangeError);
    if (!Number.isSafeInteger(to)) misuse("Range", "to", "an integer", to, RangeError);
    checkLength("Range", to - from);
    return Array.from({ length: to - from }, (_, index) => from + index);
  },
);

/** The array, followed by the items of `others`. */
export const ConcatTo: Joining = /* @__PURE__ */ curry2((others: unknown[], items: unknown[]) => {
  needArray("ConcatTo", "others", others);
  needArray("ConcatTo", "items", items);
  return [...items, ...others];
});

/** The array with one more item at its end. */
export const Append: Adding = /* @__PURE__ */ curry2((item: unknown, items: unknown[]) => {
  needArray("Append", "items", items);
  return [...items, item];
});

/** The array with one more item at its start. */
export const Prepend: Adding = /* @__PURE__ */ curry2((item: unknown, items: unknown[]) => {
  needArray("Prepend", "items", items);
  return [item, ...items];
});

/** Pairs of the items at each index, as many as the shorter array has. */
export const Zip: {
  <A>(firsts: readonly A[]): <B>(seconds: readonly B[]) => [A, B][];
  <A, B>(firsts: readonly A[], seconds: readonly B[]): [A, B][];
} = /* @__PURE__ */ curry2((firsts: unknown[], seconds: unknown[]) => {
  needArray("Zip", "firsts", firsts);
  needArray("Zip", "seconds", seconds);
  const length = Math.min(firsts.length, seconds.length);
  return Array.from({ length }, (_, index) => [firsts[index], seconds[index]]);
});
