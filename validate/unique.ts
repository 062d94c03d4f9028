import { MAX_DEPTH } from "../containers/_limits.ts";
import { deepEqual } from "../containers/deep_equal.ts";
import { isPlainObject } from "../containers/is_plain_object.ts";
import { toStep } from "./_engine/boundary.ts";
import { report, reportTooDeep } from "./_engine/faults.ts";
import type { Node } from "./_engine/node.ts";
import type { Check, Message } from "./types.ts";
import { timeOf } from "./values.ts";

/**
 * Numbers values so that equal ones get the same number, in one pass: comparing all pairs would let
 * a long array stall the process. It gives `undefined` for a value that is too deep or cyclic.
 */
function numberer(maxDepth: number): (value: unknown, depth: number) => number | undefined {
  const byValue = new Map<unknown, number>();
  const byShape = new Map<string, number>();
  const exotic: [value: unknown, id: number][] = [];
  let next = 0;
  const intern = <K>(ids: Map<K, number>, key: K, id?: number) =>
    ids.get(key) ?? (ids.set(key, id ??= next++), id);

  return function idOf(value, depth): number | undefined {
    if (typeof value !== "object" || !value || byValue.has(value)) return intern(byValue, value);
    if (depth >= maxDepth) return undefined;
    const time = timeOf(value);
    if (time !== undefined) return intern(byShape, `date ${time}`);
    if (!Array.isArray(value) && !isPlainObject(value)) {
      // No parser makes these, so the number of pairs is not for an input to choose.
      const twin = exotic.find(([other]) => deepEqual(value, other));
      if (!twin) exotic.push([value, next]);
      return twin ? twin[1] : next++;
    }
    const parts = Array.isArray(value)
      ? value
      : Object.keys(value).sort().flatMap((key) => [key, value[key]]);
    let shape = Array.isArray(value) ? "array" : "object";
    for (const part of parts) {
      const id = idOf(part, depth + 1);
      if (id === undefined) return undefined;
      shape += ` ${id}`;
    }
    return intern(byValue, value, intern(byShape, shape));
  };
}

/** An array without two equal items. Items are compared by structure, in linear time. */
export function unique(message?: Message): Check<readonly unknown[]> {
  const node: Node = {
    kind: "unique",
    code: "unique",
    expected: "unique items",
    came: () => "a repeated item",
    message,
    keeps: true,
    run(items, context, depth) {
      const idOf = numberer(Math.min(context.maxDepth, MAX_DEPTH));
      const seen = new Set<number>();
      for (const item of items as unknown[]) {
        const id = idOf(item, depth + 1);
        if (id === undefined) {
          return reportTooDeep(context, items, Math.min(context.maxDepth, MAX_DEPTH));
        }
        if (seen.has(id)) {
          report(context, node, items);
          break;
        }
        seen.add(id);
      }
      return items;
    },
  };
  return toStep(node);
}
