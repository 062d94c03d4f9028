/**
 * Functions of strings. The string being worked on comes last.
 *
 * @module
 */
import { misuse } from "../containers/_misuse.ts";
import { call2, call3 } from "./_curry.ts";
import type { Curried1, Curried2, Curried3 } from "./types.ts";

export type { Curried2, Curried3 };

function checked(caller: string, text: string): string {
  return typeof text === "string" ? text : misuse(caller, "text", "a string", text);
}

/**
 * The text in upper case.
 *
 * ```ts
 * import { str } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(str.ToUpperCase("Mayday"), "MAYDAY");
 * ```
 */
export function ToUpperCase(text: string): string {
  return checked("ToUpperCase", text).toUpperCase();
}

/**
 * The text in lower case.
 *
 * ```ts
 * import { str } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(str.ToLowerCase("Mayday"), "mayday");
 * ```
 */
export function ToLowerCase(text: string): string {
  return checked("ToLowerCase", text).toLowerCase();
}

/**
 * The text without white space at either end.
 *
 * ```ts
 * import { str } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(str.Trim("  ahoy\n"), "ahoy");
 * ```
 */
export function Trim(text: string): string {
  return checked("Trim", text).trim();
}

/**
 * The text without white space at its start.
 *
 * ```ts
 * import { str } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(str.TrimLeft("  ahoy "), "ahoy ");
 * ```
 */
export function TrimLeft(text: string): string {
  return checked("TrimLeft", text).trimStart();
}

/**
 * The text without white space at its end.
 *
 * ```ts
 * import { str } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(str.TrimRight(" ahoy  "), " ahoy");
 * ```
 */
export function TrimRight(text: string): string {
  return checked("TrimRight", text).trimEnd();
}

const charAt = (index: number, text: string): string => checked("CharAt", text).charAt(index);

/**
 * The UTF-16 unit at an index, or `""`.
 *
 * ```ts
 * import { str } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(["north", ""].map(str.CharAt(0)), ["n", ""]);
 * ```
 */
export function CharAt(): Curried2<number, string, string>;
export function CharAt(index: number): Curried1<string, string>;
export function CharAt(index: number, text: string): string;
export function CharAt(index?: unknown, text?: unknown): unknown {
  return call2(CharAt, charAt, arguments.length, index, text);
}

const charCodeAt = (index: number, text: string): number =>
  checked("CharCodeAt", text).charCodeAt(index);

/**
 * The code of the UTF-16 unit at an index, or `NaN`.
 *
 * ```ts
 * import { str } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(str.CharCodeAt(0, "Aft"), 65);
 * ```
 */
export function CharCodeAt(): Curried2<number, string, number>;
export function CharCodeAt(index: number): Curried1<string, number>;
export function CharCodeAt(index: number, text: string): number;
export function CharCodeAt(index?: unknown, text?: unknown): unknown {
  return call2(CharCodeAt, charCodeAt, arguments.length, index, text);
}

const slice = (start: number, end: number | undefined, text: string): string =>
  checked("Slice", text).slice(start, end);

/**
 * The text from `start` up to, but without, `end`. A negative index counts from the end, and an
 * `end` of `undefined` takes the rest.
 *
 * ```ts
 * import { str } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(str.Slice(0, 4, "starboard"), "star");
 * assertEquals(str.Slice(-5, undefined, "starboard"), "board");
 * ```
 */
export function Slice(): Curried3<number, number | undefined, string, string>;
export function Slice(start: number): Curried2<number | undefined, string, string>;
export function Slice(start: number, end: number | undefined): Curried1<string, string>;
export function Slice(start: number, end: number | undefined, text: string): string;
export function Slice(start?: unknown, end?: unknown, text?: unknown): unknown {
  return call3(Slice, slice, arguments.length, start, end, text);
}

const splitBy = (separator: string, text: string): string[] =>
  checked("SplitBy", text).split(separator);

/**
 * The pieces between the separators.
 *
 * ```ts
 * import { str } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(str.SplitBy(/, ?/, "jib, main,mizzen"), ["jib", "main", "mizzen"]);
 * ```
 */
export function SplitBy(): Curried2<string | RegExp, string, string[]>;
export function SplitBy(separator: string | RegExp): Curried1<string, string[]>;
export function SplitBy(separator: string | RegExp, text: string): string[];
export function SplitBy(separator?: unknown, text?: unknown): unknown {
  return call2(SplitBy, splitBy, arguments.length, separator, text);
}

const concatWith = (suffix: string, text: string): string => checked("ConcatWith", text) + suffix;

/**
 * The text with `suffix` after it.
 *
 * ```ts
 * import { str } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(["fore", "main"].map(str.ConcatWith("sail")), ["foresail", "mainsail"]);
 * ```
 */
export function ConcatWith(): Curried2<string, string, string>;
export function ConcatWith(suffix: string): Curried1<string, string>;
export function ConcatWith(suffix: string, text: string): string;
export function ConcatWith(suffix?: unknown, text?: unknown): unknown {
  return call2(ConcatWith, concatWith, arguments.length, suffix, text);
}

const occurrencesOf = (pattern: RegExp | string, text: string): string[] => {
  const { source, flags } = new RegExp(pattern);
  const everywhere = new RegExp(source, `${flags.replace("g", "")}g`);
  return checked("OccurrencesOf", text).match(everywhere) ?? [];
};

/**
 * Every whole match of a regex. A string is read as the source of one.
 *
 * ```ts
 * import { str } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(str.OccurrencesOf(/\d+/, "wind 12, gusts 20"), ["12", "20"]);
 * ```
 */
export function OccurrencesOf(): Curried2<RegExp | string, string, string[]>;
export function OccurrencesOf(pattern: RegExp | string): Curried1<string, string[]>;
export function OccurrencesOf(pattern: RegExp | string, text: string): string[];
export function OccurrencesOf(pattern?: unknown, text?: unknown): unknown {
  return call2(OccurrencesOf, occurrencesOf, arguments.length, pattern, text);
}

const matches = (pattern: RegExp, text: string): boolean => {
  const isStateless = pattern.global === false && !pattern.sticky;
  const regex = isStateless ? pattern : new RegExp(pattern);
  return regex.test(checked("Matches", text));
};

/**
 * Whether a regex matches. The answer is the same every time, whatever its flags.
 *
 * ```ts
 * import { str } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(["B12", "pier"].filter(str.Matches(/\d/)), ["B12"]);
 * ```
 */
export function Matches(): Curried2<RegExp, string, boolean>;
export function Matches(pattern: RegExp): Curried1<string, boolean>;
export function Matches(pattern: RegExp, text: string): boolean;
export function Matches(pattern?: unknown, text?: unknown): unknown {
  return call2(Matches, matches, arguments.length, pattern, text);
}

const isOfLength = (length: number, text: string): boolean =>
  checked("IsOfLength", text).length === length;

/**
 * Whether the text has this many UTF-16 units.
 *
 * ```ts
 * import { str } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(["aft", "keel"].filter(str.IsOfLength(4)), ["keel"]);
 * ```
 */
export function IsOfLength(): Curried2<number, string, boolean>;
export function IsOfLength(length: number): Curried1<string, boolean>;
export function IsOfLength(length: number, text: string): boolean;
export function IsOfLength(length?: unknown, text?: unknown): unknown {
  return call2(IsOfLength, isOfLength, arguments.length, length, text);
}

const startsWith = (prefix: string, text: string): boolean =>
  checked("StartsWith", text).startsWith(prefix);

/**
 * Whether the text starts with `prefix`.
 *
 * ```ts
 * import { str } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(["foresail", "mainsail"].filter(str.StartsWith("fore")), ["foresail"]);
 * ```
 */
export function StartsWith(): Curried2<string, string, boolean>;
export function StartsWith(prefix: string): Curried1<string, boolean>;
export function StartsWith(prefix: string, text: string): boolean;
export function StartsWith(prefix?: unknown, text?: unknown): unknown {
  return call2(StartsWith, startsWith, arguments.length, prefix, text);
}

const endsWith = (suffix: string, text: string): boolean =>
  checked("EndsWith", text).endsWith(suffix);

/**
 * Whether the text ends with `suffix`.
 *
 * ```ts
 * import { str } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(["log.csv", "log.txt"].filter(str.EndsWith(".csv")), ["log.csv"]);
 * ```
 */
export function EndsWith(): Curried2<string, string, boolean>;
export function EndsWith(suffix: string): Curried1<string, boolean>;
export function EndsWith(suffix: string, text: string): boolean;
export function EndsWith(suffix?: unknown, text?: unknown): unknown {
  return call2(EndsWith, endsWith, arguments.length, suffix, text);
}
