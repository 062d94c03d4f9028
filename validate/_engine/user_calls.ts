// The one way in which a run calls a function of the user's.
import { isThenable } from "../../containers/_kinds.ts";
import type { Options, Run } from "../types.ts";
import type { Context } from "./state.ts";

/** A function that `withRun` has marked. A string key lets the ESM and CommonJS builds share it. */
export interface MarkedFunction {
  "~withRun"?: (value: unknown, run: Run) => unknown;
}

/** Calls a user's function. Generated code that needs no context has none to give. */
export type UserCall = (value: unknown, context?: Context, index?: number) => unknown;

/** Throws the reason of the run's signal, once that has one. */
export function stopIfAborted(context: Context | undefined): void {
  context?.settings.options?.signal?.throwIfAborted();
}

/** What must happen before the user's code gets a value, which it may change. */
export function release(value: unknown, context: Context | undefined): void {
  stopIfAborted(context);
  context?.memo?.expose(value);
}

/** What a function inside `withRun` is told. */
export function runOf(options: Options | undefined): Run {
  return { context: options?.context, signal: options?.signal };
}

/** The call of a function. It gets the value, and then the run if it asks for that, or any index. */
export function userCall(given: (value: never, index: never) => unknown): UserCall {
  const takesRun = (given as MarkedFunction)["~withRun"];
  const fn = given as (value: unknown, index?: number) => unknown;
  return (value, context, index) => {
    release(value, context);
    if (!takesRun) return index === undefined ? fn(value) : fn(value, index);
    return takesRun(value, runOf(context?.settings.options));
  };
}

/** Refuses the promise of a callback that had to answer at once: a promise would always pass. */
export function settled<T>(caller: string, answer: T, instead = "checkAsync"): T {
  if (!isThenable(answer)) return answer;
  Promise.resolve(answer).catch(() => {});
  throw new TypeError(
    `Cannot run ${caller}: its function returned a promise; use ${instead} and parseAsync`,
  );
}
