// The types of paths, and of what reading one gives or `Put` makes.
import type { Given, IsAny, IsIndex, Nullish, Simplify } from "../containers/types.ts";
import type { Omitted } from "./obj_types.ts";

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
 * The value at a path of a `T` that is {@linkcode Along} it.
 *
 * @internal
 */
export type Below<T, P> = P extends readonly [infer K, ...infer Rest] ? Below<T[K & keyof T], Rest>
  : T;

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
export type PathIn<T, P> = P extends readonly [infer K, ...infer Rest] ? unknown extends T ? Path
  : readonly [
    IsIndex<K & PropertyKey> extends true ? K : T extends unknown ? keyof T : never,
    ...PathIn<
      NonNullable<Child<T, K>> extends infer Next ? unknown extends Child<T, K> ? unknown : Next
        : never,
      Rest
    >,
  ]
  : Path;

/**
 * The dotted paths that `T` has in place of `P`: its good start, and then each key that may follow.
 */
type DottedIn<T, P> = P extends `${infer First}.${infer Rest}`
  ? [Reaching<T, First>] extends [never] ? NamesOf<T>
  : `${First}.${DottedIn<NonNullable<Child<T, Segment<First>>>, Rest>}`
  : NamesOf<T>;

/** The keys of `T` that are worth offering. */
type NamesOf<T> = T extends readonly unknown[] ? "0"
  : T extends object ?
      & keyof { [K in keyof T as IsIndex<K> extends true ? never : `${K & (string | number)}`]: 0 }
      & string
  : never;

/**
 * The paths near `P` that `T` has, for an editor to offer.
 *
 * @internal
 */
export type Near<T, P> = P extends string ? DottedIn<T, P> : PathIn<T, P>;

/**
 * The type of a path argument: `P`, unless `Check` refuses it. In place of a path that `T` lacks,
 * it is those that `T` has, which an editor then offers and an error lists.
 *
 * @internal
 */
export type PathArgument<T, P, Check = Reaching<T, P>> = unknown extends Check ? P
  : Given<unknown extends Reaching<T, P> ? never : Exclude<Near<T, P>, P>>;

/**
 * A path of one key.
 *
 * @internal
 */
export type OneKey<K> = readonly [K] | (K extends `${string}.${string}` ? never : K & string);

/**
 * The type of a place that held `T` once `V` is stored in it: its old type, if that has room. The
 * first test, whether the two are identical, is the only one that a type parameter can pass.
 *
 * @internal
 */
export type Stored<T, V> = (<X>() => X extends T ? 1 : 0) extends (<X>() => X extends V ? 1 : 0) ? T
  : [unknown extends T ? unknown : V] extends [NonNullable<T>] ? NonNullable<T>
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
    : K extends unknown
      ? T extends object
        ? IsIndex<K> extends true ? Record<K, T[K & keyof T] | With<T[K & keyof T], Rest, V>>
        : Simplify<
          Omitted<T, K> & { [Key in K]: With<K extends keyof T ? T[K] : undefined, Rest, V> }
        >
      : { [Key in K]: With<undefined, Rest, V> }
    : never
  : Record<PropertyKey, unknown>;
