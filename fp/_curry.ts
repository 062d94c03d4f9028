// Currying by the number of arguments. These are the one boundary between the plain functions that
// do the work and the overloads that callers see.
//
// A curried export is a `function` declaration, since an editor loses the docs of a `const`. It
// names its parameters, which gives it the `length` that `Curry` reads, and builds no array. The
// function that does its work is a `const`: on Node 20, a declared one slows a call by a third.

/** The plain function behind a curried one of two arguments. */
export type Work2 = (a: never, b: never) => unknown;
type Work3 = (a: never, b: never, c: never) => unknown;

// These two stand apart from `call2` and `call3`, so that a full call has nothing to capture.
function waitForSecond(fn: Work2, a: unknown): unknown {
  return function partial(b: never): unknown {
    return arguments.length ? fn(a as never, b) : partial;
  };
}

function waitForRest(fn: Work3, count: number, a: unknown, b: unknown): unknown {
  if (count === 1) return curry2((b, c) => fn(a as never, b, c));
  return function partial(c: never): unknown {
    return arguments.length ? fn(a as never, b as never, c) : partial;
  };
}

/** The body of `self`, a curried function of two arguments that got `count`. `fn` does its work. */
export function call2(self: unknown, fn: Work2, count: number, a: unknown, b: unknown): unknown {
  if (count > 1) return fn(a as never, b as never);
  return count ? waitForSecond(fn, a) : self;
}

/** {@linkcode call2} for three arguments. */
export function call3(
  self: unknown,
  fn: Work3,
  count: number,
  a: unknown,
  b: unknown,
  c: unknown,
): unknown {
  if (count > 2) return fn(a as never, b as never, c as never);
  return count ? waitForRest(fn, count, a, b) : self;
}

/** {@linkcode call2} for any number of arguments. */
export function callCurried(
  self: unknown,
  fn: (...args: never[]) => unknown,
  args: unknown[],
): unknown {
  if (args.length >= fn.length) return fn(...args as never[]);
  return args.length ? collect(fn.length, fn, args) : self;
}

/** Curries a function of two arguments. `F` is the type that callers see. */
export function curry2<F>(fn: Work2): F {
  return function curried(a: unknown, b: unknown): unknown {
    return call2(curried, fn, arguments.length, a, b);
  } as F;
}

/** Curries a function of three arguments. */
export function curry3<F>(fn: Work3): F {
  return function curried(a: unknown, b: unknown, c: unknown): unknown {
    return call3(curried, fn, arguments.length, a, b, c);
  } as F;
}

/** Collects arguments until there are `arity` of them, and hands over all that came. */
export function collect<F>(arity: number, fn: (...args: never[]) => unknown, given: unknown[]): F {
  return function partial(...more: unknown[]): unknown {
    const args = given.length ? [...given, ...more] : more;
    if (args.length >= arity) return fn(...args as never[]);
    return more.length ? collect(arity, fn, args) : partial;
  } as F;
}
