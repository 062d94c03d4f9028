// Object schemas made from others. What surrounds the object is taken off, and put on the new one.
import { misuse, needArray } from "../containers/_misuse.ts";
import { isRecord } from "../containers/_own.ts";
import type { Given } from "../containers/types.ts";
import { nodeOf, schemaOf, toSchema, toWrapper } from "./_engine/boundary.ts";
import type { Node, NodeOf } from "./_engine/node.ts";
import { pipeNode } from "./_nodes/pipe.ts";
import { requiredNode } from "./_nodes/wrappers.ts";
import { fieldsOf, looseObject, object, objectWithRest, strictObject } from "./object.ts";
import type {
  Infer,
  InferInput,
  Message,
  ObjectOf,
  ObjectSchema,
  OneOfSchema,
  OptionalSchema,
  Schema,
  Shape,
  TypedShape,
  UnknownKeys,
  WrappedObjectSchema,
} from "./types.ts";
import { oneOf } from "./values.ts";
import { optional } from "./wrappers.ts";

/**
 * Any object schema, by the two members that deriving reads.
 *
 * @internal
 */
export interface Derivable {
  /** The schemas of its keys. */
  readonly shape: TypedShape;
  /** For the type checker only. */
  readonly "~unknownKeys": UnknownKeys;
}

/**
 * The object schema `O` with the shape `S`.
 *
 * @internal
 */
export type Derived<O extends Derivable, S extends TypedShape> = O extends
  { "~around": infer Around; "~input": infer Input } ? WrappedObjectSchema<
    "readonly" extends Around ? Readonly<ObjectOf<S, "~output", "skip", O["~unknownKeys"]>>
      : ObjectOf<S, "~output", "skip", O["~unknownKeys"]>,
    "text" extends Around ? Input : ObjectOf<S, "~input", string, O["~unknownKeys"]>,
    S,
    O["~unknownKeys"],
    Around
  >
  : ObjectSchema<S, O["~unknownKeys"]>;

type Shapes = Map<string, Schema>;

interface Derivation {
  caller: string;
  /** Keys that the source must have. */
  keys: readonly PropertyKey[];
  /** Changes the shape in place. `isNamed` tells whether a key is one of `keys`. */
  change: (shape: Shapes, isNamed: (key: string) => boolean) => void;
  /** Whether every value of the new shape has all that the old checks may read. */
  keepsChecks?: true;
}

function buildObject({ otherKeys, message }: NodeOf<"object">, shape: Shape): Schema {
  switch (otherKeys?.mode) {
    case undefined:
      return object(shape, message);
    case "reject":
      return strictObject(shape, message);
    case "keep":
      return looseObject(shape, message);
    case "rest":
      return objectWithRest(shape, schemaOf<Schema>(otherKeys.rest), message);
  }
}

function derive<R>(source: Derivable, { caller, keys, change, keepsChecks }: Derivation): R {
  const before: Shapes = new Map();
  const after: Shapes = new Map();

  /** The step for the new object. Its id and examples were those of the old one. */
  function carry(step: Node): Node {
    if (step.kind === "note") {
      const { id: _id, examples: _examples, ...meta } = step.meta ?? {};
      return { ...step, meta };
    }
    const stays = step.kind === "fields" &&
      step.keys.every((key) => before.get(key) === after.get(key));
    if (step.keepsValue && (keepsChecks || stays)) return step;
    const name = "name" in step ? step.name : step.code ?? step.kind;
    throw new TypeError(
      `Cannot call ${caller}: the step ${name} may not fit the new shape, so derive first and pipe the result`,
    );
  }

  function rebuild(node: Node): Schema {
    if (node.kind === "pipe") {
      const inner = rebuild(node.first);
      return toWrapper(pipeNode(nodeOf(caller, "schema", inner), node.steps.map(carry)), inner);
    }
    if ("rewrap" in node) return node.rewrap(rebuild(node.inner) as never) as Schema;
    if (node.kind !== "object") {
      throw new TypeError(
        `Cannot call ${caller}: schema must be an object schema, received a ${node.kind} schema`,
      );
    }
    // The fields have the last word, should the caller have changed the shape since.
    for (const { key, node: field } of node.fields) {
      before.set(key, schemaOf(field));
      after.set(key, schemaOf(field));
    }
    needArray(caller, "keys", keys);
    const names = new Set(keys.map(String));
    for (const key of names) {
      if (!before.has(key)) misuse(caller, `"${key}"`, "a key of the shape", key);
    }
    change(after, (key) => names.has(key));
    return buildObject(node, Object.fromEntries(after));
  }
  return rebuild(nodeOf(caller, "schema", source)) as R;
}

/** An object schema with only these keys. */
export function pick<O extends Derivable, K extends keyof O["shape"]>(
  schema: O,
  keys: readonly K[],
): Derived<O, { [P in Given<K>]: O["shape"][P] }> {
  return derive(schema, {
    caller: "pick",
    keys,
    change: (shape, isNamed) => shape.forEach((_, key) => isNamed(key) || shape.delete(key)),
  });
}

/** An object schema without these keys. */
export function omit<O extends Derivable, K extends keyof O["shape"]>(
  schema: O,
  keys: readonly K[],
): Derived<O, { [P in Exclude<keyof O["shape"], Given<K>>]: O["shape"][P] }> {
  return derive(schema, {
    caller: "omit",
    keys,
    change: (shape, isNamed) => shape.forEach((_, key) => isNamed(key) && shape.delete(key)),
  });
}

/**
 * An object schema with more keys. One that it has already is replaced. Its checks are kept.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assert } from "@std/assert";
 *
 * const Draft = v.object({ title: v.string() });
 * assert(v.is(v.extend(Draft, { id: v.number() }), { title: "Keel", id: 1 }));
 * ```
 */
export function extend<O extends Derivable, More extends TypedShape>(
  schema: O,
  shape: More,
): Derived<
  O,
  {
    [K in keyof O["shape"] | keyof More]: K extends keyof More ? More[K]
      : O["shape"][K & keyof O["shape"]];
  }
> {
  const fields = fieldsOf("extend", shape);
  return derive(schema, {
    caller: "extend",
    keys: [],
    change: (shape) => fields.forEach(({ key, node }) => shape.set(key, schemaOf(node))),
    keepsChecks: true,
  });
}

/** The change that wraps the schemas of the named keys, or of all if none are named. */
function wrapping(keys: unknown, wrap: (schema: Schema) => Schema): Derivation["change"] {
  return (shape, isNamed) => {
    for (const [key, schema] of shape) if (!keys || isNamed(key)) shape.set(key, wrap(schema));
  };
}

/** The schema itself if it is optional already, so that a check of its key still holds. */
function asOptional(schema: Schema): Schema {
  const node = nodeOf("partial", "schema", schema);
  const isOptional = node.kind === "allow" && node.absent === "skip" &&
    node.values.includes(undefined);
  return isOptional ? schema : optional(schema);
}

/** An object schema whose keys, or those named, are optional. No default is filled in for them. */
export function partial<O extends Derivable, K extends keyof O["shape"] = keyof O["shape"]>(
  schema: O,
  keys?: readonly K[],
): Derived<
  O,
  {
    [P in keyof O["shape"]]: P extends Given<K>
      ? OptionalSchema<Infer<O["shape"][P]> | undefined, InferInput<O["shape"][P]> | undefined>
      : O["shape"][P];
  }
> {
  return derive(schema, {
    caller: "partial",
    keys: keys ?? [],
    change: wrapping(keys, asOptional),
  });
}

/** An object schema whose keys, or those named, must be there and not be `undefined`. */
export function required<O extends Derivable, K extends keyof O["shape"] = keyof O["shape"]>(
  schema: O,
  keys?: readonly K[],
): Derived<
  O,
  {
    [P in keyof O["shape"]]: P extends Given<K> ? Schema<
        Exclude<Infer<O["shape"][P]>, undefined>,
        Exclude<InferInput<O["shape"][P]>, undefined>
      >
      : O["shape"][P];
  }
> {
  const present = (schema: Schema) =>
    toSchema<Schema>(requiredNode(nodeOf("required", "schema", schema)));
  return derive(schema, {
    caller: "required",
    keys: keys ?? [],
    change: wrapping(keys, present),
    keepsChecks: true,
  });
}

/** The schema of any one key of an object schema. */
export function keyOf<O extends Derivable>(
  schema: O,
  message?: Message,
): OneOfSchema<readonly `${keyof O["shape"] & (string | number)}`[]> {
  nodeOf("keyOf", "schema", schema);
  if (!isRecord(schema.shape)) misuse("keyOf", "schema", "an object schema", schema);
  return oneOf(Object.keys(schema.shape), message) as never;
}
