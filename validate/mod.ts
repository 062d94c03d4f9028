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
export type { Given, Opaque, Simplify } from "../containers/types.ts";
export type { TextOrBytes } from "./_source/encodings.ts";
export { array, tuple, type TupleOf } from "./array.ts";
export { checkAsync, checkFieldsAsync, transformAsync } from "./async.ts";
export * from "./code_formats.ts";
export { codec, type Coding, encode, encodeAsync, type Encoded } from "./codec.ts";
export { coerce, type CoerceOptions, coerceQuery } from "./coerce.ts";
export {
  type KeyInput,
  map,
  record,
  type RecordOf,
  type RecordSchema,
  set,
} from "./collections.ts";
export * from "./compile.ts";
export {
  type Derivable,
  type Derived,
  extend,
  keyOf,
  omit,
  partial,
  pick,
  required,
} from "./derive.ts";
export * from "./defaults_of.ts";
export * from "./derive_deep.ts";
export * from "./env.ts";
export type * from "./field_paths.ts";
export * from "./file.ts";
export * from "./has_code.ts";
export * from "./inspect.ts";
export { type AllOf, intersection } from "./intersection.ts";
export * from "./json.ts";
export { type JsonValue, jsonValue } from "./json_value.ts";
export { lazy } from "./lazy.ts";
export * from "./length_checks.ts";
export { cidr, email, hostname, ipv4, ipv6, mac, url } from "./network_formats.ts";
export * from "./notes.ts";
export * from "./number_checks.ts";
export { looseObject, object, objectWithRest, strictObject } from "./object.ts";
export * from "./pipe.ts";
export * from "./refine.ts";
export * from "./report.ts";
export * from "./run.ts";
export * from "./search_params.ts";
export * from "./standard.ts";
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
export * from "./template.ts";
export * from "./time_formats.ts";
export * from "./to_components.ts";
export * from "./to_json_schema.ts";
export { tryTransform, tryTransformAsync } from "./try_transform.ts";
export type * from "./types.ts";
export { union } from "./union.ts";
export * from "./unique.ts";
export * from "./unwrap.ts";
export { ValidationError } from "./_engine/validation_error.ts";
export {
  any,
  bigint,
  boolean,
  custom,
  date,
  instance,
  literal,
  never,
  nullSchema as null,
  number,
  oneOf,
  string,
  symbol,
  undefinedSchema as undefined,
  unknown,
  voidSchema as void,
} from "./values.ts";
export * from "./with_run.ts";
export {
  exactOptional,
  fallback,
  nullable,
  nullish,
  optional,
  preprocess,
  withDefault,
  withInputDefault,
} from "./wrappers.ts";
