// The types of the keys that `checkFields` takes. Only the paths that are given are walked, so a wide or
// recursive object costs no more than a small one.

/**
 * A key of an object, or the keys and indices that lead into it.
 *
 * @internal
 */
export type FieldKey = string | readonly [string, ...(string | number)[]];

/**
 * The keys that any member of `T` has.
 *
 * @internal
 */
export type KeysIn<T> = T extends readonly unknown[] ? number : T extends object ? keyof T : never;

/**
 * `Path` if `T` has it. Otherwise its first wrong key gives way to those that would do.
 *
 * @internal
 */
export type CheckedPath<T, Path> = Path extends readonly [infer Key, ...infer Rest]
  ? Key extends KeysIn<T> ? readonly [
      Key,
      ...CheckedPath<T extends unknown ? T[Key & keyof T] : never, Rest>,
    ]
  : readonly [KeysIn<T>, ...Rest]
  : readonly [];

/**
 * What a list of keys and paths into `T` must be.
 *
 * @internal
 */
export type CheckedKeys<T, Keys> = {
  readonly [I in keyof Keys]: Keys[I] extends string ? KeysIn<T> : CheckedPath<T, Keys[I]>;
};

/**
 * What is left of some paths under one key.
 *
 * @internal
 */
export type PathsUnder<Paths, Key> = Paths extends readonly [infer First, ...infer Rest]
  ? `${First & (string | number)}` extends `${Key & (string | number)}` ? Rest : never
  : Paths extends Key ? []
  : never;

/**
 * The parts of `T` that some keys and paths name.
 *
 * @internal
 */
export type PickedFields<T, Paths> = [] extends Paths ? T
  : T extends readonly unknown[] ? {
      [I in keyof T]:
        | PickedFields<T[I], PathsUnder<Paths, I>>
        | (number extends I ? undefined : never);
    }
  : T extends object ? {
      [K in keyof T as [PathsUnder<Paths, K>] extends [never] ? never : K]: PickedFields<
        T[K],
        PathsUnder<Paths, K>
      >;
    }
  : T;
