// Questions about a number.
import { call2, call3 } from "./_curry.ts";
import type { Curried1, Curried2, Curried3 } from "./types.ts";

/**
 * Whether a value is of type number, as `NaN` is.
 *
 * ```ts
 * import { num } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([3, NaN, "3"].map(num.IsNum), [true, true, false]);
 * ```
 */
export function IsNum(value: unknown): value is number {
  return typeof value === "number";
}

/**
 * Whether a value is a whole number.
 *
 * ```ts
 * import { num } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([3, 3.5, "3"].map(num.IsInt), [true, false, false]);
 * ```
 */
export function IsInt(value: unknown): boolean {
  return Number.isInteger(value);
}

/**
 * Whether a value is `NaN` itself.
 *
 * ```ts
 * import { num } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([NaN, "calm"].map(num.IsNaN), [true, false]);
 * ```
 */
export function IsNaN(value: unknown): boolean {
  return Number.isNaN(value);
}

/**
 * Whether a number is above 0.
 *
 * ```ts
 * import { num } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([-1, 0, 1].filter(num.IsPos), [1]);
 * ```
 */
export function IsPos(value: number): boolean {
  return value > 0;
}

/**
 * Whether a number is below 0.
 *
 * ```ts
 * import { num } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([-1, 0, 1].filter(num.IsNeg), [-1]);
 * ```
 */
export function IsNeg(value: number): boolean {
  return value < 0;
}

const isQuotientOf = (divisor: number, value: number): boolean => value % divisor === 0;

/**
 * Whether the value is a multiple of `divisor`.
 *
 * ```ts
 * import { num } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([4, 6, 8].filter(num.IsQuotientOf(4)), [4, 8]);
 * ```
 */
export function IsQuotientOf(): Curried2<number, number, boolean>;
export function IsQuotientOf(divisor: number): Curried1<number, boolean>;
export function IsQuotientOf(divisor: number, value: number): boolean;
export function IsQuotientOf(divisor?: unknown, value?: unknown): unknown {
  return call2(IsQuotientOf, isQuotientOf, arguments.length, divisor, value);
}

const gt = (limit: number, value: number): boolean => value > limit;

/**
 * `value > limit`.
 *
 * ```ts
 * import { num } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([4, 5, 6].filter(num.Gt(5)), [6]);
 * ```
 */
export function Gt(): Curried2<number, number, boolean>;
export function Gt(limit: number): Curried1<number, boolean>;
export function Gt(limit: number, value: number): boolean;
export function Gt(limit?: unknown, value?: unknown): unknown {
  return call2(Gt, gt, arguments.length, limit, value);
}

const gte = (limit: number, value: number): boolean => value >= limit;

/**
 * `value >= limit`.
 *
 * ```ts
 * import { num } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([4, 5, 6].filter(num.Gte(5)), [5, 6]);
 * ```
 */
export function Gte(): Curried2<number, number, boolean>;
export function Gte(limit: number): Curried1<number, boolean>;
export function Gte(limit: number, value: number): boolean;
export function Gte(limit?: unknown, value?: unknown): unknown {
  return call2(Gte, gte, arguments.length, limit, value);
}

const lt = (limit: number, value: number): boolean => value < limit;

/**
 * `value < limit`.
 *
 * ```ts
 * import { num } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([4, 5, 6].filter(num.Lt(5)), [4]);
 * ```
 */
export function Lt(): Curried2<number, number, boolean>;
export function Lt(limit: number): Curried1<number, boolean>;
export function Lt(limit: number, value: number): boolean;
export function Lt(limit?: unknown, value?: unknown): unknown {
  return call2(Lt, lt, arguments.length, limit, value);
}

const lte = (limit: number, value: number): boolean => value <= limit;

/**
 * `value <= limit`.
 *
 * ```ts
 * import { num } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([4, 5, 6].filter(num.Lte(5)), [4, 5]);
 * ```
 */
export function Lte(): Curried2<number, number, boolean>;
export function Lte(limit: number): Curried1<number, boolean>;
export function Lte(limit: number, value: number): boolean;
export function Lte(limit?: unknown, value?: unknown): unknown {
  return call2(Lte, lte, arguments.length, limit, value);
}

const inRangeInc = (min: number, max: number, value: number): boolean =>
  value >= min && value <= max;

/**
 * Whether the value is in a range that includes its ends: `min <= value <= max`.
 *
 * ```ts
 * import { num } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([1, 2, 3, 4].filter(num.InRangeInc(1, 3)), [1, 2, 3]);
 * ```
 */
export function InRangeInc(): Curried3<number, number, number, boolean>;
export function InRangeInc(min: number): Curried2<number, number, boolean>;
export function InRangeInc(min: number, max: number): Curried1<number, boolean>;
export function InRangeInc(min: number, max: number, value: number): boolean;
export function InRangeInc(min?: unknown, max?: unknown, value?: unknown): unknown {
  return call3(InRangeInc, inRangeInc, arguments.length, min, max, value);
}

const inRangeEx = (min: number, max: number, value: number): boolean => value > min && value < max;

/**
 * Whether the value is in a range that excludes its ends: `min < value < max`.
 *
 * ```ts
 * import { num } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([1, 2, 3, 4].filter(num.InRangeEx(1, 3)), [2]);
 * ```
 */
export function InRangeEx(): Curried3<number, number, number, boolean>;
export function InRangeEx(min: number): Curried2<number, number, boolean>;
export function InRangeEx(min: number, max: number): Curried1<number, boolean>;
export function InRangeEx(min: number, max: number, value: number): boolean;
export function InRangeEx(min?: unknown, max?: unknown, value?: unknown): unknown {
  return call3(InRangeEx, inRangeEx, arguments.length, min, max, value);
}
