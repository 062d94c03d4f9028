/** An object used as data. */
export type DataObject = object;

/** `T` with every key optional, at every depth. */
export type DeepPartial<T> = T extends object ? { [K in keyof T]?: DeepPartial<T[K]> } : T;

/** `T` with every key required, at every depth. */
export type DeepRequired<T> = T extends object ? { [K in keyof T]-?: DeepRequired<T[K]> } : T;

/** A function of one argument. */
export type Unary<A, R> = (a: A) => R;
/** A function of two arguments. */
export type Binary<A, B, R> = (a: A, b: B) => R;
/** A function of three arguments. */
export type Ternary<A, B, C, R> = (a: A, b: B, c: C) => R;
/** A function of four arguments. */
export type Quaternary<A, B, C, D, R> = (a: A, b: B, c: C, d: D) => R;

/** A test of any number of values. */
export type Predicate<Args extends unknown[] = never[]> = (...args: Args) => boolean;
/** A test of one value. */
export type UnaryPredicate<A> = Unary<A, boolean>;
/** A test of two values. */
export type BinaryPredicate<A, B = A> = Binary<A, B, boolean>;
/** A test of three values. */
export type TernaryPredicate<A, B = A, C = A> = Ternary<A, B, C, boolean>;
/** A test of four values. */
export type QuaternaryPredicate<A, B = A, C = A, D = A> = Quaternary<A, B, C, D, boolean>;

/** A curried function that waits for its last argument. */
export type Curried1<A, R> = { (): Curried1<A, R>; (a: A): R };

/** A curried function of two arguments. */
export type Curried2<A, B, R> = { (): Curried2<A, B, R>; (a: A): Curried1<B, R>; (a: A, b: B): R };

/** A curried function of three arguments. */
export type Curried3<A, B, C, R> = {
  (): Curried3<A, B, C, R>;
  (a: A): Curried2<B, C, R>;
  (a: A, b: B): Curried1<C, R>;
  (a: A, b: B, c: C): R;
};

/** A curried function of four arguments. */
export type Curried4<A, B, C, D, R> = Curried<[A, B, C, D], R>;

/** A curried function of the required arguments among `Args`. */
export type Curried<Args extends unknown[], R> = Args extends [unknown, ...unknown[]]
  ? (() => Curried<Args, R>) & Splits<[], Args, R>
  : (...args: Args) => R;

/**
 * One signature for each number of arguments beyond those `Given`.
 *
 * @internal
 */
export type Splits<Given extends unknown[], Rest, R> = Rest extends [infer Next, ...infer More]
  ? More extends [unknown, ...unknown[]]
    ? ((...args: [...Given, Next]) => Curried<More, R>) & Splits<[...Given, Next], More, R>
  : (...args: [...Given, Next, ...More]) => R
  : never;

/** The type of `Curry`. */
export type TCurry = <Preset extends unknown[], Rest extends unknown[], R>(
  fn: (...args: [...Preset, ...Rest]) => R,
  ...preset: Preset
) => Curried<Rest, R>;

/**
 * The values that each name of `TypeOf` stands for.
 *
 * @internal
 */
export type TypesByName = {
  undefined: undefined;
  null: null;
  boolean: boolean;
  number: number;
  bigint: bigint;
  string: string;
  symbol: symbol;
  function: (...args: never[]) => unknown;
  array: readonly unknown[];
  object: object;
};

/** What `TypeOf` gives. */
export type JSTypesWithArrayAndNull = keyof TypesByName;

/**
 * The part of `T` that has this type name.
 *
 * @internal
 */
export type OfType<T, Name extends JSTypesWithArrayAndNull> = Extract<
  T extends TypesByName["array" | "function"]
    ? Name extends "object" ? never : Extract<T, TypesByName[Name]>
    : T extends TypesByName[Name] ? T
    : TypesByName[Name] extends T ? TypesByName[Name]
    : never,
  T
>;

/**
 * What a predicate may give: anything but a promise, which would always pass.
 *
 * @internal
 */
export type Verdict<R> = R extends PromiseLike<unknown> ? never : R;

/**
 * Refuses predicates of which any gives a promise.
 *
 * @internal
 */
export type AtOnce<F> = true extends
  (F extends (...args: never) => infer R
    ? unknown extends R ? false : R extends PromiseLike<unknown> ? true : false
    : false) ? never
  : unknown;
