// Changing a nested value, with no more copies than the change needs.
import { isContainer } from "../containers/_kinds.ts";
import { checkDepth } from "../containers/_limits.ts";
import { misuse, needFunction } from "../containers/_misuse.ts";
import { defineOwn, hasOwn, isIndex } from "../containers/_own.ts";
import type { Given } from "../containers/types.ts";
import type { Fn } from "./_arguments.ts";
import { curry2, curry3 } from "./_curry.ts";
import { detach, keysOf } from "./_paths.ts";
import { read } from "./_read.ts";
import type { KeysOf, Path, Reaching } from "./obj_types.ts";
import type { Known, Slot, Sparing, Taking, Updater, Updating } from "./obj_update_types.ts";

/** What an update gives to take its key away. */
const GONE = /* @__PURE__ */ Symbol();

/** `value` with what `change` makes of the part at a path. */
function update(caller: string, path: Path | string, change: Fn, value: unknown): unknown {
  const keys = keysOf(caller, path);
  checkDepth(caller, keys.length - 1);
  return below(caller, keys, typeof path === "string", 0, change, value);
}

function below(
  caller: string,
  keys: Path,
  isDotted: boolean,
  depth: number,
  change: Fn,
  container: unknown,
): unknown {
  if (depth === keys.length) return change(container);
  const key = keys[depth];
  const isObject = typeof container === "object" && container !== null;
  const old = isObject ? read(container, key) : undefined;
  const child = below(caller, keys, isDotted, depth + 1, change, old);
  // An object such as a Map may hold the key where a path cannot see it, so `detach` judges it.
  const isUnseen = isObject && old === undefined && !isContainer(container);
  if (isUnseen) detach(caller, container, key);
  if (child === GONE) return isObject ? without(caller, container, key) : container;
  if (Object.is(child, old)) return container;

  if (!isObject && container !== undefined && container !== null) {
    misuse(caller, "each step of path", "an object, an array or missing", container);
  }
  const from = container ?? ((isDotted || typeof key === "number") && isIndex(key) ? [] : {});
  const copy = detach(caller, from, key);
  // An inherited setter must not run.
  if (hasOwn(copy, key)) copy[key] = child;
  else defineOwn(copy, key, child);
  return copy;
}

function without(caller: string, container: object, key: PropertyKey): object {
  const isList = Array.isArray(container);
  if (isList ? !(isIndex(key) && Number(key) < container.length) : !hasOwn(container, key)) {
    return container;
  }
  const copy = detach(caller, container, key);
  if (Array.isArray(copy)) copy.splice(Number(key), 1);
  else delete copy[key];
  return copy;
}

/**
 * A value with `to` at a path. Only the way there is copied, and if `to` is there already the
 * result is the value itself. A missing step becomes an array before an index, else an object.
 *
 * ```ts
 * import { obj } from "@keelson/kit/fp";
 * import { assertEquals, assertStrictEquals } from "@std/assert";
 *
 * const before = { boats: [{ name: "Tern" }], tide: { height: 2 } };
 * const after = obj.SetAt(["boats", 0, "name"], "Petrel", before);
 * assertEquals(after.boats, [{ name: "Petrel" }]);
 * assertStrictEquals(after.tide, before.tide);
 * ```
 */
export const SetAt: {
  <const P extends Path | string>(path: P): {
    <const V>(to: V): <T>(value: T & Taking<T, P, V>) => T;
    <T>(to: Given<Slot<T, KeysOf<P>>>, value: T & Reaching<T, P>): T;
  };
  <const P extends Path | string, T>(
    path: P & Given<Known<T, P>>,
    to: Given<Slot<T, KeysOf<P>>>,
  ): (value: T) => T;
  <const P extends Path | string, const V>(path: P, to: V): <T>(value: T & Taking<T, P, V>) => T;
  <const P extends Path | string, T>(
    path: P & Given<Reaching<T, P>>,
    to: Given<Slot<T, KeysOf<P>>>,
    value: T,
  ): T;
} = /* @__PURE__ */ curry3((path: Path | string, to: unknown, value: unknown) =>
  update("SetAt", path, () => to, value)
);

/** {@linkcode SetAt} with what `fn` makes of the old part, which is `undefined` if there is none. */
export const UpdateAt: {
  <const P extends Path | string>(path: P): {
    <Old, New>(fn: (old: Old) => New): <T>(value: T & Updating<T, P, Old, New>) => T;
    <T>(fn: Given<Updater<T, P>>, value: T & Reaching<T, P>): T;
  };
  <const P extends Path | string, T>(
    path: P & Given<Known<T, P>>,
    fn: Given<Updater<T, P>>,
  ): (value: T) => T;
  <const P extends Path | string, Old, New>(
    path: P,
    fn: (old: Old) => New,
  ): <T>(value: T & Updating<T, P, Old, New>) => T;
  <const P extends Path | string, T>(
    path: P & Given<Reaching<T, P>>,
    fn: Given<Updater<T, P>>,
    value: T,
  ): T;
} = /* @__PURE__ */ curry3((path: Path | string, fn: Fn, value: unknown) => {
  needFunction("UpdateAt", "fn", fn);
  return update("UpdateAt", path, fn, value);
});

/**
 * A value without the key at a path; in an array, later items move up. Only the way there is
 * copied. The type stays the same, so a key that it requires cannot be removed.
 */
export const RemoveAt: {
  <const P extends Path | string>(
    path: P,
  ): <T>(value: T & Reaching<T, P> & Sparing<T, KeysOf<P>>) => T;
  <const P extends Path | string, T>(
    path: P & Given<Reaching<T, P> & Sparing<T, KeysOf<P>>>,
    value: T,
  ): T;
} = /* @__PURE__ */ curry2((path: Path | string, value: unknown) => {
  const result = update("RemoveAt", path, () => GONE, value);
  return result === GONE
    ? misuse("RemoveAt", "the length of path", "at least 1", 0, RangeError)
    : result;
});
