import { MAX_DEPTH } from "../containers/_limits.ts";
import { deepMergeWith } from "../containers/deep_merge.ts";
import { isPlainObject } from "../containers/is_plain_object.ts";
import type { Opaque } from "../containers/types.ts";
import { nodeOf } from "./_engine/boundary.ts";
import { absenceOf } from "./_engine/faults.ts";
import { layersOf } from "./_engine/graph.ts";
import type { Node } from "./_engine/node.ts";
import { defaultIn } from "./_nodes/faces.ts";
import type { Infer, Schema } from "./types.ts";

/** What {@linkcode defaultsOf} gives for a schema of `T`: any key may be absent. */
export type Defaults<T> = T extends Opaque | readonly unknown[] ? T
  : T extends object ? { -readonly [K in keyof T]?: Defaults<T[K]> }
  : T;

/** The defaults of a node, or `undefined` if it declares none. `within` are the objects around it. */
function defaultsIn(root: Node, within: Set<Node>): unknown {
  const layers = layersOf(root);
  const declared = defaultIn(layers);
  if (declared?.kind === "default") return declared.make();
  const given = declared?.make();
  const core = layers.at(-1)!;
  // A section that may stay absent has no values until it is there.
  const mayBeLeftOut = within.size > 0 && !declared && absenceOf(root).absent === "skip";
  if (mayBeLeftOut || within.has(core) || within.size >= MAX_DEPTH) return given;
  within.add(core);
  let found: unknown;
  if (core.kind === "object") {
    const entries = core.fields.map(({ key, node }) => [key, defaultsIn(node, within)]).filter((
      [, value],
    ) => value !== undefined);
    if (entries.length) found = Object.fromEntries(entries);
  } else if (core.kind === "intersection") {
    const parts = core.parts.map((part) => defaultsIn(part, within)).filter(isPlainObject);
    if (parts.length) found = deepMergeWith({ arrays: "replace" }, {}, ...parts);
  }
  within.delete(core);
  if (found && isPlainObject(given)) return deepMergeWith({ arrays: "replace" }, found, given);
  return given === undefined ? found : given;
}

/**
 * The first values of a form: the defaults that a schema declares, through nested objects. A key with
 * none is absent, and so is an optional section.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const Boat = v.object({ name: v.string(), rig: v.object({ masts: v.withDefault(v.number(), 1) }) });
 * assertEquals(v.defaultsOf(Boat), { rig: { masts: 1 } });
 * ```
 */
export function defaultsOf<S extends Schema>(
  schema: S,
): S extends { shape: unknown } ? Defaults<Infer<S>> : Defaults<Infer<S>> | undefined {
  const node = nodeOf("defaultsOf", "schema", schema);
  const found = defaultsIn(node, new Set());
  const { kind } = layersOf(node).at(-1)!;
  return (found === undefined && (kind === "object" || kind === "intersection")
    ? {}
    : found) as never;
}
