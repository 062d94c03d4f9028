// The dialects of JSON Schema: which keywords each has, and what the value of each must be.
import { type Dict, hasOwn } from "../../../containers/_own.ts";

/** The name of a dialect of JSON Schema. */
export type DialectName =
  | "draft-2020-12"
  | "draft-2019-09"
  | "draft-07"
  | "draft-06"
  | "draft-04"
  | "openapi-3.0"
  | "openapi-3.1"
  | "openapi-3.2";

/** What the value of a keyword must be. */
export type Form =
  | "schema"
  | "schemaOrBoolean"
  | "schemaList"
  | "schemaMap"
  | "patternMap"
  | "definitions"
  | "items"
  | "dependencies"
  | "nameLists"
  | "reference"
  | "type"
  | "pattern"
  | "count"
  | "number"
  | "numberOrBoolean"
  | "positive"
  | "string"
  | "boolean"
  | "names"
  | "array"
  | "any"
  // The forms of annotations, which change no verdict and so may be untidy.
  | "text"
  | "flag"
  | "examples";

export interface Dialect {
  /** 4, 6, 7, 2019 or 2020. OpenAPI 3.0 counts as 4. */
  version: number;
  /** The keywords that it has. */
  forms: Map<string, Form>;
  /** Those of them that are a later dialect's. Authors mean them, so they count unless they are malformed. */
  borrowed: Set<string>;
  isOpenApi?: boolean | undefined;
  /** Whether a `discriminator` may have a `defaultMapping`, as from OpenAPI 3.2 on. */
  hasDefaultMapping?: boolean | undefined;
  /** Whether a document is read as its authors meant it. */
  isLenient?: boolean;
}

/** Keywords, their form, the vocabulary that they are in, and the first and last version to have them. */
const KEYWORDS: [keywords: string, form: Form, vocabulary: string, from?: number, to?: number][] = [
  ["$ref", "reference", "core"],
  ["$recursiveRef", "reference", "core", 2019, 2019],
  ["$dynamicRef", "reference", "core", 2020],
  ["$schema", "string", "core"],
  ["id", "string", "core", 4, 4],
  ["$id", "string", "core", 6],
  ["$anchor", "string", "core", 2019],
  ["$dynamicAnchor", "string", "core", 2020],
  ["$recursiveAnchor", "boolean", "core", 2019, 2019],
  ["definitions", "definitions", "core"],
  ["$defs", "definitions", "core", 2019],
  ["allOf anyOf oneOf", "schemaList", "applicator"],
  ["prefixItems", "schemaList", "applicator", 2020],
  ["not", "schema", "applicator"],
  ["contains propertyNames", "schema", "applicator", 6],
  ["if then else", "schema", "applicator", 7],
  ["items", "items", "applicator", 4, 2019],
  ["items", "schema", "applicator", 2020],
  ["additionalItems", "schemaOrBoolean", "applicator", 4, 2019],
  ["additionalProperties", "schemaOrBoolean", "applicator"],
  ["properties", "schemaMap", "applicator"],
  ["patternProperties", "patternMap", "applicator"],
  ["dependencies", "dependencies", "applicator"],
  ["dependentSchemas", "schemaMap", "applicator", 2019],
  ["unevaluatedItems unevaluatedProperties", "schema", "applicator", 2019, 2019],
  ["unevaluatedItems unevaluatedProperties", "schema", "unevaluated", 2020],
  ["type", "type", "validation"],
  ["enum", "array", "validation"],
  ["const", "any", "validation", 6],
  ["minimum maximum", "number", "validation"],
  ["exclusiveMinimum exclusiveMaximum", "boolean", "validation", 4, 4],
  ["exclusiveMinimum exclusiveMaximum", "number", "validation", 6],
  ["multipleOf", "positive", "validation"],
  ["minLength maxLength minItems maxItems minProperties maxProperties", "count", "validation"],
  ["minContains maxContains", "count", "validation", 2019],
  ["pattern", "pattern", "validation"],
  ["uniqueItems", "boolean", "validation"],
  ["required", "names", "validation"],
  ["dependentRequired", "nameLists", "validation", 2019],
  ["format", "string", "format"],
  ["title description", "text", "meta-data"],
  ["$comment contentEncoding contentMediaType", "text", "core", 7],
  ["readOnly writeOnly", "flag", "meta-data", 7],
  ["deprecated", "flag", "meta-data", 2019],
  ["examples", "examples", "meta-data", 6],
];

const VERSIONS: Record<DialectName, number> = {
  "draft-2020-12": 2020,
  "draft-2019-09": 2019,
  "draft-07": 7,
  "draft-06": 6,
  "draft-04": 4,
  "openapi-3.0": 4,
  "openapi-3.1": 2020,
  "openapi-3.2": 2020,
};

/** Whether any dialect gives a keyword a meaning beyond describing. */
export function isKeyword(name: string): boolean {
  return name === "nullable" || name === "$vocabulary" ||
    KEYWORDS.some(([names, form]) =>
      !/^(?:text|flag|examples)$/.test(form) && names.split(" ").includes(name)
    );
}

/** Whether a keyword of a dialect only describes. */
export function isAnnotation(keyword: string, { forms }: Dialect): boolean {
  const form = forms.get(keyword);
  return form === "text" || form === "flag" || form === "examples";
}

/** These change what a reference means, so no earlier dialect takes them over. */
const NOT_BORROWED = /^\$(?:dynamic|recursive)/;

function build(version: number, hasVocabulary: (name: string) => boolean = () => true): Dialect {
  const forms = new Map<string, Form>();
  for (const [names, form, vocabulary, from = 4, to = 2020] of KEYWORDS) {
    if (version < from || version > to || !(vocabulary === "core" || hasVocabulary(vocabulary))) {
      continue;
    }
    for (const name of names.split(" ")) forms.set(name, form);
  }
  const borrowed = new Set<string>();
  for (const [names, form, vocabulary, from = 4] of KEYWORDS) {
    if (from <= version || !hasVocabulary(vocabulary)) continue;
    for (
      const name of names.split(" ").filter((name) => !forms.has(name) && !NOT_BORROWED.test(name))
    ) {
      forms.set(name, form);
      borrowed.add(name);
    }
  }
  if (version === 4) {
    forms.set("exclusiveMinimum", "numberOrBoolean").set("exclusiveMaximum", "numberOrBoolean");
  }
  return { version, forms, borrowed };
}

const built: Partial<Record<DialectName, Dialect>> = {};

/** The dialect of this name, if there is one. */
export function dialectNamed(name: DialectName): Dialect | undefined {
  if (!hasOwn(VERSIONS, name)) return undefined;
  if (built[name]) return built[name];
  const dialect = built[name] = build(VERSIONS[name]);
  if (name === "openapi-3.0") dialect.forms.set("nullable", "boolean").delete("id");
  // Documents that were brought up from 3.0 keep its spelling.
  if (name === "openapi-3.1" || name === "openapi-3.2") {
    dialect.forms.set("exclusiveMinimum", "numberOrBoolean").set(
      "exclusiveMaximum",
      "numberOrBoolean",
    );
  }
  dialect.isOpenApi = name.startsWith("openapi");
  dialect.hasDefaultMapping = name === "openapi-3.2";
  return dialect;
}

/** A dialect in which `nullable` always counts, and so do the keywords beside a `$ref`. */
export function leniently(dialect: Dialect): Dialect {
  if (dialect.isLenient) return dialect;
  return { ...dialect, forms: new Map(dialect.forms).set("nullable", "any"), isLenient: true };
}

/** Whether a `$ref` hides the keywords beside it, as it does before 2019. */
export const hidesSiblings = (schema: Dict, { version, isLenient }: Dialect): boolean =>
  version < 2019 && schema.$ref !== undefined && !isLenient;

const META_SCHEMA =
  /^https?:\/\/(?:www\.)?json-schema\.org\/draft[-/](0?[467]|2019-09|2020-12)\/(?:(?:hyper-)?schema|meta\/[\w-]+)\/?#?$/;

/** The dialect whose meta-schema has this URI, as real documents spell it. */
export function dialectAt(uri: string): Dialect | undefined {
  const version = META_SCHEMA.exec(uri)?.[1];
  return version ? dialectNamed(`draft-${version.padStart(2, "0")}` as DialectName) : undefined;
}

/** The dialect of the schemas in an OpenAPI document, if that is what a value is. */
export function dialectOfOpenApi(
  { openapi, info, paths, components, jsonSchemaDialect }: Dict,
): Dialect | undefined {
  // YAML reads `openapi: 3.0` as a number.
  const version = typeof openapi === "number" ? openapi.toFixed(1) : openapi;
  const minor = typeof version === "string" ? /^3\.(\d+)/.exec(version)?.[1] : undefined;
  if (minor === undefined || !(info ?? paths ?? components)) return undefined;
  const own = dialectNamed(`openapi-3.${Math.min(Number(minor), 2)}` as DialectName)!;
  const named = typeof jsonSchemaDialect === "string" && dialectAt(jsonSchemaDialect);
  return named ? { ...named, isOpenApi: true, hasDefaultMapping: own.hasDefaultMapping } : own;
}

const UNDATED = /^https?:\/\/(?:www\.)?json-schema\.org\/schema\/?#?$/;

/**
 * The dialect for a `$schema` that names none. One without a version meant the newest of its day, so
 * the older spellings that can mean nothing else are read too.
 */
export function dialectWithin(outer: Dialect, uri: string): Dialect {
  if (outer.version < 2020 || !UNDATED.test(uri)) return outer;
  const forms = new Map(outer.forms)
    .set("items", "items")
    .set("additionalItems", "schemaOrBoolean")
    .set("exclusiveMinimum", "numberOrBoolean")
    .set("exclusiveMaximum", "numberOrBoolean");
  return { ...outer, forms };
}

const VOCABULARY = /^https:\/\/json-schema\.org\/draft\/[\d-]+\/vocab\/([\w-]+)$/;

/** A dialect with only these vocabularies, or else the URI of a required one that is unknown. */
export function withVocabularies({ version }: Dialect, vocabularies: Dict): Dialect | string {
  const unknown = Object.keys(vocabularies).find((uri) =>
    vocabularies[uri] && !VOCABULARY.test(uri)
  );
  const names = Object.keys(vocabularies).map((uri) =>
    VOCABULARY.exec(uri)?.[1]?.replace(/^format-.*/, "format")
  );
  return unknown ?? build(version, (name) => names.includes(name));
}
