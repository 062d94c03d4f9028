// The node of a transform that may fail: what it throws becomes an issue.
import { report, reportAt } from "../_engine/faults.ts";
import type { Node } from "../_engine/node.ts";
import { isOutOfStack } from "../_engine/stack.ts";
import type { Context, Rule, Runner } from "../_engine/state.ts";
import { type MarkedFunction, settled, stopIfAborted, userCall } from "../_engine/user_calls.ts";
import { ValidationError } from "../_engine/validation_error.ts";
import type { Issue, Message, TransformMessage } from "../types.ts";

/** The rule behind an issue of another run. A default message stays open to translation. */
function ruleOf({ code, path: _, message, expected, ...parameters }: Issue): Rule {
  const start = `Expected ${expected}, received `;
  const attach = (issue: Issue) => Object.assign(issue, parameters);
  return message.startsWith(start)
    ? { code, expected, attach, came: () => message.slice(start.length) }
    : { code, expected, attach, message };
}

/** Makes an issue of what a function has thrown. */
export function reportThrown(
  error: unknown,
  value: unknown,
  context: Context,
  message?: TransformMessage,
): undefined {
  stopIfAborted(context);
  if (isOutOfStack(error)) throw error;
  if (error instanceof ValidationError && error.issues.length) {
    error.issues.some((issue) => reportAt(context, ruleOf(issue), value, issue.path));
    return;
  }
  // Inside `withRun`, the second argument is the run.
  const takesError = typeof message === "function" && !(message as MarkedFunction)["~withRun"];
  // The error's own message is left out: it often quotes the value.
  report(context, {
    code: "transform",
    expected: "a value that can be converted",
    came: (kind) => `an unsuitable ${kind}`,
    message: takesError ? (issue) => message(issue, error) : message as Message | undefined,
  }, value);
}

/** The node of a transform that may throw. `undo` is the way back, if there is one. */
export function attemptNode(
  name: string,
  apply: (value: never) => unknown,
  message?: TransformMessage,
  undo?: (value: never) => unknown,
): Node {
  const call = userCall(apply);
  const run: Runner = (value, context) => {
    let output;
    try {
      output = call(value, context);
    } catch (error) {
      return reportThrown(error, value, context, message);
    }
    return settled(name, output, "tryTransformAsync");
  };
  return { kind: "attempt", name, undo, run };
}
