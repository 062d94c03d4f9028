// Values as the text that `coerce` and `env` read.
import { isContainer } from "../../containers/_kinds.ts";
import { type Dict, isRecord } from "../../containers/_own.ts";

/** A value as one text. */
export function toText(value: unknown): string {
  if (value instanceof Date) return value.toISOString();
  return isContainer(value) ? JSON.stringify(value) : String(value ?? "");
}

const mapKeys = (value: Dict, change: (item: unknown) => unknown) =>
  Object.fromEntries(Object.entries(value).map(([key, item]) => [key, change(item)]));

/** The same value as a form would hold it. */
export function asTyped(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(asTyped);
  if (isContainer(value)) return mapKeys(value, asTyped);
  return ["number", "bigint", "boolean"].includes(typeof value) ? toText(value) : value;
}

/** The same value as an environment would hold it, with `prefix` before each name. */
export function asVariables(value: unknown, prefix = ""): unknown {
  if (!isRecord(value)) return toText(value);
  const variables = Object.entries(value).map(([key, item]) => [prefix + key, toText(item)]);
  return Object.fromEntries(variables);
}
