/**
 * Stories told as chains of small tests, under any runner, and matchers for validators.
 *
 * ## A runner's modes, and where it leaves no way
 *
 * - **Retries and repeats** run the step's body again. Once a later step was skipped, or a clean-up
 *   has run, the first result stands. So Jest needs `retryImmediately`, or the chain stays red.
 * - **A time-out** fails the step, skips those behind it, and the clean-up runs. In a concurrent run
 *   of Vitest or Bun, the later steps may time out too. Under node:test with no time-out, the file
 *   fails without its clean-up. Bun does not tell its own time-out, so 5 s is assumed.
 * - **Bail and fail-fast** end the run red. Where the runner starts no further test, no clean-up runs.
 * - **A branch inside a `describe`** runs before a clean-up outside. Mocha runs inner suites last, so
 *   the clean-up moves into a nameless suite behind them.
 * - **`teardown`** runs at the end of the file, or before the next story starts if all of its own
 *   steps have run. Under Mocha the end is that of the run. Bun runs it at the end of the first
 *   step's `describe`; a step outside that fails, and says why. With a runner that has no hook,
 *   `firstIt` throws.
 * - **Snapshots.** A step that runs for another's sake never uses that one's snapshots. If its own
 *   test is filtered out, its snapshots are not compared. Bun cannot compare them out of order, so a
 *   shuffled step with a snapshot may fail, and says why.
 * - **Selecting or rerunning by place.** Deno, Jest, Vitest and node:test know a step by your own file
 *   and line, but a `test` function that you wrap has the place of your wrapper. Under
 *   `--test-rerun-failures`, a step behind a failure fails too: Node would remember a skipped one as
 *   passed.
 * - **`only`.** Without `--test-only`, node:test still runs the other stories.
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
