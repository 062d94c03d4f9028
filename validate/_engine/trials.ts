// Trying alternatives in order, until one fits.
import { adopt, fork, roomIn } from "./forks.ts";
import type { Context, Fault, Memo, Runner } from "./state.ts";
import { Visits } from "./visits.ts";

/** Alternatives to try in order. */
export interface Attempts {
  runs: readonly Runner[];
  /** Whether all the faults of an alternative are wanted, and not just its first. */
  isThorough: (index: number) => boolean;
  /** Gives the output, or reports, once all have failed. */
  giveUp: (failures: Fault[][], input: unknown, context: Context) => unknown;
}

/** The output of the first alternative that passes. An async one is awaited before the next. */
export function firstToPass(
  attempts: Attempts,
  input: unknown,
  context: Context,
  depth: number,
  failures: Fault[][] = [],
  memo: Memo = context.memo ?? new Visits(),
): unknown {
  const { runs, isThorough, giveUp } = attempts;
  for (let i = failures.length; i < runs.length; i++) {
    const trial = fork(context, isThorough(i) ? roomIn(context) : 0, memo);
    trial.isTrial = true;
    const value = runs[i]!(input, trial, depth);
    if (!trial.faults.length) return value;
    if (trial.wait || trial.isHalted) {
      const start = context.faults.length;
      adopt(context, trial);
      return trial.wait?.(
        context,
        start,
        value,
        resumeAfter(attempts, input, depth, failures, memo),
      );
    }
    failures.push(trial.faults);
  }
  return giveUp(failures, input, context);
}

function resumeAfter(
  attempts: Attempts,
  input: unknown,
  depth: number,
  failures: Fault[][],
  memo: Memo,
) {
  return (value: unknown, later: Context) => {
    // An option that was not run has not failed, and the run is over anyway.
    const skipped = later.faults.find((fault) => fault.isSkipped);
    if (skipped) later.faults.splice(0, Infinity, skipped);
    if (!later.faults.length || later.isHalted || skipped) return value;
    return firstToPass(attempts, input, later, depth, [...failures, later.faults.splice(0)], memo);
  };
}
