/**
 * Merge, flatten, strip, compare, copy and patch arrays and plain objects.
 *
 * @module
 */
export * from "./arrays.ts";
export { deepClone } from "./deep_clone.ts";
export { deepEqual } from "./deep_equal.ts";
export * from "./deep_freeze.ts";
export { deepMerge, deepMergeInfo, deepMergeInto, deepMergeWith } from "./deep_merge.ts";
export { diff } from "./diff.ts";
export * from "./flatten.ts";
export * from "./is_plain_object.ts";
export { objectHasKeys, objectKeyCount, objectWithout } from "./keys.ts";
export { merge, mergeInto } from "./merge.ts";
export type { ArrayMerging, Merge, MergeAll, MergeTwo } from "./merge_types.ts";
export * from "./patch.ts";
export type { PatchOperation } from "./patch_types.ts";
export * from "./share_unchanged.ts";
export { compact, deepStripNullish, deepStripNulls, stripNullish, stripNulls } from "./strip.ts";
export type {
  DeepReadonly,
  DeepStripNullish,
  DeepStripNulls,
  FlattenedElementType,
  NestedArray,
  SparseArray,
  SparseNestedArray,
  StripNullish,
  StripNulls,
} from "./types.ts";

// The types that signatures name, so that a consumer can emit declarations.
export type {
  DeepMergeAll,
  DeepMergeTwo,
  Layered,
  MergeSource,
  Overlaid,
  StillA,
} from "./merge_types.ts";
export type { Compacted } from "./strip.ts";
export type { Nullish, Stripped, Without } from "./types.ts";
