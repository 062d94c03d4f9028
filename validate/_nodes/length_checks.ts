// The nodes of the checks of a length.
import type { NodeOf } from "../_engine/node.ts";
import type { Message, Sized } from "../types.ts";

/**
 * The length of a value as far as comparing it with `limit` needs. A string counts code points, of
 * which it has between half its UTF-16 length and all of it, so they seldom need counting.
 */
function lengthNear(value: Sized, limit: number): number {
  const length = (value as string).length ?? (value as Set<unknown>).size;
  const isNear = typeof value === "string" && length >= limit && length <= limit * 2;
  return isNear && /[^\0-\uffff]/u.test(value) ? [...value].length : length;
}

/** An array has its length whatever is wrong with its items. */
const evenWithBadItems = (typed: boolean, value: unknown): boolean => typed || Array.isArray(value);

// Most of the time of making a schema is the collector's, so checks share what they can.
const aShorter = (kind: string) => `a shorter ${kind}`;
const aLonger = (kind: string) => `a longer ${kind}`;

export function minLengthNode(min: number, message?: Message): NodeOf<"check"> {
  return {
    kind: "check",
    keepsValue: true,
    code: "min_length",
    expected: `a length of at least ${min}`,
    came: aShorter,
    argument: min,
    attach: (issue) => issue.min = min,
    message,
    when: evenWithBadItems,
    accepts: (value: Sized) => lengthNear(value, min) >= min,
  };
}

export function maxLengthNode(max: number, message?: Message): NodeOf<"check"> {
  return {
    kind: "check",
    keepsValue: true,
    code: "max_length",
    expected: `a length of at most ${max}`,
    came: aLonger,
    argument: max,
    attach: (issue) => issue.max = max,
    message,
    when: evenWithBadItems,
    accepts: (value: Sized) => lengthNear(value, max) <= max,
  };
}

export function lengthNode(length: number, message?: Message): NodeOf<"check"> {
  return {
    kind: "check",
    keepsValue: true,
    code: "length",
    expected: `a length of ${length}`,
    came: (kind) => `a shorter or longer ${kind}`,
    argument: length,
    attach: (issue) => issue.length = length,
    message,
    when: evenWithBadItems,
    accepts: (value: Sized) => lengthNear(value, length) === length,
  };
}

export function nonEmptyNode(message?: Message): NodeOf<"check"> {
  return {
    kind: "check",
    keepsValue: true,
    code: "non_empty",
    argument: undefined,
    expected: "a non-empty value",
    came: (kind) => `an empty ${kind}`,
    message,
    when: evenWithBadItems,
    accepts: (value: Sized) => lengthNear(value, 0) > 0,
  };
}
