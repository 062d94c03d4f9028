import { misuse } from "../containers/_misuse.ts";
import { toStep } from "./_engine/boundary.ts";
import { toDecimal } from "./_engine/decimals.ts";
import { timeOf } from "./_engine/leaves.ts";
import { toParam } from "./_engine/words.ts";
import type { Check, Issue, Message } from "./types.ts";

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

/** A limit as a number or bigint, or as a Date of our own that nobody can change. */
function limitFor(caller: string, limit: Ordered): Ordered {
  if (typeof limit === "bigint" || (typeof limit === "number" && !Number.isNaN(limit))) {
    return limit;
  }
  const time = timeOf(limit);
  if (Number.isFinite(time)) return new Date(time!);
  misuse(caller, "the limit", "a number, a bigint or a valid date", limit);
}

/** The words for a limit and for a value on its wrong side: for numbers, then for dates. */
const WORDS = {
  min: ["at least", "a smaller", "a date from", "an earlier"],
  max: ["at most", "a larger", "a date up to", "a later"],
  gt: ["more than", "an equal or smaller", "a date after", "that or an earlier"],
  lt: ["less than", "an equal or larger", "a date before", "that or a later"],
};

/** Adds a limit to an issue. A named store is quicker than `issue[code]`. */
const ATTACH: Record<keyof typeof WORDS, (limit: unknown) => (issue: Issue) => void> = {
  min: (limit) => (issue) => issue.min = limit,
  max: (limit) => (issue) => issue.max = limit,
  gt: (limit) => (issue) => issue.gt = limit,
  lt: (limit) => (issue) => issue.lt = limit,
};

function bound<T>(
  code: keyof typeof WORDS,
  given: Ordered,
  message: Message | undefined,
  compare: (limit: number | bigint) => (value: number) => boolean,
): Check<T> {
  const argument = limitFor(code, given);
  const isDate = typeof argument === "object";
  const parameter = toParam(argument);
  return toStep({
    kind: "check",
    keeps: true,
    code,
    argument,
    expected: () => `${WORDS[code][isDate ? 2 : 0]} ${parameter}`,
    came: (kind) => isDate ? `${WORDS[code][3]} date` : `${WORDS[code][1]} ${kind}`,
    attach: ATTACH[code](parameter),
    message,
    accepts: compare(argument.valueOf()),
  });
}

/** A number, bigint or date of at least `limit`. */
export function min<Limit extends Ordered>(
  limit: Limit,
  message?: Message,
): Check<ComparedWith<Limit>> {
  return bound("min", limit, message, (limit) => (value) => value >= limit);
}

/** A number, bigint or date of at most `limit`. */
export function max<Limit extends Ordered>(
  limit: Limit,
  message?: Message,
): Check<ComparedWith<Limit>> {
  return bound("max", limit, message, (limit) => (value) => value <= limit);
}

/** A number, bigint or date above `limit`. */
export function gt<Limit extends Ordered>(
  limit: Limit,
  message?: Message,
): Check<ComparedWith<Limit>> {
  return bound("gt", limit, message, (limit) => (value) => value > limit);
}

/** A number, bigint or date below `limit`. */
export function lt<Limit extends Ordered>(
  limit: Limit,
  message?: Message,
): Check<ComparedWith<Limit>> {
  return bound("lt", limit, message, (limit) => (value) => value < limit);
}

/** A number without a fraction. */
export function integer(message?: Message): Check<number> {
  return toStep({
    kind: "check",
    keeps: true,
    code: "integer",
    argument: undefined,
    expected: "an integer",
    came: () => "a number with a fraction",
    message,
    accepts: Number.isInteger,
  });
}

/** An integer that a number holds exactly, and so none that parsing has rounded. */
export function safeInteger(message?: Message): Check<number> {
  return toStep({
    kind: "check",
    keeps: true,
    code: "safe_integer",
    argument: undefined,
    expected: "a safe integer",
    came: () => "a number with a fraction, or one too large to be exact",
    message,
    accepts: Number.isSafeInteger,
  });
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
  return toStep({
    kind: "check",
    keeps: true,
    code: "multiple_of",
    expected: `a multiple of ${step}`,
    came: (kind) => `another ${kind}`,
    attach: (issue) => issue.step = toParam(step),
    argument: step,
    message,
    accepts(value: number | bigint) {
      if (
        Number.isInteger(value) && Number.isInteger(step) && Math.abs(value as number) < 2 ** 53
      ) {
        return (value as number) % (step as number) === 0;
      }
      const [digits, exponent] = toDecimal(value);
      const scale = 10n ** BigInt(Math.abs(exponent - stepExponent));
      return (exponent > stepExponent
        ? digits * scale % stepDigits
        : digits % (stepDigits * scale)) === 0n;
    },
  });
}
