/**
 * The functions of `iter` for data that arrives over time. A source is any iterable, async iterable
 * or `ReadableStream`, and a callback may be async. A result reads no more than it is asked for, and
 * closes its source when it stops early or fails.
 *
 * ```ts
 * import { asyncIter, Through } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * const lookUp = (id: number) => Promise.resolve(`boat ${id}`);
 * const names = await Through(
 *   [1, 2, 3],
 *   asyncIter.MapConcurrent({ concurrency: 2 }, lookUp),
 *   asyncIter.ToArray,
 * );
 * assertEquals(names, ["boat 1", "boat 2", "boat 3"]);
 * ```
 *
 * @module
 */
import { misuse, needCount, needObject } from "../containers/_misuse.ts";
import { needAmount, needEach, needStride } from "./_arguments.ts";
import { asyncSource } from "./_async_source.ts";
import { mapConcurrently } from "./_concurrent.ts";
import { call2, call3, type Work2 } from "./_curry.ts";
import { type Pass, Reader, sequence } from "./_sequence.ts";
import type { AnyIterable, ConcurrencyOptions, Job } from "./async_iter_types.ts";
import type { Indexed } from "./iter_types.ts";

export type { ByKey, Group } from "./arr_types.ts";
export * from "./async_iter_totals.ts";
export type * from "./async_iter_types.ts";
export type { Indexed } from "./iter_types.ts";

type Each = Indexed<unknown, unknown>;

/** Makes a lazy function of an async generator. It checks its arguments before the first read. */
function lazily<A>(
  caller: string,
  check: (caller: string, argument: A) => void,
  generate: (argument: A, source: Reader, pass: Pass) => AsyncGenerator<unknown>,
): Work2 {
  return (argument: A, given: unknown) => {
    check(caller, argument);
    return sequence(asyncSource(caller, given), (items, pass) => generate(argument, items, pass));
  };
}

const map = /* @__PURE__ */ lazily(
  "Map",
  needEach,
  async function* (fn: Each, source) {
    let index = 0;
    for await (const item of source) yield fn(item, index++);
  },
);

/**
 * What the callback gives for each item, one item at a time. For several at once, use
 * {@linkcode MapConcurrent}.
 *
 * ```ts
 * import { asyncIter } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * const replies = [new Response("fore"), new Response("aft")];
 * const texts = asyncIter.Map((reply) => reply.text(), replies);
 * assertEquals(await asyncIter.ToArray(texts), ["fore", "aft"]);
 * ```
 */
export function Map<T, R>(fn: Indexed<T, R>): (source: AnyIterable<T>) => AsyncIterable<Awaited<R>>;
export function Map<T, R>(fn: Indexed<T, R>, source: AnyIterable<T>): AsyncIterable<Awaited<R>>;
export function Map(fn?: unknown, source?: unknown): unknown {
  return call2(Map, map, arguments.length, fn, source);
}

const mapConcurrent = (options: ConcurrencyOptions, fn: Job<unknown, unknown>, given: unknown) => {
  needObject("MapConcurrent", "options", options);
  const { concurrency, backlog = 0, ordered, signal } = options;
  if (concurrency !== Infinity) needStride("MapConcurrent", "concurrency", concurrency);
  if (backlog !== Infinity) needCount("MapConcurrent", "backlog", backlog);
  if (ordered !== undefined && typeof ordered !== "boolean") {
    misuse("MapConcurrent", "ordered", "a boolean", ordered);
  }
  if (signal !== undefined && typeof signal?.throwIfAborted !== "function") {
    misuse("MapConcurrent", "signal", "an AbortSignal", signal);
  }
  needEach("MapConcurrent", fn);
  return sequence(
    asyncSource("MapConcurrent", given),
    (items, pass) => mapConcurrently({ concurrency, backlog, ordered, signal }, fn, items, pass),
  );
};

/**
 * What the callback gives for each item, for up to `concurrency` items at once. Results keep the
 * order of their items unless `ordered` is false. With a `backlog`, a slow call does not hold up
 * the start of others.
 *
 * After a failure or an early stop no further call starts, and the callback's `signal` aborts. The
 * results before a failure are still given; later calls are not waited for, and their errors are dropped.
 *
 * ```ts
 * import { asyncIter } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * const texts = asyncIter.MapConcurrent(
 *   { concurrency: 4, backlog: 100 },
 *   async (url, _index, { signal }) => (await fetch(url, { signal })).text(),
 *   ["data:,fore", "data:,aft"],
 * );
 * assertEquals(await asyncIter.ToArray(texts), ["fore", "aft"]);
 * ```
 */
export function MapConcurrent(options: ConcurrencyOptions): {
  <T, R>(fn: Job<T, R>): (source: AnyIterable<T>) => AsyncIterable<Awaited<R>>;
  <T, R>(fn: Job<T, R>, source: AnyIterable<T>): AsyncIterable<Awaited<R>>;
};
export function MapConcurrent<T, R>(
  options: ConcurrencyOptions,
  fn: Job<T, R>,
): (source: AnyIterable<T>) => AsyncIterable<Awaited<R>>;
export function MapConcurrent<T, R>(
  options: ConcurrencyOptions,
  fn: Job<T, R>,
  source: AnyIterable<T>,
): AsyncIterable<Awaited<R>>;
export function MapConcurrent(options?: unknown, fn?: unknown, source?: unknown): unknown {
  return call3(MapConcurrent, mapConcurrent, arguments.length, options, fn, source);
}

const flatMap = /* @__PURE__ */ lazily(
  "FlatMap",
  needEach,
  async function* (fn: Each, source, pass) {
    let index = 0;
    for await (const item of source) {
      const inner = new Reader(asyncSource("FlatMap", await fn(item, index++), "each result"));
      if (pass.isStopped) await inner.return();
      pass.onStop = () => inner.return();
      for await (const part of inner) yield part;
    }
  },
);

/**
 * The items of all the iterables that the callback gives.
 *
 * ```ts
 * import { asyncIter } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * const pages = ReadableStream.from([{ names: ["Tern", "Skua"] }, { names: ["Petrel"] }]);
 * const names = asyncIter.FlatMap((page) => page.names, pages);
 * assertEquals(await asyncIter.ToArray(names), ["Tern", "Skua", "Petrel"]);
 * ```
 */
export function FlatMap<T, R>(
  fn: Indexed<T, AnyIterable<R> | PromiseLike<AnyIterable<R>>>,
): (source: AnyIterable<T>) => AsyncIterable<R>;
export function FlatMap<T, R>(
  fn: Indexed<T, AnyIterable<R> | PromiseLike<AnyIterable<R>>>,
  source: AnyIterable<T>,
): AsyncIterable<R>;
export function FlatMap(fn?: unknown, source?: unknown): unknown {
  return call2(FlatMap, flatMap, arguments.length, fn, source);
}

const select = /* @__PURE__ */ lazily(
  "Select",
  needEach,
  async function* (predicate: Each, source) {
    let index = 0;
    for await (const item of source) if (await predicate(item, index++)) yield item;
  },
);

/**
 * The items that pass a predicate. A type predicate narrows them.
 *
 * ```ts
 * import { asyncIter } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * const deep = asyncIter.Select((depth) => depth > 3, ReadableStream.from([2, 8, 5]));
 * assertEquals(await asyncIter.ToArray(deep), [8, 5]);
 * ```
 */
export function Select<T, U extends T>(
  predicate: (item: T) => item is U,
): (source: AnyIterable<T>) => AsyncIterable<U>;
export function Select<T, U extends T>(
  predicate: (item: T) => item is U,
  source: AnyIterable<T>,
): AsyncIterable<U>;
export function Select<T>(predicate: Indexed<T, unknown>): {
  <U extends T>(source: AnyIterable<U>): AsyncIterable<U>;
  (source: AnyIterable<T>): AsyncIterable<T>;
};
export function Select<T>(predicate: Indexed<T, unknown>, source: AnyIterable<T>): AsyncIterable<T>;
export function Select(predicate?: unknown, source?: unknown): unknown {
  return call2(Select, select, arguments.length, predicate, source);
}

const exclude = /* @__PURE__ */ lazily(
  "Exclude",
  needEach,
  async function* (predicate: Each, source) {
    let index = 0;
    for await (const item of source) if (!await predicate(item, index++)) yield item;
  },
);

/**
 * The items that fail a predicate. A type predicate narrows them.
 *
 * ```ts
 * import { asyncIter } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * const shallow = asyncIter.Exclude((depth) => depth > 3, ReadableStream.from([2, 8, 5]));
 * assertEquals(await asyncIter.ToArray(shallow), [2]);
 * ```
 */
export function Exclude<T, U extends T>(
  predicate: (item: T) => item is U,
): (source: AnyIterable<T>) => AsyncIterable<Exclude<T, U>>;
export function Exclude<T, U extends T>(
  predicate: (item: T) => item is U,
  source: AnyIterable<T>,
): AsyncIterable<Exclude<T, U>>;
export function Exclude<T>(predicate: Indexed<T, unknown>): {
  <U extends T>(source: AnyIterable<U>): AsyncIterable<U>;
  (source: AnyIterable<T>): AsyncIterable<T>;
};
export function Exclude<T>(
  predicate: Indexed<T, unknown>,
  source: AnyIterable<T>,
): AsyncIterable<T>;
export function Exclude(predicate?: unknown, source?: unknown): unknown {
  return call2(Exclude, exclude, arguments.length, predicate, source);
}

const takeWhile = /* @__PURE__ */ lazily(
  "TakeWhile",
  needEach,
  async function* (predicate: Each, source) {
    let index = 0;
    for await (const item of source) {
      if (!await predicate(item, index++)) return;
      yield item;
    }
  },
);

/**
 * The items before the first that fails a predicate.
 *
 * ```ts
 * import { asyncIter } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * const clear = asyncIter.TakeWhile((depth) => depth > 3, ReadableStream.from([8, 5, 2, 6]));
 * assertEquals(await asyncIter.ToArray(clear), [8, 5]);
 * ```
 */
export function TakeWhile<T>(predicate: Indexed<T, unknown>): {
  <U extends T>(source: AnyIterable<U>): AsyncIterable<U>;
  (source: AnyIterable<T>): AsyncIterable<T>;
};
export function TakeWhile<T>(
  predicate: Indexed<T, unknown>,
  source: AnyIterable<T>,
): AsyncIterable<T>;
export function TakeWhile(predicate?: unknown, source?: unknown): unknown {
  return call2(TakeWhile, takeWhile, arguments.length, predicate, source);
}

const takeNFirst = /* @__PURE__ */ lazily(
  "TakeNFirst",
  needAmount,
  async function* (count: number, source) {
    if (count === 0) await source.return();
    for await (const item of source) {
      yield item;
      if (--count === 0) return;
    }
  },
);

/**
 * The first `count` items. The source is then closed, so it may be endless.
 *
 * ```ts
 * import { asyncIter } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * const firstTwo = asyncIter.TakeNFirst(2, ReadableStream.from([10, 20, 30]));
 * assertEquals(await asyncIter.ToArray(firstTwo), [10, 20]);
 * ```
 */
export function TakeNFirst(count: number): <T>(source: AnyIterable<T>) => AsyncIterable<T>;
export function TakeNFirst<T>(count: number, source: AnyIterable<T>): AsyncIterable<T>;
export function TakeNFirst(count?: unknown, source?: unknown): unknown {
  return call2(TakeNFirst, takeNFirst, arguments.length, count, source);
}

const dropNFirst = /* @__PURE__ */ lazily(
  "DropNFirst",
  needAmount,
  async function* (count: number, source) {
    for await (const item of source) if (count-- <= 0) yield item;
  },
);

/**
 * All but the first `count` items.
 *
 * ```ts
 * import { asyncIter } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * const rows = asyncIter.DropNFirst(1, ReadableStream.from(["name", "Tern", "Skua"]));
 * assertEquals(await asyncIter.ToArray(rows), ["Tern", "Skua"]);
 * ```
 */
export function DropNFirst(count: number): <T>(source: AnyIterable<T>) => AsyncIterable<T>;
export function DropNFirst<T>(count: number, source: AnyIterable<T>): AsyncIterable<T>;
export function DropNFirst(count?: unknown, source?: unknown): unknown {
  return call2(DropNFirst, dropNFirst, arguments.length, count, source);
}

const chunk = /* @__PURE__ */ lazily(
  "Chunk",
  (caller, size: number) => needStride(caller, "size", size),
  async function* (size, source, pass) {
    const chunk: unknown[] = [];
    for await (const item of source) {
      chunk.push(item);
      if (chunk.length === size) yield chunk.splice(0);
    }
    if (chunk.length && !pass.isStopped) yield chunk;
  },
);

/**
 * The items in arrays of `size`. The last may be shorter.
 *
 * ```ts
 * import { asyncIter } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * const batches = asyncIter.Chunk(2, ReadableStream.from([10, 20, 30]));
 * assertEquals(await asyncIter.ToArray(batches), [[10, 20], [30]]);
 * ```
 */
export function Chunk(size: number): <T>(source: AnyIterable<T>) => AsyncIterable<T[]>;
export function Chunk<T>(size: number, source: AnyIterable<T>): AsyncIterable<T[]>;
export function Chunk(size?: unknown, source?: unknown): unknown {
  return call2(Chunk, chunk, arguments.length, size, source);
}

const reduce = (
  fn: (total: unknown, item: unknown) => unknown,
  total: unknown,
  given: unknown,
): Promise<unknown> => {
  needEach("Reduce", fn);
  const source = asyncSource("Reduce", given);
  return (async () => {
    for await (const item of source) total = await fn(total, item);
    return total;
  })();
};

/**
 * Folds the items into one value, starting from `initial`. The callback gets the total so far and
 * an item.
 *
 * ```ts
 * import { asyncIter } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * const trips = ReadableStream.from([30, 15]);
 * assertEquals(await asyncIter.Reduce((fuel, used) => fuel - used, 100, trips), 55);
 * ```
 */
export function Reduce<T, R>(fn: (total: R, item: T) => R | PromiseLike<R>): {
  (initial: R): (source: AnyIterable<T>) => Promise<R>;
  (initial: R, source: AnyIterable<T>): Promise<R>;
};
export function Reduce<T, R>(
  fn: (total: R, item: T) => R | PromiseLike<R>,
  initial: R,
): (source: AnyIterable<T>) => Promise<R>;
export function Reduce<T, R>(
  fn: (total: R, item: T) => R | PromiseLike<R>,
  initial: R,
  source: AnyIterable<T>,
): Promise<R>;
export function Reduce(fn?: unknown, initial?: unknown, source?: unknown): unknown {
  return call3(Reduce, reduce, arguments.length, fn, initial, source);
}

const find = (predicate: Each, given: unknown): Promise<unknown> => {
  needEach("Find", predicate);
  const source = asyncSource("Find", given);
  return (async () => {
    let index = 0;
    for await (const item of source) if (await predicate(item, index++)) return item;
    return undefined;
  })();
};

/**
 * The first item that passes a predicate, or `undefined`. It reads no further.
 *
 * ```ts
 * import { asyncIter } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(await asyncIter.Find((depth) => depth > 3, ReadableStream.from([2, 8, 5])), 8);
 * ```
 */
export function Find<T, U extends T>(
  predicate: (item: T) => item is U,
): (source: AnyIterable<T>) => Promise<U | undefined>;
export function Find<T, U extends T>(
  predicate: (item: T) => item is U,
  source: AnyIterable<T>,
): Promise<U | undefined>;
export function Find<T>(predicate: Indexed<T, unknown>): {
  <U extends T>(source: AnyIterable<U>): Promise<U | undefined>;
  (source: AnyIterable<T>): Promise<T | undefined>;
};
export function Find<T>(
  predicate: Indexed<T, unknown>,
  source: AnyIterable<T>,
): Promise<T | undefined>;
export function Find(predicate?: unknown, source?: unknown): unknown {
  return call2(Find, find, arguments.length, predicate, source);
}

/**
 * All the items, in a new array.
 *
 * ```ts
 * import { asyncIter } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(await asyncIter.ToArray(ReadableStream.from(["jib", "main"])), ["jib", "main"]);
 * ```
 */
export function ToArray<T>(source: AnyIterable<T>): Promise<T[]> {
  const items = asyncSource("ToArray", source);
  return (async () => {
    const all: T[] = [];
    for await (const item of items) all.push(item as T);
    return all;
  })();
}
