import { needFunction } from "../containers/_misuse.ts";
import { toStep } from "./_engine/boundary.ts";
import { report } from "./_engine/faults.ts";
import { inTurn } from "./_engine/pending.ts";
import type { Context, Run } from "./_engine/state.ts";
import { checkRule } from "./steps.ts";
import type { Check, Message, Transform } from "./types.ts";

/**
 * {@linkcode check} with a predicate that may answer later. It runs only on a value with no issue
 * so far, and at the same time as the async steps of other fields.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const isFree = (name: string) => Promise.resolve(name !== "root");
 * const Name = v.pipe(v.string(), v.checkAsync(isFree, "That name is taken"));
 * assertEquals((await v.safeParseAsync(Name, "root")).issues?.[0].message, "That name is taken");
 * ```
 */
export function checkAsync<T>(
  accepts: (value: T) => boolean | PromiseLike<boolean>,
  message?: Message,
): Check<T> {
  needFunction("checkAsync", "the predicate", accepts);
  const rule = checkRule(message);
  return asyncStep("checkAsync", true, async (value, later) => {
    if (!await accepts(value as T)) report(later, rule, value);
    return [value];
  });
}

/** A step that does `work` in its turn. One that `keeps` its value runs only if that has no issue. */
export function asyncStep<S>(
  name: string,
  keeps: boolean,
  work: (value: unknown, later: Context) => Promise<[value: unknown]>,
): S {
  const run: Run = (value, context) => {
    context.memo?.expose?.(value);
    return inTurn(context, name, (later) => work(value, later));
  };
  return toStep({
    kind: "async",
    name,
    waits: true,
    ...keeps && { keeps, when: () => false },
    run,
  });
}

/** {@linkcode transform} with a function that may answer later. */
export function transformAsync<In, Out>(apply: (value: In) => Out): Transform<In, Awaited<Out>> {
  needFunction("transformAsync", "the function", apply);
  return asyncStep("transformAsync", false, async (value) => [await apply(value as In)]);
}
