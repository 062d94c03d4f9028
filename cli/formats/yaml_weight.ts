// How much of the heap the reading of YAML takes. Most of it is for the parser's events, of which there
// are two for a list or a map and one for a scalar, and which are kept for one document at a time.
import type { Weight } from "./room.ts";

/** The events of a node, and its value. */
const EVENTS = 145;
const VALUE = 12;
/** What a list or a map takes beyond that. */
const COLLECTION = 60;
const LIST_ROOM = 130;
/** What a key takes that no other map has. */
const KEY = 130;
const ANCHOR = 130;
const DOCUMENT = 600;

/** The signs of structure, and the starts of the texts in which those have no meaning. */
const SIGN =
  /^---(?=\s)|[-?:](?=\s|$)|[:,[\]{}]|(?<![^\s,:[{])["'&]|(?<!\S)(?:#.*|[|>][-+\d]*(?=[ \t]*(?:#.*)?$))/gm;

/** Where the quoted scalar that starts at `start` ends, or else its first line. */
function endOfQuoted(text: string, start: number): number {
  const quote = text[start]!;
  let at = start + 1;
  for (; at < text.length && text[at] !== "\n"; at++) {
    if (text[at] === quote) return at + 1;
    if (text[at] === "\\" && quote === '"') at++;
  }
  return at;
}

/** Where the block scalar ends whose sign is on the line of `at`, in a node that starts at this column. */
function endOfBlock(text: string, at: number, column: number): number {
  const outside = new RegExp(`\\n {0,${column}}\\S`, "g");
  outside.lastIndex = at;
  return outside.exec(text)?.index ?? text.length;
}

function weigh(text: string): number {
  let kept = 0;
  let events = 0;
  let mostEvents = 0;
  /** The brackets that are open. */
  const open: string[] = [];
  /** The columns of the lists and maps that are open outside brackets. A list's is half a column further. */
  const columns: number[] = [];
  /** Where the latest node outside brackets has started, and its line. */
  let start = 0;
  let lineStart = 0;
  let lineEnd = -1;

  function addEntry(isItem: boolean): void {
    kept += isItem ? VALUE : KEY + VALUE;
    events += isItem ? EVENTS : 2 * EVENTS;
    mostEvents = Math.max(mostEvents, events);
  }

  function addCollection(isList: boolean): void {
    kept += COLLECTION + (isList ? LIST_ROOM : 0);
  }

  /** An item or a pair outside brackets, whose sign is at `at`. */
  function addToBlock(sign: string, at: number): void {
    if (at > lineEnd) {
      start = lineStart = text.lastIndexOf("\n", at) + 1;
      lineEnd = text.indexOf("\n", at);
      if (lineEnd < 0) lineEnd = text.length;
    }
    while (text[start] === " ") start++;
    const column = start - lineStart + (sign === "-" ? 0.5 : 0);
    while (columns.at(-1)! > column) columns.pop();
    if (columns.at(-1) !== column) {
      columns.push(column);
      addCollection(sign === "-");
    }
    addEntry(sign === "-");
    start = at + 1;
  }

  const signs = new RegExp(SIGN);
  for (let match; (match = signs.exec(text));) {
    const { 0: sign, index } = match;
    if (sign === "---") {
      kept += DOCUMENT;
      events = open.length = columns.length = 0;
    } else if (sign === '"' || sign === "'") signs.lastIndex = endOfQuoted(text, index);
    else if (sign === "&") kept += ANCHOR;
    else if (sign === "[" || sign === "{") {
      open.push(sign);
      addCollection(sign === "[");
      addEntry(sign === "[");
    } else if (sign === "]" || sign === "}") open.pop();
    else if (sign[0] === "|" || sign[0] === ">") {
      signs.lastIndex = endOfBlock(text, index, Math.floor(columns.at(-1) ?? 0));
    } else if (sign[0] === "#") continue;
    else if (!open.length) {
      if (sign !== "," && !text[index + 1]?.trim()) addToBlock(sign, index);
    } else if (sign === ",") addEntry(open.at(-1) === "[");
    else if (open.at(-1) === "[" && sign !== "-") {
      // A pair in a list is a map of its own.
      addCollection(false);
      addEntry(false);
    }
  }
  return kept + mostEvents;
}

export const weight: Weight = { mostPerCharacter: 330, of: weigh };
