// Async without twin schemas. An async step returns a promise as its output, and leaves a
// placeholder where its faults will go, which collects a path like any other fault. Each structure
// around it goes on with its other children, and then hands its output to `wait`, which turns the
// placeholders of the children into one of its own. Faults therefore keep the order of the schema.
import { type Dict, setOwn } from "../../containers/_own.ts";
import type { Pending } from "./boundary.ts";
import type { Context, Fault, Resume, Rule } from "./node.ts";

const PENDING = "~pending";
const PLACEHOLDER: Rule = { code: PENDING };
const isPlaceholder = (fault: Fault) => fault.rule.code === PENDING;

/** Refuses to start async work in a synchronous call. */
export function needAsyncRun(context: Context, name: string): void {
  if (context.canWait) return;
  throw new TypeError(`Cannot run ${name} synchronously: use parseAsync or safeParseAsync`);
}

/** Leaves a placeholder for `work`, which gets a context of its own to report to. */
export function defer(
  context: Context,
  work: (later: Context) => Promise<[value: unknown]>,
): Pending {
  const later: Context = {
    ...context,
    faults: [],
    max: context.max - context.faults.length,
    wait: undefined,
  };
  // Values travel in a box, since a promise would swallow one that has a `then`.
  const pending: Pending = work(later).then(([value]) =>
    later.wait ? value as Pending : [value, later]
  );
  // Its parent awaits the children in order, and never gets to those after one that rejects.
  pending.catch(() => {});
  context.faults.push({ rule: PLACEHOLDER, input: pending, path: [] });
  context.max++;
  context.wait = wait;
  return pending;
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
  context.max -= placeholders;

  return defer(context, async (later) => {
    const outputs = new Map<unknown, unknown>();
    for (const fault of faults) {
      if (!isPlaceholder(fault)) later.faults.push(fault);
      else {
        const [output, done] = await (fault.input as Pending);
        outputs.set(fault.input, output);
        for (const one of done.faults) {
          later.faults.push({ ...one, path: [...fault.path, ...one.path] });
        }
      }
      if (later.faults.at(-1)?.rule.code === "too_deep") {
        later.max = -Infinity;
        break;
      }
    }
    return [resume(fillIn(value, outputs) as T, later, 0)];
  });
}

/** Replaces the promises that are `value`, or are directly in it, by their outputs. */
function fillIn(value: unknown, outputs: Map<unknown, unknown>): unknown {
  if (outputs.has(value)) return outputs.get(value);
  for (const [key, item] of Object.entries(value as Dict)) {
    if (outputs.has(item)) setOwn(value as Dict, key, outputs.get(item));
  }
  return value;
}
