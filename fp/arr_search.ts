// Questions about the items of an array.
import { needArray } from "../containers/_misuse.ts";
import { isYes, needCallback } from "./_arguments.ts";
import { call2 } from "./_curry.ts";
import type { Callback } from "./arr_types.ts";
import type { Curried1, Curried2, OfType, Verdict } from "./types.ts";

type Each = Callback<unknown, unknown>;

/**
 * Whether a value is an array.
 *
 * ```ts
 * import { arr } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([[], "aft", { length: 0 }].map(arr.IsArray), [true, false, false]);
 * ```
 */
export function IsArray<T>(value: T): value is OfType<T, "array"> {
  return Array.isArray(value);
}

const find = (predicate: Each, items: unknown[]): unknown => {
  needCallback("Find", predicate, items);
  return items.find((item, index) => isYes("Find", predicate(item, index, items)));
};

/**
 * The first item that passes a predicate, or `undefined`.
 *
 * ```ts
 * import { arr } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(arr.Find((depth) => depth > 3, [2, 8, 5]), 8);
 * ```
 */
export function Find<T, U extends T>(
  predicate: (item: T) => item is U,
): (items: readonly T[]) => U | undefined;
export function Find<T, U extends T>(
  predicate: (item: T) => item is U,
  items: readonly T[],
): U | undefined;
export function Find<T, Yes = unknown>(
  predicate: Callback<T, Verdict<Yes>>,
): { <U extends T>(items: readonly U[]): U | undefined; (items: readonly T[]): T | undefined };
export function Find<T, Yes = unknown>(
  predicate: Callback<T, Verdict<Yes>>,
  items: readonly T[],
): T | undefined;
export function Find(predicate?: unknown, items?: unknown): unknown {
  return call2(Find, find, arguments.length, predicate, items);
}

const findLast = (predicate: Each, items: unknown[]): unknown => {
  needCallback("FindLast", predicate, items);
  for (let i = items.length; i--;) {
    if (isYes("FindLast", predicate(items[i], i, items))) return items[i];
  }
  return undefined;
};

/**
 * The last item that passes a predicate, or `undefined`.
 *
 * ```ts
 * import { arr } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(arr.FindLast((depth) => depth > 3, [2, 8, 5]), 5);
 * ```
 */
export function FindLast<T, U extends T>(
  predicate: (item: T) => item is U,
): (items: readonly T[]) => U | undefined;
export function FindLast<T, U extends T>(
  predicate: (item: T) => item is U,
  items: readonly T[],
): U | undefined;
export function FindLast<T, Yes = unknown>(
  predicate: Callback<T, Verdict<Yes>>,
): { <U extends T>(items: readonly U[]): U | undefined; (items: readonly T[]): T | undefined };
export function FindLast<T, Yes = unknown>(
  predicate: Callback<T, Verdict<Yes>>,
  items: readonly T[],
): T | undefined;
export function FindLast(predicate?: unknown, items?: unknown): unknown {
  return call2(FindLast, findLast, arguments.length, predicate, items);
}

const findIndex = (predicate: Each, items: unknown[]): number => {
  needCallback("FindIndex", predicate, items);
  return items.findIndex((item, index) => isYes("FindIndex", predicate(item, index, items)));
};

/**
 * The index of the first item that passes a predicate, or -1.
 *
 * ```ts
 * import { arr } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(arr.FindIndex((depth) => depth > 3, [2, 8, 5]), 1);
 * ```
 */
export function FindIndex<T, Yes = unknown>(
  predicate: Callback<T, Verdict<Yes>>,
): (items: readonly T[]) => number;
export function FindIndex<T, Yes = unknown>(
  predicate: Callback<T, Verdict<Yes>>,
  items: readonly T[],
): number;
export function FindIndex(predicate?: unknown, items?: unknown): unknown {
  return call2(FindIndex, findIndex, arguments.length, predicate, items);
}

/** Whether a predicate gives `answer` for any item. The last two arguments come in either order. */
function anyAnswers(caller: string, answer: boolean, first: unknown, second: unknown): boolean {
  const [predicate, items] = (Array.isArray(first) ? [second, first] : [first, second]) as [
    Each,
    unknown[],
  ];
  needCallback(caller, predicate, items);
  return items.findIndex((item, index) =>
    isYes(caller, predicate(item, index, items)) === answer
  ) >= 0;
}

const every = (a: unknown, b: unknown): boolean => !anyAnswers("Every", false, a, b);

/**
 * Whether every item passes a predicate. The two arguments come in either order.
 *
 * ```ts
 * import { arr } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(arr.Every((depth) => depth > 3, [2, 8, 5]), false);
 * ```
 */
export function Every<T>(
  items: readonly T[],
): <Yes = unknown>(predicate: Callback<T, Verdict<Yes>>) => boolean;
export function Every<T, Yes = unknown>(
  items: readonly T[],
  predicate: Callback<T, Verdict<Yes>>,
): boolean;
export function Every<T, Yes = unknown>(
  predicate: Callback<T, Verdict<Yes>>,
): (items: readonly T[]) => boolean;
export function Every<T, Yes = unknown>(
  predicate: Callback<T, Verdict<Yes>>,
  items: readonly T[],
): boolean;
export function Every(predicate?: unknown, items?: unknown): unknown {
  return call2(Every, every, arguments.length, predicate, items);
}

const some = (a: unknown, b: unknown): boolean => anyAnswers("Some", true, a, b);

/**
 * Whether any item passes a predicate. The two arguments come in either order.
 *
 * ```ts
 * import { arr } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(arr.Some((depth) => depth > 3, [2, 8, 5]), true);
 * ```
 */
export function Some<T>(
  items: readonly T[],
): <Yes = unknown>(predicate: Callback<T, Verdict<Yes>>) => boolean;
export function Some<T, Yes = unknown>(
  items: readonly T[],
  predicate: Callback<T, Verdict<Yes>>,
): boolean;
export function Some<T, Yes = unknown>(
  predicate: Callback<T, Verdict<Yes>>,
): (items: readonly T[]) => boolean;
export function Some<T, Yes = unknown>(
  predicate: Callback<T, Verdict<Yes>>,
  items: readonly T[],
): boolean;
export function Some(predicate?: unknown, items?: unknown): unknown {
  return call2(Some, some, arguments.length, predicate, items);
}

const none = (a: unknown, b: unknown): boolean => !anyAnswers("None", true, a, b);

/**
 * Whether no item passes a predicate. The two arguments come in either order.
 *
 * ```ts
 * import { arr } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(arr.None((depth) => depth > 9, [2, 8, 5]), true);
 * ```
 */
export function None<T>(
  items: readonly T[],
): <Yes = unknown>(predicate: Callback<T, Verdict<Yes>>) => boolean;
export function None<T, Yes = unknown>(
  items: readonly T[],
  predicate: Callback<T, Verdict<Yes>>,
): boolean;
export function None<T, Yes = unknown>(
  predicate: Callback<T, Verdict<Yes>>,
): (items: readonly T[]) => boolean;
export function None<T, Yes = unknown>(
  predicate: Callback<T, Verdict<Yes>>,
  items: readonly T[],
): boolean;
export function None(predicate?: unknown, items?: unknown): unknown {
  return call2(None, none, arguments.length, predicate, items);
}

/** @deprecated Use {@linkcode Every}, which is the same function. */
export const AllElementsAre: typeof Every = Every;

/** @deprecated Use {@linkcode None}, which is the same function. */
export const NoElementIs: typeof None = None;

/** @deprecated Use {@linkcode Some}, which is the same function. */
export const SomeElementsAre: typeof Some = Some;

const contains = (item: unknown, items: unknown[]): boolean => {
  needArray("Contains", "items", items);
  return items.includes(item);
};

/**
 * Whether an array has this item. Objects are compared by identity.
 *
 * ```ts
 * import { arr } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(arr.Contains("jib", ["jib", "main"]), true);
 * ```
 */
export function Contains(): Curried2<unknown, readonly unknown[], boolean>;
export function Contains(item: unknown): Curried1<readonly unknown[], boolean>;
export function Contains(item: unknown, items: readonly unknown[]): boolean;
export function Contains(item?: unknown, items?: unknown): unknown {
  return call2(Contains, contains, arguments.length, item, items);
}

const containedIn = (items: unknown[], item: unknown): boolean => {
  needArray("ContainedIn", "items", items);
  return items.includes(item);
};

/**
 * Whether a value is one of these items. Objects are compared by identity.
 *
 * ```ts
 * import { arr } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(["jib", "oar"].filter(arr.ContainedIn(["jib", "main"])), ["jib"]);
 * ```
 */
export function ContainedIn(): Curried2<readonly unknown[], unknown, boolean>;
export function ContainedIn(items: readonly unknown[]): Curried1<unknown, boolean>;
export function ContainedIn(items: readonly unknown[], item: unknown): boolean;
export function ContainedIn(items?: unknown, item?: unknown): unknown {
  return call2(ContainedIn, containedIn, arguments.length, items, item);
}
