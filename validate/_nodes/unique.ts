// Finding the items of a list that are there twice, in linear time.
import { MAX_DEPTH } from "../../containers/_limits.ts";
import { newNumbering } from "../../containers/_numbering.ts";
import { report, reportTooDeep } from "../_engine/faults.ts";
import type { Node } from "../_engine/node.ts";
import type { Context } from "../_engine/state.ts";
import type { Message } from "../types.ts";

/** Calls `onRepeat` with each index whose value equals an earlier one, until that gives `true`. */
export function findRepeats(
  values: readonly unknown[],
  context: Context,
  depth: number,
  onRepeat: (index: number) => boolean,
): void {
  const maxDepth = Math.min(context.settings.maxDepth, MAX_DEPTH);
  const idOf = newNumbering(maxDepth);
  const seen = new Set<number>();
  for (let index = 0; index < values.length; index++) {
    const id = idOf(values[index], depth + 1);
    if (id === undefined) return reportTooDeep(context, values, maxDepth);
    if (seen.has(id) && onRepeat(index)) return;
    seen.add(id);
  }
}

/** The node of an array without two equal items. */
export function uniqueNode(message?: Message): Node {
  const node: Node = {
    kind: "unique",
    code: "unique",
    expected: "unique items",
    came: () => "a repeated item",
    message,
    keepsValue: true,
    run(items, context, depth) {
      findRepeats(items as unknown[], context, depth, () => {
        report(context, node, items);
        return true;
      });
      return items;
    },
  };
  return node;
}
