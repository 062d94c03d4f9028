// The text of a body or of a part, in the charset that its media type names.
import type { MediaType } from "../_source/media_types.ts";
import { Malformed, malformed, unsupported } from "./malformed.ts";
import { essenceOf } from "./media_model.ts";

/** The text of some bytes, of which none is replaced. It may throw a {@linkcode Malformed}. */
export function textIn(bytes: Uint8Array, type: MediaType | undefined, keepsMark = false): string {
  let decoder;
  try {
    const charset = type?.parameters.get("charset") || "utf-8";
    decoder = new TextDecoder(charset, { fatal: true, ignoreBOM: keepsMark });
  } catch {
    throw new Malformed(unsupported("a known charset, such as utf-8", [essenceOf(type!)]));
  }
  try {
    return decoder.decode(bytes);
  } catch {
    throw malformed(`text in ${decoder.encoding}`, "other bytes");
  }
}
