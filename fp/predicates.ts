import { misuse, needFunction, typeOf } from "../containers/_misuse.ts";
import { ownKeys } from "../containers/_own.ts";
import { isPlainObject } from "../containers/is_plain_object.ts";
import { type Fn, isYes, needFunctions } from "./_arguments.ts";
import { call2 } from "./_curry.ts";
import type {
  AtOnce,
  Curried1,
  Curried2,
  JSTypesWithArrayAndNull,
  OfType,
  Verdict,
} from "./types.ts";

// Trying the first signature gives a lambda its argument types from where it is used.
/**
 * The opposite of a predicate. It hands on all its arguments, and is not curried. The opposite of a
 * type predicate narrows to what that one leaves.
 *
 * No call fits the first signature, which only guides inference.
 *
 * ```ts
 * import { IsEmpty, Not } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(["Tern", "", "Petrel"].filter(Not(IsEmpty)), ["Tern", "Petrel"]);
 * ```
 */
export function Not<Args extends unknown[]>(
  predicate: (...args: Args) => never,
): (...args: Args) => boolean;
export function Not<T, U extends T>(
  predicate: (value: T) => value is U,
): <V extends T>(value: V) => value is Exclude<V, U>;
export function Not<Args extends unknown[], Yes = unknown>(
  predicate: (...args: Args) => Verdict<Yes>,
): (...args: Args) => boolean;
export function Not(predicate: (...args: unknown[]) => unknown): (...args: unknown[]) => boolean {
  needFunction("Not", "predicate", predicate);
  return (...args) => !isYes("Not", predicate(...args));
}

const is = (a: unknown, b: unknown): boolean => a === b;

/**
 * `a === b`. To compare by structure, use `deepEqual` of `containers`.
 *
 * ```ts
 * import { Is } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([7, "7"].map(Is(7)), [true, false]);
 * ```
 */
export function Is(): Curried2<unknown, unknown, boolean>;
export function Is(a: unknown): Curried1<unknown, boolean>;
export function Is(a: unknown, b: unknown): boolean;
export function Is(a?: unknown, b?: unknown): unknown {
  return call2(Is, is, arguments.length, a, b);
}

const isNot = (a: unknown, b: unknown): boolean => a !== b;

/**
 * `a !== b`. To negate a predicate, use {@linkcode Not}.
 *
 * ```ts
 * import { IsNot } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(["fore", "aft"].filter(IsNot("aft")), ["fore"]);
 * ```
 */
export function IsNot(): Curried2<unknown, unknown, boolean>;
export function IsNot(a: unknown): Curried1<unknown, boolean>;
export function IsNot(a: unknown, b: unknown): boolean;
export function IsNot(a?: unknown, b?: unknown): unknown {
  return call2(IsNot, isNot, arguments.length, a, b);
}

/**
 * Whether a value is neither `null` nor `undefined`.
 *
 * ```ts
 * import { Exists } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([0, null, 4, undefined].filter(Exists), [0, 4]);
 * ```
 */
export function Exists<T>(value: T): value is NonNullable<T> {
  return value !== null && value !== undefined;
}

/**
 * Whether a value is `null` or `undefined`.
 *
 * ```ts
 * import { NotExists } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([0, null, undefined].map(NotExists), [false, true, true]);
 * ```
 */
export function NotExists<T>(value: T): value is T & (null | undefined) {
  return value === null || value === undefined;
}

/**
 * Whether a string, array, Map, Set, plain object or other collection holds nothing. So do `null` and
 * `undefined`. Any other value, such as a number or a Date, is refused.
 *
 * ```ts
 * import { IsEmpty } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * const answers = ["", [], new Set([0]), { id: 1 }].map(IsEmpty);
 * assertEquals(answers, [true, true, false, false]);
 * ```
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

/**
 * `typeof`, with names of their own for `null` and arrays.
 *
 * ```ts
 * import { TypeOf } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([null, [], {}, 3].map(TypeOf), ["null", "array", "object", "number"]);
 * ```
 */
export function TypeOf(value: unknown): JSTypesWithArrayAndNull {
  return typeOf(value) as JSTypesWithArrayAndNull;
}

const TYPE_NAME = /^(?:undefined|null|boolean|number|bigint|string|symbol|function|array|object)$/;

const isOfType = (name: string, value: unknown): boolean => {
  if (typeOf(value) === name) return true;
  if (typeof name === "string" && TYPE_NAME.test(name)) return false;
  misuse("IsOfType", "name", "a name that TypeOf gives", name);
};

/**
 * Whether {@linkcode TypeOf} gives this name. It narrows.
 *
 * ```ts
 * import { IsOfType } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * const names: string[] = ["Tern", 25, null].filter(IsOfType("string"));
 * assertEquals(names, ["Tern"]);
 * ```
 */
export function IsOfType<Name extends JSTypesWithArrayAndNull>(
  name: Name,
): <T>(value: T) => value is OfType<T, Name>;
export function IsOfType<Name extends JSTypesWithArrayAndNull, T>(
  name: Name,
  value: T,
): value is OfType<T, Name>;
export function IsOfType(name?: unknown, value?: unknown): unknown {
  return call2(IsOfType, isOfType, arguments.length, name, value);
}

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

const satisfies = (predicates: Fn[], value: unknown): boolean =>
  !anyAnswers("Satisfies", false, predicates, value);

/**
 * Whether every predicate passes. It stops at the first that does not.
 *
 * ```ts
 * import { num, Satisfies } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([4, -4, 0.5].filter(Satisfies([num.IsInt, num.IsPos])), [4]);
 * ```
 */
export function Satisfies<T, List extends Predicates<T> = Predicates<T>>(
  predicates: List & Predicates<T> & AtOnce<List[number]>,
): (value: T) => boolean;
export function Satisfies<T, List extends Predicates<T> = Predicates<T>>(
  predicates: List & Predicates<T> & AtOnce<List[number]>,
  value: T,
): boolean;
export function Satisfies(predicates?: unknown, value?: unknown): unknown {
  return call2(Satisfies, satisfies, arguments.length, predicates, value);
}

/** @deprecated Use {@linkcode Satisfies}, which is the same function. */
export const CanBeDescribedAs: typeof Satisfies = Satisfies;

const isEither = (predicates: Fn[], value: unknown): boolean =>
  anyAnswers("IsEither", true, predicates, value);

/**
 * Whether any predicate passes.
 *
 * ```ts
 * import { IsEither, num } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([-5, 20, 400].filter(IsEither([num.Lt(0), num.Gt(360)])), [-5, 400]);
 * ```
 */
export function IsEither<T, List extends Predicates<T> = Predicates<T>>(
  predicates: List & Predicates<T> & AtOnce<List[number]>,
): (value: T) => boolean;
export function IsEither<T, List extends Predicates<T> = Predicates<T>>(
  predicates: List & Predicates<T> & AtOnce<List[number]>,
  value: T,
): boolean;
export function IsEither(predicates?: unknown, value?: unknown): unknown {
  return call2(IsEither, isEither, arguments.length, predicates, value);
}

const isNeither = (predicates: Fn[], value: unknown): boolean =>
  !anyAnswers("IsNeither", true, predicates, value);

/**
 * Whether no predicate passes.
 *
 * ```ts
 * import { IsNeither, num } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([-5, 20, 400].filter(IsNeither([num.Lt(0), num.Gt(360)])), [20]);
 * ```
 */
export function IsNeither<T, List extends Predicates<T> = Predicates<T>>(
  predicates: List & Predicates<T> & AtOnce<List[number]>,
): (value: T) => boolean;
export function IsNeither<T, List extends Predicates<T> = Predicates<T>>(
  predicates: List & Predicates<T> & AtOnce<List[number]>,
  value: T,
): boolean;
export function IsNeither(predicates?: unknown, value?: unknown): unknown {
  return call2(IsNeither, isNeither, arguments.length, predicates, value);
}
