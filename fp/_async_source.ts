// Reads every kind of source in one way.
import { misuse } from "../containers/_misuse.ts";
import type { Dict } from "../containers/_own.ts";
import type { StreamOf } from "./async_iter_types.ts";

async function* chunksOf(stream: StreamOf<unknown>): AsyncGenerator<unknown> {
  const reader = stream.getReader();
  try {
    for (let next; !(next = await reader.read()).done;) yield next.value;
  } finally {
    // A stream that failed says so again here.
    await reader.cancel().finally(() => reader.releaseLock());
  }
}

async function* awaitedItemsOf(items: Iterable<unknown>): AsyncGenerator<unknown> {
  // Unlike `for await` of older engines, this closes the source when an item rejects.
  for (const item of items) yield item;
}

/** A source as an async iterable. Anything else is refused at once. */
export function asyncSource(
  caller: string,
  source: unknown,
  argument = "source",
): AsyncIterable<unknown> {
  const has = (key: PropertyKey) => typeof (source as Dict | undefined)?.[key] === "function";
  if (has(Symbol.asyncIterator)) return source as AsyncIterable<unknown>;
  const open = has(Symbol.iterator) ? awaitedItemsOf : has("getReader") ? chunksOf : undefined;
  if (!open) misuse(caller, argument, "an iterable, an async iterable or a stream", source);
  return { [Symbol.asyncIterator]: () => open(source as never) };
}
