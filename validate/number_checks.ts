import { misuse } from "../containers/_misuse.ts";
import { checkStep, toParam } from "./_engine/leaves.ts";
import type { Check, Message } from "./types.ts";

/**
 * What a limit is, and can be set for.
 *
 * @internal
 */
export type Ordered = number | bigint | Date;

/**
 * The values that compare with a limit of type `Limit`.
 *
 * @internal
 */
export type ComparedWith<Limit> = Limit extends Date ? Date : number | bigint;

/** The words for a limit and for a value on its wrong side: for numbers, then for dates. */
type Wording = [bound: string, wrong: string, dateBound: string, dateWrong: string];

function bound<T>(
  code: string,
  limit: Ordered,
  [words, wrong, dateWords, dateWrong]: Wording,
  message: Message | undefined,
  compare: (limit: number | bigint) => (value: Ordered) => boolean,
): Check<T> {
  const isDate = limit instanceof Date;
  const argument = isDate ? limit.getTime() : limit;
  if (typeof argument !== "bigint" && (typeof argument !== "number" || Number.isNaN(argument))) {
    misuse(code, "the limit", "a number, a bigint or a valid date", limit);
  }
  const param = toParam(limit);
  return checkStep({
    code,
    expected: `${isDate ? dateWords : words} ${param}`,
    came: (kind) => isDate ? `${dateWrong} date` : `${wrong} ${kind}`,
    params: { [code]: param },
    argument,
    message,
  }, compare(argument)) as Check<T>;
}

/** A number, bigint or date of at least `limit`. */
export function min<Limit extends Ordered>(
  limit: Limit,
  message?: Message,
): Check<ComparedWith<Limit>> {
  return bound(
    "min",
    limit,
    ["at least", "a smaller", "a date from", "an earlier"],
    message,
    (limit) => (value) => value as number >= limit,
  );
}

/** A number, bigint or date of at most `limit`. */
export function max<Limit extends Ordered>(
  limit: Limit,
  message?: Message,
): Check<ComparedWith<Limit>> {
  return bound(
    "max",
    limit,
    ["at most", "a larger", "a date up to", "a later"],
    message,
    (limit) => (value) => value as number <= limit,
  );
}

/** A number, bigint or date above `limit`. */
export function gt<Limit extends Ordered>(
  limit: Limit,
  message?: Message,
): Check<ComparedWith<Limit>> {
  return bound(
    "gt",
    limit,
    ["more than", "an equal or smaller", "a date after", "that or an earlier"],
    message,
    (limit) => (value) => value as number > limit,
  );
}

/** A number, bigint or date below `limit`. */
export function lt<Limit extends Ordered>(
  limit: Limit,
  message?: Message,
): Check<ComparedWith<Limit>> {
  return bound(
    "lt",
    limit,
    ["less than", "an equal or larger", "a date before", "that or a later"],
    message,
    (limit) => (value) => value as number < limit,
  );
}

/** A number without a fraction. */
export function integer(message?: Message): Check<number> {
  return checkStep({
    code: "integer",
    expected: "an integer",
    came: () => "a number with a fraction",
    message,
  }, Number.isInteger);
}

/** A number as the decimal that it prints as: `digits` times ten to the `exponent`. */
function toDecimal(value: number | bigint): [digits: bigint, exponent: number] {
  const [mantissa, exponent = 0] = String(value).split("e");
  const [whole, fraction = ""] = mantissa.split(".");
  return [BigInt(whole + fraction), Number(exponent) - fraction.length];
}

/**
 * A whole multiple of `step`, in exact decimal arithmetic: 0.3 is a multiple of 0.1.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const isPrice = v.guard(v.pipe(v.number(), v.multipleOf(0.01)));
 * assertEquals([19.99, 19.999].map(isPrice), [true, false]);
 * ```
 */
export function multipleOf(step: number | bigint, message?: Message): Check<number | bigint> {
  if (!((typeof step === "bigint" || Number.isFinite(step)) && step > 0)) {
    misuse("multipleOf", "step", "a positive number", step, RangeError);
  }
  const [stepDigits, stepExponent] = toDecimal(step);
  return checkStep({
    code: "multiple_of",
    expected: `a multiple of ${step}`,
    came: (kind) => `another ${kind}`,
    params: { step: toParam(step) },
    argument: step,
    message,
  }, (value: number | bigint) => {
    if (Number.isInteger(value) && Number.isInteger(step) && Math.abs(value as number) < 2 ** 53) {
      return (value as number) % (step as number) === 0;
    }
    const [digits, exponent] = toDecimal(value);
    const scale = 10n ** BigInt(Math.abs(exponent - stepExponent));
    return (exponent > stepExponent
      ? digits * scale % stepDigits
      : digits % (stepDigits * scale)) === 0n;
  });
}
