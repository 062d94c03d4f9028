// Validators made from other validators.
import { misuse, needFunction } from "../../containers/_misuse.ts";
import { type Dict, hasOwn, isRecord } from "../../containers/_own.ts";
import { serialize } from "../../testing/serialize.ts";
import type { Node } from "../_engine/node.ts";
import type { Fault } from "../_engine/state.ts";
import { arrayNode } from "../_nodes/array.ts";
import { laxObjectNode } from "../_nodes/object.ts";
import { keepUnknown } from "../_nodes/other_keys.ts";
import type { Schema } from "../mod.ts";
import {
  delegating,
  faceFields,
  type FaceRule,
  faultOf,
  faultsOf,
  folded,
  ifAbsent,
  nodeFinder,
  testNode,
  toUnfolded,
  validatorOf,
  worded,
  wordsOf,
} from "./_bridge.ts";
import {
  type Guard,
  invalidate,
  invalidateWith,
  validate,
  type Validated,
  validateIf,
  type ValidationErrors,
  type Validator,
  type ValidatorFields,
} from "./reviewed_results.ts";

const nodeFor = /* @__PURE__ */ nodeFinder("reviewed", (result: Validated<unknown>, input) => {
  if (typeof result?.valid !== "boolean") {
    misuse("a validator", "its result", "valid or invalid", result);
  }
  const { valid, parsed, error: detail } = result;
  return valid ? { value: parsed } : {
    faults: [
      faultOf(typeof detail === "string" ? detail : serialize(detail), input, [], { detail }),
    ],
  };
});

const errorOf = (fault: Fault) => (fault.rule as FaceRule).detail ?? wordsOf(fault);
const withInput = (reason: string) => (input: unknown) => `${reason}: ${serialize(input)}`;

/** The validator of a container, whose parts' errors `join` gathers into one. */
function container<T>(
  stages: Node[],
  join: (faults: Fault[]) => unknown,
  arrange?: (output: Dict, input: Dict) => unknown,
): Validator<T> {
  const node = folded(
    stages,
    (causes, input) =>
      causes[0]!.trail ? [faultOf("Invalid", input, [], { detail: join(causes), causes })] : causes,
    Infinity,
    arrange,
  );
  return validatorOf("reviewed", node, (value, faults, input) => {
    const fault = faults[0];
    return fault ? invalidate(input, errorOf(fault) as ValidationErrors) : validate(input, value);
  });
}

/** An array of valid items. Its error lists those of the bad items. */
export function validateAll<T>(validator: Validator<T>): Validator<T[]> {
  const node = arrayNode(nodeFor("validateAll", "validator", validator));
  return container([worded(withInput("Not an array"), node)], (faults) => faults.map(errorOf));
}

function record<T>(caller: string, validators: unknown, keepsExtras: boolean): Validator<T> {
  const fields = faceFields(caller, validators, (...args) => ifAbsent("skip", nodeFor(...args)));
  const known = new Set(fields.map(({ key }) => key));
  const object = laxObjectNode(fields, keepsExtras ? keepUnknown(fields) : undefined);
  const keys = delegating((input: Dict) => {
    // A field is optional if its validator accepts `undefined`.
    const absent = fields.filter(({ key, node }) =>
      !hasOwn(input, key) && faultsOf(node, undefined).length
    ).map(({ key }) => key);
    const extra = keepsExtras ? [] : Object.keys(input).filter((key) => !known.has(key));
    const problem = absent.length
      ? `Missing required fields: ${absent.join(", ")}`
      : extra.length && `Unexpected extra fields: ${extra.join(", ")}`;
    return problem ? { faults: [faultOf(problem, input)] } : { value: input };
  });
  return container(
    [testNode("object", withInput("Not a record"), isRecord), keys, object],
    (faults) => Object.fromEntries(faults.map((fault) => [fault.trail!.key, errorOf(fault)])),
    // The output has its keys in the order of the data, and no field that holds `undefined`.
    (output, input) => {
      const arranged = { ...input, ...output };
      for (const key of known) if (arranged[key] === undefined) delete arranged[key];
      return arranged;
    },
  );
}

/** A record with these fields and no others. Its error holds that of each bad field. */
export function validateWith<T>(validators: ValidatorFields<T>): Validator<T> {
  return record("validateWith", validators, false);
}

/** A record with these fields. Others are kept. */
export function validateWithAtLeast<T>(validators: ValidatorFields<T>): Validator<T> {
  return record("validateWithAtLeast", validators, true);
}

export {
  validateAll as isArrayOf,
  validateWith as isRecordOf,
  validateWithAtLeast as isRecordOfAtLeast,
};

/** The result for each item of an array. */
export function validateEach<T>(validator: Validator<T>): (input: unknown) => Validated<T>[] {
  needFunction("validateEach", "validator", validator);
  return (input) =>
    Array.isArray(input)
      ? Array.from(input, (item) => validator(item))
      : [invalidateWith<T>("Not an array")(input)];
}

/** The output for a valid input, and else `fallback`. */
export function validateOr<T>(validator: Validator<T>, fallback: T): (input: unknown) => T {
  needFunction("validateOr", "validator", validator);
  return (input) => {
    const { valid, parsed } = validator(input);
    return valid ? parsed : fallback;
  };
}

/** {@linkcode validateOr} for each item of an array. Anything else gives `[]`. */
export function validateEachOr<T>(validator: Validator<T>, fallback: T): (input: unknown) => T[] {
  const each = validateOr(validator, fallback);
  return (input) => Array.isArray(input) ? Array.from(input, each) : [];
}

/** The outputs of the valid items of an array. Anything else gives `[]`. */
export function filterValid<T>(validator: Validator<T>): (input: unknown) => T[] {
  const each = validateEach(validator);
  return (input) => each(input).flatMap((result) => result.valid ? [result.parsed] : []);
}

/** A validator as a type predicate. */
export function guard<T>(validator: Validator<T>): Guard<T> {
  needFunction("guard", "validator", validator);
  return (input): input is T => validator(input).valid;
}

/** A type predicate as a validator. */
export function fromGuard<T>(
  isValid: Guard<T> | ((input: unknown) => boolean),
  reason: string,
): Validator<T> {
  needFunction("fromGuard", "the guard", isValid);
  return (input) => validateIf(isValid(input), input, input, reason);
}

/** Whatever a validator rejects. */
export function not<T>(validator: Validator<T>, reason = "Not Invalid"): Validator<unknown> {
  needFunction("not", "validator", validator);
  return fromGuard((input) => !validator(input).valid, reason);
}

/** The first validator's result, unless the second is asked and disagrees. */
function pair<T>(
  caller: string,
  first: Validator<unknown>,
  second: Validator<unknown>,
  asksSecondIfValid: boolean,
): Validator<T> {
  needFunction(caller, "first", first);
  needFunction(caller, "second", second);
  return (input) => {
    const result = first(input);
    const other = result.valid === asksSecondIfValid ? second(input) : result;
    return (other.valid === result.valid ? result : other) as Validated<T>;
  };
}

/** What both validators accept, each given the raw input. The output is the first's. */
export function both<T, U>(first: Validator<T>, second: Validator<U>): Validator<T & U> {
  return pair("both", first, second, true);
}

/** What either validator accepts. The error is the first's. */
export function either<T, U>(first: Validator<T>, second: Validator<U>): Validator<T | U> {
  return pair("either", first, second, false);
}

/** Also `undefined`, and so an absent field. */
export function optional<T>(validator: Validator<T>): Validator<T | undefined> {
  needFunction("optional", "validator", validator);
  return (input) =>
    input === undefined ? validate(input) : validator(input) as Validated<T | undefined>;
}

/** A validator as a native schema, with an issue for each bad field and item. */
export function toSchema<T>(validator: Validator<T>): Schema<T, unknown> {
  return toUnfolded(nodeFor("toSchema", "validator", validator), "fill");
}
