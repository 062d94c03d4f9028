// Where `types` and `compile` put what they have written.
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { resolve } from "node:path";
import type { Call } from "./call.ts";
import { Failure, wordsOf } from "./failure.ts";
import { splitName } from "./schemas.ts";
import { statsAt, writeWhole } from "./whole_file.ts";

/** Whether two paths lead to one file, by whatever links. */
function isSameFile(one: string, other: string): boolean {
  if (resolve(one) === resolve(other)) return true;
  if (!existsSync(one) || !existsSync(other)) return false;
  if (realpathSync(one) === realpathSync(other)) return true;
  const a = statsAt(one)!;
  const b = statsAt(other)!;
  return a.nlink > 1 && a.dev === b.dev && a.ino === b.ino;
}

/** Whether a path leads to a file that a schema may refer to. No code belongs there. */
function isDocument(path: string): boolean {
  return existsSync(path) && statsAt(path)!.isFile() &&
    /\.(?:jsonc?|ya?ml)$/i.test(realpathSync(path));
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
  if (out && isDocument(out)) {
    throw new Failure(`${out}: --out would overwrite a document with code`);
  }
  return source;
}

/** Prints a text, writes it to `--out`, or with `--check` compares the two. Gives the exit code. */
export function deliver(text: string, { flags: { out, check }, terminal }: Call): number {
  if (!out) {
    terminal.write(text);
    return 0;
  }
  try {
    if (check) {
      // A checkout on Windows may have changed the line ends.
      if (existsSync(out) && readFileSync(out, "utf8").replaceAll("\r\n", "\n") === text) return 0;
      terminal.complain(`${out} is not up to date; run the same command without --check`);
      return 1;
    }
    writeWhole(out, text);
    return 0;
  } catch (error) {
    throw new Failure(`${out}: ${wordsOf(error)}`);
  }
}
