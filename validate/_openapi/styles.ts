// Takes the text of a parameter apart by its `style`, into fields. It is split first, and decoded then.
import { splitHeader } from "../_coerce/form_names.ts";
import { type Field, keysInBrackets, safeKeys } from "./fields.ts";
import { malformed } from "./malformed.ts";
import { isSpread, type Member } from "./owners.ts";
import { decode, halvesOf, type Pairs, pairsOf } from "./pairs.ts";
import type { ValueReading } from "./reading.ts";
import type { Style } from "./style_model.ts";

/** How the values of some pairs are written. */
export interface Spelling<T> {
  /** The text of a value, still encoded. */
  textOf(value: T): string;
  decode(text: string): string;
  /** What a value is that needs no splitting. */
  contentOf(value: T): Field["content"];
}

/** The spelling of values that are text. */
export const spellingOf = (decode: (text: string) => string): Spelling<string> => ({
  textOf: (text) => text,
  decode,
  contentOf: decode,
});

export const PERCENT_ENCODED: Spelling<string> = /* @__PURE__ */ spellingOf(decode);

/** What the text of a parameter in a path starts with. */
export const prefixOf = ({ name }: Style): string =>
  name === "label" ? "." : name === "matrix" ? ";" : "";

const asIs = (text: string) => text;

/** The fields that `items` stand for: a list, keys and values, or else the `whole` text. */
function fromItems(
  { shape }: Member,
  whole: string,
  items: string[],
  hasEquals: boolean,
  decode: (text: string) => string,
): Field[] {
  const { takesScalar, takesList, takesObject } = shape;
  const isPair = hasEquals && takesObject && whole.includes("=");
  if (!(takesList || takesObject) || (takesScalar && items.length < 2 && !isPair)) {
    return [{ keys: [], content: decode(whole) }];
  }
  if (!whole) return [{ keys: [], content: () => takesList ? [] : {}, isWhole: true }];
  if (takesList && !isPair) return items.map((item) => ({ keys: [""], content: decode(item) }));
  const fields: Field[] = [];
  for (let i = 0; i < items.length; i += hasEquals ? 1 : 2) {
    const item = items[i]!;
    const [key, value] = hasEquals ? halvesOf(item) : [item, items[i + 1]];
    if (value === undefined || (hasEquals && !item.includes("="))) {
      if (takesScalar) return [{ keys: [], content: decode(whole) }];
      throw malformed("a value for each key", "a key without one");
    }
    fields.push({ keys: safeKeys([decode(key)]), content: decode(value) });
  }
  return fields;
}

function delimiterOf({ name }: Style, text: string, isEncoded: boolean): string | RegExp {
  // Nothing in a part is percent-encoded, but some clients write this delimiter so all the same.
  if (name === "spaceDelimited") return isEncoded || !text.includes(" ") ? /%20| / : " ";
  if (name === "pipeDelimited") return isEncoded ? /\||%7C/i : "|";
  return ",";
}

/** Whether a member's own name stands for a key of its object, and not for all of it. */
function isOwnKey({ name, shape }: Member): boolean {
  if (shape.takesScalar || shape.takesList) return false;
  return shape.keys.has(name) || shape.takesOther(name);
}

/** The fields of a member, from the pairs that are its own. It may throw a {@linkcode Malformed}. */
export function fromPairs<T>(
  member: Member,
  pairs: Pairs<T>,
  spelling: Spelling<T>,
  reading: ValueReading,
): Field[] {
  const { name, style, shape } = member;
  const fieldsOf = (keys: string[], values: T[]) =>
    values.map((value) => ({ keys, content: spelling.contentOf(value) }));
  if (style.name === "deepObject") {
    return [...pairs].flatMap(([key, values]) =>
      fieldsOf(keysInBrackets(key.slice(name.length), values.length, reading), values)
    );
  }
  const values = pairs.get(name);
  if (!values || (isSpread(member) && isOwnKey(member))) {
    return [...pairs].flatMap(([key, values]) => fieldsOf(safeKeys([key]), values));
  }
  if (isSpread(member) && !shape.isTyped && !shape.takesScalar && !shape.takesList) {
    throw malformed("a name for each key", "the name of the whole object");
  }
  const isSplit = shape.takesList || (shape.takesObject && values.length === 1);
  if (style.explodes || !isSplit) return fieldsOf([], values);
  const texts = values.map(spelling.textOf);
  const isEncoded = spelling.decode === decode;
  const items = texts.flatMap((text) => reading.split(text, delimiterOf(style, text, isEncoded)));
  return fromItems(member, texts.join(","), items, false, spelling.decode);
}

/** The fields of a parameter that fills its place in a path. */
export function fromSegment(member: Member, text: string, reading: ValueReading): Field[] {
  const { name, style, shape } = member;
  const prefix = prefixOf(style);
  if (!text.startsWith(prefix)) throw malformed(`text that starts with "${prefix}"`, "other text");
  const rest = text.slice(prefix.length);
  if (style.name === "matrix") {
    const pairs = pairsOf(reading.split(rest, ";"));
    const hasKeys = isSpread(member) && (!pairs.has(name) || isOwnKey(member));
    if (!hasKeys && pairs.size > Number(pairs.has(name))) {
      throw malformed(`only ";${name}"`, "another name");
    }
    return fromPairs(member, pairs, PERCENT_ENCODED, reading);
  }
  // A point that no key follows is part of a value, such as 1.5.
  const point = shape.takesList ? "." : /\.(?=[^.=]*=)/;
  const items = reading.split(rest, style.explodes && prefix ? point : ",");
  return fromItems(member, rest, items, style.explodes, decode);
}

/** The fields of a label that is not exploded, as 3.0.3 and 3.1.0 wrote one: with points for its commas. */
export function fromOlderLabel(member: Member, text: string): Field[] | undefined {
  const { style, shape } = member;
  const isOlder = style.name === "label" && !style.explodes && /^\.[^,]*$/.test(text);
  if (!isOlder || !(shape.takesList || shape.takesObject)) return undefined;
  return fromItems(member, text.slice(1), text.slice(1).split("."), false, decode);
}

/** The fields of a header, which has no percent-encoding. Each Set-Cookie has a line of its own. */
export function fromHeader(member: Member, lines: string[]): Field[] {
  const { name, style, shape } = member;
  const text = lines.join(", ");
  if (name.toLowerCase() === "set-cookie") {
    return fromItems(member, text, lines, style.explodes || shape.takesObject, asIs);
  }
  // A list leaves out its empty items, but the value of a key may be empty.
  const isPlainObject = !shape.takesList && !style.explodes && !text.includes('"');
  const items = isPlainObject ? text.split(",").map((item) => item.trim()) : splitHeader(text);
  return fromItems(member, text, items, style.explodes, asIs);
}
