import { needObject } from "./_misuse.ts";
import { type Dict, ownKeys, setOwn } from "./_own.ts";
import type { MergeAll, MergeSource } from "./merge_types.ts";

function assignDefined(target: object, sources: readonly unknown[]): object {
  for (const source of sources) {
    if (Object(source) !== source) continue;
    for (const key of ownKeys(source as Dict)) {
      const value = (source as Dict)[key];
      if (value !== undefined) setOwn(target, key, value);
    }
  }
  return target;
}

/**
 * Merges objects into a new one. Later values win, `null` among them; `undefined` is skipped.
 *
 * ```ts
 * import { merge } from "@keelson/kit/containers";
 * import { assertEquals } from "@std/assert";
 *
 * const options = merge({ port: 80, proxy: "eu" }, { port: undefined, proxy: null });
 * assertEquals(options, { port: 80, proxy: null });
 * ```
 */
export function merge<Sources extends readonly MergeSource[]>(
  ...sources: Sources
): MergeAll<Sources>;
export function merge(...sources: readonly unknown[]): object {
  return assignDefined({}, sources);
}

/** Like {@linkcode merge}, but changes and returns `target`. */
export function mergeInto<Target extends object, Sources extends readonly MergeSource[]>(
  target: Target,
  ...sources: Sources
): MergeAll<Sources, Target>;
export function mergeInto(target: object, ...sources: readonly unknown[]): object {
  needObject("mergeInto", "target", target);
  return assignDefined(target, sources);
}
