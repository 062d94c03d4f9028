import { needFunction } from "../containers/_misuse.ts";
import { nodeOf, toSchema } from "./_engine/boundary.ts";
import type { Runner } from "./_engine/state.ts";
import { lazyNode } from "./_nodes/lazy.ts";
import { sizeChecksOf } from "./_nodes/size_first.ts";
import type { Infer, InferInput, Like, Schema } from "./types.ts";

/**
 * A schema that is looked up on first use, which lets it refer to itself.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assert } from "@std/assert";
 *
 * type Folder = { children: Folder[] };
 * const Folder: v.Schema<Folder> = v.object({ children: v.array(v.lazy(() => Folder)) });
 * assert(v.is(Folder, { children: [{ children: [] }] }));
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function lazy<S extends Schema>(get: () => S): Like<S, Infer<S>, InferInput<S>> {
  needFunction("lazy", "the getter", get);
  const node = lazyNode(() => nodeOf("lazy", "the getter's result", get()));
  node.sizeFirst = (run, stages) => {
    if (!sizeChecksOf(stages).length) return run;
    let sized: Runner | undefined;
    return (input, context, depth, isUnread) =>
      (sized ??= node.target().sizeFirst?.(run, stages) ?? run)(input, context, depth, isUnread);
  };
  return toSchema(node);
}
