// The node of a schema that is looked up on first use. All recursion passes through one.
import { reportTooDeep } from "../_engine/faults.ts";
import type { Link, Node, NodeOf } from "../_engine/node.ts";
import { isOutOfStack } from "../_engine/stack.ts";
import type { Runner } from "../_engine/state.ts";

/** How many getters of `lazy` had to run, each inside the result of the last, to get here. */
let generation = 0;

/** The node of a schema that `get` gives on first use. */
export function lazyNode(get: () => Node): NodeOf<"lazy"> {
  const own = generation + 1;
  const isRebuilt = own > 3;
  let found: Node | undefined;
  function target(): Node {
    const outer = generation;
    generation = own;
    try {
      return found ??= get();
    } finally {
      generation = outer;
    }
  }
  const link: Link = (runOf) => {
    let run: Runner | undefined;
    return (input, context, depth, isUnread) => {
      run ??= runOf(target());
      const { memo, faults } = context;
      const start = faults.length;
      try {
        if (!memo || typeof input !== "object" || !input) {
          return run(input, context, depth, isUnread);
        }
        const visit = memo.visitOf(found!, input, context, depth, isRebuilt);
        if (!visit.isDone) visit.value = run(input, visit.trial, depth);
        return memo.handOver(visit, input, context);
      } catch (error) {
        // A raised `maxDepth`, or very many wrappers a level, can use up the stack first.
        if (!isOutOfStack(error)) throw error;
        faults.length = start;
        return reportTooDeep(context, input, depth);
      }
    };
  };
  return { kind: "lazy", target, isRebuilt, absence: target, link };
}
