// Conversions that no value can make throw, and a mark for values that are left out.
import { type Dict, isRecord, tagOf } from "../../containers/_own.ts";
import type { Node } from "../_engine/node.ts";
import { transformNode } from "../_nodes/steps.ts";

/** `String(value)`, if it has one: an object without a prototype does not. */
export function textOf(value: unknown): string | undefined {
  try {
    return String(value);
  } catch {
    return undefined;
  }
}

/** Any value as a message quotes it. */
export function printed(value: unknown): string {
  return textOf(value) ?? `[object ${tagOf(value)}]`;
}

/** `Number(value)`, or `NaN` if that throws. */
export function numberOf(value: unknown): number {
  try {
    return Number(value);
  } catch {
    return NaN;
  }
}

/** The output of an item that its array or record is to leave out. */
export const DROPPED: unique symbol = /* @__PURE__ */ Symbol.for("keelson.dropped");

/** A step that takes the dropped items out of an array or record. */
export function withoutDropped(): Node {
  return transformNode((items: unknown[] | Dict) =>
    isRecord(items)
      ? Object.fromEntries(Object.entries(items).filter(([, item]) => item !== DROPPED))
      : items.filter((item) => item !== DROPPED)
  );
}
