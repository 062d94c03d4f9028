// Where `types` and `compile` put what they have written.
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { resolve } from "node:path";
import type { Call } from "./call.ts";
import { Failure, wordsOf } from "./failure.ts";
import { splitName } from "./schemas.ts";
import { type Draft, draftOf, statsAt } from "./whole_file.ts";

/** Whether two paths lead to one file, by whatever links. */
function isSameFile(one: string, other: string): boolean {
  if (resolve(one) === resolve(other)) return true;
  if (!existsSync(one) || !existsSync(other)) return false;
  if (realpathSync(one) === realpathSync(other)) return true;
  const a = statsAt(one)!;
  const b = statsAt(other)!;
  return a.nlink > 1 && a.dev === b.dev && a.ino === b.ino;
}

/** Whether a path leads to a file that a schema may refer to. One that is empty, or our own code, is none. */
function isDocument(path: string): boolean {
  if (!existsSync(path) || !statsAt(path)!.isFile()) return false;
  if (!/\.(?:jsonc?|ya?ml)$/i.test(realpathSync(path))) return false;
  const text = withFile(path, () => readFileSync(path, "utf8"));
  return !!text.trim() && !/^\/\/ Written by "keelson /m.test(text);
}

/** The one schema that a subcommand is about. */
export function sourceOf(
  { flags: { out, check }, operands }: Call,
): [path: string, fragment: string] {
  if (operands.length !== 1) throw new Failure("name one schema; see keelson --help");
  if (check && !out) throw new Failure("--check needs --out, the file to compare with");
  const source = splitName(operands[0]!);
  if (out && isSameFile(out, source[0])) {
    throw new Failure(`${out}: --out would overwrite the schema itself`);
  }
  if (out && !check && isDocument(out)) {
    throw new Failure(`${out}: --out would overwrite a document with code`);
  }
  return source;
}

/** Does something with a file, and names that in any failure. */
function withFile<T>(path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw new Failure(`${path}: ${wordsOf(error)}`);
  }
}

/** A checkout on Windows may have changed the line ends. */
function isUpToDate(path: string, text: string): boolean {
  return existsSync(path) && readFileSync(path, "utf8").replaceAll("\r\n", "\n") === text;
}

/** No file changes until there has been room for all. */
function writeAll(files: [path: string, text: string][]): void {
  const drafts = new Map<string, Draft>();
  try {
    for (const [path, text] of files) drafts.set(path, withFile(path, () => draftOf(path, text)));
    for (const [path, draft] of drafts) {
      withFile(path, draft.commit);
      drafts.delete(path);
    }
  } finally {
    for (const draft of [...drafts.values()].reverse()) draft.discard();
  }
}

/**
 * Prints a text, writes it to `--out`, or with `--check` compares the two. Gives the exit code.
 * `others` are the texts of further files that go with `--out`, by their paths.
 */
export function deliver(
  text: string,
  { flags: { out, check }, terminal }: Call,
  others: Record<string, string> = {},
): number {
  if (!out) {
    terminal.write(text);
    return 0;
  }
  const files: [string, string][] = [[out, text], ...Object.entries(others)];
  if (!check) {
    writeAll(files);
    return 0;
  }
  const stale = files.filter(([path, text]) => !withFile(path, () => isUpToDate(path, text)));
  for (const [path] of stale) {
    terminal.complain(`${path} is not up to date; run the same command without --check`);
  }
  return stale.length ? 1 : 0;
}
