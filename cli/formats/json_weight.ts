// How much of the heap the value of a JSON text takes.
import type { Weight } from "./room.ts";

const OBJECT = 24;
/** An object with no keys has spare room for some. */
const EMPTY_OBJECT = 56;
const LIST = 60;
/** The place of a value in its list or object. */
const SLOT = 8;
const STRING = 24;
const FLOAT = 16;
/** A key that is new takes a hidden class or a place in a table, and another in the search for repeats. */
const NEW_KEY = 170;
/** The text is put together again without each comment and trailing comma. */
const CUT = 100;

/** So many keys are remembered. */
const MOST_KEYS = 10_000;

/** Where the quote is that closes a string, or else the end of the text. */
function closingQuote(text: string, opening: number): number {
  let at = opening + 1;
  while (at < text.length && text[at] !== '"') at += text[at] === "\\" ? 2 : 1;
  return at;
}

function weigh(text: string): number {
  const keys = new Set<string>();
  let bytes = 0;
  let opening = 0;
  let closing = 0;
  let previous = "";
  for (let at = 0; at < text.length; at++) {
    const char = text[at]!;
    if (char <= " ") continue;
    if (char === "/" || (previous === "," && (char === "]" || char === "}"))) bytes += CUT;
    previous = char;
    if (char === ",") bytes += SLOT;
    else if (char === "{") bytes += text[at + 1] === '"' ? OBJECT + SLOT : EMPTY_OBJECT;
    else if (char === "[") bytes += LIST + SLOT;
    else if (char === ".") bytes += FLOAT;
    else if (char === '"') {
      opening = at;
      at = closing = closingQuote(text, at);
      bytes += STRING + closing - opening;
    } else if (char === ":") {
      const key = text.slice(opening + 1, closing);
      // A key that is known has no string of its own.
      if (keys.has(key)) bytes -= STRING + closing - opening;
      else bytes += NEW_KEY;
      // Each object keeps the keys that are numbers in a table of its own.
      if (keys.size < MOST_KEYS && !/^\d+$/.test(key)) keys.add(key);
      opening = closing;
    }
  }
  return bytes;
}

export const weight: Weight = { mostPerCharacter: 60, of: weigh };
