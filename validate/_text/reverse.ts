// Builds the node that runs a schema backwards: it takes an output, and gives an input for it.
import { deepEqual } from "../../containers/deep_equal.ts";
import { accepts, plain } from "../_engine/boundary.ts";
import { headOf, missing, newContext, report } from "../_engine/faults.ts";
import { someNode, stagesOf } from "../_engine/graph.ts";
import type { Head, Link, Node, NodeOf } from "../_engine/node.ts";
import type { Context, Run } from "../_engine/state.ts";
import { arrayNode, tupleNode } from "../array.ts";
import { mapNode, recordNode, setNode } from "../collections.ts";
import { requiredNode } from "../derive.ts";
import { intersectionNode } from "../intersection.ts";
import { jsonValueNode } from "../json_value.ts";
import { lazyNode } from "../lazy.ts";
import { checkUnknown, objectNode } from "../object.ts";
import { pipeNode } from "../pipe.ts";
import { transformNode } from "../steps.ts";
import { attemptNode } from "../try_transform.ts";
import { unionNode } from "../union.ts";
import { allowNode } from "../wrappers.ts";

/** The code of the fault at something that has no way back. `encode` throws for it. */
export const ONE_WAY = "~one_way";

/** The one-way parts that the present run has met, which a union may hide among its options. */
export const met: string[] = [];

function oneWay(name: string): Node {
  const run: Run = (input, context) => {
    met.push(name);
    return report(context, { code: ONE_WAY, expected: name }, input);
  };
  return { kind: "foreign", run };
}

/** A node that runs `first`, and if that passes gives what `finish` makes of its input and output. */
function followedBy(
  first: Node,
  finish: (input: unknown, output: unknown, context: Context, depth: number) => unknown,
): Node {
  const link: Link = (runOf) => {
    const run = runOf(first);
    return (input, context, depth) => {
      const start = context.faults.length;
      const output = run(input, context, depth);
      return context.faults.length > start ? undefined : finish(input, output, context, depth);
    };
  };
  return { kind: "foreign", head: () => first, link };
}

/** A transform of our own changes nothing the second time. So its outputs are their own inputs. */
function fixedPoint({ apply, effect }: NodeOf<"transform">): Node {
  const rule = {
    code: "check",
    expected: `a value that ${effect} leaves as it is`,
    came: (kind: string) => `another ${kind}`,
  };
  const run: Run = (value, context) => {
    if (!deepEqual(apply(value as never), value)) report(context, rule, value);
    return value;
  };
  return { kind: "foreign", keeps: true, run };
}

/** Each stage that makes a value, and the checks of that value, from the last to the first. */
function reversePipe(pipe: Node): Node {
  const segments: { maker: Node; checks: Node[] }[] = [];
  for (const stage of stagesOf(pipe)) {
    const { checks } = segments[0] ?? {};
    if (stage.kind === "transform" && stage.effect) checks.push(fixedPoint(stage));
    else if (stage.kind === "async" && stage.keeps) checks.push(oneWay(stage.name));
    else if (!stage.keeps) segments.unshift({ maker: stage, checks: [] });
    else if (stage.kind !== "note") checks.push(stage);
  }
  const [last, ...earlier] = segments.map(({ maker, checks }) => {
    const back = reverse(maker);
    if (!checks.length || back === maker) return pipeNode(back, checks);
    const check = pipeNode({ kind: "unknown", run: (input) => input }, checks);
    return followedBy(back, (input, output, context, depth) => {
      plain(check)(input, context, depth);
      return output;
    });
  });
  const node = pipeNode(last, earlier);
  const head = (): Head => {
    const { absent, omits } = headOf(pipe);
    return absent === "skip" || omits ? { absent: "skip" } : missing(headOf(last));
  };
  return { ...node, head };
}

/** A default need not pass its schema. The input for it is then no input. */
function reverseDefault({ inner, make, isConstant, kind }: NodeOf<"default" | "fallback">): Node {
  const back = kind === "default" ? requiredNode(reverse(inner)) : reverse(inner);
  const link: Link = (runOf) => {
    const run = runOf(back);
    return (input, context, depth) => {
      const isDefault = isConstant && deepEqual(input, make());
      return isDefault && !accepts(back, input, depth) ? undefined : run(input, context, depth);
    };
  };
  return { kind: "required", inner: back, head: () => back, link };
}

/** The input of one option may be taken by an earlier one, and then comes back as something else. */
function reverseUnion(node: NodeOf<"union">): Node {
  const converts = someNode(
    node,
    ({ kind }) => kind === "attempt" || kind === "json" || kind === "coerce",
  );
  const rule = { code: "union", expected: "a value that no earlier option would change" };
  const back = unionNode(node.options.map(reverse), node.message);
  if (!converts) return back;
  return followedBy(back, (input, output, context, depth) => {
    if (node.options.filter((option) => accepts(option, output, depth)).length < 2) return output;
    return deepEqual(plain(node)(output, newContext(), depth), input)
      ? output
      : report(context, rule, input);
  });
}

function reverseObject({ fields, otherKeys, message }: NodeOf<"object">): Node {
  const back = fields.map((field) => ({ ...field, node: reverse(field.node) }));
  const others = otherKeys?.mode === "rest"
    ? checkUnknown(back, reverse(otherKeys.rest))
    : otherKeys;
  return objectNode(back, message, others);
}

function build(node: Node): Node {
  switch (node.kind) {
    case "object":
      return reverseObject(node);
    case "array":
      return arrayNode(reverse(node.item), node.message);
    case "tuple":
      return tupleNode(node.items.map(reverse), node.rest && reverse(node.rest), node.message);
    case "record":
      return recordNode(reverse(node.key), reverse(node.item), node.message);
    case "map":
      return mapNode(reverse(node.key), reverse(node.item), node.message);
    case "set":
      return setNode(reverse(node.item), node.message);
    case "union":
      return reverseUnion(node);
    case "intersection":
      return intersectionNode(node.parts.map(reverse), node.message);
    case "lazy":
      return lazyNode(() => reverse(node.target()));
    case "allow":
      return allowNode(reverse(node.inner), [...node.values], node.absent);
    case "default":
    case "fallback":
      return reverseDefault(node as NodeOf<"default">);
    case "required":
    case "inputDefault":
      return requiredNode(reverse(node.inner));
    case "compiled":
    case "coerce":
    case "strictOutput":
      return reverse(node.inner);
    case "json": {
      const stringify = transformNode((value) => JSON.stringify(value));
      return pipeNode(requiredNode(reverse(node.inner)), [
        jsonValueNode(undefined, true),
        stringify,
      ]);
    }
    case "pipe":
      return reversePipe(node);
    case "attempt":
      return node.undo ? attemptNode("encode", node.undo) : oneWay(node.name);
    case "async":
      return oneWay(node.name);
    case "transform":
    case "preprocess":
    case "env":
      return oneWay(node.kind);
    case "standard":
    case "foreign":
      return oneWay("schema of another library");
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
        | "unknown"
        | "never"
        | "custom"
        | "jsonValue"
        | "literal"
        | "template"
        | "document"
        | "keyword"
        | "check"
        | "unique"
        | "uniqueBy"
        | "note"
        | "predicate"
        | "fields"
        | "refine";
      return node;
  }
}

const reversed = /* @__PURE__ */ new WeakMap<Node, Node>();

/** The node that takes the outputs of `node`, and gives inputs for them. */
export function reverse(node: Node): Node {
  if (!reversed.has(node)) reversed.set(node, build(node));
  return reversed.get(node)!;
}
