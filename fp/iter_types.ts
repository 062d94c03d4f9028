// The signatures that several functions of `iter` share.
import type { Verdict } from "./types.ts";

/**
 * A function that is called for each item.
 *
 * @internal
 */
export type Indexed<T, R> = (item: T, index: number) => R;

/**
 * A function that picks items by a predicate.
 *
 * @internal
 */
export type Filtering = {
  <T, Yes = unknown>(
    predicate: Indexed<T, Verdict<Yes>>,
  ): { <U extends T>(source: Iterable<U>): Iterable<U>; (source: Iterable<T>): Iterable<T> };
  <T, Yes = unknown>(predicate: Indexed<T, Verdict<Yes>>, source: Iterable<T>): Iterable<T>;
};

/**
 * A function that picks items by their number.
 *
 * @internal
 */
export type Limiting = {
  (count: number): <T>(source: Iterable<T>) => Iterable<T>;
  <T>(count: number, source: Iterable<T>): Iterable<T>;
};
