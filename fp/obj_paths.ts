// Reading and writing nested values by their paths.
import { isContainer } from "../containers/_kinds.ts";
import { checkDepth } from "../containers/_limits.ts";
import { misuse, needObject } from "../containers/_misuse.ts";
import { defineOwn, type Dict, isIndex, isRecord, setOwn } from "../containers/_own.ts";
import { deepCloneFor } from "../containers/deep_clone.ts";
import type { Given } from "../containers/types.ts";
import { call2, call3 } from "./_curry.ts";
import { detach, keysOf } from "./_paths.ts";
import { read } from "./_read.ts";
import type {
  Along,
  Below,
  KeysOf,
  Near,
  OneKey,
  Path,
  PathArgument,
  Reaching,
  Storable,
  ValueAtPath,
  With,
} from "./obj_path_types.ts";

const get = (path: Path | string, object: unknown): unknown =>
  deepCloneFor("Get", keysOf("Get", path).reduce(read, object));

/**
 * A deep copy of the value at a path, or `undefined` if there is none. A path is a list of keys, or
 * text such as `"lines.0.sku"`. {@linkcode At} gives the value itself, and copies nothing.
 *
 * ```ts
 * import { obj } from "@keelson/kit/fp";
 * import { assert, assertEquals } from "@std/assert";
 *
 * const boat = { sails: { main: { area: 21 } } };
 * assertEquals(obj.Get("sails.main", boat), { area: 21 });
 * assert(obj.Get("sails.main", boat) !== boat.sails.main);
 * ```
 */
export function Get<const P extends Path | string>(
  path: P,
): <T>(value: T & (Given<Along<KeysOf<P>>> | Reaching<T, P>)) => ValueAtPath<T, KeysOf<P>>;
export function Get<const P extends Path | string, T>(
  path: PathArgument<T, P>,
  value: T,
): Given<ValueAtPath<T, KeysOf<P>>>;
// Only a type parameter gets to these two.
export function Get<T, K extends keyof T>(path: OneKey<K>, value: T): T[K];
export function Get<const P extends Path | string, T extends Along<KeysOf<P>>>(
  path: P,
  value: T,
): Below<T, KeysOf<P>>;
export function Get(path?: unknown, value?: unknown): unknown {
  return call2(Get, get, arguments.length, path, value);
}

const put = (given: Path | string, value: unknown, object: unknown): Dict => {
  const path = keysOf("Put", given);
  if (!path.length) misuse("Put", "the length of path", "at least 1", 0, RangeError);
  if (!isRecord(object) && !(Array.isArray(object) && isIndex(path[0]!))) {
    misuse("Put", "object", "an object, or an array if path starts with an index", object);
  }
  checkDepth("Put", path.length - 1);
  const result = detach("Put", deepCloneFor("Put", object), path[0]!);
  path.reduce((container, key, index) => {
    const old = read(container, key);
    const child = index === path.length - 1
      ? value
      : typeof old === "object" && old
      ? detach("Put", old, path[index + 1]!)
      : {};
    defineOwn(container, key, child);
    return child as Dict;
  }, result);
  return result;
};

/**
 * A deep copy of an object with `value` at a path. Objects are made on the way where needed, and
 * the type grows with them. `SetAt` copies only the way there, and shares the rest.
 *
 * ```ts
 * import { obj } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * const boat = obj.Put(["sails", "main"], 21, { name: "Tern" });
 * assertEquals(boat, { name: "Tern", sails: { main: 21 } });
 * ```
 */
export function Put<const P extends Path | string>(path: P): {
  <V extends Storable>(value: V): <T extends object>(object: T) => With<T, KeysOf<P>, V>;
  <V extends Storable, T extends object>(value: V, object: T): With<T, KeysOf<P>, V>;
};
export function Put<const P extends Path | string, V extends Storable>(
  path: P,
  value: V,
): <T extends object>(object: T) => With<T, KeysOf<P>, V>;
export function Put<const P extends Path | string, V extends Storable, T extends object>(
  path: P | Given<Near<T, P>>,
  value: V,
  object: T,
): With<T, KeysOf<P>, V>;
export function Put(path?: unknown, value?: unknown, object?: unknown): unknown {
  return call3(Put, put, arguments.length, path, value, object);
}

/** Engines slow to a crawl on objects with many more keys than this. */
const MOST_PATHS = 5_000_000;

/** Counts the paths in a value without walking each, since shared parts multiply them. */
function countPaths(branch: object, depth: number, known: Map<object, number>): number {
  checkDepth("Flatten", depth);
  let count = 0;
  for (const child of Object.values(branch)) {
    count += 1 + (isContainer(child) ? known.get(child) ?? countPaths(child, depth + 1, known) : 0);
  }
  known.set(branch, count);
  return count;
}

/**
 * The leaves of nested objects and arrays under dotted keys. Empty ones leave no key.
 *
 * ```ts
 * import { obj } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * const leaves = obj.Flatten({ hull: { feet: 25 }, crew: ["Ada"] });
 * assertEquals(leaves, { "hull.feet": 25, "crew.0": "Ada" });
 * ```
 */
export function Flatten<T extends object>(object: T): Record<string, unknown> {
  needObject("Flatten", "object", object);
  if (countPaths(object, 0, new Map()) > MOST_PATHS) {
    throw new RangeError(`Cannot call Flatten: the value has more than ${MOST_PATHS} paths`);
  }
  const leaves = {};
  (function visit(branch: object, prefix: string, depth: number) {
    checkDepth("Flatten", depth);
    for (const [key, child] of Object.entries(branch)) {
      if (isContainer(child)) visit(child, `${prefix}${key}.`, depth + 1);
      else setOwn(leaves, prefix + key, child);
    }
  })(object, "", 0);
  return leaves;
}

const at = (path: Path | string, value: unknown): unknown => keysOf("At", path).reduce(read, value);

/**
 * The value at a path, itself and not a copy, or `undefined` if there is none. A path is a list of
 * keys, or dotted text.
 *
 * ```ts
 * import { obj } from "@keelson/kit/fp";
 * import { assert, assertEquals } from "@std/assert";
 *
 * const boat = { crew: [{ name: "Ada" }] };
 * assertEquals(obj.At("crew.0.name", boat), "Ada");
 * assert(obj.At(["crew"], boat) === boat.crew);
 * ```
 */
export function At<const P extends Path | string>(
  path: P,
): <T>(value: T & (Given<Along<KeysOf<P>>> | Reaching<T, P>)) => ValueAtPath<T, KeysOf<P>>;
export function At<const P extends Path | string, T>(
  path: PathArgument<T, P>,
  value: T,
): Given<ValueAtPath<T, KeysOf<P>>>;
// Only a type parameter gets to these two.
export function At<T, K extends keyof T>(path: OneKey<K>, value: T): T[K];
export function At<const P extends Path | string, T extends Along<KeysOf<P>>>(
  path: P,
  value: T,
): Below<T, KeysOf<P>>;
export function At(path?: unknown, value?: unknown): unknown {
  return call2(At, at, arguments.length, path, value);
}

/** The type of the value that `T` has at a path. */
export type At<T, P> = ValueAtPath<T, P>;
