// Strings for their lengths, formats, regexes and affixes.
import * as fc from "./fast_check.ts";
import type { FormatCode, FormatKeywords } from "../_engine/constraints.ts";
import { CLOCK, DATE } from "../_nodes/calendar.ts";
import { escapeRegex } from "../_nodes/patterns.ts";
import { anyOf, sized, type Values } from "./combinators.ts";
import type { Demands } from "./demands.ts";
import { readRegex } from "./regex_text.ts";

const WORDS =
  "amber birch coast delta ember fjord grove heron inlet jetty kelp linen maple north oak pier quay reef sail tide"
    .split(" ");

/** Only names that RFC 2606 reserves, so that test data reaches nobody. */
const HOST = "(?:[a-z][a-z\\d]{1,60}\\.){0,3}example\\.(?:com|org|net)";

const EMAIL = `[a-z][a-z\\d]{0,31}(?:[.+_-][a-z\\d]{1,31})?@${HOST}`;
const AFTER_PROTOCOL = `//${HOST}(?:/[a-z\\d]+)*`;
const DAY = "(?:19|20)\\d\\d-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\\d|3[01])";
const TIME = `${CLOCK}:[0-5]\\d(?:\\.\\d{3})?(?:Z|[+-](?:0\\d|1[0-2]):[03]0)`;
const BYTE = "(?:[1-9]?\\d|1\\d\\d|2[0-4]\\d|25[0-5])";
const GROUP = "[\\da-f]{1,4}";

/** Usual values of the formats that JSON Schema names. */
const NAMED = {
  "email": EMAIL,
  "idn-email": EMAIL,
  "hostname": HOST,
  "idn-hostname": HOST,
  "uri": `https?:${AFTER_PROTOCOL}`,
  "iri": `https?:${AFTER_PROTOCOL}`,
  "uuid": "[\\da-f]{8}-[\\da-f]{4}-[1-8][\\da-f]{3}-[89ab][\\da-f]{3}-[\\da-f]{12}",
  "ipv4": `${BYTE}(?:\\.${BYTE}){3}`,
  "ipv6": `${GROUP}(?::${GROUP}){7}|(?:${GROUP}:){1,5}:${GROUP}|::1`,
  "cidr": `${BYTE}(?:\\.${BYTE}){3}/(?:[12]?\\d|3[0-2])`,
  // Its header is {"alg":"HS256"}.
  "jwt": "eyJhbGciOiJIUzI1NiJ9\\.e30\\.[A-Za-z\\d]{43}",
  "date": DAY,
  "time": TIME,
  "date-time": `${DAY}T${TIME}`,
  "duration": "P(?:\\d{1,2}W|\\d{1,2}D(?:T\\d{1,2}H(?:\\d{1,2}M)?)?|T\\d{1,4}[HMS])",
};

const isNamed = (format: string): format is keyof typeof NAMED =>
  Object.keys(NAMED).includes(format);

/** A regex for usual values of a format. */
function sourceOf(code: FormatCode, { format = "", pattern }: FormatKeywords): string {
  switch (code) {
    case "url":
      return pattern ? pattern.replace(/\[(\w)\w\]/g, "$1") + AFTER_PROTOCOL : NAMED.uri;
    case "iso_date_time":
      // With a precision, only the pattern tells how many decimals there are.
      if (format && pattern) {
        return `${DAY}T${CLOCK}:[0-5]\\d${/\\\.\\d\{\d\}/.exec(pattern) ?? ""}Z`;
      }
      if (pattern && !pattern.endsWith("?$")) return pattern.replace(DATE, DAY);
      return isNamed(format) ? NAMED[format] : `${DAY}T(?:${TIME}|${CLOCK}(?::[0-5]\\d)?)`;
    case "iso_duration":
      return NAMED.duration;
    default:
      return isNamed(format) ? NAMED[format] : pattern ?? "(?:/?[a-z]+)+";
  }
}

const CHOICES = 32;
const SCALE = 2 ** 16;

/** Text that a regex is likely to match. It shrinks through the choices that wrote it. */
export function matching(
  source: string,
  flags: string,
  demands: Demands,
  isSmall: boolean,
): Values<string> {
  let piece = readRegex(source, flags, isSmall);
  // Where a regex is not anchored, other text may make up the length.
  if (piece.max < demands.minLength) {
    const padded = source.endsWith("$") ? `[a-z]*(?:${source})` : `(?:${source})[a-z]*`;
    piece = readRegex(padded, flags, isSmall);
  }
  const { min, max, write } = piece;
  const limits = {
    minLength: Math.max(min, demands.minLength),
    maxLength: Math.min(max, demands.maxLength),
  };
  const lengths = sized(
    (min, max) => fc.integer({ min, max }),
    limits,
    isSmall ? 12 : 24,
    !isSmall,
  );
  const choices = fc.noBias(
    fc.array(fc.nat(SCALE - 1), { minLength: CHOICES, maxLength: CHOICES }),
  );
  return lengths && fc.tuple(lengths, choices).map(([length, numbers]) => {
    let drawn = 0;
    return write(length, (count) => {
      // Later rounds through the numbers are stirred, so that long text does not repeat itself.
      const number = numbers[drawn % CHOICES]! * (1 + 202 * Math.floor(drawn++ / CHOICES)) % SCALE;
      return Math.floor(number / SCALE * count);
    });
  });
}

function anyText(demands: Demands, isSmall: boolean): Values<string> {
  const { minLength, maxLength } = demands;
  if (isSmall) {
    if (minLength > maxLength) return undefined;
    // Two words and a number are enough for a column of unique values.
    return fc.tuple(fc.constantFrom(...WORDS), fc.constantFrom(...WORDS), fc.nat(36 ** 4)).map(
      ([first, second, number]) => {
        const mark = number.toString(36);
        const text = [`${first}-${second}-${mark}`, `${first}-${mark}`].find((one) =>
          one.length <= maxLength
        );
        return (text ?? mark + first).padEnd(minLength, `-${second}`).slice(0, maxLength);
      },
    );
  }
  const unit = fc.oneof(
    { weight: 20, arbitrary: fc.string({ minLength: 1, maxLength: 1 }) },
    fc.constantFrom("é", "Ж", "漢", "😀", "\n"),
  );
  const make = (minLength: number, maxLength: number) =>
    fc.string({ unit, minLength, maxLength, size: "max" });
  return sized(make, demands, 12, true);
}

export function strings(demands: Demands, isSmall: boolean): Values {
  const { patterns, prefix, suffix, infix } = demands;
  if (!patterns.length) {
    if (!(prefix + infix + suffix)) return anyText(demands, isSmall);
    const source = [prefix, infix, suffix].map(escapeRegex);
    return matching(`${source[0]}.*${source[1]}.*${source[2]}`, "u", demands, isSmall);
  }
  /** Writes the affixes over the text, which keeps its length. */
  const withAffixes = (text: string) => {
    const start = text.includes(infix) ? prefix : prefix + infix;
    return start + text.slice(start.length, Math.max(0, text.length - suffix.length)) + suffix;
  };
  const each = patterns.map((check) =>
    check.code === "regex"
      ? matching(check.argument.source, check.argument.flags, demands, isSmall)
      : matching(sourceOf(check.code, check.argument), "", demands, isSmall)
  );
  // Several regexes often ask for one thing each, such as a digit, somewhere in the text.
  const mixed = patterns.length > 1 ? matching("[!-~]*", "", demands, false) : undefined;
  const texts = anyOf(...each, mixed) as Values<string>;
  return texts?.map(withAffixes);
}
