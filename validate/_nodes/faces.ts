// What a node shows to the user.
import { toWrapper } from "../_engine/boundary.ts";
import { layersOf, onlyChecks } from "../_engine/graph.ts";
import type { Node, NodeOf } from "../_engine/node.ts";
import type { Meta } from "../types.ts";

/** The schema of a node. A new one gets the `shape` or the `options` that its type promises. */
export function publicSchemaOf<S>(node: Node): S {
  if (node.schema) return node.schema as S;
  if (node.kind === "object") {
    const shape = Object.fromEntries(
      node.fields.map(({ key, node }) => [key, publicSchemaOf(node)]),
    );
    return toWrapper(node, { shape });
  }
  if (node.kind === "union") {
    return toWrapper(node, { options: Object.freeze(node.options.map(publicSchemaOf)) });
  }
  return toWrapper(node, node.kind === "pipe" && onlyChecks(node) && publicSchemaOf(node.first));
}

/** What the notes of a node, and of those that it wraps, say. The outermost wins. */
export function metaIn(root: Node): Meta {
  const steps = layersOf(root).reverse().flatMap((layer) =>
    layer.kind === "pipe" ? layer.steps : []
  );
  return steps.reduce(
    (found, step) => step.kind === "note" ? { ...found, ...step.meta } : found,
    {},
  );
}

/** The outermost layer that declares a default, unless one around it lets the key stay absent. */
export function defaultIn(
  layers: Node[],
): NodeOf<"default" | "inputDefault" | "fallback"> | undefined {
  const first = layers.find((layer) =>
    layer.kind === "required" || (layer.absent && layer.kind !== "preprocess")
  );
  return first?.kind === "default" || first?.kind === "inputDefault" ? first : undefined;
}
