import type { Dict } from "../containers/_own.ts";
import { merge } from "../containers/merge.ts";
import { type Carrier, nodeOf, type StandardOptions, toSchema } from "./_engine/boundary.ts";
import { contextFor } from "./_engine/faults.ts";
import { seenThrough } from "./_engine/graph.ts";
import type { Node } from "./_engine/node.ts";
import { strictOutputNode, withoutRefused } from "./_json_schema/strict_output.ts";
import { type Settings, Writer } from "./_json_schema/writer.ts";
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
}

/** Settings for {@linkcode withJsonSchema}, which loosens by default. A client names the target. */
export type ConverterOptions = Pick<JsonSchemaOptions, "target" | "unrepresentable">;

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
function choice<T extends string>(
  caller: string,
  name: string,
  value: T | undefined,
  choices: T[],
): T {
  if (value === undefined || choices.includes(value)) return value ?? choices[0];
  throw new RangeError(
    `Cannot call ${caller}: ${name} must be one of ${choices.join(", ")}, received ${value}`,
  );
}

function documentOf(
  node: Node,
  options: JsonSchemaOptions | undefined,
  use: Pick<Settings, "caller" | "isShared">,
): Dict {
  const { caller } = use;
  const target = choice(caller, "target", options?.target, [
    "draft-2020-12",
    "draft-07",
    "openapi-3.0",
  ]);
  const isInput = choice(caller, "io", options?.io, ["input", "output"]) === "input";
  const unrepresentable = choice(caller, "unrepresentable", options?.unrepresentable, [
    "throw",
    "loosen",
    "any",
  ]);
  const isStrict = isInput && seenThrough(node).kind === "strictOutput";
  const written = new Writer({ ...use, target, isInput, unrepresentable, isStrict }).document(node);
  const document = isStrict ? withoutRefused(written) : written;
  if (target === "openapi-3.0") return document;
  const $schema = target === "draft-07"
    ? "http://json-schema.org/draft-07/schema#"
    : "https://json-schema.org/draft/2020-12/schema";
  return { $schema, ...document };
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
  return documentOf(node, options, { caller: "toJsonSchema", isShared: false });
}

/** The `~standard` of a schema, with a converter to JSON Schema. */
function withConverter(caller: string, schema: Schema, options?: ConverterOptions): Dict {
  const node = nodeOf(caller, "schema", schema);
  const side =
    (io: string) => (asked?: { target?: string; libraryOptions?: object | undefined }) => {
      const settings = merge({ unrepresentable: "loosen" }, options, asked?.libraryOptions, {
        target: asked?.target,
        io,
      });
      return documentOf(node, settings as JsonSchemaOptions, { caller, isShared: true });
    };
  return { ...schema["~standard"], jsonSchema: { input: side("input"), output: side("output") } };
}

/**
 * The same schema with `"~standard".jsonSchema`, for tools that ask a schema to describe itself. A
 * check that JSON Schema cannot say is left out of the description, and still runs.
 */
export function withJsonSchema<S extends Schema>(
  schema: S,
  options?: ConverterOptions,
): S & WithJsonSchema {
  const standard = withConverter("withJsonSchema", schema, options);
  const node = { ...nodeOf("withJsonSchema", "schema", schema) };
  return Object.assign(toSchema<Carrier>(node, (input) => schema(input)), schema, {
    "~node": node,
    "~standard": standard,
  }) as never;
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
export function toStandard<S extends Schema>(
  schema: S,
  options?: Options & ConverterOptions,
): StandardSchema<InferInput<S>, Infer<S>> & WithJsonSchema {
  const standard = withConverter("toStandard", schema, options);
  contextFor("toStandard", options);
  const validate = (input: unknown, { libraryOptions }: StandardOptions = {}) =>
    schema["~standard"].validate(input, { libraryOptions: merge(options, libraryOptions) });
  return { "~standard": { ...standard, validate } } as never;
}

/**
 * A schema for a language model's strict structured output. In its JSON Schema every object is closed
 * and every key required; one that was optional may be `null`, which is read back as absent. What that
 * mode cannot hold is refused now, with its path.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const Reply = v.forStrictOutput(v.object({ note: v.optional(v.string()), stars: v.withDefault(v.number(), 3) }));
 * assertEquals(v.parse(Reply, { note: null, stars: null }), { stars: 3 });
 * ```
 */
export function forStrictOutput<S extends Schema>(
  schema: S,
): Schema<Infer<S>, unknown> & WithJsonSchema {
  const node = strictOutputNode(nodeOf("forStrictOutput", "schema", schema));
  const strict = toSchema<Schema>(node);
  documentOf(node, { unrepresentable: "loosen" }, { caller: "forStrictOutput", isShared: true });
  return Object.assign(strict, { "~standard": withConverter("forStrictOutput", strict) }) as never;
}
