import { type Dict, getOwn, hasOwn } from "../containers/_own.ts";

/** Reads a key. A getter of a class counts; what every object inherits does not. */
export function read(value: unknown, key: PropertyKey): unknown {
  if (value === null || value === undefined) return undefined;
  return key in Object.prototype ? getOwn(value, key) : (value as Dict)[key];
}

/** Whether an object has a key, by the same rule. */
export function has(object: object, key: PropertyKey): boolean {
  return key in Object.prototype ? hasOwn(object, key) : key in object;
}
