import { misuse, needFunction, typeOf } from "../containers/_misuse.ts";
import { ownKeys } from "../containers/_own.ts";
import { isPlainObject } from "../containers/is_plain_object.ts";
import { type Fn, isYes, needFunctions } from "./_arguments.ts";
import { curry2 } from "./_curry.ts";
import type { AtOnce, Curried2, JSTypesWithArrayAndNull, OfType, Verdict } from "./types.ts";

/** No call fits this signature. Trying it gives a lambda its argument types from where it is used. */
export function Not<Args extends unknown[]>(
  predicate: (...args: Args) => never,
): (...args: Args) => boolean;
/** The opposite of a type predicate, which narrows to what that one leaves. */
export function Not<T, U extends T>(
  predicate: (value: T) => value is U,
): <V extends T>(value: V) => value is Exclude<V, U>;
/** The opposite of a predicate. It hands on all its arguments, and is not curried. */
export function Not<Args extends unknown[], Yes = unknown>(
  predicate: (...args: Args) => Verdict<Yes>,
): (...args: Args) => boolean;
export function Not(predicate: (...args: unknown[]) => unknown): (...args: unknown[]) => boolean {
  needFunction("Not", "predicate", predicate);
  return (...args) => !isYes("Not", predicate(...args));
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

/**
 * Whether a string, array, Map, Set, plain object or other collection holds nothing. So do `null` and
 * `undefined`. Any other value, such as a number or a Date, is refused.
 */
export function IsEmpty(value: string | object | null | undefined): boolean {
  if (value === null || value === undefined) return true;
  if (typeof value === "string" || Array.isArray(value)) return value.length === 0;
  if (isPlainObject(value)) return ownKeys(value).length === 0;
  const iterator = (value as Partial<Iterable<unknown>>)[Symbol.iterator]?.();
  // To look into an iterator itself would use up an item.
  if (!iterator || iterator === value) {
    misuse("IsEmpty", "value", "a string, a collection or a plain object", value);
  }
  const { done } = iterator.next();
  iterator.return?.();
  return !!done;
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
  <T, List extends Predicates<T> = Predicates<T>>(
    predicates: List & Predicates<T> & AtOnce<List[number]>,
  ): (value: T) => boolean;
  <T, List extends Predicates<T> = Predicates<T>>(
    predicates: List & Predicates<T> & AtOnce<List[number]>,
    value: T,
  ): boolean;
};

/**
 * Several predicates of one value.
 *
 * @internal
 */
export type Predicates<T> = readonly ((value: T) => unknown)[];

/** Whether any predicate answers `answer`. It stops at the first that does. */
function anyAnswers(caller: string, answer: boolean, predicates: Fn[], value: unknown): boolean {
  needFunctions(caller, "predicates", predicates);
  return predicates.some((predicate) => isYes(caller, predicate(value)) === answer);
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
