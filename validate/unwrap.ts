import { nodeOf } from "./_engine/boundary.ts";
import { innerOf, onlyChecks, seenThrough } from "./_engine/graph.ts";
import { publicSchemaOf } from "./_nodes/faces.ts";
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
// @__NO_SIDE_EFFECTS__
export function unwrap<Inner>(schema: Holding<Inner>): Inner {
  const node = seenThrough(nodeOf("unwrap", "schema", schema), onlyChecks);
  const inner = node.kind === "array" || node.kind === "set" ? node.item : innerOf(node);
  if (inner) return publicSchemaOf(inner);
  throw new TypeError(
    `Cannot call unwrap: schema must be a wrapper, an array or a set, received a ${node.kind} schema`,
  );
}
