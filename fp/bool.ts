/**
 * Functions of booleans.
 *
 * @module
 */
import { curry2 } from "./_curry.ts";
import type { Curried2 } from "./types.ts";

export type { Curried2 };

/** Whether a value is `true` or `false`. */
export function IsBool(value: unknown): value is boolean {
  return typeof value === "boolean";
}

/** `a && b`. */
export const And: Curried2<boolean, boolean, boolean> = /* @__PURE__ */ curry2((a, b) => a && b);

/** `a || b`. */
export const Or: Curried2<boolean, boolean, boolean> = /* @__PURE__ */ curry2((a, b) => a || b);

/** `!value`. The `Not` of the core negates a predicate. */
export function Not(value: boolean): boolean {
  return !value;
}
