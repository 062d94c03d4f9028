import { MAX_DEPTH } from "../containers/_limits.ts";

/** Values that share their parts can unfold without end, so this many parts are written at most. */
const MOST_PARTS = 10_000;

/**
 * Any value as one line of JSON, with a space after each comma and colon. What JSON lacks is written
 * as a string, and a cycle or a huge value is cut short.
 */
export function serialize(root: unknown): string {
  const within = new Set<unknown>();
  let parts = 0;
  function write(given: unknown): string {
    parts++;
    const { toJSON } = Object(given);
    const value = typeof toJSON === "function" ? tryToJson(given, toJSON) : given;
    if (typeof value === "function") return '"[Function]"';
    if (typeof value !== "object" || !value) {
      const isJson = value === null || typeof value === "boolean" || Number.isFinite(value);
      return JSON.stringify(isJson ? value : String(value));
    }
    if (within.has(value)) return '"[Circular]"';
    if (within.size >= MAX_DEPTH) return '"…"';
    within.add(value);
    const isArray = Array.isArray(value);
    const items = [];
    for (const key of isArray ? value.keys() : Object.keys(value)) {
      if (parts > MOST_PARTS) {
        items.push("…");
        break;
      }
      const item = write((value as Record<string, unknown>)[key]);
      items.push(isArray ? item : `${JSON.stringify(key)}: ${item}`);
    }
    within.delete(value);
    return isArray ? `[${items.join(", ")}]` : `{${items.join(", ")}}`;
  }
  return write(root);
}

/** An object that only pretends to be a Date has a `toJSON` that throws. */
function tryToJson(value: unknown, toJSON: () => unknown): unknown {
  try {
    return toJSON.call(value);
  } catch {
    return value;
  }
}
