// The folder of the documents that are named by URL: copies that `keelson fetch` made, and those made by hand.
import { basename, join } from "node:path";
import { isRecord } from "../containers/_own.ts";
import { idOf, readDocument, type Source, uriOf } from "./documents.ts";
import { Failure, wordsOf } from "./failure.ts";
import { isWebAddress, shortened } from "./paths.ts";
import { filesBelow, kindAt } from "./walk.ts";

/** The file in the folder that lists the fetched copies. */
export const INDEX = "keelson.refs.json";

/** The name of a fetched copy. It has no slash, so that no index can lead out of the folder. */
export const isCopyName = (name: string): boolean =>
  /^[\w-]+-[0-9a-f]{12}\.fetched\.(?:json|yaml)$/.test(name);

/** What the index says of a fetched copy. */
export interface Copy {
  file: string;
  /** The URL that gave it in the end, where that is another. */
  from?: string | undefined;
  /** Its `$id`, where that is not its URL. */
  id?: string | undefined;
}

/** The fetched copies, by the URL that was asked for. */
export type Index = Map<string, Copy>;

/** Where the documents are that have no file URL. */
export interface Store {
  /** The document that is kept for this very URI, if any is. */
  find(uri: string): Promise<Source | undefined>;
  /** The document, or else a failure. It is asked when no file beside one of the `known` will do. */
  obtain(uri: string, known: Source[]): Promise<Source>;
}

/**
 * A URI as it is compared. Documents are loose about `http` and `https`, and SchemaStore serves each
 * schema from two hosts, with or without `.json`.
 */
export function looseUri(uri: string): string {
  return (uriOf(uri) ?? uri).replace(/^https?:/, "").replace(
    /^\/\/(?:www\.|json\.)?schemastore\.org\/(.*?)(?:\.json)?$/,
    "//json.schemastore.org/$1",
  );
}

/** The URL of the copy that also goes by a URI. Where a copy came from counts before what it calls itself. */
export function aliasIn(index: Index, uri: string): string | undefined {
  const wanted = looseUri(uri);
  const fits = (name: string | undefined) => name !== undefined && looseUri(name) === wanted;
  const copies = [...index].sort(([a], [b]) => a < b ? -1 : 1);
  const found = copies.find(([url, { from }]) => fits(url) || fits(from)) ??
    copies.find(([, { id }]) => fits(id));
  return found?.[0];
}

function isCopy(value: unknown): value is Copy {
  if (!isRecord(value)) return false;
  const { file, from = "", id = "" } = value;
  return typeof file === "string" && isCopyName(file) && typeof from === "string" &&
    typeof id === "string";
}

/** A document that no person has named, and that must not be a pipe which keeps us waiting. */
export async function readRegular(path: string): Promise<unknown> {
  const shown = shortened(path);
  if (kindAt(path) === "other") throw new Failure(`${shown}: it is no regular file`);
  return await readDocument(shown);
}

export class Refs implements Store {
  private readonly documents = new Map<string, Promise<unknown>>();
  private listed: Promise<Index> | undefined;
  private byId: Promise<Map<string, string>> | undefined;
  /** Why a copy made by hand may have been missed. */
  private readonly unreadable: string[] = [];

  /** The folder need not be there yet. `howToFetch` is the advice where a config lets `keelson fetch` fill it. */
  constructor(readonly folder: string | undefined, private readonly howToFetch?: string) {}

  private read(path: string): Promise<unknown> {
    if (!this.documents.has(path)) this.documents.set(path, readRegular(path));
    return this.documents.get(path)!;
  }

  index(): Promise<Index> {
    return this.listed ??= this.readIndex();
  }

  private async readIndex(): Promise<Index> {
    const path = this.folder && join(this.folder, INDEX);
    if (!path || !kindAt(path)) return new Map();
    const { copies } = Object(await readRegular(path));
    if (!isRecord(copies) || !Object.values(copies).every(isCopy)) {
      throw new Failure(`${shortened(path)}: it is no list of copies; run keelson fetch`);
    }
    return new Map(Object.entries(copies as Record<string, Copy>));
  }

  /** The fetched copy of a URL, if the index has one. */
  async fetched(url: string): Promise<Source | undefined> {
    const copy = (await this.index()).get(url);
    if (!copy) return undefined;
    try {
      const document = await this.read(join(this.folder!, copy.file));
      return { uri: url, document, from: copy.from };
    } catch (error) {
      throw new Failure(`${wordsOf(error)}; run keelson fetch`);
    }
  }

  /** The copy made by hand whose `$id` is a URI, if any. */
  async madeByHand(uri: string): Promise<Source | undefined> {
    const path = (await (this.byId ??= this.readIds())).get(looseUri(uri));
    return path === undefined ? undefined : { uri, document: await this.read(path), path };
  }

  private async readIds(): Promise<Map<string, string>> {
    const paths = new Map<string, string>();
    if (!this.folder || !kindAt(this.folder)) return paths;
    const isWanted = (path: string) =>
      /\.(?:jsonc?|ya?ml)$/.test(path) && basename(path) !== INDEX && !isCopyName(basename(path));
    const files = filesBelow(this.folder, isWanted, {
      ignores: (path, isFolder) => isFolder && basename(path).startsWith("."),
      onOther() {},
      onError: (path, error) => this.unreadable.push(`${shortened(path)}: ${wordsOf(error)}`),
    });
    for (const path of files) {
      try {
        const id = idOf(await this.read(path));
        if (id && !paths.has(looseUri(id))) paths.set(looseUri(id), path);
      } catch (error) {
        this.unreadable.push(wordsOf(error));
      }
    }
    return paths;
  }

  async find(uri: string): Promise<Source | undefined> {
    return await this.fetched(uri) ?? await this.madeByHand(uri);
  }

  async obtain(uri: string): Promise<Source> {
    const alias = aliasIn(await this.index(), uri);
    const source = alias && await this.fetched(alias);
    if (source) return { ...source, uri, from: source.from ?? alias };
    const advice = this.howToFetch && isWebAddress(uri)
      ? this.howToFetch
      : "put a copy of it in a folder, and give that as --refs";
    const [doubt] = this.unreadable;
    const aside = doubt ? ` (it may be in ${doubt})` : "";
    throw new Failure(`the document ${uri} is not here${aside}; ${advice}`);
  }
}
