// The types that hold a change at a path to the type of the value.
import type { IsIndex, Opaque } from "../containers/types.ts";
import type { KeysOf, Omitted, Reaching, ValueAtPath } from "./obj_types.ts";

/**
 * What `T` can hold at a path.
 *
 * @internal
 */
export type Slot<T, P> = unknown extends T ? T
  : P extends readonly [] ? T
  : P extends readonly [infer K, ...infer Rest] ? Slot<
      T extends unknown ? K extends keyof T ? T[K]
        : IsIndex<K & PropertyKey> extends true ? T extends object ? T[keyof T]
          : never
        : never
        : never,
      Rest
    >
  : unknown;

/**
 * A function from what `T` has at a path to what it can hold there.
 *
 * @internal
 */
export type Updater<T, P> = (old: ValueAtPath<T, KeysOf<P>>) => Slot<T, KeysOf<P>>;

/**
 * Refuses a path unless `T` is known, as it is in a pipe, and has it.
 *
 * @internal
 */
export type Known<T, P> = unknown extends T ? never : Reaching<T, P>;

/**
 * A literal as it would be typed without `const`, but for its literal values.
 *
 * @internal
 */
export type Writable<V> = V extends Opaque ? V : { -readonly [K in keyof V]: Writable<V[K]> };

/**
 * Refuses a `T` that cannot hold `V` at a path.
 *
 * @internal
 */
export type Taking<T, P, V> = [V] extends [Slot<T, KeysOf<P>>] ? Reaching<T, P>
  : [Writable<V>] extends [Slot<T, KeysOf<P>>] ? Reaching<T, P>
  : never;

/**
 * Refuses a `T` whose part at a path is no `Old`, or cannot be a `New`.
 *
 * @internal
 */
export type Updating<T, P, Old, New> = [ValueAtPath<T, KeysOf<P>>] extends [Old] ? Taking<T, P, New>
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
