// Works on several items of a sequence at once.
import { ignore } from "./_async_source.ts";
import type { Pass, Reader } from "./_sequence.ts";
import type { ConcurrencyOptions, Job } from "./async_iter_types.ts";

type Outcome = { isFailure: boolean; value: unknown };

/** The results of `fn`. An item is read only when there is room for it. */
export async function* mapConcurrently(
  { concurrency, backlog = 0, ordered = true, signal }: ConcurrencyOptions,
  fn: Job<unknown, unknown>,
  items: Reader,
  pass: Pass,
): AsyncGenerator<unknown> {
  /** What is ready, by its turn to be given. */
  const ready = new Map<number, Outcome>();
  let started = 0;
  let settled = 0;
  let given = 0;
  let isReading = false;
  let isDrained = false;
  let isStopped = false;
  let firstFailure: Outcome | undefined;
  let wake = ignore;

  // Few callbacks ask for the signal, which is slow to make.
  let controller: AbortController | undefined;
  let stopReason: unknown;
  const context = {
    get signal() {
      controller ??= new AbortController();
      if (isStopped) controller.abort(stopReason);
      return controller.signal;
    },
  };

  /** Starts nothing further, tells the calls that are running, and closes the source. */
  function stop(reason?: unknown): void {
    if (isStopped) return;
    isStopped = true;
    stopReason = reason;
    controller?.abort(reason);
    items.return().catch(ignore);
    wake();
  }

  function settle(index: number, outcome: Outcome): void {
    ready.set(ordered ? index : settled, outcome);
    settled++;
    fill();
    if (!ordered || index === given) wake();
  }

  function fail(index: number, error: unknown): void {
    const own = { isFailure: true, value: error };
    firstFailure ??= own;
    stop(error);
    // An earlier call that the signal has ended must not hide the cause.
    settle(index, controller ? firstFailure : own);
  }

  function work(item: unknown, index: number): void {
    try {
      Promise.resolve(fn(item, index, context)).then(
        (value) => settle(index, { isFailure: false, value }),
        (error) => fail(index, error),
      );
    } catch (error) {
      fail(index, error);
    }
  }

  /** Reads while there is room. It runs beside the loop below, so a slow source holds back no result. */
  function fill(): void {
    if (isReading || isStopped || isDrained) return;
    if (started - settled >= concurrency || started - given >= concurrency + backlog) return;
    isReading = true;
    items.read(take, failToRead);
  }

  function take(next: IteratorResult<unknown>): void {
    isReading = false;
    if (isStopped) return;
    if (next.done) {
      isDrained = true;
      wake();
      return;
    }
    work(next.value, started++);
    fill();
  }

  function failToRead(error: unknown): void {
    fail(started++, error);
  }

  const abort = () => stop(signal!.reason);
  signal?.addEventListener("abort", abort);
  pass.onStop = stop;
  try {
    while (!pass.isStopped) {
      signal?.throwIfAborted();
      fill();
      const outcome = ready.get(given);
      if (outcome) {
        ready.delete(given);
        if (outcome.isFailure) throw outcome.value;
        yield outcome.value;
        given++;
      } else if (isDrained && given === started) {
        // What the calls gave, such as a response with its body, may still depend on their signal.
        pass.onStop = undefined;
        return;
      } else await new Promise<void>((resolve) => wake = resolve);
    }
  } catch (error) {
    stop(error);
    await items.return().catch(ignore);
    throw error;
  } finally {
    signal?.removeEventListener("abort", abort);
  }
}
