import { needFunction } from "../containers/_misuse.ts";
import type { MarkedFunction } from "./_engine/user_calls.ts";
import type { Run } from "./types.ts";

/**
 * Gives a type predicate a second argument: the `context` and the `signal` of the run that calls it.
 * It still narrows.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * type Rig = "sloop" | "ketch";
 * const isSold = v.withRun((name: string, { context }: v.Run<Rig[]>): name is Rig =>
 *   context.some((rig) => rig === name)
 * );
 * const rig: Rig = v.parse(v.pipe(v.string(), v.check(isSold)), "sloop", { context: ["sloop"] });
 * assertEquals(rig, "sloop");
 * ```
 */
export function withRun<Value, Narrow extends Value, Context = unknown>(
  fn: (value: Value, run: Run<Context>) => value is Narrow,
): (value: Value) => value is Narrow;
/**
 * Goes around the function of any step or message, and gives it a second argument: the `context` and the `signal`
 * of the run that calls it. Runs that overlap, or nest, never see each other's.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assert } from "@std/assert";
 *
 * const Name = v.pipe(
 *   v.string(),
 *   v.check(v.withRun((name, { context }: v.Run<{ taken: string[] }>) => !context.taken.includes(name))),
 * );
 * assert(!v.safeParse(Name, "Tern", { context: { taken: ["Tern"] } }).ok);
 * ```
 */
export function withRun<Value, Out, Context = unknown>(
  fn: (value: Value, run: Run<Context>) => Out,
): (value: Value) => Out;
// @__NO_SIDE_EFFECTS__
export function withRun(fn: (value: unknown, run: Run) => unknown): (value: unknown) => unknown {
  needFunction("withRun", "the function", fn);
  const outsideAnyRun = (value: unknown) => fn(value, { context: undefined, signal: undefined });
  return Object.assign(outsideAnyRun, { "~withRun": fn } satisfies MarkedFunction);
}
