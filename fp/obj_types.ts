// The result types of `obj`, but for the functions that take a path.
import type {
  Given,
  IsAny,
  IsIndex,
  Nullish,
  Opaque,
  Simplify,
  SureKeys,
  Without,
} from "../containers/types.ts";
import type { Verdict } from "./types.ts";

/**
 * The keys of `T` as `Object.keys` gives them.
 *
 * @internal
 */
export type KeyOf<T> = `${keyof T & (string | number)}`;

/**
 * The values that `T` has under its string keys.
 *
 * @internal
 */
export type ValueOf<T> = T extends readonly (infer Item)[] ? Item
  : Required<T>[keyof T & (string | number)];

/**
 * An object `T` of values that a callback of `V` can take. In this form TypeScript can infer the
 * callback from the step before it.
 *
 * @internal
 */
export type Holding<T, V> = Readonly<T> & { readonly [K in Extract<keyof T, string>]?: V };

/**
 * A function that keeps some entries of an object by a predicate.
 *
 * @internal
 */
export type Sifting = {
  <T extends object, Yes = unknown>(
    predicate: (value: ValueOf<T>, key: KeyOf<T>) => Verdict<Yes>,
    object: T,
  ): Some<T>;
  <V, Yes = unknown>(
    predicate: (value: V, key: string) => Verdict<Yes>,
  ): <T extends object>(object: Holding<T, V>) => Some<T>;
};

/**
 * The type of `Pick`, and of `Omit`, once `Picks` says which.
 *
 * @internal
 */
export type ByKeys<Picks extends boolean> = {
  <const K extends PropertyKey, const List extends readonly unknown[] = readonly unknown[]>(
    keys: List & readonly K[],
  ): <T extends object>(object: T & Having<T, K>) => Kept<Picks, T, K, List>;
  <
    T extends object,
    K extends T extends unknown ? keyof T : never,
    const List extends readonly unknown[] = readonly unknown[],
  >(
    keys: [List[number]] extends [K] ? List : readonly K[],
    object: T,
  ): Kept<Picks, T, K, List>;
  // Only a type parameter gets this far.
  <T extends object, K extends keyof T>(
    keys: readonly K[],
    object: T,
  ): Picks extends true ? Pick<T, K> : Omit<T, K>;
};

/**
 * Refuses a `T` that cannot have all the keys `K`. The first member lets a type parameter through.
 *
 * @internal
 */
export type Having<T, K extends PropertyKey> =
  | Given<Record<K, unknown>>
  | (IsIndex<K> extends true ? unknown
    : [K] extends [T extends unknown ? keyof T : never] ? unknown
    : never);

/**
 * What `Pick` or `Omit` leaves. A key that the list may or may not hold becomes optional.
 *
 * @internal
 */
export type Kept<Picks, T, K, List, Sure = unknown[] extends List ? K : SureKeys<List>> =
  Picks extends true ? Picked<T, K, Sure> : Without<T, K, Sure>;

/**
 * `T` with only the keys `K`, which are optional unless they are `Sure`.
 *
 * @internal
 */
export type Picked<T, K, Sure = K> = IsAny<T> extends true ? T
  : T extends unknown
    ? [IsIndex<K & PropertyKey>, IsIndex<keyof T>] extends [true, true]
      ? Simplify<Pick<T, K & keyof T>>
    : Simplify<Pick<T, Sure & keyof T> & Partial<Pick<T, Exclude<K, Sure> & keyof T>>>
  : never;

/**
 * `T` without the keys `K`.
 *
 * @internal
 */
export type Omitted<T, K> = { [P in keyof T as Exclude<P, K>]: T[P] } & unknown;

/**
 * `T` with any of its keys left out, and values of type `V` only.
 *
 * @internal
 */
export type Some<T, V = unknown> = string extends keyof T ? { [K in keyof T]: T[K] & V }
  : { [K in keyof T]?: T[K] & V };

/**
 * The value `T` with `Default` filled in where it has none.
 *
 * @internal
 */
export type Defaulted<Default, T> = IsAny<T> extends true ? T : T extends Nullish ? Default
: T extends Opaque | readonly unknown[] ? T
: T extends object ? Default extends Opaque | readonly unknown[] ? T
  : Default extends object ? Simplify<
      & Omitted<T, keyof Default>
      & { [K in keyof Default as K extends keyof T ? never : K]: Default[K] }
      & { [K in keyof Default & keyof T]: Defaulted<Default[K], T[K]> }
    >
  : T
: T;
