import { buildImmutable } from "./_immutable.ts";
import { buildMutable } from "./_mutable.ts";
import { Place } from "./_queue.ts";
import type { State } from "./_state.ts";
import type { ChainRefInit } from "./types.ts";

/** The kind of a function that gets only the arguments of the call. */
export const FUNCTION_MODEL_TYPE_NONE = "NONE";
/** The kind of a function that gets the chain before the arguments of the call. */
export const FUNCTION_MODEL_TYPE_INSTANCE = "INSTANCE";
/** Whether a function gets the chain. */
export type FunctionModelType =
  | typeof FUNCTION_MODEL_TYPE_NONE
  | typeof FUNCTION_MODEL_TYPE_INSTANCE;

/** The options of `ChainCore`, besides `async`. */
export interface ChainOptions {
  /** With `false`, no argument is remembered for a later call. */
  argCache?: boolean;
  /**
   * Each call works on a deep copy of the chain and gives that copy, so the chain can be shared and
   * derived from. No argument is remembered.
   */
  immutable?: boolean;
}

/**
 * Starts a fluent API: a callable object to which methods are added, each typed as it is added.
 * `thisArg` is `this` in all of them.
 *
 * ```ts
 * import { ChainCore } from "@keelson/kit/chain";
 * import { assertEquals } from "@std/assert";
 *
 * const tally = ChainCore().extendRuntime({ sum: 0 }).extendInstanceFunctions({
 *   add: (ch, amount: number) => void (ch.runtime.sum += amount),
 *   total: (ch) => ch.runtime.sum,
 * });
 * assertEquals(tally.add(2).add(3).total(), 5);
 * ```
 */
export function ChainCore<This = undefined>(
  thisArg?: This,
  options?: ChainOptions & { async?: false },
): ChainRefInit<This>;
/**
 * Starts a chain whose calls are queued: each runs once the promise of the one before has settled.
 * Awaiting what a call gives yields its result, or the error that kept it from running. Awaiting
 * a chain on which further calls have been made yields the outcome of the last of those.
 */
export function ChainCore<This = undefined>(
  thisArg: This,
  options: ChainOptions & { async: true },
): ChainRefInit<This, [undefined]>;
// The members of a chain are added at run time; types.ts follows them for the compiler.
export function ChainCore(
  thisArg?: unknown,
  options?: ChainOptions & { async?: boolean },
): unknown {
  const freeze = options?.immutable ? buildImmutable : undefined;
  const state: State = {
    thisArg,
    cache: freeze || options?.argCache === false ? undefined : [],
    runtime: {},
    methods: new Map(),
    operation: undefined,
    freeze,
  };
  return (freeze ?? buildMutable)(state, options?.async ? new Place() : undefined);
}
