// A node again, with other children: what `encode`, deriving and intersections build new schemas with.
import { native } from "../_engine/boundary.ts";
import { childrenOf } from "../_engine/graph.ts";
import type { isDictionary } from "../_engine/leaves.ts";
import type { ChildlessKind, Field, Node, NodeOf, OtherKeys } from "../_engine/node.ts";
import { arrayNode } from "./array.ts";
import { mapNode, recordNode, setNode } from "./collections.ts";
import { publicSchemaOf } from "./faces.ts";
import { lazyNode } from "./lazy.ts";
import { fieldOf, laxObjectNode, objectNode } from "./object.ts";
import { checkUnknown, keepUnknown, rejectUnknown } from "./other_keys.ts";
import { pipeNode } from "./pipe.ts";
import { strictOutputNode } from "./strict_output.ts";
import { tupleNode } from "./tuple.ts";
import { unionNode } from "./union.ts";
import {
  allowNode,
  defaultNode,
  fallbackNode,
  inputDefaultNode,
  preprocessNode,
  requiredNode,
} from "./wrappers.ts";

/** Deeper than this, a rewrite goes on at first use, so that no chain of models fills the stack. */
const LEVELS_AT_ONCE = 100;

/** What an object does with its other keys, once it has these fields. */
function otherKeysFor(
  { otherKeys, message, fields: before }: NodeOf<"object">,
  fields: readonly Field[],
  change: (child: Node) => Node,
): OtherKeys | undefined {
  switch (otherKeys?.mode) {
    case undefined:
      return undefined;
    case "reject":
      return rejectUnknown(fields, message, otherKeys.known.slice(before.length));
    case "keep":
      return keepUnknown(fields);
    case "rest":
      return checkUnknown(fields, change(otherKeys.rest));
  }
}

/** An object like `node`, with these fields. `change` gets the schema of its other keys, if any. */
export function withFields(
  node: NodeOf<"object">,
  fields: readonly Field[],
  change: (child: Node) => Node = (child) => child,
): NodeOf<"object"> {
  return withOtherKeys({ ...node, fields }, otherKeysFor(node, fields, change));
}

/** An object like `node`, with another way with its other keys. */
export function withOtherKeys(
  node: NodeOf<"object">,
  otherKeys: OtherKeys | undefined,
): NodeOf<"object"> {
  return node.isLax
    ? laxObjectNode(node.fields, otherKeys)
    : objectNode(node.fields, node.message, otherKeys);
}

/**
 * A copy of a node, with what `change` makes of each schema in it. The steps of a pipe stay, a `lazy`
 * asks on first use, and a node with no schema in it, or an opaque one, comes back as it is.
 */
export function withChildren(node: Node, change: (child: Node) => Node): Node {
  const { message } = node;
  const each = (children: readonly Node[]) => children.map((child) => change(child));
  switch (node.kind) {
    case "object":
      return withFields(
        node,
        node.fields.map(({ key, node }) => fieldOf(key, change(node))),
        change,
      );
    case "array":
      return arrayNode(change(node.item), message);
    case "tuple":
      return tupleNode(each(node.items), node.rest && change(node.rest), message);
    case "record":
      return recordNode(
        change(node.key),
        change(node.item),
        message,
        node.test as typeof isDictionary,
      );
    case "map":
      return mapNode(change(node.key), change(node.item), message);
    case "set":
      return setNode(change(node.item), message);
    case "union":
      return unionNode(each(node.options), message);
    case "intersection":
      return node.withParts(each(node.parts));
    case "pipe":
      return pipeNode(change(node.first), node.steps);
    case "lazy":
      return lazyNode(() => change(node.target()));
    case "allow":
      return allowNode(change(node.inner), [...node.values], node.absent);
    case "required":
      return requiredNode(change(node.inner));
    case "default":
      return defaultNode(change(node.inner), node.make, node.isConstant);
    case "inputDefault":
      return inputDefaultNode(change(node.inner), node.make, node.isConstant);
    case "fallback":
      return fallbackNode(change(node.inner), node.make, node.isConstant);
    case "preprocess":
      return preprocessNode(node.prepare, change(node.inner));
    case "strictOutput":
      return strictOutputNode(change(node.inner), node.provider);
    default:
      // The wrappers of the layers above know how to make themselves.
      if ("rewrap" in node) return native(node.rewrap(publicSchemaOf(change(node.inner))));
      node.kind satisfies ChildlessKind | "opaque";
      return node;
  }
}

/** Makes a function that builds one node from another, once for each, and may call itself. */
export function rewriting(
  build: (node: Node, rewrite: (node: Node) => Node) => Node,
): (node: Node) => Node {
  const known = new WeakMap<Node, Node>();
  let level = 0;
  function rewrite(node: Node): Node {
    if (known.has(node)) return known.get(node)!;
    if (level >= LEVELS_AT_ONCE && node.kind === "object") return lazyNode(() => rewrite(node));
    level++;
    try {
      return known.set(node, build(node, rewrite)).get(node)!;
    } finally {
      level--;
    }
  }
  return rewrite;
}

/** {@linkcode withChildren}, but the node itself if `change` leaves each child as it is. */
export function withChangedChildren(node: Node, change: (child: Node) => Node): Node {
  // What a `lazy` refers to may not be there yet.
  const children = node.kind === "pipe" ? [node.first] : node.kind !== "lazy" && childrenOf(node);
  return children && children.every((child) => change(child) === child)
    ? node
    : withChildren(node, change);
}
