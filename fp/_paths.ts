// What the functions that follow a path share.
import { builtInOf } from "../containers/_class_kinds.ts";
import { misuse } from "../containers/_misuse.ts";
import { type Dict, isIndex, tagOf } from "../containers/_own.ts";
import { isUncopyable } from "../containers/_uncopyable.ts";
import { isPlainObject } from "../containers/is_plain_object.ts";
import type { Path } from "./obj_path_types.ts";

/** The keys of a path, which is a list of them or text with dots between them. */
export function keysOf(caller: string, path: Path | string): Path {
  if (typeof path === "string") return path.split(".");
  if (!Array.isArray(path)) misuse(caller, "path", "an array or a dotted string", path);
  for (let i = 0; i < path.length; i++) {
    const key = path[i];
    if (typeof key !== "string" && typeof key !== "number" && typeof key !== "symbol") {
      misuse(caller, "each key", "a string, number or symbol", key);
    }
  }
  return path;
}

/** A container of its own for one step of a path, so that no other path to it sees the change. */
export function detach(caller: string, container: object, key: PropertyKey): Dict {
  if (Array.isArray(container)) {
    if (!(isIndex(key) && Number(key) <= container.length)) {
      misuse(caller, "a key of an array", `an index up to ${container.length}`, key, RangeError);
    }
    return container.slice() as unknown as Dict;
  }
  const prototype = Object.getPrototypeOf(container);
  if (prototype === Object.prototype) return { ...container };
  if (isUncopyable(prototype)) {
    throw new TypeError(
      `Cannot call ${caller}: path must not lead through an instance with #private members, listeners or a resource`,
    );
  }
  if (!isPlainObject(container) && builtInOf(container) !== "Object") {
    throw new TypeError(
      `Cannot call ${caller}: path must lead through objects and arrays, met a ${tagOf(container)}`,
    );
  }
  return Object.setPrototypeOf({ ...container }, prototype);
}
