// TOML 1.1. A date or time is text, as JSON Schema has it.
// deno-lint-ignore no-import-prefix -- the full name loads by URL, with no import map
import { parse as parseToml, TomlError } from "npm:smol-toml@^1.9.1";
import { MAX_DEPTH } from "../../containers/_limits.ts";
import { Misspelling, type Position } from "../../validate/_command.ts";
import {
  type EncodingNotes,
  offsetsOf,
  type Parsed,
  positionFinder,
  schemaKeyOf,
  syntaxIssue,
} from "./format.ts";
import { findPlaces } from "./toml_places.ts";
import { Respelled } from "./toml_respelling.ts";

export { weight } from "./toml_weight.ts";

export const megabytes = 16;
export const keepsReturns = true;
export const encodingNotes: EncodingNotes = {
  "UTF-16": "it is UTF-16, which other readers of TOML refuse; save it as UTF-8",
};

function refusal(cause: string, position: Position): Parsed {
  return { documents: [], issues: [{ issue: syntaxIssue("TOML", cause), position }] };
}

/** The value of a text whose lines end in `\n`. */
function valueOf(text: string): unknown {
  const respelled = new Respelled(text);
  try {
    return parseToml(respelled.text);
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const cause = error.message.replace(/^Invalid TOML document: |\n[^]*/g, "");
    throw new Misspelling(
      respelled.originalOffsetOf(error),
      cause.includes("excessively nested") ? `more than ${MAX_DEPTH} levels` : cause,
    );
  }
}

export function parse(given: string): Parsed {
  const text = given.includes("\r") ? given.replaceAll("\r\n", "\n") : given;
  const positionOf = positionFinder(text);
  if (text.includes("\r")) {
    return refusal("a carriage return with no line feed after it", positionOf(text.indexOf("\r")));
  }
  // The first has been taken off, and the parser would pass over another.
  if (text[0] === "\ufeff") return refusal("a second byte-order mark", positionOf(0));
  let value;
  try {
    value = valueOf(text);
  } catch (error) {
    if (!(error instanceof Misspelling)) throw error;
    return refusal(error.cause, positionOf(error.at));
  }
  return {
    documents: [{
      value,
      // `#:schema` is how TOML's editors name one.
      schema: schemaKeyOf(value) ?? /(?<![^\n])#:schema[ \t]+(\S+)/.exec(text)?.[1],
      positionsOf: (issues) => offsetsOf(issues, (root) => findPlaces(text, root)).map(positionOf),
    }],
    issues: [],
  };
}
