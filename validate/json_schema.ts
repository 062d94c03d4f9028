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
import type { Given } from "../containers/types.ts";
import { toSchema } from "./_engine/boundary.ts";
import {
  type FromJsonSchemaOptions,
  importDocument,
  nodeOfTarget,
} from "./_json_schema/importer.ts";
import type { DialectName } from "./_json_schema/read/dialects.ts";
import { isApiDocument, noSchema } from "./_json_schema/read/document_kinds.ts";
import type { FromJsonSchema } from "./_json_schema/read/inferred.ts";
import type { Schema } from "./mod.ts";

export type { Format, FromJsonSchemaOptions } from "./_json_schema/importer.ts";
export type { DialectName } from "./_json_schema/read/dialects.ts";
export type * from "./_json_schema/read/inferred.ts";

/**
 * The schema of a JSON Schema document. Its output is the input itself. A document that is written as
 * a literal infers its type; a type argument states it. A flawed document throws, with a JSON Pointer.
 * If another document is missing, the error has its `uri`. The document is read as values reach its
 * parts, so do not change it afterwards.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { fromJsonSchema } from "@keelson/kit/validate/json-schema";
 * import { assertEquals } from "@std/assert";
 *
 * const Ports = fromJsonSchema({ type: "array", items: { type: "integer", maximum: 65535 } });
 * const ports: number[] = v.parse(Ports, [80, 443]);
 * assertEquals(ports, [80, 443]);
 * assertEquals(Ports([80, 70000]).issues?.[0].path, [1]);
 * ```
 */
export function fromJsonSchema<
  T = never,
  const D = unknown,
  Dialect extends DialectName = "draft-2020-12",
  IsLenient extends boolean = false,
>(
  document: D,
  options: FromJsonSchemaOptions<[T] extends [never] ? Dialect : DialectName> & {
    lenient?: ([T] extends [never] ? IsLenient : boolean) | undefined;
  } = {},
): Schema<
  [Given<T>] extends [never] ? FromJsonSchema<
      D,
      Dialect extends "draft-04" | "openapi-3.0" ? false : true,
      IsLenient
    >
    : Given<T>
> {
  const shared = importDocument("fromJsonSchema", document, options);
  const { documents } = shared;
  if (isApiDocument(document)) throw documents.errorFor(noSchema(document));
  const target = { schema: document, resource: documents.main, fragment: "" };
  return toSchema(nodeOfTarget(target, shared, !!options.defaults));
}
