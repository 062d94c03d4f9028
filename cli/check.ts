// `keelson check`.
import { resolve } from "node:path";
import { type Dict, getOwn } from "../containers/_own.ts";
import { listOf } from "../validate/_engine/words.ts";
import { Lines } from "../validate/_source/lines.ts";
import type { Issue, Schema } from "../validate/types.ts";
import type { Call } from "./call.ts";
import { Failure, wordsOf } from "./failure.ts";
import { filesOf } from "./files.ts";
import {
  type Document,
  issuesOf,
  type Job,
  schemaKeyOf,
  type TextIssue,
  type WholeFormat,
} from "./formats/format.ts";
import { formatNamed, formatOfFile, FORMATS } from "./formats/mod.ts";
import { REPORTERS, type Totals } from "./reporters.ts";
import { Schemas, splitName } from "./schemas.ts";
import { Undecodable, wholeText } from "./text.ts";

/** The issues of a document. The key by which it names its schema need not be one that the schema has. */
async function issuesOfDocument(schema: Schema, { value }: Document): Promise<Issue[]> {
  const issues = await issuesOf(schema, value);
  if (!issues.length || !schemaKeyOf(value)) return issues;
  const { $schema: _, ...rest } = value as Dict;
  const without = await issuesOf(schema, rest);
  return without.length < issues.length ? without : issues;
}

async function checkWhole(job: Job, { megabytes, parse }: WholeFormat): Promise<void> {
  const text = await wholeText(job.path, megabytes);
  const { documents, issues: found } = parse(text);
  try {
    for (const document of documents) {
      const issues = await issuesOfDocument(await job.schemaFor(document.schema), document);
      const positions = document.positionsOf(issues);
      issues.forEach((issue, index) => found.push({ issue, position: positions[index] }));
    }
  } finally {
    const lines = new Lines(found.length ? text : "");
    const order = ({ position }: TextIssue) => position ?? { line: 0, column: 0 };
    found.sort((a, b) => order(a).line - order(b).line || order(a).column - order(b).column);
    for (const { issue, position } of found) {
      job.report(issue, position, position && lines.textOf(position.line));
    }
  }
}

async function checkFile(job: Job, name: string | undefined): Promise<void> {
  if (!name) throw new Failure("its name does not tell its format; give that with --as");
  const format = await FORMATS[name]();
  try {
    await ("check" in format ? format.check(job) : checkWhole(job, format));
  } catch (error) {
    if (!(error instanceof Undecodable)) throw error;
    const message =
      `Expected text in UTF-8 or UTF-16, received ${error.message}; save the file as UTF-8`;
    job.report({ code: "encoding", path: [], message }, undefined, undefined);
  }
}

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
  const schemas = new Schemas(flags.refs, { assertFormats: !flags["no-formats"], messages: true });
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
      await checkFile(job, format || (path === "-" ? "json" : formatOfFile(path)));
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
