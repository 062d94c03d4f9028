// The nodes of the checks of numbers, bigints and dates.
import type { NodeOf } from "../_engine/node.ts";
import { toParam } from "../_engine/words.ts";
import type { Issue, Message } from "../types.ts";
import { toDecimal } from "./decimals.ts";

type BoundCode = "min" | "max" | "gt" | "lt";

/** The words before a limit, and those for a value on its wrong side. */
type Words = Record<
  BoundCode,
  [before: string, came: (kind: string) => string]
>;

const NUMBER_WORDS: Words = {
  min: ["at least ", (kind) => `a smaller ${kind}`],
  max: ["at most ", (kind) => `a larger ${kind}`],
  gt: ["more than ", (kind) => `an equal or smaller ${kind}`],
  lt: ["less than ", (kind) => `an equal or larger ${kind}`],
};

const DATE_WORDS: Words = {
  min: ["a date from ", () => "an earlier date"],
  max: ["a date up to ", () => "a later date"],
  gt: ["a date after ", () => "that or an earlier date"],
  lt: ["a date before ", () => "that or a later date"],
};

/** The test of a value against a limit, and what adds the limit to an issue. */
type Comparison = [
  accepts: (value: number) => boolean,
  attach: (issue: Issue) => void,
];

/** A named store is quicker than `issue[code]`. */
const COMPARISONS: Record<
  BoundCode,
  (limit: number | bigint, shown: unknown) => Comparison
> = {
  min: (limit, shown) => [(value) => value >= limit, (issue) => issue.min = shown],
  max: (limit, shown) => [(value) => value <= limit, (issue) => issue.max = shown],
  gt: (limit, shown) => [(value) => value > limit, (issue) => issue.gt = shown],
  lt: (limit, shown) => [(value) => value < limit, (issue) => issue.lt = shown],
};

/** The node of a limit. A Date must be one that nobody can change. */
export function boundNode(
  code: BoundCode,
  argument: number | bigint | Date,
  message?: Message,
): NodeOf<"check"> {
  const shown = toParam(argument);
  const [before, came] = (typeof argument === "object" ? DATE_WORDS : NUMBER_WORDS)[code];
  const [accepts, attach] = COMPARISONS[code](argument.valueOf(), shown);
  const expected = before + shown;
  return {
    kind: "check",
    keepsValue: true,
    code,
    argument,
    expected,
    came,
    attach,
    message,
    accepts,
  };
}

const withFraction = () => "a number with a fraction";

export function integerNode(message?: Message): NodeOf<"check"> {
  return {
    kind: "check",
    keepsValue: true,
    code: "integer",
    argument: undefined,
    expected: "an integer",
    came: withFraction,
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
