/**
 * Reads a JSON Schema document, and gives an ordinary schema.
 *
 * ```ts
 * import { fromJsonSchema } from "@keelson/kit/validate/json-schema";
 * import { assertEquals } from "@std/assert";
 *
 * const Boat = fromJsonSchema({ type: "object", properties: { masts: { type: "integer", minimum: 1 } } });
 * assertEquals(Boat({ masts: 0 }).issues?.[0].schemaPath, "#/properties/masts/minimum");
 * ```
 *
 * @module
 */
import { misuse, needFunction, needObject } from "../containers/_misuse.ts";
import { hasOwn, tagOf } from "../containers/_own.ts";
import type { Given } from "../containers/types.ts";
import { toSchema } from "./_engine/boundary.ts";
import { newContext } from "./_engine/faults.ts";
import { settled } from "./_engine/user_calls.ts";
import { documentNode } from "./_json_schema/document_node.ts";
import { type DialectName, dialectNamed } from "./_json_schema/read/dialects.ts";
import { customFormat, knownFormat } from "./_json_schema/read/formats.ts";
import type { FromJsonSchema } from "./_json_schema/read/inferred.ts";
import { subschemaAt } from "./_json_schema/read/read_keywords.ts";
import { Documents } from "./_json_schema/read/references.ts";
import type { Shared } from "./_json_schema/read/subschema.ts";
import { buildNode } from "./_json_schema/run/build.ts";
import type { Schema } from "./mod.ts";

export type { DialectName } from "./_json_schema/read/dialects.ts";
export type * from "./_json_schema/read/inferred.ts";

/** Settings for {@linkcode fromJsonSchema}. */
export interface FromJsonSchemaOptions<Dialect extends DialectName = DialectName> {
  /** The dialect of a document without `$schema`. Default: `draft-2020-12`. */
  dialect?: Dialect | undefined;
  /** The documents that it refers to, by URI. Nothing is ever downloaded. */
  documents?: Readonly<Record<string, unknown>> | ReadonlyMap<string, unknown> | undefined;
  /** Whether `format` is checked. An unknown format never is. Default: `true`. */
  assertFormats?: boolean | undefined;
  /** Formats of your own, which may replace known ones. */
  formats?: Readonly<Record<string, (text: string) => boolean>> | undefined;
  /** Whether the output is a copy with each `default` filled in. Default: `false`. */
  defaults?: boolean | undefined;
}

function formatsOf(
  { assertFormats = true, formats = {} }: FromJsonSchemaOptions,
): Shared["formatOf"] {
  needObject("fromJsonSchema", "formats", formats);
  for (const [name, test] of Object.entries(formats)) {
    needFunction("fromJsonSchema", `the format "${name}"`, test);
  }
  return (name) => {
    if (!assertFormats) return undefined;
    if (!hasOwn(formats, name)) return knownFormat(name);
    return customFormat(name, (text) => settled(`the format "${name}"`, formats[name](text)));
  };
}

/**
 * The schema of a JSON Schema document. Its output is the input itself. A document that is written as
 * a literal infers its type; a type argument states it. A flawed document throws, with a JSON Pointer.
 * The document is read as values reach its parts, so do not change it afterwards.
 */
export function fromJsonSchema<
  T = never,
  const D = unknown,
  Dialect extends DialectName = "draft-2020-12",
>(
  document: D,
  options: FromJsonSchemaOptions<[T] extends [never] ? Dialect : DialectName> = {},
): Schema<
  [Given<T>] extends [never] ? FromJsonSchema<
      D,
      Dialect extends "draft-04" | "openapi-3.0" ? false : true
    >
    : Given<T>
> {
  const { dialect: name = "draft-2020-12", documents: others = {}, defaults } = options;
  const dialect = dialectNamed(name) ??
    misuse("fromJsonSchema", "dialect", "the name of a dialect", name, RangeError);
  needObject("fromJsonSchema", "documents", others);
  const entries = tagOf(others) === "Map" ? others as Map<string, unknown> : Object.entries(others);
  const documents = new Documents(document, dialect, entries);
  const shared: Shared = {
    documents,
    formatOf: formatsOf(options),
    scopes: new Map(),
    build: buildNode,
    probe: { ...newContext(0), isHalted: false },
    budget: 0,
    verdicts: undefined,
    horizon: Infinity,
  };
  const target = { schema: document, resource: documents.main, fragment: "" };
  return toSchema(
    documentNode(
      subschemaAt(target, { anchors: new Map(), targets: new Map() }, shared),
      !!defaults,
    ),
  );
}
