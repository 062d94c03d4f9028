import type { Dict } from "../containers/_own.ts";
import { merge } from "../containers/merge.ts";
import { type Carrier, nodeOf, toSchema, validateWith } from "./_engine/boundary.ts";
import { choice, documentOf, settingsOf } from "./_json_schema/write/document.ts";
import { strictOutputNode } from "./_nodes/strict_output.ts";
import type { Infer, InferInput, Options, Schema, StandardSchema } from "./types.ts";

/** Settings for {@linkcode toJsonSchema}. */
export interface JsonSchemaOptions {
  /** The dialect. Default: `draft-2020-12`. */
  target?: "draft-2020-12" | "draft-07" | "openapi-3.0" | undefined;
  /** Whether to describe what the schema accepts (the default) or what it gives. */
  io?: "input" | "output" | undefined;
  /**
   * What becomes of something that JSON Schema cannot say. `throw` gives an error with its path.
   * `loosen` leaves out such a check, and throws only for a type that JSON lacks. `any` never throws.
   */
  unrepresentable?: "throw" | "loosen" | "any" | undefined;
  /** `string` describes a `date()` as the text that JSON makes of it, in the format `date-time`. */
  dates?: "string" | undefined;
  /** `oneOf` writes a union whose objects have a tag as `oneOf`. Default: `anyOf`. */
  unions?: "anyOf" | "oneOf" | undefined;
  /** Is asked about each schema inside, and may return the document to write for it. */
  override?:
    | ((schema: Schema<unknown, unknown>) => Record<string, unknown> | undefined | void)
    | undefined;
}

/** Settings for {@linkcode withJsonSchema}, which loosens by default. A client names the target. */
export type ConverterOptions = Omit<JsonSchemaOptions, "io">;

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
  /** For the type checker only: it tells `pipe`, whose schema has no converter. */
  readonly "~converts"?: true;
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
export function toJsonSchema(
  schema: Schema,
  options?: JsonSchemaOptions,
): Record<string, unknown> {
  const node = nodeOf("toJsonSchema", "schema", schema);
  return documentOf(node, settingsOf("toJsonSchema", options ?? {}, false));
}

/** The `~standard` of a schema, with a converter to JSON Schema. */
function withConverter(
  caller: string,
  schema: Schema,
  options?: ConverterOptions,
): Dict {
  const node = nodeOf(caller, "schema", schema);
  const side =
    (io: string) => (asked?: { target?: string; libraryOptions?: object | undefined }) => {
      const settings = merge(
        { unrepresentable: "loosen" },
        options,
        asked?.libraryOptions,
        {
          target: asked?.target,
          io,
        },
      );
      return documentOf(node, settingsOf(caller, settings, true));
    };
  return { ...schema["~standard"], jsonSchema: { input: side("input"), output: side("output") } };
}

/**
 * The same schema with `"~standard".jsonSchema`, for tools that ask a schema to describe itself. A
 * check that JSON Schema cannot say is left out of the description, and still runs.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const { jsonSchema } = v.withJsonSchema(v.pipe(v.number(), v.min(1)))["~standard"];
 * assertEquals(jsonSchema.input({ target: "openapi-3.0" }), { type: "number", minimum: 1 });
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function withJsonSchema<S extends Schema>(
  schema: S,
  options?: ConverterOptions,
): S & WithJsonSchema {
  const standard = withConverter("withJsonSchema", schema, options);
  const node = { ...nodeOf("withJsonSchema", "schema", schema) };
  return Object.assign(
    toSchema<Carrier>(node, (input) => schema(input)),
    schema,
    {
      "~node": node,
      "~standard": standard,
    },
  ) as never;
}

/**
 * A plain object with Standard Schema and Standard JSON Schema, for clients that take a function for
 * something else. The options are those of a run and of {@linkcode withJsonSchema}.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const Age = v.toStandard(v.number(), { message: () => "Enter a number" });
 * assertEquals((await Age["~standard"].validate("x")).issues?.[0].message, "Enter a number");
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function toStandard<S extends Schema>(
  schema: S,
  options?: Options & ConverterOptions,
): StandardSchema<InferInput<S>, Infer<S>> & WithJsonSchema {
  const standard = withConverter("toStandard", schema, options);
  return {
    "~standard": {
      ...standard,
      validate: validateWith("toStandard", schema, options),
    },
  } as never;
}

/**
 * A schema for a language model's strict structured output. In its JSON Schema every object is closed
 * and every key required; one that was optional may be `null`, which is read back as absent. What
 * the provider's mode cannot hold is left out, and still checked; a type that it lacks is refused now,
 * with its path. The default provider is `openai`.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const Reply = v.forStrictOutput(v.object({ note: v.optional(v.string()), stars: v.withDefault(v.number(), 3) }));
 * assertEquals(v.parse(Reply, { note: null, stars: null }), { stars: 3 });
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function forStrictOutput<S extends Schema>(
  schema: S,
  options?: { provider?: "openai" | "anthropic" | undefined },
): Schema<Infer<S>, unknown> & WithJsonSchema {
  const caller = "forStrictOutput";
  const provider = choice(caller, "provider", options?.provider, [
    "openai",
    "anthropic",
  ]);
  const node = strictOutputNode(nodeOf(caller, "schema", schema), provider);
  const strict = toSchema<Schema>(node);
  documentOf(node, settingsOf(caller, { unrepresentable: "loosen" }, true));
  return Object.assign(strict, {
    "~standard": withConverter(caller, strict),
  }) as never;
}
