import { needArray, needFunction } from "../containers/_misuse.ts";
import { type Fn, isYes, needFunctions } from "./_arguments.ts";
import { call2, call3, callCurried } from "./_curry.ts";
import type { AtOnce, Unary, Verdict } from "./types.ts";

function branch(caller: string, test: Fn, onTrue: Fn, onFalse: Fn, value: unknown): unknown {
  needFunction(caller, "the predicate", test);
  needFunction(caller, "each branch", onTrue);
  needFunction(caller, "each branch", onFalse);
  return isYes(caller, test(value)) ? onTrue(value) : onFalse(value);
}

const same: Fn = (value) => value;

/**
 * What a type predicate for `U` leaves of `T`. A plain lambda is tried against these signatures first
 * and keeps the argument type that it gets there, so this must not be `never` when nothing narrows.
 *
 * @internal
 */
export type Rest<T, U> = [T] extends [U] ? T : Exclude<T, U>;

/**
 * `IfElse` once it has its predicate and first branch.
 *
 * @internal
 */
export type Else<T, A> = {
  <B>(onFalse: Unary<T, B>): Unary<T, A | B>;
  <B>(onFalse: Unary<T, B>, value: T): A | B;
};

function ifElse(test: Fn, onTrue: Fn, onFalse: Fn, value: unknown): unknown {
  return branch("IfElse", test, onTrue, onFalse, value);
}

/**
 * `onTrue(value)` if the predicate passes, and else `onFalse(value)`.
 *
 * ```ts
 * import { IfElse, num } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * const sail = IfElse(num.Gt(25), () => "reefed", () => "full");
 * assertEquals([30, 12].map(sail), ["reefed", "full"]);
 * ```
 */
export function IfElse<T, Yes = unknown>(test: Unary<T, Verdict<Yes>>): {
  <A>(onTrue: Unary<T, A>): Else<T, A>;
  <A, B>(onTrue: Unary<T, A>, onFalse: Unary<T, B>): Unary<T, A | B>;
  <A, B>(onTrue: Unary<T, A>, onFalse: Unary<T, B>, value: T): A | B;
};
export function IfElse<T, A, Yes = unknown>(
  test: Unary<T, Verdict<Yes>>,
  onTrue: Unary<T, A>,
): Else<T, A>;
export function IfElse<T, U extends T, A, B>(
  test: (value: T) => value is U,
  onTrue: Unary<U, A>,
  onFalse: Unary<Rest<T, U>, B>,
): Unary<T, A | B>;
export function IfElse<T, A, B, Yes = unknown>(
  test: Unary<T, Verdict<Yes>>,
  onTrue: Unary<T, A>,
  onFalse: Unary<T, B>,
): Unary<T, A | B>;
export function IfElse<T, U extends T, A, B>(
  test: (value: T) => value is U,
  onTrue: Unary<U, A>,
  onFalse: Unary<Rest<T, U>, B>,
  value: T,
): A | B;
export function IfElse<T, A, B, Yes = unknown>(
  test: Unary<T, Verdict<Yes>>,
  onTrue: Unary<T, A>,
  onFalse: Unary<T, B>,
  value: T,
): A | B;
export function IfElse(...args: unknown[]): unknown {
  return callCurried(IfElse, ifElse, args);
}

/**
 * A function that changes a value, or leaves it, by a predicate that does not narrow.
 *
 * @internal
 */
export type Guarded = {
  <T, Yes = unknown>(test: Unary<T, Verdict<Yes>>): {
    <R>(fn: Unary<T, R>): Unary<T, T | R>;
    <R>(fn: Unary<T, R>, value: T): T | R;
  };
  <T, R, Yes = unknown>(test: Unary<T, Verdict<Yes>>, fn: Unary<T, R>): Unary<T, T | R>;
  <T, R, Yes = unknown>(test: Unary<T, Verdict<Yes>>, fn: Unary<T, R>, value: T): T | R;
};

const when = (test: Fn, fn: Fn, value: unknown): unknown => branch("When", test, fn, same, value);

/**
 * `fn(value)` if the predicate passes, and else the value.
 *
 * ```ts
 * import { num, When } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([-2, 5].map(When(num.IsNeg, () => 0)), [0, 5]);
 * ```
 */
export function When<T, U extends T, R>(
  test: (value: T) => value is U,
  fn: Unary<U, R>,
): Unary<T, Exclude<T, U> | R>;
export function When<T, U extends T, R>(
  test: (value: T) => value is U,
  fn: Unary<U, R>,
  value: T,
): Exclude<T, U> | R;
export function When<T, Yes = unknown>(test: Unary<T, Verdict<Yes>>): {
  <R>(fn: Unary<T, R>): Unary<T, T | R>;
  <R>(fn: Unary<T, R>, value: T): T | R;
};
export function When<T, R, Yes = unknown>(
  test: Unary<T, Verdict<Yes>>,
  fn: Unary<T, R>,
): Unary<T, T | R>;
export function When<T, R, Yes = unknown>(
  test: Unary<T, Verdict<Yes>>,
  fn: Unary<T, R>,
  value: T,
): T | R;
export function When(test?: unknown, fn?: unknown, value?: unknown): unknown {
  return call3(When, when, arguments.length, test, fn, value);
}

const unless = (test: Fn, fn: Fn, value: unknown): unknown =>
  branch("Unless", test, same, fn, value);

/**
 * The value if the predicate passes, and else `fn(value)`.
 *
 * ```ts
 * import { str, Unless } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * const withSlash = Unless(str.EndsWith("/"), str.ConcatWith("/"));
 * assertEquals(["docs", "logs/"].map(withSlash), ["docs/", "logs/"]);
 * ```
 */
export function Unless<T, U extends T, R>(
  test: (value: T) => value is U,
  fn: Unary<Rest<T, U>, R>,
): Unary<T, U | R>;
export function Unless<T, U extends T, R>(
  test: (value: T) => value is U,
  fn: Unary<Rest<T, U>, R>,
  value: T,
): U | R;
export function Unless<T, Yes = unknown>(test: Unary<T, Verdict<Yes>>): {
  <R>(fn: Unary<T, R>): Unary<T, T | R>;
  <R>(fn: Unary<T, R>, value: T): T | R;
};
export function Unless<T, R, Yes = unknown>(
  test: Unary<T, Verdict<Yes>>,
  fn: Unary<T, R>,
): Unary<T, T | R>;
export function Unless<T, R, Yes = unknown>(
  test: Unary<T, Verdict<Yes>>,
  fn: Unary<T, R>,
  value: T,
): T | R;
export function Unless(test?: unknown, fn?: unknown, value?: unknown): unknown {
  return call3(Unless, unless, arguments.length, test, fn, value);
}

/**
 * Pairs of a predicate and what to do when it passes.
 *
 * @internal
 */
export type Cases<T> = readonly (readonly [test: Unary<T, unknown>, fn: Unary<T, unknown>])[];

function needCases(caller: string, cases: [Fn, Fn][]): void {
  needArray(caller, "cases", cases);
  for (let i = 0; i < cases.length; i++) {
    const pair = cases[i]!;
    needArray(caller, `cases[${i}]`, pair);
    needFunctions(caller, `cases[${i}]`, [pair[0], pair[1]]);
  }
}

const inCase = (cases: [Fn, Fn][], value: unknown): unknown => {
  needCases("InCase", cases);
  const [, fn = same] = cases.find(([test]) => isYes("InCase", test(value))) ?? [];
  return fn(value);
};

/**
 * The result of the first case whose predicate passes, or the value if none does. A case is a pair
 * of a predicate and a function.
 *
 * ```ts
 * import { Const, InCase, num, TRUE } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * const wind = InCase([[num.Lt(1), Const("calm")], [TRUE, (knots: number) => `${knots} kn`]]);
 * assertEquals([0, 14].map(wind), ["calm", "14 kn"]);
 * ```
 */
export function InCase<T, C extends Cases<T>>(
  cases: C & Cases<T> & AtOnce<C[number][0]>,
): Unary<T, T | ReturnType<C[number][1]>>;
export function InCase<T, C extends Cases<T>>(
  cases: C & Cases<T> & AtOnce<C[number][0]>,
  value: T,
): T | ReturnType<C[number][1]>;
export function InCase(cases?: unknown, value?: unknown): unknown {
  return call2(InCase, inCase, arguments.length, cases, value);
}

const independentInCase = (cases: [Fn, Fn][], value: unknown): unknown[] => {
  needCases("IndependentInCase", cases);
  return cases.flatMap(([test, fn]) => isYes("IndependentInCase", test(value)) ? [fn(value)] : []);
};

/**
 * The results of all the cases whose predicates pass. A case is a pair of a predicate and a
 * function.
 *
 * ```ts
 * import { IndependentInCase, num } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * const duties = IndependentInCase([[num.Gt(20), () => "reef"], [num.Gt(35), () => "clip on"]]);
 * assertEquals([10, 40].map(duties), [[], ["reef", "clip on"]]);
 * ```
 */
export function IndependentInCase<T, C extends Cases<T>>(
  cases: C & Cases<T> & AtOnce<C[number][0]>,
): Unary<T, ReturnType<C[number][1]>[]>;
export function IndependentInCase<T, C extends Cases<T>>(
  cases: C & Cases<T> & AtOnce<C[number][0]>,
  value: T,
): ReturnType<C[number][1]>[];
export function IndependentInCase(cases?: unknown, value?: unknown): unknown {
  return call2(IndependentInCase, independentInCase, arguments.length, cases, value);
}
