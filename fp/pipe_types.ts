// deno-fmt-ignore-file
// The lists that follow a value through twelve steps. A step that is left out has no type to
// infer, and so takes that of the one before it.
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
 * Up to twelve functions, each taking the awaited result of the one before it.
 *
 * @internal
 */
export type AsyncSteps<A, B, C, D, E, F, G, H, I, J, K, L, M> = readonly [
  Unary<A, B>?, Unary<Awaited<B>, C>?, Unary<Awaited<C>, D>?, Unary<Awaited<D>, E>?,
  Unary<Awaited<E>, F>?, Unary<Awaited<F>, G>?, Unary<Awaited<G>, H>?, Unary<Awaited<H>, I>?,
  Unary<Awaited<I>, J>?, Unary<Awaited<J>, K>?, Unary<Awaited<K>, L>?, Unary<Awaited<L>, M>?,
];
