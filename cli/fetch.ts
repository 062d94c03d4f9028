// `keelson fetch`. All is downloaded and tried in memory first, so that a failure changes nothing.
import { readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { dialectAt } from "../validate/_command.ts";
import type { Schema } from "../validate/types.ts";
import { type Call, importerOptions } from "./call.ts";
import { findConfig } from "./config.ts";
import { Downloads } from "./downloads.ts";
import { Failure, wordsOf } from "./failure.ts";
import { shortened } from "./paths.ts";
import { ANYTHING, follow, type Plan } from "./plan.ts";
import { type Copy, INDEX, type Index, isCopyName, readRegular, Refs } from "./refs.ts";
import { Remarks } from "./remarks.ts";
import { type Changes, replaceFiles } from "./replace_files.ts";
import { REPORTERS } from "./reporters.ts";
import { Repository } from "./repository.ts";
import { namesModule, type SchemaName, Schemas } from "./schemas.ts";
import { Sources } from "./sources.ts";
import { PROGRESS_EVERY_MS } from "./terminal.ts";
import { kindAt } from "./walk.ts";

/** A schema, and the first file or entry that has it. */
interface Need {
  name: SchemaName;
  path: string;
}

/** How the folder differs from what it should be. */
interface Difference {
  kind: "added" | "updated" | "removed";
  /** A URL, or the name of a file. */
  what: string;
}

const WHEN_CHECKING = { added: "missing", updated: "stale", removed: "not needed" };

/** The schemas that a file names or the catalog gives it, and whether all of it could be read. */
async function schemasOf(plan: Plan): Promise<{ names: SchemaName[]; isRead: boolean }> {
  const names: SchemaName[] = [];
  let isRead = true;
  function record(name: SchemaName): Promise<Schema> {
    names.push(name);
    return Promise.resolve(ANYTHING);
  }
  await follow(plan, record, {
    report({ code }) {
      if (code !== "duplicate_key") isRead = false;
    },
    note() {},
    breathe: () => Promise.resolve(),
  });
  return { names, isRead };
}

/** The schemas that `keelson check` would load, and whether those are surely all. No module is run. */
async function needsOf(
  repository: Repository,
  remarks: Remarks,
): Promise<{ needs: Need[]; isComplete: boolean }> {
  const needs = new Map<string, Need>();
  let isComplete = true;
  function add({ name, path }: Need): void {
    const key = `${name.uri}#${name.fragment}`;
    if (!needs.has(key) && !namesModule(name)) needs.set(key, { name, path });
  }
  const paths = await repository.files();
  for (const path of paths) {
    try {
      const plan = await repository.planOf(path, {});
      if (typeof plan?.schema === "object") add({ name: plan.schema, path });
      if (!plan || plan.schema) continue;
      const { names, isRead } = await schemasOf(plan);
      for (const name of names) add({ name, path });
      if (isRead) continue;
      isComplete = false;
      remarks.note(path, "it may name a schema, but cannot be read; so no copy is removed");
    } catch (error) {
      remarks.fail(path, error);
    }
  }
  // An entry's files may be ones that a build makes, or that git ignores, and be named to `check`.
  for (const need of repository.entrySchemas()) add(need);
  repository.noteIdleEntries(paths);
  return { needs: [...needs.values()], isComplete };
}

/** Downloads these schemas and all that they refer to, side by side. Which failures matter is told later. */
async function gather(needs: Need[], sources: Sources): Promise<void> {
  const uris = new Set(needs.map(({ name }) => name.uri).filter((uri) => !dialectAt(uri)));
  const roots = await Promise.all([...uris].map((uri) => sources.find(uri, []).catch(() => [])));
  await sources.reachedFrom(roots.flat());
}

/** Whether a file holds a value. A formatter or a checkout on Windows may have changed its text. */
async function holds(path: string, value: unknown): Promise<boolean> {
  const held = await readRegular(path).catch(() => undefined);
  return JSON.stringify(held) === JSON.stringify(value);
}

/** What must be written and removed, so that the folder has these downloads, and other copies only if `spared`. */
async function compare(
  folder: string,
  before: Index,
  downloads: Downloads,
  spared: Iterable<string>,
): Promise<{ changes: Changes; differences: Difference[]; count: number }> {
  const changes: Changes = new Map();
  const differences: Difference[] = [];
  const after: Record<string, Copy> = {};
  // Nothing needs what has failed, but a server that is down is no reason to lose its copy.
  const wanted = new Set([...downloads.copies.keys(), ...downloads.failed.keys(), ...spared]);
  for (const url of [...wanted].sort()) {
    const old = before.get(url);
    const copy = downloads.copies.get(url);
    if (!copy) {
      if (old && kindAt(join(folder, old.file))) after[url] = old;
      continue;
    }
    const { text, document, ...listed } = copy;
    after[url] = listed;
    if (old && await holds(join(folder, copy.file), document)) continue;
    changes.set(copy.file, text);
    differences.push({ kind: old ? "updated" : "added", what: url });
  }

  const kept = new Set(Object.values(after).map(({ file }) => file));
  const urls = new Map([...before].map(([url, { file }]) => [file, url]));
  const index = { note: "Written by keelson fetch. Do not edit it.", copies: after };
  const indexPath = join(folder, INDEX);
  if ((kept.size || kindAt(indexPath)) && !await holds(indexPath, index)) {
    changes.set(INDEX, `${JSON.stringify(index, undefined, 2)}\n`);
  }
  for (const name of kindAt(folder) ? readdirSync(folder).sort() : []) {
    if (!isCopyName(name) || kept.has(name)) continue;
    changes.set(name, undefined);
    const url = urls.get(name);
    if (!url || !after[url]) differences.push({ kind: "removed", what: url ?? name });
  }
  return { changes, differences, count: kept.size };
}

export async function fetchSchemas({ flags, operands, terminal }: Call): Promise<number> {
  if (operands.length) {
    throw new Failure("fetch takes no files; the config tells it what is needed");
  }
  const config = await findConfig(flags.config, REPORTERS.text!(terminal));
  if (!config) throw new Failure("fetch needs a keelson.json, here or in a folder above");
  const folder = flags.refs
    ? resolve(flags.refs)
    : config.refs && resolve(config.root, config.refs);
  if (!folder) throw new Failure(`${config.path}: name the folder for the copies as "refs"`);
  const shown = shortened(folder);
  if ((kindAt(folder) ?? "folder") !== "folder") throw new Failure(`${shown}: it is no folder`);

  const refs = new Refs(folder);
  // An index that a merge has broken is written anew.
  const before = await refs.index().catch((): Index => new Map());
  const downloads = new Downloads(refs, before);
  const sources = new Sources(downloads);
  const remarks = new Remarks(terminal);
  const repository = new Repository(config, folder, sources, remarks);
  const progress = setInterval(() => terminal.breathe(() => downloads.status()), PROGRESS_EVERY_MS);
  const spared: string[] = [];
  try {
    await repository.catalog();
    const { needs, isComplete } = await needsOf(repository, remarks);
    if (!isComplete) spared.push(...before.keys());
    await gather(needs, sources);
    const schemas = new Schemas(sources, importerOptions(flags));
    for (const { name, path } of needs) {
      await schemas.load(name).catch((error) => remarks.fail(path, error));
    }
  } finally {
    clearInterval(progress);
  }
  remarks.end();
  if (remarks.failures) throw new Failure(`${shown} is left as it was`);

  for (const failure of downloads.failed.values()) {
    remarks.note(shown, `a part of a schema that no file reaches refers to ${wordsOf(failure)}`);
  }
  for (const path of downloads.madeByHand) {
    remarks.note(shortened(path), "it stands in for the URL of its $id, which was not fetched");
  }
  const { changes, differences, count } = await compare(folder, before, downloads, spared);
  if (changes.size && !flags.check) replaceFiles(folder, changes);
  for (const { kind, what } of differences) {
    terminal.print(`${flags.check ? WHEN_CHECKING[kind] : kind}: ${what}`);
  }
  // A redirect that leads elsewhere to the same text changes the index, and makes no copy stale.
  if (differences.length && flags.check) {
    terminal.complain(`${shown} is not up to date; run keelson fetch`);
    return 1;
  }
  terminal.print(
    `${shown} is up to date, with ${count} ${count === 1 ? "copy" : "copies"}`,
    "green",
  );
  return 0;
}
