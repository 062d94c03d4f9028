// JSON as RFC 8259 has it, and as npm reads a `package.json`: no comments, and no trailing commas.
import type { Parsed } from "./format.ts";
import { parse as parseJson } from "./json.ts";

export { megabytes, weight } from "./json.ts";

export function parse(text: string): Parsed {
  return parseJson(text, false);
}
