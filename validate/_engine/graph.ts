// Looking through the nodes of a schema.
import { MAX_DEPTH } from "../../containers/_limits.ts";
import type { Node } from "./node.ts";

/** The schema and the steps of a pipe, with those of any pipe that it continues. */
export function stagesOf(node: Node): readonly Node[] {
  return node.kind === "pipe" ? [...stagesOf(node.first), ...node.steps] : [node];
}

/** Whether a pipe only checks the length of an array, which is the same in its input and output. */
export function readsLengthOnly(stages: readonly Node[]): boolean {
  // Of the built-in checks, only those of a length have a `when`.
  return stages.every(({ kind, when }, index) =>
    index ? kind === "check" && when : kind === "array"
  );
}

/** The node behind any `lazy` and `compile`, which change nothing. A loop of them is left as it is. */
export function seenThrough(node: Node): Node {
  for (let links = 0; links < MAX_DEPTH; links++) {
    if (node.kind === "lazy") node = node.target();
    else if (node.kind === "compiled") node = node.inner;
    else break;
  }
  return node;
}

/** Whether any node from `root` down passes `test`. One that unfolds without end is taken to. */
export function someNode(root: Node, test: (node: Node) => unknown): boolean {
  const seen = new Set([root]);
  for (const node of seen) {
    if (test(node) || seen.size > 10_000) return true;
    if (node.kind === "lazy") seen.add(node.target());
    else if (node.kind === "compiled") seen.add(node.inner);
    else {
      node.link?.((child) => {
        seen.add(child);
        return () => {};
      });
    }
  }
  return false;
}
