// Changing a nested value, with no more copies than the change needs.
import { isContainer } from "../containers/_kinds.ts";
import { checkDepth } from "../containers/_limits.ts";
import { misuse, needFunction } from "../containers/_misuse.ts";
import { defineOwn, hasOwn, isIndex } from "../containers/_own.ts";
import type { Given } from "../containers/types.ts";
import type { Fn } from "./_arguments.ts";
import { call2, call3 } from "./_curry.ts";
import { detach, keysOf } from "./_paths.ts";
import { read } from "./_read.ts";
import type { KeysOf, Path, PathArgument } from "./obj_path_types.ts";
import type {
  ExistingUpdater,
  Keyed,
  Known,
  Removing,
  Slot,
  SoleKey,
  Taking,
  Updater,
  Updating,
  UpdatingExisting,
  Writing,
} from "./obj_update_types.ts";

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
  const key = keys[depth]!;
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

const setAt = (path: Path | string, to: unknown, value: unknown): unknown =>
  update("SetAt", path, () => to, value);

/**
 * A value with `to` at a path. Only the way there is copied, and if `to` is there already the
 * result is the value itself. A missing step becomes an array before an index, else an object.
 * The types take an index, or a key of a record, to be there: if it may not be, use `UpdateExisting`.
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
export function SetAt<const P extends Path | string>(path: P): {
  <const V>(to: V): <T>(value: T & Taking<T, P, V>) => T;
  <T>(to: Given<Slot<T, KeysOf<P>>>, value: T & Writing<T, P>): T;
};
export function SetAt<const P extends Path | string, T>(
  path: PathArgument<T, P, Known<T, P>>,
  to: Given<Slot<T, KeysOf<P>>>,
): (value: T) => T;
export function SetAt<const P extends Path | string, const V>(
  path: P,
  to: V,
): <T>(value: T & Taking<T, P, V>) => T;
export function SetAt<const P extends Path | string, T>(
  path: PathArgument<T, P, Writing<T, P>>,
  to: Given<Slot<T, KeysOf<P>>>,
  value: T,
): T;
// Only a type parameter gets this far.
export function SetAt<T extends Keyed, K extends keyof T>(path: SoleKey<K>, to: T[K], value: T): T;
export function SetAt(path?: unknown, to?: unknown, value?: unknown): unknown {
  return call3(SetAt, setAt, arguments.length, path, to, value);
}

const updateAt = (path: Path | string, fn: Fn, value: unknown): unknown => {
  needFunction("UpdateAt", "fn", fn);
  return update("UpdateAt", path, fn, value);
};

/**
 * {@linkcode SetAt} with what `fn` makes of the old part, which is `undefined` if there is none. If
 * it then gives `undefined`, nothing changes.
 *
 * ```ts
 * import { obj } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * const boat = { log: { miles: 120 } };
 * assertEquals(obj.UpdateAt("log.miles", (miles) => miles + 8, boat), { log: { miles: 128 } });
 * ```
 */
export function UpdateAt<const P extends Path | string>(path: P): {
  <Old, New>(fn: (old: Old) => New): <T>(value: T & Updating<T, P, Old, New>) => T;
  <T>(fn: Updater<T, P>, value: T & Writing<T, P>): T;
};
export function UpdateAt<const P extends Path | string, T>(
  path: PathArgument<T, P, Known<T, P>>,
  fn: Updater<T, P>,
): (value: T) => T;
export function UpdateAt<const P extends Path | string, Old, New>(
  path: P,
  fn: (old: Old) => New,
): <T>(value: T & Updating<T, P, Old, New>) => T;
export function UpdateAt<const P extends Path | string, T>(
  path: PathArgument<T, P, Writing<T, P>>,
  fn: Updater<T, P>,
  value: T,
): T;
// Only a type parameter gets this far.
export function UpdateAt<T extends Keyed, K extends keyof T>(
  path: SoleKey<K>,
  fn: (old: T[K]) => T[K],
  value: T,
): T;
export function UpdateAt(path?: unknown, fn?: unknown, value?: unknown): unknown {
  return call3(UpdateAt, updateAt, arguments.length, path, fn, value);
}

const updateExisting = (path: Path | string, fn: Fn, value: unknown): unknown => {
  needFunction("UpdateExisting", "fn", fn);
  return update("UpdateExisting", path, (old) => old === undefined ? old : fn(old), value);
};

/**
 * {@linkcode UpdateAt} if something is at the path, and else the value as it is. `fn` never gets
 * `undefined`, and no step is made.
 *
 * ```ts
 * import { obj } from "@keelson/kit/fp";
 * import { assertEquals, assertStrictEquals } from "@std/assert";
 *
 * const stock: Record<string, { left: number }> = { rope: { left: 3 } };
 * const sell = (name: string) => obj.UpdateExisting([name, "left"], (left) => left - 1, stock);
 * assertEquals(sell("rope"), { rope: { left: 2 } });
 * assertStrictEquals(sell("tar"), stock);
 * ```
 */
export function UpdateExisting<const P extends Path | string>(path: P): {
  <Old, New>(fn: (old: Old) => New): <T>(value: T & UpdatingExisting<T, P, Old, New>) => T;
  <T>(fn: ExistingUpdater<T, P>, value: T & Writing<T, P, false>): T;
};
export function UpdateExisting<const P extends Path | string, T>(
  path: PathArgument<T, P, Known<T, P, false>>,
  fn: ExistingUpdater<T, P>,
): (value: T) => T;
export function UpdateExisting<const P extends Path | string, Old, New>(
  path: P,
  fn: (old: Old) => New,
): <T>(value: T & UpdatingExisting<T, P, Old, New>) => T;
export function UpdateExisting<const P extends Path | string, T>(
  path: PathArgument<T, P, Writing<T, P, false>>,
  fn: ExistingUpdater<T, P>,
  value: T,
): T;
// Only a type parameter gets this far.
export function UpdateExisting<T extends Keyed, K extends keyof T>(
  path: SoleKey<K>,
  fn: (old: Exclude<T[K], undefined>) => T[K],
  value: T,
): T;
export function UpdateExisting(path?: unknown, fn?: unknown, value?: unknown): unknown {
  return call3(UpdateExisting, updateExisting, arguments.length, path, fn, value);
}

const removeAt = (path: Path | string, value: unknown): unknown => {
  const result = update("RemoveAt", path, () => GONE, value);
  return result === GONE
    ? misuse("RemoveAt", "the length of path", "at least 1", 0, RangeError)
    : result;
};

/**
 * A value without the key at a path; in an array, later items move up. Only the way there is
 * copied. The type stays the same, so a key that it requires cannot be removed.
 *
 * ```ts
 * import { obj } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(obj.RemoveAt(["crew", 0], { crew: ["Ada", "Bo"] }), { crew: ["Bo"] });
 * ```
 */
export function RemoveAt<const P extends Path | string>(
  path: P,
): <T>(value: T & Removing<T, P>) => T;
export function RemoveAt<const P extends Path | string, T>(
  path: PathArgument<T, P, Removing<T, P>>,
  value: T,
): T;
export function RemoveAt(path?: unknown, value?: unknown): unknown {
  return call2(RemoveAt, removeAt, arguments.length, path, value);
}
