import { misuse } from "../containers/_misuse.ts";
import { coerceNode } from "./_coerce/node.ts";
import { nodeOf, toWrapper } from "./_engine/boundary.ts";
import type { Infer, Schema, Wrapped } from "./types.ts";

/** Settings for {@linkcode coerce}. */
export interface CoerceOptions {
  /** What one value is split at where a list is wanted, such as `","`. */
  separator?: string | undefined;
}

/**
 * Takes text as people type it, guided by `schema`: one string, a record of strings,
 * `URLSearchParams`, `FormData`, `Headers`, a `Map` or a `URL`'s query. Values that are not text pass as they are.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const Search = v.coerce(v.object({ page: v.number(), tags: v.array(v.string()), all: v.boolean() }));
 * const query = new URLSearchParams("page=2&tags=new");
 * assertEquals(v.parse(Search, query), { page: 2, tags: ["new"], all: false });
 * ```
 */
export function coerce<S extends Schema>(
  schema: S,
  options?: CoerceOptions,
): Wrapped<S, Infer<S>, unknown, "text"> {
  const separator = options?.separator;
  if (separator !== undefined && (typeof separator !== "string" || !separator)) {
    misuse("coerce", "separator", "a string that is not empty", separator);
  }
  return toWrapper(coerceNode(nodeOf("coerce", "schema", schema), separator), schema);
}
