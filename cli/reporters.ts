// The three ways to write issues.
import { realpathSync } from "node:fs";
import { resolve } from "node:path";
import { excerpt, headingOf, type Position, printable } from "../validate/_command.ts";
import type { Issue } from "../validate/types.ts";
import { isWithin, repositoryOf, wayFrom } from "./paths.ts";
import { isVisible, visibleVariable } from "./permissions.ts";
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
  /** How many of the named files were passed over, as they have no schema. */
  withoutSchema?: number;
  /** How many of them the config ignores. */
  ignored?: number;
}

export interface Reporter {
  add(finding: Found): void;
  end(totals: Totals): void;
}

export const STDIN = "<stdin>";

/** GitHub shows so many annotations for a step. */
const ANNOTATIONS = 10;

const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? "" : "s"}`;

function passedOver({ withoutSchema, ignored }: Totals): string[] {
  return [
    ...withoutSchema ? [`${withoutSchema} skipped with no schema`] : [],
    ...ignored ? [`${ignored} ignored`] : [],
  ];
}

/** The last line. */
function summaryOf(totals: Totals): string {
  const { files, filesWithIssues, issues, failures } = totals;
  const found = issues
    ? `${counted(issues, "issue")} in ${filesWithIssues} of ${counted(files, "file")}`
    : `No issues in ${counted(files, "file")}`;
  return [
    ...files || !failures ? [found] : [],
    ...passedOver(totals),
    ...failures ? [`${failures} could not be checked`] : [],
  ].join("; ");
}

/** Where standard output is for a program, people still learn what was passed over. */
function notePassedOver(terminal: Terminal, totals: Totals): void {
  if (passedOver(totals).length) terminal.complain(`note: ${summaryOf(totals)}`);
}

function text(terminal: Terminal): Reporter {
  return {
    add({ file, issue, position, text }) {
      terminal.print(headingOf(issue, file, position));
      if (!position || text === undefined) return;
      const [line = "", caret = ""] = excerpt(text, position.column).split("\n");
      terminal.print(line, "dim");
      terminal.print(caret, "red");
    },
    end(totals) {
      terminal.print(summaryOf(totals), totals.issues || totals.failures ? "red" : "green");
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
    end(totals) {
      terminal.write(totals.issues ? "\n]\n" : "[]\n");
      notePassedOver(terminal, totals);
    },
  };
}

/** The folders from which an annotation's path may start, the best first. */
function workspaces(): string[] {
  const named = visibleVariable("GITHUB_WORKSPACE");
  const folders = named && isVisible(named) ? [resolve(named), realpathSync(named)] : [];
  return [...folders, repositoryOf(".") ?? resolve(".")];
}

function github(terminal: Terminal): Reporter {
  const starts = workspaces();
  function fromWorkspace(file: string): string {
    return wayFrom(starts.find((start) => isWithin(start, file)) ?? ".", file);
  }
  const escaped = (text: string, special: RegExp) =>
    printable(text.replace(special, encodeURIComponent));
  return {
    add({ file: given, issue, position }) {
      const file = given === STDIN ? given : fromWorkspace(given);
      const { line, column: col } = position ?? {};
      const properties = Object.entries({ file, line, col, title: issue.code })
        .filter(([, value]) => value !== undefined)
        .map(([name, value]) => `${name}=${escaped(`${value}`, /[%\r\n:,]/g)}`);
      // The log shows the message alone, so that tells the place too.
      const message = escaped(headingOf(issue, file, position), /%/g);
      terminal.write(`::error ${properties.join()}::${message}\n`.replaceAll("##[", "#\ufffd["));
    },
    end(totals) {
      if (totals.issues > ANNOTATIONS) {
        terminal.print(`${summaryOf(totals)}. GitHub annotates ${ANNOTATIONS}; this log has all.`);
      } else notePassedOver(terminal, totals);
    },
  };
}

export const REPORTERS: Record<string, (terminal: Terminal) => Reporter> = { text, json, github };
