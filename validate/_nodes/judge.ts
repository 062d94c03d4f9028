// Runs a schema on a value of our own making, such as a default or test data, without waiting.
import { MAX_DEPTH } from "../../containers/_limits.ts";
import { plain } from "../_engine/boundary.ts";
import { MAX_ISSUES, newContext } from "../_engine/faults.ts";
import { reaching } from "../_engine/graph.ts";
import type { Node } from "../_engine/node.ts";
import type { Fault, Runner } from "../_engine/state.ts";

const runs = /* @__PURE__ */ new WeakMap<Node, Runner>();

/** The run of a node with its async steps left out. */
function withoutWaiting(node: Node): Runner {
  if (node.kind === "compiled") return withoutWaiting(node.inner);
  if (node.kind === "async" || node.kind === "asyncFields") return (value) => value;
  if (!runs.has(node)) runs.set(node, node.link?.(withoutWaiting) ?? plain(node));
  return runs.get(node)!;
}

/** The output and the faults for an input; `undefined` if a function of the user's throws on it. */
export function judge(
  node: Node,
  input: unknown,
): { output: unknown; faults: Fault[] } | undefined {
  const context = newContext(MAX_ISSUES, { maxDepth: MAX_DEPTH });
  try {
    return { output: withoutWaiting(node)(input, context, 0), faults: context.faults };
  } catch {
    return undefined;
  }
}

export const passes = (node: Node, input: unknown): boolean =>
  judge(node, input)?.faults.length === 0;

/** Whether a check of a node's output would have to wait for that output. */
export const makesLater: (node: Node) => boolean = /* @__PURE__ */ reaching((node) =>
  node.kind === "async" && !node.keepsValue
);
