// The node of an array.
import { locate, report, reportTooDeep } from "../_engine/faults.ts";
import type { Link, Node } from "../_engine/node.ts";
import type { Message } from "../types.ts";
import { sizeFirstIf } from "./size_first.ts";

const sizeFirst = /* @__PURE__ */ sizeFirstIf(Array.isArray);

/** The node of an array. */
export function arrayNode(item: Node, message?: Message): Node {
  const link: Link = (runOf) => {
    const run = runOf(item);
    return (input, context, depth, isUnread) => {
      if (!Array.isArray(input)) return report(context, node, input);
      if (depth >= context.settings.maxDepth) return reportTooDeep(context, input, depth);
      const { faults } = context;
      const start = faults.length;
      const { length } = input;
      const output = isUnread ? input : new Array(length);
      for (let i = 0; i < length; i++) {
        const seen = faults.length;
        const value = run(input[i], context, depth + 1, isUnread);
        if (!isUnread) output[i] = value;
        if (faults.length > seen && locate(context, seen, i)) break;
      }
      return context.wait ? context.wait(context, start, output) : output;
    };
  };
  const node: Node = { kind: "array", expected: "array", message, item, link, sizeFirst };
  return node;
}
