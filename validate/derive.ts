// Object schemas made from others. What surrounds the object is taken off, and put on the new one.
import { misuse, needArray } from "../containers/_misuse.ts";
import { isRecord } from "../containers/_own.ts";
import type { Given } from "../containers/types.ts";
import { nodeOf } from "./_engine/boundary.ts";
import { isInvisible, layersOf } from "./_engine/graph.ts";
import { needMessage } from "./_engine/messages.ts";
import type { Node } from "./_engine/node.ts";
import type { Path } from "./_engine/state.ts";
import { withChildren, withFields } from "./_nodes/copies.ts";
import { asOptional, carryStep, refuseKind, whenAllThere } from "./_nodes/deriving.ts";
import { publicSchemaOf } from "./_nodes/faces.ts";
import { fieldOf } from "./_nodes/object.ts";
import { pipeNode } from "./_nodes/pipe.ts";
import { requiredNode } from "./_nodes/wrappers.ts";
import { fieldsOf } from "./object.ts";
import type {
  CheckedShape,
  Infer,
  InferInput,
  Message,
  ObjectOf,
  ObjectSchema,
  OneOfSchema,
  OptionalSchema,
  QueryInput,
  Schema,
  TypedShape,
  UncheckedShape,
  UnknownKeys,
  WrappedObjectSchema,
} from "./types.ts";
import { oneOf } from "./values.ts";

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
    "text" extends Around ? Input
      : "query" extends Around ? QueryInput<ObjectOf<S, "~input", string, O["~unknownKeys"]>>
      : ObjectOf<S, "~input", string, O["~unknownKeys"]>,
    S,
    O["~unknownKeys"],
    Around
  >
  : ObjectSchema<S, O["~unknownKeys"]>;

type Fields = Map<string, Node>;

interface Derivation {
  caller: string;
  /** Keys that the source must have. */
  keys: readonly PropertyKey[];
  /** Changes the shape in place. `isNamed` tells whether a key is one of `keys`. */
  change: (shape: Fields, isNamed: (key: string) => boolean) => void;
  /** Whether every value of the new shape has all that the old checks may read. */
  keepsChecks?: true;
  /** Whether a key that changes only becomes optional. */
  makesOptional?: true;
}

function derive<R>(
  source: Derivable,
  { caller, keys, change, keepsChecks, makesOptional }: Derivation,
): R {
  const layers = layersOf(
    nodeOf(caller, "schema", source),
    (layer) => layer.kind === "pipe" || "rewrap" in layer || isInvisible(layer),
  );
  const core = layers.pop()!;
  if (core.kind !== "object") refuseKind(caller, core);
  // The fields have the last word, should the caller have changed the shape since.
  const before: Fields = new Map(
    core.fields.map(({ key, node }) => [key, node]),
  );
  const after = new Map(before);
  needArray(caller, "keys", keys);
  const names = new Set(keys.map(String));
  for (const key of names) {
    if (!before.has(key)) misuse(caller, `"${key}"`, "a key of the shape", key);
  }
  change(after, (key) => names.has(key));

  const isKept = ([key]: Path) => before.get(`${key}`) === after.get(`${key}`);
  const fits = (check: Node) => !!keepsChecks || ("paths" in check && check.paths.every(isKept));
  const carry = (step: Node) =>
    makesOptional && "paths" in step && !fits(step)
      ? whenAllThere(step)
      : carryStep(caller, step, fits);
  function putBack(inner: Node, layer: Node): Node {
    if (layer.kind === "pipe") return pipeNode(inner, layer.steps.map(carry));
    return layer.kind === "lazy" ? inner : withChildren(layer, () => inner);
  }
  // An object orders its keys that spell an index first, and the fields follow it.
  const fields = Object.entries(Object.fromEntries(after)).map(([key, node]) => fieldOf(key, node));
  return publicSchemaOf(layers.reduceRight(putBack, withFields(core, fields)));
}

/**
 * An object schema with only these keys.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const Boat = v.object({ id: v.number(), name: v.string() });
 * assertEquals(v.parse(v.pick(Boat, ["name"]), { id: 7, name: "Tern" }), { name: "Tern" });
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function pick<O extends Derivable, K extends keyof O["shape"]>(
  schema: O,
  keys: readonly K[],
): Derived<O, Pick<O["shape"], Given<K>>> {
  return derive(schema, {
    caller: "pick",
    keys,
    change: (shape, isNamed) => shape.forEach((_, key) => isNamed(key) || shape.delete(key)),
  });
}

/**
 * An object schema without these keys.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const User = v.object({ name: v.string(), password: v.string() });
 * const Profile = v.omit(User, ["password"]);
 * assertEquals(v.parse(Profile, { name: "Ada", password: "secret" }), { name: "Ada" });
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function omit<O extends Derivable, K extends keyof O["shape"]>(
  schema: O,
  keys: readonly K[],
): Derived<
  O,
  { [P in keyof O["shape"] as P extends Given<K> ? never : P]: O["shape"][P] }
> {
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
// @__NO_SIDE_EFFECTS__
export function extend<O extends Derivable, More extends UncheckedShape>(
  schema: O,
  shape: More & CheckedShape<More>,
): Derived<
  O,
  {
    -readonly [
      // Mapping the keys of one type keeps their comments and definitions.
      K in keyof (O["shape"] & More)
    ]: K extends keyof More ? More[K]
      : O["shape"][K & keyof O["shape"]];
  }
> {
  const fields = fieldsOf("extend", shape);
  return derive(schema, {
    caller: "extend",
    keys: [],
    change: (shape) => fields.forEach(({ key, node }) => shape.set(key, node)),
    keepsChecks: true,
  });
}

/** The change that wraps the schemas of the named keys, or of all if none are named. */
function wrapping(
  keys: unknown,
  wrap: (node: Node) => Node,
): Derivation["change"] {
  return (shape, isNamed) => {
    for (const [key, node] of shape) {
      if (!keys || isNamed(key)) shape.set(key, wrap(node));
    }
  };
}

/**
 * An object schema whose keys, or those named, are optional. No default is filled in for them, and a
 * `checkFields` of one runs when all its fields are there.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const Boat = v.object({ name: v.string(), masts: v.withDefault(v.number(), 1) });
 * assertEquals(v.parse(v.partial(Boat), {}), {});
 * assertEquals(v.parse(v.partial(Boat, ["name"]), {}), { masts: 1 });
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function partial<
  O extends Derivable,
  K extends keyof O["shape"] = keyof O["shape"],
>(
  schema: O,
  keys?: readonly K[],
): Derived<
  O,
  {
    [P in keyof O["shape"]]: P extends Given<K> ? OptionalSchema<
        Infer<O["shape"][P]> | undefined,
        InferInput<O["shape"][P]> | undefined
      >
      : O["shape"][P];
  }
> {
  return derive(schema, {
    caller: "partial",
    keys: keys ?? [],
    change: wrapping(keys, asOptional),
    makesOptional: true,
  });
}

/**
 * An object schema whose keys, or those named, must be there and not be `undefined`.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const Draft = v.object({ title: v.optional(v.string()), note: v.optional(v.string()) });
 * const isReady = v.guard(v.required(Draft, ["title"]));
 * assertEquals([{ title: "Keel" }, { note: "Soon" }].map(isReady), [true, false]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function required<
  O extends Derivable,
  K extends keyof O["shape"] = keyof O["shape"],
>(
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
  return derive(schema, {
    caller: "required",
    keys: keys ?? [],
    change: wrapping(keys, requiredNode),
    keepsChecks: true,
  });
}

/**
 * The schema of any one key of an object schema.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const SortBy = v.keyOf(v.object({ name: v.string(), masts: v.number() }));
 * assertEquals(["masts", "price"].map(v.guard(SortBy)), [true, false]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function keyOf<O extends Derivable>(
  schema: O,
  message?: Message,
): OneOfSchema<readonly `${keyof O["shape"] & (string | number)}`[]> {
  needMessage("keyOf", message);
  nodeOf("keyOf", "schema", schema);
  if (!isRecord(schema.shape)) {
    misuse("keyOf", "schema", "an object schema", schema);
  }
  return oneOf(Object.keys(schema.shape), message) as never;
}
