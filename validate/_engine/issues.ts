// Turning the faults that are left at the end of a run into issues.
import { typeOf } from "../../containers/_misuse.ts";
import { tagOf } from "../../containers/_own.ts";
import type { Issue, Options, Result } from "../types.ts";
import { MAX_ISSUES, pathOf } from "./faults.ts";
import { wordsFor } from "./messages.ts";
import type { Context, Fault, Rule } from "./state.ts";

/** What a rule wanted, in words. */
export function expectedOf({ expected = "a value" }: Rule): string {
  return typeof expected === "function" ? expected() : expected;
}

/** The kind of a value, as a message names it. A built-in, such as a Date, has its own name. */
export function kindOf(value: unknown): string {
  const kind = typeOf(value);
  if (kind === "number" && !Number.isFinite(value)) return `${value}`;
  // Comparing the whole tag is quicker than cutting its name out.
  const isPlain = kind !== "object" || Object.prototype.toString.call(value) === "[object Object]";
  return isPlain ? kind : tagOf(value);
}

/** Words a fault. */
export function toIssue(fault: Fault, options?: Options): Issue {
  const expected = expectedOf(fault.rule);
  const received = kindOf(fault.input);
  const issue = {
    code: fault.rule.code ?? "type",
    path: pathOf(fault),
    message: `Expected ${expected}, received ${fault.rule.came?.(received) ?? received}`,
    expected,
    received,
  };
  fault.rule.attach?.(issue);
  issue.message = wordsFor(issue, fault.rule.message ?? options?.message, options);
  return issue;
}

/** The fault that stands for all that came after the first `maxIssues`. */
export function tooMany(maxIssues: number): Fault {
  return {
    rule: { code: "too_many_issues", expected: `at most ${maxIssues} issues`, came: () => "more" },
  };
}

/** The result of a run that has ended. */
export function toResult<T>(value: unknown, { faults, settings }: Context): Result<T> {
  if (!faults.length) return { ok: true, value: value as T };
  const { options } = settings;
  const maxIssues = options?.maxIssues ?? MAX_ISSUES;
  if (options?.abortEarly) faults.splice(1);
  if (faults.length > maxIssues) faults.splice(maxIssues, Infinity, tooMany(maxIssues));
  return { ok: false, issues: faults.map((fault) => toIssue(fault, options)) };
}
