// The signatures that several functions of `asyncIter` share.
import type { Indexed } from "./iter_types.ts";

/** What the functions of `asyncIter` read: an array, a generator, a stream and the like. */
export type AnyIterable<T> = AsyncIterable<T> | Iterable<T | PromiseLike<T>> | StreamOf<T>;

/**
 * A `ReadableStream`, which not every browser or set of types makes iterable.
 *
 * @internal
 */
export interface StreamOf<T> {
  /** Locks the stream. */
  getReader(): {
    read(): Promise<{ done: false; value: T } | { done: true }>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

/** The options of `MapConcurrent`. */
export interface ConcurrencyOptions {
  /** The most calls that run at once. A result that waits counts as one, unless `backlog` has room. */
  concurrency: number;
  /** How many results may wait, as behind a slow call, while further calls start. By default none. */
  backlog?: number | undefined;
  /** With `false`, results come as they are ready. */
  ordered?: boolean | undefined;
  /** Ends the sequence with its reason. */
  signal?: AbortSignal | undefined;
}

/**
 * The callback of `MapConcurrent`. Its `signal` aborts when the sequence fails or is stopped early.
 *
 * @internal
 */
export type Job<T, R> = (item: T, index: number, context: { readonly signal: AbortSignal }) => R;

/**
 * A function that picks items by a predicate, which may be async.
 *
 * @internal
 */
export type AsyncFiltering = {
  <T>(predicate: Indexed<T, unknown>): {
    <U extends T>(source: AnyIterable<U>): AsyncIterable<U>;
    (source: AnyIterable<T>): AsyncIterable<T>;
  };
  <T>(predicate: Indexed<T, unknown>, source: AnyIterable<T>): AsyncIterable<T>;
};

/**
 * A function that picks items by their number.
 *
 * @internal
 */
export type AsyncLimiting = {
  (count: number): <T>(source: AnyIterable<T>) => AsyncIterable<T>;
  <T>(count: number, source: AnyIterable<T>): AsyncIterable<T>;
};

/**
 * A function that gives the awaited result of a callback for each item.
 *
 * @internal
 */
export type AsyncMapping = {
  <T, R>(fn: Indexed<T, R>): (source: AnyIterable<T>) => AsyncIterable<Awaited<R>>;
  <T, R>(fn: Indexed<T, R>, source: AnyIterable<T>): AsyncIterable<Awaited<R>>;
};
