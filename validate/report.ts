import { misuse, needArray, needFunction } from "../containers/_misuse.ts";
import { isTextOrBytes, type TextOrBytes } from "./_source/encodings.ts";
import { inSource } from "./_source/excerpts.ts";
import type { Issue } from "./types.ts";

/** Where the issues of {@linkcode formatIssues} are from. */
export interface IssueSource {
  /** The text that was checked, or its bytes. Its lines are quoted, secrets and all. */
  source?: TextOrBytes | undefined;
  /** The name to print before each line and column. */
  file?: string | undefined;
  /** Finds a path in a source that is not JSON, which otherwise gets no positions. Both count from 1. */
  locate?: ((path: Issue["path"]) => { line: number; column: number } | undefined) | undefined;
}

/**
 * Issues as text for a person, one line each. It is safe to print, whatever keys the input had. With
 * a `source`, each has its `file:line:column`, that line and a caret.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const { issues = [] } = v.object({ tags: v.array(v.string()) })({ tags: [1] });
 * assertEquals(v.formatIssues(issues), "tags[0]: Expected string, received number");
 * ```
 */
export function formatIssues(
  issues: readonly Pick<Issue, "path" | "message">[],
  from?: IssueSource,
): string {
  needArray("formatIssues", "issues", issues);
  const { source, file, locate } = from ?? {};
  if (source !== undefined && !isTextOrBytes(source)) {
    misuse("formatIssues", "source", "text or bytes", source);
  }
  if (locate !== undefined) needFunction("formatIssues", "locate", locate);
  return inSource(issues, source, file, locate).join("\n");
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
