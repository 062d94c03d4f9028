// How much of the heap the parser of TOML takes. Beside each key and table that is not inline, it keeps
// a record that is larger than the value.
import type { Weight } from "./room.ts";
import { endOfLine, endOfString } from "./toml_strings.ts";

const TABLE = 200;
const KEY = 50;
const RECORD = 290;
/** A list has spare room for 16 items. */
const LIST = 190;
const ITEM = 30;
const STRING = 40;

/** How many of the dots of a key are in the start that it shares with the one before it. */
function sharedDotsOf(key: string, previous: string): number {
  let dots = 0;
  for (let at = 0; at < key.length && key[at] === previous[at]; at++) if (key[at] === ".") dots++;
  return dots;
}

function weigh(text: string): number {
  let bytes = 0;
  let depth = 0;
  let isInValue = false;
  // Where the latest key or value has started, and the dots in it.
  let start = 0;
  let dots = 0;
  let lastHeader = "";
  let lastKey = "";

  function addKey(key: string, previous: string): void {
    const newTables = Math.max(dots - sharedDotsOf(key, previous), 0);
    const record = depth ? 0 : RECORD;
    bytes += newTables * (TABLE + KEY + record) + KEY + record;
  }

  for (let at = 0; at < text.length; at++) {
    const char = text[at]!;
    if (char === '"' || char === "'") {
      bytes += STRING;
      at = endOfString(text, at) - 1;
    } else if (char === "#") at = endOfLine(text, at) - 1;
    else if (char === ".") dots++;
    else if (char === "]" && !isInValue && text[at - 1] !== "]") {
      const header = text.slice(start, at);
      addKey(header, lastHeader);
      bytes += TABLE;
      lastHeader = header;
      lastKey = "";
    } else if (char === "=") {
      const key = text.slice(start, at);
      addKey(key, lastKey);
      lastKey = key;
      isInValue = true;
    } else if (char === "[" && isInValue) {
      bytes += text[at + 1] === "]" ? ITEM : LIST;
      depth++;
    } else if ((char === "]" || char === "}") && depth) depth--;
    else if (char === "{" || char === "," || char === "\n") {
      if (char === ",") bytes += ITEM;
      if (char === "{") {
        bytes += TABLE;
        depth++;
        lastKey = "";
      }
      if (!depth) isInValue = false;
      start = at + 1;
      dots = 0;
    }
  }
  return bytes;
}

export const weight: Weight = { mostPerCharacter: 270, of: weigh };
