// The result types of `obj`.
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
    keys: List & readonly K[],
    object: T,
  ): Kept<Picks, T, K, List>;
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

/**
 * The keys that lead to a value.
 *
 * @internal
 */
export type Path = readonly PropertyKey[];

/**
 * The keys of a path, which may be given as text with dots between them.
 *
 * @internal
 */
export type KeysOf<P> = P extends string ? string extends P ? Path
  : P extends `${infer First}.${infer Rest}` ? [Segment<First>, ...KeysOf<Rest>]
  : [Segment<P>]
  : P;

/**
 * One key of a dotted path: a number if it spells one.
 *
 * @internal
 */
export type Segment<Text> = Text extends `${infer Index extends number}`
  ? `${Index}` extends Text ? Index : Text
  : Text;

/**
 * An object that has a path. Unlike {@linkcode Reaching}, a type parameter can be shown to be one.
 *
 * @internal
 */
export type Along<P> = P extends readonly [infer K extends PropertyKey, ...infer Rest]
  ? { readonly [Key in K]: Along<Rest> }
  : unknown;

/**
 * Refuses a path that `T` cannot have.
 *
 * @internal
 */
export type Reaching<T, P> = [KeysOf<P>] extends [PathIn<T, KeysOf<P>>] ? unknown : never;

/**
 * Any value. As a constraint, it keeps the type of a literal.
 *
 * @internal
 */
export type Storable = string | number | boolean | bigint | NonNullable<unknown> | Nullish;

/**
 * The value of `T` under one key, if it may have one.
 *
 * @internal
 */
export type Child<T, K> = 0 extends 1 & K ? unknown
  : unknown extends T ? T
  : T extends Nullish ? undefined
  : K extends keyof T ?
      | T[K]
      | (T extends readonly unknown[]
        ? K extends number ? `${K}` extends keyof T ? never : undefined : never
        : IsIndex<keyof T> extends true ? undefined
        : never)
  : IsIndex<K & PropertyKey> extends true ? unknown
  : undefined;

/**
 * The value of `T` at a path.
 *
 * @internal
 */
export type ValueAtPath<T, P> = P extends readonly [] ? T
  : P extends readonly [infer K, ...infer Rest] ? ValueAtPath<Child<T, K>, Rest>
  : unknown;

/**
 * `P`, with the keys that `T` could have in place of the first that it lacks.
 *
 * @internal
 */
export type PathIn<T, P> = unknown extends T ? Path
  : P extends readonly [infer K, ...infer Rest] ? readonly [
      IsIndex<K & PropertyKey> extends true ? K : T extends unknown ? keyof T : never,
      ...PathIn<
        NonNullable<Child<T, K>> extends infer Next ? unknown extends Child<T, K> ? unknown : Next
          : never,
        Rest
      >,
    ]
  : Path;

/**
 * The type of a place that held `T` once `V` is stored in it: its old type, if that has room.
 *
 * @internal
 */
export type Stored<T, V> = [unknown extends T ? unknown : V] extends [NonNullable<T>]
  ? NonNullable<T>
  : V extends string ? string
  : V extends number ? number
  : V extends boolean ? boolean
  : V;

/**
 * `A` or `B`, which is just `A` if they are the same.
 *
 * @internal
 */
export type Either<A, B> = [A, B, keyof B] extends [B, A, keyof A] ? A : A | B;

/**
 * `T` with `V` at a path.
 *
 * @internal
 */
export type With<T, P, V> = IsAny<T> extends true ? T
  : P extends readonly [] ? Stored<T, V>
  : P extends readonly [infer K extends PropertyKey, ...infer Rest]
    ? T extends readonly (infer Item)[] ? Either<Item, With<Item, Rest, V>>[]
    : T extends object
      ? IsIndex<K> extends true ? Record<K, T[K & keyof T] | With<T[K & keyof T], Rest, V>>
      : Simplify<
        Omitted<T, K> & { [Key in K]: With<K extends keyof T ? T[K] : undefined, Rest, V> }
      >
    : { [Key in K]: With<undefined, Rest, V> }
  : Record<PropertyKey, unknown>;
