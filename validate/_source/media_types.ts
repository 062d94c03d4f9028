// Media types, such as `audio/webm; codecs=opus`, compared by their meaning and not their spelling.

/** A media type in lower case. The type or subtype of a range may be `*`, and the subtype `*+json` too. */
export interface MediaType {
  type: string;
  subtype: string;
  parameters: Map<string, string>;
}

const ESSENCE = /^\s*([^/\s;]+)\/([^/\s;]+)\s*(?=;|$)/;
const PARAMETER = /;\s*([^=;\s]+)\s*=\s*(?:"([^"]*)"|([^;]*))/g;

/** The media type that a text names, if it names one. */
export function mediaTypeOf(given: string): MediaType | undefined {
  const text = given.toLowerCase();
  const [, type, subtype] = ESSENCE.exec(text) ?? [];
  if (!type || !subtype) return undefined;
  const parameters = new Map(
    Array.from(
      text.matchAll(PARAMETER),
      ([, name = "", quoted, bare = ""]) => [name, (quoted ?? bare).replace(/\s/g, "")],
    ),
  );
  return { type, subtype, parameters };
}

/** Whether a media type is in a range, whatever its parameters. */
export function isInRange(
  { type, subtype }: Omit<MediaType, "parameters">,
  range: MediaType,
): boolean {
  const hasSubtype = range.subtype[0] === "*"
    ? subtype.endsWith(range.subtype.slice(1))
    : range.subtype === subtype;
  return (range.type === "*" || range.type === type) && hasSubtype;
}

/** Whether a media type is in a range, and has every parameter that the range names. */
export function satisfiesRange(given: MediaType, range: MediaType): boolean {
  return isInRange(given, range) &&
    [...range.parameters].every(([name, value]) => given.parameters.get(name) === value);
}

/** Whether a media type is JSON, or a kind of it. */
export const isJsonType = (type: MediaType | undefined): boolean =>
  /(?:^|\+)json$/.test(type?.subtype ?? "");
