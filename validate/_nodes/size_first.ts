// Keeps the user's functions from the items of a list whose size is refused anyway.
//
// Such a list runs under a signal that is aborted already. If no function of the user's is met, its
// items report as usual. At the first that is, the run of the list ends, and the size is the one issue.
import { MAX_ISSUES, report } from "../_engine/faults.ts";
import { roomIn } from "../_engine/forks.ts";
import { isSizeCheck } from "../_engine/graph.ts";
import type { Node, NodeOf } from "../_engine/node.ts";
import type { Runner } from "../_engine/state.ts";

const REFUSED = {
  throwIfAborted() {
    throw REFUSED;
  },
} as unknown as AbortSignal;

/**
 * Makes the `sizeFirst` of a node. `isCertain` tells whether an input that fails a check of its size
 * is sure to give an output that fails it too.
 */
export function sizeFirstIf(
  isCertain: (input: unknown, check: NodeOf<"check">) => boolean,
): NonNullable<Node["sizeFirst"]> {
  return (run, stages) => {
    const checks = sizeChecksOf(stages);
    if (!checks.length) return run;
    const refusing = (input: unknown) =>
      checks.filter((check) => isCertain(input, check) && !check.accepts(input as never));
    const runRefused: Runner = (input, context, depth) => {
      const { settings, memo, limit, faults: { length } } = context;
      // Which issue comes first must not depend on how many are wanted.
      context.limit = Math.max(limit, length + MAX_ISSUES);
      let output;
      context.settings = { ...settings, options: { signal: REFUSED } };
      try {
        output = run(input, context, depth);
      } catch (error) {
        if (error !== REFUSED) throw error;
        context.faults.length = length;
        for (const check of refusing(input)) report(context, check, input);
      } finally {
        Object.assign(context, { settings, memo, limit });
      }
      while (roomIn(context) < -1) context.faults.pop();
      return output;
    };
    return (input, context, depth, isUnread) => {
      for (let i = 0; i < checks.length; i++) {
        const check = checks[i]!;
        if (isCertain(input, check) && !check.accepts(input as never)) {
          return runRefused(input, context, depth);
        }
      }
      return run(input, context, depth, isUnread);
    };
  };
}

/** The checks of a size that a pipe makes before anything changes the value. */
export function sizeChecksOf([_first, ...steps]: readonly Node[]): NodeOf<"check">[] {
  const end = steps.findIndex((step) => !step.keepsValue);
  return steps.slice(0, end < 0 ? undefined : end).filter(isSizeCheck);
}
