// Builds the node that runs a schema backwards: it takes an output, and gives an input for it.
import { deepEqual } from "../../containers/deep_equal.ts";
import { accepts, plain } from "../_engine/boundary.ts";
import { absenceOf, missing, report } from "../_engine/faults.ts";
import { adopt, fork } from "../_engine/forks.ts";
import { mayWait, reaching, stagesOf } from "../_engine/graph.ts";
import type { Absence, Link, Node, NodeOf } from "../_engine/node.ts";
import { then } from "../_engine/pending.ts";
import type { Context, Runner, Settings } from "../_engine/state.ts";
import { changesValue } from "../_engine/traits.ts";
import { attemptNode } from "../_nodes/attempt.ts";
import { rewriting, withChildren } from "../_nodes/copies.ts";
import { jsonValueNode } from "../_nodes/json_value.ts";
import { pipeNode } from "../_nodes/pipe.ts";
import { unknownNode } from "../_nodes/primitives.ts";
import { transformNode } from "../_nodes/steps.ts";
import { unionNode } from "../_nodes/union.ts";
import { requiredNode } from "../_nodes/wrappers.ts";

/** The code of the fault at something that has no way back. `encode` throws for it. */
export const ONE_WAY = "~one_way";

/** The settings of a run backwards, with the first one-way part that it has met. A union may hide that. */
export type ReverseSettings = Settings & { oneWay?: string };

/** A key that the `original` may leave out of its output needs no way back while it is absent. */
function oneWay(name: string, original?: Node): Node {
  const run: Runner = (input, context) => {
    (context.settings as ReverseSettings).oneWay ??= name;
    return report(context, { code: ONE_WAY, expected: name }, input);
  };
  return { kind: "opaque", absent: original?.omits && "skip", run };
}

/** Asks a node about an input, now or later, and goes on with its answer. Its faults are not kept. */
function aside(
  node: Node,
  input: unknown,
  context: Context,
  depth: number,
  resume: (isValid: boolean, output: unknown, context: Context) => unknown,
): unknown {
  const trial = fork(context, 0, undefined);
  trial.isTrial = true;
  const output = plain(node)(input, trial, depth);
  if (!trial.wait) return resume(!trial.faults.length, output, context);
  const start = context.faults.length;
  adopt(context, trial);
  return then(
    context,
    start,
    output,
    (value, later) => resume(!later.faults.splice(0).length, value, later),
  );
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
      return then(
        context,
        start,
        run(input, context, depth),
        (output, context, start) =>
          context.faults.length > start ? undefined : finish(input, output, context, depth),
      );
    };
  };
  return { kind: "opaque", absence: () => first, children: [first], link };
}

/** A transform of our own changes nothing the second time. So its outputs are their own inputs. */
function fixedPoint({ apply, effect }: NodeOf<"transform">): Node {
  const rule = {
    code: "check",
    expected: `a value that ${effect} leaves as it is`,
    came: (kind: string) => `another ${kind}`,
  };
  const run: Runner = (value, context) => {
    if (!deepEqual(apply(value as never), value)) report(context, rule, value);
    return value;
  };
  return { kind: "opaque", keepsValue: true, run };
}

/** Each stage that makes a value, and the checks of that value, from the last to the first. */
function reversePipe(pipe: Node): Node {
  const segments: { maker: Node; checks: Node[] }[] = [];
  // A pipe starts with a schema, so there is a segment before any check.
  const checksOfLatest = () => segments[0]!.checks;
  for (const stage of stagesOf(pipe)) {
    if (stage.kind === "transform" && stage.effect) checksOfLatest().push(fixedPoint(stage));
    else if (!stage.keepsValue) segments.unshift({ maker: stage, checks: [] });
    else if (stage.kind !== "note") checksOfLatest().push(stage);
  }
  const backwards = segments.map(({ maker, checks }) => {
    const back = reverse(maker);
    if (!checks.length || back === maker) return pipeNode(back, checks);
    const check = pipeNode(unknownNode(), checks);
    return followedBy(back, (input, output, context, depth) => {
      const start = context.faults.length;
      return then(context, start, plain(check)(input, context, depth), () => output);
    });
  });
  const last = backwards[0]!;
  const node = pipeNode(last, backwards.slice(1));
  const absence = (): Absence => {
    const { absent, omits } = absenceOf(pipe);
    return absent === "skip" || omits ? { absent: "skip" } : missing(absenceOf(last));
  };
  return { ...node, absence };
}

/** A default need not pass its schema. The input for it is then no input. */
function reverseDefault({ inner, make, isConstant, kind }: NodeOf<"default" | "fallback">): Node {
  const back = kind === "default" ? requiredNode(reverse(inner)) : reverse(inner);
  const link: Link = (runOf) => {
    const run = runOf(back);
    return (input, context, depth) => {
      if (!isConstant || !deepEqual(input, make())) return run(input, context, depth);
      return aside(back, input, context, depth, (isValid, output) => isValid ? output : undefined);
    };
  };
  return { kind: "required", inner: back, absence: () => back, link };
}

const converts = /* @__PURE__ */ reaching(({ kind }) =>
  kind === "attempt" || kind === "json" || kind === "coerce"
);

/** The input of one option may be taken by an earlier one, and then comes back as something else. */
function reverseUnion(node: NodeOf<"union">): Node {
  const rule = { code: "union", expected: "a value that no earlier option would change" };
  const back = unionNode(node.options.map(reverse), node.message);
  if (!converts(node)) return back;
  return followedBy(back, (input, output, context, depth) => {
    const { options } = context.settings;
    const isAlone = !mayWait(node) &&
      node.options.filter((option) => accepts(option, output, depth, options)).length < 2;
    if (isAlone) return output;
    return aside(
      node,
      output,
      context,
      depth,
      (_, again, context) => deepEqual(again, input) ? output : report(context, rule, input),
    );
  });
}

function build(node: Node): Node {
  switch (node.kind) {
    case "union":
      return reverseUnion(node);
    case "default":
    case "fallback":
      return reverseDefault(node as NodeOf<"default">);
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
    case "standard":
    case "opaque":
      return oneWay("schema of another library", node);
    // The defaults that these two fill in, and the keys that they drop, need no way back.
    case "object":
    case "document":
      return withChildren(node, reverse);
    default:
      return changesValue(node)
        ? oneWay("name" in node ? node.name : node.kind, node)
        : withChildren(node, reverse);
  }
}

/** The node that takes the outputs of a node, and gives inputs for them. */
export const reverse: (node: Node) => Node = /* @__PURE__ */ rewriting(build);
