// Transforms that may fail: what they throw becomes an issue.
import { needFunction } from "../containers/_misuse.ts";
import { toStep } from "./_engine/boundary.ts";
import { report, reportAt } from "./_engine/faults.ts";
import { settled } from "./_engine/leaves.ts";
import type { Node } from "./_engine/node.ts";
import { isOutOfStack } from "./_engine/stack.ts";
import type { Context, Rule, Run } from "./_engine/state.ts";
import { asyncStep } from "./async.ts";
import type { Issue, Transform } from "./types.ts";
import { ValidationError } from "./validation_error.ts";

/** A message for a failed transform: text, or a function of the issue and of what was thrown. */
export type TransformMessage = string | ((issue: Issue, error: unknown) => string | undefined);

/** The rule behind an issue of another run. A default message stays open to translation. */
function ruleOf({ code, path: _, message, expected, ...parameters }: Issue): Rule {
  const start = `Expected ${expected}, received `;
  const attach = (issue: Issue) => Object.assign(issue, parameters);
  return message.startsWith(start)
    ? { code, expected, attach, came: () => message.slice(start.length) }
    : { code, expected, attach, message };
}

function reportThrown(
  error: unknown,
  value: unknown,
  context: Context,
  message?: TransformMessage,
): undefined {
  if (isOutOfStack(error)) throw error;
  if (error instanceof ValidationError && error.issues.length) {
    error.issues.some((issue) => reportAt(context, ruleOf(issue), value, issue.path));
    return;
  }
  // The error's own message is left out: it often quotes the value.
  report(context, {
    code: "transform",
    expected: "a value that can be converted",
    came: (kind) => `an unsuitable ${kind}`,
    message: typeof message === "function" ? (issue) => message(issue, error) : message,
  }, value);
}

/** The node of a transform that may throw. `undo` is the way back, if there is one. */
export function attemptNode(
  name: string,
  apply: (value: never) => unknown,
  message?: TransformMessage,
  undo?: (value: never) => unknown,
): Node {
  const run: Run = (value, context) => {
    context.memo?.expose?.(value);
    let output;
    try {
      output = apply(value as never);
    } catch (error) {
      return reportThrown(error, value, context, message);
    }
    return settled(name, output, "tryTransformAsync");
  };
  return { kind: "attempt", name, undo, run };
}

/**
 * {@linkcode transform} with a function that may throw, which gives a `transform` issue. A thrown
 * `ValidationError` gives its own issues. The function gets one argument.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const Id = v.pipe(v.string(), v.tryTransform(BigInt));
 * assertEquals([Id("12").value, Id("x").issues?.[0].code], [12n, "transform"]);
 * ```
 */
export function tryTransform<In, Out>(
  apply: (value: In) => Out,
  message?: TransformMessage,
): Transform<In, Out> {
  needFunction("tryTransform", "the function", apply);
  return toStep(attemptNode("tryTransform", apply, message));
}

/** {@linkcode tryTransform} with a function that may answer later. */
export function tryTransformAsync<In, Out>(
  apply: (value: In) => Out,
  message?: TransformMessage,
): Transform<In, Awaited<Out>> {
  needFunction("tryTransformAsync", "the function", apply);
  return asyncStep("tryTransformAsync", false, async (value, later) => {
    try {
      return [await apply(value as In)];
    } catch (error) {
      return [reportThrown(error, value, later, message)];
    }
  });
}
