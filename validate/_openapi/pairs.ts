// The names and values of a query, a form or a Cookie header. Values stay encoded until they have been split.
import { malformed } from "./malformed.ts";

/** The values that came under each name. */
export type Pairs<T = string> = Map<string, T[]>;

/** Text without its percent-encoding, or `undefined` if that is broken. */
export function decoded(text: string): string | undefined {
  try {
    return text.includes("%") ? decodeURIComponent(text) : text;
  } catch {
    return undefined;
  }
}

/** Text without its percent-encoding. It may throw a {@linkcode Malformed}. */
export function decode(text: string): string {
  const plain = decoded(text);
  if (plain === undefined) throw malformed("percent-encoded UTF-8", "a broken escape");
  return plain;
}

/** Adds a value to those under a name. */
export function addPair<T>(pairs: Pairs<T>, name: string, value: T): void {
  const values = pairs.get(name);
  if (values) values.push(value);
  else pairs.set(name, [value]);
}

/** The name and the value of text such as `a=1`. */
export function halvesOf(pair: string): [name: string, value: string] {
  const at = pair.indexOf("=");
  return at < 0 ? [pair, ""] : [pair.slice(0, at), pair.slice(at + 1)];
}

/** The pairs of texts such as `a=1`. A name that cannot be decoded stays as it is. */
export function pairsOf(texts: string[]): Pairs {
  const pairs: Pairs = new Map();
  for (const text of texts) {
    if (!text) continue;
    const [name, value] = halvesOf(text);
    addPair(pairs, decoded(name) ?? name, value);
  }
  return pairs;
}

/** Text with a space for each plus sign, as a query and a URL-encoded body mean them. */
export function withSpaces(text: string): string {
  let spaced = "";
  // Engines keep a record of each match until they are done, which for a whole body takes much memory.
  for (let at = 0; at < text.length; at += 65_536) {
    const piece = text.slice(at, at + 65_536);
    spaced += piece.includes("+") ? piece.split("+").join(" ") : piece;
  }
  return spaced;
}

/** The pairs of a query. */
export const formPairsOf = (text: string): Pairs => pairsOf(withSpaces(text).split("&"));

/** The texts such as `a=1` in a Cookie header. */
export const crumbsOf = (header: string | null): string[] =>
  (header ?? "").split(";").map((crumb) => crumb.trim());

/** The value of a cookie without the quotes that it may have. */
export const unquoted = (value: string): string => value.replace(/^"(.*)"$/, "$1");

/** The pairs of a Cookie header, without the quotes that a value may have. */
export function cookiesOf(header: string | null): Pairs {
  const pairs = pairsOf(crumbsOf(header));
  for (const [name, values] of pairs) pairs.set(name, values.map(unquoted));
  return pairs;
}
