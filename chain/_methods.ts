import { misuse, typeOf } from "../containers/_misuse.ts";

export type Callable = (...args: unknown[]) => unknown;

/** Whether an object is the `Object.prototype` of some realm. */
const isRoot = (object: object) => !Object.getPrototypeOf(object);

/**
 * Visits the own functions of a plain object, or the methods of a class or an instance. Inherited
 * ones come first, so that an override wins. No getter of a class is run.
 */
export function eachMethod(
  caller: string,
  source: unknown,
  visit: (name: string, fn: Callable, owner?: object) => void,
): void {
  const isClass = typeof source === "function";
  const object = isClass ? source.prototype : source;
  if (typeOf(object) !== "object") {
    misuse(caller, "source", "an object or a class", source);
  }
  const prototype = isClass ? object : Object.getPrototypeOf(object);
  if (!prototype || isRoot(prototype)) {
    for (const [name, value] of Object.entries(object)) {
      if (typeof value === "function") visit(name, value as Callable, isClass ? undefined : object);
    }
    return;
  }
  (function visitClass(prototype: object) {
    if (isRoot(prototype)) return;
    visitClass(Object.getPrototypeOf(prototype));
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
      if (typeof value === "function" && name !== "constructor") {
        visit(name, value, isClass ? undefined : object);
      }
    }
  })(prototype);
}
