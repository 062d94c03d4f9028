// How a locale writes dates, learnt by having `Intl` write a year of them. What is left of such a text
// without its digits is its shape, which tells the order of its numbers and any month that it names.
import { DAY } from "../_engine/leaves.ts";
import { foldDate } from "./dates.ts";

interface Shape {
  /** The parts that its numbers are. */
  order: string[];
  month: number;
  /** These two are text for `readDate`, or empty. */
  weekday: string;
  half: string;
}

const DIGITS: Intl.DateTimeFormatOptions = { year: "numeric", month: "numeric", day: "numeric" };

/** From the commonest. Each is learnt only once a text has fitted none before it. */
const FORMATS: Intl.DateTimeFormatOptions[] = [
  DIGITS,
  { year: "numeric", month: "short", day: "numeric" },
  { dateStyle: "medium" },
  { dateStyle: "long" },
  { dateStyle: "full" },
];
const CLOCKS: Intl.DateTimeFormatOptions[] = [{ timeStyle: "short" }, { timeStyle: "medium" }];

/** Steps of two days and 13 hours meet each month with each weekday, and with each half of the day. */
const STEP = 61 * 3_600_000;

/** The days since 1970 in which a date of another calendar is looked for: about 1800 to 2200. */
const FIRST_DAY = -62_000;
const LAST_DAY = 84_000;

/** A year is told from other numbers by its four digits. Any one mark may part a date of digits. */
function shapeOf(text: string): string {
  return text.replace(/^(\d+)([-/.])(\d+)\2(?=\d)/, "$1 $3 ")
    .replace(/\d+/g, (digits) => digits.length < 3 ? "#" : `${digits.length}`)
    .replace(/[ ,.]/g, "");
}

/** The date as `readDate` takes it, or `undefined` if the text has none of the locale's shapes. */
type PlainDate = (text: string) => string | undefined;

function learn(tag: string, calendar: string): PlainDate {
  const digits = new Intl.DateTimeFormat("en-US", { ...DIGITS, calendar, timeZone: "UTC" });
  /** The day in the locale's calendar, as the number YYYYMMDD. */
  function numberAt(time: number): number {
    const [month, day, year] = digits.format(time).split("/").map((part) => parseInt(part));
    return (year! * 100 + month!) * 100 + day!;
  }

  const shapes = new Map<string, Shape>();
  function addShapes(options: Intl.DateTimeFormatOptions): void {
    const format = new Intl.DateTimeFormat(tag, { ...options, timeZone: "UTC" });
    for (let time = 0; time < 400 * DAY; time += STEP) {
      const parts = format.formatToParts(time);
      const text = foldDate(parts.map((part) => part.value).join(""));
      const has = (type: string) => parts.some((part) => part.type === type);
      const date = new Date(time);
      const shape = {
        order: parts.filter((part) => /\p{Nd}/u.test(part.value)).map((part) => part.type),
        month: Math.floor(numberAt(time) / 100) % 100,
        weekday: has("weekday") ? date.toUTCString().slice(0, 5).toLowerCase() : "",
        half: has("dayPeriod") ? date.getUTCHours() < 12 ? "am" : "pm" : "",
      };
      // People leave out the word for "year" that some languages end with.
      for (const key of [shapeOf(text), shapeOf(text).replace(/4[^#]+$/, "4")]) {
        if (!shapes.has(key)) shapes.set(key, shape);
      }
    }
  }

  /** `Intl` goes only one way, so a day of another calendar is found by halving. */
  function isoDay(year: number, month: number, day: number): string | undefined {
    if (calendar === "gregory") return `${String(year).padStart(4, "0")}-${month}-${day}`;
    const wanted = (year * 100 + month) * 100 + day;
    let low = FIRST_DAY;
    for (let high = LAST_DAY; low < high;) {
      const middle = Math.floor((low + high) / 2);
      if (numberAt(middle * DAY) < wanted) low = middle + 1;
      else high = middle;
    }
    return numberAt(low * DAY) === wanted
      ? new Date(low * DAY).toISOString().slice(0, 10)
      : undefined;
  }

  const unlearnt = [
    ...FORMATS,
    { ...DIGITS, hour: "numeric", minute: "numeric" } as const,
    { ...DIGITS, hour: "numeric", minute: "numeric", second: "numeric" } as const,
    ...CLOCKS.flatMap((clock) => FORMATS.slice(2, 4).map((day) => ({ ...day, ...clock }))),
  ];
  return (text) => {
    const key = shapeOf(text);
    while (!shapes.has(key) && unlearnt.length) addShapes(unlearnt.shift()!);
    const shape = shapes.get(key);
    if (!shape) return undefined;
    const numbers = text.match(/\d+/g)!;
    const { year, month = shape.month, day, hour, minute, second = "00" } = Object.fromEntries(
      shape.order.map((type, index) => [type, numbers[index]]),
    );
    const date = isoDay(Number(year), Number(month), Number(day));
    const time = hour ? ` ${hour}:${minute}:${second}${shape.half}` : "";
    return date ? shape.weekday + date + time : "";
  };
}

/** By the locale that a tag comes to, so that tags from requests cannot fill it. */
const learnt = /* @__PURE__ */ new Map<string, PlainDate>();

/**
 * Puts a locale's date into a spelling that `readDate` takes. Other text stays, unless its year
 * may be one of another calendar.
 */
export function plainDateFor(tag: string): (text: string) => string {
  const format = new Intl.DateTimeFormat(tag, { timeZone: "UTC" });
  const { locale, calendar } = format.resolvedOptions();
  // Such a locale may still have its own way with the time.
  const writesIso = format.format(DAY) === "1970-01-02";
  if (!learnt.has(locale)) learnt.set(locale, learn(locale, calendar));
  const plainDate = learnt.get(locale)!;
  return (text) => {
    const iso = /^\d{4}-\d\d?-\d\d?( ?)/.exec(text);
    if (iso && !(writesIso && iso[1])) return text;
    // A time that is not in the locale's words, such as one with an offset, is left to `readDate`.
    const [, day = text, time = ""] =
      /^(.+?)((?:t|,? at |,? )\d\d?(?::\d\d| ?[ap]\.?m).*)$/.exec(text) ?? [];
    return plainDate(text) ?? plainDate(day)?.concat(time) ?? (calendar === "gregory" ? text : "");
  };
}
