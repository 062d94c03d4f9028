// Bounds how many async steps of a run are at work, and starts none once the run has its issues.
import type { Options, Result } from "../types.ts";
import { limitOf, MAX_ISSUES } from "./faults.ts";
import { tooMany, toResult } from "./issues.ts";
import type { Context, Fault, Pending, Settings } from "./state.ts";

const CONCURRENCY = 1000;

/** The async steps of one run. */
export class Turns {
  private running = 0;
  private readonly queue: (() => void)[] = [];
  private served = 0;
  private readonly limit: number;
  /** How many more issues the run can take. */
  private room: number;

  constructor(options: Options) {
    this.limit = limitOf("parseAsync", "concurrency", options.concurrency) ?? CONCURRENCY;
    this.room = options.abortEarly ? 1 : options.maxIssues ?? MAX_ISSUES;
  }

  /** Whether a step may start at once. */
  get isFree(): boolean {
    return this.running + 1 <= this.limit && this.room > 0;
  }

  /** Counts the faults that are sure to become issues. */
  count(context: Context, faults: Fault[] = context.faults): void {
    if (context.isTrial) return;
    for (const fault of faults) {
      if (fault.isCounted || fault.pending || fault.isSkipped) continue;
      fault.isCounted = true;
      this.room--;
    }
  }

  /** Does `work` when its turn comes, unless the run has ended by then. */
  async take(later: Context, work: () => Promise<[value: unknown]>): Promise<[value: unknown]> {
    if (this.running + 1 <= this.limit) this.running++;
    else await new Promise<void>((start) => this.queue.push(start));
    try {
      if (this.room > 0) return await work();
      // The fault keeps the value that the step has not made from being used.
      later.faults.push({ rule: {}, isSkipped: true });
      return [undefined];
    } catch (error) {
      this.room = 0;
      throw error;
    } finally {
      this.count(later);
      if (this.served < this.queue.length) this.queue[this.served++]!();
      else this.running--;
    }
  }
}

/** The result of a run whose steps have all ended. */
async function resultOf(pending: Pending): Promise<Result<never>> {
  const [value, context] = await pending;
  const faults = context.faults.filter((fault) => !fault.isSkipped);
  if (faults.length < context.faults.length) {
    faults.push(tooMany(context.settings.options?.maxIssues ?? MAX_ISSUES));
  }
  return toResult(value, { ...context, faults });
}

/** The same promise, unless the signal is aborted first. */
function unlessAborted<T>(promise: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const stop = () => reject(signal.reason);
    if (signal.aborted) stop();
    else signal.addEventListener("abort", stop, { once: true });
    // One signal may outlive many runs.
    promise.finally(() => signal.removeEventListener("abort", stop)).then(resolve, reject);
  });
}

/** The turns of an async run. Its first step makes them. */
export function turnsOf(context: Context): Turns {
  const settings: Settings & { turns?: Turns } = context.settings;
  const { options = {} } = settings;
  const { signal } = options;
  settings.finish ??= signal ? (pending) => unlessAborted(resultOf(pending), signal) : resultOf;
  return settings.turns ??= new Turns(options);
}
