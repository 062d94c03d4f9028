// Finds the separator and the header of a table, from its first lines and the keys of its schema.
// deno-lint-ignore no-import-prefix -- the full name loads by URL, with no import map
import { parse } from "npm:csv-parse@^7.0.3/sync";
import { tidy } from "../../validate/_coerce/scalars.ts";

const SEPARATORS = [",", ";", "\t"];

/** How far down the header may be. */
const MOST_LINES = 30;

export interface Layout {
  separator: string;
  /** How many lines come before the header. */
  skipped: number;
  /** Whether a space follows each separator, and is no part of the next field. */
  isSpaced: boolean;
}

/** A name as it is compared with a key. */
export const foldedName = (name: string): string => tidy(name).normalize().toLowerCase();

/** The cells of a line that hold anything. */
function cellsOf(line: string, delimiter: string): string[] {
  try {
    return (parse(line, { delimiter, relax_quotes: true })[0] ?? []).filter((cell: string) =>
      tidy(cell)
    );
  } catch {
    return line.split(delimiter).filter(tidy);
  }
}

/** Where the header is with one separator, and how sure that is. */
function headerWith(
  separator: string,
  lines: string[],
  keys: Set<string>,
): { index: number; score: number } {
  const rows = lines.map((line) => cellsOf(line, separator));
  const matches = rows.map((cells) =>
    cells.filter((cell) => keys.has(foldedName(cell.replaceAll('"', "")))).length
  );
  const widest = Math.max(...rows.map((cells) => cells.length));
  // Only a line that is plainly a header, or one below a plain title, lets what is above it go unchecked.
  const named = matches.findIndex((count, index) =>
    count > 1 ||
    (count === 1 && rows[index].length <= 2 &&
      rows.slice(0, index).every((cells) => cells.length < 2))
  );
  const index = named >= 0
    ? named
    : rows.findIndex((cells) => cells.length >= Math.min(Math.max(widest, 1), 2));
  return index < 0
    ? { index: 0, score: 0 }
    : { index, score: matches[index] * 1000 + rows[index].length };
}

/** The layout of a table that starts with this text. `keys` are folded. */
export function layoutOf(start: string, keys: Set<string>): Layout {
  const lines = start.split("\n", MOST_LINES);
  // Excel's own way to name the separator.
  const declared = /^"?sep=(.)"?\s*$/i.exec(lines[0])?.[1];
  if (declared) lines[0] = "";
  const candidates = (declared ? [declared] : SEPARATORS).map((separator) => ({
    separator,
    ...headerWith(separator, lines, keys),
  }));
  const { separator, index } = candidates.reduce((best, one) =>
    one.score > best.score ? one : best
  );
  return {
    separator,
    skipped: index,
    isSpaced: separator !== "\t" && lines[index].includes(`${separator} `),
  };
}

/**
 * Where each field starts in the text of a row. If a quote does not close where its field ends, that
 * field is the last, and the row `isBroken`.
 */
export function fieldsIn(
  raw: string,
  { separator, isSpaced }: Layout,
): { starts: number[]; isBroken: boolean } {
  const starts: number[] = [];
  for (let at = 0; at >= 0;) {
    while (isSpaced && raw[at] === " ") at++;
    starts.push(at);
    if (raw[at] === '"') {
      do at = raw.indexOf('"', at + 1) + 1; while (at && raw[at] === '"');
      if (!at || (at < raw.length && raw[at] !== separator && raw[at] !== "\n")) {
        return { starts, isBroken: true };
      }
    }
    const end = raw.indexOf(separator, at);
    at = end < 0 ? -1 : end + 1;
  }
  return { starts, isBroken: false };
}
