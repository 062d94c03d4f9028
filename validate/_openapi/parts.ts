// Splits a multipart body into its parts, by RFC 2046 and RFC 7578. `Request.formData` would not do: it
// drops the headers of a part, and decodes one that has no filename as text, whatever its bytes.
import { looseTextOf } from "./beyond_json.ts";
import { type Malformed, malformed } from "./malformed.ts";
import { decoded } from "./pairs.ts";
import type { ValueReading } from "./reading.ts";

export interface BodyPart {
  name: string;
  filename: string | undefined;
  /** By their names in lower case. */
  headers: Map<string, string>;
  bytes: Uint8Array;
}

const TAB = 9;
const LF = 10;
const CR = 13;
const SPACE = 32;
const DASH = 45;

const LONGEST_HEADERS = 16_384;

/** A part takes about as much memory as this many other fields. */
const FIELDS_PER_PART = 10;

const PARAMETER = /;\s*([^=;\s]+)\s*=\s*(?:"((?:\\"|[^"])*)"(?=\s*(?:;|$))|([^;]*))/g;

const broken = (came: string): Malformed => malformed("multipart form data", came);

/** The parameters of a header, whose values keep their letter case. */
function parametersOf(header: string): Map<string, string> {
  const parameters = new Map<string, string>();
  for (const [, written, quoted, bare] of header.matchAll(PARAMETER)) {
    const name = written!.toLowerCase();
    if (parameters.has(name)) throw broken("a header that has a parameter twice");
    parameters.set(name, quoted?.replaceAll('\\"', '"') ?? bare!.trim());
  }
  return parameters;
}

/** A name without the three escapes that HTML gives it. */
const unescaped = (name: string) => name.replace(/%(?:22|0D|0A)/g, decodeURIComponent);

function headersIn(bytes: Uint8Array): Map<string, string> {
  const headers = new Map<string, string>();
  for (const line of looseTextOf(bytes).split(/\r\n(?![ \t])/)) {
    const at = line.indexOf(":");
    if (at < 1) throw broken("a part with a header that has no name");
    const name = line.slice(0, at).trim().toLowerCase();
    const value = line.slice(at + 1).replaceAll("\r\n", "").trim();
    headers.set(name, headers.has(name) ? `${headers.get(name)}, ${value}` : value);
  }
  return headers;
}

function hasAt(bytes: Uint8Array, at: number, sought: ArrayLike<number>): boolean {
  for (let i = 0; i < sought.length; i++) if (bytes[at + i] !== sought[i]) return false;
  return true;
}

function indexOf(bytes: Uint8Array, sought: ArrayLike<number>, from: number): number {
  let at = bytes.indexOf(CR, from);
  while (at >= 0 && !hasAt(bytes, at, sought)) at = bytes.indexOf(CR, at + 1);
  return at;
}

function partOf(bytes: Uint8Array): BodyPart {
  const blank = indexOf(bytes.subarray(0, LONGEST_HEADERS), [CR, LF, CR, LF], 0);
  // The line break before a boundary is the boundary's, so a part with no content may lack its blank line.
  const isBare = blank < 0 && bytes.length < LONGEST_HEADERS &&
    hasAt(bytes, bytes.length - 2, [CR, LF]);
  if (blank < 0 && !isBare) throw broken("a part whose headers do not end");
  const end = isBare ? bytes.length - 2 : blank;
  const headers = headersIn(bytes.subarray(0, end));
  const parameters = parametersOf(headers.get("content-disposition") ?? "");
  const name = parameters.get("name");
  if (name === undefined) throw broken("a part without a name");
  const plain = parameters.get("filename");
  const extended = /^utf-8'[^']*'(.*)/i.exec(parameters.get("filename*") ?? "")?.[1];
  const filename = (extended && decoded(extended)) ?? (plain && unescaped(plain));
  return { name: unescaped(name), filename, headers, bytes: bytes.subarray(end + 4) };
}

/** Where the next part starts, after a boundary that ends at `at`; -1 after the last, and 0 for no boundary. */
function startAfter(bytes: Uint8Array, at: number): number {
  if (hasAt(bytes, at, [DASH, DASH])) return -1;
  while (bytes[at] === SPACE || bytes[at] === TAB) at++;
  return hasAt(bytes, at, [CR, LF]) ? at + 2 : 0;
}

/** The parts of a body with this Content-Type. It may throw a {@linkcode Malformed}. */
export function partsOf(bytes: Uint8Array, contentType: string, reading: ValueReading): BodyPart[] {
  const boundary = parametersOf(contentType).get("boundary");
  if (!boundary) throw broken("a Content-Type without a boundary");
  const delimiter = new TextEncoder().encode(`\r\n--${boundary}`);
  const parts: BodyPart[] = [];
  // Only the first boundary needs no line break before it.
  let start = hasAt(bytes, 0, delimiter.subarray(2)) ? startAfter(bytes, delimiter.length - 2) : 0;
  for (let from = start; start >= 0;) {
    const end = indexOf(bytes, delimiter, from);
    if (end < 0) throw broken(start ? "a body that breaks off" : "a body that is not");
    const next = startAfter(bytes, end + delimiter.length);
    from = next || end + 1;
    if (!next) continue;
    reading.count(start ? FIELDS_PER_PART : 0);
    if (start) parts.push(partOf(bytes.subarray(start, end)));
    start = next;
  }
  return parts;
}
