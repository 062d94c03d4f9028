// What the reader of a format gets, and what it gives.
import { isRecord } from "../../containers/_own.ts";
import {
  clipped,
  Lines,
  type Path,
  type Position,
  routesFrom,
  type Sought,
} from "../../validate/_command.ts";
import type { Issue, Schema, StandardResult } from "../../validate/types.ts";
import type { Encoding } from "../text.ts";
import type { Weight } from "./room.ts";

/** A value of a file, with the places of its parts. */
export interface Document {
  value: unknown;
  /** The schema that it names for itself. */
  schema?: string | undefined;
  /** Where each of these issues is. */
  positionsOf(issues: Issue[]): (Position | undefined)[];
}

/** A fault of the text itself. */
export interface TextIssue {
  issue: Pick<Issue, "code" | "path" | "message">;
  position: Position | undefined;
}

/** What a text that is read whole holds. */
export interface Parsed {
  documents: Document[];
  issues: TextIssue[];
}

/** The check of one file. */
export interface Job {
  path: string;
  /** The BCP 47 tag of how a table spells numbers and dates, if the user has said. */
  locale?: string | undefined;
  /** The schema given for all files, or else the one that a file names. */
  schemaFor(named: string | undefined): Promise<Schema>;
  /** `text` is the line that the issue is on. */
  report(issue: TextIssue["issue"], position: Position | undefined, text: string | undefined): void;
  /** Tells the user what was assumed about the file. */
  note(text: string): void;
  /** To be awaited now and then by a reader that streams. */
  breathe(line: number): Promise<void>;
}

export type EncodingNotes = Partial<Record<Encoding, string>>;

/** The note of a format that takes old exports. */
export const LEGACY_NOTE: EncodingNotes = {
  "Windows-1252": "it is not UTF-8, and was read as Windows-1252",
};

/** Tells the user of an encoding that has a note. */
export function noting(job: Job, notes: EncodingNotes = {}): (encoding: Encoding) => void {
  return (encoding) => {
    const note = notes[encoding];
    if (note) job.note(note);
  };
}

/** A format whose files are read whole. */
export interface WholeFormat {
  megabytes: number;
  weight: Weight;
  /** Whether a lone carriage return is no line end, so that the parser must see it. */
  keepsReturns?: boolean;
  /** What the user is told of a file that was saved in one of these ways. */
  encodingNotes?: EncodingNotes;
  parse(text: string): Parsed;
}

/** A format that checks its files in its own way. */
export interface OwnFormat {
  check(job: Job): Promise<void>;
}

/** The issue of text that is not in its format. */
export function syntaxIssue(format: string, cause: string, path: Path = []): TextIssue["issue"] {
  return {
    code: "syntax",
    path,
    message: `Expected ${format}, received text with a syntax error: ${clipped(cause, 200)}`,
  };
}

/** The issue of a key that is there a second time. */
export function repeatIssue(path: Path): TextIssue["issue"] {
  return {
    code: "duplicate_key",
    path,
    message: "Expected each key once, received one that is written again",
  };
}

/** The issues of a value: at once, unless its schema has to wait. */
export function issuesOf(schema: Schema, value: unknown): Issue[] | Promise<Issue[]> {
  const answer = schema["~standard"].validate(value);
  const issuesIn = ({ issues = [] }: StandardResult<unknown>) => issues as Issue[];
  return "then" in answer ? answer.then(issuesIn) : issuesIn(answer);
}

export type PositionFinder = (at: number) => Position;

/** Finds lines and columns in a text, which it goes through only when first asked. */
export function positionFinder(text: string): PositionFinder {
  let lines: Lines | undefined;
  return (at) => (lines ??= new Lines(text)).positionOf(at);
}

/** Where each issue is in a text. `find` fills in the places of the paths that it is given. */
export function offsetsOf(issues: Issue[], find: (root: Sought) => void): number[] {
  const root: Sought = { parts: new Map() };
  const routes = routesFrom(root, issues);
  find(root);
  return issues.map(({ code, isKey }, index) => {
    const route = routes[index]!;
    // The place of an absent key is that of its object.
    const absent = route.findIndex(({ at }) => at === undefined);
    if (absent >= 0) return route[absent - 1]?.at ?? 0;
    const { at, keyAt } = route.at(-1)!;
    return (code === "unknown_key" || isKey ? keyAt : undefined) ?? at!;
  });
}

/** The `$schema` key of a value. */
export const schemaKeyOf = (value: unknown): string | undefined =>
  isRecord(value) && typeof value.$schema === "string" ? value.$schema : undefined;
