// The names and values of a query, a form or a Cookie header. Values stay encoded until they have been split.

/** The values that came under each name. */
export type Pairs = Map<string, string[]>;

/** Text without its percent-encoding, or `undefined` if that is broken. */
export function decoded(text: string): string | undefined {
  try {
    return text.includes("%") ? decodeURIComponent(text) : text;
  } catch {
    return undefined;
  }
}

/** Adds a value to those under a name. */
export function addPair<T>(pairs: Map<string, T[]>, name: string, value: T): void {
  if (!pairs.get(name)?.push(value)) pairs.set(name, [value]);
}

/** The pairs of text such as `a=1&b=2`. A name that cannot be decoded stays as it is. */
export function pairsOf(text: string, separator: string | RegExp): Pairs {
  const pairs: Pairs = new Map();
  for (const pair of text.split(separator)) {
    if (!pair) continue;
    const at = pair.indexOf("=");
    const name = at < 0 ? pair : pair.slice(0, at);
    addPair(pairs, decoded(name) ?? name, at < 0 ? "" : pair.slice(at + 1));
  }
  return pairs;
}

/** The pairs of a query or of a URL-encoded body. */
export const formPairsOf = (text: string): Pairs => pairsOf(text.replaceAll("+", "%20"), "&");

/** The pairs of a Cookie header, without the quotes that a value may have. */
export function cookiesOf(header: string | null): Pairs {
  const pairs = pairsOf((header ?? "").split(";").map((pair) => pair.trim()).join(";"), ";");
  return new Map(
    [...pairs].map((
      [name, values],
    ) => [name, values.map((value) => value.replace(/^"(.*)"$/, "$1"))]),
  );
}
