import { builtInOf } from "./_class_kinds.ts";
import { classOf, contentOf } from "./_instances.ts";
import { checkDepth, UNTRACKED_VISITS } from "./_limits.ts";
import { type Dict, hasOwn, isEnumerable } from "./_own.ts";
import { sketcher } from "./_sketch.ts";
import { isPlainObject } from "./is_plain_object.ts";

// Most values are small trees, so a first pass remembers nothing. It gives up on one that is deep
// or large enough to hide a cycle, and a second pass then remembers the pairs that it has opened.
const UNTRACKED_DEPTH = 64;

/** The most levels that a sketch reads. */
const SKETCH_DEPTH = 512;

interface Walk {
  /** Whether the entries of Maps and Sets must be in the same order. */
  isOrdered: boolean;
  /** The containers that the first pass may still open; negative once it has given up. */
  budget: number;
  /** In the second pass, the pairs taken to be equal, and the order in which they were. */
  tracked:
    | { caller: string; pairs: Map<object, Set<object>>; trail: [Set<object>, object][] }
    | null;
}

function equal(a: unknown, b: unknown, depth: number, walk: Walk): boolean {
  if (a === b) return true;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return a !== a && b !== b;

  if (walk.tracked) {
    const { caller, pairs, trail } = walk.tracked;
    const partners = pairs.get(a) ?? new Set();
    if (partners.has(b)) return true;
    checkDepth(caller, depth);
    pairs.set(a, partners.add(b));
    trail.push([partners, b]);
  } else if (--walk.budget < 0 || depth > UNTRACKED_DEPTH) {
    walk.budget = -1;
    return false;
  }

  if (Array.isArray(a)) {
    if (!Array.isArray(b) || a.length !== b.length) return false;
    for (let i = 0; i < a.length; i++) {
      if (a[i] !== b[i] && !equal(a[i], b[i], depth + 1, walk)) return false;
    }
    return true;
  }
  const isSameKind = isPlainObject(a) ? isPlainObject(b) : equalInstances(a, b, depth + 1, walk);
  return isSameKind && (ArrayBuffer.isView(a) || equalKeys(a as Dict, b as Dict, depth + 1, walk));
}

function equalKeys(a: Dict, b: Dict, depth: number, walk: Walk): boolean {
  const keys = Object.keys(b);
  let index = 0;
  for (const key in a) {
    if (!hasOwn(a, key)) continue;
    // Keys usually come in one order, which saves looking them up.
    if (keys[index] !== key && !isEnumerable(b, key)) return false;
    const other = b[key];
    const value = a[key];
    if (value !== other && !equal(value, other, depth, walk)) return false;
    index++;
  }
  return index === keys.length;
}

/** Compares what two objects hold outside their enumerable keys, if they are of one class. */
function equalInstances(a: object, b: object, depth: number, walk: Walk): boolean {
  const tag = builtInOf(a);
  if (tag !== builtInOf(b)) return false;
  const isSameClass = Object.getPrototypeOf(a) === Object.getPrototypeOf(b) ||
    classOf(a, tag) === classOf(b, tag);
  const [left, right] = isSameClass ? [contentOf(a, tag), contentOf(b, tag)] : [];
  if (left?.kind === "entries" && right?.kind === "entries") {
    return walk.isOrdered
      ? equal([...left.entries], [...right.entries], depth - 1, walk)
      : equalEntries(left.entries, right.entries, depth, walk);
  }
  if (left?.kind !== "list" || right?.kind !== "list") return false;
  if (left.items.length !== right.items.length) return false;
  for (let i = 0; i < left.items.length; i++) {
    if (!equal(left.items[i], right.items[i], depth, walk)) return false;
  }
  return true;
}

type Keyed = Map<unknown, unknown> | Set<unknown>;

/** Matches the entries of two Maps or Sets in any order; object keys match by structure. */
function equalEntries(a: Keyed, b: Keyed, depth: number, walk: Walk): boolean {
  if (a.size !== b.size) return false;
  const valueOf = (from: Keyed, key: unknown) => "get" in from ? from.get(key) : undefined;
  const isObject = (key: unknown) => typeof key === "object" && key !== null;

  // Shallow sketches are cheap. They are made deeper once they have let too many mismatches through.
  const sketch = sketcher();
  let [levels, misses] = [2, 0];
  const sketchIn = (from: Keyed, key: unknown) =>
    sketch(key, levels) ^ Math.imul(sketch(valueOf(from, key), levels), 31);
  function sorted(keys: unknown[]): Map<number, Set<unknown>> {
    const groups = new Map<number, Set<unknown>>();
    for (const key of keys) {
      const hash = sketchIn(b, key);
      groups.set(hash, (groups.get(hash) ?? new Set()).add(key));
    }
    return groups;
  }
  let bySketch = sorted([...b.keys()].filter(isObject));

  entries: for (const key of a.keys()) {
    const value = valueOf(a, key);
    if (!isObject(key)) {
      if (b.has(key) && equal(value, valueOf(b, key), depth, walk)) continue;
      return false;
    }
    if (misses > a.size && levels < SKETCH_DEPTH) {
      [levels, misses] = [levels * 4, 0];
      bySketch = sorted([...bySketch.values()].flatMap((group) => [...group]));
    }
    const unmatched = bySketch.get(sketchIn(a, key)) ?? new Set();
    for (const others of unmatched.has(key) ? [[key], unmatched] : [unmatched]) {
      for (const other of others) {
        const mark = walk.tracked?.trail.length ?? 0;
        if (equal(key, other, depth, walk) && equal(value, valueOf(b, other), depth, walk)) {
          unmatched.delete(other);
          continue entries;
        }
        if (walk.budget < 0) return false;
        misses++;
        // What was assumed on the way to a mismatch no longer holds.
        walk.tracked?.trail.splice(mark).forEach(([partners, partner]) => partners.delete(partner));
      }
    }
    return false;
  }
  return true;
}

/** {@linkcode deepEqual} on behalf of another function, whose name a refusal gives. */
export function deepEqualFor(caller: string, a: unknown, b: unknown, isOrdered = false): boolean {
  const walk: Walk = { isOrdered, budget: UNTRACKED_VISITS, tracked: null };
  if (equal(a, b, 0, walk)) return true;
  return walk.budget < 0 &&
    equal(a, b, 0, { isOrdered, budget: 0, tracked: { caller, pairs: new Map(), trail: [] } });
}

/**
 * Whether two values have the same structure. It knows the built-ins of any realm, class instances
 * and cycles. `NaN` equals itself and 0 equals -0. Objects are compared by their own enumerable
 * string keys. One whose state cannot be read, such as `#private` fields, equals only itself.
 *
 * ```ts
 * import { deepEqual } from "@keelson/kit/containers";
 * import { assert } from "@std/assert";
 *
 * assert(deepEqual({ seen: new Set([1, 2]) }, { seen: new Set([2, 1]) }));
 * ```
 */
export function deepEqual(a: unknown, b: unknown): boolean {
  return deepEqualFor("deepEqual", a, b);
}
