// Builders for the nodes that have no children.
import { isThenable } from "../../containers/_kinds.ts";
import { type Dict, isRecord, tagOf } from "../../containers/_own.ts";
import { isPlainObject } from "../../containers/is_plain_object.ts";
import type { Check } from "../types.ts";
import { toStep } from "./boundary.ts";
import type { Constraint } from "./constraints.ts";
import { report } from "./faults.ts";
import type { Node, NodeBase } from "./node.ts";
import type { Rule } from "./state.ts";

/** A node that reports itself unless `accepts` passes the value. */
export function leaf(node: Node, accepts: (value: never) => unknown): Node {
  node.run = (input, context) => accepts(input as never) ? input : report(context, node, input);
  return node;
}

/** A built-in check: what it asks, the words for its issue, and its test. `pipe` runs it. */
export function checkStep<T>(
  check: Constraint & Rule & Pick<NodeBase, "when">,
  accepts: (value: T) => unknown,
): Check<T> {
  const { code, argument, expected, came, attach, message, when } = check;
  // Written out, so that all checks have one shape. A spread takes several times as long.
  const node = {
    kind: "check",
    keeps: true,
    code,
    argument,
    expected,
    came,
    attach,
    message,
    when,
    accepts,
  };
  return toStep(node as Node);
}

/** Refuses the promise of a callback that had to answer at once: a promise would always pass. */
export function settled<T>(caller: string, answer: T, instead = "checkAsync"): T {
  if (!isThenable(answer)) return answer;
  Promise.resolve(answer).catch(() => {});
  throw new TypeError(
    `Cannot run ${caller}: its function returned a promise; use ${instead} and parseAsync`,
  );
}

/** Whether a node of this kind is a string, number or boolean that takes the value as it is. */
export function isOfKind(value: unknown, kind: string): boolean {
  if (typeof value === "string") return kind === "string";
  if (typeof value === "boolean") return kind === "boolean";
  return kind === "number" && Number.isFinite(value);
}

/** The time of a real Date of any realm; `undefined` for anything else, a fake included. */
export function timeOf(value: unknown): number | undefined {
  try {
    return isRecord(value) && "getTime" in value ? Date.prototype.getTime.call(value) : undefined;
  } catch {
    return undefined;
  }
}

/** Whether a value keeps its data in its keys, which a Map, a Date or a promise does not. */
export function isDictionary(value: unknown): value is Dict {
  return isPlainObject(value) || (isRecord(value) && tagOf(value) === "Object");
}
