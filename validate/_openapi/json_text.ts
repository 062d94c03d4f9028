// JSON text for a value, with the numbers that `JSON.stringify` would refuse or turn into `null`.
import { tagOf } from "../../containers/_own.ts";

/** What has its content where `JSON.stringify` does not look, and so would be written as `{}`. */
const OPAQUE =
  /^(?:Map|Set|Promise|Blob|File|ArrayBuffer|ReadableStream|(?:Async)?Generator|\w+ Iterator)$/;

function needWritable(value: unknown): void {
  if (Number.isNaN(value)) throw new TypeError("Cannot write JSON: it has no way to say NaN");
  if (typeof value !== "object" || !value || !(Symbol.toStringTag in value)) return;
  if (OPAQUE.test(tagOf(value))) {
    throw new TypeError(`Cannot write JSON: it would lose the content of this ${tagOf(value)}`);
  }
}

/** The digits of a number that `JSON.stringify` cannot write. `JSON.parse` reads 1e999 as infinite. */
export function digitsOf(value: unknown): string | undefined {
  if (typeof value === "bigint") return `${value}`;
  if (value === Infinity) return "1e999";
  return value === -Infinity ? "-1e999" : undefined;
}

/**
 * As `JSON.stringify`, but a bigint or an infinity is written as a number, and `NaN`, a Map, a promise
 * and the like are refused. `spell` gives the digits of the numbers that are not to be written as usual.
 */
export function jsonTextOf(value: unknown, { indent = 0, spell = digitsOf } = {}): string {
  // Such a number goes in as a string with a mark that no data can foresee, and then loses its quotes.
  let mark: string | undefined;
  const text = JSON.stringify(value, (_, part) => {
    needWritable(part);
    const digits = spell(part);
    if (digits === undefined) return part;
    mark ??= crypto.getRandomValues(new Uint32Array(4)).join("-");
    return `${mark} ${digits}`;
  }, indent);
  return mark ? text.replace(new RegExp(`"${mark} ([^"]+)"`, "g"), "$1") : text;
}
