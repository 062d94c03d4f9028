import { needArray } from "../containers/_misuse.ts";
import type { Issue } from "./types.ts";

const LONGEST_KEY = 80;
const LONGEST_PATH = 20;

/** Escapes what could break a line, reorder it or command a terminal. */
function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Zl}\p{Zp}\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/gu,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** A path as code would write it, with the middle of a very long one left out. */
export function formatPath(path: Issue["path"]): string {
  const parts = path.map((key, index) => {
    if (typeof key === "number") return `[${key}]`;
    if (key.length > LONGEST_KEY) key = `${key.slice(0, LONGEST_KEY)}…`;
    if (!/^[\p{L}_$][\p{L}\p{N}_$-]*$/u.test(key)) return `[${JSON.stringify(key)}]`;
    return index ? `.${key}` : key;
  });
  const excess = parts.length - LONGEST_PATH;
  if (excess > 0) parts.splice(LONGEST_PATH / 2, excess, `…(${excess} more)…`);
  return parts.join("");
}

/**
 * Issues as text for a person, one line each. It is safe to print, whatever keys the input had.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const { issues = [] } = v.object({ tags: v.array(v.string()) })({ tags: [1] });
 * assertEquals(v.formatIssues(issues), "tags[0]: Expected string, received number");
 * ```
 */
export function formatIssues(issues: readonly Pick<Issue, "path" | "message">[]): string {
  needArray("formatIssues", "issues", issues);
  return issues
    .map(({ path, message }) =>
      printable(path.length ? `${formatPath(path)}: ${message}` : message)
    )
    .join("\n");
}

/**
 * Messages by dotted path, for showing them beside the fields of a form. Issues of the whole input
 * are under `""`.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const { issues = [] } = v.object({ tags: v.array(v.string("Not text")) })({ tags: [1] });
 * assertEquals(v.issuesByPath(issues)["tags.0"], ["Not text"]);
 * ```
 */
export function issuesByPath(
  issues: readonly Pick<Issue, "path" | "message">[],
): Record<string, string[]> {
  needArray("issuesByPath", "issues", issues);
  // No prototype, so that a valid field called `constructor` has no entry.
  const messages: Record<string, string[]> = Object.create(null);
  for (const { path, message } of issues) (messages[path.join(".")] ??= []).push(message);
  return messages;
}
