/**
 * Functions of arrays. The array being worked on comes last, and is never changed. Those that treat
 * arrays as sets, such as `Union`, take linear time, and compare objects by identity.
 *
 * @module
 */
export * from "./arr_build.ts";
export * from "./arr_group.ts";
export * from "./arr_search.ts";
export * from "./arr_sets.ts";
export * from "./arr_slice.ts";
export * from "./arr_statistics.ts";
export * from "./arr_transform.ts";

// The types that signatures name, so that a consumer can emit declarations.
export type { FlattenedElementType } from "../containers/types.ts";
export type * from "./arr_types.ts";
export type { Curried2, Curried3, Verdict } from "./types.ts";
