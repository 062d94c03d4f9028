// The ready-made validators.
import { needArray } from "../../containers/_misuse.ts";
import { isRecord as isNonArrayObject } from "../../containers/_own.ts";
import { serialize } from "../../testing/serialize.ts";
import { invalidateWith, type RecordLike, validate, type Validator } from "./reviewed_results.ts";

/** A reason, the test whose failure gives it, and how to convert the value before that test. */
type Stage = [reason: string, test: (value: never) => unknown, convert?: (value: never) => unknown];

/** A validator that fails for the first stage that does. Errors quote the input as it came. */
function staged<T>(name: string, ...stages: Stage[]): Validator<T> {
  const validator: Validator<T> = (input) => {
    let parsed = input;
    for (const [reason, test, convert] of stages) {
      if (convert) parsed = convert(parsed as never);
      if (!test(parsed as never)) return invalidateWith<T>(reason)(input);
    }
    return validate(input, parsed);
  };
  // `suite` names its tests after the validator.
  return Object.defineProperty(validator, "name", { value: name });
}

const isText = (value: unknown) => typeof value === "string";
const each = (test: (item: unknown) => boolean, items: unknown[]) =>
  items.findIndex((item) => !test(item)) < 0;

function toNumber(text: string): number {
  return /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(text.trim()) ? Number(text) : NaN;
}

function fromJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

const STRING: Stage = ["Not a string", isText];
const NUMBER: Stage = ["Not a number", (value) => Number.isFinite(value)];
const INTEGER: Stage = ["Not an integer", (value) => Number.isInteger(value)];
const NUMBER_STRING: Stage = ["Not a number string", (value) => Number.isFinite(value), toNumber];
const INTEGER_STRING: Stage = ["Not an integer string", (value) => Number.isInteger(value)];
const ARRAY: Stage = ["Not an array", (value) => Array.isArray(value)];
const RECORD: Stage = ["Not a record", isNonArrayObject];

/** `undefined`. */
export const isUndefined: Validator<undefined> = /* @__PURE__ */ staged("isUndefined", [
  "Not undefined",
  (value) => value === undefined,
]);
/** `null`. */
export const isNull: Validator<null> = /* @__PURE__ */ staged("isNull", [
  "Not null",
  (value) => value === null,
]);
/** `true` or `false`. */
export const isBoolean: Validator<boolean> = /* @__PURE__ */ staged("isBoolean", [
  "Not a boolean",
  (value) => typeof value === "boolean",
]);
/** A string. */
export const isString: Validator<string> = /* @__PURE__ */ staged("isString", STRING);
/** A finite number. */
export const isNumber: Validator<number> = /* @__PURE__ */ staged("isNumber", NUMBER);
/** A whole number. */
export const isInteger: Validator<number> = /* @__PURE__ */ staged("isInteger", NUMBER, INTEGER);
/** A whole number above 0. */
export const isNaturalNumber: Validator<number> = /* @__PURE__ */ staged(
  "isNaturalNumber",
  NUMBER,
  INTEGER,
  ["Not a natural number", (n) => n > 0],
);
/** An object or array. */
export const isObject: Validator<object> = /* @__PURE__ */ staged("isObject", [
  "Not an object",
  (value) => typeof value === "object" && value,
]);
/** An object other than an array. */
export const isRecord: Validator<RecordLike> = /* @__PURE__ */ staged("isRecord", RECORD);
/** A record with a key. */
export const isNonEmptyRecord: Validator<RecordLike> = /* @__PURE__ */ staged(
  "isNonEmptyRecord",
  RECORD,
  ["Not a non empty record", (record) => Object.keys(record).length],
);
/** An array. */
export const isArray: Validator<unknown[]> = /* @__PURE__ */ staged("isArray", ARRAY);
/** An array with an item. */
export const isNonEmptyArray: Validator<unknown[]> = /* @__PURE__ */ staged(
  "isNonEmptyArray",
  ARRAY,
  ["Not a non empty array", (items: unknown[]) => items.length],
);
/** An array of finite numbers. */
export const isNumberArray: Validator<number[]> = /* @__PURE__ */ staged("isNumberArray", ARRAY, [
  "Not an array of numbers",
  (items) => each(Number.isFinite, items),
]);
/** An array of strings. */
export const isStringArray: Validator<string[]> = /* @__PURE__ */ staged("isStringArray", ARRAY, [
  "Not an array of strings",
  (items) => each(isText, items),
]);
/** `"true"` or `"false"`, as a boolean. */
export const isBooleanString: Validator<boolean> = /* @__PURE__ */ staged(
  "isBooleanString",
  STRING,
  [
    "Not a boolean string",
    (value) => value !== undefined,
    (text) => text === "true" || (text === "false" ? false : undefined),
  ],
);
/** The text of a decimal number, as that number. */
export const isNumberString: Validator<number> = /* @__PURE__ */ staged(
  "isNumberString",
  STRING,
  NUMBER_STRING,
);
/** The text of a whole number, as that number. */
export const isIntegerString: Validator<number> = /* @__PURE__ */ staged(
  "isIntegerString",
  STRING,
  NUMBER_STRING,
  INTEGER_STRING,
);
/** The text of a whole number above 0, as that number. */
export const isNaturalNumberString: Validator<number> = /* @__PURE__ */ staged(
  "isNaturalNumberString",
  STRING,
  NUMBER_STRING,
  INTEGER_STRING,
  ["Not a natural number string", (n) => n > 0],
);
/** JSON text, as its value. */
export const isJSONString: Validator<unknown> = /* @__PURE__ */ staged("isJSONString", STRING, [
  "Not JSON",
  (value) => value !== undefined,
  fromJson,
]);

/** One of these values. */
export function isOneOf<const T>(options: readonly T[]): Validator<T> {
  needArray("isOneOf", "options", options);
  return staged("isOneOf", [
    `Not one of ${serialize(options)}`,
    (value) => options.includes(value),
  ]);
}

/** An array of these values. */
export function isManyOf<const T>(options: readonly T[]): Validator<T[]> {
  needArray("isManyOf", "options", options);
  const areOptions = (items: unknown[]) => each((item) => options.includes(item as T), items);
  return staged("isManyOf", ARRAY, [`Not an array of ${serialize(options)}`, areOptions]);
}

/** The first match of a regex, with its groups by position and by name. */
export type RegexResult<Names extends string> = {
  match: string;
  index: number;
  captured: string[];
  named: Record<Names, string>;
};

/** A validator whose output is the match of a regex. */
export type RegexValidator<Names extends string> = Validator<RegexResult<Names>>;

/** A string that a regex matches. The answer is the same every time, whatever its flags. */
export function validateRegex<Names extends string>(
  regex: RegExp,
  reason: string,
): RegexValidator<Names> {
  return staged("validateRegex", [reason, isText], [reason, Boolean, (text: string) => {
    const found = new RegExp(regex).exec(text);
    return found &&
      { match: found[0], index: found.index, captured: found.slice(1), named: { ...found.groups } };
  }]);
}

/** An email address. The output is the match, with its `user` and `domain`. */
export const isEmail: RegexValidator<"user" | "domain"> = /* @__PURE__ */ validateRegex(
  /^(?<user>[\w.+-]+)@(?<domain>[a-zA-Z\d-]+\.[a-zA-Z\d.-]+)$/,
  "Not an email",
);
