// The check of one file.
import { Lines } from "../validate/_command.ts";
import { Failure } from "./failure.ts";
import { excusingOwnSchema } from "./formats/excused_key.ts";
import { issuesOf, type Job, noting, type TextIssue, type WholeFormat } from "./formats/format.ts";
import { formatFor, FORMATS } from "./formats/mod.ts";
import { withOddCharacter } from "./formats/odd_characters.ts";
import { withOtherKinds } from "./formats/other_kinds.ts";
import { needRoom } from "./formats/room.ts";
import { Undecodable, wholeText } from "./text.ts";

/** No more issues wait to be put in order, since a file of many documents may have millions. */
const MOST_WAITING = 10_000;

/** Reports issues in the order of their places. */
async function reportAll(job: Job, found: TextIssue[], lines: Lines): Promise<void> {
  const order = ({ position }: TextIssue) => position ?? { line: 0, column: 0 };
  found.sort((a, b) => order(a).line - order(b).line || order(a).column - order(b).column);
  for (const { issue, position } of found) {
    if (!position) {
      job.report(issue, undefined, undefined);
      continue;
    }
    job.report(withOddCharacter(issue, position, lines), position, lines.textOf(position.line));
    await job.breathe(position.line);
  }
}

async function checkWhole(job: Job, format: WholeFormat): Promise<void> {
  const text = await wholeText(job.path, format.megabytes, {
    keepsReturns: format.keepsReturns ?? false,
    onEncoding: noting(job, format.encodingNotes),
  });
  await needRoom(text, format.weight);
  const { documents, issues: found } = format.parse(text);
  let lines: Lines | undefined;
  const flush = () => reportAll(job, found.splice(0), lines ??= new Lines(text));
  try {
    for (const { value, schema: named, positionsOf } of documents) {
      const schema = await job.schemaFor(named);
      const all = await issuesOf(schema, value);
      if (!all.length) continue;
      const issues = withOtherKinds(await excusingOwnSchema(all, schema, value), schema);
      const positions = issues.length ? positionsOf(issues) : [];
      issues.forEach((issue, index) => found.push({ issue, position: positions[index] }));
      if (found.length > MOST_WAITING) await flush();
    }
  } finally {
    if (found.length) await flush();
  }
}

/** Checks a file in the format of that name, and tells the job what it finds. */
export async function checkFile(job: Job, name: string | undefined): Promise<void> {
  if (!name) throw new Failure("its name does not tell its format; give that with --as");
  const format = await FORMATS[formatFor(job.path, name)!]!();
  try {
    await ("check" in format ? format.check(job) : checkWhole(job, format));
  } catch (error) {
    if (!(error instanceof Undecodable)) throw error;
    const message =
      `Expected text in UTF-8 or UTF-16, received ${error.message}; save the file as UTF-8`;
    job.report({ code: "encoding", path: [], message }, undefined, undefined);
  }
}
