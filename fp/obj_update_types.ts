// The types that hold a change at a path to the type of the value.
//
// Each asks whether the path has ended before it asks anything of the value there, and compares types
// inside objects. The compiler would otherwise put off its answer for a part that is a type parameter.
// `obj` exports all that is exported here, for good: so export only what a signature names.
import type { Given, IsAny, IsIndex, Nullish, Opaque } from "../containers/types.ts";
import type { KeysOf, OneKey, Reaching, ValueAtPath } from "./obj_path_types.ts";
import type { Omitted } from "./obj_types.ts";

/** The values that an update cannot lead through. */
type Closed =
  | string
  | number
  | boolean
  | bigint
  | symbol
  | Nullish
  | ((...args: never) => unknown)
  | Date
  | RegExp
  | ArrayBufferView
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | Promise<unknown>;

/** The keys under which an update can write to `T`. */
type OpenKeys<T> = T extends Closed ? never
  : T extends readonly unknown[] ? number | Exclude<keyof T, keyof unknown[]>
  : keyof T;

/** The keys of `T` that `K` may be. Any text may be any of them. */
type Meant<T, K> = K extends OpenKeys<T> ? K
  : IsIndex<K & PropertyKey> extends true ? OpenKeys<T>
  : never;

/** What `T` is declared to hold under one key. */
type Held<T, K> = T extends unknown ? K extends OpenKeys<T> ? T[K & keyof T] : never : never;

/**
 * For each place that a path may mean, a function that takes what `T` can hold there. Of a key that
 * is any text nothing is known, so it counts as one place, which holds what any key does.
 */
type Takers<T, P> = P extends readonly [] ? (part: T) => void
  : P extends readonly [infer K, ...infer Rest] ? unknown extends T ? (part: T) => void
    : IsIndex<K & PropertyKey> extends true ? Takers<Held<T, Meant<T, K>>, Rest>
    : Meant<T, K> extends infer Key ? Key extends unknown ? Takers<Held<T, Key>, Rest> : never
    : never
  : (part: unknown) => void;

/**
 * What `T` can hold at a path, whichever place that means.
 *
 * @internal
 */
export type Slot<T, P> = Takers<T, P> extends (part: infer Part) => void ? Part : never;

/** Whether an object with only the key `K` is a whole `T`. */
type IsWholeWith<T, K> = T extends readonly unknown[] ? [never] extends T ? true : false
  : Record<K & PropertyKey, never> extends T ? true
  : false;

/**
 * Whether an update can follow a path, for each place that it may mean. If it `Makes` the steps that
 * are missing, each of those must come out whole, as must all below one that `IsMade`.
 */
type CanFollow<T, P, Makes, IsMade = false> = P extends readonly [infer K, ...infer Rest]
  ? unknown extends T ? true
  : [Meant<T, K>] extends [never] ? false
  : [Extract<T, Nullish>] extends [never] ? Judged<K, CanEnter<T, Meant<T, K>, Rest, Makes, IsMade>>
  : Judged<K, CanEnter<NonNullable<T>, Meant<T, K>, Rest, Makes, Makes>>
  : true;

/** The answers for the keys that `K` may mean. For any text, one yes is enough. */
type Judged<K, Answers> = IsIndex<K & PropertyKey> extends true
  ? true extends Answers ? true : false
  : Answers;

/** {@linkcode CanFollow} for each key that one step may mean. */
type CanEnter<T, Key, Rest, Makes, IsMade> = Key extends unknown
  ? [IsMade, IsWholeWith<T, Key>] extends [true, false] ? false
  : CanFollow<Held<T, Key>, Rest, Makes, IsMade>
  : never;

/**
 * Refuses a path that an update cannot follow in `T`.
 *
 * @internal
 */
export type Writing<T, P, Makes = true> = false extends CanFollow<T, KeysOf<P>, Makes> ? never
  : Reaching<T, P>;

/** What an update may give: what `T` can hold at a path, or nothing where there may be nothing. */
type Updated<T, P> = Slot<T, KeysOf<P>> | Extract<ValueAtPath<T, KeysOf<P>>, undefined>;

/**
 * Any value. Where a function is expected to give this, the literals that it returns keep their types.
 * A consumer's declarations need its name, since it refers to itself.
 *
 * @internal
 */
export type Literals =
  | ""
  | 0
  | true
  | Literals[]
  | { [key: string]: Literals }
  | NonNullable<unknown>
  | Nullish;

/**
 * A function from `Old` to `New` that keeps its literals. It takes its form once `T` has been
 * inferred, or, if it needs no help with its parameter, while `T` is still unknown.
 */
type Change<T, Old, New> = [
  (old: Old) => unknown extends T ? IsAny<T> extends true ? New : Literals : New,
][[T] extends [unknown] ? 0 : never];

/**
 * A function from what `T` has at a path to what it can hold there.
 *
 * @internal
 */
export type Updater<T, P> = Change<T, ValueAtPath<Given<T>, KeysOf<P>>, Updated<Given<T>, P>>;

/** What `T` has at a path, if it has anything. */
type Existing<T, P> = Exclude<ValueAtPath<T, KeysOf<P>>, undefined>;

/**
 * {@linkcode Updater} of a part that is there.
 *
 * @internal
 */
export type ExistingUpdater<T, P> = Change<T, Existing<Given<T>, P>, Slot<Given<T>, KeysOf<P>>>;

/**
 * Refuses a path unless `T` is known, as it is in a pipe, and has it.
 *
 * @internal
 */
export type Known<T, P, Makes = true> = unknown extends T ? never : Writing<T, P, Makes>;

/**
 * A literal as it would be typed without `const`, but for its literal values.
 *
 * @internal
 */
export type Writable<V> = V extends Opaque ? V : { -readonly [K in keyof V]: Writable<V[K]> };

/** Refuses a `V` that is no `Room`. */
type Fitting<V, Room> = { part: V } extends { part: Room } ? unknown
  : { part: Writable<V> } extends { part: Room } ? unknown
  : never;

/**
 * Refuses a `T` that cannot hold `V` at a path.
 *
 * @internal
 */
export type Taking<T, P, V> = Fitting<V, Slot<T, KeysOf<P>>> & Writing<T, P>;

/**
 * Refuses a `T` whose part at a path is no `Old`, or cannot be a `New`.
 *
 * @internal
 */
export type Updating<T, P, Old, New> = { part: ValueAtPath<T, KeysOf<P>> } extends { part: Old }
  ? Fitting<New, Updated<T, P>> & Writing<T, P>
  : never;

/**
 * {@linkcode Updating} of a part that is there.
 *
 * @internal
 */
export type UpdatingExisting<T, P, Old, New> = { part: Existing<T, P> } extends { part: Old }
  ? Fitting<New, Slot<T, KeysOf<P>>> & Writing<T, P, false>
  : never;

/**
 * Refuses a `T` that requires the last key of a path.
 *
 * @internal
 */
export type Sparing<T, P> = P extends readonly [...infer Way, infer K]
  ? NonNullable<Slot<T, Way>> extends infer Parent
    ? Parent extends readonly unknown[] ? number extends Parent["length"] ? unknown : never
    : Omitted<Parent, K> extends Parent ? unknown
    : IsIndex<keyof Parent> extends true ? unknown
    : never
  : never
  : unknown;

/**
 * Refuses a path at which nothing can be removed from `T`.
 *
 * @internal
 */
export type Removing<T, P> = Writing<T, P, false> & Sparing<T, KeysOf<P>>;

/** `K`, unless it may be one of several keys. A type parameter counts as one. */
type Sole<K extends PropertyKey> = K & keyof { [Key in K]: Record<Key, 0> }[K];

/**
 * A path of one key that is certain.
 *
 * @internal
 */
export type SoleKey<K extends PropertyKey> = OneKey<K> & Given<Sole<K> | readonly [Sole<K>]>;

/**
 * An object, though no array, Map or the like, as a type parameter can be shown to be.
 *
 * @internal
 */
export type Keyed = object & { readonly [Symbol.iterator]?: never };
