// One call of a test by its runner. What the runner hands to the test shows which runner it is, so
// this works for a function that the user passed as well as for one that was detected.
import { host, type Task } from "./_host.ts";

/** What the body of a test may ask of its runner. */
export interface Attempt {
  /** Skips in the best way that the runner offers. */
  skip(why: string): unknown;
  /** The order in which tests start: that of their declaration, any, or one that is not told. */
  order: "declared" | "any" | "unknown";
  /** Whether the test was called by something other than a known runner. */
  isByHand?: boolean;
  /** Set by the body. It is called if the runner ends the test, as it does after a time-out. */
  onEnd?: () => void;
}

/** What the runners hand to a test, as `this` or as its argument. */
export interface Context {
  /** Mocha, Vitest and node:test. */
  skip?: (why: string) => unknown;
  /** Vitest and node:test. */
  signal?: { addEventListener(name: "abort", listener: () => void): void };
  /** Deno. */
  step?: (step: { name: string; ignore: true; fn(): void }) => Promise<unknown>;
  parent?: unknown;
  /** Mocha. */
  runnable?: unknown;
  /** Vitest. */
  task?: Task;
}

/** Whether Node notes which tests passed. It takes a skipped one for that, and never runs it again. */
function isRemembered(): boolean {
  const { process, Deno } = host();
  return !Deno &&
    `${process?.execArgv} ${process?.env?.NODE_OPTIONS}`.includes("--test-rerun-failures");
}

function skipIn(context: Context, name: string, why: string): unknown {
  if (context.signal && !context.task && isRemembered()) throw new Error(`"${name}" ${why}`);
  if (typeof context.skip === "function") return context.skip(why);
  // Deno can only ignore a child step.
  if (typeof context.step === "function") return context.step({ name: why, ignore: true, fn() {} });
  console.warn(`"${name}" ${why}`);
  return undefined;
}

function orderIn({ task, step, runnable }: Context): Attempt["order"] {
  const { Bun, process, __vitest_worker__: worker } = host();
  if (task) {
    const isUnordered = (one?: Task): boolean =>
      !!one && (one.concurrent || one.shuffle || isUnordered(one.suite));
    const sequence = worker?.config?.sequence;
    if (sequence?.shuffle || isUnordered(task)) return "any";
    return sequence ? "declared" : "unknown";
  }
  if (process?.execArgv?.join().includes("--test-random")) return "any";
  // Deno and Bun do not tell whether they shuffle.
  return !runnable && (step || Bun) ? "unknown" : "declared";
}

/** The latest attempt of a runner that starts a test only when the one before has ended. */
let latest: Attempt | undefined;

function watchForEnd(attempt: Attempt, { signal, runnable, step, parent }: Context): void {
  const end = () => attempt.onEnd?.();
  signal?.addEventListener("abort", end);
  if (runnable || (step && !parent)) {
    latest?.onEnd?.();
    latest = attempt;
  } else if (host().Bun) {
    try {
      host().process!.getBuiltinModule!("bun:test")!.onTestFinished(end);
    } catch {
      // Bun refuses that in a concurrent test.
    }
  }
}

/** The attempt for a test that was called with these values as its argument and as `this`. */
export function attemptIn(name: string, contexts: (Context | undefined)[]): Attempt {
  const context = contexts.find((one) => one?.skip ?? one?.step) ?? {};
  const attempt = {
    skip: (why: string) => skipIn(context, name, why),
    order: orderIn(context),
    isByHand:
      !(context.runnable ?? context.step ?? context.signal ?? host().Bun ?? host().afterAll ??
        host()[Symbol.for("EVENT_HANDLERS")]),
  };
  watchForEnd(attempt, context);
  return attempt;
}
