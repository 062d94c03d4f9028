/**
 * Functions of objects. The object being worked on comes last, and is never changed.
 *
 * @module
 */
export * from "./obj_copy.ts";
export * from "./obj_entries.ts";
export { Map, type ObjectMapper, type ObjectMapSpec } from "./obj_map.ts";
export * from "./obj_paths.ts";
export * from "./obj_updates.ts";
export * from "./obj_validate.ts";
export {
  type ValidationException,
  ValidationOptionsSym,
  type ValidationSummary,
} from "./summary.ts";

// The types that signatures name, so that a consumer can emit declarations.
export type { Given, Simplify } from "../containers/types.ts";
export type { ByKey } from "./arr_types.ts";
export type * from "./obj_path_types.ts";
export type * from "./obj_types.ts";
export type * from "./obj_update_types.ts";
