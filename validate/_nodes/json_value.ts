// The node of anything that JSON can hold.
import { isContainer } from "../../containers/_kinds.ts";
import { MAX_DEPTH } from "../../containers/_limits.ts";
import { locate, report, reportTooDeep } from "../_engine/faults.ts";
import { isOfKind } from "../_engine/leaves.ts";
import type { Node } from "../_engine/node.ts";
import type { Runner } from "../_engine/state.ts";
import type { Message } from "../types.ts";

/** The node of a JSON value. With `allowsUndefined`, a key that holds `undefined` counts as absent. */
export function jsonValueNode(message?: Message, allowsUndefined = false): Node {
  const run: Runner = (input, context, depth) => {
    if (input === null || isOfKind(input, typeof input)) return input;
    if (!isContainer(input)) return report(context, node, input);
    if (depth >= Math.min(context.settings.maxDepth, MAX_DEPTH)) {
      return reportTooDeep(context, input, depth);
    }
    const isList = Array.isArray(input);
    for (const key of isList ? input.keys() : Object.keys(input)) {
      const seen = context.faults.length;
      if (isList || !allowsUndefined || input[key] !== undefined) {
        run(input[key], context, depth + 1);
      }
      if (context.faults.length > seen && locate(context, seen, key)) break;
    }
    return input;
  };
  const node: Node = { kind: "jsonValue", expected: "a JSON value", message, run };
  return node;
}
