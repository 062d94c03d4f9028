/**
 * Functions of numbers. The value being worked on comes last: `Subtr(2, 10)` is 8.
 *
 * @module
 */
import { curry2, curry3 } from "./_curry.ts";
import type { Curried2, Curried3 } from "./types.ts";

export type { Curried2, Curried3 };

/** The integer that text starts with, in base 10, or `NaN`. */
export function ParseInt(text: string): number {
  return parseInt(text, 10);
}

/** The number that text starts with, or `NaN`. */
export function ParseFloat(text: string): number {
  return parseFloat(text);
}

/** Whether a value is of type number, as `NaN` is. */
export function IsNum(value: unknown): value is number {
  return typeof value === "number";
}

/** Whether a value is a whole number. */
export function IsInt(value: unknown): boolean {
  return Number.isInteger(value);
}

/** Whether a value is `NaN` itself. */
export function IsNaN(value: unknown): boolean {
  return Number.isNaN(value);
}

/** Whether a number is above 0. */
export function IsPos(value: number): boolean {
  return value > 0;
}

/** Whether a number is below 0. */
export function IsNeg(value: number): boolean {
  return value < 0;
}

/** Whether `divisor` divides the value without a remainder. */
export const IsQuotientOf: Curried2<number, number, boolean> = /* @__PURE__ */ curry2((
  divisor: number,
  value: number,
) => value % divisor === 0);

/** `value > limit`. */
export const Gt: Curried2<number, number, boolean> = /* @__PURE__ */ curry2((
  limit: number,
  value: number,
) => value > limit);

/** `value >= limit`. */
export const Gte: Curried2<number, number, boolean> = /* @__PURE__ */ curry2((
  limit: number,
  value: number,
) => value >= limit);

/** `value < limit`. */
export const Lt: Curried2<number, number, boolean> = /* @__PURE__ */ curry2((
  limit: number,
  value: number,
) => value < limit);

/** `value <= limit`. */
export const Lte: Curried2<number, number, boolean> = /* @__PURE__ */ curry2((
  limit: number,
  value: number,
) => value <= limit);

/** `min <= value <= max`. */
export const InRangeInc: Curried3<number, number, number, boolean> = /* @__PURE__ */ curry3((
  min: number,
  max: number,
  value: number,
) => value >= min && value <= max);

/** `min < value < max`. */
export const InRangeEx: Curried3<number, number, number, boolean> = /* @__PURE__ */ curry3((
  min: number,
  max: number,
  value: number,
) => value > min && value < max);

/** `-value`. */
export function Negate(value: number): number {
  return -value;
}

/** `value + 1`. */
export function Inc(value: number): number {
  return value + 1;
}

/** `value - 1`. */
export function Dec(value: number): number {
  return value - 1;
}

/** Rounds down. */
export function Floor(value: number): number {
  return Math.floor(value);
}

/** Rounds up. */
export function Ceil(value: number): number {
  return Math.ceil(value);
}

/** Rounds towards 0. */
export function ToInt(value: number): number {
  return Math.trunc(value);
}

/** The value without its sign. */
export function Abs(value: number): number {
  return Math.abs(value);
}

/** The value, or `max` if it is above that. */
export const AtMost: Curried2<number, number, number> = /* @__PURE__ */ curry2((
  max: number,
  value: number,
) => value > max ? max : value);

/** The value, or `min` if it is below that. */
export const AtLeast: Curried2<number, number, number> = /* @__PURE__ */ curry2((
  min: number,
  value: number,
) => value < min ? min : value);

/** `value + amount`. */
export const Add: Curried2<number, number, number> = /* @__PURE__ */ curry2((
  amount: number,
  value: number,
) => value + amount);

/** `value - amount`. */
export const Subtr: Curried2<number, number, number> = /* @__PURE__ */ curry2((
  amount: number,
  value: number,
) => value - amount);

/** `value * factor`. */
export const MulBy: Curried2<number, number, number> = /* @__PURE__ */ curry2((
  factor: number,
  value: number,
) => value * factor);

/** `value / divisor`. */
export const DivBy: Curried2<number, number, number> = /* @__PURE__ */ curry2((
  divisor: number,
  value: number,
) => value / divisor);

/** `value % divisor`. */
export const Mod: Curried2<number, number, number> = /* @__PURE__ */ curry2((
  divisor: number,
  value: number,
) => value % divisor);

/** `value ** exponent`. */
export const ToExtent: Curried2<number, number, number> = /* @__PURE__ */ curry2((
  exponent: number,
  value: number,
) => value ** exponent);

/** The distance between two numbers. */
export const Diff: Curried2<number, number, number> = /* @__PURE__ */ curry2((
  other: number,
  value: number,
) => Math.abs(value - other));
