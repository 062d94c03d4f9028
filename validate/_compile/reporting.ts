// What generated code calls when it meets a fault. Whatever is done here need not be generated for
// each field, and the length of its source is most of what a compiled schema's first use costs.
import { kindOf, locate, MAX_ISSUES, missing, toIssue, tooMany } from "../_engine/faults.ts";
import type { Context, Fault, Rule } from "../_engine/node.ts";
import type { Issue } from "../types.ts";

type Path = Fault["path"];

/** Whether `input` is `undefined` because `owner` lacks the last key of the path. */
function isAbsent(input: unknown, path: Path, owner?: object): boolean {
  return input === undefined && !!owner && !(path[path.length - 1] in owner);
}

/** Puts `path` in front of the paths of the faults from `start` on. True if the run must stop. */
export function locateAll(context: Context, start: number, path: Path): boolean {
  for (let i = path.length - 1; i >= 0; i--) locate(context, start, path[i]);
  return context.faults.length > context.max;
}

/** Records a fault with its whole path. True if the run must stop. */
export function addFault(
  context: Context,
  rule: Rule,
  input: unknown,
  path: Path,
  owner?: object,
): boolean {
  if (isAbsent(input, path, owner)) rule = missing(rule);
  return context.faults.push({ rule, input, path }) > context.max;
}

/** A rule with all that an issue needs worked out. Every template has the same shape. */
export function toTemplate({ code = "type", expected = "a value", came, params, message }: Rule) {
  return { code, expected, came, params, message, start: `Expected ${expected}, received ` };
}

/** Adds the issue that `toIssue` would give, and gives the number of issues. */
export function addIssue(
  issues: Issue[],
  rule: ReturnType<typeof toTemplate>,
  input: unknown,
  path: Path,
  owner?: object,
): number {
  if (issues.length === MAX_ISSUES) return issues.push(toIssue(tooMany(MAX_ISSUES)));
  if (isAbsent(input, path, owner)) rule = toTemplate(missing(rule));
  const { code, expected, came, params, start } = rule;
  const received = kindOf(input);
  const message = rule.message as string ?? start + (came ? came(received) : received);
  const issue: Issue = { code, path, message, expected, received };
  for (const name in params) issue[name] = params[name];
  return issues.push(issue);
}
