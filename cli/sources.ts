// Finds the document of a URI: a file, a copy in the store, or a file beside one that refers to it.
import { existsSync } from "node:fs";
import { dirname, posix, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { idOf, readDocument, referencesOf, type Source, uriOf } from "./documents.ts";
import { Failure } from "./failure.ts";
import { shortened } from "./paths.ts";
import { looseUri, readRegular, type Store } from "./refs.ts";

const hostOf = ({ protocol, host }: URL) => looseUri(`${protocol}//${host}/`);

/** A reference that is relative to a document's id is relative to its file too. */
function pathBeside({ uri: name, document, path }: Source, uri: string): string | undefined {
  if (path === undefined || !URL.canParse(uri)) return undefined;
  const base = new URL(uriOf(idOf(document) ?? "") ?? name);
  const wanted = new URL(uri);
  if (hostOf(base) !== hostOf(wanted)) return undefined;
  const way = posix.relative(posix.dirname(`${base.pathname}x`), wanted.pathname);
  const beside = resolve(
    dirname(path),
    decodeURIComponent(way.replace(/%(?![\da-f]{2})/gi, "%25")),
  );
  return existsSync(beside) ? beside : undefined;
}

export class Sources {
  private readonly files = new Map<string, Promise<unknown>>();
  private readonly references = new WeakMap<Source, Map<string, string>>();

  constructor(private readonly store: Store) {}

  private async local(uri: string, path: string, isGiven = false): Promise<Source> {
    if (!this.files.has(path)) {
      this.files.set(path, isGiven ? readDocument(shortened(path)) : readRegular(path));
    }
    return { uri, document: await this.files.get(path), path };
  }

  private referencesOf(source: Source): Map<string, string> {
    if (!this.references.has(source)) this.references.set(source, referencesOf(source));
    return this.references.get(source)!;
  }

  /** The document that the user has named. It may be a pipe. */
  given(uri: string): Promise<Source> {
    return uri.startsWith("file:") ? this.local(uri, fileURLToPath(uri), true) : this.find(uri, []);
  }

  /**
   * The document that one of the `known` asks for, or with none known, a data file or a catalog.
   * Once one of them is downloaded, a local file is read only if a local document refers to it.
   */
  async find(uri: string, known: Source[]): Promise<Source> {
    const hasDownloaded = known.some(({ path }) => path === undefined);
    const local = hasDownloaded
      ? known.filter((source) => source.path !== undefined && this.referencesOf(source).has(uri))
      : known;
    if (uri.startsWith("file:")) {
      if (!hasDownloaded || local.length) return await this.local(uri, fileURLToPath(uri));
      throw new Failure(`a downloaded schema may not refer to a local file, such as ${uri}`);
    }
    const kept = await this.store.find(uri);
    if (kept) return kept;
    for (const source of local) {
      const beside = pathBeside(source, uri);
      if (beside) return await this.local(uri, beside);
    }
    return await this.store.obtain(uri, known);
  }

  /**
   * All the other documents that these lead to, found side by side. One that cannot be had is left
   * out: whether that matters, the importer tells.
   */
  async reachedFrom(known: Source[]): Promise<Source[]> {
    const seen = new Set(known.map(({ uri }) => uri));
    const found: Source[] = [];
    const visit = async (source: Source): Promise<void> => {
      const uris = [...this.referencesOf(source).keys()].filter((uri) => !seen.has(uri));
      for (const uri of uris) seen.add(uri);
      await Promise.all(uris.map(async (uri) => {
        const next = await this.find(uri, [source]).catch(() => undefined);
        if (!next) return;
        found.push(next);
        await visit(next);
      }));
    };
    await Promise.all(known.map(visit));
    // Generated code must not depend on which was found first.
    return found.sort((a, b) => a.uri < b.uri ? -1 : 1);
  }
}
