// deno-fmt-ignore-file
// The signatures that follow a value through twelve steps. A step that is left out has no type to
// infer, and so takes that of the one before it.
import type { Given } from "../containers/types.ts";
import type { Unary } from "./types.ts";

/**
 * Up to twelve functions, each taking what the one before it gives.
 *
 * @internal
 */
export type Steps<A, B, C, D, E, F, G, H, I, J, K, L, M> = readonly [
  Unary<A, B>?, Unary<B, C>?, Unary<C, D>?, Unary<D, E>?, Unary<E, F>?, Unary<F, G>?,
  Unary<G, H>?, Unary<H, I>?, Unary<I, J>?, Unary<J, K>?, Unary<K, L>?, Unary<L, M>?,
];

/**
 * The type of `Pipe`. A list of any length will do if its functions keep the type.
 *
 * No call fits the first signature. Trying it makes TypeScript resolve steps such as `arr.Map(f)`
 * at once; it would otherwise put them off until it had typed the lambdas that follow them.
 *
 * @internal
 */
export type PipeFn = {
  (fns: readonly [never], value?: never): never;
  <A, B = A, C = B, D = C, E = D, F = E, G = F, H = G, I = H, J = I, K = J, L = K, M = L>(
    fns: Steps<A, B, C, D, E, F, G, H, I, J, K, L, M>,
  ): Unary<A, Given<M>>;
  <A, B = A, C = B, D = C, E = D, F = E, G = F, H = G, I = H, J = I, K = J, L = K, M = L>(
    fns: Steps<A, B, C, D, E, F, G, H, I, J, K, L, M>, value: A,
  ): Given<M>;
  <T>(fns: readonly Unary<T, T>[]): Unary<T, T>;
  <T>(fns: readonly Unary<T, T>[], value: T): T;
};

/**
 * The type of `Through`.
 *
 * @internal
 */
export type ThroughFn = {
  <A, B = A, C = B, D = C, E = D, F = E, G = F, H = G, I = H, J = I, K = J, L = K, M = L>(
    value: A,
    a?: Unary<A, B>, b?: Unary<B, C>, c?: Unary<C, D>, d?: Unary<D, E>,
    e?: Unary<E, F>, f?: Unary<F, G>, g?: Unary<G, H>, h?: Unary<H, I>,
    i?: Unary<I, J>, j?: Unary<J, K>, k?: Unary<K, L>, l?: Unary<L, M>,
  ): Given<M>;
  <T>(value: T, ...fns: Unary<T, T>[]): T;
};

/**
 * Up to twelve functions, each taking the awaited result of the one before it.
 *
 * @internal
 */
export type AsyncSteps<A, B, C, D, E, F, G, H, I, J, K, L, M> = readonly [
  Unary<A, B>?, Unary<Awaited<B>, C>?, Unary<Awaited<C>, D>?, Unary<Awaited<D>, E>?,
  Unary<Awaited<E>, F>?, Unary<Awaited<F>, G>?, Unary<Awaited<G>, H>?, Unary<Awaited<H>, I>?,
  Unary<Awaited<I>, J>?, Unary<Awaited<J>, K>?, Unary<Awaited<K>, L>?, Unary<Awaited<L>, M>?,
];

/**
 * The type of `PipeAsync`.
 *
 * @internal
 */
export type PipeAsyncFn = {
  (fns: readonly [never], value?: never): never;
  <A, B = A, C = B, D = C, E = D, F = E, G = F, H = G, I = H, J = I, K = J, L = K, M = L>(
    fns: AsyncSteps<A, B, C, D, E, F, G, H, I, J, K, L, M>,
  ): Unary<A | PromiseLike<A>, Promise<Awaited<Given<M>>>>;
  <A, B = A, C = B, D = C, E = D, F = E, G = F, H = G, I = H, J = I, K = J, L = K, M = L>(
    fns: AsyncSteps<A, B, C, D, E, F, G, H, I, J, K, L, M>, value: A | PromiseLike<A>,
  ): Promise<Awaited<Given<M>>>;
  <T>(fns: readonly Unary<T, T | PromiseLike<T>>[]): Unary<T | PromiseLike<T>, Promise<T>>;
  <T>(fns: readonly Unary<T, T | PromiseLike<T>>[], value: T | PromiseLike<T>): Promise<T>;
};

/**
 * The type of `ThroughAsync`.
 *
 * @internal
 */
export type ThroughAsyncFn = {
  <A, B = A, C = B, D = C, E = D, F = E, G = F, H = G, I = H, J = I, K = J, L = K, M = L>(
    value: A,
    a?: Unary<Awaited<A>, B>, b?: Unary<Awaited<B>, C>, c?: Unary<Awaited<C>, D>,
    d?: Unary<Awaited<D>, E>, e?: Unary<Awaited<E>, F>, f?: Unary<Awaited<F>, G>,
    g?: Unary<Awaited<G>, H>, h?: Unary<Awaited<H>, I>, i?: Unary<Awaited<I>, J>,
    j?: Unary<Awaited<J>, K>, k?: Unary<Awaited<K>, L>, l?: Unary<Awaited<L>, M>,
  ): Promise<Awaited<Given<M>>>;
  <T>(value: T | PromiseLike<T>, ...fns: Unary<T, T | PromiseLike<T>>[]): Promise<T>;
};

/**
 * The type of `Compose`. Its first step comes last, so each length needs its own signature.
 *
 * @internal
 */
export type ComposeFn = {
  <A, B>(fns: readonly [Unary<A, B>]): Unary<A, B>;
  <A, B>(fns: readonly [Unary<A, B>], value: A): B;
  <A, B, C>(fns: readonly [Unary<B, C>, Unary<A, B>]): Unary<A, C>;
  <A, B, C>(fns: readonly [Unary<B, C>, Unary<A, B>], value: A): C;
  <A, B, C, D>(fns: readonly [Unary<C, D>, Unary<B, C>, Unary<A, B>]): Unary<A, D>;
  <A, B, C, D>(fns: readonly [Unary<C, D>, Unary<B, C>, Unary<A, B>], value: A): D;
  <A, B, C, D, E>(fns: readonly [Unary<D, E>, Unary<C, D>, Unary<B, C>, Unary<A, B>]): Unary<A, E>;
  <A, B, C, D, E>(fns: readonly [Unary<D, E>, Unary<C, D>, Unary<B, C>, Unary<A, B>], value: A): E;
  <A, B, C, D, E, F>(fns: readonly [Unary<E, F>, Unary<D, E>, Unary<C, D>, Unary<B, C>, Unary<A, B>]): Unary<A, F>;
  <A, B, C, D, E, F>(fns: readonly [Unary<E, F>, Unary<D, E>, Unary<C, D>, Unary<B, C>, Unary<A, B>], value: A): F;
  <A, B, C, D, E, F, G>(fns: readonly [Unary<F, G>, Unary<E, F>, Unary<D, E>, Unary<C, D>, Unary<B, C>, Unary<A, B>]): Unary<A, G>;
  <A, B, C, D, E, F, G>(fns: readonly [Unary<F, G>, Unary<E, F>, Unary<D, E>, Unary<C, D>, Unary<B, C>, Unary<A, B>], value: A): G;
  <A, B, C, D, E, F, G, H>(fns: readonly [Unary<G, H>, Unary<F, G>, Unary<E, F>, Unary<D, E>, Unary<C, D>, Unary<B, C>, Unary<A, B>]): Unary<A, H>;
  <A, B, C, D, E, F, G, H>(fns: readonly [Unary<G, H>, Unary<F, G>, Unary<E, F>, Unary<D, E>, Unary<C, D>, Unary<B, C>, Unary<A, B>], value: A): H;
  <A, B, C, D, E, F, G, H, I>(fns: readonly [Unary<H, I>, Unary<G, H>, Unary<F, G>, Unary<E, F>, Unary<D, E>, Unary<C, D>, Unary<B, C>, Unary<A, B>]): Unary<A, I>;
  <A, B, C, D, E, F, G, H, I>(fns: readonly [Unary<H, I>, Unary<G, H>, Unary<F, G>, Unary<E, F>, Unary<D, E>, Unary<C, D>, Unary<B, C>, Unary<A, B>], value: A): I;
  <A, B, C, D, E, F, G, H, I, J>(fns: readonly [Unary<I, J>, Unary<H, I>, Unary<G, H>, Unary<F, G>, Unary<E, F>, Unary<D, E>, Unary<C, D>, Unary<B, C>, Unary<A, B>]): Unary<A, J>;
  <A, B, C, D, E, F, G, H, I, J>(fns: readonly [Unary<I, J>, Unary<H, I>, Unary<G, H>, Unary<F, G>, Unary<E, F>, Unary<D, E>, Unary<C, D>, Unary<B, C>, Unary<A, B>], value: A): J;
  <A, B, C, D, E, F, G, H, I, J, K>(fns: readonly [Unary<J, K>, Unary<I, J>, Unary<H, I>, Unary<G, H>, Unary<F, G>, Unary<E, F>, Unary<D, E>, Unary<C, D>, Unary<B, C>, Unary<A, B>]): Unary<A, K>;
  <A, B, C, D, E, F, G, H, I, J, K>(fns: readonly [Unary<J, K>, Unary<I, J>, Unary<H, I>, Unary<G, H>, Unary<F, G>, Unary<E, F>, Unary<D, E>, Unary<C, D>, Unary<B, C>, Unary<A, B>], value: A): K;
  <A, B, C, D, E, F, G, H, I, J, K, L>(fns: readonly [Unary<K, L>, Unary<J, K>, Unary<I, J>, Unary<H, I>, Unary<G, H>, Unary<F, G>, Unary<E, F>, Unary<D, E>, Unary<C, D>, Unary<B, C>, Unary<A, B>]): Unary<A, L>;
  <A, B, C, D, E, F, G, H, I, J, K, L>(fns: readonly [Unary<K, L>, Unary<J, K>, Unary<I, J>, Unary<H, I>, Unary<G, H>, Unary<F, G>, Unary<E, F>, Unary<D, E>, Unary<C, D>, Unary<B, C>, Unary<A, B>], value: A): L;
  <A, B, C, D, E, F, G, H, I, J, K, L, M>(fns: readonly [Unary<L, M>, Unary<K, L>, Unary<J, K>, Unary<I, J>, Unary<H, I>, Unary<G, H>, Unary<F, G>, Unary<E, F>, Unary<D, E>, Unary<C, D>, Unary<B, C>, Unary<A, B>]): Unary<A, M>;
  <A, B, C, D, E, F, G, H, I, J, K, L, M>(fns: readonly [Unary<L, M>, Unary<K, L>, Unary<J, K>, Unary<I, J>, Unary<H, I>, Unary<G, H>, Unary<F, G>, Unary<E, F>, Unary<D, E>, Unary<C, D>, Unary<B, C>, Unary<A, B>], value: A): M;
  <T>(fns: readonly Unary<T, T>[]): Unary<T, T>;
  <T>(fns: readonly Unary<T, T>[], value: T): T;
};
