// YAML 1.2. The values are built here from the parser's nodes, with their places, and with a bound on
// what aliases may multiply to.
import process from "node:process";
// deno-lint-ignore no-import-prefix -- the full name loads by URL, with no import map
import * as yaml from "npm:yaml@^2.9.1";
import { MAX_DEPTH } from "../../containers/_limits.ts";
import { type Dict, isRecord, setOwn } from "../../containers/_own.ts";
import type { Path } from "../../validate/_engine/state.ts";
import type { Sought } from "../../validate/_source/json_scanner.ts";
import { Lines } from "../../validate/_source/lines.ts";
import { type Parsed, positionsIn, repeatIssue, schemaKeyOf, syntaxIssue } from "./format.ts";

export const megabytes = 16;

/** Aliases may make a document hold this many values, and ten more for each character of it. */
const SPARE_VALUES = 100_000;

const OPTIONS = {
  schema: "core",
  resolveKnownTags: false,
  uniqueKeys: false,
  merge: false,
  prettyErrors: false,
  logLevel: "silent",
} as const;

/** A value, where it is, and how many values it holds. */
interface Built {
  value: unknown;
  place: Sought;
  size: number;
}

/** Ends the reading of a document. */
class Refusal {
  constructor(readonly at: number, readonly cause: string) {}
}

/** Does `work` while the environment is empty. The parser asks it for a debugging flag at every token, which Deno may forbid. */
function withoutEnvironment<T>(work: () => T): T {
  const { env } = process;
  process.env = {};
  try {
    return work();
  } finally {
    process.env = env;
  }
}

/** The value of a scalar, as if it had no tag of its author's own. */
function scalarOf({ value, tag, type, source }: yaml.Scalar): unknown {
  const isOwn = tag && tag !== "!" && !tag.startsWith("tag:yaml.org,2002:");
  if (!isOwn || type !== "PLAIN" || !/^[\w.+~-]*$/.test(source ?? "")) return value;
  const untagged = withoutEnvironment(() => yaml.parseDocument(source!, OPTIONS).contents);
  return !untagged ? null : yaml.isScalar(untagged) ? untagged.value : value;
}

class Builder {
  /** An anchor whose node is still being built has no value. */
  private readonly anchors = new Map<string, Built | undefined>();
  readonly repeats: { path: Path; at: number }[] = [];

  constructor(private readonly mostValues: number) {}

  build(node: unknown, at: number, path: Path): Built {
    if (!yaml.isNode(node)) return { value: null, place: { at, parts: new Map() }, size: 1 };
    at = node.range?.[0] ?? at;
    if (yaml.isAlias(node)) {
      const known = this.anchors.get(node.source);
      if (!known) {
        throw new Refusal(
          at,
          this.anchors.has(node.source)
            ? "an alias inside its own anchor"
            : "an alias with no anchor before it",
        );
      }
      return { ...known, place: { at, parts: known.place.parts } };
    }
    if (path.length > MAX_DEPTH) throw new Refusal(at, `more than ${MAX_DEPTH} levels`);
    if (node.anchor) this.anchors.set(node.anchor, undefined);
    const built: Built = { value: undefined, place: { at, parts: new Map() }, size: 1 };
    if (yaml.isMap(node)) this.fillMap(built, node, path);
    else if (yaml.isSeq(node)) {
      built.value = node.items.map((item, index) => {
        const part = this.build(item, at, [...path, index]);
        built.place.parts.set(`${index}`, part.place);
        built.size += part.size;
        return part.value;
      });
    } else built.value = scalarOf(node);
    if (built.size > this.mostValues) {
      throw new Refusal(at, `aliases that multiply to more than ${this.mostValues} values`);
    }
    if (node.anchor) this.anchors.set(node.anchor, built);
    return built;
  }

  private fillMap(built: Built, { items }: yaml.YAMLMap, path: Path): void {
    const object: Dict = built.value = {};
    const { parts, at: start } = built.place;
    const own = new Set<string>();
    for (const pair of items) {
      const { value: name, place: { at: keyAt } } = this.build(pair.key, start!, path);
      if (typeof name === "object" && name) {
        throw new Refusal(keyAt!, "a key that is a list or a map");
      }
      const isPlain = yaml.isScalar(pair.key) && pair.key.type === "PLAIN";
      // A key such as `1.10` is the text that it was written as.
      const key = isPlain ? (pair.key as yaml.Scalar).source! : `${name}`;
      const isMerge = isPlain && key === "<<";
      const part = this.build(pair.value, keyAt!, isMerge ? path : [...path, key]);
      built.size += part.size;
      if (built.size > this.mostValues) return;
      if (isMerge) this.merge(built, part);
      else {
        if (own.size === own.add(key).size) this.repeats.push({ path: [...path, key], at: keyAt! });
        setOwn(object, key, part.value);
        parts.set(key, { ...part.place, keyAt });
      }
    }
  }

  /** Adds the keys that a map lacks from the maps under its merge key. The first of those wins. */
  private merge({ value: object, place: { parts } }: Built, { value, place }: Built): void {
    for (const [index, source] of (Array.isArray(value) ? value : [value]).entries()) {
      if (!isRecord(source)) throw new Refusal(place.at!, "a merge key that holds no map");
      const from = Array.isArray(value) ? place.parts.get(`${index}`)! : place;
      for (const key of Object.keys(source).filter((key) => !parts.has(key))) {
        setOwn(object as Dict, key, source[key]);
        parts.set(key, from.parts.get(key)!);
      }
    }
  }
}

const isEmpty = ({ contents, errors }: yaml.Document) =>
  !errors.length && yaml.isScalar(contents) && contents.source === "" && contents.value === null;

export function parse(text: string): Parsed {
  const lines = new Lines(text);
  const parsed: Parsed = { documents: [], issues: [] };
  const all = withoutEnvironment(() => yaml.parseAllDocuments(text, OPTIONS));
  // A comment that names a schema holds from its document on.
  const comments = [...text.matchAll(/^[ \t]*#[ \t]*yaml-language-server:[ \t]*\$schema=(\S+)/gm)];
  let [named, next] = [comments[0]?.[1], 0];
  const refuse = (at: number, cause: string) =>
    parsed.issues.push({ issue: syntaxIssue("YAML", cause), position: lines.positionOf(at) });
  if ("empty" in all && all.errors.length) refuse(all.errors[0].pos[0], all.errors[0].message);

  for (const document of all.filter((one) => !isEmpty(one))) {
    const [error] = document.errors;
    if (error) {
      refuse(error.pos[0], error.message);
      continue;
    }
    while (comments[next]?.index! < (document.contents?.range?.[1] ?? 0)) {
      named = comments[next++][1];
    }
    const builder = new Builder(SPARE_VALUES + 10 * (document.range[2] - document.range[0]));
    try {
      const { value, place } = builder.build(document.contents, document.range[0], []);
      for (const { path, at } of builder.repeats) {
        parsed.issues.push({ issue: repeatIssue(path), position: lines.positionOf(at) });
      }
      parsed.documents.push({
        value,
        schema: schemaKeyOf(value) ?? named,
        positionsOf: positionsIn(place, lines),
      });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      refuse(error.at, error.cause);
    }
  }
  // A file with nothing in it stands for `null`.
  if (!parsed.documents.length && !parsed.issues.length) {
    parsed.documents.push({ value: null, schema: named, positionsOf: () => [] });
  }
  return parsed;
}
