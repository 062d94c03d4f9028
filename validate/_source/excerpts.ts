// Shows where in its source each issue is.
import type { Path } from "../_engine/state.ts";
import { lineOf, printable, UNPRINTABLE } from "../_engine/words.ts";
import type { Issue } from "../types.ts";
import { textOf, type TextOrBytes } from "./encodings.ts";
import { scanJson, type Sought } from "./json_scanner.ts";
import { Lines, type Position } from "./lines.ts";

/** How many characters of a long line are shown on each side of the caret. */
const AROUND = 50;

type Locate = (path: Path) => Position | undefined;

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
  const wide = /\p{sc=Han}|\p{sc=Hangul}|\p{Emoji_Presentation}|[\u3000-\u30ff\uff01-\uff60]/gu;
  return [...text.replace(/\p{M}/gu, "").replace(wide, "  ")].length;
}

/** The line, or a short part of a long one, and a caret below the column. */
export function excerpt(line: string, column: number): string {
  const at = column - 1;
  const before = (at > AROUND ? "…" : "") + visible(line.slice(Math.max(at - AROUND, 0), at));
  const [rest = ""] = line.slice(at, at + AROUND + 1).split(/[\r\n]/);
  const after = visible(rest.slice(0, AROUND)) + (rest.length > AROUND ? "…" : "");
  return `  ${before}${after}\n  ${" ".repeat(widthOf(before))}^`;
}

/** Adds the path of each issue to what is sought, and gives the parts that it leads through, from `root`. */
export function routesFrom(root: Sought, issues: readonly Placed[]): Sought[][] {
  return issues.map(({ path }) => {
    const route = [root];
    for (const key of path.map(String)) {
      const { parts } = route.at(-1)!;
      if (!parts.has(key)) parts.set(key, { parts: new Map() });
      route.push(parts.get(key)!);
    }
    return route;
  });
}

/** Where each issue is in a text, if that is JSON. That of an absent key is where its object starts. */
function offsetsOf(issues: readonly Placed[], text: string): (number | undefined)[] {
  const root: Sought = { parts: new Map() };
  const routes = routesFrom(root, issues);
  if (typeof scanJson(text, true, root) !== "string") return [];
  return routes.map((route, index) => {
    // Of a key that is there twice the last counts, so a part must start after what holds it.
    const lost = route.findIndex(({ at }, level) =>
      at === undefined || at < (route[level - 1]?.at ?? 0)
    );
    if (lost >= 0) return route[lost - 1]?.at;
    const { at, keyAt } = route.at(-1)!;
    const { code, isKey } = issues[index]!;
    return code === "unknown_key" || isKey ? keyAt ?? at : at;
  });
}

/** The line and column of each issue in a text, where that can be told. */
export function positionsOf(
  issues: readonly Placed[],
  text: string | undefined,
  locate?: Locate,
): (Position | undefined)[] {
  const offsets = text === undefined || locate ? [] : offsetsOf(issues, text);
  const lines = new Lines(offsets.length ? text! : "");
  return issues.map((issue, index) => {
    const { code, path, line, column } = issue;
    const knowsItsPlace = code === "duplicate_key" || (code === "json" && !path.length);
    if (knowsItsPlace && text !== undefined && typeof line === "number") {
      return { line, column: column as number };
    }
    if (locate) return locate(path) ?? undefined;
    return offsets[index] === undefined ? undefined : lines.positionOf(offsets[index]!);
  });
}

/** An issue after its `file:line:column`, as far as that is known. */
export function headingOf(
  issue: Placed,
  file: string | undefined,
  position: Partial<Position> | undefined,
): string {
  const place = [file && printable(file), position?.line, position?.column].filter(Boolean).join(
    ":",
  );
  return (place && `${place}: `) + lineOf(issue);
}

/** Each issue with its place, its line of the source and a caret. */
export function inSource(
  issues: readonly Placed[],
  source: TextOrBytes | undefined,
  file: string | undefined,
  locate?: Locate,
): string[] {
  const decoded = source === undefined ? undefined : textOf(source);
  const text = typeof decoded === "string" ? decoded : undefined;
  const lines = new Lines(text ?? "");
  return positionsOf(issues, text, locate).map((position, index) => {
    const heading = headingOf(issues[index]!, file, position);
    return position && text
      ? `${heading}\n${excerpt(lines.textOf(position.line), position.column)}`
      : heading;
  });
}
