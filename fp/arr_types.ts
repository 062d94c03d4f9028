// The types in the signatures of `arr`, and names for the signatures that several functions share.
// A function spells its own out, and signatures_types_test.ts holds it to the one here.
//
// Given a callback of `T`, a function that keeps its items has two signatures. A direct call uses the
// first, which keeps a narrower type of item; a pipe reads the last, which needs no context.
import type { Verdict } from "./types.ts";

/**
 * A function that is called for each item.
 *
 * @internal
 */
export type Callback<T, R> = (item: T, index: number, items: readonly T[]) => R;

/**
 * A function that sums up an array, by a callback that gives `K`, as an `R`.
 *
 * @internal
 */
export type Summary<K, R> = {
  <T>(fn: Callback<T, K>): (items: readonly T[]) => R;
  <T>(fn: Callback<T, K>, items: readonly T[]): R;
};

/**
 * A function that picks or orders items by a callback that gives `K`.
 *
 * @internal
 */
export type Selection<K> = {
  <T>(fn: Callback<T, K>): { <U extends T>(items: readonly U[]): U[]; (items: readonly T[]): T[] };
  <T>(fn: Callback<T, K>, items: readonly T[]): T[];
};

/**
 * A function that picks one item by a callback that gives `K`.
 *
 * @internal
 */
export type Choice<K> = {
  <T>(
    fn: Callback<T, K>,
  ): { <U extends T>(items: readonly U[]): U | undefined; (items: readonly T[]): T | undefined };
  <T>(fn: Callback<T, K>, items: readonly T[]): T | undefined;
};

/**
 * A function that picks items by an argument that says nothing of their type.
 *
 * @internal
 */
export type Portion<By> = {
  (by: By): <T>(items: readonly T[]) => T[];
  <T>(by: By, items: readonly T[]): T[];
};

/**
 * A function that gives the items of two arrays.
 *
 * @internal
 */
export type Joining = {
  <U>(others: readonly U[]): <T>(items: readonly T[]) => (T | U)[];
  <T, U>(others: readonly U[], items: readonly T[]): (T | U)[];
};

/**
 * A function that adds one item.
 *
 * @internal
 */
export type Adding = {
  <U>(item: U): <T>(items: readonly T[]) => (T | U)[];
  <T, U>(item: U, items: readonly T[]): (T | U)[];
};

/**
 * {@linkcode Summary} by a predicate.
 *
 * @internal
 */
export type Question<R> = {
  <T, Yes = unknown>(predicate: Callback<T, Verdict<Yes>>): (items: readonly T[]) => R;
  <T, Yes = unknown>(predicate: Callback<T, Verdict<Yes>>, items: readonly T[]): R;
};

/**
 * {@linkcode Selection} by a predicate.
 *
 * @internal
 */
export type Filter = {
  <T, Yes = unknown>(
    predicate: Callback<T, Verdict<Yes>>,
  ): { <U extends T>(items: readonly U[]): U[]; (items: readonly T[]): T[] };
  <T, Yes = unknown>(predicate: Callback<T, Verdict<Yes>>, items: readonly T[]): T[];
};

/**
 * {@linkcode Choice} by a predicate.
 *
 * @internal
 */
export type Search = {
  <T, Yes = unknown>(
    predicate: Callback<T, Verdict<Yes>>,
  ): { <U extends T>(items: readonly U[]): U | undefined; (items: readonly T[]): T | undefined };
  <T, Yes = unknown>(predicate: Callback<T, Verdict<Yes>>, items: readonly T[]): T | undefined;
};

/**
 * A test of all items, which takes its predicate and its array in either order.
 *
 * @internal
 */
export type Quantifier = {
  <T>(items: readonly T[]): <Yes = unknown>(predicate: Callback<T, Verdict<Yes>>) => boolean;
  <T, Yes = unknown>(items: readonly T[], predicate: Callback<T, Verdict<Yes>>): boolean;
} & Question<boolean>;

/**
 * One level of an order: a key, or a key and its direction.
 *
 * @internal
 */
export type OrderRule<T> =
  | Callback<T, SortKey>
  | readonly [keyOf: Callback<T, SortKey>, direction: "asc" | "desc"];

/**
 * What items can be ordered by.
 *
 * @internal
 */
export type SortKey = number | bigint | string | boolean | Date | null | undefined;

/**
 * An object with some of the keys `K`. All are there if `K` is any string or number.
 *
 * @internal
 */
export type ByKey<K extends PropertyKey, V> = Record<never, never> extends Record<K, 0>
  ? { [P in K]: V }
  : { [P in K]?: V };

/**
 * The items of one key, of which there is at least one.
 *
 * @internal
 */
export type Group<T> = [T, ...T[]];

/**
 * A function that picks items by comparing their keys with those of other items.
 *
 * @internal
 */
export type ByOthers = {
  <T>(keyOf: (item: T) => unknown): {
    (others: readonly T[]): <U extends T>(items: readonly U[]) => U[];
    <U extends T>(others: readonly T[], items: readonly U[]): U[];
  };
  <T>(
    keyOf: (item: T) => unknown,
    others: readonly T[],
  ): <U extends T>(items: readonly U[]) => U[];
  <T, U>(keyOf: (item: T | U) => unknown, others: readonly T[], items: readonly U[]): U[];
};
