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
import { call2, call3, type Work2 } from "./_curry.ts";
import type { Indexed } from "./iter_types.ts";
import type { Verdict } from "./types.ts";

export type { ByKey, Group } from "./arr_types.ts";
export * from "./iter_totals.ts";
export type * from "./iter_types.ts";
export type { Verdict };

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

/** Makes a lazy function of a generator. Its arguments are checked at once, and not on the first read. */
function lazy<A>(
  caller: string,
  check: (caller: string, argument: A) => void,
  generate: (argument: A, source: Source) => Generator<unknown>,
): Work2 {
  return (argument: A, source: Source) => {
    check(caller, argument);
    checked(caller, source);
    return { [Symbol.iterator]: () => new Pass(generate(argument, source), source) };
  };
}

const map = /* @__PURE__ */ lazy("Map", needEach, function* (fn: Each, source) {
  let index = 0;
  for (const item of source) yield fn(item, index++);
});

/**
 * What the callback gives for each item and its index.
 *
 * ```ts
 * import { iter } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([...iter.Map((word) => word.length, new Set(["aft", "keel"]))], [3, 4]);
 * ```
 */
export function Map<T, R>(fn: Indexed<T, R>): (source: Iterable<T>) => Iterable<R>;
export function Map<T, R>(fn: Indexed<T, R>, source: Iterable<T>): Iterable<R>;
export function Map(fn?: unknown, source?: unknown): unknown {
  return call2(Map, map, arguments.length, fn, source);
}

const flatMap = /* @__PURE__ */ lazy(
  "FlatMap",
  needEach,
  function* (fn: Indexed<unknown, Source>, source) {
    let index = 0;
    for (const item of source) yield* checked("FlatMap", fn(item, index++), "each result");
  },
);

/**
 * The items of all the iterables that the callback gives.
 *
 * ```ts
 * import { iter } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * const words = iter.FlatMap((line) => line.split(" "), ["all hands", "aft"]);
 * assertEquals([...words], ["all", "hands", "aft"]);
 * ```
 */
export function FlatMap<T, R>(fn: Indexed<T, Iterable<R>>): (source: Iterable<T>) => Iterable<R>;
export function FlatMap<T, R>(fn: Indexed<T, Iterable<R>>, source: Iterable<T>): Iterable<R>;
export function FlatMap(fn?: unknown, source?: unknown): unknown {
  return call2(FlatMap, flatMap, arguments.length, fn, source);
}

const select = /* @__PURE__ */ lazy("Select", needEach, function* (predicate: Each, source) {
  let index = 0;
  for (const item of source) if (isYes("Select", predicate(item, index++))) yield item;
});

/**
 * The items that pass a predicate. A type predicate narrows them.
 *
 * ```ts
 * import { iter } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([...iter.Select((depth) => depth > 3, new Set([2, 8, 5]))], [8, 5]);
 * ```
 */
export function Select<T, U extends T>(
  predicate: (item: T) => item is U,
): (source: Iterable<T>) => Iterable<U>;
export function Select<T, U extends T>(
  predicate: (item: T) => item is U,
  source: Iterable<T>,
): Iterable<U>;
export function Select<T, Yes = unknown>(
  predicate: Indexed<T, Verdict<Yes>>,
): { <U extends T>(source: Iterable<U>): Iterable<U>; (source: Iterable<T>): Iterable<T> };
export function Select<T, Yes = unknown>(
  predicate: Indexed<T, Verdict<Yes>>,
  source: Iterable<T>,
): Iterable<T>;
export function Select(predicate?: unknown, source?: unknown): unknown {
  return call2(Select, select, arguments.length, predicate, source);
}

const exclude = /* @__PURE__ */ lazy("Exclude", needEach, function* (predicate: Each, source) {
  let index = 0;
  for (const item of source) if (!isYes("Exclude", predicate(item, index++))) yield item;
});

/**
 * The items that fail a predicate. A type predicate narrows them.
 *
 * ```ts
 * import { iter } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([...iter.Exclude((depth) => depth > 3, new Set([2, 8, 5]))], [2]);
 * ```
 */
export function Exclude<T, U extends T>(
  predicate: (item: T) => item is U,
): (source: Iterable<T>) => Iterable<Exclude<T, U>>;
export function Exclude<T, U extends T>(
  predicate: (item: T) => item is U,
  source: Iterable<T>,
): Iterable<Exclude<T, U>>;
export function Exclude<T, Yes = unknown>(
  predicate: Indexed<T, Verdict<Yes>>,
): { <U extends T>(source: Iterable<U>): Iterable<U>; (source: Iterable<T>): Iterable<T> };
export function Exclude<T, Yes = unknown>(
  predicate: Indexed<T, Verdict<Yes>>,
  source: Iterable<T>,
): Iterable<T>;
export function Exclude(predicate?: unknown, source?: unknown): unknown {
  return call2(Exclude, exclude, arguments.length, predicate, source);
}

const takeWhile = /* @__PURE__ */ lazy(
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

/**
 * The items before the first that fails a predicate.
 *
 * ```ts
 * import { iter } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([...iter.TakeWhile((depth) => depth > 3, new Set([8, 5, 2, 6]))], [8, 5]);
 * ```
 */
export function TakeWhile<T, Yes = unknown>(
  predicate: Indexed<T, Verdict<Yes>>,
): { <U extends T>(source: Iterable<U>): Iterable<U>; (source: Iterable<T>): Iterable<T> };
export function TakeWhile<T, Yes = unknown>(
  predicate: Indexed<T, Verdict<Yes>>,
  source: Iterable<T>,
): Iterable<T>;
export function TakeWhile(predicate?: unknown, source?: unknown): unknown {
  return call2(TakeWhile, takeWhile, arguments.length, predicate, source);
}

const takeNFirst = /* @__PURE__ */ lazy(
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

/**
 * The first `count` items. The source is then closed, so it may be endless.
 *
 * ```ts
 * import { iter } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * function* bells() {
 *   for (let n = 1;; n++) yield n;
 * }
 * assertEquals([...iter.TakeNFirst(3, bells())], [1, 2, 3]);
 * ```
 */
export function TakeNFirst(count: number): <T>(source: Iterable<T>) => Iterable<T>;
export function TakeNFirst<T>(count: number, source: Iterable<T>): Iterable<T>;
export function TakeNFirst(count?: unknown, source?: unknown): unknown {
  return call2(TakeNFirst, takeNFirst, arguments.length, count, source);
}

const dropNFirst = /* @__PURE__ */ lazy(
  "DropNFirst",
  needAmount,
  function* (count: number, source) {
    for (const item of source) if (count-- <= 0) yield item;
  },
);

/**
 * All but the first `count` items.
 *
 * ```ts
 * import { iter } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([...iter.DropNFirst(1, ["name", "Tern", "Skua"])], ["Tern", "Skua"]);
 * ```
 */
export function DropNFirst(count: number): <T>(source: Iterable<T>) => Iterable<T>;
export function DropNFirst<T>(count: number, source: Iterable<T>): Iterable<T>;
export function DropNFirst(count?: unknown, source?: unknown): unknown {
  return call2(DropNFirst, dropNFirst, arguments.length, count, source);
}

const chunk = /* @__PURE__ */ lazy(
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

/**
 * The items in arrays of `size`. The last may be shorter.
 *
 * ```ts
 * import { iter } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([...iter.Chunk(2, new Set([10, 20, 30]))], [[10, 20], [30]]);
 * ```
 */
export function Chunk(size: number): <T>(source: Iterable<T>) => Iterable<T[]>;
export function Chunk<T>(size: number, source: Iterable<T>): Iterable<T[]>;
export function Chunk(size?: unknown, source?: unknown): unknown {
  return call2(Chunk, chunk, arguments.length, size, source);
}

const reduce = (
  fn: (total: unknown, item: unknown) => unknown,
  total: unknown,
  source: Source,
): unknown => {
  needEach("Reduce", fn);
  for (const item of checked("Reduce", source)) total = fn(total, item);
  return total;
};

/**
 * Folds the items into one value, starting from `initial`. The callback gets the total so far and
 * an item.
 *
 * ```ts
 * import { iter } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(iter.Reduce((fuel, used) => fuel - used, 100, new Set([30, 15])), 55);
 * ```
 */
export function Reduce<T, R>(fn: (total: R, item: T) => R): {
  (initial: R): (source: Iterable<T>) => R;
  (initial: R, source: Iterable<T>): R;
};
export function Reduce<T, R>(fn: (total: R, item: T) => R, initial: R): (source: Iterable<T>) => R;
export function Reduce<T, R>(fn: (total: R, item: T) => R, initial: R, source: Iterable<T>): R;
export function Reduce(fn?: unknown, initial?: unknown, source?: unknown): unknown {
  return call3(Reduce, reduce, arguments.length, fn, initial, source);
}

const find = (predicate: Each, source: Source): unknown => {
  needEach("Find", predicate);
  let index = 0;
  for (const item of checked("Find", source)) {
    if (isYes("Find", predicate(item, index++))) return item;
  }
  return undefined;
};

/**
 * The first item that passes a predicate, or `undefined`. It reads no further.
 *
 * ```ts
 * import { iter } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(iter.Find((depth) => depth > 3, new Set([2, 8, 5])), 8);
 * ```
 */
export function Find<T, U extends T>(
  predicate: (item: T) => item is U,
): (source: Iterable<T>) => U | undefined;
export function Find<T, U extends T>(
  predicate: (item: T) => item is U,
  source: Iterable<T>,
): U | undefined;
export function Find<T, Yes = unknown>(
  predicate: Indexed<T, Verdict<Yes>>,
): { <U extends T>(source: Iterable<U>): U | undefined; (source: Iterable<T>): T | undefined };
export function Find<T, Yes = unknown>(
  predicate: Indexed<T, Verdict<Yes>>,
  source: Iterable<T>,
): T | undefined;
export function Find(predicate?: unknown, source?: unknown): unknown {
  return call2(Find, find, arguments.length, predicate, source);
}

/**
 * All the items, in a new array.
 *
 * ```ts
 * import { iter } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(iter.ToArray(new Set(["jib", "main"])), ["jib", "main"]);
 * ```
 */
export function ToArray<T>(source: Iterable<T>): T[] {
  checked("ToArray", source);
  return [...source];
}
