/**
 * Builds fluent APIs whose types grow with each method that is added.
 *
 * @module
 */
export { AccessCacheValue, PreserveCacheValue } from "./arg_cache.ts";
export * from "./chain_core.ts";
export * from "./placeholders.ts";
export type {
  ChainRef,
  ChainRefInit,
  ExtendFunction,
  Make_Instance_Function,
  Make_None_Function,
} from "./types.ts";

// The types that signatures name, so that a consumer can emit declarations.
export type {
  Awaitable,
  BuiltIns,
  FunctionsOf,
  Methods,
  Operation,
  WithoutChain,
} from "./types.ts";
export type { Overloads } from "./overloads.ts";
