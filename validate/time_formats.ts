// Dates, times and durations as text.
import { misuse } from "../containers/_misuse.ts";
import { toStep } from "./_engine/boundary.ts";
import { needMessage, withOptions } from "./_engine/messages.ts";
import { durationPattern } from "./_nodes/calendar.ts";
import { patternFormat } from "./_nodes/formats.ts";
import { isoDateNode, isoTimeNode } from "./_nodes/times.ts";
import type { Check, Message } from "./types.ts";

/**
 * A day that the calendar has, as `YYYY-MM-DD`.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const isDay = v.guard(v.pipe(v.string(), v.isoDate()));
 * assertEquals(["2024-02-29", "2023-02-29"].map(isDay), [true, false]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function isoDate(message?: Message): Check<string> {
  needMessage("isoDate", message);
  return toStep(isoDateNode(message));
}

/**
 * A time of RFC 3339, such as `09:30:00Z`. With `local`, also `09:30:00` and `09:30`.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assert } from "@std/assert";
 *
 * assert(!v.is(v.pipe(v.string(), v.isoTime()), "09:30"));
 * assert(v.is(v.pipe(v.string(), v.isoTime({ local: true })), "09:30"));
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function isoTime(options?: { local?: boolean } | Message, message?: Message): Check<string> {
  const [{ local }, words] = withOptions("isoTime", options, message);
  return toStep(isoTimeNode("time", { local }, words));
}

/**
 * A date and time of RFC 3339, such as `2024-02-29T09:30:00Z`. `local` is as for `isoTime`. With a
 * `precision` from 0 to 9, its seconds have exactly that many decimals.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const isStamp = v.guard(v.pipe(v.string(), v.isoDateTime({ precision: 3 })));
 * assertEquals(["2024-02-29T09:30:00.000Z", "2024-02-29T09:30:00Z"].map(isStamp), [true, false]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function isoDateTime(
  options?: { local?: boolean; precision?: number } | Message,
  message?: Message,
): Check<string> {
  const [settings, words] = withOptions("isoDateTime", options, message);
  const { precision = 0 } = settings;
  if (!Number.isInteger(precision) || precision < 0 || precision > 9) {
    misuse("isoDateTime", "precision", "an integer from 0 to 9", precision, RangeError);
  }
  return toStep(isoTimeNode("date-time", settings, words));
}

/**
 * A duration of ISO 8601, such as `P1DT2H30M`, `PT0.5S` or `P2W`.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const isDuration = v.guard(v.pipe(v.string(), v.isoDuration()));
 * assertEquals(["PT90M", "90 min"].map(isDuration), [true, false]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function isoDuration(message?: Message): Check<string> {
  needMessage("isoDuration", message);
  return toStep(
    patternFormat("iso_duration", "a duration such as P1DT2H30M", durationPattern(true), message),
  );
}
