// Rules of the user's that word their own issues, and say where they are.
import { misuse, needArray, needFunction } from "../containers/_misuse.ts";
import { setOwn } from "../containers/_own.ts";
import { toStep } from "./_engine/boundary.ts";
import { reportBelow } from "./_engine/faults.ts";
import type { Context, Runner } from "./_engine/state.ts";
import { settled, stopIfAborted, userCall } from "./_engine/user_calls.ts";
import { asyncCheckNode, checkRule } from "./_nodes/steps.ts";
import type { Check, Issue } from "./types.ts";

/** An issue that a rule of yours has found. Any further keys become its parameters. */
export interface Finding {
  /** The problem in a sentence. */
  message: string;
  /** The keys that lead from the checked value to the problem. */
  path?: readonly (string | number)[] | undefined;
  /** Default: `check`. */
  code?: string | undefined;
  /** Parameters, as JSON data. */
  [parameter: string]: unknown;
}

/** A {@linkcode Finding} that leaves its words to the run's `message` option. */
export interface CodedFinding {
  /** What the `message` option knows it by. */
  code: string;
  /** If nothing words it, it reads "This value is not valid". */
  message?: string | undefined;
  /** The keys that lead from the checked value to the problem. */
  path?: readonly (string | number)[] | undefined;
  /** Parameters, as JSON data. */
  [parameter: string]: unknown;
}

/** What the function of {@linkcode refine} gives: nothing, one issue or any number of them. */
export type Findings =
  | void
  | undefined
  | null
  | string
  | Finding
  | CodedFinding
  | Iterable<string | Finding | CodedFinding | undefined | null>;

/** Reports one finding. True if the run must stop. */
function take(caller: string, found: unknown, value: unknown, context: Context): boolean {
  if (found === undefined || found === null) return false;
  if (typeof found === "boolean") {
    throw new TypeError(
      `Cannot run ${caller}: its function must give issues, received a boolean; a predicate goes to ${
        caller.replace("refine", "check")
      }`,
    );
  }
  const finding = (typeof found === "string" ? { message: found } : found) as Finding;
  const { message, path = [], code, ...parameters } = finding;
  if (code !== undefined && (typeof code !== "string" || !code)) {
    misuse(caller, "the code of an issue", "a string that is not empty", code);
  }
  if (typeof message !== "string" && (message !== undefined || !code)) {
    misuse(caller, "the message of an issue", "a string, unless it has a code", message);
  }
  needArray(caller, "the path of an issue", path);
  for (const key of path) {
    if (Object(key) === key || key === null || key === undefined) {
      misuse(caller, "each key of a path", "a string or a number", key);
    }
  }
  const attach = (issue: Issue) => {
    issue.message = "This value is not valid";
    for (const [name, parameter] of Object.entries(parameters)) setOwn(issue, name, parameter);
  };
  return reportBelow(
    context,
    { ...checkRule(message), code: code ?? "check", attach },
    value,
    path,
  );
}

function takeAll(caller: string, findings: unknown, value: unknown, context: Context): void {
  const isList = typeof findings === "object" && findings && Symbol.iterator in findings;
  for (const found of isList ? findings as Iterable<unknown> : [findings]) {
    if (take(caller, found, value, context)) return;
  }
}

/**
 * A check that gives its own issues: a message, an object with a `message` and a `path`, or any
 * number of those. It sees only values of the right type.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const Rising = v.pipe(v.array(v.number()), v.refine(function* (levels) {
 *   for (let i = 1; i < levels.length; i++) {
 *     if (levels[i] < levels[i - 1]) yield { message: "Lower than before", path: [i] };
 *   }
 * }));
 * assertEquals(v.formatIssues(Rising([1, 3, 2]).issues ?? []), "[2]: Lower than before");
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function refine<T>(find: (value: T) => Findings): Check<T> {
  needFunction("refine", "the function", find);
  const call = userCall(find);
  const run: Runner = (value, context) => {
    const findings = call(value, context);
    const isLater = Symbol.asyncIterator in Object(findings);
    takeAll(
      "refine",
      settled("refine", isLater ? Promise.resolve() : findings, "refineAsync"),
      value,
      context,
    );
    return value;
  };
  return toStep({ kind: "refine", name: "refine", keepsValue: true, run });
}

/**
 * {@linkcode refine} with a function that may answer later, or an async generator. It runs only on a
 * value with no issue so far.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const findOwner = (name: string) => Promise.resolve(name === "Tern" ? "Ada" : undefined);
 * const Name = v.pipe(v.string(), v.refineAsync(async (name) => {
 *   const owner = await findOwner(name);
 *   if (owner) return `Taken by ${owner}`;
 * }));
 * assertEquals((await v.safeParseAsync(Name, "Tern")).issues?.[0].message, "Taken by Ada");
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function refineAsync<T>(
  find: (
    value: T,
  ) =>
    | Findings
    | PromiseLike<Findings>
    | AsyncIterable<string | Finding | CodedFinding | undefined | null>,
): Check<T> {
  needFunction("refineAsync", "the function", find);
  const call = userCall(find);
  return toStep(asyncCheckNode("refineAsync", async (value, later) => {
    const findings = await call(value, later);
    if (!(Symbol.asyncIterator in Object(findings))) takeAll("refineAsync", findings, value, later);
    else {
      for await (const found of findings as AsyncIterable<unknown>) {
        stopIfAborted(later);
        if (take("refineAsync", found, value, later)) break;
      }
    }
    return [value];
  }));
}
