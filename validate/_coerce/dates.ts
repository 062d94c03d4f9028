// Reads a date as people and programs write it. Unless a zone is given, none means UTC, so the answer is
// the same on every machine. A date in which day and month could change places needs a locale.
import type { TextStyle } from "../_engine/node.ts";
import { Unreadable } from "../_source/unreadable.ts";
import { DIRECTION_MARKS, toAscii } from "./scalars.ts";

const MONTHS =
  "january february march april may june july august september october november december";
const WEEKDAYS = "sunday monday tuesday wednesday thursday friday saturday";

/** No date is longer, and so the patterns see only short text. */
const LONGEST = 100;

/** The ways to write a day. Each ends where a time may follow. */
const DAYS = [
  /^(?<year>\d{4})(?<mark>[-/.] ?| )(?<month>\d\d?)\k<mark>(?<day>\d\d?)(?![\d:])\.?/,
  /^(?<year>\d{4}) ?[年년] ?(?<month>\d\d?) ?[月월] ?(?<day>\d\d?) ?[日일]/,
  /^(?<year>(?:19|20)\d\d)(?<month>\d\d)(?<day>\d\d)(?!\d)/,
  /^(?<year>\d{4})[-/ ](?<month>[a-z]{3,})\.?[-/ ](?<day>\d\d?)(?![\d:])/,
  /^(?<day>\d\d?)(?:st|nd|rd|th|\.)?(?: of |[-/ ]?)(?<month>[a-z]{3,})\.?,?[-/ ]?(?<year>\d{4})(?!\d)/,
  /^(?<month>[a-z]{3,})\.?[-/ ]?(?<day>\d\d?)(?:st|nd|rd|th)?(?:, ?|[-/ ])(?<year>\d{4})(?!\d)/,
];

/** A day and a month in either order, and then the year. */
export const DAY_AND_MONTH = /^(\d\d?)([-/]|\. ?)(\d\d?)\2(\d{4})(?!\d)/;

const TIMES = [
  /^(?:t|,? at |,? |)(?<hour>\d\d?)(?::(?<minute>\d\d)(?::(?<second>\d\d)(?:[.,](?<fraction>\d+))?)?|(?= ?[ap]\.?m))(?: ?(?<half>[ap])\.?m\.?)?/,
  /^t(?<hour>\d\d)(?<minute>\d\d)(?:(?<second>\d\d)(?:[.,](?<fraction>\d+))?)?/,
];

/** A name in brackets, as JavaScript prints one, only repeats the offset before it. */
const ZONE =
  /^ ?(?:z|ut|utc|gmt|(?:(?:utc|gmt) ?)?(?<sign>[+-])(?<hours>\d\d?)(?::?(?<minutes>[0-5]\d))?(?: \([^)]*\))?)?$/;

/** The index of the name that starts with `start`, or -1. */
const indexIn = (names: string, start: string) =>
  names.split(" ").findIndex((name) => name.startsWith(start));

function firstMatch(
  patterns: RegExp[],
  text: string,
): [parts: Record<string, string | undefined>, rest: string] {
  const match = patterns.map((pattern) => pattern.exec(text)).find(Boolean);
  return match ? [match.groups!, text.slice(match[0].length)] : [{}, text];
}

/** The text of a date in the one form that patterns see. */
export function foldDate(text: string): string {
  return toAscii(text).replace(DIRECTION_MARKS, "").toLowerCase().replace(/ +/g, " ");
}

/** A day, or a day and a time. With `isDay`, a time is refused. */
export function readDate(given: string, style: TextStyle = {}, isDay = false): Date | Unreadable {
  const otherForm = (cause = "text in another form") =>
    new Unreadable(cause, " as YYYY-MM-DD or YYYY-MM-DD hh:mm");
  if (given.length > LONGEST) return otherForm();
  let text = foldDate(given);
  text = style.locale?.plainDate(text) ?? text;
  const [start, name] = /^([a-z]{3,})\.?,? /.exec(text) ?? [];
  const weekday = name ? indexIn(WEEKDAYS, name) : -1;
  if (weekday >= 0) text = text.slice(start!.length);
  // C's `ctime` and the `date` command put the year last.
  text = text.replace(/^([a-z]+ \d\d?) (\d\d:.*) (\d{4})$/, "$1 $3 $2");

  const [numeric, one, , other, lastYear] = DAY_AND_MONTH.exec(text) ?? [];
  if (numeric) {
    const low = Math.min(Number(one), Number(other));
    const high = Math.max(Number(one), Number(other));
    if (low && high <= 12 && low !== high) {
      return otherForm("a date whose day and month could change places");
    }
    text = `${lastYear}-${low}-${high}${text.slice(numeric.length)}`;
  }

  const [{ year, month = "", day }, afterDay] = firstMatch(DAYS, text);
  const monthIndex = /\d/.test(month) ? Number(month) - 1 : indexIn(MONTHS, month);
  if (!year || (monthIndex < 0 && !/\d/.test(month))) {
    return otherForm(
      /^\d\d?[-/.]\d\d?[-/.]\d/.test(text)
        ? "a date whose day, month and year could change places"
        : undefined,
    );
  }
  const [{ hour, minute = 0, second = 0, fraction = "", half }, afterTime] = firstMatch(
    TIMES,
    afterDay,
  );
  if (hour && isDay) return otherForm();
  const zone = hour || !afterTime ? ZONE.exec(afterTime)?.groups : undefined;
  if (!zone) {
    const isNamed = hour && /^ [a-z]{2,5}$/.test(afterTime);
    return isNamed
      ? new Unreadable(
        "the name of a time zone, which may mean several",
        " with an offset such as +01:00",
      )
      : otherForm();
  }

  const date = new Date(0);
  date.setUTCFullYear(Number(year), monthIndex, Number(day));
  const { sign = "+", hours = 0, minutes = 0 } = zone;
  const givenHour = Number(hour ?? 0);
  const isHour = half ? givenHour >= 1 && givenHour <= 12 : givenHour < 24;
  const isTime = isHour && Number(minute) < 60 && Number(second) < 60 && Number(hours) < 24;
  if (date.getUTCMonth() !== monthIndex || !isTime) {
    return new Unreadable("a day or time that does not exist");
  }
  if (weekday >= 0 && weekday !== date.getUTCDay()) {
    return new Unreadable("a weekday that does not fit its date");
  }
  const offset = Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes));
  const fullHour = half ? givenHour % 12 + (half === "p" ? 12 : 0) : givenHour;
  date.setUTCHours(
    fullHour,
    Number(minute) - offset,
    Number(second),
    Number(fraction.padEnd(3, "0").slice(0, 3)),
  );
  if (!style.zone || !hour || afterTime) return date;
  const instant = style.zone.instantOf(date.getTime());
  return instant === undefined ? new Unreadable("a time that the clocks skip") : new Date(instant);
}
