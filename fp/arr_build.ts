// Making arrays, and longer ones from shorter.
import { checkLength } from "../containers/_limits.ts";
import { misuse, needArray, needCount } from "../containers/_misuse.ts";
import { needStride } from "./_arguments.ts";
import { call2, call3 } from "./_curry.ts";
import type { Curried1, Curried2, Curried3 } from "./types.ts";

/**
 * An array of its arguments.
 *
 * ```ts
 * import { arr } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(arr.OfValues("jib", "main"), ["jib", "main"]);
 * ```
 */
export function OfValues<T>(...values: T[]): T[] {
  return values;
}

/**
 * An array of this many `null`s.
 *
 * ```ts
 * import { arr } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(arr.OfLength(2), [null, null]);
 * ```
 */
export function OfLength(length: number): null[] {
  needCount("OfLength", "length", length);
  checkLength("OfLength", length);
  return new Array(length).fill(null);
}

const fromRange = (start: number, finish: number, step: number): number[] => {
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
};

/**
 * The numbers from `start`, a whole `step` apart, and then `finish` itself, which must be above
 * `start`. {@linkcode Range} leaves its end out.
 *
 * ```ts
 * import { arr } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(arr.FromRange(0, 5, 2), [0, 2, 4, 5]);
 * ```
 */
export function FromRange(): Curried3<number, number, number, number[]>;
export function FromRange(start: number): Curried2<number, number, number[]>;
export function FromRange(start: number, finish: number): Curried1<number, number[]>;
export function FromRange(start: number, finish: number, step: number): number[];
export function FromRange(start?: unknown, finish?: unknown, step?: unknown): unknown {
  return call3(FromRange, fromRange, arguments.length, start, finish, step);
}

const range = (from: number, to: number): number[] => {
  if (!Number.isSafeInteger(from)) misuse("Range", "from", "an integer", from, RangeError);
  if (!Number.isSafeInteger(to)) misuse("Range", "to", "an integer", to, RangeError);
  checkLength("Range", to - from);
  return Array.from({ length: to - from }, (_, index) => from + index);
};

/**
 * The whole numbers from `from` up to, but without, `to`.
 *
 * ```ts
 * import { arr } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(arr.Range(0, 3), [0, 1, 2]);
 * ```
 */
export function Range(): Curried2<number, number, number[]>;
export function Range(from: number): Curried1<number, number[]>;
export function Range(from: number, to: number): number[];
export function Range(from?: unknown, to?: unknown): unknown {
  return call2(Range, range, arguments.length, from, to);
}

const concatTo = (others: unknown[], items: unknown[]): unknown[] => {
  needArray("ConcatTo", "others", others);
  needArray("ConcatTo", "items", items);
  return [...items, ...others];
};

/**
 * The array, followed by the items of `others`: the first argument ends up last.
 *
 * ```ts
 * import { arr } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(arr.ConcatTo(["mizzen"], ["jib", "main"]), ["jib", "main", "mizzen"]);
 * ```
 */
export function ConcatTo<U>(others: readonly U[]): <T>(items: readonly T[]) => (T | U)[];
export function ConcatTo<T, U>(others: readonly U[], items: readonly T[]): (T | U)[];
export function ConcatTo(others?: unknown, items?: unknown): unknown {
  return call2(ConcatTo, concatTo, arguments.length, others, items);
}

const append = (item: unknown, items: unknown[]): unknown[] => {
  needArray("Append", "items", items);
  return [...items, item];
};

/**
 * The array with one more item at its end.
 *
 * ```ts
 * import { arr } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(arr.Append("main", ["jib"]), ["jib", "main"]);
 * ```
 */
export function Append<U>(item: U): <T>(items: readonly T[]) => (T | U)[];
export function Append<T, U>(item: U, items: readonly T[]): (T | U)[];
export function Append(item?: unknown, items?: unknown): unknown {
  return call2(Append, append, arguments.length, item, items);
}

const prepend = (item: unknown, items: unknown[]): unknown[] => {
  needArray("Prepend", "items", items);
  return [item, ...items];
};

/**
 * The array with one more item at its start.
 *
 * ```ts
 * import { arr } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(arr.Prepend("jib", ["main"]), ["jib", "main"]);
 * ```
 */
export function Prepend<U>(item: U): <T>(items: readonly T[]) => (T | U)[];
export function Prepend<T, U>(item: U, items: readonly T[]): (T | U)[];
export function Prepend(item?: unknown, items?: unknown): unknown {
  return call2(Prepend, prepend, arguments.length, item, items);
}

const zip = (firsts: unknown[], seconds: unknown[]): unknown[][] => {
  needArray("Zip", "firsts", firsts);
  needArray("Zip", "seconds", seconds);
  const length = Math.min(firsts.length, seconds.length);
  return Array.from({ length }, (_, index) => [firsts[index], seconds[index]]);
};

/**
 * Pairs of the items at each index, as many as the shorter array has.
 *
 * ```ts
 * import { arr } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(arr.Zip(["jib", "main"], [12, 21, 9]), [["jib", 12], ["main", 21]]);
 * ```
 */
export function Zip<A>(firsts: readonly A[]): <B>(seconds: readonly B[]) => [A, B][];
export function Zip<A, B>(firsts: readonly A[], seconds: readonly B[]): [A, B][];
export function Zip(firsts?: unknown, seconds?: unknown): unknown {
  return call2(Zip, zip, arguments.length, firsts, seconds);
}
