// The `strict` option: what a document may say, but surely does not mean.
import { type Dict, hasOwn, isRecord } from "../../../containers/_own.ts";
import { quote } from "../../_engine/words.ts";
import { type Dialect, dialectOfOpenApi } from "./dialects.ts";
import { formatNames } from "./formats.ts";
import { Flaw, TYPE_NAMES } from "./inspection.ts";
import { didYouMean, nearestOf } from "./nearest.ts";
import { regexOfPattern } from "./patterns.ts";

/** The keywords that only describe, in some dialect or other. */
const DESCRIBING =
  "default title description examples deprecated readOnly writeOnly $comment $vocabulary contentEncoding contentMediaType contentSchema";
const OF_OPENAPI = "example xml externalDocs discriminator";

/** For each type, the keywords that say nothing about any other. */
const ONLY_FOR: Record<string, string> = {
  string: "minLength maxLength pattern",
  number: "minimum maximum exclusiveMinimum exclusiveMaximum multipleOf",
  array:
    "items prefixItems additionalItems unevaluatedItems contains minContains maxContains minItems maxItems uniqueItems",
  object:
    "properties patternProperties additionalProperties unevaluatedProperties propertyNames required minProperties maxProperties dependencies dependentRequired dependentSchemas",
};

function vetTypes(schema: Dict): void {
  const types = [schema.type ?? []].flat().map((type) => type === "integer" ? "number" : type);
  if (!types.length || !types.every((type) => TYPE_NAMES.includes(type as string))) return;
  for (const [type, keywords] of Object.entries(ONLY_FOR)) {
    const useless = !types.includes(type) &&
      keywords.split(" ").find((keyword) => schema[keyword] !== undefined);
    if (useless) {
      throw new Flaw(schema, useless, `is about the type ${type}, which its type rules out`);
    }
  }
}

function vetRequired(
  { required, properties = {}, patternProperties = {}, additionalProperties }: Dict,
): void {
  if (
    additionalProperties !== false || !Array.isArray(required) || !isRecord(properties) ||
    !isRecord(patternProperties)
  ) return;
  const patterns = Object.keys(patternProperties).map(regexOfPattern);
  const isAllowed = (key: string) =>
    hasOwn(properties, key) || patterns.some((one) => !(one instanceof RegExp) || one.test(key));
  const index = required.findIndex((key) => typeof key === "string" && !isAllowed(key));
  if (index < 0) return;
  const hint = didYouMean(nearestOf(required[index], Object.keys(properties)));
  throw new Flaw(
    required,
    index,
    `requires ${quote(required[index])}, which additionalProperties forbids${hint}`,
  );
}

/** Makes the check of one schema. `keywords` and `formats` are those that the caller's options add. */
export function strictness(
  keywords: string[],
  formats: string[],
): (schema: Dict, dialect: Dialect) => void {
  return (schema, dialect) => {
    if (dialectOfOpenApi(schema)) return;
    const more = [
      ...keywords,
      ...DESCRIBING.split(" "),
      ...dialect.isOpenApi ? OF_OPENAPI.split(" ") : [],
    ];
    const unknown = Object.keys(schema).find((key) =>
      !dialect.forms.has(key) && !more.includes(key) && !key.startsWith("x-")
    );
    if (unknown !== undefined) {
      const hint = didYouMean(nearestOf(unknown, [...dialect.forms.keys(), ...more]));
      throw new Flaw(schema, unknown, `is an unknown keyword${hint}`);
    }
    const { format } = schema;
    const names = typeof format === "string" && [...formatNames(dialect), ...formats];
    if (names && !names.includes(format)) {
      throw new Flaw(
        schema,
        "format",
        `names the unknown format ${quote(format)}${didYouMean(nearestOf(format, names))}`,
      );
    }
    vetTypes(schema);
    vetRequired(schema);
  };
}
