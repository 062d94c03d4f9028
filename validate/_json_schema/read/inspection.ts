// Checks that each keyword of a document has a value of the right form. It is the one pass over the
// whole document, so it builds nothing.
import { MAX_DEPTH } from "../../../containers/_limits.ts";
import { typeOf } from "../../../containers/_misuse.ts";
import { type Dict, isRecord } from "../../../containers/_own.ts";
import { kindOf } from "../../_engine/issues.ts";
import { isDictionary } from "../../_engine/leaves.ts";
import type { Path } from "../../_engine/state.ts";
import { clipped } from "../../_engine/words.ts";
import type { Dialect, Form } from "./dialects.ts";
import { isPattern, regexOfPattern } from "./patterns.ts";

/** Documents that share their parts can unfold into more subschemas than any real one has. */
const MOST_SUBSCHEMAS = 2_000_000;

export const TYPE_NAMES = ["null", "boolean", "integer", "number", "string", "array", "object"];

/** What is wrong with a document, and where: under `key` of `holder`, or at `holder` itself. */
export class Flaw {
  constructor(
    readonly holder: unknown,
    readonly key: string | number | undefined,
    readonly problem: string,
    readonly Kind: new (message: string) => Error = TypeError,
    /** The document that is missing, if that is what is wrong. */
    readonly uri?: string,
  ) {}
}

/** One pass over a schema. `Place` is whatever its owner keeps for a part with an id of its own. */
export abstract class Inspection<Place extends { dialect: Dialect }> {
  private visits = 0;
  /** Whether to ask all that a meta-schema asks, and not only what a verdict depends on. */
  protected isPedantic = false;
  protected skipsDefinitions = false;
  /** Refuses what is allowed, but is most likely a mistake. */
  protected vet: ((schema: Dict, dialect: Dialect) => void) | undefined;
  /** For each schema, the keywords of later dialects that are malformed, and so are unknown ones. */
  readonly ignored = new Map<Dict, string[]>();

  /** The place of a schema that is inside `outer`. */
  protected abstract enter(schema: Dict, outer: Place): Place;
  protected abstract meetReference(holder: Dict, keyword: string, place: Place): void;

  /** Checks the schema under `key` of `holder`. Throws a {@linkcode Flaw}. */
  protected inspect(
    schema: unknown,
    holder: unknown,
    key: string | number | undefined,
    outer: Place,
    depth: number,
  ): void {
    if (typeof schema === "boolean" && !(this.isPedantic && outer.dialect.version === 4)) return;
    if (!isRecord(schema) || (schema.constructor !== Object && !isDictionary(schema))) {
      throw new Flaw(holder, key, `must be a schema, received ${kindOf(schema)}`);
    }
    if (depth >= MAX_DEPTH) {
      throw new Flaw(
        holder,
        key,
        `is cyclic or nested more than ${MAX_DEPTH} levels deep`,
        RangeError,
      );
    }
    if (++this.visits > MOST_SUBSCHEMAS) {
      throw new Flaw(
        holder,
        key,
        `unfolds into more than ${MOST_SUBSCHEMAS} subschemas`,
        RangeError,
      );
    }
    const place = this.enter(schema, outer);
    const { forms, borrowed } = place.dialect;
    this.vet?.(schema, place.dialect);
    for (const keyword in schema) {
      const form = forms.get(keyword);
      const value = schema[keyword];
      if (form === undefined || value === undefined) continue;
      const isBorrowed = borrowed.size !== 0 && borrowed.has(keyword);
      if (isBorrowed && this.isPedantic) continue;
      try {
        const wanted = this.inspectValue(form, value, schema, keyword, place, depth + 1);
        if (wanted) throw new Flaw(schema, keyword, `must be ${wanted}, received ${typeOf(value)}`);
      } catch (error) {
        if (
          !isBorrowed || this.vet || !(error instanceof Flaw) || !/^must be/.test(error.problem)
        ) throw error;
        this.ignored.set(schema, [...this.ignored.get(schema) ?? [], keyword]);
      }
    }
  }

  private inspectPattern(pattern: string, holder: Dict, key: string): void {
    const regex = regexOfPattern(pattern);
    if (regex instanceof RegExp || (this.isPedantic && isPattern(pattern))) return;
    const problem = this.isPedantic
      ? "must be a regular expression"
      : `must be a regular expression that can run, and /${
        clipped(pattern, 200)
      }/ cannot: ${regex.cause}`;
    throw new Flaw(holder, key, problem);
  }

  /** Checks the value of a keyword, and says what it must be if it is not that. */
  private inspectValue(
    form: Form,
    value: unknown,
    schema: Dict,
    keyword: string,
    place: Place,
    depth: number,
  ): string | false | void {
    switch (form) {
      case "type": {
        const isType = (name: unknown) => TYPE_NAMES.includes(name as string);
        return !(isType(value) || (this.isList(value) && value.every(isType))) &&
          "the name of a type, or a list of them";
      }
      case "text":
        return this.isPedantic && typeof value !== "string" && "a string";
      case "flag":
        return this.isPedantic && typeof value !== "boolean" && "a boolean";
      case "examples":
        return this.isPedantic && !Array.isArray(value) && "an array";
      case "reference":
        return typeof value === "string" ? this.meetReference(schema, keyword, place) : "a string";
      case "schemaOrBoolean":
        return typeof value !== "boolean" && this.inspect(value, schema, keyword, place, depth);
      case "schema":
        if (keyword === "items" && Array.isArray(value)) {
          return "one schema (a list is prefixItems in draft-2020-12)";
        }
        return this.inspect(value, schema, keyword, place, depth);
      case "items":
      case "schemaList":
        if (!Array.isArray(value)) {
          return form === "items"
            ? this.inspect(value, schema, keyword, place, depth)
            : "an array of schemas";
        }
        if (keyword === "prefixItems" && Array.isArray(schema.items)) {
          throw new Flaw(schema, "items", "must be one schema beside prefixItems, received array");
        }
        for (let i = 0; i < value.length; i++) this.inspect(value[i], value, i, place, depth);
        return this.isPedantic && !value.length && "a list of at least one schema";
      case "definitions":
      case "schemaMap":
      case "patternMap":
      case "dependencies":
      case "nameLists":
        if (!isRecord(value)) return "an object";
        return !(form === "definitions" && this.skipsDefinitions) &&
          this.inspectEntries(form, value, place, depth);
      case "pattern":
        return typeof value === "string"
          ? this.inspectPattern(value, schema, keyword)
          : "a regular expression";
      case "count":
        return !(Number.isInteger(value) && value as number >= 0) && "an integer of at least 0";
      case "numberOrBoolean":
        if (this.isPedantic && place.dialect.version === 4) {
          return typeof value !== "boolean" && "a boolean";
        }
        return typeof value !== "boolean" &&
          this.inspectValue("number", value, schema, keyword, place, depth);
      case "number":
        return (typeof value !== "number" || Number.isNaN(value)) && "a number";
      case "positive":
        return !(Number.isFinite(value) && value as number > 0) && "a number above 0";
      case "string":
        return typeof value !== "string" && "a string";
      case "boolean":
        return typeof value !== "boolean" && "a boolean";
      case "names":
        return !this.isNames(value) && "an array of strings";
      case "array":
        return !Array.isArray(value) && "an array";
      case "any":
        return false;
    }
  }

  private inspectEntries(form: Form, entries: Dict, place: Place, depth: number): void {
    for (const key of Object.keys(entries)) {
      const value = entries[key];
      if (form === "patternMap") this.inspectPattern(key, entries, key);
      if (form === "nameLists" || (form === "dependencies" && Array.isArray(value))) {
        if (!this.isNames(value)) {
          throw new Flaw(entries, key, `must be an array of strings, received ${typeOf(value)}`);
        }
      } else this.inspect(value, entries, key, place, depth);
    }
  }

  private isList(value: unknown, least = 1): value is unknown[] {
    return Array.isArray(value) &&
      !(this.isPedantic && (value.length < least || new Set(value).size < value.length));
  }

  private isNames(value: unknown): boolean {
    return this.isList(value, 0) && value.every((name) => typeof name === "string");
  }
}

/** The check that stands in for a dialect's meta-schema. */
class MetaCheck extends Inspection<{ dialect: Dialect }> {
  protected override isPedantic = true;
  protected enter = (_: Dict, outer: { dialect: Dialect }) => outer;
  protected meetReference() {}

  flawOf(value: unknown, dialect: Dialect): Flaw | undefined {
    try {
      this.inspect(value, undefined, undefined, { dialect }, 0);
      return undefined;
    } catch (error) {
      if (error instanceof Flaw) return error;
      throw error;
    }
  }
}

/** The keyword whose value each definition of a meta-schema describes. */
const DEFINED: [RegExp, string][] = [
  [/Integer(?:Default0)?$/, "minLength"],
  [/^stringArray$/, "required"],
  [/^schemaArray$/, "allOf"],
  [/^simpleTypes$/, "type"],
];

/** What finds the flaw of a value for the part of a meta-schema at `fragment`, if there is such a part. */
export function metaCheck(
  dialect: Dialect,
  fragment: string,
): ((value: unknown) => Flaw | undefined) | undefined {
  if (!fragment) return (value) => new MetaCheck().flawOf(value, dialect);
  const [, folder, name = ""] = /^\/(properties|definitions|\$defs)\/([^/]+)$/.exec(fragment) ?? [];
  const keyword = folder === "properties"
    ? name
    : DEFINED.find(([pattern]) => pattern.test(name))?.[1];
  return keyword ? (value) => new MetaCheck().flawOf({ [keyword]: value }, dialect) : undefined;
}

/** The keys that lead from `root` to an object inside it. */
export function keysTo(root: unknown, target: unknown): Path | undefined {
  const parents = new Map<unknown, [parent: unknown, key: string | number] | undefined>([[
    root,
    undefined,
  ]]);
  for (const [value] of parents) {
    if (value === target) {
      const keys: Path = [];
      for (let link = parents.get(value); link; link = parents.get(link[0])) keys.push(link[1]);
      return keys.reverse();
    }
    for (const [key, child] of Object.entries(value as Dict)) {
      if (typeof child !== "object" || !child || parents.has(child)) continue;
      parents.set(child, [value, Array.isArray(value) ? Number(key) : key]);
    }
  }
  return undefined;
}
