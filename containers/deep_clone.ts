import { type Copies, ListedCopies } from "./_copies.ts";
import { copyObject } from "./_copy_object.ts";
import { checkDepth } from "./_limits.ts";
import { type Dict, hasOwn } from "./_own.ts";

function clone(value: object, depth: number, copies: Copies, caller: string): object {
  const known = copies.get(value);
  if (known) return known;
  checkDepth(caller, depth++);

  if (Array.isArray(value)) {
    const copy = value.slice();
    copies.set(value, copy);
    for (let i = 0; i < copy.length; i++) {
      const item = copy[i];
      if (typeof item === "object" && item) copy[i] = clone(item, depth, copies, caller);
    }
    return copy;
  }
  if (Object.getPrototypeOf(value) === Object.prototype) {
    // A spread defines its keys, so an own `__proto__` stays data and can then be assigned to.
    const copy: Dict = { ...value };
    copies.set(value, copy);
    for (const key in copy) {
      const item = copy[key];
      if (typeof item === "object" && item && hasOwn(copy, key)) {
        copy[key] = clone(item, depth, copies, caller);
      }
    }
    return copy;
  }
  return copyObject(value, depth - 1, copies, caller, clone);
}

/** {@linkcode deepClone} on behalf of another function, whose name a refusal gives. */
export function deepCloneFor<T>(caller: string, value: T): T {
  return typeof value === "object" && value
    ? clone(value, 0, new ListedCopies(), caller) as T
    : value;
}

/**
 * Copies a value at every depth. It knows Date, RegExp, Map, Set, errors, binary data, URL,
 * URLSearchParams, Headers and FormData, and keeps prototypes, cycles and shared parts. Functions,
 * objects whose state is hidden (a promise, `#private` fields) and live ones (an emitter, a timer)
 * are passed whole.
 *
 * ```ts
 * import { deepClone } from "@keelson/kit/containers";
 * import { assertEquals } from "@std/assert";
 *
 * const cart = { lines: [{ qty: 1 }] };
 * deepClone(cart).lines[0].qty = 9;
 * assertEquals(cart.lines[0].qty, 1);
 * ```
 */
export function deepClone<T>(value: T): T {
  return deepCloneFor("deepClone", value);
}
