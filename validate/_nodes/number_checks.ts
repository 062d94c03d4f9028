// The nodes of the checks of numbers, bigints and dates.
import type { NodeOf } from "../_engine/node.ts";
import { toParam } from "../_engine/words.ts";
import type { Issue, Message } from "../types.ts";
import { toDecimal } from "./decimals.ts";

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

const COMPARE: Record<keyof typeof WORDS, (limit: number | bigint) => (value: number) => boolean> =
  {
    min: (limit) => (value) => value >= limit,
    max: (limit) => (value) => value <= limit,
    gt: (limit) => (value) => value > limit,
    lt: (limit) => (value) => value < limit,
  };

/** The node of a limit. A Date must be one that nobody can change. */
export function boundNode(
  code: keyof typeof WORDS,
  argument: number | bigint | Date,
  message?: Message,
): NodeOf<"check"> {
  const isDate = typeof argument === "object";
  const parameter = toParam(argument);
  return {
    kind: "check",
    keepsValue: true,
    code,
    argument,
    expected: () => `${WORDS[code][isDate ? 2 : 0]} ${parameter}`,
    came: (kind) => isDate ? `${WORDS[code][3]} date` : `${WORDS[code][1]} ${kind}`,
    attach: ATTACH[code](parameter),
    message,
    accepts: COMPARE[code](argument.valueOf()),
  };
}

export function integerNode(message?: Message): NodeOf<"check"> {
  return {
    kind: "check",
    keepsValue: true,
    code: "integer",
    argument: undefined,
    expected: "an integer",
    came: () => "a number with a fraction",
    message,
    accepts: Number.isInteger,
  };
}

export function safeIntegerNode(message?: Message): NodeOf<"check"> {
  return {
    kind: "check",
    keepsValue: true,
    code: "safe_integer",
    argument: undefined,
    expected: "a safe integer",
    came: () => "a number with a fraction, or one too large to be exact",
    message,
    accepts: Number.isSafeInteger,
  };
}

export function multipleOfNode(step: number | bigint, message?: Message): NodeOf<"check"> {
  const [stepDigits, stepExponent] = toDecimal(step);
  return {
    kind: "check",
    keepsValue: true,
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
      if (typeof value === "number" && !Number.isFinite(value)) return false;
      const [digits, exponent] = toDecimal(value);
      const scale = 10n ** BigInt(Math.abs(exponent - stepExponent));
      return (exponent > stepExponent
        ? digits * scale % stepDigits
        : digits % (stepDigits * scale)) === 0n;
    },
  };
}
