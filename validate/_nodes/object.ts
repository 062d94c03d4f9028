// The node of an object.
import { type Dict, isRecord } from "../../containers/_own.ts";
import { absenceOf, locate, missing, report, reportTooDeep } from "../_engine/faults.ts";
import { isKeyless, isOfKind } from "../_engine/leaves.ts";
import type { Field, Link, Node, NodeOf, OtherKeys } from "../_engine/node.ts";
import type { Runner } from "../_engine/state.ts";
import type { Message } from "../types.ts";

/** The field of an object. */
export function fieldOf(key: string, node: Node): Field {
  return { key, node, isInherited: key in Object.prototype, kind: node.kind };
}

type ObjectNode = NodeOf<"object">;

/** The node of an object. Keys that `fields` lacks are dropped, or left to `otherKeys`. */
export function objectNode(
  fields: readonly Field[],
  message?: Message,
  otherKeys?: OtherKeys,
): ObjectNode {
  const link: Link = (runOf) => {
    let runs: Runner[] | undefined;
    const runOthers = otherKeys?.link(runOf);
    const isRefused = (input: Dict) => input.constructor !== Object && isKeyless(input, node);
    return (input, context, depth, isUnread) => {
      if (!isRecord(input) || (!fields.length && isRefused(input))) {
        return report(context, node, input);
      }
      if (depth >= context.settings.maxDepth) return reportTooDeep(context, input, depth);
      // Linked on first use, so that a long chain of models is not walked on the stack.
      runs ??= fields.map(({ node }) => runOf(node));
      const { faults } = context;
      const start = faults.length;
      let output: Dict = {};
      for (let i = 0; i < fields.length; i++) {
        const { key, isInherited } = fields[i]!;
        let value = input[key];
        // The commonest values need no call, and have no fault.
        if (!isInherited && isOfKind(value, fields[i]!.kind)) {
          if (!isUnread) output[key] = value;
          continue;
        }
        // An object that has the first key is not one of the built-ins that have none.
        if (!i && (value === undefined || isInherited) && isRefused(input)) {
          return report(context, node, input);
        }
        const seen = faults.length;
        // Inherited keys count, so that getters of a class do; those of `Object.prototype` do not.
        if (
          isInherited
            ? Object.getOwnPropertyDescriptor(input, key)
            : value !== undefined || key in input
        ) {
          value = runs[i]!(value, context, depth + 1, isUnread);
        } else {
          const absence = absenceOf(fields[i]!.node);
          if (absence.absent === "skip") continue;
          value = absence.absent
            ? runs[i]!(undefined, context, depth + 1)
            : report(context, missing(absence), undefined);
          if (absence.omits?.(value, context, seen)) continue;
        }
        // A literal defines its keys, where an assignment would meet the inherited member.
        if (isInherited) output = { ...output, [key]: value };
        else if (!isUnread) output[key] = value;
        if (faults.length > seen && locate(context, seen, key)) break;
      }
      runOthers?.(input, output, context, depth + 1);
      return context.wait ? context.wait(context, start, output) : output;
    };
  };
  const node: ObjectNode = {
    kind: "object",
    expected: "object",
    message,
    fields,
    otherKeys,
    link,
  };
  return node;
}

/** {@linkcode objectNode} that reads even a built-in by its keys, as other libraries do. */
export function laxObjectNode(fields: readonly Field[], otherKeys?: OtherKeys): ObjectNode {
  return Object.assign(objectNode(fields, undefined, otherKeys), { isLax: true });
}
