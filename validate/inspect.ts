import type { Dict } from "../containers/_own.ts";
import { accepts, nodeOf } from "./_engine/boundary.ts";
import { absenceOf } from "./_engine/faults.ts";
import { childrenOf, layersOf, routesOf, stagesOf } from "./_engine/graph.ts";
import type { ChildlessKind, Node, StepKind } from "./_engine/node.ts";
import type { Rule } from "./_engine/state.ts";
import { TRAITS, WRAPS } from "./_engine/traits.ts";
import { defaultIn, metaIn, publicSchemaOf } from "./_nodes/faces.ts";
import type { Issue, Literal, Meta, Schema } from "./types.ts";

/** What a built-in check, or a rule of yours, asks: the `code` of its issue and the parameters of that. */
export interface InspectedCheck {
  /** Such as `min_length`. A rule of your own is `check`. */
  readonly code: string;
  /** Such as `min`. */
  readonly [parameter: string]: unknown;
}

/** What {@linkcode inspect} says of every schema. */
export interface InspectedBase {
  /** Whether its key may be left out of the input. */
  readonly isOptional: boolean;
  /** Whether it takes `null`. No function of yours, and no schema of another library, is asked. */
  readonly isNullable: boolean;
  /** What stands in for an absent value, if it declares that. */
  readonly default?: unknown;
  /** As `metaOf` gives it. */
  readonly meta: Readonly<Meta>;
  /** Its checks in order, up to a step that makes another value. */
  readonly checks: readonly InspectedCheck[];
}

/** A schema inside another. */
export type InspectedChild = Schema<unknown, unknown>;

/** What {@linkcode inspect} gives. `kind` tells which children there are. */
export type Inspected =
  & InspectedBase
  & (
    | { readonly kind: "object"; readonly shape: Readonly<Record<string, InspectedChild>> }
    | { readonly kind: "array" | "set"; readonly item: InspectedChild }
    | {
      readonly kind: "tuple";
      readonly items: readonly InspectedChild[];
      readonly item?: InspectedChild;
    }
    | {
      readonly kind: "record" | "map";
      readonly key: InspectedChild;
      readonly value: InspectedChild;
    }
    | { readonly kind: "union" | "intersection"; readonly options: readonly InspectedChild[] }
    | { readonly kind: "oneOf" | "literal"; readonly values: readonly Literal[] }
    | {
      readonly kind:
        | "string"
        | "number"
        | "boolean"
        | "bigint"
        | "symbol"
        | "date"
        | "file"
        | "instance"
        | "template"
        | "null"
        | "undefined"
        | "unknown"
        | "any"
        | "never"
        | "custom"
        | "jsonValue"
        | "fromStandard"
        | "fromJsonSchema";
    }
  );

/** The code and the parameters that an issue of this rule has. */
function checkOf({ code = "check", attach }: Rule): InspectedCheck {
  const parameters = {} as Issue;
  attach?.(parameters);
  return Object.freeze({ code, ...parameters as object });
}

/** The checks of the layers, from the inside out, as long as they are about the value that came. */
function checksIn(layers: Node[]): InspectedCheck[] {
  const core = layers.at(-1)!;
  const steps = [...layers].reverse().flatMap((layer) => layer.kind === "pipe" ? layer.steps : []);
  const end = steps.findIndex((step) =>
    !step.keepsValue && !(step.kind === "transform" && step.effect)
  );
  const own = steps.slice(0, end < 0 ? undefined : end).filter((step) =>
    step.keepsValue && step.kind !== "note"
  );
  return [...core.kind === "file" ? core.limits : [], ...own].map(checkOf);
}

/** The kind of a node that wraps no other, and its children. */
function coreOf(node: Node): Dict {
  const all = (nodes: readonly Node[]) => Object.freeze(nodes.map((one) => publicSchemaOf(one)));
  switch (node.kind) {
    case "object": {
      const shape = Object.fromEntries(
        node.fields.map(({ key, node }) => [key, publicSchemaOf(node)]),
      );
      return { kind: "object", shape: Object.freeze(shape) };
    }
    case "array":
    case "set":
      return { kind: node.kind, item: publicSchemaOf(node.item) };
    case "tuple":
      return {
        kind: "tuple",
        items: all(node.items),
        ...node.rest && { item: publicSchemaOf(node.rest) },
      };
    case "record":
    case "map":
      return { kind: node.kind, key: publicSchemaOf(node.key), value: publicSchemaOf(node.item) };
    case "union":
    case "intersection":
      return { kind: node.kind, options: all(childrenOf(node)) };
    case "literal":
      if (!node.code) return { kind: String(node.values[0]) };
      return { kind: node.isList ? "oneOf" : "literal", values: Object.freeze([...node.values]) };
    case "unknown":
      return { kind: node.isAny ? "any" : "unknown" };
    case "standard":
      return { kind: "fromStandard" };
    case "document":
      return { kind: "fromJsonSchema" };
    // A schema of `compat/` only runs, and a loop of wrappers has no core.
    case "opaque":
    case "lazy":
    case "pipe":
      return { kind: "custom" };
    default:
      if ("inner" in node) return { kind: "custom" };
      return { kind: node.kind satisfies ChildlessKind & (Inspected["kind"] | StepKind) };
  }
}

/** Whether `null` passes, as far as can be told without code of the user's. */
function takesNull(root: Node, within: Node[] = []): boolean {
  const open = (node: Node) => {
    if (node.kind === "allow" && node.values.includes(null)) return undefined;
    if (node.kind === "fallback" || node.kind === "json") return undefined;
    return node.kind === "union" || WRAPS[node.kind] ? childrenOf(node) : undefined;
  };
  return routesOf(root, open).some(({ node }) => {
    if (within.includes(node)) return false;
    const isTaken = (part: Node) => takesNull(part, [...within, node]);
    if (node.kind === "allow" || node.kind === "fallback") return true;
    if (node.kind === "intersection") return node.parts.every(isTaken);
    if (node.kind === "pipe") return schemasOfInput(node).every(isTaken);
    return !TRAITS[node.kind].callsUser && node.kind !== "opaque" && accepts(node, null, 0);
  });
}

/** The schemas of a pipe up to its first transform. */
function schemasOfInput(pipe: Node): Node[] {
  const stages = stagesOf(pipe).filter((stage) => !stage.keepsValue);
  const end = stages.findIndex((stage) => TRAITS[stage.kind].isStep || stage.kind === "fallback");
  return stages.slice(0, end < 0 ? undefined : Math.max(end, 1));
}

/**
 * A frozen view of a schema, for building a form or the like. Wrappers and pipes are folded into its
 * fields, and its children are schemas to inspect in turn.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const { kind, isOptional, checks } = v.inspect(v.optional(v.pipe(v.string(), v.maxLength(40))));
 * assertEquals([kind, isOptional, checks], ["string", true, [{ code: "max_length", max: 40 }]]);
 * ```
 */
export function inspect(schema: Schema<unknown, unknown>): Inspected {
  const node = nodeOf("inspect", "schema", schema);
  const layers = layersOf(node);
  const declared = defaultIn(layers);
  return Object.freeze({
    ...coreOf(layers.at(-1)!),
    isOptional: !!absenceOf(node).absent,
    isNullable: takesNull(node),
    ...declared && { default: declared.make() },
    meta: Object.freeze(metaIn(node)),
    checks: Object.freeze(checksIn(layers)),
  }) as Inspected;
}
