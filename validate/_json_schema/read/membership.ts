// Whether a value is one of those that `enum` or `const` list.
import { isContainer } from "../../../containers/_kinds.ts";
import { MAX_DEPTH } from "../../../containers/_limits.ts";
import { bitOf, OBJECT, OTHER, TOO_DEEP } from "./subschema.ts";

/** The test of whether a value equals one of `values`, which takes no longer for many. */
export function membershipOf(values: readonly unknown[]): (value: unknown) => boolean {
  const primitives = new Set(values);
  const structures = values.filter((value) => typeof value === "object" && value);
  if (!structures.length) return (value) => primitives.has(value);
  let byText: Set<string> | undefined;
  return (value) =>
    typeof value === "object" && value
      ? (byText ??= new Set(structures.map((one) => canonical(one)))).has(canonical(value))
      : primitives.has(value);
}

/** Text that two JSON values share just if they are equal. */
function canonical(value: unknown, depth = 0): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (!isContainer(value)) return bitOf(value) & (OBJECT | OTHER) ? "?" : String(value);
  if (depth >= MAX_DEPTH) throw TOO_DEEP;
  if (Array.isArray(value)) return `[${Array.from(value, (item) => canonical(item, depth + 1))}]`;
  const keys = Object.keys(value).filter((key) => value[key] !== undefined).sort();
  return `{${keys.map((key) => JSON.stringify(key) + canonical(value[key], depth + 1))}}`;
}
