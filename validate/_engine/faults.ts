// Starting a run, and recording what goes wrong in it.
import { MAX_DEPTH } from "../../containers/_limits.ts";
import { misuse } from "../../containers/_misuse.ts";
import type { Dict } from "../../containers/_own.ts";
import type { Options } from "../types.ts";
import type { Head } from "./node.ts";
import type { AsyncRun, Context, Fault, Path, Rule, Trail } from "./state.ts";

export const MAX_ISSUES = 1000;

/** The state for a new run. */
export function newContext(max = MAX_ISSUES, maxDepth = MAX_DEPTH, async?: AsyncRun): Context {
  return { faults: [], max, maxDepth, async };
}

/** A limit that the caller may have set. */
export function limitOf(
  caller: string,
  name: string,
  limit: number | undefined,
): number | undefined {
  return (limit ?? 1) >= 1 ? limit : misuse(caller, name, "at least 1", limit, RangeError);
}

/** The state for a new run with the caller's options. */
export function contextFor(caller: string, options?: Options, async?: AsyncRun): Context {
  const maxIssues = limitOf(caller, "maxIssues", options?.maxIssues);
  return newContext(
    options?.abortEarly ? 0 : maxIssues,
    limitOf(caller, "maxDepth", options?.maxDepth),
    async,
  );
}

/** Records a fault. It returns `undefined`, which is the output of a run that failed. */
export function report(context: Context, rule: Rule, input: unknown): undefined {
  context.faults.push({ rule, input, trail: undefined });
}

/** A path as a trail, which goes on with `next`. */
export function trailOf(path: readonly Path[number][], next?: Trail): Trail | undefined {
  for (let i = path.length - 1; i >= 0; i--) next = { key: path[i], next };
  return next;
}

/** Records a fault of the value at `path` below the present one. True if the run must stop. */
export function reportAt(context: Context, rule: Rule, input: unknown, path: Path): boolean {
  return context.faults.push({ rule, input, trail: trailOf(path) }) > context.max;
}

/** {@linkcode reportAt} for a path that the user gave, into the value `input`. */
export function reportBelow(
  context: Context,
  rule: Rule,
  input: unknown,
  keys: readonly PropertyKey[],
): boolean {
  const found = keys.reduce((value, key) => (value as Dict | null)?.[key], input);
  return reportAt(
    context,
    rule,
    found,
    keys.map((key) => typeof key === "number" ? key : String(key)),
  );
}

/** The path of a fault, from the structure that it has reached. */
export function pathOf({ trail }: Fault): Path {
  const path = [];
  for (; trail; trail = trail.next) path.push(trail.key);
  return path;
}

/** Puts `key` in front of the paths of the faults from `start` on. True if the run must stop. */
export function locate({ faults, max }: Context, start: number, key: string | number): boolean {
  for (let i = start; i < faults.length; i++) faults[i].trail = { key, next: faults[i].trail };
  return faults.length > max;
}

/** Ends the run. No union or fallback recovers from this, so a cycle is walked once. */
export function reportTooDeep(context: Context, input: unknown, maxDepth: number): undefined {
  context.max = -Infinity;
  report(context, {
    code: "too_deep",
    expected: `at most ${maxDepth} levels`,
    came: () => "a deeper or cyclic value",
  }, input);
}

/** What decides the meaning of an absent key. */
export function headOf(node: Head): Head {
  return node.head ? headOf(node.head()) : node;
}

/** The rule that an absent key breaks. */
export function missing({ expected, message }: Rule): Rule {
  return { code: "missing", expected, message, came: () => "nothing" };
}
