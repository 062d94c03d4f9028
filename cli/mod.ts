/**
 * The `keelson` command: it checks data files, and writes types and compiled schemas.
 *
 * ```sh
 * deno run -R jsr:@keelson/kit/cli check --schema boat.schema.json boats/
 * ```
 *
 * @module
 */
import process from "node:process";
import { runCommand } from "./main.ts";

/** Runs the command on its arguments, and gives its exit code. */
export function main(args: readonly string[]): Promise<number> {
  return runCommand(args, import.meta.url);
}

if (import.meta.main) {
  // A run that ends with its promise unsettled, as a user's module may cause, has not passed.
  process.exitCode = 2;
  main(process.argv.slice(2)).then((code) => process.exitCode = code);
}
