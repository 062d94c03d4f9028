import { needObject } from "./_misuse.ts";
import { type Dict, hasOwn, setOwn, symbolsOf } from "./_own.ts";
import type { MergeAll, MergeSource, StillA } from "./merge_types.ts";

/** Copies the own enumerable keys of `source` that hold something. */
function assignDefined(target: object, source: Dict): void {
  if (typeof source !== "function" && (typeof source !== "object" || !source)) return;
  for (const key in source) {
    if (!hasOwn(source, key)) continue;
    const value = source[key];
    if (value !== undefined) setOwn(target, key, value);
  }
  for (const key of symbolsOf(source)) {
    if (source[key] !== undefined) (target as Dict)[key] = source[key];
  }
}

/**
 * A spread is the fastest copy, but in Node 20 it is very slow to add a key to such a
 * copy. The engines that have `Error.isError` are all free of that.
 */
const prefersSpread = () => "isError" in Error;

/** A shallow copy without `undefined`. The engine copies a whole object faster than any loop. */
export function copyDefined(source: unknown): Dict {
  if (typeof source === "string") return {};
  // The empty spread in front sends an older engine down its general path.
  const copy: Dict = prefersSpread() ? { ...source as Dict } : { ...{}, ...source as Dict };
  for (const key in copy) if (copy[key] === undefined) delete copy[key];
  return copy;
}

/**
 * Merges any number of objects into a new one. Later values win, `null` among them; `undefined` is
 * skipped.
 *
 * ```ts
 * import { merge } from "@keelson/kit/containers";
 * import { assertEquals } from "@std/assert";
 *
 * const options = merge({ port: 80, proxy: "eu" }, { port: undefined, proxy: null });
 * assertEquals(options, { port: 80, proxy: null });
 * ```
 */
export function merge<T extends object, Changes extends Partial<T>>(
  base: T,
  changes: Changes,
): StillA<T, MergeAll<[T, Changes]>>;
export function merge<Sources extends readonly MergeSource[]>(
  ...sources: Sources
): MergeAll<Sources>;
export function merge(...sources: readonly unknown[]): object {
  const result = copyDefined(sources[0]);
  for (let i = 1; i < sources.length; i++) assignDefined(result, sources[i] as Dict);
  return result;
}

/**
 * Like {@linkcode merge}, but changes and returns `target`.
 *
 * ```ts
 * import { mergeInto } from "@keelson/kit/containers";
 * import { assertEquals } from "@std/assert";
 *
 * const options = { port: 80, host: "localhost" };
 * mergeInto(options, { port: 8080 });
 * assertEquals(options, { port: 8080, host: "localhost" });
 * ```
 */
export function mergeInto<T extends object, Changes extends Partial<T>>(
  target: T,
  changes: Changes,
): StillA<T, MergeAll<[Changes], T>>;
export function mergeInto<Target extends object, Sources extends readonly MergeSource[]>(
  target: Target,
  ...sources: Sources
): MergeAll<Sources, Target>;
export function mergeInto(target: object, ...sources: readonly unknown[]): object {
  needObject("mergeInto", "target", target);
  for (const source of sources) assignDefined(target, source as Dict);
  return target;
}
