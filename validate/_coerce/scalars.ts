// Reads one value from text as a person types it.
import type { Locale } from "../_engine/node.ts";
import { Unreadable } from "../_source/unreadable.ts";

const INVISIBLE = /[\s\u200b-\u200f\u202a-\u202e\u2060\u061c]/;

/** Text without the spaces and invisible marks that typing and pasting leave at its ends. */
export function tidy(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && INVISIBLE.test(text[start]!)) start++;
  while (end > start && INVISIBLE.test(text[end - 1]!)) end--;
  return text.slice(start, end);
}

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;

/** Whether a text is a number as programs write one. */
export const isDecimal = (text: string): boolean => DECIMAL.test(text);

/** Exponents beyond this would make a short text into a huge bigint. */
const LARGEST_EXPONENT = 1000;

const isDigit = (code: number) => /\p{Nd}/u.test(String.fromCodePoint(code));

/** Minus, apostrophe, and the Arabic comma and signs for decimals and groups. */
const SIGNS: Record<string, string> = {
  "\u2212": "-",
  "\u2019": "'",
  "\u060c": ",",
  "\u066b": ".",
  "\u066c": "'",
};

/** What right-to-left text has around its signs and digits. */
export const DIRECTION_MARKS = /[\u200e\u200f\u061c]/g;

/** Text with the digits of any script, full-width signs and all kinds of space as ASCII has them. */
export function toAscii(text: string): string {
  return text.replace(/[^ -~]/gu, (char) => {
    const code = char.codePointAt(0)!;
    if (code > 0xff00 && code < 0xff5f) return String.fromCharCode(code - 0xfee0);
    if (/\s/.test(char)) return " ";
    if (!isDigit(code)) return SIGNS[char] ?? char;
    // Unicode keeps each script's ten digits in a row, from zero.
    let zero = code;
    while (isDigit(zero - 1)) zero--;
    return `${(code - zero) % 10}`;
  });
}

/** Digits in threes, or in twos before the last three as in India; and then any decimals. */
const GROUPED =
  /^([+-]?)([1-9]\d{0,2}([,. '_])\d{3}(?:\3\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3})(?:([.,])(\d+))?$/;

/** No number that a person groups is longer. */
const LONGEST_GROUPED = 500;

/** A number's text without its grouping, where that leaves no doubt. */
function ungrouped(given: string, locale: Locale | undefined): string {
  const text = toAscii(given);
  if (locale && text.length <= LONGEST_GROUPED) {
    return locale.plainNumber(text.replace(DIRECTION_MARKS, "")) ?? "";
  }
  const [, sign, whole, separator = ",", point, decimals] =
    text.length <= LONGEST_GROUPED && GROUPED.exec(text) || [];
  if (!whole || point === separator) return text;
  const groups = whole.split(separator);
  // A lone comma or point may well be the decimal sign.
  if (groups.length === 2 && !point && /[.,]/.test(separator)) return text;
  return sign + groups.join("") + (point ? `.${decimals}` : "");
}

export const HAS_COMMA = "text with a comma";

function notDecimal(given: string, locale: Locale | undefined): Unreadable {
  const text = toAscii(given);
  if (locale && /\d[,.]\d/.test(text)) {
    return new Unreadable("a number in another form", ` such as ${locale.example}`);
  }
  if (/\d,\d/.test(text)) {
    return new Unreadable(HAS_COMMA, " with a point for decimals and no separators");
  }
  if (/^[+-]?0[xob]/i.test(text)) return new Unreadable("a number in another base", " in base 10");
  if (/\d[\s_']\d/.test(text)) {
    return new Unreadable("unevenly grouped digits", " with no separators");
  }
  return new Unreadable(/\d/.test(text) ? "digits with other characters" : "text with no digits");
}

/** A whole number, exactly. */
export function readBigInt(given: string, locale?: Locale): bigint | Unreadable {
  const text = ungrouped(given, locale);
  const match = DECIMAL.exec(text);
  if (!match) return notDecimal(given, locale);
  const [, sign, whole, fraction = "", exponent = 0] = match;
  const shift = Number(exponent) - fraction.length;
  if (shift > LARGEST_EXPONENT) return new Unreadable("a number that is too large");
  const digits = whole + fraction + "0".repeat(Math.max(shift, 0));
  const point = Math.max(digits.length + Math.min(shift, 0), 0);
  if (/[1-9]/.test(digits.slice(point))) return new Unreadable("a number with a fraction");
  return BigInt(`${sign}0${digits.slice(0, point)}`);
}

/** A decimal number, unless reading it would lose its size or the digits of an integer. */
export function readNumber(given: string, locale?: Locale): number | Unreadable {
  const text = ungrouped(given, locale);
  if (!DECIMAL.test(text)) return notDecimal(given, locale);
  const value = Number(text);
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
export function readBoolean(given: string): boolean | Unreadable {
  const text = toAscii(given);
  if (/^(?:true|yes|on|1)$/i.test(text)) return true;
  if (/^(?:false|no|off|0)$/i.test(text)) return false;
  return new Unreadable("other text", " (true/false, yes/no, on/off or 1/0)");
}

/** The constants that text stands for: the one it spells, or else all that it spells loosely. */
export function readConstants(
  text: string,
  constants: readonly unknown[],
  locale?: Locale,
): unknown[] {
  const typed = tidy(text);
  const exact = [text, typed].find((one) => constants.includes(one));
  if (exact !== undefined) return [exact];
  const fold = (text: string) => text.normalize().toLowerCase();
  const folded = fold(typed);
  const values: unknown[] = [readNumber(typed, locale), readBigInt(typed, locale)];
  const found = constants.filter((one) =>
    typeof one === "string" ? fold(one) === folded : values.includes(one)
  );
  return [...new Set(found.length ? found : constants.filter((one) => one === readBoolean(typed)))];
}
