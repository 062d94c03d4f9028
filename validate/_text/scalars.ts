// Reads one value from text as a person types it.
import { CLOCK, DATE, SECONDS } from "./calendar.ts";

/** Why something could not be read. `cause` words what came, and `hint` adds to what was wanted. */
export class Unreadable {
  constructor(readonly cause: string, readonly hint = "") {}
}

const INVISIBLE = /[\s\u200b-\u200f\u202a-\u202e\u2060]/;

/** Text without the spaces and invisible marks that typing and pasting leave at its ends. */
export function tidy(text: string): string {
  let [start, end] = [0, text.length];
  while (start < end && INVISIBLE.test(text[start])) start++;
  while (end > start && INVISIBLE.test(text[end - 1])) end--;
  return text.slice(start, end);
}

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;

/** Exponents beyond this would make a short text into a huge bigint. */
const LARGEST_EXPONENT = 1000;

const withPlainMinus = (text: string) => text.replace(/^\u2212/, "-");

function notDecimal(text: string): Unreadable {
  if (/\d,\d/.test(text)) {
    return new Unreadable("text with a comma", " with a point for decimals and no separators");
  }
  if (/^[+-]?0[xob]/i.test(text)) return new Unreadable("a number in another base", " in base 10");
  if (/\d[\s_']\d/.test(text)) return new Unreadable("grouped digits", " with no separators");
  return new Unreadable(/\d/.test(text) ? "digits with other characters" : "text with no digits");
}

/** A whole number, exactly. */
export function readBigInt(text: string): bigint | Unreadable {
  const match = DECIMAL.exec(withPlainMinus(text));
  if (!match) return notDecimal(text);
  const [, sign, whole, fraction = "", exponent = 0] = match;
  const shift = Number(exponent) - fraction.length;
  if (shift > LARGEST_EXPONENT) return new Unreadable("a number that is too large");
  const digits = whole + fraction + "0".repeat(Math.max(shift, 0));
  const point = Math.max(digits.length + Math.min(shift, 0), 0);
  if (/[1-9]/.test(digits.slice(point))) return new Unreadable("a number with a fraction");
  return BigInt(`${sign}0${digits.slice(0, point)}`);
}

/** A decimal number, unless reading it would lose its size or the digits of an integer. */
export function readNumber(text: string): number | Unreadable {
  if (!DECIMAL.test(withPlainMinus(text))) return notDecimal(text);
  const value = Number(withPlainMinus(text));
  if (!Number.isFinite(value)) return new Unreadable("a number that is too large");
  if (value === 0) {
    return /^[^e]*[1-9]/i.test(text) ? new Unreadable("a number that is too close to 0") : 0;
  }
  if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) return value;
  const exact = readBigInt(text);
  // `6.02e23` is a measure and prints as it was typed; a row of digits may be an id.
  const isKept = exact === BigInt(value) || (/e/i.test(text) && exact === readBigInt(`${value}`));
  return isKept ? value : new Unreadable("an integer too large for a number to hold exactly");
}

/** Yes or no, in the usual words. */
export function readBoolean(text: string): boolean | Unreadable {
  if (/^(?:true|yes|on|1)$/i.test(text)) return true;
  if (/^(?:false|no|off|0)$/i.test(text)) return false;
  return new Unreadable("other text", " (true/false, yes/no, on/off or 1/0)");
}

let dateTime: RegExp | undefined;

/** An ISO date, or date and time. No zone means UTC, so the answer is the same on every machine. */
export function readDate(text: string): Date | Unreadable {
  dateTime ??= new RegExp(
    `^(${DATE})(?:[T\\s](${CLOCK})(${SECONDS})?\\s?(?:Z|([+-](?:[01]\\d|2[0-3]))(?::?([0-5]\\d))?)?)?$`,
    "i",
  );
  const match = dateTime.exec(text);
  if (!match) {
    const isIso = /^\d{4}-\d\d-\d\d(?:$|[T\s]\d\d:\d\d(?::[\d.]+)?(?:Z|[+-][\d:]+)?$)/i.test(text);
    return isIso
      ? new Unreadable("a day or time that does not exist")
      : new Unreadable("text in another form", " as YYYY-MM-DD or YYYY-MM-DD hh:mm");
  }
  const [, day, clock = "00:00", seconds = "", hours = "+00", minutes = "00"] = match;
  return new Date(`${day}T${clock}${seconds.slice(0, 7)}${hours}:${minutes}`);
}

/** The constants that text stands for: the one it spells, or else all that it spells loosely. */
export function readConstants(text: string, constants: readonly unknown[]): unknown[] {
  const typed = tidy(text);
  const exact = [text, typed].find((one) => constants.includes(one));
  if (exact !== undefined) return [exact];
  const fold = (text: string) => text.normalize().toLowerCase();
  const [folded, values] = [fold(typed), [readNumber(typed), readBigInt(typed)] as unknown[]];
  const found = constants.filter((one) =>
    typeof one === "string" ? fold(one) === folded : values.includes(one)
  );
  return [...new Set(found.length ? found : constants.filter((one) => one === readBoolean(typed)))];
}
