// The three ways to write issues.
import { lineOf, printable } from "../validate/_engine/words.ts";
import { excerpt, headingOf } from "../validate/_source/excerpts.ts";
import type { Position } from "../validate/_source/lines.ts";
import type { Issue } from "../validate/types.ts";
import type { Terminal } from "./terminal.ts";

/** An issue, and where it is in its file. */
export interface Found {
  file: string;
  issue: Pick<Issue, "code" | "path" | "message">;
  position: Position | undefined;
  /** The line that it is on, as far as that may be shown. */
  text: string | undefined;
}

export interface Totals {
  files: number;
  filesWithIssues: number;
  issues: number;
  /** How many files, or patterns, could not be checked. */
  failures: number;
}

export interface Reporter {
  add(finding: Found): void;
  end(totals: Totals): void;
}

const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? "" : "s"}`;

function text(terminal: Terminal): Reporter {
  return {
    add({ file, issue, position, text }) {
      terminal.print(headingOf(issue, file, position));
      if (!position || text === undefined) return;
      const [line, caret] = excerpt(text, position.column).split("\n");
      terminal.print(line, "dim");
      terminal.print(caret, "red");
    },
    end({ files, filesWithIssues, issues, failures }) {
      const found = issues
        ? `${counted(issues, "issue")} in ${filesWithIssues} of ${counted(files, "file")}`
        : `No issues in ${counted(files, "file")}`;
      if (failures) {
        terminal.print(`${files ? `${found}; ` : ""}${failures} could not be checked`, "red");
      } else terminal.print(found, issues ? "red" : "green");
    },
  };
}

function json(terminal: Terminal): Reporter {
  let before = "[";
  return {
    add({ file, issue: { path, code, message }, position }) {
      const entry = JSON.stringify({
        file,
        line: position?.line ?? 1,
        column: position?.column ?? 1,
        path,
        code,
        message,
      });
      // These are escapes of JSON too.
      terminal.write(`${before}\n  ${printable(entry).replaceAll("##[", "#\\u0023[")}`);
      before = ",";
    },
    end: ({ issues }) => terminal.write(issues ? "\n]\n" : "[]\n"),
  };
}

function github(terminal: Terminal): Reporter {
  const escaped = (text: string, special: RegExp) =>
    printable(text.replace(special, encodeURIComponent));
  return {
    add({ file, issue, position }) {
      const { line, column: col } = position ?? {};
      const properties = Object.entries({ file, line, col, title: issue.code })
        .filter(([, value]) => value !== undefined)
        .map(([name, value]) => `${name}=${escaped(`${value}`, /[%\r\n:,]/g)}`);
      terminal.write(
        `::error ${properties.join()}::${escaped(lineOf(issue), /%/g)}\n`.replaceAll(
          "##[",
          "#\ufffd[",
        ),
      );
    },
    end() {},
  };
}

export const REPORTERS: Record<string, (terminal: Terminal) => Reporter> = { text, json, github };
