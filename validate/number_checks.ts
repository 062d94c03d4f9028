import { misuse } from "../containers/_misuse.ts";
import { toStep } from "./_engine/boundary.ts";
import { timeOf } from "./_engine/leaves.ts";
import { needMessage } from "./_engine/messages.ts";
import { boundNode, integerNode, multipleOfNode, safeIntegerNode } from "./_nodes/number_checks.ts";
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

/** A limit as a number or bigint, or as a Date of our own that nobody can change. */
function limitFor(caller: string, limit: Ordered): Ordered {
  if (typeof limit === "bigint" || (typeof limit === "number" && !Number.isNaN(limit))) {
    return limit;
  }
  const time = timeOf(limit);
  if (Number.isFinite(time)) return new Date(time!);
  misuse(caller, "the limit", "a number, a bigint or a valid date", limit);
}

/**
 * A number, bigint or date of at least `limit`.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const isAdult = v.guard(v.pipe(v.number(), v.min(18)));
 * assertEquals([18, 17].map(isAdult), [true, false]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function min<Limit extends Ordered>(
  limit: Limit,
  message?: Message,
): Check<ComparedWith<Limit>> {
  needMessage("min", message);
  return toStep(boundNode("min", limitFor("min", limit), message));
}

/**
 * A number, bigint or date of at most `limit`.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const isInTime = v.guard(v.pipe(v.date(), v.max(new Date("2024-12-31"))));
 * assertEquals([new Date("2024-12-31"), new Date("2025-01-01")].map(isInTime), [true, false]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function max<Limit extends Ordered>(
  limit: Limit,
  message?: Message,
): Check<ComparedWith<Limit>> {
  needMessage("max", message);
  return toStep(boundNode("max", limitFor("max", limit), message));
}

/**
 * A number, bigint or date above `limit`.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const isPositive = v.guard(v.pipe(v.number(), v.gt(0)));
 * assertEquals([0.1, 0].map(isPositive), [true, false]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function gt<Limit extends Ordered>(
  limit: Limit,
  message?: Message,
): Check<ComparedWith<Limit>> {
  needMessage("gt", message);
  return toStep(boundNode("gt", limitFor("gt", limit), message));
}

/**
 * A number, bigint or date below `limit`.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const isBearing = v.guard(v.pipe(v.number(), v.min(0), v.lt(360)));
 * assertEquals([359.9, 360].map(isBearing), [true, false]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function lt<Limit extends Ordered>(
  limit: Limit,
  message?: Message,
): Check<ComparedWith<Limit>> {
  needMessage("lt", message);
  return toStep(boundNode("lt", limitFor("lt", limit), message));
}

/**
 * A number without a fraction.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const isCount = v.guard(v.pipe(v.number(), v.integer()));
 * assertEquals([2, 2.5].map(isCount), [true, false]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function integer(message?: Message): Check<number> {
  needMessage("integer", message);
  return toStep(integerNode(message));
}

/**
 * An integer that a number holds exactly, and so none that parsing has rounded.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const isExact = v.guard(v.pipe(v.number(), v.safeInteger()));
 * assertEquals([2 ** 53 - 1, 2 ** 53].map(isExact), [true, false]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function safeInteger(message?: Message): Check<number> {
  needMessage("safeInteger", message);
  return toStep(safeIntegerNode(message));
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
// @__NO_SIDE_EFFECTS__
export function multipleOf(step: number | bigint, message?: Message): Check<number | bigint> {
  needMessage("multipleOf", message);
  if (!((typeof step === "bigint" || Number.isFinite(step)) && step > 0)) {
    misuse("multipleOf", "step", "a positive number", step, RangeError);
  }
  return toStep(multipleOfNode(step, message));
}
