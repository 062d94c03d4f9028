// Where `types` and `compile` put what they have written.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { Call } from "./call.ts";
import { Failure, wordsOf } from "./failure.ts";
import { splitName } from "./schemas.ts";

/** The one schema that a subcommand is about. */
export function sourceOf(
  { flags: { out, check }, operands }: Call,
): [path: string, fragment: string] {
  if (operands.length !== 1) throw new Failure("name one schema; see keelson --help");
  if (check && !out) throw new Failure("--check needs --out, the file to compare with");
  const source = splitName(operands[0]);
  if (out && resolve(out) === resolve(source[0])) {
    throw new Failure(`${out}: --out would overwrite the schema itself`);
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
    if (!existsSync(dirname(out))) mkdirSync(dirname(out), { recursive: true });
    writeFileSync(out, text);
    return 0;
  } catch (error) {
    throw new Failure(`${out}: ${wordsOf(error)}`);
  }
}
