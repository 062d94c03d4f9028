import { isThenable } from "../containers/_kinds.ts";
import { misuse, needArray, needFunction } from "../containers/_misuse.ts";

/** A function of one value, as the implementations see it. */
export type Fn = (value: unknown) => unknown;

/** Refuses anything but an array of functions. */
export function needFunctions(caller: string, argument: string, fns: readonly unknown[]): void {
  needArray(caller, argument, fns);
  for (let i = 0; i < fns.length; i++) {
    if (typeof fns[i] !== "function") misuse(caller, `${argument}[${i}]`, "a function", fns[i]);
  }
}

/** Refuses a callback for each item that is no function. */
export function needEach(caller: string, fn: unknown): void {
  needFunction(caller, "the callback", fn);
}

/** Refuses the arguments of a function that calls back for the items of an array. */
export function needCallback(caller: string, fn: unknown, items: unknown): void {
  needEach(caller, fn);
  needArray(caller, "items", items);
}

/** Refuses a count that is not a whole number of at least `least`, or `Infinity`. */
export function needAmount(caller: string, count: number, least = 0): void {
  if ((Number.isInteger(count) || count === Infinity) && count >= least) return;
  const expected = least === -Infinity ? "an integer" : `an integer of at least ${least}`;
  misuse(caller, "count", expected, count, RangeError);
}

/** Whether a predicate's answer is a yes. A promise is refused, since it would always be one. */
export function isYes(caller: string, answer: unknown): boolean {
  if (typeof answer === "boolean") return answer;
  return isThenable(answer) ? refusePromise(caller, "the predicate", answer) : !!answer;
}

/** Throws for a callback that gave a promise, which is then no unhandled rejection. */
export function refusePromise(
  caller: string,
  argument: string,
  given: PromiseLike<unknown>,
): never {
  Promise.resolve(given).catch(() => {});
  throw new TypeError(`Cannot call ${caller}: ${argument} must answer at once, received a promise`);
}

/** Refuses an argument that `for...of` cannot go through. */
export function needIterable(caller: string, argument: string, value: Iterable<unknown>): void {
  if (typeof value?.[Symbol.iterator] !== "function") {
    misuse(caller, argument, "an iterable", value);
  }
}

/** Refuses a size or a step that would make no progress. */
export function needStride(caller: string, argument: string, value: number): void {
  if (!(Number.isInteger(value) && value >= 1)) {
    misuse(caller, argument, "an integer of at least 1", value, RangeError);
  }
}
