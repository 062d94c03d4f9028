// deno-fmt-ignore-file
import type { Given } from "../containers/types.ts";
import { type Fn, needFunctions } from "./_arguments.ts";
import { call2 } from "./_curry.ts";
import type { AsyncSteps, Steps } from "./pipe_types.ts";
import type { Unary } from "./types.ts";

function run(caller: string, fns: Fn[], value: unknown): unknown {
  needFunctions(caller, "fns", fns);
  for (let i = 0; i < fns.length; i++) {
    const fn = fns[i]!;
    value = fn(value);
  }
  return value;
}

const pipe = (fns: Fn[], value: unknown): unknown => run("Pipe", fns, value);

// Trying the first signature makes TypeScript resolve steps such as `arr.Map(f)` at once;
// it would otherwise put them off until it had typed the lambdas that follow them.
/**
 * Hands a value to the first function, its result to the second, and so on. Up to twelve steps are
 * typed, or any number that keep the type. Where a step's callback needs its type inferred, use
 * {@linkcode Through}.
 *
 * No call fits the first signature, which only guides inference.
 *
 * ```ts
 * import { Pipe, str } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * const wordCount = Pipe([str.Trim, str.SplitBy(" "), (words) => words.length]);
 * assertEquals(wordCount(" hard to port "), 3);
 * ```
 */
export function Pipe(fns: readonly [never], value?: never): never;
export function Pipe<A, B = A, C = B, D = C, E = D, F = E, G = F, H = G, I = H, J = I, K = J, L = K, M = L>(
  fns: Steps<A, B, C, D, E, F, G, H, I, J, K, L, M>,
): Unary<A, Given<M>>;
export function Pipe<A, B = A, C = B, D = C, E = D, F = E, G = F, H = G, I = H, J = I, K = J, L = K, M = L>(
  fns: Steps<A, B, C, D, E, F, G, H, I, J, K, L, M>, value: A,
): Given<M>;
export function Pipe<T>(fns: readonly Unary<T, T>[]): Unary<T, T>;
export function Pipe<T>(fns: readonly Unary<T, T>[], value: T): T;
export function Pipe(fns?: unknown, value?: unknown): unknown {
  return call2(Pipe, pipe, arguments.length, fns, value);
}

/**
 * {@linkcode Pipe} with the value first, which lets TypeScript infer the callbacks inside each step.
 *
 * ```ts
 * import { arr, Through } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * const crew = [{ name: "Ines", age: 41 }, { name: "Bo", age: 17 }];
 * const adults = Through(crew, arr.Select((one) => one.age >= 18), arr.Map((one) => one.name));
 * assertEquals(adults, ["Ines"]);
 * ```
 */
export function Through<A, B = A, C = B, D = C, E = D, F = E, G = F, H = G, I = H, J = I, K = J, L = K, M = L>(
  value: A,
  a?: Unary<A, B>, b?: Unary<B, C>, c?: Unary<C, D>, d?: Unary<D, E>,
  e?: Unary<E, F>, f?: Unary<F, G>, g?: Unary<G, H>, h?: Unary<H, I>,
  i?: Unary<I, J>, j?: Unary<J, K>, k?: Unary<K, L>, l?: Unary<L, M>,
): Given<M>;
export function Through<T>(value: T, ...fns: Unary<T, T>[]): T;
export function Through(value: unknown, ...fns: unknown[]): unknown {
  return run("Through", fns as Fn[], value);
}

async function runAsync(caller: string, fns: Fn[], value: unknown): Promise<unknown> {
  needFunctions(caller, "fns", fns);
  for (const fn of fns) value = fn(await value);
  return value;
}

const pipeAsync = (fns: Fn[], value: unknown): Promise<unknown> => runAsync("PipeAsync", fns, value);

/**
 * {@linkcode Pipe} that awaits the value and the result of each step.
 *
 * No call fits the first signature, which only guides inference.
 *
 * ```ts
 * import { num, PipeAsync } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * const feetOf = (name: string) => Promise.resolve(name === "Tern" ? 25 : 40);
 * const isLarge = PipeAsync([feetOf, num.Gt(30)]);
 * assertEquals(await isLarge("Tern"), false);
 * ```
 */
export function PipeAsync(fns: readonly [never], value?: never): never;
export function PipeAsync<A, B = A, C = B, D = C, E = D, F = E, G = F, H = G, I = H, J = I, K = J, L = K, M = L>(
  fns: AsyncSteps<A, B, C, D, E, F, G, H, I, J, K, L, M>,
): Unary<A | PromiseLike<A>, Promise<Awaited<Given<M>>>>;
export function PipeAsync<A, B = A, C = B, D = C, E = D, F = E, G = F, H = G, I = H, J = I, K = J, L = K, M = L>(
  fns: AsyncSteps<A, B, C, D, E, F, G, H, I, J, K, L, M>, value: A | PromiseLike<A>,
): Promise<Awaited<Given<M>>>;
export function PipeAsync<T>(fns: readonly Unary<T, T | PromiseLike<T>>[]): Unary<T | PromiseLike<T>, Promise<T>>;
export function PipeAsync<T>(fns: readonly Unary<T, T | PromiseLike<T>>[], value: T | PromiseLike<T>): Promise<T>;
export function PipeAsync(fns?: unknown, value?: unknown): unknown {
  return call2(PipeAsync, pipeAsync, arguments.length, fns, value);
}

/**
 * {@linkcode Through} that awaits the value and the result of each step.
 *
 * ```ts
 * import { str, ThroughAsync } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * const text = await ThroughAsync(new Response(" ahoy "), (reply) => reply.text(), str.Trim);
 * assertEquals(text, "ahoy");
 * ```
 */
export function ThroughAsync<A, B = A, C = B, D = C, E = D, F = E, G = F, H = G, I = H, J = I, K = J, L = K, M = L>(
  value: A,
  a?: Unary<Awaited<A>, B>, b?: Unary<Awaited<B>, C>, c?: Unary<Awaited<C>, D>,
  d?: Unary<Awaited<D>, E>, e?: Unary<Awaited<E>, F>, f?: Unary<Awaited<F>, G>,
  g?: Unary<Awaited<G>, H>, h?: Unary<Awaited<H>, I>, i?: Unary<Awaited<I>, J>,
  j?: Unary<Awaited<J>, K>, k?: Unary<Awaited<K>, L>, l?: Unary<Awaited<L>, M>,
): Promise<Awaited<Given<M>>>;
export function ThroughAsync<T>(value: T | PromiseLike<T>, ...fns: Unary<T, T | PromiseLike<T>>[]): Promise<T>;
export function ThroughAsync(value: unknown, ...fns: unknown[]): unknown {
  return runAsync("ThroughAsync", fns as Fn[], value);
}

/**
 * The type of `Pipe`.
 *
 * @internal
 */
export type PipeFn = typeof Pipe;

/**
 * The type of `Through`.
 *
 * @internal
 */
export type ThroughFn = typeof Through;

/**
 * The type of `PipeAsync`.
 *
 * @internal
 */
export type PipeAsyncFn = typeof PipeAsync;

/**
 * The type of `ThroughAsync`.
 *
 * @internal
 */
export type ThroughAsyncFn = typeof ThroughAsync;
