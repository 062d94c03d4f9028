import { misuse, needArray } from "../containers/_misuse.ts";
import { hasOwn } from "../containers/_own.ts";
import { type Carrier, nodeOf, plain, toSchema } from "./_engine/boundary.ts";
import { headOf, missing, report } from "./_engine/faults.ts";
import type { Link, Node } from "./_engine/node.ts";
import { fieldsOf, looseObject, object, strictObject } from "./object.ts";
import type {
  Infer,
  InferInput,
  ObjectSchema,
  OptionalSchema,
  Schema,
  TypedShape,
  UnknownKeys,
} from "./types.ts";
import { optional } from "./wrappers.ts";

/**
 * Any object schema, by the two members that deriving reads.
 *
 * @internal
 */
export interface Derivable<S extends TypedShape, Mode extends UnknownKeys> {
  readonly shape: S;
  readonly "~unknownKeys": Mode;
}

type Entries = [key: string, schema: Schema][];

/** Builds an object schema like `source` from changed entries, after checking that `keys` exist. */
function derive<R>(
  caller: string,
  source: { shape: TypedShape },
  keys: readonly PropertyKey[],
  change: (entries: Entries) => Entries,
): R {
  let node = nodeOf(caller, "schema", source);
  while (node.kind === "compiled") node = node.via();
  if (node.kind !== "object") {
    throw new TypeError(
      `Cannot call ${caller}: schema must be an object schema, received a ${node.kind} schema` +
        (node.kind === "pipe"
          ? "; its steps may not fit the new shape, so derive first and pipe the result"
          : ""),
    );
  }
  needArray(caller, "keys", keys);
  // The fields have the last word, should the caller have changed the shape since.
  const shape = Object.fromEntries(node.fields.map(({ key, node }) => {
    const member = source.shape[key] as Schema;
    return [
      key,
      (member as Carrier | undefined)?.["~node"] === node ? member : toSchema<Schema>(node),
    ];
  }));
  for (const key of keys) {
    if (!hasOwn(shape, key)) misuse(caller, `"${String(key)}"`, "a key of the shape", key);
  }
  const mode = node.unknownKeys?.mode;
  const build = mode === "reject" ? strictObject : mode === "keep" ? looseObject : object;
  return build(Object.fromEntries(change(Object.entries(shape))), node.message) as R;
}

const names = (keys: readonly PropertyKey[], key: string) =>
  keys.some((one) => String(one) === key);

/** An object schema with only these keys. */
export function pick<S extends TypedShape, Mode extends UnknownKeys, K extends keyof S>(
  schema: Derivable<S, Mode>,
  keys: readonly K[],
): ObjectSchema<{ [P in K]: S[P] }, Mode> {
  return derive("pick", schema, keys, (entries) => entries.filter(([key]) => names(keys, key)));
}

/** An object schema without these keys. */
export function omit<S extends TypedShape, Mode extends UnknownKeys, K extends keyof S>(
  schema: Derivable<S, Mode>,
  keys: readonly K[],
): ObjectSchema<{ [P in Exclude<keyof S, K>]: S[P] }, Mode> {
  return derive("omit", schema, keys, (entries) => entries.filter(([key]) => !names(keys, key)));
}

/**
 * An object schema with more keys. One that it has already is replaced.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assert } from "@std/assert";
 *
 * const Draft = v.object({ title: v.string() });
 * assert(v.is(v.extend(Draft, { id: v.number() }), { title: "Keel", id: 1 }));
 * ```
 */
export function extend<S extends TypedShape, Mode extends UnknownKeys, More extends TypedShape>(
  schema: Derivable<S, Mode>,
  shape: More,
): ObjectSchema<
  { [K in keyof S | keyof More]: K extends keyof More ? More[K] : S[K & keyof S] },
  Mode
> {
  fieldsOf("extend", shape);
  return derive(
    "extend",
    schema,
    [],
    (entries) => [...entries, ...Object.entries(shape) as Entries],
  );
}

function wrapKeys<R>(
  caller: string,
  source: { shape: TypedShape },
  keys: readonly PropertyKey[] | undefined,
  wrap: (schema: Schema) => Schema,
): R {
  return derive(
    caller,
    source,
    keys ?? [],
    (entries) =>
      entries.map(([key, schema]) => [key, !keys || names(keys, key) ? wrap(schema) : schema]),
  );
}

/** An object schema whose keys, or those named, are optional. No default is filled in for them. */
export function partial<
  S extends TypedShape,
  Mode extends UnknownKeys,
  K extends keyof S = keyof S,
>(
  schema: Derivable<S, Mode>,
  keys?: readonly K[],
): ObjectSchema<
  {
    [P in keyof S]: P extends K
      ? OptionalSchema<Infer<S[P]> | undefined, InferInput<S[P]> | undefined>
      : S[P];
  },
  Mode
> {
  return wrapKeys("partial", schema, keys, optional);
}

function present(schema: Schema): Schema {
  const inner = nodeOf("required", "schema", schema);
  // The words for a missing value are those of what the optional wrappers hold.
  const core = (wrapper: Node): Node => {
    const head = headOf(wrapper);
    return head.absent && "inner" in head ? core(head.inner) : head;
  };
  const link: Link = (runOf) => {
    const run = runOf(inner);
    return (input, context, depth, dry) =>
      input === undefined
        ? report(context, missing(core(inner)), input)
        : run(input, context, depth, dry);
  };
  return toSchema({
    kind: "required",
    inner,
    link,
    run: link(plain),
    get expected() {
      return core(inner).expected;
    },
    get message() {
      return core(inner).message;
    },
  });
}

/** An object schema whose keys, or those named, must be there and not be `undefined`. */
export function required<
  S extends TypedShape,
  Mode extends UnknownKeys,
  K extends keyof S = keyof S,
>(
  schema: Derivable<S, Mode>,
  keys?: readonly K[],
): ObjectSchema<
  {
    [P in keyof S]: P extends K
      ? Schema<Exclude<Infer<S[P]>, undefined>, Exclude<InferInput<S[P]>, undefined>>
      : S[P];
  },
  Mode
> {
  return wrapKeys("required", schema, keys, present);
}
