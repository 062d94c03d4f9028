/**
 * Curried, data-last functions: the core ones, and a namespace for each kind of value.
 *
 * @module
 */
export * from "./compose.ts";
export { IfElse, InCase, IndependentInCase, Unless, When } from "./conditionals.ts";
export {
  ApplyOn,
  Call,
  Const,
  Curry,
  CurryN,
  DoNothing,
  FALSE,
  Identity,
  Once,
  Return,
  Swap,
  Tap,
  TapAsync,
  TRUE,
  Variable,
} from "./functions.ts";
export * from "./pipe.ts";
export {
  CanBeDescribedAs,
  Exists,
  Is,
  IsEither,
  IsEmpty,
  IsNeither,
  IsNot,
  IsOfType,
  Not,
  NotExists,
  Satisfies,
  TypeOf,
} from "./predicates.ts";
export type {
  Binary,
  BinaryPredicate,
  Curried,
  Curried1,
  Curried2,
  Curried3,
  Curried4,
  DataObject,
  DeepPartial,
  DeepRequired,
  JSTypesWithArrayAndNull,
  Predicate,
  Quaternary,
  QuaternaryPredicate,
  TCurry,
  Ternary,
  TernaryPredicate,
  Unary,
  UnaryPredicate,
} from "./types.ts";

// The types that signatures name, so that a consumer can emit declarations.
export type { Cases, Else, Guarded, Rest } from "./conditionals.ts";
export type { FirstArgs } from "./functions.ts";
export type { ByPredicates, Predicates } from "./predicates.ts";
export type { AtOnce, OfType, TypesByName, Verdict } from "./types.ts";

export * as arr from "./arr.ts";
export * as asyncIter from "./async_iter.ts";
export * as bool from "./bool.ts";
export * as iter from "./iter.ts";
export * as num from "./num.ts";
export * as obj from "./obj.ts";
export * as str from "./str.ts";
