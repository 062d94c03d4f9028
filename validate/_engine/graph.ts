// The vocabulary for walking a schema: a node's children, the layers around it, the alternatives that
// it stands for, and what can be reached from it. None of these recurses. `traits.ts` says what each
// kind is, and `_nodes/copies.ts` rebuilds a node with other children.
import { absenceOf } from "./faults.ts";
import type { Absence, ChildlessKind, Node, NodeOf } from "./node.ts";
import { TRAITS, WRAPS } from "./traits.ts";

/** Getters that build new schemas this many times are taken to go on without end. */
export const MOST_REBUILT_SCHEMAS = 10_000;

/** The schema and the steps of a pipe, with those of any pipe that it continues. */
export function stagesOf(node: Node): readonly [Node, ...Node[]] {
  return node.kind === "pipe" ? [...stagesOf(node.first), ...node.steps] : [node];
}

/** Whether a step checks a length or size. Of the built-in checks, only those have a `when`. */
export const isSizeCheck = (step: Node): step is NodeOf<"check"> =>
  step.kind === "check" && !!step.when;

/** Whether a pipe only checks the length of an array, which is the same in its input and output. */
export function readsLengthOnly(stages: readonly Node[]): boolean {
  return stages.every((stage, index) => index ? isSizeCheck(stage) : stage.kind === "array");
}

/** The schema that a wrapper holds. */
export function innerOf(node: Node): Node | undefined {
  if (node.kind === "lazy") return node.target();
  return "inner" in node ? node.inner : undefined;
}

/** The schemas and steps that a node runs. An imported document keeps its own to itself. */
export function childrenOf(node: Node): readonly Node[] {
  switch (node.kind) {
    case "object": {
      const fields = node.fields.map((field) => field.node);
      return node.otherKeys?.mode === "rest" ? [...fields, node.otherKeys.rest] : fields;
    }
    case "array":
    case "set":
      return [node.item];
    case "record":
    case "map":
      return [node.key, node.item];
    case "tuple":
      return node.rest ? [...node.items, node.rest] : node.items;
    case "union":
      return node.options;
    case "intersection":
      return node.parts;
    case "pipe":
      return [node.first, ...node.steps];
    case "opaque":
      return node.children ?? [];
    case "lazy":
      return [node.target()];
    default:
      if ("inner" in node) return [node.inner];
      node.kind satisfies ChildlessKind;
      return [];
  }
}

/**
 * A node and what it holds, from the outside in: through the wrappers and pipes that `opens` picks, to
 * the first node that is neither. A loop of them ends where it closes.
 */
export function layersOf(root: Node, opens: (layer: Node) => unknown = () => true): Node[] {
  const layers = new Set([root]);
  for (const node of layers) {
    if (!opens(node)) break;
    const inner = node.kind === "pipe" ? node.first : innerOf(node);
    if (inner && layers.size < MOST_REBUILT_SCHEMAS) layers.add(inner);
  }
  return [...layers];
}

/** Whether a layer changes nothing. */
export const isInvisible = (node: Node): boolean => WRAPS[node.kind] === "invisibly";

/** Whether a layer changes nothing, or only adds checks and notes. */
export const onlyChecks = (node: Node): boolean =>
  isInvisible(node) || (node.kind === "pipe" && node.steps.every((step) => step.keepsValue));

/** The last of {@linkcode layersOf}. By default, the node behind any `lazy` and `compile`. */
export function seenThrough(node: Node, opens: (layer: Node) => unknown = isInvisible): Node {
  return layersOf(node, opens).at(-1)!;
}

/** The way to a node. */
export interface Route {
  node: Node;
  outer?: Route;
}

/** The nodes that `open` leads to and does not open, in order. A union is opened once. */
export function routesOf(root: Node, open: (node: Node) => readonly Node[] | undefined): Route[] {
  const routes: Route[] = [];
  const opened = new Set<Node>();
  for (const waiting: Route[] = [{ node: root }]; waiting.length;) {
    const route = waiting.pop()!;
    const { node } = route;
    if (opened.has(node)) continue;
    if (node.kind === "union" || node.kind === "lazy") opened.add(node);
    if (node.kind === "lazy" && node.isRebuilt && opened.size > MOST_REBUILT_SCHEMAS) {
      refuseEndless();
    }
    const inside = open(node);
    if (!inside) routes.push(route);
    else for (let i = inside.length; i--;) waiting.push({ node: inside[i]!, outer: route });
  }
  return routes;
}

function refuseEndless(): never {
  throw new TypeError(
    "Cannot run lazy: its getter gives new schemas without end, and no structure",
  );
}

/**
 * Makes the test of whether any node from a root down passes `test`. A schema that unfolds without
 * end is taken to. Each node is looked at once, however many roots lead to it.
 */
export function reaching(test: (node: Node) => unknown): (root: Node) => boolean {
  const known = new WeakMap<Node, boolean>();
  return (root) => {
    if (known.has(root)) return known.get(root)!;
    const parents = new Map<Node, Node[]>([[root, []]]);
    const found = new Set<Node>();
    let rebuilt = 0;
    for (const node of parents.keys()) {
      const isEndless = node.kind === "lazy" && node.isRebuilt && ++rebuilt > MOST_REBUILT_SCHEMAS;
      if (known.get(node) ?? (isEndless || test(node))) found.add(node);
      else if (!known.has(node)) {
        for (const child of childrenOf(node)) {
          if (!parents.get(child)?.push(node)) parents.set(child, [node]);
        }
      }
    }
    for (const node of found) for (const parent of parents.get(node)!) found.add(parent);
    for (const node of parents.keys()) known.set(node, found.has(node));
    return found.has(root);
  };
}

/** Whether a schema may answer with a promise. */
export const mayWait: (root: Node) => boolean = /* @__PURE__ */ reaching(({ kind }) =>
  TRAITS[kind].waits
);

/** What words a missing value: the node that any optional wrappers hold. */
export function wordingOf(node: Node): Absence {
  return absenceOf(seenThrough(node, (layer) => absenceOf(layer).absent));
}
