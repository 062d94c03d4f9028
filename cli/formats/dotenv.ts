// A `.env` file, under `env`. Its values are secrets, so no excerpt shows one.
//
// The usual parsers skip a line that they cannot read, and know no places, so the lines are read here.
import { native } from "../../validate/_engine/boundary.ts";
import { layersOf } from "../../validate/_engine/graph.ts";
import { Lines, type Position } from "../../validate/_source/lines.ts";
import { env } from "../../validate/env.ts";
import { wholeText } from "../text.ts";
import { issuesOf, type Job, LEGACY_NOTE, noting, repeatIssue, syntaxIssue } from "./format.ts";

const MEGABYTES = 16;

const NAME = /[ \t]*(?:export[ \t]+)?([\w.-]+)[ \t]*=[ \t]*/y;
const QUOTED = /(?:"([^"\\]*(?:\\[^][^"\\]*)*)"|'([^']*)'|`([^`]*)`)[ \t]*(?:#.*)?(?:\n|$)/y;
const LINE = /[^\n]*\n?/y;

const ESCAPES: Record<string, string> = { n: "\n", r: "\r", t: "\t", '"': '"', "\\": "\\" };

export async function check(job: Job): Promise<void> {
  const given = await job.schemaFor(undefined);
  const text = await wholeText(
    job.path,
    MEGABYTES,
    { allowsLegacy: true, onEncoding: noting(job, LEGACY_NOTE) },
  );
  const lines = new Lines(text);
  const values = new Map<string, string>();
  const places = new Map<string, { position: Position; shown: string }>();
  let at = 0;
  function take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = at;
    const match = token.exec(text);
    at += match?.[0].length ?? 0;
    return match;
  }

  while (at < text.length) {
    const start = lines.positionOf(at);
    const [head, name] = take(NAME) ?? [];
    if (!name) {
      if (!/^\s*(?:#|$)/.test(take(LINE)![0])) {
        job.report(syntaxIssue("NAME=value", "a line that sets no variable"), start, undefined);
      }
      continue;
    }
    const place = { position: lines.positionOf(at), shown: `${head}…` };
    if (places.has(name)) job.report(repeatIssue([name]), start, place.shown);
    places.set(name, place);
    const [, double, single, back] = take(QUOTED) ?? [];
    const quoted = double?.replace(/\\(.)/g, (all, char) => ESCAPES[char] ?? all) ?? single ?? back;
    const value = quoted ?? take(LINE)![0].replace(/(?:^|\s)#.*/, "").trim();
    if (quoted === undefined && /^["'`]/.test(value)) {
      job.report(
        syntaxIssue("NAME=value", "a quote that does not end where the value does"),
        place.position,
        place.shown,
      );
    }
    values.set(name, value);
  }

  const isWrapped = layersOf(native(given)).some(({ kind }) => kind === "env");
  for (const issue of await issuesOf(isWrapped ? given : env(given), Object.fromEntries(values))) {
    const place = places.get(issue.variable as string);
    job.report(issue, place?.position, place?.shown);
  }
}
