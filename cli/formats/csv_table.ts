// Checks the rows of a table that is known by its header. What is wrong with a column is said once, there.
import { type Dict, setOwn } from "../../containers/_own.ts";
import {
  choicesOf,
  Lines,
  listOf,
  nearestOf,
  type Node,
  type Path,
  quote,
  tidy,
} from "../../validate/_command.ts";
import type { Issue, Schema } from "../../validate/types.ts";
import type { Column } from "./csv_header.ts";
import { type Dialect, fieldStartsIn, type Row } from "./csv_rows.ts";
import type { Spelling } from "./csv_spellings.ts";
import { issuesOf, type Job, repeatIssue, type TextIssue } from "./format.ts";
import { checksOtherKeys, requiredKeysOf } from "./schema_keys.ts";

/** How far the key of a column is followed. */
const MOST_PARTS = 20;

type Finding = TextIssue["issue"];

/** A row in its file, at which issues can be reported. */
export class PlacedRow {
  private lines: Lines | undefined;
  private starts: number[] | undefined;

  /** `text` is that of the row's batch. */
  constructor(
    private readonly job: Job,
    private readonly dialect: Dialect,
    private readonly text: string,
    readonly row: Row,
    readonly line: number,
  ) {}

  private get own(): string {
    return this.text.slice(this.row.start, this.row.end).replace(/\n$/, "");
  }

  /** Reports an issue at an offset from the start of the row. */
  reportAt(issue: Finding, offset: number): void {
    this.lines ??= new Lines(this.own);
    const { line, column } = this.lines.positionOf(offset);
    this.job.report(issue, { line: this.line + line - 1, column }, this.lines.textOf(line));
  }

  /** Reports an issue at a field, or at the end of a row that has none such. */
  report(issue: Finding, field: number): void {
    this.starts ??= fieldStartsIn(this.own, this.dialect);
    this.reportAt(issue, this.starts[field] ?? this.own.length);
  }
}

/** The paths that a column's key may stand for or lead through, with dots between their parts. */
function routesOf(key: string): string[] {
  const parts = key.replaceAll("]", "").split(/[.[]/, MOST_PARTS);
  return [key, ...parts.map((_, index) => parts.slice(0, index + 1).join("."))];
}

export class Table {
  private readonly keys: string[];
  /** How many fields a row must have. */
  private readonly width: number;
  /** The first column at or below each path. */
  private readonly indices = new Map<string, number>();
  /** The paths that have had their issue at the header. */
  private readonly reported = new Set<string>();
  private hasRows = false;

  /** `schema` reads text for `node`. `spellings` has the index of each column that has one. */
  constructor(
    private readonly schema: Schema,
    private readonly node: Node,
    private readonly header: PlacedRow,
    private readonly columns: Column[],
    private readonly spellings: [index: number, Spelling][],
  ) {
    this.keys = columns.map(({ key }) => key);
    this.width = this.keys.map(Boolean).lastIndexOf(true) + 1;
    this.keys.forEach((key, index) => {
      for (const route of key ? routesOf(key) : []) {
        if (!this.indices.has(route)) this.indices.set(route, index);
      }
    });
  }

  checkHeader(): void {
    for (const key of requiredKeysOf(this.node)) {
      if (!this.indices.has(key)) this.reportMissing([key], "");
    }
    const seen = new Set<string>();
    this.keys.forEach((key, index) => {
      if (key && seen.has(key)) this.header.report(repeatIssue([key]), index);
      seen.add(key);
    });
  }

  /** The columns that the schema does not name. */
  private get strangers(): string[] {
    return this.columns.filter(({ key, nodes }) => key && !nodes.length).map(({ key }) => key);
  }

  private reportMissing(path: Path, need: string): void {
    const route = path.join(".");
    if (this.reported.has(route)) return;
    this.reported.add(route);
    const near = nearestOf(route, this.strangers);
    const hint = near === undefined ? "" : `; is ${quote(near)} meant for it?`;
    const message = `Expected a column for this key${need}, received a header without one${hint}`;
    this.header.report({ code: "missing", path, message }, 0);
  }

  /** Whether an issue is one of the header, where it then has been reported. */
  private isOfHeader(issue: Issue, line: number): boolean {
    const route = issue.path.join(".");
    const index = this.indices.get(route);
    if (index === undefined) {
      if (issue.code !== "missing" || !route) return false;
      this.reportMissing(issue.path, `, which line ${line} needs`);
      return true;
    }
    const isOfName = issue.code === "unknown_key" || issue.isKey;
    // A key that some rows may have is an issue of each row that may not.
    if (!isOfName || this.columns[index]!.nodes.flatMap(choicesOf).length) return false;
    if (!this.reported.has(route)) this.header.report(issue, index);
    this.reported.add(route);
    return true;
  }

  private checkWidth(placed: PlacedRow): void {
    const { cells } = placed.row;
    const extra = cells.findIndex((cell, index) => !this.keys[index] && tidy(cell));
    if (extra >= 0) {
      const message = "Expected a header for each field, received a field under none";
      placed.report({ code: "unknown_key", path: [], message }, extra);
    }
    if (cells.length < this.width) {
      const message = `Expected ${this.width} fields, as in the header, received ${cells.length}`;
      placed.report({ code: "missing", path: [], message }, cells.length);
    }
  }

  private valueOf(placed: PlacedRow): Dict {
    const { keys } = this;
    const { cells } = placed.row;
    const value: Dict = {};
    let isRegular = cells.length === keys.length;
    for (let index = 0; index < cells.length; index++) {
      const key = keys[index];
      if (key) setOwn(value, key, cells[index]);
      else if (cells[index]) isRegular = false;
    }
    if (!isRegular) this.checkWidth(placed);
    for (const [index, spelling] of this.spellings) {
      const cell = cells[index];
      if (!cell) continue;
      const key = keys[index]!;
      const plain = spelling.read(
        cell,
        (message) => placed.report({ code: "coerce", path: [key], message }, index),
      );
      if (plain !== cell) setOwn(value, key, plain);
    }
    return value;
  }

  private reportAll(issues: Issue[], placed: PlacedRow): void {
    for (const issue of issues.filter((one) => !this.isOfHeader(one, placed.line))) {
      const index = this.indices.get(issue.path.join(".")) ?? this.indices.get(`${issue.path[0]}`);
      // A row that is cut short has had its issue.
      if (index === undefined || index < placed.row.cells.length) placed.report(issue, index ?? 0);
    }
  }

  /** Gives a promise only if the schema has to wait. */
  check(placed: PlacedRow): Promise<void> | undefined {
    this.hasRows = true;
    const answer = issuesOf(this.schema, this.valueOf(placed));
    if (!Array.isArray(answer)) return answer.then((issues) => this.reportAll(issues, placed));
    if (answer.length) this.reportAll(answer, placed);
  }

  /** Tells of the columns that the schema does not name, unless they have had an issue. */
  async finish(job: Job, hasKeys: boolean): Promise<void> {
    if (!this.hasRows && this.strangers.length) {
      const blank = Object.fromEntries(this.strangers.map((key) => [key, ""]));
      for (const issue of await issuesOf(this.schema, blank)) {
        if (issue.code !== "missing") this.isOfHeader(issue, this.header.line);
      }
    }
    const unchecked = this.strangers.filter((key) =>
      !routesOf(key).some((one) => this.reported.has(one))
    );
    if (!unchecked.length || !hasKeys || checksOtherKeys(this.node)) return;
    const [noun, verb] = unchecked.length > 1 ? ["columns", "were"] : ["column", "was"];
    const names = listOf(unchecked.map(quote), "and");
    job.note(`the schema has no key for the ${noun} ${names}, which ${verb} not checked`);
  }
}
