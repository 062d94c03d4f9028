// The type of a chain. It has four parts, which every member hands on or replaces: `M`, the methods
// by name; `R`, the runtime; `Op`, the function that a call runs; and `This`. They are marked
// `in out`, because the compiler runs out of depth when it works out their variance by itself.
import type { CurrentStateChainRef } from "./placeholders.ts";
import type { Referred, Remap, RemapEach } from "./remap.ts";

/** Any function that a chain can take. */
export type ExtendFunction = (...args: never) => void;

/** A plain function as the chain offers it: with the same arguments. */
export type Make_None_Function<F> = F;

/** An instance function as the chain offers it: without its first argument. */
export type Make_Instance_Function<F> = F extends
  (chain: never, ...args: infer Args) => infer Result ? (...args: Args) => Result
  : never;

/**
 * `T` with the members of `More`, which replace those of the same name.
 *
 * @internal
 */
export type Extended<T, More> =
  & { [K in keyof T | keyof More]: K extends keyof More ? More[K] : T[K & keyof T] }
  & unknown;

/**
 * The functions of an object, or the methods of a class.
 *
 * @internal
 */
export type FunctionsOf<
  Source,
  T = Source extends abstract new (...args: never) => infer I ? I : Source,
> = {
  [K in keyof T as T[K] extends ExtendFunction ? K & string : never]: T[K];
};

/**
 * The arguments of a function of the chain, as its caller sees them.
 *
 * @internal
 */
export type ArgumentsOf<F, Chain, R, Slots extends unknown[]> = F extends
  (...args: infer Args) => void ? RemapEach<Args, Chain, R, Slots>
  : never;

/**
 * What the caller gets when a method gives `Result`.
 *
 * @internal
 */
export type Outcome<Result, M, R, Op, This, Slots extends unknown[]> = unknown extends Result
  ? Result
  : Result extends void | CurrentStateChainRef ? ChainRef<M, R, Op, This>
  : Result extends { "~change": [infer Key extends string, infer Path] }
    ? ChainRef<M, Extended<R, { [K in Key]: Referred<Path, R, Slots> }>, Op, This>
  : Result extends ExtendFunction ? ChainRef<M, R, Result, This>
  : Remap<Result, ChainRef<M, R, Op, This>, R, Slots>;

/**
 * The methods that the user has added.
 *
 * @internal
 */
export type Methods<in out M, in out R, in out Op, in out This> = {
  [K in keyof M]: <A = unknown, B = unknown, C = unknown, D = unknown>(
    ...args: ArgumentsOf<M[K], ChainRef<M, R, Op, This>, R, [A, B, C, D]>
  ) => Outcome<
    M[K] extends (...args: never) => infer Result ? Result : never,
    M,
    R,
    Op,
    This,
    [A, B, C, D]
  >;
};

/**
 * Calling the chain itself.
 *
 * @internal
 */
export interface Operation<in out M, in out R, in out Op, in out This>
  extends CurrentStateChainRef {
  /** Runs the operation, whatever that returns, and gives the chain. */
  <A = unknown, B = unknown, C = unknown, D = unknown>(
    ...args: ArgumentsOf<Op, ChainRef<M, R, Op, This>, R, [A, B, C, D]>
  ): ChainRef<M, R, Op, This>;
}

/**
 * One array of values for each argument.
 *
 * @internal
 */
export type Columns<Args> = { [I in keyof Args]: readonly (Args[I] | undefined)[] };

/**
 * The members that every chain starts with.
 *
 * @internal
 */
export interface BuiltIns<in out M, in out R, in out Op, in out This> {
  /** The user's own state. */
  readonly runtime: R;
  /** Makes a function the operation that calling the chain runs. */
  setFunction<F extends (this: This, ...args: never) => void>(
    fn: F,
  ): ChainRef<M, R, Make_None_Function<F>, This>;
  /** Makes a plain method the operation. */
  setFunction<K extends keyof M>(name: K): ChainRef<M, R, M[K], This>;
  /** Changes nothing. */
  setFunction(nothing: null | undefined): ChainRef<M, R, Op, This>;
  /** Makes a function the operation. It gets the chain first. */
  setInstanceFunction<
    F extends (this: This, chain: ChainRef<M, R, Op, This>, ...args: never[]) => void,
  >(fn: F): ChainRef<M, R, Make_Instance_Function<F>, This>;
  /** Makes an instance method the operation. */
  setInstanceFunction<K extends keyof M>(name: K): ChainRef<M, R, M[K], This>;
  /** Changes nothing. */
  setInstanceFunction(nothing: null | undefined): ChainRef<M, R, Op, This>;
  /** Adds the functions of an object, or the methods of a class or an instance. */
  extendFunctionsFromObject<Source extends object>(
    source: Source & ThisType<This>,
  ): ChainRef<Extended<M, FunctionsOf<Source>>, R, Op, This>;
  /** Adds methods that get the chain first. That argument needs no annotation. */
  extendInstanceFunctions<
    Source extends Record<
      keyof Source,
      (chain: ChainRef<M, R, Op, This>, ...args: never[]) => void
    >,
  >(
    source: Source & ThisType<This>,
  ): ChainRef<Extended<M, { [K in keyof Source]: Make_Instance_Function<Source[K]> }>, R, Op, This>;
  /** Adds fields to the runtime. Without an argument, it only declares their types. */
  extendRuntime<More extends object>(
    fields?: More,
  ): ChainRef<
    M,
    Omit<R, keyof More> & More extends infer All ? { [K in keyof All]: All[K] } : never,
    Op,
    This
  >;
  /** Runs the operation once for each list of arguments. */
  batch<A = unknown, B = unknown, C = unknown, D = unknown>(
    ...rows: (ArgumentsOf<Op, ChainRef<M, R, Op, This>, R, [A, B, C, D]> | [])[]
  ): ChainRef<M, R, Op, This>;
  /** Runs the operation once for each index of the arrays, which each hold one argument. */
  zipBatch(
    ...columns: Columns<ArgumentsOf<Op, ChainRef<M, R, Op, This>, R, unknown[]>> extends
      infer List extends unknown[] ? List | [] : never
  ): ChainRef<M, R, Op, This>;
  /** Forgets the arguments of earlier calls. */
  clearArgCache(): ChainRef<M, R, Op, This>;
  /** The `this` of the user's functions. */
  getThis(): This;
  /** Changes the `this` of the user's functions. */
  setThis<Next>(thisArg: Next): ChainRef<M, R, Op, Next>;
  /** A chain of its own in the same state. Its runtime is copied one level deep, or wholly. */
  clone(isDeep?: boolean): ChainRef<M, R, Op, This>;
}

/** A chain with the methods `M`, the runtime `R` and the operation `Op`. Prefer to infer it. */
// The condition always holds. It keeps the compiler from measuring the variance of this alias.
export type ChainRef<M, R, Op, This> = [M] extends [unknown]
  ? Operation<M, R, Op, This> & Omit<BuiltIns<M, R, Op, This>, keyof M> & Methods<M, R, Op, This>
  : never;

/** A chain to which nothing has been added. */
export type ChainRefInit<This = unknown> = ChainRef<
  Record<never, never>,
  Record<never, never>,
  () => void,
  This
>;
