// deno-fmt-ignore-file
// The first step of `Compose` comes last, so each length of list needs signatures of its own.
import { type Fn, needFunctions } from "./_arguments.ts";
import { call2 } from "./_curry.ts";
import type { Unary } from "./types.ts";

const compose = (fns: Fn[], value: unknown): unknown => {
  needFunctions("Compose", "fns", fns);
  return fns.reduceRight((value, fn) => fn(value), value);
};

/**
 * `Pipe` from the last function to the first. Only the lambda that runs first is inferred.
 *
 * ```ts
 * import { Compose, num } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * const toFahrenheit = Compose([num.Add(32), num.MulBy(1.8)]);
 * assertEquals(toFahrenheit(10), 50);
 * ```
 */
export function Compose<A, B>(fns: readonly [Unary<A, B>]): Unary<A, B>;
export function Compose<A, B>(fns: readonly [Unary<A, B>], value: A): B;
export function Compose<A, B, C>(fns: readonly [Unary<B, C>, Unary<A, B>]): Unary<A, C>;
export function Compose<A, B, C>(fns: readonly [Unary<B, C>, Unary<A, B>], value: A): C;
export function Compose<A, B, C, D>(fns: readonly [Unary<C, D>, Unary<B, C>, Unary<A, B>]): Unary<A, D>;
export function Compose<A, B, C, D>(fns: readonly [Unary<C, D>, Unary<B, C>, Unary<A, B>], value: A): D;
export function Compose<A, B, C, D, E>(fns: readonly [Unary<D, E>, Unary<C, D>, Unary<B, C>, Unary<A, B>]): Unary<A, E>;
export function Compose<A, B, C, D, E>(fns: readonly [Unary<D, E>, Unary<C, D>, Unary<B, C>, Unary<A, B>], value: A): E;
export function Compose<A, B, C, D, E, F>(fns: readonly [Unary<E, F>, Unary<D, E>, Unary<C, D>, Unary<B, C>, Unary<A, B>]): Unary<A, F>;
export function Compose<A, B, C, D, E, F>(fns: readonly [Unary<E, F>, Unary<D, E>, Unary<C, D>, Unary<B, C>, Unary<A, B>], value: A): F;
export function Compose<A, B, C, D, E, F, G>(fns: readonly [Unary<F, G>, Unary<E, F>, Unary<D, E>, Unary<C, D>, Unary<B, C>, Unary<A, B>]): Unary<A, G>;
export function Compose<A, B, C, D, E, F, G>(fns: readonly [Unary<F, G>, Unary<E, F>, Unary<D, E>, Unary<C, D>, Unary<B, C>, Unary<A, B>], value: A): G;
export function Compose<A, B, C, D, E, F, G, H>(fns: readonly [Unary<G, H>, Unary<F, G>, Unary<E, F>, Unary<D, E>, Unary<C, D>, Unary<B, C>, Unary<A, B>]): Unary<A, H>;
export function Compose<A, B, C, D, E, F, G, H>(fns: readonly [Unary<G, H>, Unary<F, G>, Unary<E, F>, Unary<D, E>, Unary<C, D>, Unary<B, C>, Unary<A, B>], value: A): H;
export function Compose<A, B, C, D, E, F, G, H, I>(fns: readonly [Unary<H, I>, Unary<G, H>, Unary<F, G>, Unary<E, F>, Unary<D, E>, Unary<C, D>, Unary<B, C>, Unary<A, B>]): Unary<A, I>;
export function Compose<A, B, C, D, E, F, G, H, I>(fns: readonly [Unary<H, I>, Unary<G, H>, Unary<F, G>, Unary<E, F>, Unary<D, E>, Unary<C, D>, Unary<B, C>, Unary<A, B>], value: A): I;
export function Compose<A, B, C, D, E, F, G, H, I, J>(fns: readonly [Unary<I, J>, Unary<H, I>, Unary<G, H>, Unary<F, G>, Unary<E, F>, Unary<D, E>, Unary<C, D>, Unary<B, C>, Unary<A, B>]): Unary<A, J>;
export function Compose<A, B, C, D, E, F, G, H, I, J>(fns: readonly [Unary<I, J>, Unary<H, I>, Unary<G, H>, Unary<F, G>, Unary<E, F>, Unary<D, E>, Unary<C, D>, Unary<B, C>, Unary<A, B>], value: A): J;
export function Compose<A, B, C, D, E, F, G, H, I, J, K>(fns: readonly [Unary<J, K>, Unary<I, J>, Unary<H, I>, Unary<G, H>, Unary<F, G>, Unary<E, F>, Unary<D, E>, Unary<C, D>, Unary<B, C>, Unary<A, B>]): Unary<A, K>;
export function Compose<A, B, C, D, E, F, G, H, I, J, K>(fns: readonly [Unary<J, K>, Unary<I, J>, Unary<H, I>, Unary<G, H>, Unary<F, G>, Unary<E, F>, Unary<D, E>, Unary<C, D>, Unary<B, C>, Unary<A, B>], value: A): K;
export function Compose<A, B, C, D, E, F, G, H, I, J, K, L>(fns: readonly [Unary<K, L>, Unary<J, K>, Unary<I, J>, Unary<H, I>, Unary<G, H>, Unary<F, G>, Unary<E, F>, Unary<D, E>, Unary<C, D>, Unary<B, C>, Unary<A, B>]): Unary<A, L>;
export function Compose<A, B, C, D, E, F, G, H, I, J, K, L>(fns: readonly [Unary<K, L>, Unary<J, K>, Unary<I, J>, Unary<H, I>, Unary<G, H>, Unary<F, G>, Unary<E, F>, Unary<D, E>, Unary<C, D>, Unary<B, C>, Unary<A, B>], value: A): L;
export function Compose<A, B, C, D, E, F, G, H, I, J, K, L, M>(fns: readonly [Unary<L, M>, Unary<K, L>, Unary<J, K>, Unary<I, J>, Unary<H, I>, Unary<G, H>, Unary<F, G>, Unary<E, F>, Unary<D, E>, Unary<C, D>, Unary<B, C>, Unary<A, B>]): Unary<A, M>;
export function Compose<A, B, C, D, E, F, G, H, I, J, K, L, M>(fns: readonly [Unary<L, M>, Unary<K, L>, Unary<J, K>, Unary<I, J>, Unary<H, I>, Unary<G, H>, Unary<F, G>, Unary<E, F>, Unary<D, E>, Unary<C, D>, Unary<B, C>, Unary<A, B>], value: A): M;
export function Compose<T>(fns: readonly Unary<T, T>[]): Unary<T, T>;
export function Compose<T>(fns: readonly Unary<T, T>[], value: T): T;
export function Compose(fns?: unknown, value?: unknown): unknown {
  return call2(Compose, compose, arguments.length, fns, value);
}

/**
 * The type of `Compose`.
 *
 * @internal
 */
export type ComposeFn = typeof Compose;
