import { nodeOf, schemaOf } from "./_engine/boundary.ts";
import { seenThrough } from "./_engine/graph.ts";
import type { Holding } from "./types.ts";

/**
 * The schema that a wrapper such as `optional` or `withDefault` holds, or that of the items of an
 * array or set.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const Rigs = v.optional(v.array(v.oneOf(["sloop", "ketch"])));
 * assertEquals(v.unwrap(v.unwrap(Rigs)).options, ["sloop", "ketch"]);
 * ```
 */
export function unwrap<Inner>(schema: Holding<Inner>): Inner {
  let node = seenThrough(nodeOf("unwrap", "schema", schema));
  while (node.kind === "pipe" && node.steps.every((step) => step.keeps)) {
    node = seenThrough(node.first);
  }
  if (node.kind === "array" || node.kind === "set") return schemaOf(node.item);
  if ("inner" in node) return schemaOf(node.inner);
  throw new TypeError(
    `Cannot call unwrap: schema must be a wrapper, an array or a set, received a ${node.kind} schema`,
  );
}
