import { MAX_DEPTH } from "../../containers/_limits.ts";
import { misuse, typeOf } from "../../containers/_misuse.ts";
import type { Issue, Options, Result } from "../types.ts";
import type { Context, Fault, Node, Rule } from "./node.ts";

export const MAX_ISSUES = 1000;

/** The state for a new run. */
export function newContext(max = MAX_ISSUES, maxDepth = MAX_DEPTH, canWait?: boolean): Context {
  // Every member is there from the start, so that the engine sees one shape of context.
  return { faults: [], max, maxDepth, canWait, memo: undefined, wait: undefined };
}

/** The state for a new run with the caller's options. */
export function contextFor(caller: string, options?: Options, canWait?: boolean): Context {
  for (const name of ["maxIssues", "maxDepth"] as const) {
    const limit = options?.[name] ?? 1;
    if (!(limit >= 1)) misuse(caller, name, "at least 1", limit, RangeError);
  }
  return newContext(options?.abortEarly ? 0 : options?.maxIssues, options?.maxDepth, canWait);
}

/** Records a fault. It returns `undefined`, which is the output of a run that failed. */
export function report(context: Context, rule: Rule, input: unknown): undefined {
  context.faults.push({ rule, input, path: [] });
}

/** Puts `key` in front of the paths of the faults from `start` on. True if the run must stop. */
export function locate(context: Context, start: number, key: string | number): boolean {
  const { faults } = context;
  while (start < faults.length) faults[start++].path.unshift(key);
  return faults.length > context.max;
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

/** The node that decides what an absent key means. */
export function headOf(node: Node): Node {
  return node.via ? headOf(node.via()) : node;
}

/** The rule that an absent key breaks. */
export function missing({ expected, message }: Rule): Rule {
  return { code: "missing", expected, message, came: () => "nothing" };
}

/** The kind of a value, as a message names it. */
export function kindOf(value: unknown): string {
  return typeof value === "number" && !isFinite(value) ? `${value}` : typeOf(value);
}

/** Words a fault. */
export function toIssue({ rule, input, path }: Fault, translate?: Options["message"]): Issue {
  const { code = "type", expected = "a value", message = translate } = rule;
  const received = kindOf(input);
  const issue = {
    code,
    path,
    message: `Expected ${expected}, received ${rule.came?.(received) ?? received}`,
    expected,
    received,
    ...rule.params,
  };
  issue.message = (typeof message === "function" ? message(issue) : message) ?? issue.message;
  return issue;
}

/** The fault that stands for all that came after the first `maxIssues`. */
export function tooMany(maxIssues: number): Fault {
  const rule = {
    code: "too_many_issues",
    expected: `at most ${maxIssues} issues`,
    came: () => "more",
  };
  return { rule, input: undefined, path: [] };
}

/** The result of a run that has ended. */
export function toResult<T>(value: unknown, { faults }: Context, options?: Options): Result<T> {
  if (!faults.length) return { ok: true, value: value as T };
  const maxIssues = options?.maxIssues ?? MAX_ISSUES;
  if (options?.abortEarly) faults.length = 1;
  if (faults.length > maxIssues) faults.splice(maxIssues, Infinity, tooMany(maxIssues));
  return { ok: false, issues: faults.map((fault) => toIssue(fault, options?.message)) };
}
