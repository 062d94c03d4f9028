import { builtInOf } from "./_class_kinds.ts";
import { checkDepth } from "./_limits.ts";
import { isLive } from "./_uncopyable.ts";
import type { DeepReadonly } from "./types.ts";

function collect(value: unknown, depth: number, found: Set<object>): void {
  if (typeof value !== "object" || !value || found.has(value) || ArrayBuffer.isView(value)) return;
  const tag = builtInOf(value);
  // A global or sticky regex writes `lastIndex` on each use, and a URL or the like may cache.
  const canFreeze = tag === "RegExp"
    ? !/[gy]/.test((value as RegExp).flags)
    : /^(Object|Array|Map|Set|Date|Error)$/.test(tag);
  if (!canFreeze) return;
  if (isLive(Object.getPrototypeOf(value) ?? {})) return;
  checkDepth("deepFreeze", depth++);
  found.add(value);

  if (Array.isArray(value)) {
    for (const item of value) collect(item, depth, found);
    return;
  }
  for (const key of Reflect.ownKeys(value)) {
    collect(Object.getOwnPropertyDescriptor(value, key)!.value, depth, found);
  }
  if (tag === "Map" || tag === "Set") {
    for (const [key, item] of (value as Set<unknown>).entries()) {
      collect(key, depth, found);
      collect(item, depth, found);
    }
  }
}

/** `Object.freeze` does not reach the contents of a Map, Set or Date, so hide what changes them. */
function lock(value: object): void {
  const tag = builtInOf(value);
  const prototype = ({ Map, Set, Date } as Record<string, { prototype: object }>)[tag]?.prototype;
  if (!prototype || !Object.isExtensible(value)) return;
  for (const name of Object.getOwnPropertyNames(prototype)) {
    if (!/^(set|add|delete|clear|getOrInsert)/.test(name)) continue;
    Object.defineProperty(value, name, {
      value: () => {
        throw new TypeError(`Cannot call ${name}: this ${tag} is frozen`);
      },
    });
  }
}

/**
 * Freezes a value and all that it holds, in place. The methods that change a Map, Set or Date throw
 * afterwards. Binary data, functions, regexes that keep a position and live objects, such as an
 * emitter, are left as they are.
 *
 * ```ts
 * import { deepFreeze } from "@keelson/kit/containers";
 * import { assert } from "@std/assert";
 *
 * assert(Object.isFrozen(deepFreeze({ limits: [10] }).limits));
 * ```
 */
export function deepFreeze<T>(value: T): DeepReadonly<T> {
  // Collect first, so that a refusal leaves nothing half frozen.
  const found = new Set<object>();
  collect(value, 0, found);
  for (const container of found) {
    lock(container);
    Object.freeze(container);
  }
  return value as DeepReadonly<T>;
}
