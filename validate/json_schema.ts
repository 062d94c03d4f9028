import { type Carrier, nodeOf, toSchema } from "./_engine/boundary.ts";
import { Converter } from "./_json_schema/writer.ts";
import type { Schema } from "./types.ts";

/** Settings for {@linkcode toJsonSchema}. */
export interface JsonSchemaOptions {
  /** The dialect. Default: `draft-2020-12`. */
  target?: "draft-2020-12" | "draft-07" | "openapi-3.0" | undefined;
  /** Whether to describe what the schema accepts (the default) or what it gives. */
  io?: "input" | "output" | undefined;
  /** What JSON Schema cannot say throws with its path (the default), or is left open. */
  unrepresentable?: "throw" | "any" | undefined;
}

/** A schema that implements [Standard JSON Schema](https://standardschema.dev/json-schema). */
export interface WithJsonSchema {
  /** The properties that the standard defines. */
  readonly "~standard": {
    readonly jsonSchema: Record<
      "input" | "output",
      (options: {
        readonly target: string;
        readonly libraryOptions?: Record<string, unknown> | undefined;
      }) => Record<string, unknown>
    >;
  };
}

/** The value of an option, or its first choice. */
function choice(name: string, value: string | undefined, choices: string[]): string {
  if (value === undefined || choices.includes(value)) return value ?? choices[0];
  throw new RangeError(
    `Cannot call toJsonSchema: ${name} must be one of ${choices.join(", ")}, received ${value}`,
  );
}

/**
 * The JSON Schema that accepts the same JSON values as a schema.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const Port = v.pipe(v.number(), v.integer(), v.min(1));
 * assertEquals(v.toJsonSchema(Port, { target: "openapi-3.0" }), { type: "integer", minimum: 1 });
 * ```
 */
export function toJsonSchema(schema: Schema, options?: JsonSchemaOptions): Record<string, unknown> {
  const node = nodeOf("toJsonSchema", "schema", schema);
  const target = choice("target", options?.target, ["draft-2020-12", "draft-07", "openapi-3.0"]);
  const document = new Converter({
    target,
    isInput: choice("io", options?.io, ["input", "output"]) === "input",
    leavesOpen: choice("unrepresentable", options?.unrepresentable, ["throw", "any"]) === "any",
  }).document(node);
  if (target === "openapi-3.0") return document;
  const $schema = target === "draft-07"
    ? "http://json-schema.org/draft-07/schema#"
    : "https://json-schema.org/draft/2020-12/schema";
  return { $schema, ...document };
}

/** The same schema with `"~standard".jsonSchema`, for tools that ask a schema to describe itself. */
export function withJsonSchema<S extends Schema>(schema: S): S & WithJsonSchema {
  const node = nodeOf("withJsonSchema", "schema", schema);
  const side =
    (io: string) => (options?: { target: string; libraryOptions?: object | undefined }) =>
      toJsonSchema(
        schema,
        { ...options?.libraryOptions, target: options?.target, io } as JsonSchemaOptions,
      );
  const jsonSchema = { input: side("input"), output: side("output") };
  return Object.assign(toSchema<Carrier>(node, (input) => schema(input)), schema, {
    "~standard": { ...schema["~standard"], jsonSchema },
  });
}
