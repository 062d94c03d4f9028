// Putting written JSON Schemas together, as plainly as their meaning allows.
import { type Dict, hasOwn, isRecord } from "../../../containers/_own.ts";
import { deepEqual } from "../../../containers/deep_equal.ts";

/** The keywords that describe a value, and ask nothing of it. */
const ANNOTATIONS = ["title", "description", "default", "examples", "example", "deprecated"];

/** Whether a value comes back from JSON text as it is. */
export function isJson(value: unknown): boolean {
  try {
    return value !== undefined && deepEqual(JSON.parse(JSON.stringify(value)), value);
  } catch {
    return false;
  }
}

/** The one value of a keyword that says both `a` and `b`, if there is one. */
function both(key: string, a: unknown, b: unknown): unknown {
  if (ANNOTATIONS.includes(key) || deepEqual(a, b)) return b;
  if (key === "type") return `${[a, b].sort()}` === "integer,number" ? "integer" : undefined;
  if (typeof a !== "number" || typeof b !== "number" || key === "multipleOf") return undefined;
  return /^(?:min|exclusiveMin)/.test(key) ? Math.max(a, b) : Math.min(a, b);
}

/** Keywords whose meaning depends on others beside them. */
const dependsOnSiblings = (schema: Dict) =>
  [
    "$ref",
    "additionalProperties",
    "items",
    "nullable",
    "if",
    "unevaluatedProperties",
    "unevaluatedItems",
  ]
    .some((key) => key in schema) ||
  schema.exclusiveMinimum === true || schema.exclusiveMaximum === true;

/** A schema with more keywords. Those that cannot stand beside its own go apart, in an `allOf`. */
export function and(schema: Dict, keywords: Dict): Dict {
  const keys = Object.keys(keywords);
  if (!keys.length) return schema;
  if (!Object.keys(schema).length) return keywords;
  // Before 2019, a `$ref` hides all that stands beside it.
  if (schema.$ref) return and({ allOf: [schema] }, keywords);
  const shared = keys.filter((key) => hasOwn(schema, key));
  const joined = Object.fromEntries(
    shared.map((key) => [key, both(key, schema[key], keywords[key])]),
  );
  const mayInterfere = (dependsOnSiblings(schema) || dependsOnSiblings(keywords)) &&
    keys.some((key) =>
      /^(?:\$ref|nullable|.*[pP]roperties|items|prefixItems)$/.test(key) ||
      (/^m..imum$/.test(key) && key in schema) || (key === "type" && schema.nullable)
    );
  return mayInterfere || Object.values(joined).includes(undefined)
    ? { ...schema, allOf: [...schema.allOf as Dict[] ?? [], keywords] }
    : { ...schema, ...keywords, ...joined };
}

/** A schema with annotations, which replace any that it has. */
export function annotate(schema: Dict, annotations: Dict): Dict {
  if (!Object.keys(annotations).length) return schema;
  return { ...schema.$ref ? { allOf: [schema] } : schema, ...annotations };
}

/** A schema without its default. */
export function withoutDefault({ default: _, ...schema }: Dict): Dict {
  return schema;
}

/** The schema of any of several. A default is moved up to where clients look for it. */
export function eitherOf(options: Dict[]): Dict {
  if (options.length < 2) return options[0] ?? { not: {} };
  const defaulted = options.find((option) => "default" in option);
  return { anyOf: options.map(withoutDefault), ...defaulted && { default: defaulted.default } };
}

const isPlainObjectSchema = (schema: Dict) =>
  schema.type === "object" && !schema.additionalProperties &&
  Object.keys(schema).every((key) =>
    ["type", "properties", "required", "additionalProperties", ...ANNOTATIONS].includes(key)
  );

/** The one object schema that says what all of several do, if there is one. */
export function mergeObjects(parts: Dict[], closesAll = false): Dict | undefined {
  if (!parts.length || !parts.every(isPlainObjectSchema)) return undefined;
  const properties = new Map<string, Dict>();
  for (const part of parts) {
    for (const [key, schema] of Object.entries(part.properties as Record<string, Dict> ?? {})) {
      const known = properties.get(key);
      const isNew = !known || deepEqual(known, schema);
      properties.set(
        key,
        isNew ? schema : mergeObjects([known, schema], closesAll) ?? and(known, schema),
      );
    }
  }
  const closed = parts.filter((part) => part.additionalProperties === false);
  // A closed part refuses the keys that only the others have.
  const refusesSome = closed.some((part) =>
    Object.keys(part.properties ?? {}).length < properties.size
  );
  if (refusesSome && !closesAll) return undefined;
  const required = [...new Set(parts.flatMap((part) => part.required as string[] ?? []))];
  return {
    type: "object",
    properties: Object.fromEntries(properties),
    ...required.length && { required },
    ...closed.length && { additionalProperties: false },
  };
}

/** A schema with each subschema that the writer can put in it changed by `change`. */
export function mapSubschemas(schema: Dict, change: (subschema: Dict) => Dict): Dict {
  const result = { ...schema };
  for (
    const key of [
      "items",
      "prefixItems",
      "additionalItems",
      "additionalProperties",
      "anyOf",
      "oneOf",
      "allOf",
    ]
  ) {
    const value = schema[key];
    if (Array.isArray(value)) result[key] = value.map((one) => change(one));
    else if (isRecord(value)) result[key] = change(value);
  }
  if (isRecord(schema.properties)) {
    const entries = Object.entries(schema.properties as Record<string, Dict>);
    result.properties = Object.fromEntries(entries.map(([key, one]) => [key, change(one)]));
  }
  return result;
}

/** What is left of a schema if only its TypeScript type is known to hold. */
export function withoutChecks(schema: Dict): Dict {
  const isCheck = (key: string) =>
    /^(?:m(?:in|ax)(?:imum|Length|Items)|exclusiveM.*|multipleOf|pattern|format|uniqueItems)$/.test(
      key,
    );
  const kept = Object.fromEntries(Object.entries(schema).filter(([key]) => !isCheck(key)));
  if (kept.type === "integer") kept.type = "number";
  return mapSubschemas(kept, withoutChecks);
}
