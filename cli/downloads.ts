// The store of `keelson fetch`: it downloads each document that is asked for, and keeps it in memory.
import { createHash } from "node:crypto";
import { isRecord } from "../containers/_own.ts";
import {
  documentFormat,
  idOf,
  parseDocument,
  referencesOf,
  type Source,
  uriOf,
} from "./documents.ts";
import { download } from "./download.ts";
import { Failure, wordsOf } from "./failure.ts";
import { isWebAddress } from "./paths.ts";
import { aliasIn, type Copy, type Index, type Refs, type Store } from "./refs.ts";

const AT_ONCE = 6;

/** Schemas that refer to ever more schemas must end somewhere. */
const MOST_DOCUMENTS = 2000;
const MOST_MEGABYTES = 256;

/** A downloaded document. */
interface Received {
  text: string;
  format: "json" | "yaml";
  document: unknown;
  /** The URL that answered. */
  url: string;
}

/** A copy that is to be in the folder. */
export interface NewCopy extends Copy {
  text: string;
  document: unknown;
}

/** The name of a URL's copy. It shows the URL to people, and the hash keeps it apart from any other. */
export function fileNameOf(url: string, format: string): string {
  const { host, pathname } = new URL(url);
  const words = `${host}${pathname.replace(/\.(?:json|ya?ml)$/, "")}`.toLowerCase()
    .match(/[a-z\d]+/g) ?? ["schema"];
  const stem = words.join("-").slice(-80).replace(/^-/, "");
  const hash = createHash("sha256").update(url).digest("hex").slice(0, 12);
  return `${stem}-${hash}.fetched.${format}`;
}

function textOf(bytes: Uint8Array): string {
  const mark = (bytes[0] ?? 0) << 8 | (bytes[1] ?? 0);
  const encoding = mark === 0xfffe ? "utf-16le" : mark === 0xfeff ? "utf-16be" : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/\r\n?/g, "\n");
  } catch {
    throw new Failure("it is no text in UTF-8 or UTF-16");
  }
}

/** Servers give schemas any name and any media type, so the text itself tells its format. */
async function parsed(text: string): Promise<Pick<Received, "format" | "document">> {
  if (/^\s*</.test(text)) throw new Failure("it is a web page or XML, and no schema");
  const format = /^\s*(?:[{[]|\/[/*])/.test(text) ? "json" : "yaml";
  const reader = await documentFormat(format);
  if (text.length > reader.megabytes * 1e6) {
    throw new Failure(`it is larger than the limit for its format, ${reader.megabytes} MB`);
  }
  const document = parseDocument(text, reader);
  if (!isRecord(document) && typeof document !== "boolean") {
    throw new Failure("it is no schema in JSON or YAML");
  }
  return { format, document };
}

/** A URL as it may be shown. */
const withoutPassword = (url: string) => url.replace(/^(https?:\/\/)[^/]*@/i, "$1");

export class Downloads implements Store {
  /** By the URL that was asked for. */
  readonly copies = new Map<string, NewCopy>();
  /** The URLs that could not be downloaded, and for which nothing else stood in. */
  readonly failed = new Map<string, Failure>();
  /** The copies made by hand that stood in for a URL. */
  readonly madeByHand = new Set<string>();
  private readonly received = new Map<string, Promise<Received>>();
  private readonly waiting: (() => void)[] = [];
  private running = 0;
  private finished = 0;
  private bytes = 0;
  private latest = "";

  /** `before` lists the copies that the folder has. */
  constructor(private readonly refs: Refs, private readonly before: Index) {}

  /** A line on how far the downloads are. */
  status(): string {
    return `Fetched ${this.finished} of ${this.received.size}: ${withoutPassword(this.latest)}`;
  }

  /** Does `work` when fewer than a few others are at it. */
  private async inTurn<T>(work: () => Promise<T>): Promise<T> {
    if (this.running < AT_ONCE) this.running++;
    else await new Promise<void>((resolve) => this.waiting.push(resolve));
    try {
      return await work();
    } finally {
      const next = this.waiting.shift();
      if (next) next();
      else this.running--;
    }
  }

  private async receiveNow(url: string): Promise<Received> {
    this.latest = url;
    try {
      if (this.finished >= MOST_DOCUMENTS || this.bytes > MOST_MEGABYTES * 1e6) {
        throw new Failure(
          `one run fetches ${MOST_DOCUMENTS} documents or ${MOST_MEGABYTES} MB at most`,
        );
      }
      const { bytes, url: last } = await download(url);
      this.bytes += bytes.length;
      const text = textOf(bytes);
      return { text, url: last, ...await parsed(text) };
    } catch (error) {
      throw new Failure(`${withoutPassword(url)}: ${wordsOf(error)}`);
    } finally {
      this.finished++;
    }
  }

  /** Downloads a URL once, and keeps it as the copy of a URI. */
  private async receive(url: string, uri: string): Promise<Source> {
    if (!this.received.has(url)) this.received.set(url, this.inTurn(() => this.receiveNow(url)));
    const { text, format, document, url: last } = await this.received.get(url)!;
    // The query of a redirect is often a signature, which is secret and never the same.
    const from = last === uri ? undefined : last.replace(/[?#].*/, "");
    const named = idOf(document);
    const id = named && uriOf(named, from ?? uri);
    const file = fileNameOf(uri, format);
    this.copies.set(uri, { file, from, id: id === uri ? undefined : id, text, document });
    return { uri, document, from };
  }

  /** A schema's `$id` may name a place where nothing is. What it refers to may then be beside its real URL. */
  private async besideReferrer(uri: string, known: Source[]): Promise<Source | undefined> {
    for (const source of known.filter(({ path }) => path === undefined)) {
      const reference = referencesOf(source).get(uri);
      const beside = reference && uriOf(reference, source.from ?? source.uri);
      if (!beside || beside === uri || !isWebAddress(beside)) continue;
      const found = await this.receive(beside, uri).catch(() => undefined);
      if (found) return found;
    }
  }

  private byAlias(uri: string): Source | undefined {
    const alias = aliasIn(this.copies, uri);
    const copy = alias && this.copies.get(alias);
    return copy ? { uri, document: copy.document, from: copy.from ?? alias } : undefined;
  }

  async find(uri: string): Promise<Source | undefined> {
    const source = await this.refs.madeByHand(uri);
    if (source?.path && isWebAddress(uri)) this.madeByHand.add(source.path);
    return source;
  }

  async obtain(uri: string, known: Source[]): Promise<Source> {
    try {
      if (isWebAddress(uri)) return await this.receive(uri, uri);
      throw new Failure(`the document ${uri} is not here, and is not on the web`);
    } catch (error) {
      // A URL that has answered before is down, and another document must not take its place.
      const hasAnswered = this.before.has(uri) && !this.before.get(uri)!.from;
      const standIn = !hasAnswered && (await this.besideReferrer(uri, known) ?? this.byAlias(uri));
      if (!standIn) {
        this.failed.set(uri, error as Failure);
        throw error;
      }
      this.failed.delete(uri);
      return standIn;
    }
  }
}
