import { hasOwn } from "./_own.ts";

/**
 * Whether a value is an object literal, from any realm, has no prototype, or is `process.env`.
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
  return prototype === Object.prototype || prototype === null || addsNothing(prototype);
}

/** Whether a prototype is another realm's `Object.prototype`, or that of Node's `process.env`. */
function addsNothing(prototype: object): boolean {
  const parent = Object.getPrototypeOf(prototype);
  if (parent === null) return hasOwn(prototype, "isPrototypeOf");
  return prototype.constructor?.name === "" && Reflect.ownKeys(prototype).length === 1 &&
    Function.toString.call(prototype.constructor).includes("[native code]");
}
