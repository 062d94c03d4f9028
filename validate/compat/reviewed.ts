/**
 * The API of the library reviewed, on Keelson's engine.
 *
 * ```ts
 * import { isIntegerString, isRecordOf } from "@keelson/kit/validate/compat/reviewed";
 * import { assertEquals } from "@std/assert";
 *
 * const isQuery = isRecordOf({ berth: isIntegerString });
 * assertEquals(isQuery({ berth: "7" }).parsed, { berth: 7 });
 * ```
 *
 * @module
 */
export { validationMatchers } from "../../testing/matchers.ts";
export type { ValidationMatchers } from "../../testing/mod.ts";
export { serialize } from "../../testing/serialize.ts";
export { suite } from "../../testing/suite.ts";
export * from "./reviewed_factories.ts";
export * from "./reviewed_results.ts";
export * from "./reviewed_validators.ts";
