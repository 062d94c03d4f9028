// Loads the schema that an argument or a file names: a document with all that it refers to, or an export.
import { existsSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { type Dict, isRecord } from "../containers/_own.ts";
import { native } from "../validate/_engine/boundary.ts";
import { listOf } from "../validate/_engine/words.ts";
import { dialectAt, dialectOfOpenApi } from "../validate/_json_schema/read/dialects.ts";
import { publicSchemaOf } from "../validate/_nodes/faces.ts";
import { headingOf } from "../validate/_source/excerpts.ts";
import { compile } from "../validate/compile.ts";
import { fromJsonSchema, type FromJsonSchemaOptions } from "../validate/json_schema.ts";
import { fromStandard } from "../validate/standard.ts";
import type { Schema, StandardSchema } from "../validate/types.ts";
import { Failure, wordsOf } from "./failure.ts";
import { filesBelow } from "./files.ts";
import type { WholeFormat } from "./formats/format.ts";
import { formatOfFile, FORMATS } from "./formats/mod.ts";
import { wholeText } from "./text.ts";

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
  const chosen = name || (names.includes("default") || names.length !== 1 ? "default" : names[0]);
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

/** The one value of a file of JSON or YAML. */
export async function readDocument(path: string): Promise<unknown> {
  try {
    const format = await FORMATS[formatOfFile(path) === "yaml" ? "yaml" : "json"]() as WholeFormat;
    const { documents, issues } = format.parse(await wholeText(path, format.megabytes));
    // Real schemas have keys twice, and every parser takes the last.
    const broken = issues.find(({ issue }) => issue.code !== "duplicate_key");
    if (broken) throw new Failure(headingOf(broken.issue, undefined, broken.position));
    if (documents.length !== 1) {
      throw new Failure(`it has ${documents.length} documents, and a schema is one`);
    }
    return documents[0].value;
  } catch (error) {
    throw new Failure(`${path}: ${wordsOf(error)}`);
  }
}

/** An id as it is compared. Documents are loose about `http` and `https`. */
const bareId = (id: string) => id.replace(/^https?:/, "").replace(/#$/, "");

function idOf(document: unknown): string | undefined {
  const id = isRecord(document) ? document.$id ?? document.id : undefined;
  return typeof id === "string" ? id : undefined;
}

/** The documents of one schema, by URI. */
export type Loaded = Map<string, unknown>;

export class Schemas {
  private readonly files = new Map<string, Promise<unknown>>();
  private readonly schemas = new Map<string, Promise<Schema>>();
  private byId: Map<string, string> | undefined;

  /** `refs` is the folder of the documents that are named by their ids. */
  constructor(
    private readonly refs: string | undefined,
    private readonly options: FromJsonSchemaOptions = {},
  ) {
    if (refs !== undefined && !existsSync(refs)) {
      throw new Failure(`${refs}: there is no such folder`);
    }
  }

  private read(path: string): Promise<unknown> {
    if (!this.files.has(path)) this.files.set(path, readDocument(relative(".", path)));
    return this.files.get(path)!;
  }

  private async pathById(uri: string): Promise<string | undefined> {
    if (!this.byId && this.refs !== undefined) {
      this.byId = new Map();
      for (
        const path of filesBelow(
          resolve(this.refs),
          (path) => /\.(?:jsonc?|ya?ml)$/.test(path),
          () => {},
        )
      ) {
        const id = idOf(await this.read(path).catch(() => undefined));
        if (id && !this.byId.has(bareId(id))) this.byId.set(bareId(id), path);
      }
    }
    return this.byId?.get(bareId(uri));
  }

  /** The file of a document. A reference that is relative to an id is relative to that document's file too. */
  private async pathOf(uri: string, paths: Map<string, string>, loaded: Loaded): Promise<string> {
    if (uri.startsWith("file:")) return fileURLToPath(uri);
    const listed = await this.pathById(uri);
    if (listed) return listed;
    for (const [name, path] of paths) {
      const base = URL.canParse(idOf(loaded.get(name)) ?? "") ? idOf(loaded.get(name))! : name;
      if (!URL.canParse(uri) || new URL(base).host !== new URL(uri).host) continue;
      const folder = dirname(`${new URL(base).pathname}x`);
      const beside = resolve(
        dirname(path),
        decodeURIComponent(relative(folder, new URL(uri).pathname)),
      );
      if (existsSync(beside)) return beside;
    }
    throw new Failure(
      `the document ${uri} is not here, and nothing is ever downloaded; put a copy of it in a folder, and give that as --refs`,
    );
  }

  /** What `build` makes of the document at a URI, once it has every other document that it asks for. */
  async withDocuments<T>(uri: string, build: (loaded: Loaded) => T): Promise<T> {
    const [loaded, paths]: [Loaded, Map<string, string>] = [new Map(), new Map()];
    for (let missing = dialectAt(uri) ? undefined : uri;;) {
      if (missing !== undefined) {
        paths.set(missing, await this.pathOf(missing, paths, loaded));
        loaded.set(missing, await this.read(paths.get(missing)!));
      }
      try {
        return build(loaded);
      } catch (error) {
        missing = (error as { uri?: string }).uri;
        if (missing !== undefined && !loaded.has(missing)) continue;
        throw new Failure(
          wordsOf(error).replaceAll(`${pathToFileURL(".")}`.replace(/\/?$/, "/"), ""),
        );
      }
    }
  }

  private async load(name: string, uri: string): Promise<Schema> {
    const [path, fragment] = splitName(name);
    if (!uri && isModule(path)) return compile(await exportOf(path, fragment));
    const base = uri || pathToFileURL(path).href;
    return await this.withDocuments(
      base,
      (documents) =>
        compile(fromJsonSchema(...importArguments(base, fragment, documents, this.options))),
    );
  }

  private once(name: string, uri = ""): Promise<Schema> {
    if (!this.schemas.has(name)) this.schemas.set(name, this.load(name, uri));
    return this.schemas.get(name)!;
  }

  /** The schema that the user has named on the command line. */
  given(name: string): Promise<Schema> {
    return this.once(name, /^https?:/.test(name) ? splitName(name)[0] : "");
  }

  /** The document that a file names for itself. A file is data, so it can never have a module run. */
  namedBy(file: string, name: string): Promise<Schema> {
    const { href } = new URL(name, pathToFileURL(file));
    return this.once(href, splitName(href)[0]);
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
