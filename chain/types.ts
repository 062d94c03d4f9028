// The type of a chain. It has five parts, which every member hands on or replaces: `M`, the methods
// by name; `R`, the runtime; `Op`, the function that a call runs; `This`; and `Last`, which
// is `false`, or for an async chain holds the type of the last result. They are marked
// `in out`, because the compiler runs out of depth when it works out their variance by itself.
import type { Simplify } from "../containers/types.ts";
import type { Overloads } from "./overloads.ts";
import type { CurrentStateChainRef } from "./placeholders.ts";
import type { Referred, Remap, RemapEach } from "./remap.ts";

/** Any function that a chain can take. */
export type ExtendFunction = (...args: never) => void;

/** A plain function as the chain offers it: with the same arguments. */
export type Make_None_Function<F> = F;

/** An instance function as the chain offers it: without its first argument. */
export type Make_Instance_Function<F> = WithoutChain<Overloads<F>>;

/**
 * One function with these signatures, each without its first argument.
 *
 * @internal
 */
export type WithoutChain<Signatures> = Signatures extends [infer F, ...infer Rest] ?
    & (F extends (chain: never, ...args: infer Args) => infer Result ? (...args: Args) => Result
      : never)
    & WithoutChain<Rest>
  : unknown;

/**
 * `T` with the members of `More`, which replace those of the same name. Mapped in this way,
 * each member keeps its comment and its definition.
 *
 * @internal
 */
export type Extended<T, More> = Simplify<Omit<T, keyof More> & More>;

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
 * The async chain after a method whose promise gives `Result`.
 *
 * @internal
 */
export type Queued<Result, M, R, Op, This, Slots extends unknown[]> = unknown extends Result
  ? ChainRef<M, R, Op, This, [Result]>
  : [Result] extends [never] ? ChainRef<M, R, Op, This, [never]>
  : [Result] extends [CurrentStateChainRef] ? ChainRef<M, R, Op, This, [unknown]>
  : [Result] extends [{ "~change": [infer Key extends string, infer Path] }]
    ? ChainRef<M, Extended<R, { [K in Key]: Referred<Path, R, Slots> }>, Op, This, [unknown]>
  : [Result] extends [ExtendFunction] ? ChainRef<M, R, Result, This, [undefined]>
  : ChainRef<M, R, Op, This, [Remap<Result, unknown, R, Slots>]>;

/**
 * `Last` after the operation has run.
 *
 * @internal
 */
export type After<Last, Op> = Last extends false ? false
  : [Op extends (...args: never) => infer Result ? Awaited<Result> : never];

/**
 * What lets an async chain be awaited.
 *
 * @internal
 */
export type Awaitable<Value> = Pick<Promise<Value>, "then" | "catch" | "finally">;

/**
 * A method with these signatures, as the chain offers it.
 *
 * @internal
 */
export type Offered<Signatures, M, R, Op, This, Last> = Signatures extends [infer F, ...infer Rest]
  ?
    & (<A = unknown, B = unknown, C = unknown, D = unknown>(
      ...args: ArgumentsOf<F, ChainRef<M, R, Op, This, Last>, R, [A, B, C, D]>
    ) => (F extends (...args: never) => infer Result ? Result : never) extends infer Result
      ? Last extends false ? Outcome<Result, M, R, Op, This, [A, B, C, D]>
      : Queued<Awaited<Result>, M, R, Op, This, [A, B, C, D]>
      : never)
    & Offered<Rest, M, R, Op, This, Last>
  : unknown;

/**
 * The methods that the user has added.
 *
 * @internal
 */
export type Methods<in out M, in out R, in out Op, in out This, in out Last = false> = {
  [K in keyof M]: Offered<Overloads<M[K]>, M, R, Op, This, Last>;
};

/**
 * Calling the chain itself.
 *
 * @internal
 */
export interface Operation<in out M, in out R, in out Op, in out This, in out Last = false>
  extends CurrentStateChainRef {
  // This is `true` for every chain. Only when the compiler measures the variance of `ChainRef`, with
  // unknown parts, does it find a difference here, and so stops before it runs out of depth.
  /** For the type checker only. */
  readonly "~chain":
    & true
    & ([M] extends [infer _] ? unknown : (parts: [M, R, Op, This, Last]) => [M, R, Op, This, Last]);
  /** Runs the operation, whatever that returns, and gives the chain. */
  <A = unknown, B = unknown, C = unknown, D = unknown>(
    ...args: ArgumentsOf<Overloads<Op>[number], ChainRef<M, R, Op, This, Last>, R, [A, B, C, D]>
  ): ChainRef<M, R, Op, This, After<Last, Op>>;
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
export interface BuiltIns<in out M, in out R, in out Op, in out This, in out Last = false> {
  /** The user's own state. */
  readonly runtime: R;
  /** Makes a function the operation that calling the chain runs. */
  setFunction<F extends (this: This, ...args: never) => void>(
    fn: F,
  ): ChainRef<M, R, Make_None_Function<F>, This, Last>;
  /** Makes a plain method the operation. */
  setFunction<K extends keyof M>(name: K): ChainRef<M, R, M[K], This, Last>;
  /** Changes nothing. */
  setFunction(nothing: null | undefined): ChainRef<M, R, Op, This, Last>;
  /** Makes a function the operation. It gets the chain first. */
  setInstanceFunction<
    F extends (this: This, chain: ChainRef<M, R, Op, This, Last>, ...args: never[]) => void,
  >(fn: F): ChainRef<M, R, Make_Instance_Function<F>, This, Last>;
  /** Makes an instance method the operation. */
  setInstanceFunction<K extends keyof M>(name: K): ChainRef<M, R, M[K], This, Last>;
  /** Changes nothing. */
  setInstanceFunction(nothing: null | undefined): ChainRef<M, R, Op, This, Last>;
  /** Adds the functions of an object, or the methods of a class or an instance. */
  extendFunctionsFromObject<Source extends object>(
    source: Source & ThisType<[This] extends [null | undefined] ? Source : This>,
  ): ChainRef<Extended<M, FunctionsOf<Source>>, R, Op, This, Last>;
  /** Adds methods that get the chain first. That argument needs no annotation. */
  extendInstanceFunctions<
    Source extends Record<
      keyof Source,
      (chain: ChainRef<M, R, Op, This, Last>, ...args: never[]) => void
    >,
  >(
    source: Source & ThisType<This>,
  ): ChainRef<
    Extended<M, { [K in keyof Source]: Make_Instance_Function<Source[K]> }>,
    R,
    Op,
    This,
    Last
  >;
  /** Adds fields to the runtime. Without an argument, it only declares their types. */
  extendRuntime<More extends object>(
    fields?: More,
  ): ChainRef<
    M,
    Omit<R, keyof More> & More extends infer All ? { [K in keyof All]: All[K] } : never,
    Op,
    This,
    Last
  >;
  /** Runs the operation once for each list of arguments. */
  batch<A = unknown, B = unknown, C = unknown, D = unknown>(
    ...rows:
      (ArgumentsOf<Overloads<Op>[number], ChainRef<M, R, Op, This, Last>, R, [A, B, C, D]> | [])[]
  ): ChainRef<M, R, Op, This, After<Last, Op>>;
  /** Runs the operation once for each index of the arrays, which each hold one argument. */
  zipBatch(
    ...columns: Columns<
      ArgumentsOf<Overloads<Op>[number], ChainRef<M, R, Op, This, Last>, R, unknown[]>
    > extends infer List extends unknown[] ? List | [] : never
  ): ChainRef<M, R, Op, This, After<Last, Op>>;
  /** Forgets the arguments of earlier calls. */
  clearArgCache(): ChainRef<M, R, Op, This, Last>;
  /** The `this` of the user's functions. */
  getThis(): This;
  /** Changes the `this` of the user's functions. */
  setThis<Next>(thisArg: Next): ChainRef<M, R, Op, Next, Last>;
  /** A chain of its own in the same state. Its runtime is copied one level deep, or wholly. */
  clone(isDeep?: boolean): ChainRef<M, R, Op, This, Last>;
}

/** A chain with the methods `M`, the runtime `R` and the operation `Op`. Prefer to infer it. */
export type ChainRef<M, R, Op, This, Last = false> =
  & Operation<M, R, Op, This, Last>
  & Omit<BuiltIns<M, R, Op, This, Last>, keyof M>
  & Methods<M, R, Op, This, Last>
  & (Last extends [infer Value] ? Omit<Awaitable<Value>, keyof M> : unknown);

/** A chain to which nothing has been added. */
export type ChainRefInit<This = unknown, Last = false> = ChainRef<
  Record<never, never>,
  Record<never, never>,
  () => void,
  This,
  Last
>;
