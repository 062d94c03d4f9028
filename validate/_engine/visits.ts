// Runs a node once on an input, however many branches of a union or intersection lead to it. All
// recursion passes through `lazy`, so this is what keeps an untagged union linear.
//
// An output that a function of the user's has seen may have been changed by it, and is not used
// again: the node runs a second time. That run keeps a spare copy, so there is never a third.
import { isContainer } from "../../containers/_kinds.ts";
import { type Dict, emptyLike, setOwn } from "../../containers/_own.ts";
import { adopt, fork, roomIn } from "./forks.ts";
import type { Context, Memo, Visit } from "./state.ts";

/** A visit, with what it was of and how many faults it had room for. */
interface KnownVisit extends Visit {
  node: object;
  depth: number;
  room: number;
  /** Whether the user's code has had the output. */
  isExposed: boolean;
  /** Set on a second run, to a copy of the output that nobody gets. */
  spare: { value?: unknown } | undefined;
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

/** The containers of an output, copied. What is the input's own stays as it is. */
function copyOf(output: unknown, input: unknown, copies = new Map<unknown, unknown>()): unknown {
  if (output === input || typeof output !== "object") return output;
  if (copies.has(output)) return copies.get(output);
  if (output instanceof Set) {
    const items = input instanceof Set ? [...input] : [];
    return new Set(Array.from(output, (item, index) => copyOf(item, items[index], copies)));
  }
  if (output instanceof Map) {
    const entries = input instanceof Map ? [...input] : [];
    return new Map(
      Array.from(
        output,
        (entry, index) => copyOf(entry, entries[index], copies) as [unknown, unknown],
      ),
    );
  }
  if (!isContainer(output)) return output;
  const copy = Array.isArray(output) ? [] : emptyLike(output);
  copies.set(output, copy);
  for (const key of Object.keys(output)) {
    setOwn(copy, key, copyOf(output[key], (input as Dict | undefined)?.[key], copies));
  }
  return copy;
}

/** The memo of one part of a run. Those of the parts inside it share its visits. */
export class Visits implements Memo {
  /** The visits whose outputs were handed to this part of the run. */
  private handed: KnownVisit[] | undefined = undefined;

  constructor(private byInput?: Map<unknown, KnownVisit[]>) {}

  visitOf(
    node: object,
    input: unknown,
    context: Context,
    depth: number,
    isRebuilt: boolean,
  ): Visit {
    const byInput = this.byInput ??= new Map<unknown, KnownVisit[]>();
    const visits = byInput.get(input) ?? [];
    byInput.set(input, visits);
    const room = roomIn(context);
    let spare: KnownVisit["spare"];
    for (const one of visits) {
      // A run that was cut short does not answer for one that wants more faults.
      const isEnough = one.room >= room || !one.trial.faults.length;
      if (!one.isDone || one.node !== node || one.depth !== depth || !isEnough) continue;
      if (!one.isExposed || one.spare) return one;
      spare = {};
    }
    if (isRebuilt) refuseDoubling(visits.length);
    const trial = fork(context, room, new Visits(byInput));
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

  handOver(visit: KnownVisit, input: unknown, context: Context): unknown {
    const { trial, value, isDone } = visit;
    visit.isDone = true;
    adopt(context, trial);
    // An output that is still pending cannot be copied.
    if (trial.wait) visit.spare = undefined;
    if (visit.spare && isDone) return copyOf(visit.spare.value, input);
    if (visit.spare) visit.spare.value = copyOf(value, input);
    (this.handed ??= []).push(visit);
    return value;
  }

  expose(value: unknown): void {
    if (typeof value !== "object" || !this.handed) return;
    const waiting = this.handed.splice(0);
    for (const visit of waiting) {
      visit.isExposed = true;
      for (const inner of (visit.trial.memo as Visits).handed?.splice(0) ?? []) waiting.push(inner);
    }
  }
}
