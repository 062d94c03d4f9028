import { type Copies, ListedCopies } from "./_copies.ts";
import { checkDepth } from "./_limits.ts";
import { type Dict, hasOwn, tagOf } from "./_own.ts";
import { declaresPrivate } from "./_private_state.ts";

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
  return cloneInstance(value, depth, copies, caller);
}

function cloneInstance(value: object, depth: number, copies: Copies, caller: string): object {
  const tag = tagOf(value);
  const prototype = Object.getPrototypeOf(value);
  if (declaresPrivate(prototype)) return value;
  if (/^(?:URL|URLSearchParams|Headers|FormData)$/.test(tag)) {
    const copy = copyOfWeb(value, tag);
    copies.set(value, copy);
    return copy;
  }
  const copy = ArrayBuffer.isView(value) ? copyView(value, tag) : blankOf(value, tag);
  if (!copy) return value;
  copies.set(value, copy);

  const inner = (item: unknown) =>
    typeof item === "object" && item ? clone(item, depth, copies, caller) : item;
  if (copy instanceof Map) {
    for (const [key, item] of value as typeof copy) copy.set(inner(key), inner(item));
  } else if (copy instanceof Set) {
    for (const item of value as typeof copy) copy.add(inner(item));
  }
  // An error's message, cause and stack are its only keys that are data yet not enumerable.
  const keys = ArrayBuffer.isView(value) ? [] : Reflect.ownKeys(value);
  for (const key of keys) {
    const enumerable = Object.prototype.propertyIsEnumerable.call(value, key);
    if (!enumerable && tag !== "Error") continue;
    const item = inner((value as Dict)[key]);
    Object.defineProperty(copy, key, {
      value: item,
      enumerable,
      writable: true,
      configurable: true,
    });
  }
  return Object.setPrototypeOf(copy, prototype);
}

/** A new object with the built-in state of `value`, or nothing if that cannot be copied. */
function blankOf(value: object, tag: string): object | undefined {
  switch (tag) {
    case "Object":
      return {};
    case "Date":
      return new Date((value as Date).getTime());
    case "RegExp":
      return Object.assign(new RegExp(value as RegExp), { lastIndex: (value as RegExp).lastIndex });
    case "Map":
      return new Map();
    case "Set":
      return new Set();
    case "Error":
      return new Error();
    case "ArrayBuffer":
      return (value as ArrayBuffer).slice(0);
  }
}

/** These hold only text and files, which never change. A subclass may want other arguments. */
function copyOfWeb(value: object, tag: string): object {
  const Class = value.constructor as new (source?: object) => FormData;
  if (!hasOwn(Class.prototype, Symbol.toStringTag)) return value;
  if (tag !== "FormData") return new Class(value);
  const copy = new Class();
  (value as FormData).forEach((item, name) => copy.append(name, item));
  return copy;
}

function copyView(view: ArrayBufferView, tag: string): object {
  // Node's Buffer overrides `slice` to share its memory, so call the one that all views inherit.
  if (tag !== "DataView") return Uint8Array.prototype.slice.call(view);
  return new DataView(view.buffer.slice(view.byteOffset, view.byteOffset + view.byteLength));
}

/** Clones an object with the caller's record of copies. A Map keeps the list out of a bundle. */
export function deepCloneWith<T extends object>(caller: string, value: T, copies: Copies): T {
  return clone(value, 0, copies, caller) as T;
}

/** {@linkcode deepClone} on behalf of another function, whose name a refusal gives. */
export function deepCloneFor<T>(caller: string, value: T): T {
  return typeof value === "object" && value
    ? deepCloneWith(caller, value, new ListedCopies())
    : value;
}

/**
 * Copies a value at every depth. It knows Date, RegExp, Map, Set, errors, binary data, URL,
 * URLSearchParams, Headers and FormData, and keeps prototypes, cycles and shared parts. Functions,
 * and objects whose state is hidden (a promise, `#private` fields), are passed whole.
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
