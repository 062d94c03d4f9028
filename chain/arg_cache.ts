// A chain remembers the latest argument at each position, and fills the gaps of a call from it.
import { needFunction } from "../containers/_misuse.ts";

const MARK = /* @__PURE__ */ Symbol.for("keelson.chain.argument");

/** An argument that is not what it seems. */
interface Marked {
  [MARK]?: "preserve" | "access";
  value: unknown;
}

/**
 * An argument for this call only, which leaves the cache as it is. It can be `undefined`.
 *
 * ```ts
 * import { ChainCore, PreserveCacheValue } from "@keelson/kit/chain";
 * import { assertEquals } from "@std/assert";
 *
 * const depths: number[] = [];
 * ChainCore().setFunction((depth?: number) => depths.push(depth ?? 0))
 *   .batch([5], [PreserveCacheValue(9)], []);
 * assertEquals(depths, [5, 9, 5]);
 * ```
 */
export function PreserveCacheValue<T>(value: T): T {
  return { [MARK]: "preserve", value } as T;
}

/**
 * An argument that is computed from the cached one, with `thisArg` as `this`.
 *
 * ```ts
 * import { AccessCacheValue, ChainCore } from "@keelson/kit/chain";
 * import { assertEquals } from "@std/assert";
 *
 * const depths: number[] = [];
 * ChainCore().setFunction((depth?: number) => depths.push(depth ?? 0))
 *   .batch([5], [AccessCacheValue((depth: number) => depth + 1)], []);
 * assertEquals(depths, [5, 6, 6]);
 * ```
 */
export function AccessCacheValue<T>(compute: (cached: T) => T): T {
  needFunction("AccessCacheValue", "compute", compute);
  return { [MARK]: "access", value: compute } as T;
}

const markOf = (value: unknown) => typeof value === "object" && (value as Marked | null)?.[MARK];

/** Completes `args` from the cache and updates the cache from `args`, both in place. */
export function applyCache(args: unknown[], cache: unknown[], thisArg: unknown): void {
  for (let i = 0; i < args.length || i < cache.length; i++) {
    let value = args[i];
    if (value === undefined) value = cache[i];
    else if (markOf(value) === "access") {
      value = ((value as Marked).value as (cached: unknown) => unknown).call(thisArg, cache[i]);
    }
    args[i] = markOf(value) ? (value as Marked).value : cache[i] = value;
  }
}
