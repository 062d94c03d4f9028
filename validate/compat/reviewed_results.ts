// Making and combining results.
import { needArray, needObject } from "../../containers/_misuse.ts";
import { serialize } from "../../testing/serialize.ts";

/** The result for a valid input. */
export type Valid<T> = { valid: true; input: unknown; parsed: T; error: null };
/** The result for an invalid input. */
export type Invalid<T> = { valid: false; input: unknown; parsed: null; error: ValidationErrors<T> };
/** What a validator gives. */
export type Validated<T> = Valid<T> | Invalid<T>;
/** A validator. Any function of this type can be nested in another. */
export type Validator<T> = (input: unknown) => Validated<T>;
/** A message, the errors of an array's bad items, or the errors of a record's bad fields. */
export type ValidationErrors<T = unknown> =
  | string
  | (T extends readonly (infer Item)[] ? ValidationErrors<Item>[]
    : T extends object ? { [K in keyof T]?: ValidationErrors<T[K]> }
    : unknown extends T ? object
    : never);
/** A type predicate. */
export type Guard<T> = (input: unknown) => input is T;
/** A validator for each field. */
export type ValidatorFields<T> = {
  [K in keyof T]-?: Validator<T[K] | (undefined extends T[K] ? undefined : never)>;
};
/** A result for each field. */
export type ValidatedFields<T> = { [K in keyof T]: Validated<T[K]> };
/** An array for each field. */
export type ArrayFields<T> = { [K in keyof T]: T[K][] };
/** An input with the output that it should give. */
export type Annotated<T> = { input: unknown; parsed: T };
/** An object with any keys. */
export type RecordLike = Record<string, unknown>;

/** A valid result. Its output is the input, unless `parsed` is given. */
export function validate<T>(input: unknown, parsed: unknown = input): Validated<T> {
  return { valid: true, input, parsed: parsed as T, error: null };
}

/** An invalid result. */
export function invalidate<T>(input: unknown, error: ValidationErrors<T> | string): Validated<T> {
  return { valid: false, input, parsed: null, error };
}

/** A validator that always fails, with the reason and the input. */
export function invalidateWith<T>(reason: string): Validator<T> {
  return (input) => invalidate(input, `${reason}: ${serialize(input)}`);
}

/** A valid result if the condition holds, and else one with the reason and the input. */
export function validateIf<T>(
  condition: boolean,
  input: unknown,
  parsed: unknown,
  reason: string,
): Validated<T> {
  return condition ? validate(input, parsed) : invalidateWith<T>(reason)(input);
}

function parts<T>(caller: string, results: readonly Validated<T>[]) {
  needArray(caller, "results", results);
  return {
    inputs: results.map((result) => result.input),
    outputs: results.flatMap((result) => result.valid ? [result.parsed] : []),
    errors: results.flatMap((result) => result.valid ? [] : [result.error]) as ValidationErrors<
      T[]
    >,
  };
}

/** One result, which is valid if all of these are. */
export function all<T>(results: readonly Validated<T>[]): Validated<T[]> {
  const { inputs, outputs, errors } = parts("all", results);
  return errors.length ? invalidate(inputs, errors) : validate(inputs, outputs);
}

/** One result of the valid ones among these, if there is any. */
export function any<T>(results: readonly Validated<T>[]): Validated<T[]> {
  const { inputs, outputs, errors } = parts("any", results);
  if (!results.length) return invalidateWith<T[]>("Not a non empty array")(inputs);
  return outputs.length ? validate(inputs, outputs) : invalidate(inputs, errors);
}

/** A record of one member of each result, or of each that is valid or is not. */
function column(caller: string, results: object, member: keyof Valid<unknown>, valid?: boolean) {
  needObject(caller, "results", results);
  const chosen = Object.entries(results).filter(([, result]) =>
    valid === undefined || result.valid === valid
  );
  return Object.fromEntries(chosen.map(([key, result]) => [key, result[member]]));
}

/** One result from a record of results. */
export function merge<T>(results: ValidatedFields<T>): Validated<T> {
  const [input, errors] = [
    column("merge", results, "input"),
    column("merge", results, "error", false),
  ];
  return Object.keys(errors).length
    ? invalidate(input, errors as ValidationErrors<T>)
    : validate(input, sieve(results));
}

/** The outputs of the valid ones in a record of results. */
export function sieve<T>(results: ValidatedFields<T>): Partial<T> {
  return column("sieve", results, "parsed", true) as Partial<T>;
}

/** An Error, to be thrown by the caller, whose message is the serialized errors. */
export function fail<T>(errors: ValidationErrors<T>): Error {
  return new Error(serialize(errors));
}
