// The nodes of the values that hold no others.
import { report } from "../_engine/faults.ts";
import { isOfKind, leaf } from "../_engine/leaves.ts";
import type { Node } from "../_engine/node.ts";
import type { Runner } from "../_engine/state.ts";
import type { Message } from "../types.ts";
import { literalNode } from "./literals.ts";

/** The node of a string, a finite number or a boolean. */
export function primitiveNode(kind: "string" | "number" | "boolean", message?: Message): Node {
  const run: Runner = (input, context) =>
    isOfKind(input, kind) ? input : report(context, node, input);
  const node: Node = { kind, expected: kind, message, run };
  return node;
}

/** The node that takes anything. */
export const unknownNode = (): Node => ({ kind: "unknown", run: (input) => input });

/** The node that takes nothing. */
export function neverNode(message?: Message): Node {
  const test = () => false;
  return leaf({ kind: "never", expected: "no value", message, test }, test);
}

/** The node of `null`. */
export const nullNode = (message?: Message): Node =>
  literalNode([null], { expected: "null", message });
