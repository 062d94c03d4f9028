// Async without twin schemas. An async step returns a promise as its output, and leaves a
// placeholder where its faults will go, which collects a path like any other fault. Each structure
// around it goes on with its other children, and then hands its output to `wait`, which turns the
// placeholders of the children into one of its own. Faults therefore keep the order of the schema.
import { type Dict, setOwn } from "../../containers/_own.ts";
import { pathOf, trailOf } from "./faults.ts";
import { fork, roomIn } from "./forks.ts";
import type { Context, Fault, Pending, Resume } from "./state.ts";
import { turnsOf } from "./turns.ts";
import { release } from "./user_calls.ts";

const isPlaceholder = (fault: Fault) => fault.pending;

/** Refuses to start async work in a synchronous call. */
export function needAsyncRun(context: Context, name: string): void {
  if (context.settings.isAsync) return;
  throw new TypeError(`Cannot run ${name} synchronously: use parseAsync or safeParseAsync`);
}

/** Work that reports to a context of its own. Its value is boxed, lest a `then` key be awaited. */
type Work = (later: Context) => Promise<[value: unknown]>;

/** Leaves a placeholder for `work`. */
function defer(context: Context, work: Work): Pending {
  const later = fork(context, roomIn(context), context.memo);
  const pending: Pending = work(later).then(([value]) => {
    turnsOf(later).count(later);
    return later.wait ? value as Pending : [value, later];
  });
  // Its parent awaits the children in order, and never gets to those after one that rejects.
  pending.catch(() => {});
  context.faults.push({ rule: {}, pending });
  context.waiting = (context.waiting ?? 0) + 1;
  context.wait = wait;
  return pending;
}

/** Runs the async step `name` on a value when its turn comes, and gives its pending output. */
export function inTurn(value: unknown, context: Context, name: string, work: Work): unknown {
  needAsyncRun(context, name);
  release(value, context);
  const turns = turnsOf(context);
  return defer(context, (later) => turns.take(later, () => work(later)));
}

/** Calls `resume` once nothing in `value`, or the faults from `start` on, is pending. */
function wait<T>(
  context: Context,
  start: number,
  value: T,
  resume: Resume<T> = (value) => value,
): unknown {
  const placeholders = context.faults.slice(start).filter(isPlaceholder).length;
  if (!placeholders) return resume(value, context, start);
  const faults = context.faults.splice(start);
  context.waiting! -= placeholders;
  turnsOf(context).count(context, faults);

  return defer(context, async (later) => {
    const outputs = new Map<unknown, unknown>();
    for (const fault of faults) {
      if (!fault.pending) later.faults.push(fault);
      else {
        const [output, done] = await fault.pending;
        outputs.set(fault.pending, output);
        const path = pathOf(fault);
        for (const one of done.faults) {
          later.faults.push({ ...one, trail: trailOf(path, one.trail) });
        }
      }
      later.isHalted = later.faults.at(-1)?.rule.code === "too_deep";
      if (later.isHalted) break;
    }
    return [resume(fillIn(value, outputs) as T, later, 0)];
  });
}

/** Replaces the promises that are `value`, or are directly in it, by their outputs. */
function fillIn(value: unknown, outputs: Map<unknown, unknown>): unknown {
  if (outputs.has(value)) return outputs.get(value);
  for (const [key, item] of Object.entries(value as Dict ?? {})) {
    if (!outputs.has(item)) continue;
    const output = outputs.get(item);
    if (output === undefined && (item as Pending).isOptional) delete (value as Dict)[key];
    else setOwn(value as Dict, key, output);
  }
  return value;
}

/** Lets a key stay absent if the run on `undefined` gave nothing else. */
export function omitsUndefined(output: unknown, { faults }: Context, start: number): boolean {
  if (faults.length === start) return output === undefined;
  if (isPlaceholder(faults[start]!)) (output as Pending).isOptional = true;
  return false;
}

/** Calls `resume` on a value, now or once it is known. */
export function then<T>(context: Context, start: number, value: T, resume: Resume<T>): unknown {
  return context.wait ? context.wait(context, start, value, resume) : resume(value, context, start);
}
