/**
 * Functions of strings. The string being worked on comes last.
 *
 * @module
 */
import { misuse } from "../containers/_misuse.ts";
import { curry2, curry3 } from "./_curry.ts";
import type { Curried2, Curried3 } from "./types.ts";

export type { Curried2, Curried3 };

function checked(caller: string, text: string): string {
  return typeof text === "string" ? text : misuse(caller, "text", "a string", text);
}

/** The text in upper case. */
export function ToUpperCase(text: string): string {
  return checked("ToUpperCase", text).toUpperCase();
}

/** The text in lower case. */
export function ToLowerCase(text: string): string {
  return checked("ToLowerCase", text).toLowerCase();
}

/** The text without white space at either end. */
export function Trim(text: string): string {
  return checked("Trim", text).trim();
}

/** The text without white space at its start. */
export function TrimLeft(text: string): string {
  return checked("TrimLeft", text).trimStart();
}

/** The text without white space at its end. */
export function TrimRight(text: string): string {
  return checked("TrimRight", text).trimEnd();
}

/** The UTF-16 unit at an index, or `""`. */
export const CharAt: Curried2<number, string, string> = /* @__PURE__ */ curry2((index, text) =>
  checked("CharAt", text).charAt(index)
);

/** The code of the UTF-16 unit at an index, or `NaN`. */
export const CharCodeAt: Curried2<number, string, number> = /* @__PURE__ */ curry2((index, text) =>
  checked("CharCodeAt", text).charCodeAt(index)
);

/** The text from `start` up to `end`. A negative index counts from the end. */
export const Slice: Curried3<number, number | undefined, string, string> = /* @__PURE__ */ curry3((
  start,
  end,
  text,
) => checked("Slice", text).slice(start, end));

/** The pieces between the separators. */
export const SplitBy: Curried2<string | RegExp, string, string[]> = /* @__PURE__ */ curry2((
  separator: string,
  text,
) => checked("SplitBy", text).split(separator));

/** The text with `suffix` after it. */
export const ConcatWith: Curried2<string, string, string> = /* @__PURE__ */ curry2((
  suffix: string,
  text,
) => checked("ConcatWith", text) + suffix);

/** Every whole match of a regex. A string is read as the source of one. */
export const OccurrencesOf: Curried2<RegExp | string, string, string[]> = /* @__PURE__ */ curry2(
  (pattern: RegExp | string, text) => {
    const { source, flags } = new RegExp(pattern);
    return checked("OccurrencesOf", text).match(new RegExp(source, `${flags.replace("g", "")}g`)) ??
      [];
  },
);

/** Whether a regex matches. The answer is the same every time, whatever its flags. */
export const Matches: Curried2<RegExp, string, boolean> = /* @__PURE__ */ curry2((
  pattern: RegExp,
  text,
) =>
  (pattern.global === false && !pattern.sticky ? pattern : new RegExp(pattern)).test(
    checked("Matches", text),
  )
);

/** Whether the text has this many UTF-16 units. */
export const IsOfLength: Curried2<number, string, boolean> = /* @__PURE__ */ curry2((
  length,
  text,
) => checked("IsOfLength", text).length === length);

/** Whether the text starts with `prefix`. */
export const StartsWith: Curried2<string, string, boolean> = /* @__PURE__ */ curry2((
  prefix,
  text,
) => checked("StartsWith", text).startsWith(prefix));

/** Whether the text ends with `suffix`. */
export const EndsWith: Curried2<string, string, boolean> = /* @__PURE__ */ curry2((suffix, text) =>
  checked("EndsWith", text).endsWith(suffix)
);
