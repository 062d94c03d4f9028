// Functions about functions.
import { needCount, needFunction } from "../containers/_misuse.ts";
import { collect, curry2, curry3 } from "./_curry.ts";
import type { Curried, Curried2, TCurry } from "./types.ts";

/**
 * Lets a function take its arguments a few at a time. It runs once it has `fn.length` of them, and
 * gets any surplus too. A call with none gives the same function back.
 *
 * ```ts
 * import { Curry } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * const label = Curry((unit: string, amount: number) => `${amount} ${unit}`);
 * assertEquals([3, 12].map(label("kn")), ["3 kn", "12 kn"]);
 * ```
 */
export const Curry: TCurry = <F>(fn: (...args: never) => unknown, ...preset: unknown[]): F => {
  needFunction("Curry", "fn", fn);
  return collect(fn.length, fn as () => unknown, preset);
};

/**
 * The first `N` of some arguments, all required.
 *
 * @internal
 */
export type FirstArgs<Args extends unknown[], N extends number, Done extends unknown[] = []> =
  number extends N ? Args
    : Done["length"] extends N ? Done
    : FirstArgs<Args, N, [...Done, Required<Args>[Done["length"]]]>;

/** {@linkcode Curry} for a function whose `length` is no guide. It gets exactly `arity` arguments. */
export const CurryN: {
  <N extends number>(
    arity: N,
  ): <Args extends unknown[], R>(fn: (...args: Args) => R) => Curried<FirstArgs<Args, N>, R>;
  <N extends number, Args extends unknown[], R>(
    arity: N,
    fn: (...args: Args) => R,
  ): Curried<FirstArgs<Args, N>, R>;
} = /* @__PURE__ */ curry2((arity: number, fn: (...args: unknown[]) => unknown) => {
  needCount("CurryN", "arity", arity);
  needFunction("CurryN", "fn", fn);
  if (arity === 2) return curry2(fn);
  if (arity === 3) return curry3(fn);
  return collect(arity, (...args) => fn(...args.slice(0, arity)), []);
});

/** Its argument. */
export function Identity<T>(value: T): T {
  return value;
}

/** A function that always gives `value`. Given a second argument at once, `value` itself. */
export const Const: {
  <T>(value: T): (ignored?: unknown) => T;
  <T>(value: T, ignored: unknown): T;
} = function (value: unknown) {
  return arguments.length > 1 ? value : arguments.length ? () => value : Const;
} as typeof Const;

export { Const as Return };

/** The second of two arguments. */
export const Variable: {
  (ignored: unknown): <T>(value: T) => T;
  <T>(ignored: unknown, value: T): T;
} = /* @__PURE__ */ curry2((_: unknown, value: unknown) => value);

/** Always `true`: the last case of an `InCase`. */
export function TRUE(_ignored?: unknown): true {
  return true;
}

/** Always `false`. */
export function FALSE(_ignored?: unknown): false {
  return false;
}

/** Gives `undefined`. */
export function DoNothing(_ignored?: unknown): undefined {}

/** A curried function that takes the two arguments of `fn` the other way round. */
export function Swap<A, B, R>(fn: (a: A, b: B) => R): Curried2<B, A, R> {
  needFunction("Swap", "fn", fn);
  return curry2((b: B, a: A) => fn(a, b));
}

function call(caller: string, fn: (value: unknown) => unknown, value: unknown): unknown {
  needFunction(caller, "fn", fn);
  return fn(value);
}

/** `fn(value)`. */
export const Call: {
  <T, R>(fn: (value: T) => R): (value: T) => R;
  <T, R>(fn: (value: T) => R, value: T): R;
} = /* @__PURE__ */ curry2((fn, value) => call("Call", fn, value));

/** `fn(value)`, with the value first. */
export const ApplyOn: {
  <T>(value: T): <R>(fn: (value: T) => R) => R;
  <T, R>(value: T, fn: (value: T) => R): R;
} = /* @__PURE__ */ curry2((value, fn) => call("ApplyOn", fn, value));

/** Calls `fn` for its effect, and gives the value. */
export const Tap: {
  // A callback that takes anything, as `console.log` does, leaves the type to the step before it.
  <T, In = T>(
    fn: (value: T) => unknown,
  ): (value: unknown extends T ? In : T) => unknown extends T ? In : T;
  <T, U extends T = T>(fn: (value: T) => unknown, value: U): unknown extends T ? U : T;
} = /* @__PURE__ */ curry2((fn, value) => (call("Tap", fn, value), value));

/** Calls `fn` for its effect, waits for it, and gives the value. */
export const TapAsync: {
  <T, In = T>(
    fn: (value: T) => unknown,
  ): (value: unknown extends T ? In : T) => Promise<Awaited<unknown extends T ? In : T>>;
  <T, U extends T = T>(
    fn: (value: T) => unknown,
    value: U,
  ): Promise<Awaited<unknown extends T ? U : T>>;
} = /* @__PURE__ */ curry2((fn: (value: unknown) => unknown, value: unknown) => {
  needFunction("TapAsync", "fn", fn);
  return new Promise((resolve) => resolve(fn(value))).then(() => value);
});

/**
 * A function that calls `fn` the first time, and from then on gives that result. A call that throws
 * does not count.
 */
export function Once<This, Args extends unknown[], R>(
  fn: (this: This, ...args: Args) => R,
): (this: This, ...args: Args) => R {
  needFunction("Once", "fn", fn);
  let outcome: { result: R } | undefined;
  let isRunning = false;
  return function (...args) {
    if (outcome) return outcome.result;
    if (isRunning) throw new TypeError("Cannot call Once: fn calls itself before it has a result");
    isRunning = true;
    try {
      outcome = { result: fn.apply(this, args) };
    } finally {
      isRunning = false;
    }
    return outcome.result;
  };
}
