/**
 * Functions of booleans.
 *
 * @module
 */
import { call2 } from "./_curry.ts";
import type { Curried1, Curried2 } from "./types.ts";

export type { Curried2 };

/**
 * Whether a value is `true` or `false`.
 *
 * ```ts
 * import { bool } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([false, 0, "true"].map(bool.IsBool), [true, false, false]);
 * ```
 */
export function IsBool(value: unknown): value is boolean {
  return typeof value === "boolean";
}

const and = (a: boolean, b: boolean): boolean => a && b;

/**
 * `a && b`.
 *
 * ```ts
 * import { bool } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([true, false].map(bool.And(true)), [true, false]);
 * ```
 */
export function And(): Curried2<boolean, boolean, boolean>;
export function And(a: boolean): Curried1<boolean, boolean>;
export function And(a: boolean, b: boolean): boolean;
export function And(a?: unknown, b?: unknown): unknown {
  return call2(And, and, arguments.length, a, b);
}

const or = (a: boolean, b: boolean): boolean => a || b;

/**
 * `a || b`.
 *
 * ```ts
 * import { bool } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([true, false].map(bool.Or(false)), [true, false]);
 * ```
 */
export function Or(): Curried2<boolean, boolean, boolean>;
export function Or(a: boolean): Curried1<boolean, boolean>;
export function Or(a: boolean, b: boolean): boolean;
export function Or(a?: unknown, b?: unknown): unknown {
  return call2(Or, or, arguments.length, a, b);
}

/**
 * `!value`. The `Not` of the core negates a predicate.
 *
 * ```ts
 * import { bool } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([true, false].map(bool.Not), [false, true]);
 * ```
 */
export function Not(value: boolean): boolean {
  return !value;
}
