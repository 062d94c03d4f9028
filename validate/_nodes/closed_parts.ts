// The parts that a deep rewrite cannot get into: those of `fromJsonSchema`, `fromStandard` and `toSchema`.
// One that is already as the rewrite would make it stays, and any other is refused by name.
import { type Dict, isRecord } from "../../containers/_own.ts";
import { isPlainObject } from "../../containers/is_plain_object.ts";
import { absenceOf } from "../_engine/faults.ts";
import { reaching } from "../_engine/graph.ts";
import type { Node, NodeOf } from "../_engine/node.ts";
import { then } from "../_engine/pending.ts";
import type { Runner } from "../_engine/state.ts";

/** What a rewrite makes of each object: every key optional, or one way with unknown keys. */
export type Goal = "partial" | "drop" | "refuse" | "keep";

const TARGET = "draft-2020-12";

/** The JSON Schemas in which a part says what it takes, if it does. */
function descriptionsOf(node: NodeOf<"document" | "standard">): Dict[] | undefined {
  if (node.kind === "standard") {
    try {
      const { jsonSchema } = node.standard as { jsonSchema?: { input(options: object): Dict } };
      return jsonSchema && [jsonSchema.input({ target: TARGET })];
    } catch {
      return undefined;
    }
  }
  const writers = new Map<object, () => Dict>();
  function refer(key: object, _name: unknown, write: () => Dict): Dict {
    writers.set(key, write);
    return {};
  }
  const descriptions = [node.write({ target: TARGET, refer, cannot() {}, omissions: 0 })];
  for (const write of writers.values()) descriptions.push(write());
  return descriptions;
}

/** The plain objects in a value, at any depth. */
function objectsIn(value: unknown): Dict[] {
  const found = new Set([value]);
  for (const one of found) {
    if (!Array.isArray(one) && !isPlainObject(one)) continue;
    for (const part of Object.values(one)) found.add(part);
  }
  return [...found].filter((one): one is Dict => isPlainObject(one));
}

/** Whether one JSON Schema, apart from those inside it, is as a goal wants it. */
function meets(goal: Goal, schema: Dict, isDocument: boolean): boolean {
  const { properties, required, additionalProperties, unevaluatedProperties } = schema;
  if (goal === "partial") {
    const fields = isRecord(properties) ? Object.values(properties) : [];
    const fillsIn = !isDocument && fields.some((field) => isRecord(field) && "default" in field);
    return !fillsIn && !(Array.isArray(required) && required.length);
  }
  // A record has no unknown keys, and nor has an object that checks its other keys.
  const others = additionalProperties ?? unevaluatedProperties;
  if (!isRecord(properties) || (isRecord(others) && Object.keys(others).length)) return true;
  // Where it says nothing of them, a document keeps them. Another library may as well drop them.
  if (others === undefined) return isDocument && goal === "keep";
  return goal === (others ? "keep" : "refuse");
}

/** Whether an object of ours is as a goal wants it. */
function isAs(goal: Goal, { fields, otherKeys }: NodeOf<"object">): boolean {
  if (goal === "partial") return fields.every(({ node }) => absenceOf(node).absent === "skip");
  const mode = otherKeys?.mode ?? "drop";
  return mode === "rest" || mode === (goal === "refuse" ? "reject" : goal);
}

function refuse(goal: Goal, name: string): never {
  const caller = goal === "partial" ? "deepPartial" : "withUnknownKeys";
  throw new TypeError(
    `Cannot call ${caller}: it cannot change the objects in a ${name} part, so add that part afterwards, with extend`,
  );
}

/** A schema that does not describe itself. Only a value that it takes shows that it has objects. */
function refusingObjects(goal: Goal, node: Node): Node {
  const run: Runner = (input, context, depth) => {
    const start = context.faults.length;
    return then(context, start, node.run!(input, context, depth), (output, { faults }, start) => {
      const hasTakenObject = faults.length === start && objectsIn(input).length > 0;
      return hasTakenObject ? refuse(goal, "fromStandard") : output;
    });
  };
  return { ...node, schema: undefined, run };
}

/** What a rewrite leaves of a closed part, or `undefined` if the node is none. */
export function closedPart(goal: Goal, node: Node): Node | undefined {
  if (node.kind === "opaque") {
    const hasOther = reaching((one) => one.kind === "object" && !isAs(goal, one));
    return hasOther(node) ? refuse(goal, "toSchema") : node;
  }
  if (node.kind !== "document" && node.kind !== "standard") return undefined;
  const descriptions = descriptionsOf(node);
  // A part that stays whole reports the keys that it misses, so nothing passes unseen.
  if (!descriptions) return goal === "partial" ? node : refusingObjects(goal, node);
  const isDocument = node.kind === "document";
  return objectsIn(descriptions).every((schema) => meets(goal, schema, isDocument))
    ? node
    : refuse(goal, isDocument ? "fromJsonSchema" : "fromStandard");
}
