// Loads the schema that an argument or a file names: a document with all that it refers to, or an export.
import { existsSync } from "node:fs";
import { isAbsolute, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { type Dict, isRecord } from "../containers/_own.ts";
import {
  dialectAt,
  dialectOfOpenApi,
  listOf,
  native,
  publicSchemaOf,
} from "../validate/_command.ts";
import { compile } from "../validate/compile.ts";
import { fromJsonSchema, type FromJsonSchemaOptions } from "../validate/json_schema.ts";
import { fromStandard } from "../validate/standard.ts";
import type { Schema, StandardSchema } from "../validate/types.ts";
import { type Source, withBase } from "./documents.ts";
import { Failure, wordsOf } from "./failure.ts";
import { isWebAddress, shortened } from "./paths.ts";
import { Refs } from "./refs.ts";
import { Sources } from "./sources.ts";

export { readDocument } from "./documents.ts";

/** A file, and what follows the `#` after its name. */
export function splitName(name: string): [path: string, fragment: string] {
  const at = existsSync(name) ? -1 : name.indexOf("#");
  return at < 0 ? [name, ""] : [name.slice(0, at), name.slice(at + 1)];
}

export const isModule = (path: string): boolean => /\.[cm]?[jt]sx?$/.test(path);

/** Whether a value is a schema of ours, from any copy of the library. */
export const isSchema = (value: unknown): value is Schema =>
  typeof value === "function" && "~node" in value;

/** The exports of a user's module. */
export async function importModule(path: string): Promise<Dict> {
  if (!existsSync(path)) throw new Failure(`${path}: there is no such file`);
  try {
    return await import(pathToFileURL(path).href);
  } catch (error) {
    const advice = (error as { code?: string })?.code === "ERR_UNKNOWN_FILE_EXTENSION" &&
      "this Node cannot load TypeScript. Use Node 22.18 or later, or Deno; or build the module with tsc, and name its .js file";
    throw new Failure(`${path}: ${advice || `it does not load: ${wordsOf(error)}`}`);
  }
}

async function exportOf(path: string, name: string): Promise<Schema> {
  const exports = await importModule(path);
  // What Node cannot tell of a CommonJS module's exports is under `default`.
  const all: Dict = { ...isRecord(exports.default) && exports.default, ...exports };
  const names = Object.keys(all).filter((key) => "~standard" in Object(all[key]));
  const chosen = name || (names.includes("default") || names.length !== 1 ? "default" : names[0]!);
  if (!names.includes(chosen)) {
    const hint = names.length ? `name ${listOf(names.map((one) => `#${one}`))}` : "it exports none";
    throw new Failure(`${path}: it has no schema called ${chosen}; ${hint}`);
  }
  const schema = all[chosen];
  if (!isSchema(schema)) return fromStandard(schema as StandardSchema);
  // The file has been parsed by the time that the schema sees it.
  const node = native(schema);
  return node.kind === "json" ? publicSchemaOf(node.inner) : schema;
}

/** Where a schema is. */
export interface SchemaName {
  uri: string;
  fragment: string;
  /** Whether the user has named it, on the command line or in a config. Only then may it be a module. */
  isGiven: boolean;
}

/** The schema that a data file or a catalog names, by a reference from its own URL. */
export function nameIn(base: string | URL, reference: string): SchemaName {
  // On Windows, a drive is no scheme.
  const hasDrive = /^[a-z]:/i.test(reference) && isAbsolute(reference);
  const text = hasDrive ? `file:///${reference}` : reference;
  if (!URL.canParse(text, `${base}`)) throw new Failure(`${reference} is no URL`);
  const { href, hash } = new URL(text, base);
  return { uri: href.replace(/#.*/, ""), fragment: hash.slice(1), isGiven: false };
}

/** The schema that the user names, by a URL or by a path from a folder. */
export function nameGiven(name: string, folder = "."): SchemaName {
  if (isWebAddress(name)) return nameIn("file:///", name);
  const [path, fragment] = existsSync(resolve(folder, name)) ? [name, ""] : splitName(name);
  return { uri: pathToFileURL(resolve(folder, path)).href, fragment, isGiven: true };
}

export const namesModule = ({ uri, isGiven }: SchemaName): boolean => isGiven && isModule(uri);

/** The folder that `--refs` names. */
export function refsGiven(folder: string | undefined, howToFetch?: string): Refs {
  if (folder !== undefined && !existsSync(folder)) {
    throw new Failure(`${folder}: there is no such folder`);
  }
  return new Refs(folder && resolve(folder), howToFetch);
}

/** The documents of one schema, by URI. */
export type Loaded = Map<string, unknown>;

/**
 * The importer names one missing document for each attempt. Past so many, all that the references
 * lead to is loaded at once, so that the time stays in step with the size of the schema.
 */
const ONE_BY_ONE = 16;

export class Schemas {
  private readonly schemas = new Map<string, Promise<Schema>>();
  private readonly sources: Sources;

  /** `refs` is the folder of the documents that are named by URL, or else what finds documents. */
  constructor(
    refs: Sources | string | undefined,
    private readonly options: FromJsonSchemaOptions = {},
  ) {
    this.sources = typeof refs === "object" ? refs : new Sources(refsGiven(refs));
  }

  /** What `build` makes of the document at a URI, once it has every other document that it asks for. */
  async withDocuments<T>(uri: string, build: (loaded: Loaded) => T, isGiven = true): Promise<T> {
    const loaded: Loaded = new Map();
    const known: Source[] = [];
    function add(source: Source): void {
      known.push(source);
      loaded.set(source.uri, withBase(source));
    }
    if (!dialectAt(uri)) {
      add(await (isGiven ? this.sources.given(uri) : this.sources.find(uri, [])));
    }
    for (;;) {
      try {
        return build(loaded);
      } catch (error) {
        const missing = (error as { uri?: string }).uri;
        if (missing === undefined || loaded.has(missing)) {
          const here = pathToFileURL(".").href.replace(/\/?$/, "/");
          throw new Failure(wordsOf(error).replaceAll(here, ""));
        }
        add(await this.sources.find(missing, known));
        if (known.length < ONE_BY_ONE) continue;
        for (const source of await this.sources.reachedFrom(known)) add(source);
      }
    }
  }

  private async build(name: SchemaName): Promise<Schema> {
    const { uri, fragment, isGiven } = name;
    if (namesModule(name)) return compile(await exportOf(shortened(fileURLToPath(uri)), fragment));
    const read = (loaded: Loaded) =>
      fromJsonSchema(...importArguments(uri, fragment, loaded, this.options));
    return compile(await this.withDocuments(uri, read, isGiven));
  }

  /** The schema of a name. It is loaded once, however many files have it. */
  load(name: SchemaName): Promise<Schema> {
    const key = `${namesModule(name) ? "module " : ""}${name.uri}#${name.fragment}`;
    if (!this.schemas.has(key)) this.schemas.set(key, this.build(name));
    return this.schemas.get(key)!;
  }
}

/** What `fromJsonSchema` is given for a part of one of some documents. */
export function importArguments(
  uri: string,
  fragment: string,
  documents: Loaded,
  options?: FromJsonSchemaOptions,
): [unknown, FromJsonSchemaOptions] {
  const isApi = !!dialectOfOpenApi(Object(documents.get(uri)));
  return [{ $ref: `${uri}#${fragment}` }, { ...options, documents, discriminator: isApi }];
}
