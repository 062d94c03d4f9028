import { isContainer } from "./_kinds.ts";
import { checkDepth } from "./_limits.ts";
import { needArray } from "./_misuse.ts";
import { emptyLike, ownKeys, setOwn } from "./_own.ts";
import { isPlainObject } from "./is_plain_object.ts";
import type {
  DeepStripNullish,
  DeepStripNulls,
  Nullish,
  StripNullish,
  StripNulls,
} from "./types.ts";

const isNull = (value: unknown) => value === null;
const isNullish = (value: unknown) => value === null || value === undefined;

function strip(
  value: unknown,
  isGone: (value: unknown) => boolean,
  inner: (value: unknown) => unknown = (value) => value,
): unknown {
  if (Array.isArray(value)) {
    const kept = [];
    for (const item of value) if (!isGone(item)) kept.push(inner(item));
    return kept;
  }
  if (!isPlainObject(value)) return value;
  const kept = emptyLike(value);
  for (const key of ownKeys(value)) {
    const item = value[key];
    if (!isGone(item)) setOwn(kept, key, inner(item));
  }
  return kept;
}

/** Applies `rebuild` to each container that `opens` accepts, once however often it appears. */
function rebuildDeep<T>(
  caller: string,
  root: unknown,
  opens: (value: unknown) => value is T,
  rebuild: (container: T, visit: (value: unknown) => unknown) => unknown,
): unknown {
  const done = new Map<unknown, unknown>();
  let depth = 0;
  return (function visit(value: unknown): unknown {
    if (!opens(value)) return value;
    if (!done.has(value)) {
      checkDepth(caller, depth++);
      done.set(value, rebuild(value, visit));
      depth--;
    }
    return done.get(value);
  })(root);
}

function deepStrip(caller: string, root: unknown, isGone: (value: unknown) => boolean): unknown {
  return rebuildDeep(
    caller,
    root ?? undefined,
    isContainer,
    (value, visit) => strip(value, isGone, visit),
  );
}

/**
 * Copies an array or plain object without its `null` values. Any other value passes whole.
 *
 * ```ts
 * import { stripNulls } from "@keelson/kit/containers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(stripNulls({ name: "Tern", owner: null }), { name: "Tern" });
 * ```
 */
export function stripNulls<T>(value: T): StripNulls<T> {
  return strip(value, isNull) as StripNulls<T>;
}

/**
 * Copies an array or plain object without `null` and `undefined`. Any other value passes whole.
 *
 * ```ts
 * import { stripNullish } from "@keelson/kit/containers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(stripNullish([0, null, undefined, 7]), [0, 7]);
 * ```
 */
export function stripNullish<T>(value: T): StripNullish<T> {
  return strip(value, isNullish) as StripNullish<T>;
}

/**
 * {@linkcode stripNulls} at every depth. `null` itself gives `undefined`.
 *
 * ```ts
 * import { deepStripNulls } from "@keelson/kit/containers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(deepStripNulls({ tags: ["new", null], owner: null }), { tags: ["new"] });
 * ```
 */
export function deepStripNulls<T>(value: T): DeepStripNulls<T> {
  return deepStrip("deepStripNulls", value, isNull) as DeepStripNulls<T>;
}

/**
 * {@linkcode stripNullish} at every depth. `null` itself gives `undefined`.
 *
 * ```ts
 * import { deepStripNullish } from "@keelson/kit/containers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(deepStripNullish({ tags: ["new", undefined], owner: null }), { tags: ["new"] });
 * ```
 */
export function deepStripNullish<T>(value: T): DeepStripNullish<T> {
  return deepStrip("deepStripNullish", value, isNullish) as DeepStripNullish<T>;
}

/**
 * One item of the result of `compact`.
 *
 * @internal
 */
export type Compacted<T> = T extends Nullish ? never
  : T extends readonly (infer Item)[] ? Compacted<Item>[]
  : T;

/**
 * Drops `null` and `undefined` from an array and the arrays nested in it, keeping the nesting. An
 * array with nothing to drop is returned itself.
 *
 * ```ts
 * import { compact } from "@keelson/kit/containers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(compact([0, null, [undefined, 7]]), [0, [7]]);
 * ```
 */
export function compact<T>(items: readonly T[] | Nullish): Compacted<T>[] {
  needArray("compact", "items", items ??= []);
  return rebuildDeep("compact", items, Array.isArray, (list, visit) => {
    const kept = strip(list, isNullish, visit) as unknown[];
    const isSame = kept.length === list.length && kept.every((item, i) => Object.is(item, list[i]));
    return isSame ? list : kept;
  }) as Compacted<T>[];
}
