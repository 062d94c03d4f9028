// The kinds of value that several areas have to tell apart.
import type { Dict } from "./_own.ts";
import { isPlainObject } from "./is_plain_object.ts";

/** Whether a value is an array or a plain object, the only ones that a walk looks inside. */
export function isContainer(value: unknown): value is Dict {
  return Array.isArray(value) || isPlainObject(value);
}

/** Whether `await` would wait for a value. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Dict | null | undefined)?.then === "function";
}
