// Matches the items of two lists by their keys, for `shareUnchanged` and `diff`.
import { needFunction } from "./_misuse.ts";
import { isRecord } from "./_own.ts";

/** Names an object in a list. */
export type KeyOf = (item: unknown) => unknown;

/** The `keyOf` of a caller's options, if it gave one. */
export function keyOfIn(caller: string, options?: { keyOf?: unknown }): KeyOf | undefined {
  const keyOf = options?.keyOf;
  if (keyOf !== undefined) needFunction(caller, "keyOf", keyOf);
  return keyOf as KeyOf | undefined;
}

/** The key of each item. Only an object can have one. */
export function keysIn(list: unknown[], keyOf: KeyOf): unknown[] {
  return Array.from(list, (item) => isRecord(item) ? keyOf(item) : undefined);
}

/** For each key, its index among the old keys, or -1. Keys that repeat are paired in their order. */
export function sourcesOf(oldKeys: unknown[], keys: unknown[]): number[] {
  const firstUnpaired = new Map<unknown, number>();
  const nextRepeat = new Int32Array(oldKeys.length);
  for (let i = oldKeys.length - 1; i >= 0; i--) {
    nextRepeat[i] = firstUnpaired.get(oldKeys[i]) ?? -1;
    firstUnpaired.set(oldKeys[i], i);
  }
  return keys.map((key) => {
    const source = firstUnpaired.get(key) ?? -1;
    if (source >= 0) firstUnpaired.set(key, nextRepeat[source]!);
    return source;
  });
}
