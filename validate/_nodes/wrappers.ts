// The nodes that put something around one schema.
import { absenceOf, missing, report } from "../_engine/faults.ts";
import { seenThrough, wordingOf } from "../_engine/graph.ts";
import { expectedOf } from "../_engine/issues.ts";
import type { Absence, Link, Node } from "../_engine/node.ts";
import { omitsUndefined, then } from "../_engine/pending.ts";
import type { Context, Resume } from "../_engine/state.ts";
import { TAKES, WRAPS } from "../_engine/traits.ts";
import { type Attempts, firstToPass } from "../_engine/trials.ts";
import type { UserCall } from "../_engine/user_calls.ts";

/** A node that lets `values` through and leaves all else to `inner`. */
export function allowNode(
  inner: Node,
  values: (null | undefined)[],
  absent?: "skip" | "fill",
): Node {
  const takesNull = values.includes(null);
  const takesUndefined = values.includes(undefined);
  const link: Link = (runOf) => {
    const run = runOf(inner);
    return (input, context, depth, isUnread) =>
      (input === undefined ? takesUndefined : input === null && takesNull)
        ? input
        : run(input, context, depth, isUnread);
  };
  return { kind: "allow", inner, values, absent, absence: absent ? undefined : () => inner, link };
}

/** Whether a node is sure to give a value for a value, so that no wrapper need look at its output. */
export function keepsDefined(root: Node): boolean {
  const node = seenThrough(
    root,
    (layer) =>
      layer.kind === "pipe"
        ? layer.steps.every((step) => step.keepsValue || (step.kind === "transform" && step.effect))
        : layer.kind === "compiled" || WRAPS[layer.kind] === "plainly",
  );
  return node.kind === "literal" || (!!TAKES[node.kind] && !WRAPS[node.kind]);
}

/** Runs `inner`, but answers with `otherwise` for an input or an output that is `undefined`. */
function whenDefined(inner: Node, otherwise: (context: Context) => unknown): Link {
  const replace: Resume = (output, context, start) =>
    output === undefined && context.faults.length === start ? otherwise(context) : output;
  return (runOf) => {
    const run = runOf(inner);
    const isDefined = keepsDefined(inner);
    return (input, context, depth, isUnread) => {
      if (input === undefined) return otherwise(context);
      if (isDefined) return run(input, context, depth, isUnread);
      const start = context.faults.length;
      return then(context, start, run(input, context, depth), replace);
    };
  };
}

/** A node that gives `make()` in place of `undefined`, and leaves all else to `inner`. */
export function defaultNode(inner: Node, make: () => unknown, isConstant: boolean): Node {
  const link = whenDefined(inner, () => make());
  return { kind: "default", absent: "fill", inner, make, isConstant, link };
}

/** A node that runs `inner` on `make()` in place of `undefined`. */
export function inputDefaultNode(inner: Node, make: () => unknown, isConstant: boolean): Node {
  const link: Link = (runOf) => {
    const run = runOf(inner);
    return (input, context, depth, isUnread) =>
      run(input === undefined ? make() : input, context, depth, isUnread);
  };
  return { kind: "inputDefault", absent: "fill", inner, make, isConstant, link };
}

/** A node that gives `make()` where `inner` fails. */
export function fallbackNode(inner: Node, make: () => unknown, isConstant: boolean): Node {
  const link: Link = (runOf) => {
    const attempts: Attempts = {
      runs: [runOf(inner)],
      isThorough: () => false,
      giveUp: () => make(),
    };
    return (input, context, depth) => firstToPass(attempts, input, context, depth);
  };
  const absence = (): Absence => {
    const { absent = "fill", omits } = absenceOf(inner);
    return { absent, omits };
  };
  return { kind: "fallback", absence, inner, make, isConstant, link };
}

/** A node that runs `inner` on what `prepare` makes of the input. */
export function preprocessNode(prepare: UserCall, inner: Node): Node {
  const asMissing: Resume = (value, { faults }, start) => {
    const fault = faults[start];
    if (fault && !fault.trail && !absenceOf(inner).absent) fault.rule = missing(absenceOf(inner));
    return value;
  };
  const link: Link = (runOf) => {
    const run = runOf(inner);
    return (input, context, depth, isUnread) => {
      const value = prepare(input, context);
      if (value !== undefined) return run(value, context, depth, isUnread);
      if (absenceOf(inner).absent === "skip") return undefined;
      const start = context.faults.length;
      return then(context, start, run(value, context, depth), asMissing);
    };
  };
  const expected = () => expectedOf(absenceOf(inner));
  return {
    kind: "preprocess",
    expected,
    absent: "fill",
    omits: omitsUndefined,
    prepare,
    inner,
    link,
  };
}

/** The node of a value that must be there, and not be `undefined`. */
export function requiredNode(inner: Node): Node {
  const absence = () => missing(wordingOf(inner));
  const link = whenDefined(inner, (context) => report(context, absence(), undefined));
  return { kind: "required", inner, absence, link };
}
