import { call2 } from "./_curry.ts";
import {
  type Dialect,
  type SharedOptions,
  summarize,
  type ValidationOptionsSym,
  type ValidationSummary,
} from "./summary.ts";

/** The options of one specification. A nested one does not inherit them. */
export type ValidationOptions<T> = SharedOptions<T> & {
  /** Asked before each key; `true` leaves the rest unchecked. */
  stopWhen?: (summary: ValidationSummary<T>) => boolean;
};

/** {@linkcode ValidationOptions} with none left out. */
export type PopulatedValidationOptions<T> = Required<ValidationOptions<T>>;

/** A predicate of a value and its object, and the message for when it fails. */
export type ValidationPropertyRule<T, Value = T[keyof T]> = readonly [
  (value: NonNullable<Value>, object: T) => unknown,
  string | ((value: NonNullable<Value>, key: keyof T & string) => string),
];

/** A specification for any type. */
export type AnyValidationSpec = {
  readonly [key: string]:
    | readonly (readonly [(...args: never[]) => unknown, string | ((...args: never[]) => string)])[]
    | AnyValidationSpec;
};

/** For each key a list of rules or a nested specification, and any options. */
export type ValidationSpec<T> =
  & { [K in keyof T]-?: readonly ValidationPropertyRule<T, T[K]>[] | AnyValidationSpec }
  & { [ValidationOptionsSym]?: ValidationOptions<T> };

/** A {@linkcode ValidationSpec} that has all its options. */
export type ValidationSpecWithPopulatedOptions<T> = ValidationSpec<T> & {
  [ValidationOptionsSym]: PopulatedValidationOptions<T>;
};

const DIALECT: Dialect<ValidationOptions<Record<string, unknown>>> = {
  notAnObject: "Value should be an object",
  onThrow: ({ key }) => `Could not validate property: ${key}`,
  argumentsOf: (value, key, object) => [[value, object], [value, key]],
  shouldStop: (options, summary) => options.stopWhen?.(summary),
};

const validate = (spec: unknown, value: unknown): ValidationSummary<Record<string, unknown>> =>
  summarize(DIALECT, spec, value);

/**
 * Checks an object against lists of rules, and sums up what failed. For new code, `validate` does
 * more.
 *
 * A specification has, for each key, a nested specification or a list of `[predicate, message]`
 * rules. Options go under `obj.ValidationOptionsSym`: `optionalProps`, `redundantIsError`,
 * `isOptional`, `stopWhen` and `errorHandler`. A key that holds `null` or `undefined` is absent.
 *
 * ```ts
 * import { num, obj } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * const spec: obj.ValidationSpec<{ masts: number }> = { masts: [[num.Gt(0), "needs a mast"]] };
 * assertEquals(obj.Validate(spec, { masts: 0 }).errors.masts, ["needs a mast"]);
 * ```
 */
export function Validate<T>(spec: ValidationSpec<T>): (value: unknown) => ValidationSummary<T>;
export function Validate<T>(spec: ValidationSpec<T>, value: unknown): ValidationSummary<T>;
export function Validate(spec?: unknown, value?: unknown): unknown {
  return call2(Validate, validate, arguments.length, spec, value);
}
