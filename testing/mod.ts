/**
 * Stories told as chains of small tests, under any runner, and matchers for validators.
 *
 * @module
 */
export * from "./first_it.ts";
export { type AnyValidator, type ValidationMatchers, validationMatchers } from "./matchers.ts";
export * from "./suite.ts";
export type { ChainedTest, ChainedTestOptions, FirstOptions, StepOptions } from "./types.ts";

// The types that signatures name, so that a consumer can emit declarations.
export type { Matcher } from "./matchers.ts";
export type { FirstIt, StepFn } from "./types.ts";
