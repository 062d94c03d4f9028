import type { IsAny, IsIndex, Nullish, Opaque, Simplify } from "./types.ts";

/**
 * What `merge` takes. Booleans and numbers add nothing, so `flag && { ... }` is a source.
 *
 * @internal
 */
export type MergeSource = object | Nullish | boolean | number | "";

/**
 * The value of `T` at `K`, with `undefined` if the key may be absent.
 *
 * @internal
 */
export type ValueAt<T, K> = K extends keyof T ? T[K] | (K extends NamedKey<T> ? never : undefined)
  : undefined;

/**
 * The keys of `T` apart from its index signatures.
 *
 * @internal
 */
export type NamedKey<T> = keyof { [K in keyof T as IsIndex<K> extends true ? never : K]: 0 };

/**
 * `B` laid over `A`, where `undefined` changes nothing.
 *
 * @internal
 */
export type Overlaid<A, B, Deep extends boolean | ArrayMerging> = unknown extends B ? B
  : B extends undefined ? A
  : Deep extends false ? B
  : IsAny<A> extends true ? B extends Opaque | string | number | boolean | bigint | null ? B : A
  : DeepMergeTwo<A, B, Deep>;

/** What `deepMergeWith` makes of two arrays: the later, both in turn, or their items merged. */
export type ArrayMerging = "replace" | "concat" | "byIndex";

/**
 * The keys of `A` and `B`, index signatures included.
 *
 * @internal
 */
export type BothKeys<A, B> = { -readonly [K in keyof A]-?: 0 } & { -readonly [K in keyof B]-?: 0 };

/**
 * Whether a merged key is always there, sometimes or never.
 *
 * @internal
 */
export type Presence<K extends PropertyKey, Value> = IsIndex<K> extends true ? "always"
  : unknown extends Value ? "sometimes"
  : [Value] extends [undefined] ? "never"
  : undefined extends Value ? "sometimes"
  : "always";

/**
 * `T` with each key that may hold `undefined` made optional instead.
 *
 * @internal
 */
export type Defined<T> = Simplify<
  & { [K in keyof T as Presence<K, T[K]> extends "always" ? K : never]: Exclude<T[K], undefined> }
  & {
    [K in keyof T as Presence<K, T[K]> extends "sometimes" ? K : never]?: Exclude<T[K], undefined>;
  }
>;

/** Two object types merged key by key. */
export type MergeTwo<A, B, Deep extends boolean | ArrayMerging = false> = IsAny<A | B> extends true
  ? A | B
  : A extends unknown
    ? B extends object
      ? Defined<{ [K in keyof BothKeys<A, B>]: Overlaid<ValueAt<A, K>, ValueAt<B, K>, Deep> }>
    : A
  : never;

/** The result of `merge` for a list of sources. */
export type MergeAll<Sources extends readonly unknown[], Done = Record<never, never>> =
  Sources extends readonly [infer First, ...infer Rest] ? MergeAll<Rest, MergeTwo<Done, First>>
    : Sources extends readonly [] ? Done
    : MergeTwo<Done, Partial<Sources[number]>>;

/** The result of `merge` for a list of sources; the same as `MergeAll`. */
export type Merge<Sources extends readonly unknown[]> = MergeAll<Sources>;

/**
 * Two values merged by the rules of `deepMerge`.
 *
 * @internal
 */
export type DeepMergeTwo<A, B, Deep extends boolean | ArrayMerging = true> = B extends Opaque ? B
  : A extends Opaque ? B
  : B extends readonly unknown[] ? A extends readonly unknown[] ? Deep extends "replace" ? B
      : Deep extends "concat" ? (A[number] | B[number])[]
      : {
        -readonly [I in keyof B]: Overlaid<
          I extends keyof A ? A[I] | (number extends I ? undefined : never)
            : number extends A["length"] ? A[number] | undefined
            : undefined,
          B[I],
          Deep
        >;
      }
    : B
  : A extends readonly unknown[] ? B
  : B extends object ? A extends object ? MergeTwo<A, B, Deep> : B
  : B;

/**
 * The result of `deepMerge` for a list of sources.
 *
 * @internal
 */
export type DeepMergeAll<Sources extends readonly unknown[], Done = Record<never, never>> =
  Sources extends readonly [infer First, ...infer Rest]
    ? DeepMergeAll<Rest, Overlaid<Done, First, true>>
    : Sources extends readonly [] ? Done
    : Overlaid<Done, Partial<Sources[number]>, true>;

/**
 * The result of `deepMergeWith` for a list of sources.
 *
 * @internal
 */
export type Layered<
  Sources extends readonly unknown[],
  Arrays extends ArrayMerging,
  Done = Record<never, never>,
> = Sources extends readonly [infer First, ...infer Rest]
  ? Layered<Rest, Arrays, MergeTwo<Done, First, Arrays>>
  : Sources extends readonly [] ? Done
  : MergeTwo<Done, Partial<Sources[number]>, Arrays>;

/**
 * The type `Result` of changes to a `T`, in a form that is known to be a `T` where `T` is a type
 * parameter.
 *
 * @internal
 */
export type StillA<T, Result> = [Result] extends [infer Same extends T] ? Same : T & Result;
