// Lets a lazy sequence be stopped at any moment. By itself, an async generator closes nothing if it
// has not started, and closes its source only after the read that it is in, which may never end.
import { end, ignore } from "./_async_source.ts";

type Step = IteratorResult<unknown>;

/** Waits for a promise, but for no more than one turn of the event loop. */
function briefly(promise: Promise<unknown>): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve);
    promise.catch(ignore).then(() => {
      clearTimeout(timer);
      resolve();
    });
  });
}

/** Reads a source, one item at a time. Closing it ends the read that it is in. */
export class Reader implements AsyncIterableIterator<unknown> {
  private iterator: AsyncIterator<unknown> | undefined;
  /** Ends the read that is under way, if there is one. */
  private resolve: ((step: Step) => void) | undefined;
  private reject: (error: unknown) => void = ignore;
  /** Set once the source has ended, or has been told to. */
  private closing: Promise<Step> | undefined;

  constructor(private readonly source: AsyncIterable<unknown>) {}

  [Symbol.asyncIterator](): this {
    return this;
  }

  private open(): AsyncIterator<unknown> {
    return this.iterator ??= this.source[Symbol.asyncIterator]();
  }

  private readonly take = (step: Step): void => {
    if (Object(step) !== step) {
      return this.fail(new TypeError("An iterator's result must be an object"));
    }
    if (step.done) this.closing ??= Promise.resolve(end());
    // It may start the next read.
    const { resolve } = this;
    this.resolve = undefined;
    resolve?.(step);
  };

  private readonly fail = (error: unknown): void => {
    this.closing ??= Promise.resolve(end());
    this.reject(error);
  };

  /** `next` for a source that is still open, without the cost of a promise around its own. */
  readonly read = (
    resolve: (step: Step) => void,
    reject: (error: unknown) => void,
  ): void => {
    this.resolve = resolve;
    this.reject = reject;
    try {
      Promise.resolve(this.open().next()).then(this.take, this.fail);
    } catch (error) {
      this.fail(error);
    }
  };

  next(): Promise<Step> {
    return this.closing ? this.closing.then(end, end) : new Promise(this.read);
  }

  /** Closes the source, once. Every call gives that outcome. */
  return(): Promise<Step> {
    if (this.closing) return this.closing;
    const closed = new Promise((resolve) => resolve(this.open().return?.()));
    // A generator of the user's closes only after its read. One turn is enough if it waits for nothing.
    this.closing = (this.resolve ? briefly(closed) : closed).then(end);
    this.resolve?.(end());
    return this.closing;
  }
}

/** One pass through a sequence. */
export interface Pass {
  /** Whether its consumer has stopped. */
  isStopped: boolean;
  /** Is called if the consumer stops, to end whatever the generator waits for besides its source. */
  onStop?: (() => unknown) | undefined;
}

/** A sequence of what a generator makes of a source. */
export function sequence(
  source: AsyncIterable<unknown>,
  generate: (items: Reader, pass: Pass) => AsyncGenerator<unknown>,
): AsyncIterable<unknown> {
  function start(): AsyncGenerator<unknown> {
    const items = new Reader(source);
    const pass: Pass = { isStopped: false };
    const generator = generate(items, pass);

    const stopping = (finish: (value: unknown) => Promise<Step>) => async (value: unknown) => {
      pass.isStopped = true;
      const closed = Promise.all([pass.onStop?.(), items.return()]);
      closed.catch(ignore);
      const step = await finish.call(generator, value).finally(() => closed.catch(ignore));
      await closed;
      return step;
    };
    return Object.assign(generator, {
      return: stopping(generator.return),
      throw: stopping(generator.throw),
    });
  }
  return { [Symbol.asyncIterator]: start };
}
