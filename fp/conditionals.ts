import { needArray, needFunction } from "../containers/_misuse.ts";
import { type Fn, isYes, needFunctions } from "./_arguments.ts";
import { collect, curry2, curry3 } from "./_curry.ts";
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

/** `onTrue(value)` if the predicate passes, and else `onFalse(value)`. */
export const IfElse: {
  <T, Yes = unknown>(test: Unary<T, Verdict<Yes>>): {
    <A>(onTrue: Unary<T, A>): Else<T, A>;
    <A, B>(onTrue: Unary<T, A>, onFalse: Unary<T, B>): Unary<T, A | B>;
    <A, B>(onTrue: Unary<T, A>, onFalse: Unary<T, B>, value: T): A | B;
  };
  <T, A, Yes = unknown>(test: Unary<T, Verdict<Yes>>, onTrue: Unary<T, A>): Else<T, A>;
  <T, U extends T, A, B>(
    test: (value: T) => value is U,
    onTrue: Unary<U, A>,
    onFalse: Unary<Rest<T, U>, B>,
  ): Unary<T, A | B>;
  <T, A, B, Yes = unknown>(
    test: Unary<T, Verdict<Yes>>,
    onTrue: Unary<T, A>,
    onFalse: Unary<T, B>,
  ): Unary<T, A | B>;
  <T, U extends T, A, B>(
    test: (value: T) => value is U,
    onTrue: Unary<U, A>,
    onFalse: Unary<Rest<T, U>, B>,
    value: T,
  ): A | B;
  <T, A, B, Yes = unknown>(
    test: Unary<T, Verdict<Yes>>,
    onTrue: Unary<T, A>,
    onFalse: Unary<T, B>,
    value: T,
  ): A | B;
} = /* @__PURE__ */ collect(
  4,
  (test, onTrue, onFalse, value) => branch("IfElse", test, onTrue, onFalse, value),
  [],
);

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

/** `fn(value)` if the predicate passes, and else the value. */
export const When: {
  <T, U extends T, R>(test: (value: T) => value is U, fn: Unary<U, R>): Unary<T, Exclude<T, U> | R>;
  <T, U extends T, R>(test: (value: T) => value is U, fn: Unary<U, R>, value: T): Exclude<T, U> | R;
} & Guarded = /* @__PURE__ */ curry3((test, fn, value) => branch("When", test, fn, same, value));

/** The value if the predicate passes, and else `fn(value)`. */
export const Unless: {
  <T, U extends T, R>(test: (value: T) => value is U, fn: Unary<Rest<T, U>, R>): Unary<T, U | R>;
  <T, U extends T, R>(test: (value: T) => value is U, fn: Unary<Rest<T, U>, R>, value: T): U | R;
} & Guarded = /* @__PURE__ */ curry3((test, fn, value) => branch("Unless", test, same, fn, value));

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

/**
 * The result of the first case whose predicate passes, or the value if none does.
 *
 * ```ts
 * import { InCase, num, Return, TRUE } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * const wind = InCase([[num.Lt(1), Return("calm")], [TRUE, (knots: number) => `${knots} kn`]]);
 * assertEquals([0, 14].map(wind), ["calm", "14 kn"]);
 * ```
 */
export const InCase: {
  <T, C extends Cases<T>>(
    cases: C & Cases<T> & AtOnce<C[number][0]>,
  ): Unary<T, T | ReturnType<C[number][1]>>;
  <T, C extends Cases<T>>(
    cases: C & Cases<T> & AtOnce<C[number][0]>,
    value: T,
  ): T | ReturnType<C[number][1]>;
} = /* @__PURE__ */ curry2((cases: [Fn, Fn][], value: unknown) => {
  needCases("InCase", cases);
  const [, fn = same] = cases.find(([test]) => isYes("InCase", test(value))) ?? [];
  return fn(value);
});

/** The results of all the cases whose predicates pass. */
export const IndependentInCase: {
  <T, C extends Cases<T>>(
    cases: C & Cases<T> & AtOnce<C[number][0]>,
  ): Unary<T, ReturnType<C[number][1]>[]>;
  <T, C extends Cases<T>>(
    cases: C & Cases<T> & AtOnce<C[number][0]>,
    value: T,
  ): ReturnType<C[number][1]>[];
} = /* @__PURE__ */ curry2((cases: [Fn, Fn][], value: unknown) => {
  needCases("IndependentInCase", cases);
  return cases.flatMap(([test, fn]) => isYes("IndependentInCase", test(value)) ? [fn(value)] : []);
});
