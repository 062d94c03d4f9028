// Copies an object of any kind. `deepClone` adds short cuts for arrays and plain objects, which a
// bundle that needs only this leaves out.
import { builtInOf, hasBuiltInTag } from "./_class_kinds.ts";
import type { Copies } from "./_copies.ts";
import { checkDepth } from "./_limits.ts";
import { type Dict, isEnumerable } from "./_own.ts";
import { isUncopyable } from "./_uncopyable.ts";

type Clone = (value: object, depth: number, copies: Copies, caller: string) => object;

/** A deep copy of an object. Its parts are copied by `clone`. */
export function copyObject(
  value: object,
  depth: number,
  copies: Copies,
  caller: string,
  clone: Clone = copyObject,
): object {
  const known = copies.get(value);
  if (known) return known;
  checkDepth(caller, depth);
  const tag = builtInOf(value);
  const prototype = Object.getPrototypeOf(value);
  if (isUncopyable(prototype)) return value;
  const blank = blankOf(value, tag);
  const copy = blank ?? wholeCopyOf(value, tag, prototype);
  copies.set(value, copy);
  if (!blank) return copy;

  const inner = (item: unknown) =>
    typeof item === "object" && item ? clone(item, depth + 1, copies, caller) : item;
  if (copy instanceof Map) {
    for (const [key, item] of value as typeof copy) copy.set(inner(key), inner(item));
  }
  if (copy instanceof Set) { for (const item of value as typeof copy) copy.add(inner(item)); }
  for (const key of Reflect.ownKeys(value)) {
    const enumerable = isEnumerable(value, key);
    // An error's message, cause and stack are its only keys that are data yet not enumerable.
    if (!enumerable && tag !== "Error") continue;
    const item = inner((value as Dict)[key]);
    Object.defineProperty(copy, key, {
      value: item,
      writable: true,
      enumerable,
      configurable: true,
    });
  }
  return Object.setPrototypeOf(copy, prototype);
}

/** A new object with the internal state of `value`, but none of its keys or entries. */
function blankOf(value: object, tag: string): object | undefined {
  switch (tag) {
    case "Object":
      return {};
    case "Array":
      return (value as unknown[]).slice(0);
    case "Date":
      return new Date(value as Date);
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
    default:
      return undefined;
  }
}

/** A copy of a built-in that has no parts to copy; or the value itself, if it cannot be copied. */
function wholeCopyOf(value: object, tag: string, prototype: object): object {
  const Class = value.constructor as new (source?: object) => FormData;
  if (ArrayBuffer.isView(value)) {
    // Node's Buffer overrides `slice` to share its memory, so call the one that all views inherit.
    if (tag !== "DataView") return Uint8Array.prototype.slice.call(value);
    return new DataView(value.buffer.slice(value.byteOffset, value.byteOffset + value.byteLength));
  }
  // A subclass may need other arguments, and have state of its own.
  if (!prototype || !hasBuiltInTag(prototype)) return value;
  if (tag === "URL" || tag === "URLSearchParams" || tag === "Headers") return new Class(value);
  if (tag !== "FormData") return value;
  const copy = new Class();
  for (const [name, item] of value as Iterable<[string, string]>) copy.append(name, item);
  return copy;
}
