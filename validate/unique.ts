// Checks that no item of a list is there twice. Both take linear time.
import { MAX_DEPTH } from "../containers/_limits.ts";
import { needFunction } from "../containers/_misuse.ts";
import { newNumbering } from "../containers/_numbering.ts";
import { toStep } from "./_engine/boundary.ts";
import { report, reportAt, reportTooDeep } from "./_engine/faults.ts";
import { settled } from "./_engine/leaves.ts";
import type { Node } from "./_engine/node.ts";
import type { Context } from "./_engine/state.ts";
import type { Check, Message } from "./types.ts";

/** Calls `onRepeat` with each index whose value equals an earlier one, until that gives `true`. */
function findRepeats(
  values: readonly unknown[],
  context: Context,
  depth: number,
  onRepeat: (index: number) => boolean,
): void {
  const maxDepth = Math.min(context.maxDepth, MAX_DEPTH);
  const idOf = newNumbering(maxDepth);
  const seen = new Set<number>();
  for (let index = 0; index < values.length; index++) {
    const id = idOf(values[index], depth + 1);
    if (id === undefined) return reportTooDeep(context, values, maxDepth);
    if (seen.has(id) && onRepeat(index)) return;
    seen.add(id);
  }
}

/** An array without two equal items. Items are compared by structure. */
export function unique(message?: Message): Check<readonly unknown[]> {
  const node: Node = {
    kind: "unique",
    code: "unique",
    expected: "unique items",
    came: () => "a repeated item",
    message,
    keeps: true,
    run(items, context, depth) {
      findRepeats(items as unknown[], context, depth, () => {
        report(context, node, items);
        return true;
      });
      return items;
    },
  };
  return toStep(node);
}

/**
 * An array in which no two items have equal keys. Each repeat is reported at its own index.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const Crew = v.pipe(v.array(v.object({ name: v.string() })), v.uniqueBy((one) => one.name));
 * assertEquals(Crew([{ name: "Bo" }, { name: "Ines" }, { name: "Bo" }]).issues?.[0].path, [2]);
 * ```
 */
export function uniqueBy<Item>(
  keyOf: (item: Item, index: number) => unknown,
  message?: Message,
): Check<readonly Item[]> {
  needFunction("uniqueBy", "the function", keyOf);
  const node: Node = {
    kind: "uniqueBy",
    name: "uniqueBy",
    code: "unique_by",
    expected: "a unique item",
    came: () => "a repeat of an earlier one",
    message,
    keeps: true,
    keyOf,
    run(value, context, depth) {
      context.memo?.expose?.(value);
      const items = value as Item[];
      const keys = items.map((item, index) =>
        settled("uniqueBy", keyOf(item, index), "refineAsync")
      );
      findRepeats(keys, context, depth, (index) => reportAt(context, node, items[index], [index]));
      return items;
    },
  };
  return toStep(node);
}
