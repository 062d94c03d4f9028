// Bounds how many async steps of a run are at work, and starts none once the run has its issues.
import type { Options } from "../types.ts";
import { limitOf, MAX_ISSUES, report } from "./faults.ts";
import { tooMany, toResult } from "./issues.ts";
import type { AsyncRun, Context, Fault, Rule } from "./state.ts";

const CONCURRENCY = 1000;

/** The fault of a step that was not started. It keeps its value from being used. */
export const NOT_RUN: Rule = { code: "~not_run" };
export const isNotRun = (fault: Fault): boolean => fault.rule.code === NOT_RUN.code;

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
      if (fault.isCounted || fault.rule.code?.startsWith("~")) continue;
      fault.isCounted = true;
      this.room--;
    }
  }

  /** Does `work` when its turn comes, unless the run has ended by then. */
  async take(later: Context, work: () => Promise<[value: unknown]>): Promise<[value: unknown]> {
    if (this.running + 1 <= this.limit) this.running++;
    else await new Promise<void>((start) => this.queue.push(start));
    try {
      return this.room > 0 ? await work() : [report(later, NOT_RUN, undefined)];
    } catch (error) {
      this.room = 0;
      throw error;
    } finally {
      this.count(later);
      if (this.served < this.queue.length) this.queue[this.served++]();
      else this.running--;
    }
  }
}

/** The turns of an async run. Its first step makes them. */
export function turnsOf({ async }: Context): Turns {
  const run = async as AsyncRun & { turns?: Turns };
  run.finish ??= async (pending) => {
    const [value, context] = await (pending as Promise<[unknown, Context]>);
    const faults = context.faults.filter((fault) => !isNotRun(fault));
    if (faults.length < context.faults.length) faults.push(tooMany(run.maxIssues ?? MAX_ISSUES));
    return toResult(value, { ...context, faults }, run);
  };
  return run.turns ??= new Turns(run);
}
