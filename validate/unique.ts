// Checks that no item of a list is there twice. Both take linear time.
import { needFunction } from "../containers/_misuse.ts";
import { toStep } from "./_engine/boundary.ts";
import { reportAt } from "./_engine/faults.ts";
import { needMessage } from "./_engine/messages.ts";
import type { Node } from "./_engine/node.ts";
import { settled, userCall } from "./_engine/user_calls.ts";
import { findRepeats, uniqueNode } from "./_nodes/unique.ts";
import type { Check, Message } from "./types.ts";

/**
 * An array without two equal items. Items are compared by structure.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assert } from "@std/assert";
 *
 * const isRoute = v.guard(v.pipe(v.array(v.object({ port: v.string() })), v.unique()));
 * assert(isRoute([{ port: "Kiel" }, { port: "Oslo" }]));
 * assert(!isRoute([{ port: "Kiel" }, { port: "Kiel" }]));
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function unique(message?: Message): Check<readonly unknown[]> {
  needMessage("unique", message);
  return toStep(uniqueNode(message));
}

/**
 * An array in which no two items have equal keys, as `keyOf` gives them. Each repeat is reported at
 * its own index.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const Crew = v.pipe(v.array(v.object({ name: v.string() })), v.uniqueBy((one) => one.name));
 * assertEquals(Crew([{ name: "Bo" }, { name: "Ines" }, { name: "Bo" }]).issues?.[0].path, [2]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function uniqueBy<Item>(
  keyOf: (item: Item, index: number) => unknown,
  message?: Message,
): Check<readonly Item[]> {
  needMessage("uniqueBy", message);
  needFunction("uniqueBy", "the function", keyOf);
  const call = userCall(keyOf);
  const node: Node = {
    kind: "uniqueBy",
    name: "uniqueBy",
    code: "unique_by",
    expected: "a unique item",
    came: () => "a repeat of an earlier one",
    message,
    keepsValue: true,
    keyOf,
    run(value, context, depth) {
      const items = value as Item[];
      const keys = items.map((item, index) =>
        settled("uniqueBy", call(item, context, index), "refineAsync")
      );
      findRepeats(keys, context, depth, (index) => reportAt(context, node, items[index], [index]));
      return items;
    },
  };
  return toStep(node);
}
