// The keys that a schema names for an object.
import {
  absenceOf,
  type Choice,
  choicesOf,
  type Node,
  type NodeOf,
} from "../../validate/_command.ts";

/** The things that a node takes, with those of an intersection's parts in its place. */
export function flatChoicesOf(node: Node): Choice[] {
  return choicesOf(node).flatMap((choice) =>
    choice.node.kind === "intersection" ? choice.node.parts.flatMap(flatChoicesOf) : choice
  );
}

function objectsOf(nodes: Node[]): NodeOf<"object">[] {
  return nodes.flatMap(flatChoicesOf).flatMap(({ node }) => node.kind === "object" ? [node] : []);
}

/** Each key that any option of these nodes has, with its nodes. */
export function fieldsOf(nodes: Node[]): Map<string, Node[]> {
  const fields = new Map<string, Node[]>();
  for (const { key, node } of objectsOf(nodes).flatMap((object) => object.fields)) {
    if (!fields.has(key)) fields.set(key, []);
    fields.get(key)!.push(node);
  }
  return fields;
}

/** The keys that a node requires, whichever of its options holds. */
export function requiredKeysOf(root: Node): string[] {
  const options = choicesOf(root).flatMap(({ node, recovers, manner }): Set<string>[] => {
    if (recovers || manner === "open" || node.kind === "record") return [new Set()];
    if (node.kind === "intersection") return [new Set(node.parts.flatMap(requiredKeysOf))];
    if (node.kind !== "object") return [];
    const required = node.fields.filter((field) => !absenceOf(field.node).absent);
    return [new Set(required.map(({ key }) => key))];
  });
  return [...options[0] ?? []].filter((key) => options.every((keys) => keys.has(key)));
}

/** Whether a node has a schema for keys that it does not name. */
export function checksOtherKeys(root: Node): boolean {
  return flatChoicesOf(root).some(({ node }) =>
    node.kind === "record" || (node.kind === "object" && node.otherKeys?.mode === "rest")
  );
}
