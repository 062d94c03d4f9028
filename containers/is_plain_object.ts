import { hasOwn } from "./_own.ts";

/**
 * Whether a value is an object literal, from any realm, or has no prototype.
 *
 * ```ts
 * import { isPlainObject } from "@keelson/kit/containers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([{}, [], new Date()].map(isPlainObject), [true, false, false]);
 * ```
 */
export function isPlainObject(value: unknown): value is Record<PropertyKey, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null ||
    (Object.getPrototypeOf(prototype) === null && hasOwn(prototype, "isPrototypeOf"));
}
