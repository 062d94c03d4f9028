// Splits the text of a table into rows and cells, by RFC 4180 and as spreadsheets depart from it.
//
// No parser of CSV tells where a cell is, goes on after a stray quote, and bounds a row. So this is done
// here, and a test holds it to papaparse.

const LONGEST_ROW = 16_000_000;
const MOST_CELLS = 1_000_000;

const QUOTE = 0x22;
const SPACE = 0x20;

export interface Dialect {
  separator: string;
  /** Whether a space follows each separator, and is no part of the next field. */
  isSpaced: boolean;
  /** How many fields the header has, once that is known. */
  width?: number | undefined;
}

/** What is wrong with a row. After the last two, nothing more can be read. */
export type Flaw = "stray quote" | "open quote" | "too large";

export interface Row {
  cells: string[];
  /** Where it starts in its text, and where the next does. */
  start: number;
  end: number;
  /** How many lines it takes. */
  lines: number;
  /** The first flaw, and where its field starts. */
  flaw: { kind: Flaw; at: number } | undefined;
}

/** Whole rows, and their text. */
export interface Batch {
  text: string;
  rows: Row[];
}

function countBreaks(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

/** Reads row after row of a text that does not end in the middle of a line. */
export class Splitter {
  /** Where the next row starts. */
  at = 0;
  /** The next separator and line end. They are kept, since either may be far away. */
  private separatorAt = -1;
  private lineEnd = -1;

  /** Unless the text `isLast`, what follows it may close a quote. */
  constructor(
    private readonly text: string,
    private readonly dialect: Dialect,
    private readonly isLast = true,
  ) {}

  private find(char: string, from: number): number {
    const at = this.text.indexOf(char, from);
    return at < 0 ? this.text.length : at;
  }

  /** The first separator or line end from `at` on. */
  private fieldEnd(at: number): number {
    if (this.lineEnd < at) this.lineEnd = this.find("\n", at);
    if (this.separatorAt < at) this.separatorAt = this.find(this.dialect.separator, at);
    return this.separatorAt < this.lineEnd ? this.separatorAt : this.lineEnd;
  }

  /** The first quote after an opening one that is not doubled, or else the end of the text. */
  private closingQuote(opening: number): number {
    let at = this.find('"', opening + 1);
    while (this.text.charCodeAt(at + 1) === QUOTE) at = this.find('"', at + 2);
    return at;
  }

  private skipSpaces(at: number): number {
    while (this.text.charCodeAt(at) === SPACE) at++;
    return at;
  }

  /** Whether a field ends after a closing quote. */
  private endsAfter(closing: number): boolean {
    if (closing === this.text.length) return false;
    const next = this.text[this.skipSpaces(closing + 1)];
    return next === this.dialect.separator || next === "\n" || next === undefined;
  }

  /** Whether the line of one quote, and another up to that of the next, are each a row of tabs by themselves. */
  private spansRows(opening: number, closing: number): boolean {
    const { text, dialect: { width = 2 } } = this;
    const inside = text.slice(opening, closing);
    if (!inside.includes("\t") || !inside.includes("\n")) return false;
    const isRow = (line: string) => line.split("\t", width).length === width;
    const lines = text.slice(text.lastIndexOf("\n", opening) + 1, this.find("\n", closing));
    const [first = "", ...others] = lines.split("\n");
    return isRow(first) && others.some(isRow);
  }

  /**
   * Adds a field that starts with a quote to a row, and gives its end; or -1 if more text must tell.
   * Between tabs, a quote is text unless it plainly encloses the field.
   */
  private quoted(row: Row, start: number): number {
    const { text } = this;
    const closing = this.closingQuote(start);
    const inside = text.slice(start + 1, closing);
    const isTabbed = this.dialect.separator === "\t";
    const spansRows = isTabbed && this.spansRows(start, closing);
    if (closing === text.length && !this.isLast && !spansRows) return -1;
    const isClosed = !spansRows && this.endsAfter(closing);
    if (isTabbed && !isClosed) return this.plain(row, start);
    if (!isClosed) {
      row.flaw ??= { kind: closing === text.length ? "open quote" : "stray quote", at: start };
    }
    row.cells.push(inside.includes('"') ? inside.replaceAll('""', '"') : inside);
    row.lines += countBreaks(inside);
    return this.fieldEnd(closing);
  }

  /** Adds a field as it stands to a row, and gives its end. A quote inside it is text, as in 5'10". */
  private plain(row: Row, start: number): number {
    const end = this.fieldEnd(start);
    row.cells.push(this.text.slice(start, end));
    return end;
  }

  /** The next row, if the text has all of it. `starts` is given the place of each field. */
  read(starts?: number[]): Row | undefined {
    const { text, at: start } = this;
    if (start >= text.length) return undefined;
    const row: Row = { cells: [], start, end: start, lines: 1, flaw: undefined };
    for (let at = start;;) {
      if (this.dialect.isSpaced) at = this.skipSpaces(at);
      starts?.push(at);
      const end = text.charCodeAt(at) === QUOTE ? this.quoted(row, at) : this.plain(row, at);
      if (end < 0) return undefined;
      at = end + 1;
      if (end - start > LONGEST_ROW || row.cells.length > MOST_CELLS) {
        row.flaw = { kind: "too large", at: start };
      } else if (end !== this.lineEnd) continue;
      this.at = row.end = at;
      return row;
    }
  }

  /** All rows that are left, or the first `most` of them. None follows one that is too large. */
  rows(most = Infinity): Row[] {
    const rows: Row[] = [];
    for (let row; rows.length < most && (row = this.read());) {
      rows.push(row);
      if (row.flaw?.kind === "too large") break;
    }
    return rows;
  }
}

/** Where each field starts in the text of one row. */
export function fieldStartsIn(text: string, dialect: Dialect): number[] {
  const starts: number[] = [];
  new Splitter(text, dialect).read(starts);
  return starts;
}

/** The rows of a text that comes in pieces. They end with any row that is too large. */
export async function* batchesOf(
  pieces: AsyncIterable<string>,
  dialect: Dialect,
): AsyncGenerator<Batch> {
  let rest = "";
  // A long row is not tried again until it has doubled, which keeps the time in step with its length.
  let wanted = 0;
  for await (const piece of pieces) {
    rest += piece;
    if (rest.length < wanted) continue;
    const lines = rest.slice(0, rest.lastIndexOf("\n") + 1);
    const splitter = new Splitter(lines, dialect, false);
    const rows = splitter.rows();
    yield { text: lines.slice(0, splitter.at), rows };
    if (rows.at(-1)?.flaw?.kind === "too large") return;
    rest = rest.slice(splitter.at);
    if (rest.length > LONGEST_ROW) {
      // This row can wait no longer. It is too large, unless a quote that is still open is text.
      const row = new Splitter(rest, dialect).read()!;
      yield { text: rest.slice(0, row.end), rows: [row] };
      if (row.flaw) return;
      rest = rest.slice(row.end);
    }
    wanted = Math.min(rest.length * 2, LONGEST_ROW + 1);
  }
  yield { text: rest, rows: new Splitter(rest, dialect).rows() };
}
