// Runs a node once on an input, however many branches of a union or intersection lead to it. All
// recursion passes through `lazy`, so this is what keeps an untagged union linear.
//
// An output that a function of the user's has seen may have been changed by it, and is not used
// again: the node runs a second time. That run keeps a spare copy, so there is never a third.
import { isContainer } from "../../containers/_kinds.ts";
import { type Dict, emptyLike, setOwn } from "../../containers/_own.ts";
import { deepCloneFor } from "../../containers/deep_clone.ts";
import type { Node } from "./node.ts";
import type { Context, Memo } from "./state.ts";
import { adopt, fork, roomIn } from "./trials.ts";

/** One run of a node on an input, with room for this many faults. */
export interface Visit {
  node: Node;
  depth: number;
  room: number;
  trial: Context;
  isDone: boolean;
  value: unknown;
  /** Whether the user's code has had the output. */
  isExposed: boolean;
  /** Set on a second run, to a copy of the output that nobody gets. */
  spare: { value?: unknown } | undefined;
}

interface Visits extends Memo {
  byInput?: Map<unknown, Visit[]>;
  /** The visits whose outputs were handed to this part of the run. */
  handed?: Visit[];
}

/** So many schemas, all built on the way, for one input mean that their number doubles. */
const MOST_REBUILT = 256;

/** Throws if one input has met so many schemas that were built anew on the way to it. */
export function refuseDoubling(count: number): void {
  if (count <= MOST_REBUILT) return;
  throw new TypeError(
    "Cannot run lazy: its getter builds new schemas at every level; build the schema once, and let the getter return it",
  );
}

function expose(memo: Visits): void {
  const waiting = memo.handed?.splice(0) ?? [];
  for (const visit of waiting) {
    visit.isExposed = true;
    for (const inner of (visit.trial.memo as Visits).handed?.splice(0) ?? []) waiting.push(inner);
  }
}

/** The containers of an output, copied. What is the input's own stays as it is. */
function copyOf(output: unknown, input: unknown, copies = new Map<unknown, unknown>()): unknown {
  if (output === input || typeof output !== "object") return output;
  if (copies.has(output)) return copies.get(output);
  if (!isContainer(output)) {
    return output instanceof Map || output instanceof Set ? deepCloneFor("lazy", output) : output;
  }
  const copy = Array.isArray(output) ? [] : emptyLike(output);
  copies.set(output, copy);
  for (const key of Object.keys(output)) {
    setOwn(copy, key, copyOf(output[key], (input as Dict | undefined)?.[key], copies));
  }
  return copy;
}

/** The visit that answers for a node and an input: an earlier one, or a new one that is not done. */
export function visitOf(
  node: Node,
  input: unknown,
  context: Context,
  depth: number,
  isRebuilt: boolean,
): Visit {
  const memo: Visits = context.memo!;
  const byInput = memo.byInput ??= new Map<unknown, Visit[]>();
  const visits = byInput.get(input) ?? [];
  byInput.set(input, visits);
  const room = roomIn(context);
  let spare: Visit["spare"];
  for (const one of visits) {
    // A run that was cut short does not answer for one that wants more faults.
    const isEnough = one.room >= room || !one.trial.faults.length;
    if (!one.isDone || one.node !== node || one.depth !== depth || !isEnough) continue;
    if (!one.isExposed || one.spare) return one;
    spare = {};
  }
  if (isRebuilt) refuseDoubling(visits.length);
  const inner: Visits = { byInput };
  const trial = fork(context, room, inner);
  const visit = {
    node,
    depth,
    room,
    trial,
    isDone: false,
    value: undefined,
    isExposed: false,
    spare,
  };
  visits.push(visit);
  return visit;
}

/** Gives the output of a visit whose node has run, and makes its faults those of `context`. */
export function handOver(visit: Visit, input: unknown, context: Context): unknown {
  const memo: Visits = context.memo!;
  const { trial, value, isDone } = visit;
  visit.isDone = true;
  adopt(context, trial);
  // An output that is still pending cannot be copied.
  if (trial.wait) visit.spare = undefined;
  if (visit.spare && isDone) return copyOf(visit.spare.value, input);
  if (visit.spare) visit.spare.value = copyOf(value, input);
  (memo.handed ??= []).push(visit);
  memo.expose ??= (value) => void (typeof value === "object" && expose(memo));
  return value;
}
