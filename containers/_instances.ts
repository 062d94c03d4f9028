// What comparing needs to know of an object that is neither an array nor plain.
import { isNative } from "./_class_kinds.ts";
import type { Dict } from "./_own.ts";
import { isUncopyable } from "./_uncopyable.ts";

/** The class of an object. A built-in one is given by its name, which is the same in every realm. */
export function classOf(value: object, tag: string): unknown {
  const { constructor } = value;
  if (tag !== "Object" && typeof constructor === "function") {
    // Fake timers put a subclass in the place of `Date`.
    // dnt-shim-ignore
    if (constructor === (globalThis as Dict)[tag]) return tag;
    if (isNative(constructor)) return constructor.name;
  }
  return Object.getPrototypeOf(value);
}

/** What an object holds outside its enumerable keys. */
export type Content =
  | { kind: "list"; items: ArrayLike<unknown> }
  | { kind: "entries"; entries: Map<unknown, unknown> | Set<unknown> };

function itemsOf(value: object, tag: string): ArrayLike<unknown> | undefined {
  if (ArrayBuffer.isView(value)) {
    if (tag !== "DataView") return value as Uint8Array;
    return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  }
  switch (tag) {
    case "Object":
      return [];
    case "Date":
    case "Number":
    case "String":
    case "Boolean":
    case "BigInt":
      return [value.valueOf()];
    case "RegExp":
    case "URL":
    case "URLSearchParams":
      return [String(value)];
    case "Headers":
    case "FormData":
      return [...value as Iterable<unknown>];
    case "Error":
    case "DOMException":
      return ["name", "message", "cause", "errors"].map((key) => (value as Dict)[key]);
    case "ArrayBuffer":
      return new Uint8Array(value as ArrayBuffer);
    default:
      return tag.startsWith("Temporal.") ? [String(value)] : undefined;
  }
}

/** The content of an object, unless it cannot be read: that of a promise, or `#private` members. */
export function contentOf(value: object, tag: string): Content | undefined {
  if (isUncopyable(Object.getPrototypeOf(value))) return undefined;
  if (tag === "Map" || tag === "Set") return { kind: "entries", entries: value as Set<unknown> };
  const items = itemsOf(value, tag);
  return items && { kind: "list", items };
}
