// Constants, lists and paths as messages write them.
import type { Issue, Message } from "../types.ts";
import { pathOf } from "./faults.ts";
import { expectedOf } from "./issues.ts";
import type { Fault, Path, Rule } from "./state.ts";

const LONGEST_KEY = 80;
const LONGEST_PATH = 20;
const LONGEST_LIST = 170;

/** A constant as JSON data, for the parameters of an issue. */
export function toParam(value: unknown): unknown {
  if (value instanceof Date) return value.toISOString();
  if (value === 0) return 0; // JSON has no -0.
  const isJson = typeof value === "string" || typeof value === "boolean" || value === null ||
    Number.isFinite(value);
  return isJson ? value : String(value);
}

/** A constant as code would write it. */
export function quote(value: unknown): string {
  if (typeof value === "bigint") return `${value}n`;
  return typeof value === "string" ? JSON.stringify(value) : String(toParam(value));
}

/** Text of at most `length` characters. */
export function clipped(text: string, length: number): string {
  return text.length > length
    ? `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, "")}…`
    : text;
}

/** How many of some words a list has room for. */
function roomFor(words: readonly string[]): number {
  let count = words.length > 12 ? 10 : words.length;
  while (count > 1 && words.slice(0, count).join(", ").length > LONGEST_LIST) count--;
  return count;
}

/** Alternatives in words: `a, b or c`. A long list is cut short. */
export function listOf(words: readonly string[], last = "or"): string {
  const unique = [...new Set(words)];
  const count = roomFor(unique);
  const shown = count < unique.length
    ? [...unique.slice(0, count), `${unique.length - count} more`]
    : unique;
  const end = shown.pop();
  return shown.length ? `${shown.join(", ")} ${last} ${end}` : end ?? "nothing";
}

/** What came, where a string of some form was wanted. */
export const anotherString = (): string => "another string";

/** Whether a key needs no quotes. Outside a class, the npm build can put off loading each `\p{…}`. */
const isWord = (key: string) =>
  /^[a-z_$][\w$-]*$/i.test(key) || /^(?:\p{L}|[_$])(?:\p{L}|\p{N}|[_$-])*$/u.test(key);

/** A path as code would write it, with the middle of a very long one left out. */
export function formatPath(path: Path): string {
  const parts = path.map((key, index) => {
    if (typeof key === "number") return `[${key}]`;
    if (key.length > LONGEST_KEY) key = `${key.slice(0, LONGEST_KEY)}…`;
    if (!isWord(key)) return `[${JSON.stringify(key)}]`;
    return index ? `.${key}` : key;
  });
  const excess = parts.length - LONGEST_PATH;
  if (excess > 0) parts.splice(LONGEST_PATH / 2, excess, `…(${excess} more)…`);
  return parts.join("");
}

/** A path for an error about a schema. */
export const placeOf = (path: Path): string => formatPath(path) || "the root";

/** What a rule wants. Constants that a list has no room for come one by one, for the list around them to cut. */
export function wishesOf(rule: Rule): string[] {
  const issue = { message: "" } as Issue;
  if (rule.code === "one_of") rule.attach?.(issue);
  const constants = ((issue.options ?? []) as unknown[]).map((value) => JSON.stringify(value));
  return roomFor(constants) < constants.length ? constants : [expectedOf(rule)];
}

/** What some options want, with one count of all that is left out. Long lists come last, and so are what is cut. */
export function optionsInWords(wishes: string[][]): string {
  return listOf(wishes.sort((a, b) => a.length - b.length).flat());
}

/** What an option of a union wanted, from its first fault. Nested unions are not spelled out again. */
function wanted(faults: Fault[]): string[] {
  const fault = faults[0]!;
  const path = formatPath(pathOf(fault));
  if (fault.rule.code === "unknown_key") return [`no ${path}`];
  if (path && fault.rule.code === "union") return [`a valid value at ${path}`];
  return wishesOf(fault.rule).map((wish) => path ? `${wish} at ${path}` : wish);
}

/** The one issue for options that all failed. It is worded only if it is ever read. */
export function noneFits(failures: Fault[][], message?: Message): Rule {
  return {
    code: "union",
    expected: () => optionsInWords(failures.map(wanted)),
    came: (kind) => `${/^(?:[aeio]|un)/i.test(kind) ? "an" : "a"} ${kind} that fits none of these`,
    message,
  };
}

/** What could break a line, reorder it or command a terminal. */
export const UNPRINTABLE = /[\p{Cc}\p{Zl}\p{Zp}\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/gu;

/** Text with all that escaped. */
export function printable(text: string): string {
  return text.replace(
    UNPRINTABLE,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** An issue as one line that is safe to print. */
export function lineOf({ path, message }: Pick<Issue, "path" | "message">): string {
  return printable(path.length ? `${formatPath(path)}: ${message}` : message);
}
