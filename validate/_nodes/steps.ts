// The nodes of the steps that run a function of the user's.
import { report } from "../_engine/faults.ts";
import type { Node, TransformName } from "../_engine/node.ts";
import { inTurn } from "../_engine/pending.ts";
import type { Context, Rule, Runner } from "../_engine/state.ts";
import { type UserCall, userCall } from "../_engine/user_calls.ts";
import type { Message } from "../types.ts";

/** The rule that a value breaks when a function of the user's rejects it. */
export function checkRule(message: Message | undefined): Rule {
  return {
    code: "check",
    expected: "a value that passes the check",
    came: (kind) => `a failing ${kind}`,
    message,
  };
}

/**
 * A predicate may narrow the type, and the steps behind it then count on that. They still run after
 * it has failed, so that every issue is found; but what they throw on such a value is no error.
 */
export function shield(step: Node, runOf: (child: Node) => Runner): Runner {
  const run: Runner = step.kind !== "check" ? runOf(step) : (value, context) => {
    if (!step.accepts(value as never)) report(context, step, value);
    return value;
  };
  return (value, context, depth) => {
    try {
      return run(value, context, depth);
    } catch (error) {
      const hasFailed = context.faults.some(({ rule, input }) =>
        (rule as Node).kind === "predicate" && Object.is(input, value)
      );
      if (!hasFailed) throw error;
      return value;
    }
  };
}

/** The node of a step that changes its value. Built-in ones name their `effect`. */
export function transformNode(
  apply: (value: never) => unknown,
  effect?: TransformName,
  run: Runner = effect ? (value) => apply(value as never) : asRunner(userCall(apply)),
): Node {
  return { kind: "transform", apply, effect, run };
}

const asRunner = (call: UserCall): Runner => (value, context) => call(value, context);

/** What an async step does with a value. Its output is boxed, lest a `then` key be awaited. */
export type AsyncWork = (value: unknown, later: Context) => Promise<[value: unknown]>;

/** The run of a step that does `work` in its turn. */
export const inItsTurn = (name: string, work: AsyncWork): Runner => (value, context) =>
  inTurn(value, context, name, (later) => work(value, later));

/** The node of an async check. It runs only on a value with no issue so far. */
export function asyncCheckNode(name: string, work: AsyncWork): Node {
  const run = inItsTurn(name, work);
  return { kind: "async", name, mayFail: true, keepsValue: true, when: () => false, run };
}

/** The node of an async step that gives a new value. */
export function asyncTransformNode(name: string, mayFail: boolean, work: AsyncWork): Node {
  return { kind: "async", name, mayFail, run: inItsTurn(name, work) };
}
