// Takes a parameter apart by its `style`, into a record of text that `coerce` reads for its schema.
import type { Dict } from "../../containers/_own.ts";
import { choicesOf, type Manner } from "../_coerce/choices.ts";
import { splitHeader } from "../_coerce/form_names.ts";
import type { Node } from "../_engine/node.ts";
import type { Rule } from "../_engine/state.ts";
import { addPair, decoded, type Pairs, pairsOf } from "./pairs.ts";

/** How a parameter, or a field of a form, is written. */
export interface Style {
  name: string;
  style: string;
  explodes: boolean;
  /** What its schema takes. */
  takes: { list: boolean; object: boolean; single: boolean };
  /** Whether a key is one of its own, where an object is spread over several names. */
  owns(key: string): boolean;
}

/** Thrown for text that is not in its style. */
export class Malformed {
  constructor(readonly rule: Rule) {}
}

export const malformed = (expected: string, came: string): Malformed =>
  new Malformed({ code: "coerce", expected, came: () => came });

/** Text without its percent-encoding. */
export function decode(text: string): string {
  const plain = decoded(text);
  if (plain === undefined) throw malformed("percent-encoded UTF-8", "a broken escape");
  return plain;
}

/** A name, unless it would lead to a prototype in code less careful than ours. */
export function safeName(name: string): string {
  if (!/(?:^|[.[])__proto__(?:$|[.[\]])/.test(name)) return name;
  throw new Malformed({
    code: "unknown_key",
    expected: "an ordinary key",
    came: () => "one that names a prototype",
  });
}

/** What a schema takes, and which keys an object of it has. Without any of its own, it takes all. */
export function shapeOf(node: Node): Pick<Style, "takes" | "owns"> {
  const choices = choicesOf(node);
  const objects = choices.flatMap(({ node }) => node.kind === "object" ? node : []);
  const keys = new Set(objects.flatMap(({ fields }) => fields.map(({ key }) => key)));
  const isOpen = !keys.size || objects.some(({ otherKeys }) => otherKeys);
  const has = (...manners: Manner[]) => choices.some(({ manner }) => manners.includes(manner));
  return {
    takes: { list: has("list"), object: has("keyed"), single: has("scalar", "open") },
    owns: (key) => isOpen || keys.has(key),
  };
}

/** One value, or the list of several. */
export const oneOrAll = <T>(values: T[]): T | T[] => values.length === 1 ? values[0] : values;

function recordOf(pairs: Iterable<[string, string[]]>, read: (text: string) => string): Dict {
  return Object.fromEntries(
    Array.from(pairs, ([name, values]) => [safeName(name), oneOrAll(values.map(read))]),
  );
}

/** The value that `items` stand for: keys and values in turn, a list, or else the `whole` text. */
function fromItems(
  { takes }: Style,
  whole: string,
  items: string[],
  hasEquals: boolean,
  read = decode,
): unknown {
  const isSingle = takes.single && items.length < 2 &&
    !(hasEquals && takes.object && whole.includes("="));
  if (isSingle || !(takes.list || takes.object)) return read(whole);
  if (takes.list) return whole ? items.map(read) : [];
  const pairs: Pairs = new Map();
  for (let i = 0; whole && i < items.length; i += hasEquals ? 1 : 2) {
    const at = items[i].indexOf("=");
    if (hasEquals ? at < 0 : i + 1 === items.length) {
      throw malformed("a value for each key", "a key without one");
    }
    addPair(
      pairs,
      read(hasEquals ? items[i].slice(0, at) : items[i]),
      hasEquals ? items[i].slice(at + 1) : items[i + 1],
    );
  }
  return recordOf(pairs, read);
}

const DELIMITERS: Record<string, RegExp> = { spaceDelimited: /%20| /, pipeDelimited: /\||%7C/i };

/** The text of a parameter among `pairs`, by its name or names. `isOther` tells those of other parameters. */
export function fromPairs(style: Style, pairs: Pairs, isOther: (name: string) => boolean): Dict {
  const { name, explodes, takes } = style;
  if (style.style === "deepObject") {
    return recordOf(
      [...pairs].filter(([key]) => key === name || key.startsWith(`${name}[`)),
      decode,
    );
  }
  const values = pairs.get(name);
  if (explodes && takes.object && !(values && (takes.single || takes.list))) {
    const own = [...pairs].filter(([key]) => style.owns(key) && !isOther(key));
    return own.length ? { [name]: recordOf(own, decode) } : {};
  }
  if (!values) return {};
  if (explodes || (values.length > 1 && !takes.list)) {
    return { [name]: oneOrAll(values.map(decode)) };
  }
  const items = values.flatMap((value) => value.split(DELIMITERS[style.style] ?? ","));
  return { [name]: fromItems(style, values.join(","), items, false) };
}

/** The text of a parameter that fills its place in a path. */
export function fromSegment(style: Style, text: string): Dict {
  const { name, explodes } = style;
  const prefix = { label: ".", matrix: ";" }[style.style] ?? "";
  if (!text.startsWith(prefix)) throw malformed(`text that starts with "${prefix}"`, "other text");
  const rest = text.slice(prefix.length);
  if (style.style === "matrix") return fromPairs(style, pairsOf(rest, ";"), () => false);
  return { [name]: fromItems(style, rest, rest.split(explodes && prefix || ","), explodes) };
}

/** The text of a header, which has no percent-encoding. */
export function fromHeader(style: Style, text: string): Dict {
  return {
    [style.name]: fromItems(style, text, splitHeader(text), style.explodes, (item) => item),
  };
}
