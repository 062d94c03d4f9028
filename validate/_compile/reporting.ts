// What generated code calls when it meets a fault. Whatever is done here need not be generated for
// each field, and the length of its source is most of what a compiled schema's first use costs.
import { MAX_ISSUES, missing, newContext, reportAt, trailOf } from "../_engine/faults.ts";
import { expectedOf, kindOf, messageOf, reword, toIssue, tooMany } from "../_engine/issues.ts";
import type { Context, Path, Rule } from "../_engine/state.ts";
import type { Issue, Options } from "../types.ts";

/** A rule with all that an issue needs worked out, and its message for the last kind of value. */
interface Template extends Pick<Rule, "came" | "attach" | "message"> {
  code: string;
  expected: string;
  received: string;
  text: string;
  /** The template for when the key is absent. */
  missing: Template | undefined;
}

function toTemplate(rule: Rule): Template {
  const { code = "type", came, attach, message } = rule;
  return {
    code,
    expected: expectedOf(rule),
    came,
    attach,
    message,
    received: "",
    text: "",
    missing: undefined,
  };
}

/** Whether `input` is `undefined` because `owner` lacks the last key of the path. */
function isAbsent(input: unknown, path: Path, owner?: object): boolean {
  return input === undefined && !!owner && !(path[path.length - 1] in owner);
}

/** Puts `path` in front of the paths of the faults from `start` on. True if the run must stop. */
export function locateAll({ faults, max }: Context, start: number, path: Path): boolean {
  for (let i = start; i < faults.length; i++) faults[i].trail = trailOf(path, faults[i].trail);
  return faults.length > max;
}

/** Records a fault with its whole path. True if the run must stop. */
export function addFault(
  context: Context,
  rule: Rule,
  input: unknown,
  path: Path,
  owner?: object,
): boolean {
  return reportAt(context, isAbsent(input, path, owner) ? missing(rule) : rule, input, path);
}

/** Adds the issue that `toIssue` would give to a list, or starts a list with it. */
export function addIssue(
  issues: Issue[] | undefined,
  rule: Rule & { template?: Template },
  input: unknown,
  path: Path,
  owner?: object,
): Issue[] {
  let template = rule.template ??= toTemplate(rule);
  if (isAbsent(input, path, owner)) template = template.missing ??= toTemplate(missing(rule));
  const { code, expected, attach, message } = template;
  const received = kindOf(input, expected);
  if (received !== template.received) {
    template.received = received;
    template.text = messageOf(expected, received, template.came);
  }
  const issue: Issue = { code, path, message: template.text, expected, received };
  if (attach) attach(issue);
  if (message !== undefined) reword(issue, message);
  if (!issues) return [issue];
  issues.push(issue);
  return issues;
}

/** A context for a node that has no code of its own, with the room that `issues` leave. */
export function lend(
  issues: Issue[] | undefined,
  max: number,
  context: Context = newContext(),
): Context {
  context.max = max - (issues?.length ?? 0);
  return context;
}

/** Moves the faults of such a context to the issues. */
export function takeFaults(
  issues: Issue[] = [],
  context: Context,
  path: Path,
  max: number,
): Issue[] {
  locateAll(context, 0, path);
  for (const fault of context.faults.splice(0)) {
    if (issues.length <= max) issues.push(toIssue(fault));
  }
  return issues;
}

/** How many issues a run may have before it stops, or -1 if it has options that need a context. */
export function maxOf({ abortEarly, maxIssues = MAX_ISSUES, maxDepth, message }: Options): number {
  if (maxDepth !== undefined || message || !(maxIssues >= 1)) return -1;
  return abortEarly ? 0 : maxIssues;
}

/** What an `Answer` gives for issues. */
export function failWith(
  issues: Issue[],
  max: number,
  raise?: (issues: Issue[]) => never,
): unknown {
  if (max && issues.length > max) issues[issues.length - 1] = toIssue(tooMany(max));
  return raise ? raise(issues) : { ok: false, issues };
}
