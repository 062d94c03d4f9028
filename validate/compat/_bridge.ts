// What the faces share: nodes that keep a library's own words, and a way through users' functions.
import { MAX_DEPTH } from "../../containers/_limits.ts";
import { misuse, needFunction } from "../../containers/_misuse.ts";
import { isRecord } from "../../containers/_own.ts";
import { plain, toSchema } from "../_engine/boundary.ts";
import { newContext, pathOf, reportTooDeep, trailOf } from "../_engine/faults.ts";
import { fork } from "../_engine/forks.ts";
import { toIssue } from "../_engine/issues.ts";
import { leaf } from "../_engine/leaves.ts";
import type { Field, Link, Node } from "../_engine/node.ts";
import { isOutOfStack } from "../_engine/stack.ts";
import type { Context, Fault, Path, Rule } from "../_engine/state.ts";
import { type Attempts, firstToPass } from "../_engine/trials.ts";
import { fieldOf } from "../_nodes/object.ts";
import { pipeNode } from "../_nodes/pipe.ts";
import { allowNode } from "../_nodes/wrappers.ts";

type Words = string | ((input: never) => string);

/** A rule as a face sees it. The engine passes the extra members through unread. */
export interface FaceRule extends Rule {
  /** The library's message. */
  words?: Words;
  /** The library's own error value. */
  detail?: unknown;
  /** The faults that this one sums up, with paths that start here. */
  causes?: Fault[];
}

/** Gives a new node the library's message for its own faults. */
export function worded(words: Words, node: Node): Node {
  return Object.assign(node, { words });
}

/** The library's message for a fault, or the engine's if it has none. */
export function wordsOf(fault: Fault): string {
  const { words = toIssue(fault).message } = fault.rule as FaceRule;
  return typeof words === "string" ? words : words(fault.input as never);
}

/** A fault that already has its message. */
export function faultOf(
  message: string,
  input: unknown,
  path: Path = [],
  more?: FaceRule,
): Fault {
  const rule: FaceRule = {
    code: "custom",
    expected: "a valid value",
    message,
    words: message,
    ...more,
  };
  return { rule, input, trail: trailOf(path) };
}

/** A node for whatever passes `test`. */
export function testNode(expected: string, words: Words, test: (value: never) => boolean): Node {
  return worded(words, leaf({ kind: "custom", expected, test }, test));
}

/** Nodes in turn, each on the output of the one before, up to the first that fails. */
export function inTurn(first: Node, ...rest: Node[]): Node {
  return pipeNode(first, rest);
}

/** A node whose absent key is left out, or is asked about as `undefined`. */
export function ifAbsent(absent: "skip" | "fill", node: Node): Node {
  // A copy adds no frame to the stack of a deep input, and an opaque node never reports itself.
  return node.kind === "opaque" ? { ...node, absent } : allowNode(node, [], absent);
}

/** A node that is asked about `undefined` when its key is absent. */
export const filled = (node: Node): Node => ifAbsent("fill", node);

/** The fields of a library's shape, whose members `toNode` reads. */
export function faceFields(
  caller: string,
  shape: unknown,
  toNode: (caller: string, argument: string, member: never) => Node,
): Field[] {
  if (!isRecord(shape)) misuse(caller, "shape", "an object", shape);
  return Object.keys(shape).map((key) =>
    fieldOf(key, toNode(caller, `key "${key}"`, shape[key] as never))
  );
}

/**
 * Runs nodes in turn and apart, until one fails with up to `max` + 1 faults, and reports what `fold`
 * makes of those. If none fails, `arrange` has the last word on the output.
 */
export function folded(
  stages: Node[],
  fold: (faults: Fault[], input: never) => Fault[],
  max = Infinity,
  arrange: (output: never, input: never) => unknown = (output) => output,
): Node {
  const link: Link = (runOf) => {
    const runs = stages.map(runOf);
    return (input, context, depth) => {
      const trial = fork(context, max, context.memo);
      let value = input;
      for (let i = 0; i < runs.length && !trial.faults.length; i++) {
        value = runs[i]!(value, trial, depth);
      }
      if (!trial.faults.length) return arrange(value as never, input as never);
      pushAll(context.faults, fold(trial.faults, input as never));
      if (trial.isHalted) context.isHalted = true;
      return undefined;
    };
  };
  return { kind: "opaque", expected: stages[0]!.expected, children: stages, link };
}

/** The first of the options that passes. `giveUp` gets all the faults of each. */
export function firstOf(options: Node[], giveUp: Attempts["giveUp"]): Node {
  const link: Link = (runOf) => {
    const attempts: Attempts = { runs: options.map(runOf), isThorough: () => true, giveUp };
    return (input, context, depth) => firstToPass(attempts, input, context, depth);
  };
  return { kind: "opaque", children: options, link };
}

// These libraries recurse through functions of the user's, which no context can be passed to. So the
// depth travels here, for the length of one synchronous call.
let outerDepth = 0;
let openCalls = 0;
let isTooDeep = false;

/** What a user's function answered: an output, or faults. */
export type Answer = { value?: unknown; faults?: Fault[] };

function leave(context: Context, input: unknown, answer: Answer | undefined): unknown {
  // Once it is too deep every enclosing run ends, or a cycle would be walked by every route.
  if (isTooDeep) context.isHalted = true;
  if (!openCalls) isTooDeep = false;
  if (context.isHalted && !answer?.faults?.length) return reportTooDeep(context, input, MAX_DEPTH);
  return answer!.faults ? pushAll(context.faults, answer!.faults) : answer!.value;
}

/**
 * A node that asks a function of the user's, which may run further validators. `read` translates its
 * result, and `rescue` what it throws. Both run afterwards, to keep a deep input's stack short.
 */
export function delegating<R>(
  ask: (input: never) => R,
  read: (result: R, input: unknown) => Answer = (result) => result as Answer,
  rescue?: (error: unknown, input: unknown) => Answer | undefined,
): Node {
  return {
    kind: "opaque",
    run(input, context, depth) {
      const before = outerDepth;
      let answer: Answer | undefined;
      outerDepth = depth;
      openCalls++;
      try {
        if (!isTooDeep) answer = read(ask(input as never), input);
      } catch (error) {
        if (isOutOfStack(error)) isTooDeep = true;
        else if (!(answer = rescue?.(error, input))) {
          isTooDeep = false;
          throw error;
        }
      } finally {
        outerDepth = before;
        openCalls--;
      }
      return leave(context, input, answer);
    },
  };
}

/** Adds faults to a list, however many there are. */
export function pushAll(list: Fault[], faults: Fault[]): undefined {
  for (const fault of faults) list.push(fault);
}

/** The state for a run with no limit on its faults, since these libraries have none. */
export const begin = (): Context => newContext(Infinity);

/** The depth at which a run starts: that of the user's function which calls for it, if any. */
export const depthNow = (): number => outerDepth;

/** The faults of a run that has ended. */
export function end(context: Context): Fault[] {
  if (context.isHalted && openCalls) isTooDeep = true;
  return context.faults;
}

/** The faults of an input. */
export function faultsOf(node: Node, input: unknown): Fault[] {
  const context = begin();
  plain(node)(input, context, outerDepth);
  return end(context);
}

/** A validator function, which keeps its node under a key of its face. */
export function validatorOf<F>(
  face: string,
  node: Node,
  finish: (value: unknown, faults: Fault[], input: unknown) => unknown,
): F {
  const validator = (input: unknown) => {
    const context = begin();
    const value = plain(node)(input, context, outerDepth);
    return finish(value, end(context), input);
  };
  return Object.assign(validator, { [`~${face}`]: node }) as F;
}

/** Makes the lookup of a validator's node: its own, or one that `read`s a user's function. */
export function nodeFinder<R>(
  face: string,
  read: (result: R, input: unknown) => Answer,
): (caller: string, argument: string, validator: (input: unknown) => R) => Node {
  return (caller, argument, validator) => {
    needFunction(caller, argument, validator);
    const own = (validator as unknown as Record<string, Node | undefined>)[`~${face}`];
    return own ?? delegating(validator, read);
  };
}

function unfold(faults: Fault[], prefix: Path, leaves: Fault[]): Fault[] {
  for (const fault of faults) {
    const { causes } = fault.rule as FaceRule;
    const path = [...prefix, ...pathOf(fault)];
    if (causes?.length) unfold(causes, path, leaves);
    else leaves.push({ ...fault, trail: trailOf(path) });
  }
  return leaves;
}

/** The native schema of a node whose faults sum up others: it reports those, each at its path. */
export function toUnfolded<S>(node: Node, absent?: "skip" | "fill"): S {
  const flat = folded([node], (faults) => unfold(faults, [], []));
  return toSchema(absent ? ifAbsent(absent, flat) : flat);
}
