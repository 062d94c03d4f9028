// CSV and TSV. Each row is an object under `coerce`, and the file is streamed.
// deno-lint-ignore no-import-prefix -- the full name loads by URL, with no import map
import { Parser } from "npm:csv-parse@^7.0.3";
import { type Dict, setOwn } from "../../containers/_own.ts";
import { choicesOf } from "../../validate/_coerce/choices.ts";
import { tidy } from "../../validate/_coerce/scalars.ts";
import { native } from "../../validate/_engine/boundary.ts";
import type { Node } from "../../validate/_engine/node.ts";
import { Lines } from "../../validate/_source/lines.ts";
import { coerce } from "../../validate/coerce.ts";
import { compile } from "../../validate/compile.ts";
import type { Schema } from "../../validate/types.ts";
import { piecesOf } from "../text.ts";
import { fieldsIn, foldedName, type Layout, layoutOf } from "./csv_layout.ts";
import {
  issuesOf,
  type Job,
  LEGACY_NOTE,
  noting,
  repeatIssue,
  syntaxIssue,
  type TextIssue,
} from "./format.ts";

const LONGEST_ROW = 16_000_000;

/** The layout is found in about this many characters. */
const START = 64_000;

/** The cells of a row, and its text. */
interface Row {
  record: string[];
  raw: string;
}

const readers = /* @__PURE__ */ new WeakMap<Schema, Schema>();

/** The keys that a schema has for a row. */
function keysIn(node: Node): string[] {
  return choicesOf(node).flatMap(({ node }) => {
    if (node.kind === "intersection") return node.parts.flatMap(keysIn);
    return node.kind === "object" ? node.fields.map(({ key }) => key) : [];
  });
}

function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

class Table {
  /** The key of each column, once the header has been read. That of a column with no name is empty. */
  private columns: string[] | undefined;
  /** The line on which the next row starts. */
  line: number;

  constructor(
    private readonly job: Job,
    private readonly schema: Schema,
    private readonly keys: string[],
    private readonly layout: Layout,
  ) {
    this.line = layout.skipped + 1;
  }

  get hasHeader(): boolean {
    return !!this.columns;
  }

  /** Reports an issue at a field of the row that starts on the present line. */
  private report(issue: TextIssue["issue"], raw: string, index: number): void {
    const lines = new Lines(raw);
    const { line, column } = lines.positionOf(fieldsIn(raw, this.layout).starts.at(index) ?? 0);
    this.job.report(issue, { line: this.line + line - 1, column }, lines.textOf(line));
  }

  refuseQuote(raw: string, cause: string): void {
    this.report(syntaxIssue("CSV", cause), raw, -1);
  }

  private readHeader({ record, raw }: Row): string[] {
    const byFolded = new Map(this.keys.map((key) => [foldedName(key), key]));
    const columns = record.map((cell) =>
      this.keys.includes(tidy(cell)) ? tidy(cell) : byFolded.get(foldedName(cell)) ?? tidy(cell)
    );
    const seen = new Set([""]);
    columns.forEach((key, index) =>
      key && seen.size === seen.add(key).size && this.report(repeatIssue([key]), raw, index)
    );
    return columns;
  }

  private valueOf({ record, raw }: Row, columns: string[]): Dict {
    const value: Dict = {};
    for (let index = 0; index < record.length; index++) {
      if (columns[index]) setOwn(value, columns[index], record[index]);
      else if (tidy(record[index])) {
        this.report(
          {
            code: "unknown_key",
            path: [],
            message: "Expected a header for each field, received a field under none",
          },
          raw,
          index,
        );
      }
    }
    return value;
  }

  async take(rows: Row[]): Promise<void> {
    for (const row of rows) {
      const { raw, record } = row;
      if (raw.includes('"') && fieldsIn(raw, this.layout).isBroken) {
        this.refuseQuote(raw, "a quote that opens here, and does not close where a field ends");
      } else if (!record.some(tidy)) {
        // An empty row.
      } else if (!this.columns) this.columns = this.readHeader(row);
      else {
        const answer = issuesOf(this.schema, this.valueOf(row, this.columns));
        for (const issue of Array.isArray(answer) ? answer : await answer) {
          const index = this.columns.indexOf(issue.path.join("."));
          this.report(
            issue,
            raw,
            index < 0 ? Math.max(this.columns.indexOf(`${issue.path[0]}`), 0) : index,
          );
        }
      }
      this.line += countLines(raw);
    }
    await this.job.breathe(this.line);
  }
}

export async function check(job: Job): Promise<void> {
  const given = await job.schemaFor(undefined);
  if (!readers.has(given)) {
    readers.set(given, compile(native(given).kind === "coerce" ? given : coerce(given)));
  }
  const keys = keysIn(native(given));
  const pieces = piecesOf(
    job.path,
    { allowsLegacy: true, onEncoding: noting(job, LEGACY_NOTE) },
  );
  let start = "";
  for (let next; start.length < START && !(next = await pieces.next()).done;) start += next.value;
  const layout = layoutOf(start, new Set(keys.map(foldedName)));
  const above = start.split("\n", layout.skipped);
  if (above.some((line) => /[\p{L}\p{N}]/u.test(line) && !/^"?sep=/i.test(line))) {
    job.note(
      `its header is on line ${layout.skipped + 1}, and what is above that was taken for a title`,
    );
  }

  const table = new Table(job, readers.get(given)!, keys, layout);
  const rows: Row[] = [];
  const parser = new Parser({
    delimiter: layout.separator,
    record_delimiter: "\n",
    ltrim: layout.isSpaced,
    raw: true,
    relax_column_count: true,
    // A quote inside a field is text, as in 5'10". `fieldsIn` finds one that opens a field in vain.
    relax_quotes: true,
    max_record_size: LONGEST_ROW,
  });
  // Rows are taken as they are pushed. The option `on_record` builds a report on the parser for each.
  parser.push = (row: Row | null) => !row || !!rows.push(row);
  parser.on("error", () => {});
  /** Hands the parser a piece, or the end. False once it can go no further. */
  async function feed(piece?: string): Promise<boolean> {
    const error = await new Promise((done) =>
      piece === undefined ? parser.end(done as () => void) : parser.write(piece, done)
    );
    await table.take(rows.splice(0));
    if (!error) return true;
    const { raw = "", code } = error as { raw?: string; code: string };
    const cause = code === "CSV_QUOTE_NOT_CLOSED"
      ? "a quote that opens here, and is never closed"
      : "a row of more than 16 MB, or a quote that is never closed";
    table.refuseQuote(raw, `${cause}; the rest of the file was not checked`);
    return false;
  }

  let goesOn = await feed(start.slice(above.reduce((length, line) => length + line.length + 1, 0)));
  for await (const piece of pieces) {
    if (!goesOn) break;
    goesOn = await feed(piece);
  }
  if (goesOn && await feed() && !table.hasHeader) {
    job.report(syntaxIssue("CSV", "no header"), undefined, undefined);
  }
}
