/**
 * Lazy functions of any iterable, endless ones too. A result reads no more than it is asked for,
 * closes its source when it stops early, and can be iterated as often as its source can.
 *
 * ```ts
 * import { iter, Through } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * function* naturals() {
 *   for (let n = 1;; n++) yield n;
 * }
 * const squares = Through(naturals(), iter.Map((n) => n * n), iter.TakeNFirst(3), iter.ToArray);
 * assertEquals(squares, [1, 4, 9]);
 * ```
 *
 * @module
 */
import { isYes, needAmount, needEach, needIterable, needStride } from "./_arguments.ts";
import { curry2, curry3 } from "./_curry.ts";
import type { Filtering, Indexed, Limiting } from "./iter_types.ts";
import type { Verdict } from "./types.ts";

export type { ByKey, Group } from "./arr_types.ts";
export * from "./iter_totals.ts";
export type { Filtering, Indexed, Limiting, Verdict };

type Source = Iterable<unknown>;
type Each = Indexed<unknown, unknown>;

function checked(caller: string, source: Source, argument = "source"): Source {
  needIterable(caller, argument, source);
  return source;
}

function close(source: Source): void {
  source[Symbol.iterator]().return?.();
}

/** A generator over a source. By itself, it would close nothing if stopped before its first item. */
class Pass implements IterableIterator<unknown> {
  private hasStarted = false;

  constructor(private readonly generator: Generator<unknown>, private readonly source: Source) {}

  [Symbol.iterator](): this {
    return this;
  }

  next(): IteratorResult<unknown> {
    this.hasStarted = true;
    return this.generator.next();
  }

  return(value: unknown): IteratorResult<unknown> {
    this.closeUnread();
    return this.generator.return(value);
  }

  throw(error: unknown): IteratorResult<unknown> {
    this.closeUnread();
    return this.generator.throw(error);
  }

  private closeUnread(): void {
    if (this.hasStarted) return;
    this.hasStarted = true;
    close(this.source);
  }
}

/** Curries a generator. Its arguments are checked at once, and not on the first read. */
function lazy<F, A>(
  caller: string,
  check: (caller: string, argument: A) => void,
  generate: (argument: A, source: Source) => Generator<unknown>,
): F {
  return curry2((argument: A, source: Source) => {
    check(caller, argument);
    checked(caller, source);
    return { [Symbol.iterator]: () => new Pass(generate(argument, source), source) };
  });
}

/** What the callback gives for each item. */
const mapItems: {
  <T, R>(fn: Indexed<T, R>): (source: Iterable<T>) => Iterable<R>;
  <T, R>(fn: Indexed<T, R>, source: Iterable<T>): Iterable<R>;
} = /* @__PURE__ */ lazy("Map", needEach, function* (fn: Each, source) {
  let index = 0;
  for (const item of source) yield fn(item, index++);
});

export { mapItems as Map };

/** The items of all the iterables that the callback gives. */
export const FlatMap: {
  <T, R>(fn: Indexed<T, Iterable<R>>): (source: Iterable<T>) => Iterable<R>;
  <T, R>(fn: Indexed<T, Iterable<R>>, source: Iterable<T>): Iterable<R>;
} = /* @__PURE__ */ lazy("FlatMap", needEach, function* (fn: Indexed<unknown, Source>, source) {
  let index = 0;
  for (const item of source) yield* checked("FlatMap", fn(item, index++), "each result");
});

/** The items that pass a predicate. A type predicate narrows them. */
export const Select: {
  <T, U extends T>(predicate: (item: T) => item is U): (source: Iterable<T>) => Iterable<U>;
  <T, U extends T>(predicate: (item: T) => item is U, source: Iterable<T>): Iterable<U>;
} & Filtering = /* @__PURE__ */ lazy("Select", needEach, function* (predicate: Each, source) {
  let index = 0;
  for (const item of source) if (isYes("Select", predicate(item, index++))) yield item;
});

/** The items that fail a predicate. A type predicate narrows them. */
export const Exclude: {
  <T, U extends T>(
    predicate: (item: T) => item is U,
  ): (source: Iterable<T>) => Iterable<Exclude<T, U>>;
  <T, U extends T>(predicate: (item: T) => item is U, source: Iterable<T>): Iterable<Exclude<T, U>>;
} & Filtering = /* @__PURE__ */ lazy("Exclude", needEach, function* (predicate: Each, source) {
  let index = 0;
  for (const item of source) if (!isYes("Exclude", predicate(item, index++))) yield item;
});

/** The items before the first that fails a predicate. */
export const TakeWhile: Filtering = /* @__PURE__ */ lazy(
  "TakeWhile",
  needEach,
  function* (predicate: Each, source) {
    let index = 0;
    for (const item of source) {
      if (!isYes("TakeWhile", predicate(item, index++))) return;
      yield item;
    }
  },
);

/** The first `count` items. */
export const TakeNFirst: Limiting = /* @__PURE__ */ lazy(
  "TakeNFirst",
  needAmount,
  function* (count: number, source) {
    if (count === 0) return close(source);
    for (const item of source) {
      yield item;
      if (--count === 0) return;
    }
  },
);

/** All but the first `count` items. */
export const DropNFirst: Limiting = /* @__PURE__ */ lazy(
  "DropNFirst",
  needAmount,
  function* (count: number, source) {
    for (const item of source) if (count-- <= 0) yield item;
  },
);

/** The items in arrays of `size`. The last may be shorter. */
export const Chunk: {
  (size: number): <T>(source: Iterable<T>) => Iterable<T[]>;
  <T>(size: number, source: Iterable<T>): Iterable<T[]>;
} = /* @__PURE__ */ lazy(
  "Chunk",
  (caller, size: number) => needStride(caller, "size", size),
  function* (size, source) {
    const chunk: unknown[] = [];
    for (const item of source) {
      chunk.push(item);
      if (chunk.length === size) yield chunk.splice(0);
    }
    if (chunk.length) yield chunk;
  },
);

/** Folds the items into one value. */
export const Reduce: {
  <T, R>(fn: (total: R, item: T) => R): {
    (initial: R): (source: Iterable<T>) => R;
    (initial: R, source: Iterable<T>): R;
  };
  <T, R>(fn: (total: R, item: T) => R, initial: R): (source: Iterable<T>) => R;
  <T, R>(fn: (total: R, item: T) => R, initial: R, source: Iterable<T>): R;
} = /* @__PURE__ */ curry3(
  (fn: (total: unknown, item: unknown) => unknown, total: unknown, source: Source) => {
    needEach("Reduce", fn);
    for (const item of checked("Reduce", source)) total = fn(total, item);
    return total;
  },
);

/** The first item that passes a predicate. */
export const Find: {
  <T, U extends T>(predicate: (item: T) => item is U): (source: Iterable<T>) => U | undefined;
  <T, U extends T>(predicate: (item: T) => item is U, source: Iterable<T>): U | undefined;
  <T, Yes = unknown>(
    predicate: Indexed<T, Verdict<Yes>>,
  ): { <U extends T>(source: Iterable<U>): U | undefined; (source: Iterable<T>): T | undefined };
  <T, Yes = unknown>(predicate: Indexed<T, Verdict<Yes>>, source: Iterable<T>): T | undefined;
} = /* @__PURE__ */ curry2((predicate: Each, source: Source) => {
  needEach("Find", predicate);
  let index = 0;
  for (const item of checked("Find", source)) {
    if (isYes("Find", predicate(item, index++))) return item;
  }
});

/** All the items, in a new array. */
export function ToArray<T>(source: Iterable<T>): T[] {
  checked("ToArray", source);
  return [...source];
}
