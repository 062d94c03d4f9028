// Taking parts of an array by position.
import { needArray } from "../containers/_misuse.ts";
import { isYes, needAmount, needCallback, needStride } from "./_arguments.ts";
import { call2 } from "./_curry.ts";
import type { Callback } from "./arr_types.ts";
import type { Verdict } from "./types.ts";

function checked<T>(caller: string, items: readonly T[]): readonly T[] {
  needArray(caller, "items", items);
  return items;
}

/**
 * The first item, or `undefined`. {@linkcode Tail} gives the rest.
 *
 * ```ts
 * import { arr } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(arr.Head(["bow", "mast", "stern"]), "bow");
 * ```
 */
export function Head<T>(items: readonly T[]): T | undefined {
  return checked("Head", items)[0];
}

/**
 * The last item, or `undefined`. {@linkcode Nose} gives the rest.
 *
 * ```ts
 * import { arr } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(arr.Butt(["bow", "mast", "stern"]), "stern");
 * ```
 */
export function Butt<T>(items: readonly T[]): T | undefined {
  return checked("Butt", items).at(-1);
}

/**
 * All items but the first.
 *
 * ```ts
 * import { arr } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(arr.Tail(["bow", "mast", "stern"]), ["mast", "stern"]);
 * ```
 */
export function Tail<T>(items: readonly T[]): T[] {
  return checked("Tail", items).slice(1);
}

/**
 * All items but the last.
 *
 * ```ts
 * import { arr } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(arr.Nose(["bow", "mast", "stern"]), ["bow", "mast"]);
 * ```
 */
export function Nose<T>(items: readonly T[]): T[] {
  return checked("Nose", items).slice(0, -1);
}

/**
 * The items from last to first.
 *
 * ```ts
 * import { arr } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(arr.Reverse(["bow", "mast", "stern"]), ["stern", "mast", "bow"]);
 * ```
 */
export function Reverse<T>(items: readonly T[]): T[] {
  return [...checked("Reverse", items)].reverse();
}

const takeNFirst = (count: number, items: unknown[]): unknown[] => {
  needAmount("TakeNFirst", count, -Infinity);
  return checked("TakeNFirst", items).slice(0, count);
};

/**
 * The first `count` items. A negative count leaves that many out at the end.
 *
 * ```ts
 * import { arr } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(arr.TakeNFirst(2, [10, 20, 30]), [10, 20]);
 * ```
 */
export function TakeNFirst(count: number): <T>(items: readonly T[]) => T[];
export function TakeNFirst<T>(count: number, items: readonly T[]): T[];
export function TakeNFirst(count?: unknown, items?: unknown): unknown {
  return call2(TakeNFirst, takeNFirst, arguments.length, count, items);
}

const takeNLast = (count: number, items: unknown[]): unknown[] => {
  needAmount("TakeNLast", count, -Infinity);
  return checked("TakeNLast", items).slice(count ? -count : Infinity);
};

/**
 * The last `count` items. A negative count leaves that many out at the start.
 *
 * ```ts
 * import { arr } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(arr.TakeNLast(2, [10, 20, 30]), [20, 30]);
 * ```
 */
export function TakeNLast(count: number): <T>(items: readonly T[]) => T[];
export function TakeNLast<T>(count: number, items: readonly T[]): T[];
export function TakeNLast(count?: unknown, items?: unknown): unknown {
  return call2(TakeNLast, takeNLast, arguments.length, count, items);
}

const dropNFirst = (count: number, items: unknown[]): unknown[] => {
  needAmount("DropNFirst", count);
  return checked("DropNFirst", items).slice(count);
};

/**
 * All but the first `count` items.
 *
 * ```ts
 * import { arr } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(arr.DropNFirst(2, [10, 20, 30]), [30]);
 * ```
 */
export function DropNFirst(count: number): <T>(items: readonly T[]) => T[];
export function DropNFirst<T>(count: number, items: readonly T[]): T[];
export function DropNFirst(count?: unknown, items?: unknown): unknown {
  return call2(DropNFirst, dropNFirst, arguments.length, count, items);
}

const dropNLast = (count: number, items: unknown[]): unknown[] => {
  needAmount("DropNLast", count);
  return checked("DropNLast", items).slice(0, count ? -count : Infinity);
};

/**
 * All but the last `count` items.
 *
 * ```ts
 * import { arr } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(arr.DropNLast(2, [10, 20, 30]), [10]);
 * ```
 */
export function DropNLast(count: number): <T>(items: readonly T[]) => T[];
export function DropNLast<T>(count: number, items: readonly T[]): T[];
export function DropNLast(count?: unknown, items?: unknown): unknown {
  return call2(DropNLast, dropNLast, arguments.length, count, items);
}

const chunk = (size: number, items: unknown[]): unknown[][] => {
  needStride("Chunk", "size", size);
  const length = Math.ceil(checked("Chunk", items).length / size);
  return Array.from({ length }, (_, index) => items.slice(index * size, (index + 1) * size));
};

/**
 * The items in arrays of `size`. The last may be shorter.
 *
 * ```ts
 * import { arr } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(arr.Chunk(2, [10, 20, 30]), [[10, 20], [30]]);
 * ```
 */
export function Chunk(size: number): <T>(items: readonly T[]) => T[][];
export function Chunk<T>(size: number, items: readonly T[]): T[][];
export function Chunk(size?: unknown, items?: unknown): unknown {
  return call2(Chunk, chunk, arguments.length, size, items);
}

/** How many items at the start pass a predicate. */
function countWhile(
  caller: string,
  predicate: Callback<unknown, unknown>,
  items: unknown[],
): number {
  needCallback(caller, predicate, items);
  let count = 0;
  while (count < items.length && isYes(caller, predicate(items[count], count, items))) count++;
  return count;
}

const takeWhile = (predicate: Callback<unknown, unknown>, items: unknown[]): unknown[] => {
  const count = countWhile("TakeWhile", predicate, items);
  return items.slice(0, count);
};

/**
 * The items before the first that fails a predicate.
 *
 * ```ts
 * import { arr } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(arr.TakeWhile((depth) => depth > 3, [8, 5, 2, 6]), [8, 5]);
 * ```
 */
export function TakeWhile<T, Yes = unknown>(
  predicate: Callback<T, Verdict<Yes>>,
): { <U extends T>(items: readonly U[]): U[]; (items: readonly T[]): T[] };
export function TakeWhile<T, Yes = unknown>(
  predicate: Callback<T, Verdict<Yes>>,
  items: readonly T[],
): T[];
export function TakeWhile(predicate?: unknown, items?: unknown): unknown {
  return call2(TakeWhile, takeWhile, arguments.length, predicate, items);
}

const dropWhile = (predicate: Callback<unknown, unknown>, items: unknown[]): unknown[] => {
  const count = countWhile("DropWhile", predicate, items);
  return items.slice(count);
};

/**
 * The items from the first that fails a predicate on.
 *
 * ```ts
 * import { arr } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(arr.DropWhile((depth) => depth > 3, [8, 5, 2, 6]), [2, 6]);
 * ```
 */
export function DropWhile<T, Yes = unknown>(
  predicate: Callback<T, Verdict<Yes>>,
): { <U extends T>(items: readonly U[]): U[]; (items: readonly T[]): T[] };
export function DropWhile<T, Yes = unknown>(
  predicate: Callback<T, Verdict<Yes>>,
  items: readonly T[],
): T[];
export function DropWhile(predicate?: unknown, items?: unknown): unknown {
  return call2(DropWhile, dropWhile, arguments.length, predicate, items);
}
