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
 *
 * ```ts
 * import { insertIntoArray } from "@keelson/kit/containers";
 * import { assertEquals } from "@std/assert";
 *
 * const crew = ["Ada", "Cy"];
 * insertIntoArray(crew, 1, "Bo");
 * assertEquals(crew, ["Ada", "Bo", "Cy"]);
 * ```
 */
export function insertIntoArray<T>(items: T[] | Nullish, index: number, item: T): T[] {
  return insert("insertIntoArray", listOf("insertIntoArray", items), index, item);
}

/**
 * {@linkcode insertIntoArray} on a copy.
 *
 * ```ts
 * import { arrayWithInsertedAt } from "@keelson/kit/containers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(arrayWithInsertedAt(["Ada", "Cy"], -2, "Bo"), ["Ada", "Bo", "Cy"]);
 * ```
 */
export function arrayWithInsertedAt<T, U = T>(
  items: readonly T[] | Nullish,
  index: number,
  item: U,
): (T | U)[] {
  const copy = listOf<T | U>("arrayWithInsertedAt", items).slice();
  return insert("arrayWithInsertedAt", copy, index, item);
}

/**
 * Copies an array with more items at its end.
 *
 * ```ts
 * import { arrayWith } from "@keelson/kit/containers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(arrayWith(["Ada"], "Bo", "Cy"), ["Ada", "Bo", "Cy"]);
 * ```
 */
export function arrayWith<T, U = T>(items: readonly T[] | Nullish, ...more: U[]): (T | U)[] {
  return [...listOf("arrayWith", items), ...more];
}

/**
 * The last item, if there is one.
 *
 * ```ts
 * import { peek } from "@keelson/kit/containers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([peek(["Ada", "Bo"]), peek(null)], ["Bo", undefined]);
 * ```
 */
export function peek<T>(items: readonly T[] | Nullish): T | undefined {
  return listOf("peek", items).at(-1);
}

/**
 * Whether there is an item; `false` for `null` and `undefined`.
 *
 * ```ts
 * import { arrayHasItems } from "@keelson/kit/containers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([["Ada"], [], null].map(arrayHasItems), [true, false, false]);
 * ```
 */
export function arrayHasItems(items: readonly unknown[] | Nullish): boolean {
  return listOf("arrayHasItems", items).length > 0;
}

/**
 * The length; 0 for `null` and `undefined`.
 *
 * ```ts
 * import { arrayItemCount } from "@keelson/kit/containers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([["Ada", "Bo"], null].map(arrayItemCount), [2, 0]);
 * ```
 */
export function arrayItemCount(items: readonly unknown[] | Nullish): number {
  return listOf("arrayItemCount", items).length;
}
