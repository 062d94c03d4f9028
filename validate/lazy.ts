import { needFunction } from "../containers/_misuse.ts";
import { nodeOf, toSchema } from "./_engine/boundary.ts";
import { reportTooDeep } from "./_engine/faults.ts";
import type { Link, Node } from "./_engine/node.ts";
import { isOutOfStack } from "./_engine/stack.ts";
import type { Run } from "./_engine/state.ts";
import { handOver, visitOf } from "./_engine/visits.ts";
import type { Infer, InferInput, Like, Schema } from "./types.ts";

/** How many getters of `lazy` had to run, each inside the result of the last, to get here. */
let generation = 0;

/** The node of a schema that is looked up on first use. */
export function lazyNode(get: () => Node): Node {
  const own = generation + 1;
  const isRebuilt = own > 3;
  let found: Node | undefined;
  function target(): Node {
    if (found) return found;
    const outer = generation;
    generation = own;
    try {
      return found = get();
    } finally {
      generation = outer;
    }
  }
  const link: Link = (runOf) => {
    let run: Run | undefined;
    return (input, context, depth, dry) => {
      run ??= runOf(target());
      const start = context.faults.length;
      try {
        if (!context.memo || typeof input !== "object" || !input) {
          return run(input, context, depth, dry);
        }
        const visit = visitOf(found!, input, context, depth, isRebuilt);
        if (!visit.isDone) visit.value = run(input, visit.trial, depth);
        return handOver(visit, input, context);
      } catch (error) {
        // A raised `maxDepth`, or very many wrappers a level, can use up the stack first.
        if (!isOutOfStack(error)) throw error;
        context.faults.length = start;
        return reportTooDeep(context, input, depth);
      }
    };
  };
  return { kind: "lazy", target, isRebuilt, head: target, link };
}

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
export function lazy<S extends Schema>(get: () => S): Like<S, Infer<S>, InferInput<S>> {
  needFunction("lazy", "the getter", get);
  return toSchema(lazyNode(() => nodeOf("lazy", "the getter's result", get())));
}
