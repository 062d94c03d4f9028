import { checkDepth } from "./_limits.ts";
import { type Dict, emptyLike, getOwn, hasOwn, ownKeys, setOwn } from "./_own.ts";
import { deepEqualFor } from "./deep_equal.ts";
import { isPlainObject } from "./is_plain_object.ts";

type Done = Map<unknown, Map<unknown, unknown>>;

function share(previous: unknown, next: unknown, depth: number, done: Done): unknown {
  if (previous === next || typeof next !== "object") return next;
  const isList = Array.isArray(next);
  if (isList ? !Array.isArray(previous) : !(isPlainObject(previous) && isPlainObject(next))) {
    return deepEqualFor("shareUnchanged", previous, next) ? previous : next;
  }

  const known = done.get(next) ?? new Map();
  if (known.has(previous)) return known.get(previous);
  checkDepth("shareUnchanged", depth);

  const [before, after] = [previous as Dict, next as Dict];
  const keys = isList ? [...next.keys()] : ownKeys(after);
  const copy = isList ? [] : emptyLike(after);
  let equalsPrevious = keys.length === (isList ? before.length : ownKeys(before).length);
  let equalsNext = true;
  for (const key of keys) {
    const old = getOwn(before, key);
    const item = share(old, after[key], depth + 1, done);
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
 * that one, so that `===` tells what changed. Neither input is changed.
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
export function shareUnchanged<T>(previous: unknown, next: T): T {
  return share(previous, next, 0, new Map()) as T;
}
