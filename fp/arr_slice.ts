// Taking parts of an array by position.
import { needArray } from "../containers/_misuse.ts";
import { isYes, needAmount, needCallback, needStride } from "./_arguments.ts";
import { curry2 } from "./_curry.ts";
import type { Callback, Filter, Portion } from "./arr_types.ts";

function checked<T>(caller: string, items: readonly T[]): readonly T[] {
  needArray(caller, "items", items);
  return items;
}

/** The first item. */
export function Head<T>(items: readonly T[]): T | undefined {
  return checked("Head", items)[0];
}

/** The last item. */
export function Butt<T>(items: readonly T[]): T | undefined {
  return checked("Butt", items).at(-1);
}

/** All items but the first. */
export function Tail<T>(items: readonly T[]): T[] {
  return checked("Tail", items).slice(1);
}

/** All items but the last. */
export function Nose<T>(items: readonly T[]): T[] {
  return checked("Nose", items).slice(0, -1);
}

/** The items from last to first. */
export function Reverse<T>(items: readonly T[]): T[] {
  return [...checked("Reverse", items)].reverse();
}

/** The first `count` items. A negative count leaves that many out at the end. */
export const TakeNFirst: Portion<number> = /* @__PURE__ */ curry2(
  (count: number, items: unknown[]) => {
    needAmount("TakeNFirst", count, -Infinity);
    return checked("TakeNFirst", items).slice(0, count);
  },
);

/** The last `count` items. A negative count leaves that many out at the start. */
export const TakeNLast: Portion<number> = /* @__PURE__ */ curry2(
  (count: number, items: unknown[]) => {
    needAmount("TakeNLast", count, -Infinity);
    return checked("TakeNLast", items).slice(count ? -count : Infinity);
  },
);

/** All but the first `count` items. */
export const DropNFirst: Portion<number> = /* @__PURE__ */ curry2(
  (count: number, items: unknown[]) => {
    needAmount("DropNFirst", count);
    return checked("DropNFirst", items).slice(count);
  },
);

/** All but the last `count` items. */
export const DropNLast: Portion<number> = /* @__PURE__ */ curry2(
  (count: number, items: unknown[]) => {
    needAmount("DropNLast", count);
    return checked("DropNLast", items).slice(0, count ? -count : Infinity);
  },
);

/** The items in arrays of `size`. The last may be shorter. */
export const Chunk: {
  (size: number): <T>(items: readonly T[]) => T[][];
  <T>(size: number, items: readonly T[]): T[][];
} = /* @__PURE__ */ curry2((size: number, items: unknown[]) => {
  needStride("Chunk", "size", size);
  const length = Math.ceil(checked("Chunk", items).length / size);
  return Array.from({ length }, (_, index) => items.slice(index * size, (index + 1) * size));
});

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

/** The items before the first that fails a predicate. */
export const TakeWhile: Filter = /* @__PURE__ */ curry2((predicate, items: unknown[]) => {
  const count = countWhile("TakeWhile", predicate, items);
  return items.slice(0, count);
});

/** The items from the first that fails a predicate on. */
export const DropWhile: Filter = /* @__PURE__ */ curry2((predicate, items: unknown[]) => {
  const count = countWhile("DropWhile", predicate, items);
  return items.slice(count);
});
