// Turning the faults that are left at the end of a run into issues.
import { typeOf } from "../../containers/_misuse.ts";
import { tagOf } from "../../containers/_own.ts";
import type { Issue, Message, Options, Result } from "../types.ts";
import { MAX_ISSUES, pathOf } from "./faults.ts";
import type { Context, Fault, Rule } from "./state.ts";

/** What a rule wanted, in words. */
export function expectedOf({ expected = "a value" }: Rule): string {
  return typeof expected === "string" ? expected : expected();
}

/** The kind of a value, as a message names it. An object that is not the `expected` one has a name. */
export function kindOf(value: unknown, expected: string): string {
  const kind = typeOf(value);
  if (kind === "number") return Number.isFinite(value) ? kind : `${value}`;
  return kind === "object" && expected === kind ? tagOf(value) : kind;
}

/** The default message. */
export function messageOf(expected: string, received: string, came: Rule["came"]): string {
  return `Expected ${expected}, received ${came?.(received) ?? received}`;
}

/** Gives an issue the message that the user has for it, if there is one. */
export function reword(issue: Issue, message: Message | undefined): Issue {
  issue.message = (typeof message === "function" ? message(issue) : message) ?? issue.message;
  return issue;
}

/** Words a fault. */
export function toIssue(fault: Fault, translate?: Options["message"]): Issue {
  const { code = "type", came, attach, message = translate } = fault.rule;
  const expected = expectedOf(fault.rule);
  const received = kindOf(fault.input, expected);
  const issue = {
    code,
    path: pathOf(fault),
    message: messageOf(expected, received, came),
    expected,
    received,
  };
  attach?.(issue);
  return reword(issue, message);
}

/** The fault that stands for all that came after the first `maxIssues`. */
export function tooMany(maxIssues: number): Fault {
  const rule = {
    code: "too_many_issues",
    expected: `at most ${maxIssues} issues`,
    came: () => "more",
  };
  return { rule, input: undefined, trail: undefined };
}

/** The result of a run that has ended. */
export function toResult<T>(value: unknown, { faults }: Context, options?: Options): Result<T> {
  if (!faults.length) return { ok: true, value: value as T };
  const maxIssues = options?.maxIssues ?? MAX_ISSUES;
  if (options?.abortEarly) faults = [faults[0]];
  if (faults.length > maxIssues) faults.splice(maxIssues, Infinity, tooMany(maxIssues));
  return { ok: false, issues: faults.map((fault) => toIssue(fault, options?.message)) };
}
