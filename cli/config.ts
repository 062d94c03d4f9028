// Finds `keelson.json`, and reads it.
import { realpathSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import document from "../keelson.schema.json" with { type: "json" };
import { fromJsonSchema } from "../validate/json_schema.ts";
import type { Schema } from "../validate/types.ts";
import { readDocument } from "./documents.ts";
import { Failure, wordsOf } from "./failure.ts";
import { formatOfFile } from "./formats/mod.ts";
import { foldersUp, shortened } from "./paths.ts";
import { isVisible } from "./permissions.ts";
import { follow, type Listener } from "./plan.ts";
import type { Reporter } from "./reporters.ts";
import { kindAt } from "./walk.ts";

export const CONFIG_NAME = "keelson.json";

/** An entry of `files`. */
export interface FilesEntry {
  match: string | string[];
  schema: string;
  as?: string;
  locale?: string;
}

export interface Config {
  /** Its file, as messages name it. */
  path: string;
  /** Its folder, where its paths start. */
  root: string;
  refs?: string;
  catalog?: string;
  ignore?: string[];
  files?: FilesEntry[];
}

export const configSchema = (): Schema => fromJsonSchema(document as unknown);

/** Refuses a locale that the runtime does not know, in which `Intl` would silently use its own. */
export function needLocale(tag: string, what: string): void {
  try {
    if (Intl.NumberFormat.supportedLocalesOf(tag).length) return;
  } catch {
    // It is no tag at all.
  }
  throw new Failure(`${what} must be the tag of a known locale, such as de-DE`);
}

function nearestConfig(): string | undefined {
  const path = [...foldersUp(".")].map((folder) => join(folder, CONFIG_NAME)).find(isVisible);
  return path && shortened(path);
}

/** Checks a config like any other file, and gives the number of its issues. */
async function checkConfig(path: string, reporter: Reporter): Promise<number> {
  if (kindAt(path) === "other") throw new Failure("it is no regular file");
  let issues = 0;
  const listener: Listener = {
    report(issue, position, text) {
      issues++;
      reporter.add({ file: path, issue, position, text });
    },
    note() {},
    breathe: () => Promise.resolve(),
  };
  const format = formatOfFile(path) === "yaml" ? "yaml" : "json";
  const schema = configSchema();
  await follow({ path, format, schema }, () => Promise.resolve(schema), listener);
  return issues;
}

/** The config that `--config` names, or else the nearest, if there is one. Its issues end the run. */
export async function findConfig(
  given: string | undefined,
  reporter: Reporter,
): Promise<Config | undefined> {
  const path = given === undefined ? nearestConfig() : shortened(given);
  if (path === undefined) return undefined;
  const issues = await checkConfig(path, reporter).catch((error) => {
    throw new Failure(`${path}: ${wordsOf(error)}`);
  });
  if (issues) {
    reporter.end({ files: 1, filesWithIssues: 1, issues, failures: 0 });
    throw new Failure(`${path}: nothing else is done until this config has no issues`);
  }
  const settings = await readDocument(path) as Omit<Config, "path" | "root">;
  for (const [index, { locale }] of (settings.files ?? []).entries()) {
    if (locale) needLocale(locale, `${path}: files[${index}].locale`);
  }
  return { ...settings, path, root: realpathSync(dirname(resolve(path))) };
}
