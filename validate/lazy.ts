import { needFunction } from "../containers/_misuse.ts";
import { nodeOf, plain, toSchema } from "./_engine/boundary.ts";
import { reportTooDeep } from "./_engine/faults.ts";
import type { Context, Link, Node, Run, Visit } from "./_engine/node.ts";
import { adopt, fork, roomIn } from "./_engine/trials.ts";
import type { Infer, InferInput, Like, Schema } from "./types.ts";

/**
 * The record of running a node on an input, which is made once however many branches of a union
 * lead to it. All recursion passes through `lazy`, so this is what keeps an untagged union linear.
 */
function visitOf(node: Node, input: unknown, context: Context, depth: number): Visit {
  const memo = context.memo!;
  const visits = (memo.visits ??= new Map<unknown, Visit[]>()).get(input) ?? [];
  memo.visits.set(input, visits);
  const room = roomIn(context);
  for (const one of visits) {
    // A run that was cut short does not answer for one that wants more faults.
    const isEnough = one.room >= room || !one.trial.faults.length;
    if (one.isDone && one.node === node && one.depth === depth && isEnough) return one;
  }
  const trial = fork(context, room, memo);
  visits.push({ node, depth, room, trial, isDone: false, value: undefined });
  return visits[visits.length - 1];
}

/** Whether an error is the engine's for a full stack, as V8, JavaScriptCore or Firefox words it. */
export function isStackOverflow(error: unknown): boolean {
  const message = (error as Error | undefined)?.message;
  return typeof message === "string" &&
    (message.startsWith("Maximum call stack") || message === "too much recursion");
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
  let target: Node | undefined;
  const via = () => target ??= nodeOf("lazy", "the getter's result", get());
  const link: Link = (runOf) => {
    let run: Run | undefined;
    return (input, context, depth, dry) => {
      run ??= runOf(via());
      const start = context.faults.length;
      try {
        if (!context.memo || typeof input !== "object") return run(input, context, depth, dry);
        const visit = visitOf(target!, input, context, depth);
        if (!visit.isDone) visit.value = run(input, visit.trial, depth);
        visit.isDone = true;
        adopt(context, visit.trial);
        return visit.value;
      } catch (error) {
        // A raised `maxDepth`, or very many wrappers a level, can use up the stack first.
        if (!isStackOverflow(error)) throw error;
        context.faults.length = start;
        return reportTooDeep(context, input, depth);
      }
    };
  };
  return toSchema({ kind: "lazy", via, link, run: link(plain) });
}
