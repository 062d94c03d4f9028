import { checkDepth, checkLength } from "./_limits.ts";
import { needArray } from "./_misuse.ts";
import type { FlattenedElementType, Nullish } from "./types.ts";

interface Walk {
  caller: string;
  keepNullish: boolean;
  output: unknown[];
  /** Counts what was opened, not what was kept, which also bounds a flood of shared empty arrays. */
  seen: number;
}

function collect(items: readonly unknown[], depth: number, walk: Walk): void {
  checkDepth(walk.caller, depth);
  checkLength(walk.caller, walk.seen += items.length);
  const { output, keepNullish } = walk;
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    if (Array.isArray(item)) collect(item, depth + 1, walk);
    else if (keepNullish || (item !== null && item !== undefined)) output.push(item);
  }
}

function flattenAs(caller: string, keepNullish: boolean, items: readonly unknown[], into: unknown) {
  let isFlat = true;
  for (let i = 0; isFlat && i < items.length; i++) {
    const item = items[i];
    isFlat = !Array.isArray(item) && (keepNullish || (item !== null && item !== undefined));
  }
  const output = isFlat ? items : [];
  if (!isFlat) collect(items, 0, { caller, keepNullish, output: output as unknown[], seen: 0 });
  // Anything else in second place is the index that `.map` passes.
  if (!Array.isArray(into)) return output;
  for (let i = 0, count = output.length; i < count; i++) into.push(output[i]);
  return into;
}

/**
 * Opens nested arrays at every depth. An array that is flat already is returned itself. If `into`
 * is an array, the items are appended to it.
 *
 * ```ts
 * import { flatten } from "@keelson/kit/containers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(flatten(["a", ["b", [null]]]), ["a", "b", null]);
 * ```
 */
export function flatten<T>(
  items: readonly T[] | Nullish,
  into?: FlattenedElementType<T>[] | number,
): FlattenedElementType<T>[];
export function flatten(items: readonly unknown[] | Nullish, into?: unknown): readonly unknown[] {
  needArray("flatten", "items", items ??= []);
  return flattenAs("flatten", true, items, into);
}

/**
 * Like {@linkcode flatten}, but drops `null` and `undefined`. A lone value counts as a list of one.
 *
 * ```ts
 * import { compactFlatten } from "@keelson/kit/containers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(compactFlatten(["btn", [null, ["wide"]], undefined]), ["btn", "wide"]);
 * ```
 */
export function compactFlatten<T>(
  items: T,
  into?: Exclude<FlattenedElementType<T>, Nullish>[] | number,
): Exclude<FlattenedElementType<T>, Nullish>[];
export function compactFlatten(items: unknown, into?: unknown): readonly unknown[] {
  return flattenAs("compactFlatten", false, Array.isArray(items) ? items : [items], into);
}
