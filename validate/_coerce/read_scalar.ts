// Reads the entries for a choice that holds no other values.
import { merge } from "../../containers/merge.ts";
import type { Node, TextStyle } from "../_engine/node.ts";
import { Unreadable } from "../_source/unreadable.ts";
import type { Choice } from "./choices.ts";
import { readDate } from "./dates.ts";
import { asGiven, type Entry } from "./form_names.ts";
import {
  FAILED_CHECK,
  OTHER_CASE,
  PROBLEM,
  Reading,
  unread,
  UNUSED_KEY,
  WRONG_SHAPE,
  WRONG_TAG,
} from "./readings.ts";
import {
  HAS_COMMA,
  readBigInt,
  readBoolean,
  readConstants,
  readNumber,
  tidy,
  toAscii,
} from "./scalars.ts";

const isBlankText = (value: unknown): value is string => typeof value === "string" && !tidy(value);

/** Whether entries are one value, which is blank text. */
export const areBlank = (entries: Entry[]): boolean =>
  entries.length === 1 && !entries[0]!.name && isBlankText(entries[0]!.value);

/** What a box and its hidden twin say together. Rails sends the twin first, and ASP.NET last. */
function readTwins(values: unknown): boolean | undefined {
  if (!Array.isArray(values) || values.length !== 2) return undefined;
  const answers = values.map((one) =>
    typeof one === "string" ? !isBlankText(one) && readBoolean(tidy(one)) : undefined
  );
  return answers.every((one) => typeof one === "boolean") ? answers.includes(true) : undefined;
}

function readConstant(
  values: readonly unknown[],
  all: Choice[],
  text: string,
  { locale }: TextStyle,
): Reading {
  const found = readConstants(
    text,
    all.flatMap(({ node }) => node.kind === "literal" ? node.values : []),
    locale,
  );
  if (found.length > 1) {
    return unread(text, new Unreadable("text that fits several of these"));
  }
  const [value] = found;
  if (!found.length || !values.includes(value)) {
    return new Reading(text, WRONG_TAG);
  }
  return new Reading(value, typeof value === "string" && value !== tidy(text) ? OTHER_CASE : 0);
}

const READERS: Partial<
  Record<Node["kind"], (text: string, style: TextStyle) => unknown>
> = {
  number: (text, { locale }) => readNumber(text, locale),
  bigint: (text, { locale }) => readBigInt(text, locale),
  boolean: readBoolean,
  date: readDate,
};

/** Whether a choice is a string that holds a day, which a locale writes in its own way. */
export const isLocalDay = (
  { checks }: Choice,
  { locale }: TextStyle,
): boolean => !!locale && checks.some(({ code }) => code === "iso_date");

/** A day as `YYYY-MM-DD`. Other text stays, for the check to refuse. */
export function readDay(text: string, style: TextStyle): string {
  const date = readDate(tidy(text), style, true);
  return date instanceof Unreadable ? text : date.toISOString().slice(0, 10);
}

function readText(
  choice: Choice,
  all: Choice[],
  text: string,
  style: TextStyle,
): Reading {
  const { node, checks } = choice;
  if (node.kind === "json") return new Reading(text);
  let reading;
  const read = READERS[node.kind];
  if (read) {
    const value = read(tidy(text), style);
    if (value instanceof Unreadable) {
      // A `coerce` further in knows nothing of this locale or zone, and must not get a second try.
      const isWithheld = choice.style && (style.locale || style.zone);
      return unread(isWithheld ? NaN : text, value);
    }
    reading = new Reading(value);
  } else if (node.kind === "literal") {
    reading = readConstant(node.values, all, text, style);
  } else if (isLocalDay(choice, style)) {
    reading = new Reading(readDay(text, style));
  } else if (node.kind === "string" || node.test?.(text as never)) {
    reading = new Reading(text);
  } else return new Reading(text, WRONG_SHAPE);
  const { value, doubt } = reading;
  reading.isChanged = reading.hadToChange = value !== text;
  // A choice whose text was readable is nearer than one whose text was not.
  if (
    doubt < PROBLEM && !checks.every((check) => check.accepts(value as never))
  ) {
    reading.doubt += FAILED_CHECK;
  }
  return reading;
}

/** The reading of entries for one choice among `all`. */
export function readScalar(
  choice: Choice,
  all: Choice[],
  entries: Entry[],
  outer: TextStyle,
): Reading {
  const { node, manner } = choice;
  const style = choice.style ? merge(outer, choice.style) : outer;
  const given = asGiven(entries);
  const isNamed = entries.some(({ name }) => name);
  if (manner === "open") return new Reading(given).with({ isChanged: isNamed });
  if (isNamed) {
    return unread(given, new Unreadable("nested fields"), WRONG_SHAPE);
  }
  const isBox = node.kind === "boolean" ||
    (node.kind === "literal" && node.values.includes(true));
  const isTicked = isBox ? readTwins(given) : undefined;
  if (isTicked !== undefined) {
    return new Reading(isTicked, UNUSED_KEY).with({
      isChanged: true,
      hadToChange: true,
    });
  }
  if (entries.length > 1) {
    return unread(given, new Unreadable("a repeated key"), WRONG_SHAPE);
  }
  if (typeof given === "string") {
    const hasCrLf = node.kind === "string" && style.newlines &&
      given.includes("\r\n");
    if (!hasCrLf) return readText(choice, all, given, style);
    // The checks are about the text as it is read, so that as it came gets no second try.
    return readText(choice, all, given.replaceAll("\r\n", "\n"), style).with({
      isChanged: true,
      hadToChange: true,
    });
  }
  const isTaken = manner === "null"
    ? given === null
    : node.test?.(given as never) ?? node.kind === typeof given;
  return new Reading(given, isTaken ? 0 : WRONG_SHAPE);
}

export const LIST_OR_NUMBER: Unreadable = /* @__PURE__ */ new Unreadable(
  "text that may be a list of numbers, or one number with grouped digits",
  " with no separators (to read a list, give coerce the separator option)",
);

/** Whether the one text for a list was read as a number with groups, or could not be for its commas. */
export function mayBeList(
  [entry]: Entry[],
  { value, problem }: Reading,
  { separator, locale }: TextStyle,
): boolean {
  if (separator || !entry?.wraps || typeof entry.value !== "string") {
    return false;
  }
  const isNumber = typeof value === "number" || typeof value === "bigint";
  const groups = locale?.decimal === "," ? /\d \d/ : /\d[, ]\d/;
  return problem?.cause === HAS_COMMA ||
    (isNumber && groups.test(toAscii(entry.value)));
}
