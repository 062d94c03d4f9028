// A quick look for the schema that a file names for itself, with no parser.
import { Buffer } from "node:buffer";
import { closeSync, existsSync, openSync, readSync } from "node:fs";
import { kindAt } from "./walk.ts";

/** The formats in which a file has no way to name its schema. */
const NAMELESS = ["csv", "tsv", "env"];

/** A `$schema` key, YAML's comment or TOML's. */
const NAMING = /\$schema["']?\s*(?::(?!=)|=)|#:schema\s/;

const PIECE_BYTES = 65_536;

/** Whether a file may name its schema. One that surely does not is never parsed, and may be a template. */
export function mayNameSchema(path: string, format: string | undefined): boolean {
  if (!format || NAMELESS.includes(format)) return false;
  // A pipe can be read only once, and a link that leads nowhere has no text.
  if (kindAt(path) !== "file") return true;
  if (!existsSync(path)) return false;
  const file = openSync(path, "r");
  try {
    const buffer = Buffer.allocUnsafe(PIECE_BYTES);
    for (let text = "";;) {
      const length = readSync(file, buffer);
      if (!length) return false;
      // Without its zeros, the ASCII in UTF-16 is ASCII.
      text = text.slice(-200) + buffer.toString("latin1", 0, length).replaceAll("\0", "");
      if (NAMING.test(text)) return true;
    }
  } finally {
    closeSync(file);
  }
}
