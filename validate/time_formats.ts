// Dates, times and durations as text.
import type { FormatCode } from "./_engine/constraints.ts";
import { CLOCK, DATE, durationPattern, SECONDS } from "./_text/calendar.ts";
import { format, matcher, patternFormat, withOptions } from "./_text/format_step.ts";
import type { Check, Message } from "./types.ts";

/** A day that the calendar has, as `YYYY-MM-DD`. */
export function isoDate(message?: Message): Check<string> {
  const accepts = matcher(`^${DATE}$`);
  return format("iso_date", "a real date as YYYY-MM-DD", { format: "date" }, accepts, message);
}

/** Whether a time with 60 seconds is in the last minute of a UTC day, where leap seconds go. */
function isLeapSecond(text: string, fits: (text: string) => boolean): boolean {
  const usual = text.replace(/(\d\d:\d\d):60/, "$1:59");
  if (usual === text || !fits(usual)) return false;
  const time = usual.slice(usual.indexOf(":") - 2).replace(/\.\d+/, "").toUpperCase();
  return new Date(`2000-01-02T${time}`).toISOString().includes("T23:59:");
}

function time(
  code: FormatCode,
  name: "time" | "date-time",
  [{ local }, message]: [{ local?: boolean }, Message | undefined],
): Check<string> {
  const [day, words] = name === "time"
    ? ["", "a time as hh:mm"]
    : [`${DATE}[Tt]`, "a real date and time as YYYY-MM-DDThh:mm"];
  const zone = `(?:[Zz]|[+-]${CLOCK})`;
  const pattern = `^${day}${CLOCK}${local ? `(?:${SECONDS}${zone}?)?` : SECONDS + zone}$`;
  const fits = matcher(pattern);
  return local ? format(code, `${words} or with :ss`, { pattern }, fits, message) : format(
    code,
    `${words}:ss with Z or an offset`,
    { format: name },
    (text) => fits(text) || isLeapSecond(text, fits),
    message,
  );
}

/** A time of RFC 3339, such as `09:30:00Z`. With `local`, also `09:30:00` and `09:30`. */
export function isoTime(options?: { local?: boolean } | Message, message?: Message): Check<string> {
  return time("iso_time", "time", withOptions(options, message));
}

/** A date and time of RFC 3339, such as `2024-02-29T09:30:00Z`. `local` is as for `isoTime`. */
export function isoDateTime(
  options?: { local?: boolean } | Message,
  message?: Message,
): Check<string> {
  return time("iso_date_time", "date-time", withOptions(options, message));
}

/** A duration of ISO 8601, such as `P1DT2H30M`, `PT0.5S` or `P2W`. */
export function isoDuration(message?: Message): Check<string> {
  return patternFormat(
    "iso_duration",
    "a duration such as P1DT2H30M",
    durationPattern(true),
    message,
  );
}
