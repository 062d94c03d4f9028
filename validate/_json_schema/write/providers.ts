// What the strict structured output of each provider of language models can hold, by its own SDK.
import type { Dict } from "../../../containers/_own.ts";
import { escapeKey } from "../../../containers/_pointer.ts";
import type { Provider } from "../../_engine/node.ts";
import { mapSubschemas } from "./combine.ts";

const FORMATS = "date-time time date duration email hostname ipv4 ipv6 uuid";

/** The keywords that Anthropic's SDK sends. Of `minItems` it sends only 0 and 1. */
const ANTHROPIC_KEYWORDS =
  "$defs definitions $ref enum const type anyOf description title properties " +
  "additionalProperties required format items minItems";

/** Look-around and back-references, behind any escapes and classes. */
const NOT_REGULAR = /^(?:\\[^]|\[(?:\\[^]|[^\]\\])*\]|[^\\[])*?(?:\(\?<?[=!]|\\[1-9k])/;

const FOLDERS = ["$defs", "definitions"];

function isHeld(keyword: string, value: unknown, provider: Provider): boolean {
  const isAnthropic = provider === "anthropic";
  if (keyword === "format") {
    return FORMATS.split(" ").includes(value as string) || (isAnthropic && value === "uri");
  }
  if (isAnthropic) {
    return ANTHROPIC_KEYWORDS.split(" ").includes(keyword) &&
      !(keyword === "minItems" && value as number > 1);
  }
  if (keyword === "pattern") return !NOT_REGULAR.test(value as string);
  return keyword !== "allOf" && keyword !== "uniqueItems" && keyword !== "default";
}

function withoutRefused(given: Dict, provider: Provider): Dict {
  const schema = mapSubschemas(given, (one) => withoutRefused(one, provider));
  const kept = Object.fromEntries(
    Object.entries(schema).filter(([key, value]) => isHeld(key, value, provider)),
  );
  // A reference with a description was wrapped; any other `allOf` holds a second pattern or the like.
  const reference = (schema.allOf as Dict[] | undefined)?.find((part) => part.$ref);
  if (reference) kept.anyOf = [reference];
  for (const folder of FOLDERS.filter((name) => name in kept)) {
    const entries = Object.entries(kept[folder] as Record<string, Dict>);
    kept[folder] = Object.fromEntries(
      entries.map(([name, one]) => [name, withoutRefused(one, provider)]),
    );
  }
  return kept;
}

/** Whether the references of a document form a loop. */
function isRecursive(document: Dict): boolean {
  const referencesIn = (schema: Dict, found = new Set<unknown>()) => {
    if (schema.$ref) found.add(schema.$ref);
    mapSubschemas(schema, (one) => {
      referencesIn(one, found);
      return one;
    });
    return found;
  };
  const left = new Map<unknown, Set<unknown>>([["#", referencesIn(document)]]);
  for (const folder of FOLDERS) {
    for (const [name, schema] of Object.entries(document[folder] ?? {})) {
      left.set(`#/${folder}/${encodeURIComponent(escapeKey(name))}`, referencesIn(schema));
    }
  }
  // What refers to nothing that is left is in no loop.
  for (let size = Infinity; left.size < size;) {
    size = left.size;
    for (const [pointer, targets] of [...left].reverse()) {
      if (![...targets].some((target) => left.has(target))) left.delete(pointer);
    }
  }
  return left.size > 0;
}

/** A document without the keywords that a provider refuses. The checks behind them still run. */
export function forProvider(document: Dict, provider: Provider, caller: string): Dict {
  if (provider === "anthropic" && isRecursive(document)) {
    throw new TypeError(
      `Cannot call ${caller}: Anthropic's strict output cannot express a recursive schema; write out as many levels as you need`,
    );
  }
  return withoutRefused(document, provider);
}
