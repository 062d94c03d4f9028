// `keelson check`.
import { resolve } from "node:path";
import { getOwn } from "../containers/_own.ts";
import { listOf } from "../validate/_engine/words.ts";
import { type Call, importerOptions } from "./call.ts";
import { checkFile } from "./check_file.ts";
import { Failure, wordsOf } from "./failure.ts";
import { filesOf } from "./files.ts";
import type { Job } from "./formats/format.ts";
import { formatFor, formatNamed, formatOfFile, FORMATS } from "./formats/mod.ts";
import { REPORTERS, type Totals } from "./reporters.ts";
import { Schemas, splitName } from "./schemas.ts";

function choiceOf<T>(flag: string, chosen: T | undefined, choices: object): T {
  if (chosen === undefined) throw new Failure(`${flag} must be ${listOf(Object.keys(choices))}`);
  return chosen;
}

export async function check({ flags, operands, terminal }: Call): Promise<number> {
  if (!operands.length) throw new Failure("name the files to check; see keelson --help");
  const reporter = choiceOf(
    "--format",
    getOwn(REPORTERS, flags.format ?? "text") as typeof REPORTERS[string] | undefined,
    REPORTERS,
  )(terminal);
  const format = flags.as && choiceOf("--as", formatNamed(flags.as), FORMATS);
  const schemas = new Schemas(flags.refs, importerOptions(flags));
  const given = flags.schema === undefined ? undefined : await schemas.given(flags.schema);
  const totals: Totals = { files: 0, filesWithIssues: 0, issues: 0, failures: 0 };
  function fail(path: string, error: unknown): void {
    totals.failures++;
    terminal.complain(`${path}: ${wordsOf(error)}`);
  }

  // A folder may hold the schema beside its data.
  const own = flags.schema && resolve(splitName(flags.schema)[0]);
  const isData = (path: string) => (format || formatOfFile(path)) && resolve(path) !== own;
  const paths = new Map<string, string>();
  for (const operand of operands) {
    try {
      for (const path of filesOf(operand, isData, fail)) paths.set(resolve(path), path);
    } catch (error) {
      fail(operand, error);
    }
  }

  for (const path of paths.values()) {
    const file = path === "-" ? "<stdin>" : path;
    const before = totals.issues;
    const job: Job = {
      path,
      ...flags.locale && { locale: flags.locale },
      schemaFor(named) {
        if (!given && !named) throw new Failure("it names no schema; give one with --schema");
        return given ? Promise.resolve(given) : schemas.namedBy(path, named!);
      },
      report(issue, position, text) {
        totals.issues++;
        reporter.add({ file, issue, position, text });
      },
      note: (text) => terminal.complain(`${file}: note: ${text}`),
      breathe: (line) =>
        terminal.breathe(() =>
          `Checking file ${totals.files + 1} of ${paths.size}, line ${line}: ${file}`
        ),
    };
    try {
      await job.breathe(1);
      await checkFile(job, formatFor(path, format));
      totals.files++;
    } catch (error) {
      fail(file, error);
      if (totals.issues > before) totals.files++;
    }
    if (totals.issues > before) totals.filesWithIssues++;
  }
  reporter.end(totals);
  return totals.failures ? 2 : totals.issues ? 1 : 0;
}
