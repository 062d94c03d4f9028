import { misuse, needArray } from "./_misuse.ts";
import type { Nullish } from "./types.ts";

function listOf<T>(caller: string, items: readonly T[] | Nullish): T[] {
  needArray(caller, "items", items ??= []);
  return items as T[];
}

function insert<T>(caller: string, items: T[], index: number, item: T): T[] {
  if (!Number.isInteger(index)) misuse(caller, "index", "an integer", index, RangeError);
  items.splice(index < 0 ? Math.max(0, items.length + 1 + index) : index, 0, item);
  return items;
}

/**
 * Inserts an item, changing and returning the array. Index -1 appends, -2 goes before the last
 * item, and an index beyond either end stops there.
 */
export function insertIntoArray<T>(items: T[] | Nullish, index: number, item: T): T[] {
  return insert("insertIntoArray", listOf("insertIntoArray", items), index, item);
}

/** {@linkcode insertIntoArray} on a copy. */
export function arrayWithInsertedAt<T, U = T>(
  items: readonly T[] | Nullish,
  index: number,
  item: U,
): (T | U)[] {
  const copy = listOf<T | U>("arrayWithInsertedAt", items).slice();
  return insert("arrayWithInsertedAt", copy, index, item);
}

/** Copies an array with more items at its end. */
export function arrayWith<T, U = T>(items: readonly T[] | Nullish, ...more: U[]): (T | U)[] {
  return [...listOf("arrayWith", items), ...more];
}

/** The last item, if there is one. */
export function peek<T>(items: readonly T[] | Nullish): T | undefined {
  return listOf("peek", items).at(-1);
}

/** Whether there is an item. */
export function arrayHasItems(items: readonly unknown[] | Nullish): boolean {
  return listOf("arrayHasItems", items).length > 0;
}

/** The length; 0 for `null` and `undefined`. */
export function arrayItemCount(items: readonly unknown[] | Nullish): number {
  return listOf("arrayItemCount", items).length;
}
