import { misuse, needFunction, typeOf } from "../containers/_misuse.ts";
import { type Fn, needFunctions } from "./_arguments.ts";
import { curry2 } from "./_curry.ts";
import type { Curried2, JSTypesWithArrayAndNull, OfType } from "./types.ts";

/** The opposite of a type predicate, which narrows to what that one leaves. */
export function Not<T, U extends T>(
  predicate: (value: T) => value is U,
): <V extends T>(value: V) => value is Exclude<V, U>;
/** The opposite of a predicate. It hands on all its arguments, and is not curried. */
export function Not<Args extends unknown[]>(
  predicate: (...args: Args) => unknown,
): (...args: Args) => boolean;
export function Not(predicate: (...args: unknown[]) => unknown): (...args: unknown[]) => boolean {
  needFunction("Not", "predicate", predicate);
  return (...args) => !predicate(...args);
}

/** Whether two values are strictly equal. */
export const Is: Curried2<unknown, unknown, boolean> = /* @__PURE__ */ curry2((a, b) => a === b);

/** Whether two values are not strictly equal. */
export const IsNot: Curried2<unknown, unknown, boolean> = /* @__PURE__ */ curry2((a, b) => a !== b);

/** Whether a value is neither `null` nor `undefined`. */
export function Exists<T>(value: T): value is NonNullable<T> {
  return value !== null && value !== undefined;
}

/** Whether a value is `null` or `undefined`. */
export function NotExists<T>(value: T): value is T & (null | undefined) {
  return value === null || value === undefined;
}

/** `typeof`, with names of their own for `null` and arrays. */
export function TypeOf(value: unknown): JSTypesWithArrayAndNull {
  return typeOf(value) as JSTypesWithArrayAndNull;
}

const TYPE_NAME = /^(?:undefined|null|boolean|number|bigint|string|symbol|function|array|object)$/;

/** Whether {@linkcode TypeOf} gives this name. It narrows. */
export const IsOfType: {
  <Name extends JSTypesWithArrayAndNull>(name: Name): <T>(value: T) => value is OfType<T, Name>;
  <Name extends JSTypesWithArrayAndNull, T>(name: Name, value: T): value is OfType<T, Name>;
} = /* @__PURE__ */ curry2((name: string, value: unknown) => {
  if (typeOf(value) === name) return true;
  if (typeof name === "string" && TYPE_NAME.test(name)) return false;
  misuse("IsOfType", "name", "a name that TypeOf gives", name);
});

/**
 * A test of one value by several predicates.
 *
 * @internal
 */
export type ByPredicates = {
  <T>(predicates: readonly ((value: T) => unknown)[]): (value: T) => boolean;
  <T>(predicates: readonly ((value: T) => unknown)[], value: T): boolean;
};

/** Whether any predicate answers `answer`. It stops at the first that does. */
function anyAnswers(caller: string, answer: boolean, predicates: Fn[], value: unknown): boolean {
  needFunctions(caller, "predicates", predicates);
  return predicates.some((predicate) => !!predicate(value) === answer);
}

/** Whether every predicate passes. It stops at the first that does not. */
export const Satisfies: ByPredicates = /* @__PURE__ */ curry2((predicates, value) =>
  !anyAnswers("Satisfies", false, predicates, value)
);

export { Satisfies as CanBeDescribedAs };

/** Whether any predicate passes. */
export const IsEither: ByPredicates = /* @__PURE__ */ curry2((predicates, value) =>
  anyAnswers("IsEither", true, predicates, value)
);

/** Whether no predicate passes. */
export const IsNeither: ByPredicates = /* @__PURE__ */ curry2((predicates, value) =>
  !anyAnswers("IsNeither", true, predicates, value)
);
