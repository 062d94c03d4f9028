// What a schema takes, as far as reading text for it needs to know.
import { stagesOf } from "../_engine/graph.ts";
import type { Node, NodeOf, StepKind } from "../_engine/node.ts";
import { tidy } from "./scalars.ts";

/** How a choice reads what it is given. */
export type Manner = "scalar" | "list" | "keyed" | "all" | "null" | "open";

/** One thing that a schema takes, with the built-in checks that follow it. */
export interface Choice {
  node: Node;
  manner: Manner;
  checks: NodeOf<"check">[];
  /** The separator of a `coerce` on the way to it. */
  separator?: string | undefined;
  /** Whether a fallback on the way makes up for what it cannot read. */
  recovers?: true;
  /** Whether a `lazy` on the way is built anew at every level. */
  isRebuilt?: true;
}

function find(node: Node, seen: Node[]): Choice[] {
  if (seen.includes(node)) return [];
  const open = (child: Node) => find(child, [...seen, node]);
  const only = (manner: Manner): Choice[] => [{ node, manner, checks: [] }];
  switch (node.kind) {
    case "union":
      return node.options.flatMap(open);
    case "allow":
      return [...open(node.inner), ...node.values.includes(null) ? only("null") : []];
    case "default":
    case "inputDefault":
    case "required":
    case "compiled":
    case "strictOutput":
      return open(node.inner);
    case "fallback":
      return open(node.inner).map((choice) => ({ ...choice, recovers: true }));
    case "coerce":
      return open(node.inner).map((choice) => ({
        ...choice,
        separator: choice.separator ?? node.separator,
      }));
    case "lazy":
      return open(node.target()).map((choice) =>
        node.isRebuilt ? { ...choice, isRebuilt: true } : choice
      );
    case "document":
      return open(node.outline());
    case "pipe": {
      const [head, ...steps] = stagesOf(node);
      const end = steps.findIndex((step) => !step.keeps);
      const checks = steps.slice(0, end < 0 ? undefined : end).filter((
        step,
      ): step is NodeOf<"check"> => step.kind === "check");
      return open(head).map((choice) => ({ ...choice, checks: [...choice.checks, ...checks] }));
    }
    case "array":
    case "tuple":
    case "set":
      return only("list");
    case "object":
    case "record":
      return only("keyed");
    case "intersection":
      return only("all");
    case "unknown":
    case "custom":
    case "standard":
    case "foreign":
    case "jsonValue":
    case "preprocess":
    case "env":
      return only("open");
    default:
      node.kind satisfies
        | "string"
        | "number"
        | "boolean"
        | "bigint"
        | "symbol"
        | "date"
        | "instance"
        | "file"
        | "never"
        | "literal"
        | "template"
        | "json"
        | "map"
        | StepKind;
      return only("scalar");
  }
}

const known = /* @__PURE__ */ new WeakMap<Node, Choice[]>();

/** The things that a node takes, in the order in which it tries them. */
export function choicesOf(node: Node): Choice[] {
  if (!known.has(node)) known.set(node, find(node, []));
  return known.get(node)!;
}

/** Whether a choice is `null`. */
export const isNull = ({ node, manner }: Choice): boolean =>
  manner === "null" || (node.kind === "literal" && node.values.includes(null));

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
