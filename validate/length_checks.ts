import { needCount } from "../containers/_misuse.ts";
import { toStep } from "./_engine/boundary.ts";
import type { Check, Message } from "./types.ts";

/**
 * A value that has a length or a size.
 *
 * @internal
 */
export type Sized =
  | string
  | readonly unknown[]
  | ReadonlySet<unknown>
  | ReadonlyMap<unknown, unknown>;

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
const evenWithBadItems = (typed: boolean, value: unknown) => typed || Array.isArray(value);

/** At least `min` characters (code points) or items. */
export function minLength(min: number, message?: Message): Check<Sized> {
  needCount("minLength", "min", min);
  return toStep({
    kind: "check",
    keeps: true,
    code: "min_length",
    expected: `a length of at least ${min}`,
    came: (kind) => `a shorter ${kind}`,
    argument: min,
    attach: (issue) => issue.min = min,
    message,
    when: evenWithBadItems,
    accepts: (value: Sized) => lengthNear(value, min) >= min,
  });
}

/** At most `max` characters (code points) or items. */
export function maxLength(max: number, message?: Message): Check<Sized> {
  needCount("maxLength", "max", max);
  return toStep({
    kind: "check",
    keeps: true,
    code: "max_length",
    expected: `a length of at most ${max}`,
    came: (kind) => `a longer ${kind}`,
    argument: max,
    attach: (issue) => issue.max = max,
    message,
    when: evenWithBadItems,
    accepts: (value: Sized) => lengthNear(value, max) <= max,
  });
}

/** Exactly `length` characters (code points) or items. */
export function length(length: number, message?: Message): Check<Sized> {
  needCount("length", "length", length);
  return toStep({
    kind: "check",
    keeps: true,
    code: "length",
    expected: `a length of ${length}`,
    came: (kind) => `a shorter or longer ${kind}`,
    argument: length,
    attach: (issue) => issue.length = length,
    message,
    when: evenWithBadItems,
    accepts: (value: Sized) => lengthNear(value, length) === length,
  });
}

/** At least one character or item. */
export function nonEmpty(message?: Message): Check<Sized> {
  return toStep({
    kind: "check",
    keeps: true,
    code: "non_empty",
    argument: undefined,
    expected: "a non-empty value",
    came: (kind) => `an empty ${kind}`,
    message,
    when: evenWithBadItems,
    accepts: (value: Sized) => lengthNear(value, 0) > 0,
  });
}
