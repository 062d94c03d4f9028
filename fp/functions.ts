// Functions about functions.
import { needCount, needFunction } from "../containers/_misuse.ts";
import type { Fn } from "./_arguments.ts";
import { call2, collect, curry2, curry3 } from "./_curry.ts";
import type { Curried, Curried2 } from "./types.ts";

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
export function Curry<Preset extends unknown[], Rest extends unknown[], R>(
  fn: (...args: [...Preset, ...Rest]) => R,
  ...preset: Preset
): Curried<Rest, R> {
  needFunction("Curry", "fn", fn);
  return collect(fn.length, fn as () => unknown, preset);
}

/**
 * The first `N` of some arguments, all required.
 *
 * @internal
 */
export type FirstArgs<Args extends unknown[], N extends number, Done extends unknown[] = []> =
  number extends N ? Args
    : Done["length"] extends N ? Done
    : FirstArgs<Args, N, [...Done, Required<Args>[Done["length"]]]>;

const curryN = (arity: number, fn: (...args: unknown[]) => unknown): unknown => {
  needCount("CurryN", "arity", arity);
  needFunction("CurryN", "fn", fn);
  if (arity === 2) return curry2(fn);
  if (arity === 3) return curry3(fn);
  return collect(arity, (...args) => fn(...args.slice(0, arity)), []);
};

/**
 * {@linkcode Curry} for a function whose `length` is no guide. It gets exactly `arity` arguments.
 *
 * ```ts
 * import { CurryN } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * const larger = CurryN(2, Math.max);
 * assertEquals([3, 12].map(larger(10)), [10, 12]);
 * ```
 */
export function CurryN<N extends number>(
  arity: N,
): <Args extends unknown[], R>(fn: (...args: Args) => R) => Curried<FirstArgs<Args, N>, R>;
export function CurryN<N extends number, Args extends unknown[], R>(
  arity: N,
  fn: (...args: Args) => R,
): Curried<FirstArgs<Args, N>, R>;
export function CurryN(arity?: unknown, fn?: unknown): unknown {
  return call2(CurryN, curryN, arguments.length, arity, fn);
}

/**
 * Its argument: a callback for where the item itself is wanted.
 *
 * ```ts
 * import { arr, Identity } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(arr.SortBy(Identity, [12, 3, 7]), [3, 7, 12]);
 * ```
 */
export function Identity<T>(value: T): T {
  return value;
}

/**
 * A function that always gives `value`. Given a second argument at once, `value` itself.
 *
 * ```ts
 * import { Const } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(["jib", "main"].map(Const("furled")), ["furled", "furled"]);
 * ```
 */
export function Const<T>(value: T): (ignored?: unknown) => T;
export function Const<T>(value: T, ignored: unknown): T;
export function Const(value: unknown): unknown {
  if (arguments.length > 1) return value;
  return arguments.length ? () => value : Const;
}

/** @deprecated Use {@linkcode Const}, which is the same function. */
export const Return: typeof Const = Const;

const second = (_ignored: unknown, value: unknown): unknown => value;

/**
 * The second of two arguments.
 *
 * ```ts
 * import { Variable } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Variable("old", "new"), "new");
 * ```
 */
export function Variable(ignored: unknown): <T>(value: T) => T;
export function Variable<T>(ignored: unknown, value: T): T;
export function Variable(ignored?: unknown, value?: unknown): unknown {
  return call2(Variable, second, arguments.length, ignored, value);
}

/**
 * Always `true`: the last case of an `InCase`.
 *
 * ```ts
 * import { Const, InCase, num, TRUE } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * const sky = InCase([[num.Gt(6), Const("overcast")], [TRUE, Const("fair")]]);
 * assertEquals([8, 2].map(sky), ["overcast", "fair"]);
 * ```
 */
export function TRUE(_ignored?: unknown): true {
  return true;
}

/**
 * Always `false`.
 *
 * ```ts
 * import { FALSE } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([1, 2].filter(FALSE), []);
 * ```
 */
export function FALSE(_ignored?: unknown): false {
  return false;
}

/**
 * Gives `undefined`, whatever it gets.
 *
 * ```ts
 * import { DoNothing } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(await Promise.reject(new Error("aground")).catch(DoNothing), undefined);
 * ```
 */
export function DoNothing(_ignored?: unknown): undefined {}

/**
 * A curried function that takes the two arguments of `fn` the other way round.
 *
 * ```ts
 * import { num, Swap } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * const leftOfTen = Swap(num.Subtr)(10);
 * assertEquals(leftOfTen(3), 7);
 * ```
 */
export function Swap<A, B, R>(fn: (a: A, b: B) => R): Curried2<B, A, R> {
  needFunction("Swap", "fn", fn);
  return curry2((b: B, a: A) => fn(a, b));
}

function call(caller: string, fn: Fn, value: unknown): unknown {
  needFunction(caller, "fn", fn);
  return fn(value);
}

const callWith = (fn: Fn, value: unknown): unknown => call("Call", fn, value);

/**
 * `fn(value)`.
 *
 * ```ts
 * import { Call } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Call(Math.sqrt, 81), 9);
 * ```
 */
export function Call<T, R>(fn: (value: T) => R): (value: T) => R;
export function Call<T, R>(fn: (value: T) => R, value: T): R;
export function Call(fn?: unknown, value?: unknown): unknown {
  return call2(Call, callWith, arguments.length, fn, value);
}

const applyOn = (value: unknown, fn: Fn): unknown => call("ApplyOn", fn, value);

/**
 * `fn(value)`, with the value first.
 *
 * ```ts
 * import { ApplyOn } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([Math.floor, Math.ceil].map((round) => ApplyOn(2.5, round)), [2, 3]);
 * ```
 */
export function ApplyOn<T>(value: T): <R>(fn: (value: T) => R) => R;
export function ApplyOn<T, R>(value: T, fn: (value: T) => R): R;
export function ApplyOn(value?: unknown, fn?: unknown): unknown {
  return call2(ApplyOn, applyOn, arguments.length, value, fn);
}

const tap = (fn: Fn, value: unknown): unknown => {
  call("Tap", fn, value);
  return value;
};

// A callback that takes anything, as `console.log` does, leaves the type to the step before it.
/**
 * Calls `fn` for its effect, and gives the value.
 *
 * ```ts
 * import { num, Tap, Through } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * const log: number[] = [];
 * assertEquals(Through(4, Tap((depth) => log.push(depth)), num.Inc), 5);
 * assertEquals(log, [4]);
 * ```
 */
export function Tap<T, In = T>(
  fn: (value: T) => unknown,
): (value: unknown extends T ? In : T) => unknown extends T ? In : T;
export function Tap<T, U extends T = T>(
  fn: (value: T) => unknown,
  value: U,
): unknown extends T ? U : T;
export function Tap(fn?: unknown, value?: unknown): unknown {
  return call2(Tap, tap, arguments.length, fn, value);
}

const tapAsync = (fn: Fn, value: unknown): Promise<unknown> => {
  needFunction("TapAsync", "fn", fn);
  return new Promise((resolve) => resolve(fn(value))).then(() => value);
};

/**
 * Calls `fn` for its effect, waits for it, and gives the value.
 *
 * ```ts
 * import { TapAsync } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * const saved: string[] = [];
 * const save = async (name: string) => saved.push(await Promise.resolve(name));
 * assertEquals(await TapAsync(save, "Tern"), "Tern");
 * assertEquals(saved, ["Tern"]);
 * ```
 */
export function TapAsync<T, In = T>(
  fn: (value: T) => unknown,
): (value: unknown extends T ? In : T) => Promise<Awaited<unknown extends T ? In : T>>;
export function TapAsync<T, U extends T = T>(
  fn: (value: T) => unknown,
  value: U,
): Promise<Awaited<unknown extends T ? U : T>>;
export function TapAsync(fn?: unknown, value?: unknown): unknown {
  return call2(TapAsync, tapAsync, arguments.length, fn, value);
}

/**
 * A function that calls `fn` the first time, and from then on gives that result. A call that throws
 * does not count.
 *
 * ```ts
 * import { Once } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * let launches = 0;
 * const launch = Once(() => ++launches);
 * assertEquals([launch(), launch()], [1, 1]);
 * ```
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
