// The text of a file or of standard input, in pieces, whatever its encoding and its line ends.
import { closeSync, openSync, readSync } from "node:fs";
import process from "node:process";
import { Failure } from "./failure.ts";

const PIECE_BYTES = 65_536;

/** Text that is no text in an encoding that can be told. It is an issue of its file. */
export class Undecodable extends Error {}

async function* bytesOf(path: string): AsyncGenerator<Uint8Array> {
  if (path === "-") return yield* process.stdin;
  const file = openSync(path, "r");
  try {
    for (;;) {
      const buffer = new Uint8Array(PIECE_BYTES);
      const length = readSync(file, buffer);
      if (!length) return;
      yield buffer.subarray(0, length);
    }
  } finally {
    closeSync(file);
  }
}

/** By the byte-order mark, or else by where the zeros of its first character are. */
function encodingOf([first, second, third, fourth]: Uint8Array): string {
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0)) {
    throw new Undecodable("bytes in UTF-32");
  }
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  return (first === 0xfe && second === 0xff) || first === 0 ? "utf-16be" : "utf-8";
}

/** Decodes piece after piece. `onLegacy` is told if the bytes can only be read as Windows-1252. */
class Decoder {
  private decoder: TextDecoder | undefined;
  /** The bytes that UTF-8 has not made text of so far, as long as all text has been ASCII. */
  private undecided: number[] | undefined = [];

  constructor(private readonly onLegacy: (() => void) | undefined) {}

  /** With no bytes, it gives what is left. */
  decode(bytes?: Uint8Array): string {
    const decoder = this.decoder ??= new TextDecoder(encodingOf(bytes ?? new Uint8Array()), {
      fatal: true,
    });
    try {
      const text = decoder.decode(bytes, { stream: !!bytes });
      const isAscii = this.undecided && decoder.encoding === "utf-8" && !/[^\0-\x7f]/.test(text);
      this.undecided = isAscii ? [...bytes?.subarray(text.length) ?? []] : undefined;
      return text;
    } catch {
      if (!this.onLegacy || !this.undecided || decoder.encoding !== "utf-8") {
        throw new Undecodable(
          decoder.encoding === "utf-8"
            ? "bytes in another encoding, such as Windows-1252"
            : "broken UTF-16",
        );
      }
      this.onLegacy();
      this.decoder = new TextDecoder("windows-1252");
      return this.decoder.decode(new Uint8Array([...this.undecided, ...bytes ?? []]));
    }
  }
}

/** The text in pieces, with `\n` for every line end. Windows-1252 is read only if there is an `onLegacy`. */
export async function* piecesOf(path: string, onLegacy?: () => void): AsyncGenerator<string> {
  const decoder = new Decoder(onLegacy);
  let endedInReturn = false;
  function withLineFeeds(text: string): string {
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
  onLegacy?: () => void,
): Promise<string> {
  let text = "";
  for await (const piece of piecesOf(path, onLegacy)) {
    text += piece;
    if (text.length > megabytes * 1e6) {
      throw new Failure(
        `it is larger than ${megabytes} MB, the limit for its format; NDJSON and CSV have none`,
      );
    }
  }
  return text;
}
