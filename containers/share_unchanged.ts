import { type KeyOf, keyOfIn, keysIn, sourcesOf } from "./_keyed.ts";
import { checkDepth } from "./_limits.ts";
import { type Dict, emptyLike, getOwn, hasOwn, ownKeys, setOwn } from "./_own.ts";
import { deepEqualFor } from "./deep_equal.ts";
import { isPlainObject } from "./is_plain_object.ts";
import type { Opaque } from "./types.ts";

/**
 * The objects in the lists of `T`, at any depth.
 *
 * @internal
 */
export type Listed<T, Depth extends 0[] = []> = unknown extends T ? T
  : Depth["length"] extends 8 ? never
  : T extends Opaque ? never
  : T extends readonly (infer Item)[] ?
      | (Item extends readonly unknown[] ? never : Item extends object ? Item : never)
      | Listed<Item, [...Depth, 0]>
  : T extends object ? { [K in keyof T]-?: Listed<T[K], [...Depth, 0]> }[keyof T]
  : never;

/** The options of `shareUnchanged` and `diff`. */
export interface ShareOptions<Item> {
  /** Names an object in a list, at any depth. One for which it gives `undefined` goes by position. */
  keyOf?(item: Item): unknown;
}

interface Sharing {
  keyOf: KeyOf | undefined;
  /** The result for each pair, by its next and its previous value. */
  done: Map<unknown, Map<unknown, unknown>>;
}

/** For each item of `next`, the previous item with its key, or else the one in its place. */
function partnersOf(previous: unknown[], next: unknown[], keyOf: KeyOf): unknown[] {
  const keys = keysIn(next, keyOf);
  return sourcesOf(keysIn(previous, keyOf), keys).map((source, index) =>
    previous[source < 0 || keys[index] === undefined ? index : source]
  );
}

function share(previous: unknown, next: unknown, depth: number, sharing: Sharing): unknown {
  if (previous === next || typeof next !== "object") return next;
  const isList = Array.isArray(next);
  if (isList ? !Array.isArray(previous) : !(isPlainObject(previous) && isPlainObject(next))) {
    return deepEqualFor("shareUnchanged", previous, next, true) ? previous : next;
  }

  const { done, keyOf } = sharing;
  const known = done.get(next) ?? new Map();
  if (known.has(previous)) return known.get(previous);
  checkDepth("shareUnchanged", depth);

  const [before, after] = [previous as Dict, next as Dict];
  const keys = isList ? [...next.keys()] : ownKeys(after);
  const copy = isList ? [] : emptyLike(after);
  const partners = isList && keyOf ? partnersOf(previous as unknown[], next, keyOf) : before;
  let equalsPrevious = keys.length === (isList ? before.length : ownKeys(before).length);
  let equalsNext = true;
  for (const key of keys) {
    const old = getOwn(before, key);
    const item = share(getOwn(partners, key), after[key], depth + 1, sharing);
    equalsPrevious &&= (item === old || Object.is(item, old)) && (isList || hasOwn(before, key));
    equalsNext &&= Object.is(item, after[key]);
    setOwn(copy, key, item);
  }
  const result = equalsPrevious ? previous : equalsNext ? next : copy;
  done.set(next, known.set(previous, result));
  return result;
}

/**
 * Returns `next` with every subtree that equals the one at the same place in `previous` replaced by
 * that one, so that `===` tells what changed. Neither input is changed. With `keyOf`, the objects of
 * a list are matched by key, so one that moved keeps its identity.
 *
 * ```ts
 * import { shareUnchanged } from "@keelson/kit/containers";
 * import { assertStrictEquals } from "@std/assert";
 *
 * const before = { user: { id: 1 }, unread: 0 };
 * const after = shareUnchanged(before, { user: { id: 1 }, unread: 3 });
 * assertStrictEquals(after.user, before.user);
 * ```
 */
export function shareUnchanged<T>(
  previous: unknown,
  next: T,
  options?: ShareOptions<Listed<T>>,
): T {
  const keyOf = keyOfIn("shareUnchanged", options);
  return share(previous, next, 0, { keyOf, done: new Map() }) as T;
}
