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
import { callCurried, curry2, curry3 } from "./_curry.ts";
import { type Pass, Reader, sequence } from "./_sequence.ts";
import type {
  AnyIterable,
  AsyncFiltering,
  AsyncLimiting,
  AsyncMapping,
  ConcurrencyOptions,
  Job,
} from "./async_iter_types.ts";
import type { Indexed } from "./iter_types.ts";

export type { ByKey, Group } from "./arr_types.ts";
export * from "./async_iter_totals.ts";
export type * from "./async_iter_types.ts";
export type { Indexed };

type Each = Indexed<unknown, unknown>;

/** Curries an async generator. Its arguments are checked at once, and not on the first read. */
function lazily<F, A>(
  caller: string,
  check: (caller: string, argument: A) => void,
  generate: (argument: A, source: Reader, pass: Pass) => AsyncGenerator<unknown>,
): F {
  return curry2((argument: A, given: unknown) => {
    check(caller, argument);
    return sequence(asyncSource(caller, given), (items, pass) => generate(argument, items, pass));
  });
}

/** What the callback gives for each item, one item at a time. */
const mapItems: AsyncMapping = /* @__PURE__ */ lazily(
  "Map",
  needEach,
  async function* (fn: Each, source) {
    let index = 0;
    for await (const item of source) yield fn(item, index++);
  },
);

export { mapItems as Map };

function mapConcurrent(options: ConcurrencyOptions, fn: Job<unknown, unknown>, given: unknown) {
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
}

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
export function MapConcurrent(...args: unknown[]): unknown {
  return callCurried(MapConcurrent, mapConcurrent, args);
}

/** The items of all the iterables that the callback gives. */
export const FlatMap: {
  <T, R>(
    fn: Indexed<T, AnyIterable<R> | PromiseLike<AnyIterable<R>>>,
  ): (source: AnyIterable<T>) => AsyncIterable<R>;
  <T, R>(
    fn: Indexed<T, AnyIterable<R> | PromiseLike<AnyIterable<R>>>,
    source: AnyIterable<T>,
  ): AsyncIterable<R>;
} = /* @__PURE__ */ lazily("FlatMap", needEach, async function* (fn: Each, source, pass) {
  let index = 0;
  for await (const item of source) {
    const inner = new Reader(asyncSource("FlatMap", await fn(item, index++), "each result"));
    if (pass.isStopped) await inner.return();
    pass.onStop = () => inner.return();
    for await (const part of inner) yield part;
  }
});

/** The items that pass a predicate. A type predicate narrows them. */
export const Select: {
  <T, U extends T>(predicate: (item: T) => item is U): (source: AnyIterable<T>) => AsyncIterable<U>;
  <T, U extends T>(predicate: (item: T) => item is U, source: AnyIterable<T>): AsyncIterable<U>;
} & AsyncFiltering = /* @__PURE__ */ lazily(
  "Select",
  needEach,
  async function* (predicate: Each, source) {
    let index = 0;
    for await (const item of source) if (await predicate(item, index++)) yield item;
  },
);

/** The items that fail a predicate. A type predicate narrows them. */
export const Exclude: {
  <T, U extends T>(
    predicate: (item: T) => item is U,
  ): (source: AnyIterable<T>) => AsyncIterable<Exclude<T, U>>;
  <T, U extends T>(
    predicate: (item: T) => item is U,
    source: AnyIterable<T>,
  ): AsyncIterable<Exclude<T, U>>;
} & AsyncFiltering = /* @__PURE__ */ lazily(
  "Exclude",
  needEach,
  async function* (predicate: Each, source) {
    let index = 0;
    for await (const item of source) if (!await predicate(item, index++)) yield item;
  },
);

/** The items before the first that fails a predicate. */
export const TakeWhile: AsyncFiltering = /* @__PURE__ */ lazily(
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

/** The first `count` items. */
export const TakeNFirst: AsyncLimiting = /* @__PURE__ */ lazily(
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

/** All but the first `count` items. */
export const DropNFirst: AsyncLimiting = /* @__PURE__ */ lazily(
  "DropNFirst",
  needAmount,
  async function* (count: number, source) {
    for await (const item of source) if (count-- <= 0) yield item;
  },
);

/** The items in arrays of `size`. The last may be shorter. */
export const Chunk: {
  (size: number): <T>(source: AnyIterable<T>) => AsyncIterable<T[]>;
  <T>(size: number, source: AnyIterable<T>): AsyncIterable<T[]>;
} = /* @__PURE__ */ lazily(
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

/** Folds the items into one value. */
export const Reduce: {
  <T, R>(fn: (total: R, item: T) => R | PromiseLike<R>): {
    (initial: R): (source: AnyIterable<T>) => Promise<R>;
    (initial: R, source: AnyIterable<T>): Promise<R>;
  };
  <T, R>(
    fn: (total: R, item: T) => R | PromiseLike<R>,
    initial: R,
  ): (source: AnyIterable<T>) => Promise<R>;
  <T, R>(
    fn: (total: R, item: T) => R | PromiseLike<R>,
    initial: R,
    source: AnyIterable<T>,
  ): Promise<R>;
} = /* @__PURE__ */ curry3(
  (fn: (total: unknown, item: unknown) => unknown, total: unknown, given: unknown) => {
    needEach("Reduce", fn);
    const source = asyncSource("Reduce", given);
    return (async () => {
      for await (const item of source) total = await fn(total, item);
      return total;
    })();
  },
);

/** The first item that passes a predicate. */
export const Find: {
  <T, U extends T>(
    predicate: (item: T) => item is U,
  ): (source: AnyIterable<T>) => Promise<U | undefined>;
  <T, U extends T>(
    predicate: (item: T) => item is U,
    source: AnyIterable<T>,
  ): Promise<U | undefined>;
  <T>(predicate: Indexed<T, unknown>): {
    <U extends T>(source: AnyIterable<U>): Promise<U | undefined>;
    (source: AnyIterable<T>): Promise<T | undefined>;
  };
  <T>(predicate: Indexed<T, unknown>, source: AnyIterable<T>): Promise<T | undefined>;
} = /* @__PURE__ */ curry2((predicate: Each, given: unknown) => {
  needEach("Find", predicate);
  const source = asyncSource("Find", given);
  return (async () => {
    let index = 0;
    for await (const item of source) if (await predicate(item, index++)) return item;
  })();
});

/** All the items, in a new array. */
export function ToArray<T>(source: AnyIterable<T>): Promise<T[]> {
  const items = asyncSource("ToArray", source);
  return (async () => {
    const all: T[] = [];
    for await (const item of items) all.push(item as T);
    return all;
  })();
}
