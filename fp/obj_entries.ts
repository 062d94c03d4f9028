// An object as its own enumerable string keys and their values.
import { misuse, needArray, needFunction, needObject } from "../containers/_misuse.ts";
import { isYes } from "./_arguments.ts";
import { curry2 } from "./_curry.ts";
import type { ByKey } from "./arr_types.ts";
import type { Holding, KeyOf, Sifting, Some, ValueOf } from "./obj_types.ts";

/** The keys. */
export function Keys<T extends object>(object: T): KeyOf<T>[] {
  needObject("Keys", "object", object);
  return Object.keys(object) as KeyOf<T>[];
}

/** The values. */
export function Values<T extends object>(object: T): ValueOf<T>[] {
  needObject("Values", "object", object);
  return Object.values(object);
}

/** The pairs of a key and its value. */
export function Entries<T extends object>(object: T): [KeyOf<T>, ValueOf<T>][] {
  needObject("Entries", "object", object);
  return Object.entries(object) as [KeyOf<T>, ValueOf<T>][];
}

/** The object of these pairs of a key and its value. */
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

/** Curries a function that rebuilds an object from its entries and a callback. */
function rebuild<F>(
  caller: string,
  change: (entries: Entry[], fn: (a: unknown, b: unknown) => unknown) => unknown[][],
): F {
  return curry2((fn, object) => {
    needFunction(caller, "the callback", fn);
    needObject(caller, "object", object);
    return Object.fromEntries(change(Object.entries(object), fn));
  });
}

/** The same keys, with what the callback gives for each value and key. */
export const MapValues: {
  <T extends object, R>(
    fn: (value: ValueOf<T>, key: KeyOf<T>) => R,
    object: T,
  ): { [K in keyof T]: R };
  <V, R>(
    fn: (value: V, key: string) => R,
  ): <T extends object>(object: Holding<T, V>) => { [K in keyof T]: R };
} = /* @__PURE__ */ rebuild(
  "MapValues",
  (entries, fn) => entries.map(([key, value]) => [key, fn(value, key)]),
);

/** The same values, under what the callback gives for each key and value. A later one wins. */
export const MapKeys: {
  <T extends object, K extends PropertyKey>(
    fn: (key: KeyOf<T>, value: ValueOf<T>) => K,
    object: T,
  ): ByKey<K, ValueOf<T>>;
  <V, K extends PropertyKey>(
    fn: (key: string, value: V) => K,
  ): <T extends object>(object: Holding<T, V>) => ByKey<K, ValueOf<T>>;
} = /* @__PURE__ */ rebuild(
  "MapKeys",
  (entries, fn) => entries.map(([key, value]) => [fn(key, value), value]),
);

/** The entries whose value and key pass a predicate. */
export const PickBy: {
  <T extends object, U extends ValueOf<T>>(
    predicate: (value: ValueOf<T>) => value is U,
    object: T,
  ): Some<T, U>;
  <V, U extends V>(
    predicate: (value: V) => value is U,
  ): <T extends object>(object: Holding<T, V>) => Some<T, U>;
} & Sifting = /* @__PURE__ */ rebuild(
  "PickBy",
  (entries, fn) => entries.filter(([key, value]) => isYes("PickBy", fn(value, key))),
);

/** The entries whose value and key fail a predicate. */
export const OmitBy: Sifting = /* @__PURE__ */ rebuild(
  "OmitBy",
  (entries, fn) => entries.filter(([key, value]) => !isYes("OmitBy", fn(value, key))),
);
