import { needCount } from "../containers/_misuse.ts";
import { toStep } from "./_engine/boundary.ts";
import { needMessage } from "./_engine/messages.ts";
import { lengthNode, maxLengthNode, minLengthNode, nonEmptyNode } from "./_nodes/length_checks.ts";
import type { Message, SizeCheck } from "./types.ts";

/**
 * At least `min` characters (code points) or items.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const isName = v.guard(v.pipe(v.string(), v.minLength(3)));
 * assertEquals(["Ada", "Al"].map(isName), [true, false]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function minLength(min: number, message?: Message): SizeCheck {
  needMessage("minLength", message);
  needCount("minLength", "min", min);
  return toStep(minLengthNode(min, message));
}

/**
 * At most `max` characters (code points) or items.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const isCrew = v.guard(v.pipe(v.array(v.string()), v.maxLength(2)));
 * assertEquals([["Ada", "Bo"], ["Ada", "Bo", "Ines"]].map(isCrew), [true, false]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function maxLength(max: number, message?: Message): SizeCheck {
  needMessage("maxLength", message);
  needCount("maxLength", "max", max);
  return toStep(maxLengthNode(max, message));
}

/**
 * Exactly `length` characters (code points) or items.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const isCountry = v.guard(v.pipe(v.string(), v.length(2)));
 * assertEquals(["NO", "NOR"].map(isCountry), [true, false]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function length(length: number, message?: Message): SizeCheck {
  needMessage("length", message);
  needCount("length", "length", length);
  return toStep(lengthNode(length, message));
}

/**
 * At least one character or item.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const isFilledIn = v.guard(v.pipe(v.string(), v.trim(), v.nonEmpty()));
 * assertEquals(["Tern", "  "].map(isFilledIn), [true, false]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function nonEmpty(message?: Message): SizeCheck {
  needMessage("nonEmpty", message);
  return toStep(nonEmptyNode(message));
}
