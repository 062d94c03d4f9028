// How a locale writes numbers, learnt from `Intl`. Its text is put into the plain spelling, which
// `scalars.ts` and `dates.ts` then read.
import { misuse } from "../../containers/_misuse.ts";
import type { Locale } from "../_engine/node.ts";
import { plainDateFor } from "./local_dates.ts";
import { toAscii } from "./scalars.ts";

function isKnown(tag: string): boolean {
  try {
    return typeof tag === "string" && Intl.NumberFormat.supportedLocalesOf(tag).length > 0;
  } catch {
    return false;
  }
}

/** Text that is 1.25 to some people, and 1250 to others. */
export const POINT_OR_GROUP = /^[+-]?[1-9]\d{0,2}\.\d{3}$/;

/** The locale of a tag. One that `Intl` lacks is refused, since the machine's own would stand in for it. */
export function localeOf(caller: string, tag: string): Locale {
  if (!isKnown(tag)) {
    misuse(caller, "locale", 'a language tag that Intl knows, such as "de-DE"', tag, RangeError);
  }
  const format = new Intl.NumberFormat(tag);
  const parts = format.formatToParts(1_000_000_000.5);
  const textsOf = (type: string) =>
    parts.filter((part) => part.type === type).map((part) => toAscii(part.value));
  const [decimal = "."] = textsOf("decimal");
  const [group = " "] = textsOf("group");
  // India has twos before the last three.
  const size = textsOf("integer").at(-2)?.length ?? 3;
  const number = new RegExp(
    `^([+-]?(?:\\d*|[1-9]\\d{0,2}([${group} '_])\\d{3}(?:\\2\\d{3})*` +
      `|[1-9]\\d{0,${size - 1}}(?:[${group}]\\d{${size}})*[${group}]\\d{3}))` +
      `(?:[${decimal}](\\d*))?(e[+-]?\\d+)?$`,
    "i",
  );
  return {
    decimal,
    example: format.format(12_345.6),
    plainNumber(text) {
      const [, whole, , fraction, exponent = ""] = number.exec(text) ?? [];
      // Nobody groups the digits before an exponent, so `1.125e-7` is as a program writes it.
      if (exponent && /\d\D/.test(whole!)) return text;
      if (whole !== undefined) {
        return whole.replace(/[^\d+-]/g, "") + (fraction ? `.${fraction}` : "") + exponent;
      }
      // `<input type="number">` sends a point in every language.
      return POINT_OR_GROUP.test(text) ? undefined : text;
    },
    plainDate: plainDateFor(tag),
  };
}
