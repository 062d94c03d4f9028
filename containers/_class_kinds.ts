// Tells what an object is made of, whatever its class calls itself.
import { type Dict, hasOwn, tagOf } from "./_own.ts";

/** Whether a function is the engine's own. */
export function isNative(fn: unknown): fn is () => void {
  return typeof fn === "function" && /\[native code\]\s*}\s*$/.test(Function.toString.call(fn));
}

/**
 * Whether a prototype has the tag of a built-in class. The standards make those constants, where a
 * program writes a getter or a field.
 */
export function hasBuiltInTag(prototype: object): boolean {
  const tag = Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag);
  if (!tag) return false;
  if (tag.writable === false) return true;
  const { constructor } = prototype;
  // dnt-shim-ignore
  return isNative(constructor) || constructor === (globalThis as Dict)[constructor?.name];
}

/** The tag of the built-in class that an object is or extends: `Object` for most classes. */
export function builtInOf(value: object): string {
  const tag = tagOf(value);
  if (!(Symbol.toStringTag in value) || ArrayBuffer.isView(value)) return tag;
  // With no keys to show for itself, it keeps its state out of sight.
  let found = Object.keys(value).length ? "Object" : "";
  for (let link = value; link; link = Object.getPrototypeOf(link)) {
    if (hasBuiltInTag(link)) return tagOf(link);
    // Dates, errors and regexes have no tag of their own.
    const Class = hasOwn(link, "constructor") && link.constructor;
    if (isNative(Class) && Class.name !== "Object") found = Class.name;
  }
  return found;
}
