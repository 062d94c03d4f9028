/**
 * Check untrusted data (`v`), reshape it, wrap it in a fluent API and test the story.
 *
 * ```ts
 * import { merge, v } from "@keelson/kit";
 * import { assertEquals } from "@std/assert";
 *
 * const Server = v.coerce(v.object({ host: v.string(), port: v.number() }));
 * const given = merge({ host: "localhost", port: 80 }, { port: "8080" });
 * assertEquals(v.parse(Server, given), { host: "localhost", port: 8080 });
 * ```
 *
 * @module
 */
export * from "./chain/mod.ts";
export * from "./containers/mod.ts";
export * from "./fp/mod.ts";
export { chainedTest, firstIt } from "./testing/first_it.ts";
export type { ChainedTest, ChainedTestOptions, FirstIt, StepFn } from "./testing/mod.ts";
export * as v from "./validate/mod.ts";
