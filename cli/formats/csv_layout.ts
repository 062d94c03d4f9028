// Finds the separator and the header of a table, from its first rows and the keys of its schema.
import { tidy } from "../../validate/_command.ts";
import { type Dialect, type Row, Splitter } from "./csv_rows.ts";

/** How far down the header may be. */
const MOST_ROWS = 30;

/** Excel's own way to name the separator. */
const DECLARATION = /^"?sep=(.)"?[ \t]*(?:\n|$)/i;

export interface Layout extends Dialect {
  /** Where the header starts, and on which line. */
  start: number;
  line: number;
  /** Whether there is text above the header. */
  hasTitle: boolean;
}

/** Whether a cell of a header names a key of the schema. */
type IsKey = (cell: string) => boolean;

/** The header with one separator, and how sure that is. */
function headerWith(
  separator: string,
  text: string,
  isKey: IsKey,
): { header: Row | undefined; score: number } {
  const rows = new Splitter(text, { separator, isSpaced: false }).rows(MOST_ROWS);
  const filled = rows.map(({ cells }) => cells.filter(tidy));
  const widths = filled.map((cells) => cells.length);
  const matches = filled.map((cells) => cells.filter(isKey).length);
  // Only a row that is plainly a header, or one below a plain title, lets what is above it go unchecked.
  const isBelowTitle = (index: number) => widths.slice(0, index).every((width) => width < 2);
  const named = matches.findIndex((count, index) =>
    count > 1 || (count === 1 && widths[index]! <= 2 && isBelowTitle(index))
  );
  const leastWidth = Math.max(...widths) > 1 ? 2 : 1;
  const index = named >= 0 ? named : widths.findIndex((width) => width >= leastWidth);
  if (index < 0) return { header: rows[0], score: 0 };
  const header = rows[index]!;
  // A quote that does not end with its field speaks for another separator.
  return { header, score: header.flaw ? 0.5 : matches[index]! * 1000 + widths[index]! };
}

/**
 * The separators that a TSV file may have. They are tabs, so that one column may have commas in it,
 * unless the header has no tab, and names keys only between `others`.
 */
export function separatorsOfTsv(start: string, others: string[], isKey: IsKey): string[] {
  const cellsWith = (separator: string) => headerWith(separator, start, isKey).header?.cells ?? [];
  const tabbed = cellsWith("\t");
  if (tabbed.length > 1 || tabbed.some(isKey)) return ["\t"];
  return others.some((separator) => cellsWith(separator).some(isKey)) ? others : ["\t"];
}

/** The layout of a table that starts with this text. Of separators that fit as well, the first is taken. */
export function layoutOf(start: string, separators: string[], isKey: IsKey): Layout {
  const [declaration = "", declared] = DECLARATION.exec(start) ?? [];
  const text = start.slice(declaration.length);
  const { separator, header } = (declared ? [declared] : separators)
    .map((separator) => ({ separator, ...headerWith(separator, text, isKey) }))
    .reduce((best, one) => one.score > best.score ? one : best);
  const above = text.slice(0, header?.start ?? 0);
  return {
    separator,
    isSpaced: separator !== "\t" && !!header?.cells.slice(1).some((cell) => cell[0] === " "),
    width: header?.cells.length,
    start: declaration.length + above.length,
    line: (declaration + above).split("\n").length,
    hasTitle: /[\p{L}\p{N}]/u.test(above),
  };
}
