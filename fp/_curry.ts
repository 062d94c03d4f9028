// Currying by the number of arguments. These are the one boundary between the plain functions that
// do the work and the overloaded types that callers see: `F` is whatever the export declares.

/** Curries a function of two arguments, the commonest case, without building arrays. */
export function curry2<F>(fn: (a: never, b: never) => unknown): F {
  // Apart from `curried`, so that a full call has nothing to capture.
  const waitFor = (a: never) =>
    function partial(b: never): unknown {
      return arguments.length ? fn(a, b) : partial;
    };
  return function curried(a: never, b: never): unknown {
    return arguments.length > 1 ? fn(a, b) : arguments.length ? waitFor(a) : curried;
  } as F;
}

/** Curries a function of three arguments. */
export function curry3<F>(fn: (a: never, b: never, c: never) => unknown): F {
  return function curried(a: never, b: never, c: never): unknown {
    if (arguments.length > 2) return fn(a, b, c);
    if (arguments.length === 0) return curried;
    if (arguments.length === 1) return curry2((b, c) => fn(a, b, c));
    return function partial(c: never): unknown {
      return arguments.length ? fn(a, b, c) : partial;
    };
  } as F;
}

/** The body of a curried `function` declaration, `self`, whose work `fn` does. */
export function callCurried(
  self: unknown,
  fn: (...args: never[]) => unknown,
  args: unknown[],
): unknown {
  if (args.length >= fn.length) return fn(...args as never[]);
  return args.length ? collect(fn.length, fn, args) : self;
}

/** Collects arguments until there are `arity` of them, and hands over all that came. */
export function collect<F>(arity: number, fn: (...args: never[]) => unknown, given: unknown[]): F {
  return function partial(...more: unknown[]): unknown {
    const args = given.length ? [...given, ...more] : more;
    if (args.length >= arity) return fn(...args as never[]);
    return more.length ? collect(arity, fn, args) : partial;
  } as F;
}
