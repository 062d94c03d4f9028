// Reads every kind of source in one way, such that closing one does not wait for its next item.
import { isThenable } from "../containers/_kinds.ts";
import { misuse } from "../containers/_misuse.ts";
import { type Dict, tagOf } from "../containers/_own.ts";
import type { StreamOf } from "./async_iter_types.ts";

type Step = IteratorResult<unknown>;

/** What an iterator gives at its end. */
export function end(): Step {
  return { done: true, value: undefined };
}

export function ignore(): void {}

const can = (value: unknown, method: PropertyKey) =>
  typeof (value as Dict | undefined)?.[method] === "function";

/** A stream's own iterator would close only after the read that it is in. */
function chunksOf(stream: StreamOf<unknown>): AsyncIterator<unknown> {
  const reader = stream.getReader();
  function take(step: { done: boolean }): Step {
    if (step.done) reader.releaseLock();
    return step as Step;
  }
  function fail(error: unknown): never {
    reader.releaseLock();
    throw error;
  }
  return {
    next: () => reader.read().then(take, fail),
    return() {
      const cancelled = reader.cancel();
      reader.releaseLock();
      return cancelled.then(end);
    },
  };
}

type NodeStream = AsyncIterable<unknown> & { destroy(): void };

/** The same holds for a stream of Node's, which also stays open if it was never read. */
function chunksOfNode(stream: NodeStream): AsyncIterator<unknown> {
  const iterator = stream[Symbol.asyncIterator]();
  let isBetweenReads = false;
  function take(step: Step): Step {
    isBetweenReads = true;
    return step;
  }
  return {
    next() {
      isBetweenReads = false;
      return iterator.next().then(take);
    },
    async return() {
      // Where it can, the iterator does that itself, and spares the socket of a server's request.
      if (!isBetweenReads) stream.destroy();
      await iterator.return?.();
      return end();
    },
  };
}

function awaitedItemsOf(items: Iterable<unknown>): AsyncIterator<unknown> {
  const iterator = items[Symbol.iterator]();
  let isOpen = true;
  function close(): Promise<Step> {
    const wasOpen = isOpen;
    isOpen = false;
    return new Promise((resolve) => {
      if (wasOpen) iterator.return?.();
      resolve(end());
    });
  }
  return {
    async next() {
      const step = iterator.next();
      if (step.done || !isThenable(step.value)) return step;
      try {
        return { done: false, value: await step.value };
      } catch (error) {
        // `for await` of older engines leaves the source open when an item rejects.
        await close().catch(ignore);
        throw error;
      }
    },
    return: close,
  };
}

/**
 * The promises of a list are running already, and one may reject before its turn. It then fails the
 * sequence when its turn comes, and is no unhandled rejection. Other thenables may start work when asked.
 */
function adoptPromises(items: Iterable<unknown>): void {
  if (!Array.isArray(items) && tagOf(items) !== "Set") return;
  for (const item of items) {
    if (isThenable(item) && tagOf(item) === "Promise") item.then(undefined, ignore);
  }
}

function openerOf(source: unknown): ((source: never) => AsyncIterator<unknown>) | undefined {
  if (can(source, "getReader") && tagOf(source) === "ReadableStream") return chunksOf;
  if (can(source, Symbol.asyncIterator)) {
    if (can(source, "pipe") && can(source, "destroy")) return chunksOfNode;
    return (items: AsyncIterable<unknown>) => items[Symbol.asyncIterator]();
  }
  if (can(source, Symbol.iterator)) return awaitedItemsOf;
  return can(source, "getReader") ? chunksOf : undefined;
}

/** A source as an async iterable. Anything else is refused at once. */
export function asyncSource(
  caller: string,
  source: unknown,
  argument = "source",
): AsyncIterable<unknown> {
  const open = openerOf(source);
  if (!open) misuse(caller, argument, "an iterable, an async iterable or a stream", source);
  if (open === awaitedItemsOf) adoptPromises(source as Iterable<unknown>);
  return { [Symbol.asyncIterator]: () => open(source as never) };
}
