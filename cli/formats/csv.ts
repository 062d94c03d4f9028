// CSV and TSV. Each row is an object under `coerce`, and the file is streamed.
import { choicesOf, localeOf, native, quote, tidy } from "../../validate/_command.ts";
import { coerce } from "../../validate/coerce.ts";
import { compile } from "../../validate/compile.ts";
import type { Schema } from "../../validate/types.ts";
import { piecesOf } from "../text.ts";
import { type Column, Keys } from "./csv_header.ts";
import { type Layout, layoutOf, separatorsOfTsv } from "./csv_layout.ts";
import { type Batch, batchesOf, type Flaw, type Row, Splitter } from "./csv_rows.ts";
import { type Spelling, spellingFor } from "./csv_spellings.ts";
import { PlacedRow, Table } from "./csv_table.ts";
import { type Job, LEGACY_NOTE, noting, syntaxIssue } from "./format.ts";

/** The layout is found in about this many characters. */
const START = 64_000;

/** How many characters of rows may wait for a cell that settles how they are read. */
const MOST_HELD = 16_000_000;

const FLAWS: Record<Flaw, string> = {
  "stray quote": "a quote that opens here, and does not close where a field ends",
  "open quote":
    "a quote that opens here, and is never closed; the rest of the file was not checked",
  "too large":
    "a row of more than 16 MB or a million fields, or a quote that is never closed; the rest of the file was not checked",
};

/** For each schema, the one that reads its rows in each locale. */
const readers = /* @__PURE__ */ new WeakMap<Schema, Map<string | undefined, Schema>>();

function readerOf(given: Schema, locale: string | undefined): Schema {
  if (!readers.has(given)) readers.set(given, new Map());
  const byLocale = readers.get(given)!;
  if (!byLocale.has(locale)) {
    const isReader = native(given).kind === "coerce" && !locale;
    byLocale.set(locale, compile(isReader ? given : coerce(given, { locale })));
  }
  return byLocale.get(locale)!;
}

const isBlank = ({ cells }: Row) => !cells.some(tidy);

/** The check of one file, batch by batch. */
class Reading {
  private table: Table | undefined;
  private columns: Column[] = [];
  private spellings: [index: number, Spelling][] = [];
  /** The texts of the batches that wait for a column to be settled. */
  private held: string[] = [];
  private heldLength = 0;
  /** The line on which the next row starts. */
  private line: number;
  private isBroken = false;

  constructor(
    private readonly job: Job,
    private readonly given: Schema,
    private readonly keys: Keys,
    private readonly layout: Layout,
  ) {
    this.line = layout.line;
  }

  /** Moves on by a row, and gives it unless it is empty or broken. */
  private place(text: string, row: Row): PlacedRow | undefined {
    const placed = new PlacedRow(this.job, this.layout, text, row, this.line);
    this.line += row.lines;
    if (!row.flaw) return isBlank(row) ? undefined : placed;
    this.isBroken = true;
    placed.reportAt(syntaxIssue("CSV", FLAWS[row.flaw.kind]), row.flaw.at - row.start);
  }

  private open(header: PlacedRow): void {
    const { job: { locale }, given } = this;
    const node = native(given);
    this.columns = this.keys.columnsOf(header.row.cells);
    if (!locale && !choicesOf(node).some(({ style }) => style?.locale)) {
      this.columns.forEach(({ nodes }, index) => {
        const spelling = spellingFor(nodes);
        if (spelling) this.spellings.push([index, spelling]);
      });
    }
    this.table = new Table(readerOf(given, locale), node, header, this.columns, this.spellings);
    this.table.checkHeader();
  }

  /** The part of a batch that is below the header. */
  private belowHeader({ text, rows }: Batch): Batch {
    for (const row of rows) {
      const header = this.place(text, row);
      if (!header) continue;
      this.open(header);
      const rest = text.slice(row.end);
      return { text: rest, rows: new Splitter(rest, this.layout).rows() };
    }
    return { text: "", rows: [] };
  }

  private async check({ text, rows }: Batch): Promise<void> {
    for (const row of rows) {
      const placed = this.place(text, row);
      const waiting = placed && this.table!.check(placed);
      if (waiting) await waiting;
    }
    await this.job.breathe(this.line);
  }

  private async release(): Promise<void> {
    const all = this.spellings.map(([, spelling]) => spelling);
    for (const spelling of all) spelling.assume(all);
    this.heldLength = 0;
    for (const text of this.held.splice(0)) {
      await this.check({ text, rows: new Splitter(text, this.layout).rows() });
    }
  }

  async take(given: Batch): Promise<void> {
    const batch = this.table ? given : this.belowHeader(given);
    for (const [index, spelling] of this.spellings) {
      for (const { cells, flaw } of batch.rows) {
        if (!spelling.isOpen) break;
        if (!flaw) spelling.observe(cells[index] ?? "");
      }
    }
    if (this.heldLength < MOST_HELD && this.spellings.some(([, { isInDoubt }]) => isInDoubt)) {
      this.held.push(batch.text);
      this.heldLength += batch.text.length;
      return;
    }
    await this.release();
    await this.check(batch);
  }

  private noteAssumptions(): void {
    // Semicolons are used where commas are for decimals, so there `9.000` may well be nine thousand.
    const isLocal = this.layout.separator === ";";
    for (const [index, spelling] of this.spellings) {
      const assumption = spelling.assumption(isLocal);
      if (!assumption) continue;
      const name = quote(this.columns[index]!.key);
      this.job.note(`the column ${name} can be read in two ways, and ${assumption}; give --locale`);
    }
  }

  async finish(): Promise<void> {
    await this.release();
    this.noteAssumptions();
    if (this.table) await this.table.finish(this.job, !this.keys.isEmpty);
    else if (!this.isBroken) this.job.report(syntaxIssue("CSV", "no header"), undefined, undefined);
  }
}

async function* joined(start: string, rest: AsyncIterable<string>): AsyncGenerator<string> {
  yield start;
  yield* rest;
}

/** The header of one column has no separator, and its cells may have a decimal comma. */
function separatorsFor(locale: string | undefined): string[] {
  const hasDecimalComma = locale && localeOf("check", locale).decimal === ",";
  return hasDecimalComma ? [";", ",", "\t", "|"] : [",", ";", "\t", "|"];
}

export async function checkTable(job: Job, format: "csv" | "tsv"): Promise<void> {
  const given = await job.schemaFor(undefined);
  const keys = new Keys([native(given)]);
  const pieces = piecesOf(job.path, { allowsLegacy: true, onEncoding: noting(job, LEGACY_NOTE) });
  try {
    let start = "";
    for (let next; start.length < START && !(next = await pieces.next()).done;) start += next.value;
    const isKey = (cell: string) => keys.has(cell);
    const all = separatorsFor(job.locale);
    const separators = format === "tsv" ? separatorsOfTsv(start, all, isKey) : all;
    const layout = layoutOf(start, separators, isKey);
    if (format === "tsv" && layout.separator !== "\t") {
      job.note(`its fields are separated by ${quote(layout.separator)}, and not by tabs`);
    }
    if (layout.hasTitle) {
      job.note(
        `its header is on line ${layout.line}, and what is above that was taken for a title`,
      );
    }
    const reading = new Reading(job, given, keys, layout);
    for await (const batch of batchesOf(joined(start.slice(layout.start), pieces), layout)) {
      await reading.take(batch);
    }
    await reading.finish();
  } finally {
    await pieces.return(undefined);
  }
}

export function check(job: Job): Promise<void> {
  return checkTable(job, "csv");
}
