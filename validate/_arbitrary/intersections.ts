// Values that may fit several schemas at once. The caller tests them.
import { isRecord } from "../../containers/_own.ts";
import { absenceOf } from "../_engine/faults.ts";
import { seenThrough, stagesOf } from "../_engine/graph.ts";
import type { Field, Node, NodeOf } from "../_engine/node.ts";
import { intersectionNode } from "../_nodes/intersection.ts";
import { allOf, anyOf, type Values } from "./combinators.ts";
import { objects } from "./structures.ts";
import type { Place, Walk } from "./walk.ts";

const isObject = (node: Node): node is NodeOf<"object"> => node.kind === "object";

/** One field for each key. A key that is there several times must fit all its schemas. */
function mergedFields(all: readonly Field[]): Field[] {
  const keys = new Set(all.map(({ key }) => key));
  return Array.from(keys, (key) => {
    const same = all.filter((field) => field.key === key);
    const first = same[0]!;
    if (same.length === 1) return first;
    const isOptional = same.every(({ node }) => absenceOf(node).absent);
    const both: Node = {
      ...intersectionNode(same.map(({ node }) => node)),
      absent: isOptional ? "skip" : undefined,
    };
    return { ...first, node: both };
  });
}

/** The keys of all the values, if all are objects. Otherwise the first. */
function join(values: unknown[]): unknown {
  if (!values.every(isRecord)) return values[0];
  return Object.fromEntries(values.flatMap((one) => Object.entries(one)));
}

/** Objects are built from all their fields. Any other part is built to suit the checks of all. */
export function intersections(
  walk: Walk,
  parts: readonly Node[],
  place: Place,
  steps: readonly Node[],
): Values {
  const stages = parts.map((part) => stagesOf(seenThrough(part)));
  const heads = stages.map(([head]) => seenThrough(head));
  if (heads.every(isObject) && !parts.some((part) => walk.isOverridden(part))) {
    return objects(walk, mergedFields(heads.flatMap((head) => head.fields)), undefined, place);
  }
  const checks = [...steps, ...stages.flatMap((all) => all.filter((stage) => stage.keepsValue))];
  const each = parts.map((part) => walk.of(part, place, checks));
  const joined = allOf(each)?.map(join);
  return joined && anyOf(joined, ...each);
}
