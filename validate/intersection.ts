import { needArray } from "../containers/_misuse.ts";
import type { Simplify } from "../containers/types.ts";
import { nodeOf, toSchema } from "./_engine/boundary.ts";
import { needMessage } from "./_engine/messages.ts";
import { intersectionNode } from "./_nodes/intersection.ts";
import type { Message, Schema } from "./types.ts";

/**
 * The type that one side of all the schemas has at once.
 *
 * @internal
 */
export type AllOf<Parts, Side extends "~input" | "~output", Done = unknown> = Parts extends
  readonly [infer First extends Schema, ...infer Rest] ? AllOf<Rest, Side, Done & First[Side]>
  : Done extends string | number | bigint | boolean | readonly unknown[] ? Done
  : Done extends Record<string, unknown> ? Simplify<Done>
  : Done;

/**
 * A value that fits all of several schemas. Their outputs are merged at every depth.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const Boat = v.intersection([v.object({ id: v.number() }), v.object({ name: v.string() })]);
 * assertEquals(v.parse(Boat, { id: 7, name: "Tern", masts: 1 }), { id: 7, name: "Tern" });
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function intersection<const Parts extends readonly Schema[]>(
  schemas: Parts,
  message?: Message,
): Schema<AllOf<Parts, "~output">, AllOf<Parts, "~input">> {
  needMessage("intersection", message);
  needArray("intersection", "parts", schemas);
  const parts = Array.from(schemas, (part, index) => nodeOf("intersection", `part ${index}`, part));
  return toSchema(intersectionNode(parts, message));
}
