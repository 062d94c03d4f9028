// Builders for the nodes that have no children.
import { type Dict, isRecord, tagOf } from "../../containers/_own.ts";
import { isPlainObject } from "../../containers/is_plain_object.ts";
import { report } from "./faults.ts";
import type { Node, NodeOf } from "./node.ts";

/** A node that reports itself unless `accepts` passes the value. */
export function leaf(node: Node, accepts: (value: never) => unknown): Node {
  node.run = (input, context) => accepts(input as never) ? input : report(context, node, input);
  return node;
}

/** Whether a node of this kind is a string, number or boolean that takes the value as it is. */
export function isOfKind(value: unknown, kind: string | undefined): boolean {
  if (typeof value === "string") return kind === "string";
  if (typeof value === "boolean") return kind === "boolean";
  return kind === "number" && Number.isFinite(value);
}

/** The time of a real Date of any realm; `undefined` for anything else, a fake included. */
export function timeOf(value: unknown): number | undefined {
  if (typeof value !== "object" || value === null || !("getTime" in value)) return undefined;
  try {
    return Date.prototype.getTime.call(value);
  } catch {
    return undefined;
  }
}

/** Whether a value keeps its data in its keys, which a Map, a Date or a promise does not. */
export function isDictionary(value: unknown): value is Dict {
  return isPlainObject(value) || (isRecord(value) && tagOf(value) === "Object");
}

/** Whether an object is a built-in, such as a promise or a Map, that has none of a node's keys. */
export function isKeyless(input: object, { fields, isLax }: NodeOf<"object">): boolean {
  return !isLax && tagOf(input) !== "Object" &&
    fields.every(({ key, isInherited }) => isInherited || !(key in input));
}

/** A day in milliseconds. */
export const DAY = 86_400_000;
