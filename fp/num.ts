/**
 * Functions of numbers. The value being worked on comes last: `Subtr(2, 10)` is 8.
 *
 * @module
 */
import { call2 } from "./_curry.ts";
import type { Curried1, Curried2 } from "./types.ts";

export * from "./num_predicates.ts";
export type { Curried2, Curried3 } from "./types.ts";

/**
 * The integer that text starts with, in base 10, or `NaN`.
 *
 * ```ts
 * import { num } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(["12 kn", "08", "calm"].map(num.ParseInt), [12, 8, NaN]);
 * ```
 */
export function ParseInt(text: string): number {
  return parseInt(text, 10);
}

/**
 * The number that text starts with, or `NaN`.
 *
 * ```ts
 * import { num } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(["2.5 m", "1e3", "dry"].map(num.ParseFloat), [2.5, 1000, NaN]);
 * ```
 */
export function ParseFloat(text: string): number {
  return parseFloat(text);
}

/**
 * `-value`.
 *
 * ```ts
 * import { num } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([3, -8].map(num.Negate), [-3, 8]);
 * ```
 */
export function Negate(value: number): number {
  return -value;
}

/**
 * `value + 1`.
 *
 * ```ts
 * import { num } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(num.Inc(41), 42);
 * ```
 */
export function Inc(value: number): number {
  return value + 1;
}

/**
 * `value - 1`.
 *
 * ```ts
 * import { num } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(num.Dec(41), 40);
 * ```
 */
export function Dec(value: number): number {
  return value - 1;
}

/**
 * Rounds down.
 *
 * ```ts
 * import { num } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([2.7, -2.7].map(num.Floor), [2, -3]);
 * ```
 */
export function Floor(value: number): number {
  return Math.floor(value);
}

/**
 * Rounds up.
 *
 * ```ts
 * import { num } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([2.1, -2.1].map(num.Ceil), [3, -2]);
 * ```
 */
export function Ceil(value: number): number {
  return Math.ceil(value);
}

/**
 * Rounds towards 0.
 *
 * ```ts
 * import { num } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([2.7, -2.7].map(num.ToInt), [2, -2]);
 * ```
 */
export function ToInt(value: number): number {
  return Math.trunc(value);
}

/**
 * The value without its sign.
 *
 * ```ts
 * import { num } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([-6, 6].map(num.Abs), [6, 6]);
 * ```
 */
export function Abs(value: number): number {
  return Math.abs(value);
}

const atMost = (max: number, value: number): number => value > max ? max : value;

/**
 * The value, or `max` if it is above that.
 *
 * ```ts
 * import { num } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([80, 130].map(num.AtMost(100)), [80, 100]);
 * ```
 */
export function AtMost(): Curried2<number, number, number>;
export function AtMost(max: number): Curried1<number, number>;
export function AtMost(max: number, value: number): number;
export function AtMost(max?: unknown, value?: unknown): unknown {
  return call2(AtMost, atMost, arguments.length, max, value);
}

const atLeast = (min: number, value: number): number => value < min ? min : value;

/**
 * The value, or `min` if it is below that.
 *
 * ```ts
 * import { num } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([-4, 9].map(num.AtLeast(0)), [0, 9]);
 * ```
 */
export function AtLeast(): Curried2<number, number, number>;
export function AtLeast(min: number): Curried1<number, number>;
export function AtLeast(min: number, value: number): number;
export function AtLeast(min?: unknown, value?: unknown): unknown {
  return call2(AtLeast, atLeast, arguments.length, min, value);
}

const add = (amount: number, value: number): number => value + amount;

/**
 * `value + amount`.
 *
 * ```ts
 * import { num } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([10, 20].map(num.Add(3)), [13, 23]);
 * ```
 */
export function Add(): Curried2<number, number, number>;
export function Add(amount: number): Curried1<number, number>;
export function Add(amount: number, value: number): number;
export function Add(amount?: unknown, value?: unknown): unknown {
  return call2(Add, add, arguments.length, amount, value);
}

const subtr = (amount: number, value: number): number => value - amount;

/**
 * Subtracts: `value - amount`.
 *
 * ```ts
 * import { num } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([10, 20].map(num.Subtr(3)), [7, 17]);
 * ```
 */
export function Subtr(): Curried2<number, number, number>;
export function Subtr(amount: number): Curried1<number, number>;
export function Subtr(amount: number, value: number): number;
export function Subtr(amount?: unknown, value?: unknown): unknown {
  return call2(Subtr, subtr, arguments.length, amount, value);
}

const mulBy = (factor: number, value: number): number => value * factor;

/**
 * `value * factor`.
 *
 * ```ts
 * import { num } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([2, 5].map(num.MulBy(6)), [12, 30]);
 * ```
 */
export function MulBy(): Curried2<number, number, number>;
export function MulBy(factor: number): Curried1<number, number>;
export function MulBy(factor: number, value: number): number;
export function MulBy(factor?: unknown, value?: unknown): unknown {
  return call2(MulBy, mulBy, arguments.length, factor, value);
}

const divBy = (divisor: number, value: number): number => value / divisor;

/**
 * `value / divisor`.
 *
 * ```ts
 * import { num } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([90, 30].map(num.DivBy(60)), [1.5, 0.5]);
 * ```
 */
export function DivBy(): Curried2<number, number, number>;
export function DivBy(divisor: number): Curried1<number, number>;
export function DivBy(divisor: number, value: number): number;
export function DivBy(divisor?: unknown, value?: unknown): unknown {
  return call2(DivBy, divBy, arguments.length, divisor, value);
}

const mod = (divisor: number, value: number): number => value % divisor;

/**
 * The remainder, `value % divisor`, which has the sign of the value.
 *
 * ```ts
 * import { num } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([370, -10].map(num.Mod(360)), [10, -10]);
 * ```
 */
export function Mod(): Curried2<number, number, number>;
export function Mod(divisor: number): Curried1<number, number>;
export function Mod(divisor: number, value: number): number;
export function Mod(divisor?: unknown, value?: unknown): unknown {
  return call2(Mod, mod, arguments.length, divisor, value);
}

const toExtent = (exponent: number, value: number): number => value ** exponent;

/**
 * The value to the power of `exponent`: `value ** exponent`.
 *
 * ```ts
 * import { num } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([2, 10].map(num.ToExtent(3)), [8, 1000]);
 * ```
 */
export function ToExtent(): Curried2<number, number, number>;
export function ToExtent(exponent: number): Curried1<number, number>;
export function ToExtent(exponent: number, value: number): number;
export function ToExtent(exponent?: unknown, value?: unknown): unknown {
  return call2(ToExtent, toExtent, arguments.length, exponent, value);
}

const diff = (other: number, value: number): number => Math.abs(value - other);

/**
 * The distance between two numbers, which is never negative.
 *
 * ```ts
 * import { num } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([85, 95].map(num.Diff(90)), [5, 5]);
 * ```
 */
export function Diff(): Curried2<number, number, number>;
export function Diff(other: number): Curried1<number, number>;
export function Diff(other: number, value: number): number;
export function Diff(other?: unknown, value?: unknown): unknown {
  return call2(Diff, diff, arguments.length, other, value);
}
