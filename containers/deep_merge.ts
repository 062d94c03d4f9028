import { checkDepth, UNTRACKED_VISITS } from "./_limits.ts";
import { misuse, needObject } from "./_misuse.ts";
import { type Dict, getOwn, hasOwn, isRecord, setOwn, symbolsOf } from "./_own.ts";
import { isPlainObject } from "./is_plain_object.ts";
import { copyDefined, mergeInto } from "./merge.ts";
import type { ArrayMerging, DeepMergeAll, Layered, StillA } from "./merge_types.ts";

interface Walk {
  caller: string;
  arrays: ArrayMerging;
  visits: number;
  merged: Map<unknown, Map<unknown, unknown>> | undefined;
}

function mergeValues(base: unknown, over: unknown, depth: number, walk: Walk): unknown {
  if (typeof over !== "object") return over === undefined ? base : over;
  const isList = Array.isArray(over);
  if (isList ? !Array.isArray(base) : !(isPlainObject(base) && isPlainObject(over))) return over;

  checkDepth(walk.caller, depth);
  let known: Map<unknown, unknown> | undefined;
  if (++walk.visits > UNTRACKED_VISITS) {
    known = (walk.merged ??= new Map()).get(base) ?? new Map();
    if (known!.has(over)) return known!.get(over);
    walk.merged.set(base, known!);
  }
  const result = isList
    ? mergeArrays(base as unknown[], over, depth + 1, walk)
    : overlay(copyDefined(base), over as Dict, depth + 1, walk);
  known?.set(over, result);
  return result;
}

function mergeArrays(base: unknown[], over: unknown[], depth: number, walk: Walk): unknown[] {
  if (walk.arrays === "replace") return over;
  if (walk.arrays === "concat") return base.concat(over);
  const result = over.slice();
  const shared = Math.min(base.length, over.length);
  for (let i = 0; i < shared; i++) result[i] = mergeValues(base[i], over[i], depth, walk);
  return result;
}

function overlay(target: Dict, over: Dict, depth: number, walk: Walk): Dict {
  for (const key in over) {
    if (!hasOwn(over, key)) continue;
    const value = over[key];
    if (typeof value === "object") {
      setOwn(target, key, mergeValues(getOwn(target, key), value, depth, walk));
    } else if (value !== undefined) setOwn(target, key, value);
  }
  for (const key of symbolsOf(over)) {
    if (over[key] !== undefined) target[key] = mergeValues(target[key], over[key], depth, walk);
  }
  return target;
}

/**
 * Merges values at every depth: plain objects by key, and arrays by index, to the length of the
 * later one. Otherwise the later value wins, unless it is `undefined`. The result is new, but a
 * subtree that only one source has is shared with it.
 *
 * ```ts
 * import { deepMerge } from "@keelson/kit/containers";
 * import { assertEquals } from "@std/assert";
 *
 * const config = deepMerge({ db: { host: "localhost", pool: 4 } }, { db: { pool: 16 } });
 * assertEquals(config, { db: { host: "localhost", pool: 16 } });
 * ```
 */
export function deepMerge<T extends object, Changes extends Partial<T>>(
  base: T,
  changes: Changes,
): StillA<T, DeepMergeAll<[T, Changes]>>;
export function deepMerge<Sources extends readonly unknown[]>(
  ...sources: Sources
): DeepMergeAll<Sources>;
export function deepMerge(...sources: readonly unknown[]): unknown {
  const walk: Walk = { caller: "deepMerge", arrays: "byIndex", visits: 0, merged: undefined };
  let result: unknown;
  for (const source of sources) {
    if (isPlainObject(source)) {
      result = isPlainObject(result) ? overlay(result, source, 1, walk) : copyDefined(source);
    } else if (Array.isArray(source)) {
      result = mergeArrays(Array.isArray(result) ? result : [], source, 1, walk);
    } else if (source !== undefined) result = source;
  }
  return result === undefined ? {} : result;
}

/**
 * {@linkcode deepMerge} for layers of settings, with a choice of what becomes of two arrays. A source
 * that is no object is skipped, and any other gives its own keys.
 *
 * ```ts
 * import { deepMergeWith } from "@keelson/kit/containers";
 * import { assertEquals } from "@std/assert";
 *
 * const isDebug = false;
 * const settings = deepMergeWith({ arrays: "concat" }, { tags: ["a"] }, isDebug && { log: 1 }, { tags: ["b"] });
 * assertEquals(settings, { tags: ["a", "b"] });
 * ```
 */
export function deepMergeWith<Arrays extends ArrayMerging, Sources extends readonly unknown[]>(
  options: { arrays: Arrays },
  ...sources: Sources
): Layered<Sources, Arrays>;
export function deepMergeWith(options: { arrays: ArrayMerging }, ...sources: unknown[]): object {
  const arrays = options?.arrays;
  if (!["replace", "concat", "byIndex"].includes(arrays)) {
    misuse("deepMergeWith", "options.arrays", '"replace", "concat" or "byIndex"', arrays);
  }
  const walk: Walk = { caller: "deepMergeWith", arrays, visits: 0, merged: undefined };
  const result = {};
  for (const source of sources) {
    if (typeof source === "object" && source) overlay(result, source as Dict, 1, walk);
  }
  return result;
}

/**
 * Like {@linkcode deepMerge}, but changes and returns `target`. Only its top level is written to:
 * a nested container that takes part is replaced by a new one. Nullish sources are skipped.
 *
 * ```ts
 * import { deepMergeInto } from "@keelson/kit/containers";
 * import { assertEquals } from "@std/assert";
 *
 * const config = { db: { host: "localhost", pool: 4 } };
 * deepMergeInto(config, { db: { pool: 16 } });
 * assertEquals(config, { db: { host: "localhost", pool: 16 } });
 * ```
 */
export function deepMergeInto<
  Target extends object,
  Sources extends readonly (object | null | undefined)[],
>(
  target: Target,
  ...sources: Sources
): DeepMergeAll<
  { [I in keyof Sources]: Sources[I] extends null ? undefined : Exclude<Sources[I], null> },
  Target
>;
export function deepMergeInto(target: object, ...sources: readonly unknown[]): object {
  needObject("deepMergeInto", "target", target);
  const walk: Walk = { caller: "deepMergeInto", arrays: "byIndex", visits: 0, merged: undefined };
  const isList = Array.isArray(target);
  // The work is done on a copy, so that a refusal leaves the target as it was.
  let draft = isList ? target : copyDefined(target);
  for (const source of sources) {
    if (source === null || source === undefined) continue;
    if (isList && Array.isArray(source)) draft = mergeArrays(draft as unknown[], source, 1, walk);
    else if (!isList && isRecord(source)) overlay(draft as Dict, source, 1, walk);
    else misuse("deepMergeInto", "each source", isList ? "an array" : "an object", source);
  }
  if (!isList) return mergeInto(target, draft);
  return Object.assign(target, draft, { length: (draft as unknown[]).length });
}

/** @deprecated Use {@linkcode deepMergeInto}, which is the same function. */
export const deepMergeInfo: typeof deepMergeInto = deepMergeInto;
