// Stands in for @std/testing/types on machines that cannot reach JSR.

/** A type with its intersections and modifiers in one form, so that equal types are identical. */
type Plain<T> = 0 extends 1 & T ? "is any"
  : T extends (...args: infer A) => infer R ? { args: Plain<A>; returns: Plain<R> }
  : T extends Date | RegExp | Blob ? T
  : T extends object ? { [K in keyof T]: Plain<T[K]> }
  : T;

type Identical<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true
  : false;

export type IsExact<A, B> = Identical<A, B> extends true ? true : Identical<Plain<A>, Plain<B>>;

export function assertType<T extends boolean>(_expected: T): void {}
