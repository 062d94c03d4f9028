// Runs a schema on a generated value, without waiting.
import { plain } from "../_engine/boundary.ts";
import { newContext } from "../_engine/faults.ts";
import { someNode } from "../_engine/graph.ts";
import type { Node } from "../_engine/node.ts";
import type { Fault, Run } from "../_engine/state.ts";

const runs = /* @__PURE__ */ new WeakMap<Node, Run>();

/** The run of a node with its async steps left out. */
function withoutWaiting(node: Node): Run {
  if (node.kind === "compiled") return withoutWaiting(node.inner);
  if (node.kind === "async") return (value) => value;
  if (!runs.has(node)) runs.set(node, node.link?.(withoutWaiting) ?? plain(node));
  return runs.get(node)!;
}

/** Whether a check of a node's output would have to wait for that output. */
export function makesLater(node: Node): boolean {
  let isFound = false;
  someNode(node, (one) => isFound = one.kind === "async" && !one.keeps);
  return isFound;
}

/** The output and the faults for an input; `undefined` if a function of the user's throws on it. */
export function judge(
  node: Node,
  input: unknown,
): { output: unknown; faults: Fault[] } | undefined {
  const context = newContext();
  try {
    return { output: withoutWaiting(node)(input, context, 0), faults: context.faults };
  } catch {
    return undefined;
  }
}

export const passes = (node: Node, input: unknown): boolean =>
  judge(node, input)?.faults.length === 0;
