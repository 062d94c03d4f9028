// Writes unions and intersections.
import type { Dict } from "../../../containers/_own.ts";
import { absenceOf } from "../../_engine/faults.ts";
import { layersOf, onlyChecks, seenThrough } from "../../_engine/graph.ts";
import type { Node, NodeOf } from "../../_engine/node.ts";
import type { Path } from "../../_engine/state.ts";
import { pipeNode } from "../../_nodes/pipe.ts";
import { eitherOf, mergeObjects, withoutDefault } from "./combine.ts";
import type { Writing } from "./writing.ts";

/** The object behind a node's notes and checks, if it is one. */
function objectBehind(wrapper: Node): NodeOf<"object"> | undefined {
  const node = seenThrough(wrapper, onlyChecks);
  return node.kind === "object" ? node : undefined;
}

/** The object of a part with its checks and without its notes, so that it is written in place. */
function withoutNotes(part: Node, object: Node): Node {
  const layers = layersOf(part, onlyChecks).reverse();
  const steps = layers.flatMap((layer) => layer.kind === "pipe" ? layer.steps : []).filter((step) =>
    step.kind !== "note"
  );
  return steps.length ? pipeNode(object, steps) : { ...object };
}

/** Says `type: "object"` of a schema made of others, where tool APIs look for it. */
function typed(writer: Writing, schema: Dict, parts: Dict[], quantifier: "some" | "every"): Dict {
  const isObject = (part: Dict) => {
    const { type, nullable } = writer.definitions.follow(part);
    return type === "object" && !nullable;
  };
  return parts.length > 1 && !writer.settings.isStrict && parts[quantifier](isObject)
    ? { type: "object", ...schema }
    : schema;
}

/** The options of a union as a `oneOf`, if that is wanted and a tag tells them all apart. */
function taggedUnion(writer: Writing, node: NodeOf<"union">, path: Path): Dict | undefined {
  const { tagged, isStrict } = writer.settings;
  const tag = tagged !== "anyOf" && !isStrict ? node.dispatch().tag : undefined;
  const isDistinct = tag && !tag.untagged.length && node.options.every(objectBehind) &&
    [...tag.byValue].every(([value, options]) => value !== undefined && options.length === 1);
  if (!isDistinct) return undefined;
  if (tagged === "oneOf" || [...tag.byValue.keys()].some((value) => typeof value !== "string")) {
    return { type: "object", oneOf: node.options.map((option) => writer.write(option, path)) };
  }
  // A discriminator can only choose among references.
  const references = new Map<Node, Dict>();
  const mapping = [...tag.byValue].map(([value, options]) => {
    const option = options[0]!;
    const name = `${path.filter((key) => key !== 0 && key !== "*").join(".")}.${value}`;
    if (!references.has(option)) {
      references.set(option, writer.reference(seenThrough(option), path, name));
    }
    return [value, references.get(option)!.$ref];
  });
  const discriminator = { propertyName: tag.key, mapping: Object.fromEntries(mapping) };
  return { type: "object", oneOf: [...references.values()], discriminator };
}

export function writeUnion(writer: Writing, node: NodeOf<"union">, path: Path): Dict {
  const tagged = taggedUnion(writer, node, path);
  if (tagged) return tagged;
  const all = node.options;
  const isUndefined = (node: Node) =>
    node.kind === "literal" && node.values.every((value) => value === undefined);
  const options = all.filter((option) => !isUndefined(option)).map((option) =>
    writer.write(option, path)
  );
  const schema = typed(writer, eitherOf(options), options, "every");
  const first = all.find((option) => absenceOf(option).absent);
  return first && absenceOf(first).absent === "skip" ? withoutDefault(schema) : schema;
}

export function writeIntersection(writer: Writing, parts: readonly Node[], path: Path): Dict {
  const { isInput, isStrict } = writer.settings;
  const objects = parts.map(objectBehind);
  const { isInPart } = writer;
  writer.isInPart = !isInput;
  const allOf = parts.map((part, index) =>
    objects.every(Boolean)
      ? writer.write(withoutNotes(part, objects[index]!), path)
      : writer.write(part, path)
  );
  writer.isInPart = isInPart;
  const merged = mergeObjects(allOf, isStrict);
  if (!merged && isStrict) writer.refuse("an intersection of anything but objects", path);
  if (!merged) return allOf.length ? typed(writer, { allOf }, allOf, "some") : {};
  const isClosed = !isInput && !isInPart &&
    objects.every((object) => object && (object.otherKeys?.mode ?? "reject") === "reject");
  return isClosed ? { ...merged, additionalProperties: false } : merged;
}
