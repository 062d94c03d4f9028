// Values that are within the depth limit, and still too deep for the stack.
import { mustStop, pathOf, trailOf } from "../../_engine/faults.ts";
import { roomIn } from "../../_engine/forks.ts";
import { isStackOverflow } from "../../_engine/stack.ts";
import type { Context } from "../../_engine/state.ts";
import { Postponed, type Subschema } from "../read/subschema.ts";
import { clearProbe, explaining, passes, passesTarget, visit } from "./visit.ts";

const LEVELS_AT_ONCE = 50;

/**
 * {@linkcode passes} while verdicts are remembered. If the stack runs out, each part that lies far
 * below is decided first, on an empty stack, and then what is above it is tried again.
 */
export function passesAtAnyDepth(root: Subschema, value: unknown, depth: number): boolean {
  try {
    return passes(root, value, depth);
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    clearProbe(root.shared.probe);
  }
  const waiting = [new Postponed(root, value, depth)];
  for (;;) {
    const next = waiting[waiting.length - 1]!;
    root.shared.horizon = next.depth + LEVELS_AT_ONCE;
    try {
      const verdict = passesTarget(next.target, next.value, next.depth);
      waiting.pop();
      if (!waiting.length) return verdict;
    } catch (error) {
      if (!(error instanceof Postponed)) throw error;
      waiting.push(error);
    } finally {
      root.shared.horizon = Infinity;
    }
  }
}

/** Explains a value that has failed, some levels at a time. */
export function explainAtAnyDepth(part: Postponed, context: Context): void {
  const own = explaining(context, roomIn(context), false, part.depth + LEVELS_AT_ONCE);
  visit(part.target, part.value, own, part.depth);
  const { faults } = context;
  for (const fault of own.faults) {
    if (mustStop(context)) return;
    if (!(fault.input instanceof Postponed)) {
      faults.push(fault);
      continue;
    }
    const [start, path] = [faults.length, pathOf(fault)];
    explainAtAnyDepth(fault.input, context);
    for (const found of faults.slice(start)) found.trail = trailOf(path, found.trail);
  }
}
