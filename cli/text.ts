// The text of a file or of standard input, in pieces, whatever its encoding and its line ends.
import { Buffer, isUtf8 } from "node:buffer";
import { closeSync, openSync, readSync } from "node:fs";
import process from "node:process";
import { Failure } from "./failure.ts";

const PIECE_BYTES = 65_536;

/** The encoding is told from this many bytes. */
const FIRST_BYTES = 4;

/** Text that is no text in an encoding that can be told. It is an issue of its file. */
export class Undecodable extends Error {}

/** How text may have been saved, if not as plain UTF-8. */
export type Encoding = "UTF-8 with a byte-order mark" | "UTF-16" | "Windows-1252";

/** What a format asks of its text. */
export interface TextManner {
  /** Whether bytes that are not Unicode are read as Windows-1252. */
  allowsLegacy?: boolean;
  /** Whether carriage returns stay. Otherwise every line ends in `\n`. */
  keepsReturns?: boolean;
  onEncoding?(encoding: Encoding): void;
}

/** Each piece is overwritten by the next. */
async function* bytesOf(path: string): AsyncGenerator<Buffer> {
  if (path === "-") return yield* process.stdin;
  const file = openSync(path, "r");
  try {
    const buffer = Buffer.allocUnsafe(PIECE_BYTES);
    for (;;) {
      const length = readSync(file, buffer);
      if (!length) return;
      yield buffer.subarray(0, length);
    }
  } finally {
    closeSync(file);
  }
}

/** The kind of UTF-16, by the byte-order mark, or else by where the zero of the first character is. */
function wideEncodingOf([first, second, third, fourth]: Buffer): string | undefined {
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0)) {
    throw new Undecodable("bytes in UTF-32");
  }
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  return (first === 0xfe && second === 0xff) || first === 0 ? "utf-16be" : undefined;
}

/** Where the last character of some UTF-8 starts if it may go on in further bytes, or else their end. */
function wholeLengthOf(bytes: Buffer): number {
  for (let at = bytes.length - 1; at >= 0 && at > bytes.length - 4; at--) {
    if (bytes[at]! >= 0xc0) return at;
    if (bytes[at]! < 0x80) break;
  }
  return bytes.length;
}

/** Decodes piece after piece. UTF-8 goes through `Buffer`, which is several times as fast as `TextDecoder`. */
class Decoder {
  /** Bytes that wait for those after them. */
  private held: Buffer = Buffer.alloc(0);
  private hasStarted = false;
  /** Text that has been ASCII so far may still turn out to be Windows-1252. */
  private isAscii = true;
  /** The decoder of an encoding other than UTF-8. */
  private other: TextDecoder | undefined;

  constructor(private readonly manner: TextManner) {}

  /** With no bytes, it gives what is left. */
  decode(more?: Buffer): string {
    let bytes = more && !this.held.length ? more : Buffer.concat([this.held, more ?? Buffer.of()]);
    if (!this.hasStarted) {
      if (more && bytes.length < FIRST_BYTES) {
        this.held = Buffer.from(bytes);
        return "";
      }
      bytes = this.start(bytes);
    }
    const length = more && !this.other ? wholeLengthOf(bytes) : bytes.length;
    const whole = bytes.subarray(0, length);
    if (!this.other && isUtf8(whole)) {
      this.held = Buffer.from(bytes.subarray(length));
      const text = whole.toString();
      this.isAscii &&= text.length === length;
      return text;
    }
    this.held = Buffer.of();
    this.other ??= this.legacyDecoder();
    try {
      // Unless it streams, Node 20 takes Windows-1252 for Latin-1.
      return this.other.decode(bytes, { stream: true }) + (more ? "" : this.other.decode());
    } catch {
      throw new Undecodable("broken UTF-16");
    }
  }

  /** Tells the encoding from the first bytes, and gives those that are to be decoded. */
  private start(bytes: Buffer): Buffer {
    this.hasStarted = true;
    const wide = wideEncodingOf(bytes);
    if (wide) {
      this.other = new TextDecoder(wide, { fatal: true });
      this.manner.onEncoding?.("UTF-16");
    } else if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) {
      this.isAscii = false;
      this.manner.onEncoding?.("UTF-8 with a byte-order mark");
      return bytes.subarray(3);
    }
    return bytes;
  }

  private legacyDecoder(): TextDecoder {
    if (!this.manner.allowsLegacy || !this.isAscii) {
      throw new Undecodable("bytes in another encoding, such as Windows-1252");
    }
    this.manner.onEncoding?.("Windows-1252");
    return new TextDecoder("windows-1252");
  }
}

/** The text in pieces. */
export async function* piecesOf(path: string, manner: TextManner = {}): AsyncGenerator<string> {
  const decoder = new Decoder(manner);
  let endedInReturn = false;
  function withLineFeeds(text: string): string {
    if (manner.keepsReturns) return text;
    const rest = endedInReturn && text[0] === "\n" ? text.slice(1) : text;
    if (text) endedInReturn = text.endsWith("\r");
    return rest.includes("\r") ? rest.replace(/\r\n?/g, "\n") : rest;
  }
  for await (const bytes of bytesOf(path)) yield withLineFeeds(decoder.decode(bytes));
  yield withLineFeeds(decoder.decode());
}

/** The whole text. More than `megabytes` million characters are a failure. */
export async function wholeText(
  path: string,
  megabytes: number,
  manner?: TextManner,
): Promise<string> {
  let text = "";
  for await (const piece of piecesOf(path, manner)) {
    text += piece;
    if (text.length > megabytes * 1e6) {
      throw new Failure(
        `it is larger than ${megabytes} MB, the limit for its format; NDJSON and CSV have none`,
      );
    }
  }
  return text;
}
