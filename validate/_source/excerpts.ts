// Shows where in its JSON text each issue is.
import { lineOf, printable, UNPRINTABLE } from "../_engine/words.ts";
import type { Issue } from "../types.ts";
import { textOf, type TextOrBytes } from "./encodings.ts";
import { Lines, scanJson, type Sought } from "./json_scanner.ts";

/** How many characters of a long line are shown on each side of the caret. */
const AROUND = 50;

/** The parts of an issue that say where it is. */
export type Placed = Pick<Issue, "path" | "message"> & {
  code?: unknown;
  isKey?: unknown;
  line?: unknown;
  column?: unknown;
};

/** One harmless character for each that could command a terminal, so that columns stay. */
const visible = (text: string) => text.replace(/\t/g, " ").replace(UNPRINTABLE, "\ufffd");

/** About how many columns of a terminal a text takes. */
function widthOf(text: string): number {
  const wide = /[\p{sc=Han}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u30ff\uff01-\uff60]/gu;
  return [...text.replace(/\p{M}/gu, "").replace(wide, "  ")].length;
}

/** The line, or a short part of a long one, and a caret below the column. */
function excerpt(line: string, column: number): string {
  const at = column - 1;
  const before = (at > AROUND ? "…" : "") + visible(line.slice(Math.max(at - AROUND, 0), at));
  const [rest] = line.slice(at, at + AROUND + 1).split(/[\r\n]/);
  const after = visible(rest.slice(0, AROUND)) + (rest.length > AROUND ? "…" : "");
  return `  ${before}${after}\n  ${" ".repeat(widthOf(before))}^`;
}

/** Where each issue is in a text. That of an absent key is where its object starts. */
function offsetsOf(issues: readonly Placed[], text: string): (number | undefined)[] {
  const root: Sought = { parts: new Map() };
  const routes = issues.map(({ path }) => {
    const route = [root];
    for (const key of path.map(String)) {
      const { parts } = route[route.length - 1];
      if (!parts.has(key)) parts.set(key, { parts: new Map() });
      route.push(parts.get(key)!);
    }
    return route;
  });
  scanJson(text, true, root);
  return routes.map((route, index) => {
    // Of a key that is there twice the last counts, so a part must start after what holds it.
    const lost = route.findIndex(({ at }, level) =>
      at === undefined || at < (route[level - 1]?.at ?? 0)
    );
    if (lost >= 0) return route[lost - 1]?.at;
    const { at, keyAt } = route[route.length - 1];
    return issues[index].code === "unknown_key" || issues[index].isKey ? keyAt ?? at : at;
  });
}

/** Each issue with its place, its line of the source and a caret. */
export function inSource(
  issues: readonly Placed[],
  source: TextOrBytes | undefined,
  file: string | undefined,
): string[] {
  const decoded = source === undefined ? undefined : textOf(source);
  const text = typeof decoded === "string" ? decoded : undefined;
  const offsets = text === undefined ? [] : offsetsOf(issues, text);
  const lines = new Lines(text ?? "");
  return issues.map((issue, index) => {
    const isSyntax = source !== undefined && issue.code === "json" && !issue.path.length &&
      typeof issue.line === "number";
    const at = offsets[index];
    const found = at === undefined ? undefined : lines.positionOf(at);
    const position = isSyntax ? issue as { line: number; column: number } : found;
    const place = [file && printable(file), position?.line, position?.column].filter(Boolean).join(
      ":",
    );
    const head = (place && `${place}: `) + lineOf(issue);
    return position && text
      ? `${head}\n${excerpt(lines.textOf(position.line), position.column)}`
      : head;
  });
}
