// Running a schema on the side, to see whether it fits, without disturbing the run around it.
import { newContext } from "./faults.ts";
import type { Context, Fault, Memo, Run } from "./state.ts";
import { isNotRun } from "./turns.ts";

/** How many more faults a run may have before it stops. */
export function roomIn(context: Context): number {
  return context.max - context.faults.length;
}

/** A context of its own for part of a run, which stops after `max` faults. */
export function fork(context: Context, max: number, memo: Memo | undefined): Context {
  const trial = newContext(max, context.maxDepth, context.async);
  trial.isTrial = context.isTrial;
  trial.memo = memo;
  return trial;
}

/** Makes the faults of a fork those of `context`. The fork stays as it is, for further use. */
export function adopt(context: Context, trial: Context): void {
  for (const { rule, input, trail } of trial.faults) context.faults.push({ rule, input, trail });
  if (trial.wait) {
    // Its one fault is a placeholder, which must not count against the limit.
    context.wait = trial.wait;
    context.max++;
  }
  if (trial.max < 0) context.max = -Infinity;
}

/** Alternatives to try in order. */
export interface Attempts {
  runs: readonly Run[];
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
  memo: Memo = context.memo ?? {},
): unknown {
  const { runs, isThorough, giveUp } = attempts;
  for (let i = failures.length; i < runs.length; i++) {
    const trial = fork(context, isThorough(i) ? roomIn(context) : 0, memo);
    trial.isTrial = true;
    const value = runs[i](input, trial, depth);
    if (!trial.faults.length) return value;
    if (trial.wait || trial.max < 0) {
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
    const notRun = later.faults.find(isNotRun);
    if (notRun) later.faults.splice(0, Infinity, notRun);
    if (!later.faults.length || later.max < 0 || notRun) return value;
    return firstToPass(attempts, input, later, depth, [...failures, later.faults.splice(0)], memo);
  };
}
