import { misuse } from "../containers/_misuse.ts";
import { nodeOf, toWrapper } from "./_engine/boundary.ts";
import { withOptions } from "./_engine/messages.ts";
import type { TextOrBytes } from "./_source/encodings.ts";
import { jsonNode } from "./_source/json_node.ts";
import type { Infer, Message, Schema, Wrapped } from "./types.ts";

/** Settings for {@linkcode json}. */
export interface JsonOptions {
  /** Whether comments and trailing commas are allowed, as in many settings files. */
  comments?: boolean | undefined;
  /** Of a key that is written twice the `last` counts, by default. `refuse` gives an issue at the second. */
  duplicateKeys?: "last" | "refuse" | undefined;
}

/**
 * JSON text whose value fits `schema`. It may come as bytes: UTF-8, or UTF-16 with a byte-order mark.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const Ports = v.json(v.array(v.number()));
 * assertEquals(v.parse(Ports, "[80, 443]"), [80, 443]);
 * assertEquals(Ports("[80,").issues?.[0].code, "json");
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function json<S extends Schema>(
  schema: S,
  options?: JsonOptions | Message,
  message?: Message,
): Wrapped<S, Infer<S>, TextOrBytes, "text", Schema<Infer<S>, TextOrBytes>> {
  const inner = nodeOf("json", "schema", schema);
  const [{ comments, duplicateKeys = "last" }, words] = withOptions("json", options, message);
  if (duplicateKeys !== "last" && duplicateKeys !== "refuse") {
    misuse("json", "duplicateKeys", '"last" or "refuse"', duplicateKeys, RangeError);
  }
  const refusesRepeats = duplicateKeys === "refuse";
  return toWrapper(
    jsonNode(inner, { allowsComments: comments, refusesRepeats, message: words }),
    schema,
  );
}
