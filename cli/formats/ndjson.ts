// One JSON value on each line. The file is streamed.
import { positionsOf } from "../../validate/_command.ts";
import type { Issue, Schema } from "../../validate/types.ts";
import { piecesOf } from "../text.ts";
import { excusingOwnSchema } from "./excused_key.ts";
import { issuesOf, type Job, schemaKeyOf } from "./format.ts";
import { readJson } from "./json.ts";
import { oddNameIn } from "./odd_characters.ts";
import { withOtherKinds } from "./other_kinds.ts";

const LONGEST_LINE = 16_000_000;

/** How many keys the objects in a value have. */
function keyCountOf(root: unknown): number {
  let count = 0;
  for (const waiting = [root]; waiting.length;) {
    const value = waiting.pop();
    if (typeof value !== "object" || !value) continue;
    const parts = Object.values(value);
    if (!Array.isArray(value)) count += parts.length;
    for (const part of parts) if (typeof part === "object") waiting.push(part);
  }
  return count;
}

/** A line's value, where it is sure to have no key twice: each key is followed by a colon of its own. */
function readQuickly(text: string): ReturnType<typeof readJson> | undefined {
  try {
    const value = JSON.parse(text);
    return (text.match(/"\s*:/g)?.length ?? 0) === keyCountOf(value)
      ? { values: [value], issues: [] }
      : undefined;
  } catch {
    return undefined;
  }
}

export async function check(job: Job): Promise<void> {
  const schemas = new Map<string | undefined, Schema>();
  let line = 0;

  function report(issues: Issue[], text: string): void {
    positionsOf(issues, text).forEach((found, index) => {
      const issue = issues[index]!;
      const column = found?.column ?? 1;
      // To the parser, each line is the first.
      const placed = typeof issue.line === "number"
        ? issue.message.replace("on line 1,", `on line ${line},`)
        : issue.message;
      const odd = issue.code === "json" && oddNameIn(text.charAt(column - 1));
      const message = odd ? `${placed}; there is ${odd} on line ${line}, column ${column}` : placed;
      job.report({ ...issue, message }, { line, column }, text);
    });
  }

  function refuse(line: number): void {
    const message = "Expected a line of at most 16 MB, received a longer one";
    job.report({ code: "too_large", path: [], message }, { line, column: 1 }, undefined);
  }

  async function checkLines(texts: string[]): Promise<void> {
    for (const text of texts) {
      line++;
      if (text.length > LONGEST_LINE) {
        refuse(line);
        continue;
      }
      if (!text.trim()) continue;
      const { values, issues } = readQuickly(text) ?? readJson(text, false);
      if (issues.length) report(issues, text);
      if (!values.length) continue;
      const named = schemaKeyOf(values[0]);
      if (!schemas.has(named)) {
        if (schemas.size > 1000) schemas.clear();
        schemas.set(named, await job.schemaFor(named));
      }
      const schema = schemas.get(named)!;
      const answer = issuesOf(schema, values[0]);
      const found = Array.isArray(answer) ? answer : await answer;
      if (!found.length) continue;
      report(withOtherKinds(await excusingOwnSchema(found, schema, values[0]), schema), text);
    }
    await job.breathe(line);
  }

  let rest = "";
  let isSkipping = false;
  for await (const piece of piecesOf(job.path)) {
    const texts = piece.split("\n");
    texts[0] = isSkipping ? "" : rest + texts[0];
    isSkipping &&= texts.length === 1;
    rest = texts.pop()!;
    await checkLines(texts);
    if (rest.length <= LONGEST_LINE) continue;
    refuse(line + 1);
    rest = "";
    isSkipping = true;
  }
  await checkLines([rest]);
  // An empty file needs a schema too.
  if (!schemas.size) await job.schemaFor(undefined);
}
