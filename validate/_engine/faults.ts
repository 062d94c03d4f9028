// Starting a run, and recording what goes wrong in it.
import { MAX_DEPTH } from "../../containers/_limits.ts";
import { misuse } from "../../containers/_misuse.ts";
import type { Dict } from "../../containers/_own.ts";
import type { Options } from "../types.ts";
import { needMessage } from "./messages.ts";
import type { Absence } from "./node.ts";
import type { Context, Fault, Path, Rule, Settings, Trail } from "./state.ts";

export const MAX_ISSUES = 1000;

const DEFAULTS: Settings = { maxDepth: MAX_DEPTH };

/** The state for a new run, or for a branch of one. */
export function newContext(limit = MAX_ISSUES, settings = DEFAULTS): Context {
  return { faults: [], limit, settings };
}

/** Whether a branch has all the faults that it can take. */
export function mustStop({ faults, limit, waiting = 0, isHalted = false }: Context): boolean {
  return isHalted || faults.length - waiting > limit;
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
export function contextFor(caller: string, options?: Options, isAsync?: boolean): Context {
  needMessage(caller, options?.message);
  const maxIssues = limitOf(caller, "maxIssues", options?.maxIssues);
  const maxDepth = limitOf(caller, "maxDepth", options?.maxDepth) ?? MAX_DEPTH;
  // An async run outlives its call, and the caller may use the same options for another.
  const settings = { maxDepth, options: isAsync ? { ...options } : options, isAsync };
  return newContext(options?.abortEarly ? 0 : maxIssues, settings);
}

/** Records a fault. It returns `undefined`, which is the output of a run that failed. */
export function report(context: Context, rule: Rule, input: unknown): undefined {
  context.faults.push({ rule, input, trail: undefined });
}

/** A path as a trail, which goes on with `next`. */
export function trailOf(path: readonly Path[number][], next?: Trail): Trail | undefined {
  for (let i = path.length - 1; i >= 0; i--) next = { key: path[i]!, next };
  return next;
}

/** Records a fault of the value at `path` below the present one. True if the run must stop. */
export function reportAt(context: Context, rule: Rule, input: unknown, path: Path): boolean {
  context.faults.push({ rule, input, trail: trailOf(path) });
  return mustStop(context);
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
export function locate(context: Context, start: number, key: string | number): boolean {
  const { faults } = context;
  for (let i = start; i < faults.length; i++) faults[i]!.trail = { key, next: faults[i]!.trail };
  return mustStop(context);
}

/** Ends the run. No union or fallback recovers from this, so a cycle is walked once. */
export function reportTooDeep(context: Context, input: unknown, maxDepth: number): undefined {
  context.isHalted = true;
  report(context, {
    code: "too_deep",
    expected: `at most ${maxDepth} levels`,
    came: () => "a deeper or cyclic value",
  }, input);
}

/** What decides the meaning of an absent key. */
export function absenceOf(node: Absence): Absence {
  return node.absence ? absenceOf(node.absence()) : node;
}

/** The rule that an absent key breaks. */
export function missing({ expected, message }: Rule): Rule {
  return { code: "missing", expected, message, came: () => "nothing" };
}

/** Keeps, from `start` on, only the first of the faults to which `keyOf` gives one key. */
export function dropRepeats(
  { faults }: Context,
  start: number,
  keyOf: (fault: Fault) => string | undefined,
): void {
  if (faults.length - start < 2) return;
  const seen = new Set<string>();
  for (const fault of faults.splice(start)) {
    const key = keyOf(fault);
    if (key !== undefined && seen.has(key)) continue;
    if (key !== undefined) seen.add(key);
    faults.push(fault);
  }
}
