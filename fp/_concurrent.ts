// Works on several items of a sequence at once.
import type { ConcurrencyOptions } from "./async_iter_types.ts";
import type { Indexed } from "./iter_types.ts";

type Outcome = { isFailure: boolean; value: unknown };

/** The results of `fn`. An item is read only when there is room for it. */
export async function* mapConcurrently(
  { concurrency, ordered = true, signal }: ConcurrencyOptions,
  fn: Indexed<unknown, unknown>,
  source: AsyncIterable<unknown>,
): AsyncGenerator<unknown> {
  const iterator = source[Symbol.asyncIterator]();
  /** What is ready, by its turn to be given. */
  const ready = new Map<number, Outcome>();
  let [started, settled, given] = [0, 0, 0];
  let [isReading, isDrained, isStopped] = [false, false, false];
  let wake = () => {};

  function stop(): void {
    isStopped = true;
    wake();
  }

  function settle(index: number, isFailure: boolean, value: unknown): void {
    ready.set(ordered ? index : settled++, { isFailure, value });
    isStopped ||= isFailure;
    if (!ordered || index === given) wake();
  }

  function work(item: unknown, index: number): void {
    const fail = (error: unknown) => settle(index, true, error);
    try {
      Promise.resolve(fn(item, index)).then((value) => settle(index, false, value), fail);
    } catch (error) {
      fail(error);
    }
  }

  /** Reads while there is room. It runs beside the loop below, so a slow source holds back no result. */
  function fill(): void {
    if (isReading || isStopped || isDrained || started - given >= concurrency) return;
    isReading = true;
    try {
      Promise.resolve(iterator.next()).then(take, failToRead);
    } catch (error) {
      failToRead(error);
    }
  }

  function take(next: IteratorResult<unknown>): void {
    isReading = false;
    if (next.done) return void (isDrained = true, wake());
    if (!isStopped) work(next.value, started++);
    fill();
  }

  function failToRead(error: unknown): void {
    [isReading, isDrained] = [false, true];
    settle(started++, true, error);
  }

  signal?.addEventListener("abort", stop);
  let hasFailed = false;
  try {
    while (true) {
      signal?.throwIfAborted();
      fill();
      const outcome = ready.get(given);
      if (outcome) {
        ready.delete(given);
        if (outcome.isFailure) throw outcome.value;
        yield outcome.value;
        given++;
      } else if (isDrained && given === started) return;
      else await new Promise<void>((resolve) => wake = resolve);
    }
  } catch (error) {
    hasFailed = true;
    throw error;
  } finally {
    isStopped = true;
    signal?.removeEventListener("abort", stop);
    const closing = Promise.resolve(isDrained || iterator.return?.());
    const quietly = closing.catch(() => {});
    // A source closes only after the read that it is in, which may never end. One turn of the event
    // loop is enough for a source that is not waiting for anything.
    if (isReading) await briefly(quietly);
    else await (hasFailed ? quietly : closing);
  }
}

/** Waits for a promise, but for no more than one turn of the event loop. */
function briefly(promise: Promise<unknown>): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve);
    promise.then(() => (clearTimeout(timer), resolve()));
  });
}
