/**
 * Schemas that check untrusted data. A schema is a function from an input to a result.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const Boat = v.object({ name: v.pipe(v.string(), v.trim()), masts: v.withDefault(v.number(), 1) });
 * assertEquals(Boat({ name: " Tern " }), { ok: true, value: { name: "Tern", masts: 1 } });
 * ```
 *
 * @module
 */
export { array, tuple } from "./array.ts";
export * from "./async.ts";
export * from "./coerce.ts";
export { map, record, set } from "./collections.ts";
export * from "./compile.ts";
export { extend, omit, partial, pick, required } from "./derive.ts";
export * from "./formats.ts";
export { intersection } from "./intersection.ts";
export * from "./json.ts";
export * from "./json_schema.ts";
export { lazy } from "./lazy.ts";
export { length, maxLength, minLength, nonEmpty } from "./length_checks.ts";
export * from "./notes.ts";
export { gt, integer, lt, max, min, multipleOf } from "./number_checks.ts";
export { looseObject, object, strictObject } from "./object.ts";
export { pipe } from "./pipe.ts";
export { formatIssues, issuesByPath } from "./report.ts";
export * from "./run.ts";
export { check, checkFields, filterItems, transform } from "./steps.ts";
export {
  endsWith,
  includes,
  regex,
  startsWith,
  toLowerCase,
  toUpperCase,
  trim,
} from "./string_checks.ts";
export { template } from "./template.ts";
export type {
  Check,
  DefaultSchema,
  Infer,
  InferInput,
  Issue,
  Message,
  ObjectSchema,
  OptionalSchema,
  Options,
  Result,
  Schema,
  Shape,
  StandardSchema,
  Step,
  Transform,
} from "./types.ts";
export * from "./union.ts";
export * from "./unique.ts";
export { ValidationError } from "./validation_error.ts";
export {
  bigint,
  boolean,
  custom,
  date,
  instance,
  type Literal,
  literal,
  never,
  nullSchema as null,
  number,
  oneOf,
  string,
  symbol,
  undefinedSchema as undefined,
  unknown,
} from "./values.ts";
export { exactOptional, fallback, nullable, nullish, optional, withDefault } from "./wrappers.ts";
