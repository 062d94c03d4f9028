// Reading and writing nested values by their paths.
import { isContainer } from "../containers/_kinds.ts";
import { checkDepth } from "../containers/_limits.ts";
import { misuse, needArray, needObject } from "../containers/_misuse.ts";
import { defineOwn, type Dict, isRecord, setOwn, tagOf } from "../containers/_own.ts";
import { deepCloneFor } from "../containers/deep_clone.ts";
import { isPlainObject } from "../containers/is_plain_object.ts";
import type { Given } from "../containers/types.ts";
import { curry2, curry3 } from "./_curry.ts";
import { read } from "./_read.ts";
import type { At, Path, PathIn, With } from "./obj_types.ts";

function needPath(caller: string, path: Path): void {
  needArray(caller, "path", path);
  for (const key of path) {
    if (!/^(?:string|number|symbol)$/.test(typeof key)) {
      misuse(caller, "each key", "a string, number or symbol", key);
    }
  }
}

/**
 * A deep copy of the value at a path, or `undefined` if there is none.
 *
 * ```ts
 * import { obj } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * const boat = obj.Put(["sails", "main"], 21, { name: "Tern" });
 * const area: number = obj.Get(["sails", "main"], boat);
 * assertEquals(area, 21);
 * ```
 */
export const Get: {
  <const P extends Path>(path: P): <T>(object: T) => At<T, P>;
  <const P extends Path, T>(path: P & Given<PathIn<T, P>>, object: T): At<T, P>;
} = /* @__PURE__ */ curry2((path: Path, object: unknown) => {
  needPath("Get", path);
  return deepCloneFor("Get", path.reduce(read, object));
});

/** A container of its own for one step of a path, so that no other path to it sees the change. */
function detach(container: unknown, key: PropertyKey): Dict {
  if (typeof container !== "object" || !container) return {};
  if (Array.isArray(container)) {
    if (!(/^(?:0|[1-9]\d*)$/.test(String(key)) && Number(key) <= container.length)) {
      misuse("Put", "a key of an array", `an index up to ${container.length}`, key, RangeError);
    }
    return container.slice() as unknown as Dict;
  }
  if (!isPlainObject(container) && tagOf(container) !== "Object") {
    throw new TypeError(
      `Cannot call Put: path must lead through objects and arrays, met a ${tagOf(container)}`,
    );
  }
  return Object.setPrototypeOf({ ...container }, Object.getPrototypeOf(container));
}

/** A deep copy of an object with `value` at a path. Objects are made on the way where needed. */
export const Put: {
  <const P extends Path>(path: P): {
    <V>(value: V): <T extends object>(object: T) => With<T, P, V>;
    <V, T extends object>(value: V, object: T): With<T, P, V>;
  };
  <const P extends Path, V>(path: P, value: V): <T extends object>(object: T) => With<T, P, V>;
  <const P extends Path, V, T extends object>(path: P, value: V, object: T): With<T, P, V>;
} = /* @__PURE__ */ curry3((path: Path, value: unknown, object: unknown) => {
  needPath("Put", path);
  if (!path.length) misuse("Put", "the length of path", "at least 1", 0, RangeError);
  if (!isRecord(object)) misuse("Put", "object", "an object", object);
  checkDepth("Put", path.length - 1);
  const result = detach(deepCloneFor("Put", object), path[0]);
  path.reduce((container, key, index) => {
    const child = index === path.length - 1 ? value : detach(read(container, key), path[index + 1]);
    defineOwn(container, key, child);
    return child as Dict;
  }, result);
  return result;
});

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

/** The leaves of nested objects and arrays under dotted keys. Empty ones leave no key. */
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
