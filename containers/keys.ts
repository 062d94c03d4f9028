import { needObject } from "./_misuse.ts";
import { type Dict, emptyLike, hasOwn, ownKeys, setOwn } from "./_own.ts";
import { compactFlatten } from "./flatten.ts";
import type {
  FlattenedElementType,
  Nullish,
  SparseNestedArray,
  SureKeys,
  Without,
} from "./types.ts";

/**
 * Whether there is an own enumerable string key.
 *
 * ```ts
 * import { objectHasKeys } from "@keelson/kit/containers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([{ id: 7 }, {}, null].map(objectHasKeys), [true, false, false]);
 * ```
 */
export function objectHasKeys(object: object | Nullish): boolean {
  for (const key in object) if (hasOwn(object, key)) return true;
  return false;
}

/**
 * The number of own enumerable string keys; 0 for `null` and `undefined`.
 *
 * ```ts
 * import { objectKeyCount } from "@keelson/kit/containers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([{ jib: 12, main: 21 }, null].map(objectKeyCount), [2, 0]);
 * ```
 */
export function objectKeyCount(object: object | Nullish): number {
  return object === null || object === undefined ? 0 : Object.keys(object).length;
}

/**
 * Copies an object without some keys, which may be nested in arrays. An object that owns none of
 * them is returned itself.
 *
 * ```ts
 * import { objectWithout } from "@keelson/kit/containers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(objectWithout({ id: 7, token: "t" }, "token"), { id: 7 });
 * ```
 */
export function objectWithout<
  T extends object,
  const Keys extends SparseNestedArray<PropertyKey>,
>(object: T | Nullish, ...keys: Keys): Without<T, FlattenedElementType<Keys>, SureKeys<Keys>>;
export function objectWithout(object: object | Nullish, ...keys: unknown[]): object {
  needObject("objectWithout", "object", object ??= {});
  const unwanted = new Set(
    compactFlatten(keys).map((key) => typeof key === "symbol" ? key : String(key)),
  );
  if (![...unwanted].some((key) => hasOwn(object!, key))) return object;
  const rest = emptyLike(object);
  for (const key of ownKeys(object)) {
    if (!unwanted.has(key)) setOwn(rest, key, (object as Dict)[key]);
  }
  return rest;
}
