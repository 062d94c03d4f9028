// The text of a file, however it was saved. Bytes that would have to be guessed at are refused.
import { tagOf } from "../../containers/_own.ts";
import { Unreadable } from "./unreadable.ts";

/** Text, or the bytes of a file. */
export type TextOrBytes = string | ArrayBuffer | ArrayBufferView;

/** Whether a value is text or bytes, of any realm. */
export function isTextOrBytes(value: unknown): value is TextOrBytes {
  return typeof value === "string" || ArrayBuffer.isView(value) || tagOf(value) === "ArrayBuffer";
}

function decode(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** The text without its byte-order mark, or else words for the encoding that it seems to have. */
export function textOf(input: TextOrBytes): string | Unreadable {
  if (typeof input === "string") return input[0] === "\ufeff" ? input.slice(1) : input;
  const bytes = ArrayBuffer.isView(input)
    ? new Uint8Array(input.buffer, input.byteOffset, input.byteLength)
    : new Uint8Array(input);
  const [first, second, third, fourth] = bytes;
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0)) {
    return new Unreadable("bytes in UTF-32");
  }
  if (first === 0xff && second === 0xfe) {
    return decode(bytes, "utf-16le") ?? new Unreadable("broken UTF-16");
  }
  // Not every runtime has a decoder for the other byte order.
  if (first === 0xfe && second === 0xff) {
    return textOf(bytes.map((_, index) => bytes[index ^ 1] ?? 0));
  }
  if (first === 0 || second === 0) {
    return new Unreadable("bytes in UTF-16 without a byte-order mark");
  }
  return decode(bytes, "utf-8") ??
    new Unreadable("bytes in another encoding, such as Windows-1252");
}
