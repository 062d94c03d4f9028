import { checkDepth, UNTRACKED_VISITS } from "./_limits.ts";
import { type Dict, hasOwn, tagOf } from "./_own.ts";
import { isPlainObject } from "./is_plain_object.ts";

// Most values are small trees, so a first pass remembers nothing. It gives up on one that is deep
// or large enough to hide a cycle, and a second pass then remembers the pairs that it has opened.
const UNTRACKED_DEPTH = 64;

interface Walk {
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
    if (keys[index] !== key && !Object.prototype.propertyIsEnumerable.call(b, key)) return false;
    const other = b[key];
    const value = a[key];
    if (value !== other && !equal(value, other, depth, walk)) return false;
    index++;
  }
  return index === keys.length;
}

/** Compares what two objects of one class hold outside their enumerable keys. */
function equalInstances(a: object, b: object, depth: number, walk: Walk): boolean {
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  const tag = tagOf(a);
  if (tag !== tagOf(b)) return false;
  if (tag === "DataView") return equalItems(bytesOf(a as DataView), bytesOf(b as DataView));
  if (ArrayBuffer.isView(a)) return equalItems(a as Uint8Array, b as Uint8Array);
  switch (tag) {
    case "Object":
      return true;
    case "Date":
    case "Number":
    case "String":
    case "Boolean":
    case "BigInt":
      return equal(a.valueOf(), b.valueOf(), depth, walk);
    case "RegExp":
    case "URL":
    case "URLSearchParams":
      return String(a) === String(b);
    case "Error":
      return ["name", "message", "cause"].every((key) =>
        equal((a as Dict)[key], (b as Dict)[key], depth, walk)
      );
    case "ArrayBuffer":
      return equalItems(new Uint8Array(a as ArrayBuffer), new Uint8Array(b as ArrayBuffer));
    case "Map":
    case "Set":
      return equalEntries(a as Set<unknown>, b as Set<unknown>, depth, walk);
    default:
      // A promise, a WeakMap and the like: their state cannot be read.
      return false;
  }
}

function bytesOf(view: DataView): Uint8Array {
  return new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
}

function equalItems(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && a.every((item, i) => item === b[i] || Object.is(item, b[i]));
}

type Keyed = Map<unknown, unknown> | Set<unknown>;

/** Matches the entries of two Maps or Sets in any order; object keys match by structure. */
function equalEntries(a: Keyed, b: Keyed, depth: number, walk: Walk): boolean {
  if (a.size !== b.size) return false;
  const valueOf = (from: Keyed, key: unknown) => "get" in from ? from.get(key) : undefined;
  const unmatched = new Set([...b.keys()].filter((key) => typeof key === "object" && key));
  entries: for (const key of a.keys()) {
    const value = valueOf(a, key);
    if (typeof key !== "object" || !key) {
      if (b.has(key) && equal(value, valueOf(b, key), depth, walk)) continue;
      return false;
    }
    for (const others of unmatched.has(key) ? [[key], unmatched] : [unmatched]) {
      for (const other of others) {
        const mark = walk.tracked?.trail.length ?? 0;
        if (equal(key, other, depth, walk) && equal(value, valueOf(b, other), depth, walk)) {
          unmatched.delete(other);
          continue entries;
        }
        // What was assumed on the way to a mismatch no longer holds.
        walk.tracked?.trail.splice(mark).forEach(([partners, partner]) => partners.delete(partner));
      }
    }
    return false;
  }
  return true;
}

/** {@linkcode deepEqual} on behalf of another function, whose name a refusal gives. */
export function deepEqualFor(caller: string, a: unknown, b: unknown): boolean {
  const walk: Walk = { budget: UNTRACKED_VISITS, tracked: null };
  if (equal(a, b, 0, walk)) return true;
  return walk.budget < 0 &&
    equal(a, b, 0, { budget: 0, tracked: { caller, pairs: new Map(), trail: [] } });
}

/**
 * Whether two values have the same structure. It knows Date, RegExp, Map, Set, binary data, class
 * instances and cycles. `NaN` equals itself and 0 equals -0. Objects are compared by their own
 * enumerable string keys.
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
