/**
 * `null` or `undefined`.
 *
 * @internal
 */
export type Nullish = null | undefined;

/**
 * The same object type, written out so that a hover shows its keys.
 *
 * @internal
 */
export type Simplify<T> = { [K in keyof T]: T[K] } & unknown;

/**
 * The values that merging and stripping pass whole, as far as a type can tell.
 *
 * @internal
 */
export type Opaque =
  | ((...args: never[]) => unknown)
  | Date
  | RegExp
  | Error
  | ArrayBufferView
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | { readonly [Symbol.toStringTag]: string }
  | { toJSON(): unknown };

/** An array that may hold `null` and `undefined`. */
export type SparseArray<T> = readonly (T | Nullish)[];

/** An array of `T` and of such arrays. */
export type NestedArray<T> = readonly (T | NestedArray<T>)[];

/** A nested array that may hold `null` and `undefined` at any depth. */
export type SparseNestedArray<T> = readonly (T | Nullish | SparseNestedArray<T>)[];

/** What is left of `T` once every level of array is opened. `Seen` ends recursive types. */
export type FlattenedElementType<T, Seen extends unknown[] = []> = T extends readonly (infer Item)[]
  ? Seen["length"] extends 12 ? never : FlattenedElementType<Item, [...Seen, 0]>
  : T;

/**
 * `T` without the top-level `Gone` values that an object or array of that type can hold.
 *
 * @internal
 */
export type Stripped<T, Gone, Deep extends boolean> = IsAny<T> extends true ? T
  : T extends Opaque ? T
  : T extends readonly (infer Item)[] ? StrippedValue<Item, Gone, Deep>[]
  : T extends object ? Simplify<
      & {
        -readonly [K in keyof T as MayHold<T, K, Gone> extends true ? never : K]: StrippedValue<
          Required<T>[K],
          Gone,
          Deep
        >;
      }
      & {
        -readonly [
          K in keyof T as MayHold<T, K, Gone> extends true ? [T[K]] extends [Gone] ? never : K
            : never
        ]?: StrippedValue<Required<T>[K], Gone, Deep>;
      }
    >
  : T;

/**
 * Whether the named key `K` of `T` can hold a `Gone` value.
 *
 * @internal
 */
export type MayHold<T, K extends keyof T, Gone> = IsIndex<K> extends true ? false
  : unknown extends T[K] ? true
  : [Extract<T[K], Gone>] extends [never] ? false
  : true;

/**
 * Whether `K` is an index signature's key, such as `string`, and not a name.
 *
 * @internal
 */
export type IsIndex<K extends PropertyKey> = Record<never, never> extends Record<K, 0> ? true
  : false;

/**
 * One value of a stripped container.
 *
 * @internal
 */
export type StrippedValue<T, Gone, Deep extends boolean> = Deep extends true
  ? Stripped<Exclude<T, Gone>, Gone, true>
  : Exclude<T, Gone>;

/** The result of `stripNulls`. */
export type StripNulls<T> = Stripped<T, null, false>;

/** The result of `stripNullish`. */
export type StripNullish<T> = Stripped<T, Nullish, false>;

/** The result of `deepStripNulls`. */
export type DeepStripNulls<T> = T extends null ? undefined : Stripped<T, null, true>;

/** The result of `deepStripNullish`. */
export type DeepStripNullish<T> = T extends null ? undefined : Stripped<T, Nullish, true>;

/** The result of `deepFreeze`. */
export type DeepReadonly<T> = IsAny<T> extends true ? T
  : T extends ReadonlyMap<infer K, infer V> ? ReadonlyMap<DeepReadonly<K>, DeepReadonly<V>>
  : T extends ReadonlySet<infer V> ? ReadonlySet<DeepReadonly<V>>
  : T extends Opaque ? T
  : T extends object ? { readonly [K in keyof T]: DeepReadonly<T[K]> }
  : T;

/**
 * `T`, which TypeScript may not infer from where a result is used.
 *
 * @internal
 */
export type Given<T> = [T][T extends unknown ? 0 : never];

/**
 * Whether `T` is `any`.
 *
 * @internal
 */
export type IsAny<T> = unknown extends T ? [T] extends [null] ? true : false : false;

/**
 * The keys that a list is sure to hold: those of a tuple's items that can be only one key.
 *
 * @internal
 */
export type SureKeys<List> = List extends readonly [infer First, ...infer Rest]
  ? OnlyKey<First> | SureKeys<Rest>
  : never;

/**
 * `K` if it is one key, and the sure keys of a nested list.
 *
 * @internal
 */
export type OnlyKey<K, All = K> = K extends unknown
  ? [All] extends [K] ? K extends PropertyKey ? IsIndex<K> extends true ? never : K : SureKeys<K>
  : never
  : never;

/**
 * `T` without the keys `Sure`, and with the other keys among `K` optional.
 *
 * @internal
 */
export type Without<T, K, Sure = K> = IsAny<T> extends true ? T
  : T extends unknown ? Simplify<
      & { [P in keyof T as P extends K ? IsIndex<P> extends true ? P : never : P]: T[P] }
      & {
        [
          P in keyof T as P extends Sure ? never : P extends K ? IsIndex<P> extends true ? never
            : P
          : never
        ]?: T[P];
      }
    >
  : never;
