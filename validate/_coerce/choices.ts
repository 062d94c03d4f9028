// What a schema takes, as far as reading text for it needs to know.
import { merge } from "../../containers/merge.ts";
import { childrenOf, type Route, routesOf } from "../_engine/graph.ts";
import type { Field, Node, NodeOf, TextStyle } from "../_engine/node.ts";
import { TAKES, WRAPS } from "../_engine/traits.ts";
import { constantsOf } from "../_nodes/dispatch.ts";
import { tidy } from "./scalars.ts";

/** How a choice reads what it is given. */
export type Manner = "scalar" | "list" | "keyed" | "all" | "null" | "open";

/** One thing that a schema takes, with the built-in checks that follow it. */
export interface Choice {
  node: Node;
  manner: Manner;
  checks: NodeOf<"check">[];
  /** What any `coerce` on the way to it says of the text. */
  style?: TextStyle;
  /** Whether a fallback on the way makes up for what it cannot read. */
  recovers?: true;
  /** Whether a `lazy` on the way is built anew at every level. */
  isRebuilt?: true;
}

/** Stands for the `null` of a `nullable`, which no text spells. */
const NULL: Node = { kind: "never" };

const MANNERS: Partial<Record<Node["kind"], Manner>> = {
  array: "list",
  tuple: "list",
  set: "list",
  object: "keyed",
  record: "keyed",
  intersection: "all",
};

function mannerOf(node: Node): Manner {
  if (node === NULL) return "null";
  return MANNERS[node.kind] ??
    (TAKES[node.kind] || node.kind === "literal" ? "scalar" : "open");
}

/** What a node that wants the values of others stands for. */
function opened(node: Node): readonly Node[] | undefined {
  if (node.kind === "union") return node.options;
  if (node.kind === "pipe") return [node.first];
  if (node.kind === "document") return [node.outline()];
  const wraps = WRAPS[node.kind];
  if (!wraps || wraps === "converted") return undefined;
  return node.kind === "allow" && node.values.includes(null)
    ? [node.inner, NULL]
    : childrenOf(node);
}

/** The choice at the end of a route, with what the layers on the way add to it. */
function choiceAt({ node, outer }: Route): Choice {
  const choice: Choice = { node, manner: mannerOf(node), checks: [] };
  let isChanged = false;
  for (let route = outer; route; route = route.outer) {
    const layer = route.node;
    if (layer.kind === "fallback") choice.recovers = true;
    if (layer.kind === "lazy" && layer.isRebuilt) choice.isRebuilt = true;
    if (layer.kind === "coerce") choice.style = merge(layer.style, choice.style);
    for (const step of layer.kind === "pipe" ? layer.steps : []) {
      isChanged ||= !step.keepsValue;
      if (step.kind === "check" && !isChanged) choice.checks.push(step);
    }
  }
  return choice;
}

const known = /* @__PURE__ */ new WeakMap<Node, Choice[]>();

/** The things that a node takes, in the order in which it tries them. */
export function choicesOf(node: Node): Choice[] {
  if (!known.has(node)) known.set(node, routesOf(node, opened).map(choiceAt));
  return known.get(node)!;
}

/** Whether a choice is `null`. */
export const isNull = ({ node, manner }: Choice): boolean =>
  manner === "null" || (node.kind === "literal" && node.values.includes(null));

/** Whether blank text is `null` for a node, whatever else it takes. */
export const clearsBlank = (node: Node, style: TextStyle): boolean =>
  choicesOf(node).some((choice) => (style.blank ?? choice.style?.blank) && isNull(choice));

/** Whether a choice reads named values. */
export const isKeyed = ({ manner }: Choice): boolean => manner === "keyed" || manner === "all";

/** Whether a node is of a kind that takes this very value, which is blank text or `undefined`. */
export function takesBlank(node: Node, value: string | undefined, levels = 2): boolean {
  return choicesOf(node).some(({ node, manner }) => {
    if (node.kind === "literal") return node.values.includes(value && tidy(value));
    if (node.kind === "intersection") return node.parts.every((part) => takesBlank(part, value));
    if (manner === "open" || value === undefined) return manner === "open";
    if (node.kind === "array") return levels > 0 && takesBlank(node.item, value, levels - 1);
    return node.kind === "string" || (node.kind === "template" && node.test!(value as never));
  });
}

const tags = /* @__PURE__ */ new WeakMap<Node, Field[]>();

/** The fields of an object that take nothing but constants. */
export function tagFieldsOf(node: NodeOf<"object">): Field[] {
  if (!tags.has(node)) tags.set(node, node.fields.filter((field) => constantsOf(field.node)));
  return tags.get(node)!;
}
