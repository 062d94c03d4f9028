// Lets the parts of an intersection know each other's keys, at every depth at which they meet. A strict
// object then refuses only a key that no part knows.
import { childrenOf, reaching, routesOf } from "../_engine/graph.ts";
import type { Field, Node, NodeOf } from "../_engine/node.ts";
import { WRAPS } from "../_engine/traits.ts";
import { rewriting, withChildren, withFields, withOtherKeys } from "./copies.ts";
import { fieldOf } from "./object.ts";
import { rejectUnknown } from "./other_keys.ts";
import { pipeNode } from "./pipe.ts";

const hasStrictObject = /* @__PURE__ */ reaching((node) =>
  node.kind === "object" && node.otherKeys?.mode === "reject"
);

/** The structures that any of these nodes may hand its input to. */
export function structuresOf(nodes: readonly Node[]): Node[] {
  const open = (node: Node) => {
    if (node.kind === "pipe") return [node.first];
    const isOpen = node.kind === "union" || node.kind === "intersection" || WRAPS[node.kind];
    return isOpen ? childrenOf(node) : undefined;
  };
  return [...new Set(nodes.flatMap((node) => routesOf(node, open).map((route) => route.node)))];
}

/** The schema that a structure has for every key that it does not name. */
export function restOf(node: Node): Node | undefined {
  if (node.kind === "record") return node.item;
  return node.kind === "object" && node.otherKeys?.mode === "rest"
    ? node.otherKeys.rest
    : undefined;
}

/** The schemas that structures have for their items, or for the one at `index`. */
export function itemsOf(structures: Node[], index?: number): Node[] {
  return structures.flatMap((node) => {
    if (node.kind !== "tuple") return node.kind === "array" ? node.item : [];
    return index === undefined ? childrenOf(node) : node.items[index] ?? node.rest ?? [];
  });
}

class Sides {
  private readonly ids = new Map<Node, number>();
  private readonly rewrites = new Map<string, (node: Node) => Node>();

  /** A node whose strict objects let by the keys of `others`, which get the same value. */
  knowing(node: Node, others: readonly Node[]): Node {
    if (!others.length || !hasStrictObject(node)) return node;
    const peers = structuresOf(others);
    const idOf = (peer: Node) => this.ids.get(peer) ?? this.ids.set(peer, this.ids.size).get(peer);
    // Recursive parts meet again and again, and so must come to the same nodes.
    const key = peers.map(idOf).sort().join();
    if (!this.rewrites.has(key)) this.rewrites.set(key, rewriting((one) => this.build(one, peers)));
    return this.rewrites.get(key)!(node);
  }

  private build(node: Node, peers: Node[]): Node {
    const fields = peers.flatMap((peer) => peer.kind === "object" ? peer.fields : []);
    const rests = peers.flatMap((peer) => restOf(peer) ?? []);
    const underAnyKey = [...fields.map((field) => field.node), ...rests];
    switch (node.kind) {
      case "object":
        return this.object(node, fields, rests, underAnyKey);
      case "record":
        return withChildren(node, (child) => this.knowing(child, underAnyKey));
      case "array":
        return withChildren(node, (item) => this.knowing(item, itemsOf(peers)));
      case "tuple": {
        let index = 0;
        return withChildren(node, (item) => this.knowing(item, itemsOf(peers, index++)));
      }
      case "set":
      case "map":
        return node;
      case "pipe":
        // An id names the schema as it was given.
        return pipeNode(this.knowing(node.first, peers), node.steps.map(withoutId));
      default:
        return withChildren(node, (child) => this.knowing(child, peers));
    }
  }

  private object(
    node: NodeOf<"object">,
    others: Field[],
    rests: Node[],
    underAnyKey: Node[],
  ): Node {
    const byKey = new Map<string, Node[]>();
    for (const { key, node } of others) if (!byKey.get(key)?.push(node)) byKey.set(key, [node]);
    const fields = node.fields.map(({ key, node }) =>
      fieldOf(key, this.knowing(node, [...byKey.get(key) ?? [], ...rests]))
    );
    const copy = withFields(node, fields, (rest) => this.knowing(rest, underAnyKey));
    if (copy.otherKeys?.mode !== "reject") return copy;
    // A record checks every key, and so knows them all.
    if (rests.length) return withOtherKeys(copy, undefined);
    const known = [...new Set([...copy.otherKeys.known, ...byKey.keys()])];
    return withOtherKeys(copy, rejectUnknown(fields, node.message, known.slice(fields.length)));
  }
}

/** A step, without any id that it gives its schema. */
export function withoutId(step: Node): Node {
  if (step.kind !== "note" || !step.meta?.id) return step;
  const { id: _, ...meta } = step.meta;
  return { ...step, meta };
}

/** The parts of an intersection as they run. */
export function sidesOf(parts: readonly Node[]): readonly Node[] {
  const sides = new Sides();
  return parts.map((part, index) =>
    hasStrictObject(part) ? sides.knowing(part, parts.filter((_, other) => other !== index)) : part
  );
}
