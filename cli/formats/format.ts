// What the reader of a format gets, and what it gives.
import { isRecord } from "../../containers/_own.ts";
import type { Path } from "../../validate/_engine/state.ts";
import { clipped } from "../../validate/_engine/words.ts";
import type { Sought } from "../../validate/_source/json_scanner.ts";
import type { Lines, Position } from "../../validate/_source/lines.ts";
import type { Issue, Schema, StandardResult } from "../../validate/types.ts";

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

/** A format whose files are read whole. */
export interface WholeFormat {
  megabytes: number;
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

/** Finds issues in a text by the places of its keys and values. */
export function positionsIn(root: Sought, lines: Lines): Document["positionsOf"] {
  return (issues) =>
    issues.map(({ path, code, isKey }) => {
      let place = root;
      for (const key of path) {
        // The place of an absent key is that of its object.
        if (!place.parts.has(`${key}`)) return lines.positionOf(place.at ?? 0);
        place = place.parts.get(`${key}`)!;
      }
      return lines.positionOf(
        (code === "unknown_key" || isKey ? place.keyAt : undefined) ?? place.at ?? 0,
      );
    });
}

/** The `$schema` key of a value. */
export const schemaKeyOf = (value: unknown): string | undefined =>
  isRecord(value) && typeof value.$schema === "string" ? value.$schema : undefined;
