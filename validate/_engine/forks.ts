// Running part of a schema on the side, without disturbing the run around it.
import { newContext } from "./faults.ts";
import type { Context, Memo } from "./state.ts";

/** How many more faults a branch may have before it stops. */
export function roomIn({ faults, limit, waiting = 0 }: Context): number {
  return limit - (faults.length - waiting);
}

/** A context of its own for part of a run, which stops after `limit` faults. */
export function fork(context: Context, limit: number, memo: Memo | undefined): Context {
  const trial = newContext(limit, context.settings);
  trial.isTrial = context.isTrial;
  trial.memo = memo;
  return trial;
}

/** Makes the faults of a fork those of `context`. The fork stays as it is, for further use. */
export function adopt(context: Context, trial: Context): void {
  for (const { rule, input, trail, pending, isSkipped } of trial.faults) {
    context.faults.push({ rule, input, trail, pending, isSkipped });
  }
  if (trial.wait) {
    context.wait = trial.wait;
    context.waiting = (context.waiting ?? 0) + trial.waiting!;
  }
  if (trial.isHalted) context.isHalted = true;
}
