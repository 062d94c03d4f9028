// The check of one file.
import type { Dict } from "../containers/_own.ts";
import { Lines } from "../validate/_source/lines.ts";
import type { Issue, Schema } from "../validate/types.ts";
import { Failure } from "./failure.ts";
import {
  type Document,
  issuesOf,
  type Job,
  schemaKeyOf,
  type TextIssue,
  type WholeFormat,
} from "./formats/format.ts";
import { FORMATS } from "./formats/mod.ts";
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

/** Checks a file in the format of that name, and tells the job what it finds. */
export async function checkFile(job: Job, name: string | undefined): Promise<void> {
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
