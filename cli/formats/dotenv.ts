// A `.env` file, under `env`. Its values are secrets, so no excerpt or note shows one.
import { layersOf, listOf, native, type NodeOf } from "../../validate/_command.ts";
import { env } from "../../validate/env.ts";
import type { Schema } from "../../validate/types.ts";
import { wholeText } from "../text.ts";
import { issuesOfUnknown } from "./dotenv_unknown.ts";
import { entriesOf, type Variable } from "./dotenv_variables.ts";
import {
  type EncodingNotes,
  issuesOf,
  type Job,
  LEGACY_NOTE,
  noting,
  positionFinder,
  repeatIssue,
  syntaxIssue,
  type TextIssue,
} from "./format.ts";

const MEGABYTES = 16;

/** After so many lines, their issues are let out. */
const BREATHE_EVERY = 1000;

const NOTES: EncodingNotes = {
  ...LEGACY_NOTE,
  "UTF-16": "it is UTF-16, which Node cannot read; save it as UTF-8",
  "UTF-8 with a byte-order mark":
    "it starts with a byte-order mark, which Node takes for a part of its first line; save it without one",
};

const envNodeOf = (schema: Schema) =>
  layersOf(native(schema)).find((node): node is NodeOf<"env"> => node.kind === "env");

/** Tells of each way in which other programs would read some variables otherwise. */
function noteDifferences(job: Job, variables: Iterable<Variable>): void {
  const names = new Map<string, string[]>();
  for (const { name, difference } of variables) {
    if (!difference) continue;
    if (!names.has(difference)) names.set(difference, []);
    names.get(difference)!.push(name);
  }
  for (const [difference, all] of names) job.note(`in ${listOf(all, "and")}, ${difference}`);
}

export async function check(job: Job): Promise<void> {
  const given = await job.schemaFor(undefined);
  const manner = { allowsLegacy: true, keepsReturns: true, onEncoding: noting(job, NOTES) };
  const saved = await wholeText(job.path, MEGABYTES, manner);
  if (/\r[^\r\n]/.test(saved)) {
    job.note("a line ends in a carriage return alone, which is no line end to Node");
  }
  const text = saved.replace(/\r\n?/g, "\n");
  const positionOf = positionFinder(text);
  function report(issue: TextIssue["issue"], at: number | undefined, variable?: Variable): void {
    const shown = variable && `${text.slice(variable.start, variable.valueAt)}…`;
    job.report(issue, at === undefined ? undefined : positionOf(at), shown);
  }

  const variables = new Map<string, Variable>();
  let count = 0;
  for (const entry of entriesOf(text)) {
    if (++count % BREATHE_EVERY === 0) await job.breathe(count);
    if ("cause" in entry) {
      report(syntaxIssue("NAME=value", entry.cause), entry.at, entry.variable);
    } else {
      if (variables.has(entry.name)) report(repeatIssue([entry.name]), entry.start, entry);
      variables.set(entry.name, entry);
    }
  }
  noteDifferences(job, variables.values());

  const schema = envNodeOf(given) ? given : env(given);
  const values = new Map([...variables.values()].map(({ name, value }) => [name, value]));
  const issues = await issuesOf(schema, Object.fromEntries(values));
  for (const issue of [...issues, ...await issuesOfUnknown(envNodeOf(schema)!, values, issues)]) {
    const variable = variables.get(issue.variable as string);
    const isOfName = issue.code === "unknown_key" || issue.isKey;
    report(issue, isOfName ? variable?.nameAt : variable?.valueAt, variable);
  }
}
