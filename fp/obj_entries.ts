// An object as its own enumerable string keys and their values.
import { misuse, needArray, needFunction, needObject } from "../containers/_misuse.ts";
import { isYes } from "./_arguments.ts";
import { call2, type Work2 } from "./_curry.ts";
import type { ByKey } from "./arr_types.ts";
import type { Holding, KeyOf, Some, ValueOf } from "./obj_types.ts";
import type { Verdict } from "./types.ts";

/**
 * The own enumerable string keys, typed as those of the object.
 *
 * ```ts
 * import { obj } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(obj.Keys({ jib: 12, main: 21 }), ["jib", "main"]);
 * ```
 */
export function Keys<T extends object>(object: T): KeyOf<T>[] {
  needObject("Keys", "object", object);
  return Object.keys(object) as KeyOf<T>[];
}

/**
 * The values of the own enumerable string keys.
 *
 * ```ts
 * import { obj } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(obj.Values({ jib: 12, main: 21 }), [12, 21]);
 * ```
 */
export function Values<T extends object>(object: T): ValueOf<T>[] {
  needObject("Values", "object", object);
  return Object.values(object);
}

/**
 * The pairs of a key and its value.
 *
 * ```ts
 * import { obj } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(obj.Entries({ jib: 12, main: 21 }), [["jib", 12], ["main", 21]]);
 * ```
 */
export function Entries<T extends object>(object: T): [KeyOf<T>, ValueOf<T>][] {
  needObject("Entries", "object", object);
  return Object.entries(object) as [KeyOf<T>, ValueOf<T>][];
}

/**
 * The object of these pairs of a key and its value.
 *
 * ```ts
 * import { obj } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(obj.FromEntries([["jib", 12], ["main", 21]]), { jib: 12, main: 21 });
 * ```
 */
export function FromEntries<K extends PropertyKey, V>(
  entries: readonly (readonly [K, V])[],
): ByKey<K, V> {
  needArray("FromEntries", "entries", entries);
  for (const entry of entries) {
    if (!Array.isArray(entry)) misuse("FromEntries", "each entry", "a pair", entry);
  }
  return Object.fromEntries(entries) as ByKey<K, V>;
}

type Entry = [key: string, value: unknown];

/** Makes a function that rebuilds an object from its entries and a callback. */
function rebuild(
  caller: string,
  change: (entries: Entry[], fn: (a: unknown, b: unknown) => unknown) => unknown[][],
): Work2 {
  return (fn, object) => {
    needFunction(caller, "the callback", fn);
    needObject(caller, "object", object);
    return Object.fromEntries(change(Object.entries(object), fn));
  };
}

const mapValues = /* @__PURE__ */ rebuild(
  "MapValues",
  (entries, fn) => entries.map(([key, value]) => [key, fn(value, key)]),
);

/**
 * The same keys, with what the callback gives for each value and key.
 *
 * ```ts
 * import { obj } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(obj.MapValues((area) => area / 2, { jib: 12, main: 20 }), { jib: 6, main: 10 });
 * ```
 */
export function MapValues<T extends object, R>(
  fn: (value: ValueOf<T>, key: KeyOf<T>) => R,
  object: T,
): { [K in keyof T]: R };
export function MapValues<V, R>(
  fn: (value: V, key: string) => R,
): <T extends object>(object: Holding<T, V>) => { [K in keyof T]: R };
export function MapValues(fn?: unknown, object?: unknown): unknown {
  return call2(MapValues, mapValues, arguments.length, fn, object);
}

const mapKeys = /* @__PURE__ */ rebuild(
  "MapKeys",
  (entries, fn) => entries.map(([key, value]) => [fn(key, value), value]),
);

/**
 * The same values, under what the callback gives for each key and value. A later one wins.
 *
 * ```ts
 * import { obj } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * const headers = obj.MapKeys((key) => key.toLowerCase(), { Accept: "text/csv" });
 * assertEquals(headers, { accept: "text/csv" });
 * ```
 */
export function MapKeys<T extends object, K extends PropertyKey>(
  fn: (key: KeyOf<T>, value: ValueOf<T>) => K,
  object: T,
): ByKey<K, ValueOf<T>>;
export function MapKeys<V, K extends PropertyKey>(
  fn: (key: string, value: V) => K,
): <T extends object>(object: Holding<T, V>) => ByKey<K, ValueOf<T>>;
export function MapKeys(fn?: unknown, object?: unknown): unknown {
  return call2(MapKeys, mapKeys, arguments.length, fn, object);
}

const pickBy = /* @__PURE__ */ rebuild(
  "PickBy",
  (entries, fn) => entries.filter(([key, value]) => isYes("PickBy", fn(value, key))),
);

/**
 * The entries whose value and key pass a predicate. The values are shared, not copied.
 *
 * ```ts
 * import { obj } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(obj.PickBy((area) => area > 15, { jib: 12, main: 21 }), { main: 21 });
 * ```
 */
export function PickBy<T extends object, U extends ValueOf<T>>(
  predicate: (value: ValueOf<T>) => value is U,
  object: T,
): Some<T, U>;
export function PickBy<V, U extends V>(
  predicate: (value: V) => value is U,
): <T extends object>(object: Holding<T, V>) => Some<T, U>;
export function PickBy<T extends object, Yes = unknown>(
  predicate: (value: ValueOf<T>, key: KeyOf<T>) => Verdict<Yes>,
  object: T,
): Some<T>;
export function PickBy<V, Yes = unknown>(
  predicate: (value: V, key: string) => Verdict<Yes>,
): <T extends object>(object: Holding<T, V>) => Some<T>;
export function PickBy(predicate?: unknown, object?: unknown): unknown {
  return call2(PickBy, pickBy, arguments.length, predicate, object);
}

const omitBy = /* @__PURE__ */ rebuild(
  "OmitBy",
  (entries, fn) => entries.filter(([key, value]) => !isYes("OmitBy", fn(value, key))),
);

/**
 * The entries whose value and key fail a predicate. The values are shared, not copied.
 *
 * ```ts
 * import { obj } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(obj.OmitBy((_value, key) => key.startsWith("_"), { id: 7, _etag: "x" }), { id: 7 });
 * ```
 */
export function OmitBy<T extends object, Yes = unknown>(
  predicate: (value: ValueOf<T>, key: KeyOf<T>) => Verdict<Yes>,
  object: T,
): Some<T>;
export function OmitBy<V, Yes = unknown>(
  predicate: (value: V, key: string) => Verdict<Yes>,
): <T extends object>(object: Holding<T, V>) => Some<T>;
export function OmitBy(predicate?: unknown, object?: unknown): unknown {
  return call2(OmitBy, omitBy, arguments.length, predicate, object);
}
