// Writes the dates of a TOML text as strings, and its long integers as floats, before it is parsed.
// The parser's own dates take February 30 for March 1, and lose leap seconds and all below a millisecond.
import { Misspelling, type Position } from "../../validate/_command.ts";
import { endOfLine, endOfString } from "./toml_strings.ts";

/** A text without any of these has nothing to respell. */
const SIGN = /\d\d:\d\d|\d{4}-\d\d-\d\d|\d[\d_]{15}|0x[\da-fA-F_]{14}/;

const DAY = String.raw`\d{4}-\d\d-\d\d`;
const TIME = String.raw`\d\d:\d\d(?::\d\d(?:\.\d+)?)?`;
const MOMENT = String.raw`${DAY}(?:[Tt ]${TIME}(?:[Zz]|[-+]\d\d:\d\d)?)?|${TIME}`;
const LONG_INTEGER = String.raw`[-+]?[1-9][\d_]{15,}|0x[\da-fA-F_]{14,}|0[ob][0-7_]{18,}`;

/** What opens or closes something, or else a value to respell. What `=` or `.` follows is a key. */
const TOKEN = String
  .raw`["'#[\]]|(?<=[=[, \t\n])(?:(${MOMENT})|(${LONG_INTEGER}))(?=[ \t]*(?:[,\]}#\n]|$))`;

function isDay(text: string): boolean {
  const year = Number(text.slice(0, 4));
  const month = Number(text.slice(5, 7));
  const day = Number(text.slice(8, 10));
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const days = [31, isLeap ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1] ?? 0;
  return day >= 1 && day <= days;
}

const REAL_TIME =
  /^(?:[01]\d|2[0-3]):[0-5]\d(?::(?:[0-5]\d|60)(?:\.\d+)?)?(?:[Zz]|[-+](?:[01]\d|2[0-3]):[0-5]\d)?$/;

/** A date or time as written, and one of both as RFC 3339 has it: with a `T`, and with seconds. */
function momentOf(text: string): string | undefined {
  if (text[2] === ":") return REAL_TIME.test(text) ? text : undefined;
  if (!isDay(text)) return undefined;
  const time = text.slice(11);
  if (!time) return text;
  if (!REAL_TIME.test(time)) return undefined;
  const full = time[5] === ":" ? time : `${time.slice(0, 5)}:00${time.slice(5)}`;
  return `${text.slice(0, 10)}T${full.toUpperCase()}`;
}

/** The nearest float, as JSON would read the integer. One that is misspelt is left to the parser. */
function floatOf(text: string): string {
  const value = /__|_$|^0._/.test(text) ? NaN : Number(text.replaceAll("_", ""));
  if (Number.isNaN(value)) return text;
  return value.toExponential().replace("Infinity", "inf");
}

/** Whether only spaces come before a character on its line. */
function startsLine(text: string, at: number): boolean {
  while (text[at - 1] === " " || text[at - 1] === "\t") at--;
  return at === 0 || text[at - 1] === "\n";
}

/** Calls `onValue` with the place and the new spelling of each value that needs one. */
function findValues(
  text: string,
  onValue: (start: number, end: number, spelling: string) => void,
): void {
  const token = new RegExp(TOKEN, "g");
  let depth = 0;
  for (let match; (match = token.exec(text));) {
    const { 0: found, 1: moment, 2: integer, index } = match;
    if (moment || integer) {
      const spelling = moment ? momentOf(moment) : floatOf(found);
      if (!spelling) throw new Misspelling(index, "a day or time that does not exist");
      onValue(index, token.lastIndex, moment ? `"${spelling}"` : spelling);
    } else if (found === '"' || found === "'") token.lastIndex = endOfString(text, index);
    else if (found === "]") depth--;
    else if (found === "[" && (depth > 0 || !startsLine(text, index))) depth++;
    // A comment, or the header of a table.
    else token.lastIndex = endOfLine(text, index);
  }
}

/** Throws a `Misspelling` at a day or time that does not exist. */
export class Respelled {
  readonly text: string;

  constructor(private readonly original: string) {
    const parts: string[] = [];
    let from = 0;
    if (SIGN.test(original)) {
      findValues(original, (start, end, spelling) => {
        parts.push(original.slice(from, start), spelling);
        from = end;
      });
    }
    this.text = parts.join("") + original.slice(from);
  }

  /** Where in the original a place of the respelled text is. */
  originalOffsetOf({ line, column }: Position): number {
    let at = 0;
    for (let left = line - 1; left > 0; left--) at = this.text.indexOf("\n", at) + 1;
    at += column - 1;
    findValues(this.original, (start, end, spelling) => {
      if (at > start) at = Math.max(at - spelling.length + (end - start), start);
    });
    return at;
  }
}
