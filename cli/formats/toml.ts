// TOML. A date or time is the text as it was written.
// deno-lint-ignore no-import-prefix -- the full name loads by URL, with no import map
import { type AST, ParseError, parseTOML } from "npm:toml-eslint-parser@^1.0.3";
import { type Dict, setOwn } from "../../containers/_own.ts";
import type { Sought } from "../../validate/_source/json_scanner.ts";
import { Lines } from "../../validate/_source/lines.ts";
import { type Parsed, positionsIn, schemaKeyOf, syntaxIssue } from "./format.ts";

export const megabytes = 16;

/** A table or array, and the places of its parts. */
interface Holder {
  value: Dict;
  place: Sought;
}

const keysOf = ({ keys }: AST.TOMLKey) =>
  keys.map((key) => key.type === "TOMLBare" ? key.name : key.value);

/** Puts a value under a key. */
function put(
  { value, place }: Holder,
  key: string | number,
  part: unknown,
  at: number,
  keyAt: number,
): Holder {
  const own = { at, keyAt, parts: new Map() };
  setOwn(value, key, part);
  place.parts.set(`${key}`, own);
  return { value: part as Dict, place: own };
}

/** The table at a path, with whatever is missing on the way to it. The parser has refused every clash. */
function tableAt(root: Holder, path: readonly (string | number)[], at: number): Holder {
  return path.reduce((holder: Holder, key, index) => {
    const place = holder.place.parts.get(`${key}`);
    return place
      ? { value: holder.value[key] as Dict, place }
      : put(holder, key, typeof path[index + 1] === "number" ? [] : {}, at, at);
  }, root);
}

function putValue(
  holder: Holder,
  key: string | number,
  node: AST.TOMLContentNode,
  keyAt: number,
  text: string,
): void {
  const [at, end] = node.range;
  if (node.type === "TOMLValue") {
    put(holder, key, node.value instanceof Date ? text.slice(at, end) : node.value, at, keyAt);
  } else if (node.type === "TOMLArray") {
    const list = put(holder, key, [], at, keyAt);
    node.elements.forEach((item, index) => putValue(list, index, item, item.range[0], text));
  } else putPairs(put(holder, key, {}, at, keyAt), node.body, text);
}

function putPairs(table: Holder, pairs: AST.TOMLKeyValue[], text: string): void {
  for (const { key, value, range: [at] } of pairs) {
    const path = keysOf(key);
    putValue(tableAt(table, path.slice(0, -1), at), path.at(-1)!, value, at, text);
  }
}

export function parse(text: string): Parsed {
  const lines = new Lines(text);
  const root: Holder = { value: {}, place: { at: 0, parts: new Map() } };
  try {
    for (const node of parseTOML(text).body[0].body) {
      if (node.type === "TOMLKeyValue") putPairs(root, [node], text);
      else putPairs(tableAt(root, node.resolvedKey, node.range[0]), node.body, text);
    }
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return {
      documents: [],
      issues: [{
        issue: syntaxIssue("TOML", error.message),
        position: lines.positionOf(error.index),
      }],
    };
  }
  // `#:schema` is how TOML's editors name one.
  const schema = schemaKeyOf(root.value) ?? /^#:schema[ \t]+(\S+)/m.exec(text)?.[1];
  return {
    documents: [{ value: root.value, schema, positionsOf: positionsIn(root.place, lines) }],
    issues: [],
  };
}
