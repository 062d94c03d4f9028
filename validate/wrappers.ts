import { deepCloneFor } from "../containers/deep_clone.ts";
import { nodeOf, plain, toSchema } from "./_engine/boundary.ts";
import { headOf } from "./_engine/faults.ts";
import type { Link, Node } from "./_engine/node.ts";
import { type Attempts, firstToPass } from "./_engine/trials.ts";
import type { DefaultSchema, Infer, InferInput, Like, OptionalSchema, Schema } from "./types.ts";

/** A node that lets `values` through and leaves all else to `inner`. */
export function allowNode(
  inner: Node,
  values: (null | undefined)[],
  absent?: "skip" | "fill",
): Node {
  const takesNull = values.includes(null);
  const takesUndefined = values.includes(undefined);
  const link: Link = (runOf) => {
    const run = runOf(inner);
    return (input, context, depth, dry) =>
      (input === undefined ? takesUndefined : input === null && takesNull)
        ? input
        : run(input, context, depth, dry);
  };
  const node: Node = { kind: "allow", inner, values, link, run: link(plain) };
  if (absent) node.absent = absent;
  else node.via = () => inner;
  return node;
}

/** Also `undefined`. In an object the key may be absent, and then stays absent. */
export function optional<S extends Schema>(
  schema: S,
): OptionalSchema<Infer<S> | undefined, InferInput<S> | undefined> {
  return toSchema(allowNode(nodeOf("optional", "schema", schema), [undefined], "skip"));
}

/** In an object the key may be absent, but may not hold `undefined`. */
export function exactOptional<S extends Schema>(
  schema: S,
): OptionalSchema<Infer<S>, InferInput<S>> {
  return toSchema(allowNode(nodeOf("exactOptional", "schema", schema), [], "skip"));
}

/** Also `null`. */
export function nullable<S extends Schema>(
  schema: S,
): Like<S, Infer<S> | null, InferInput<S> | null> {
  return toSchema(allowNode(nodeOf("nullable", "schema", schema), [null]));
}

/** Also `null` and `undefined`. In an object the key may be absent, and then stays absent. */
export function nullish<S extends Schema>(
  schema: S,
): OptionalSchema<Infer<S> | null | undefined, InferInput<S> | null | undefined> {
  return toSchema(allowNode(nodeOf("nullish", "schema", schema), [null, undefined], "skip"));
}

/** Gives a new value on each call, so that no two results share one. */
function maker(caller: string, value: unknown): () => unknown {
  if (typeof value === "function") return () => value();
  const original = deepCloneFor(caller, value);
  return () => deepCloneFor(caller, original);
}

/** A node that answers `undefined` with `make()` and leaves all else to `inner`. */
export function defaultNode(inner: Node, make: () => unknown, isConstant: boolean): Node {
  const link: Link = (runOf) => {
    const run = runOf(inner);
    return (input, context, depth, dry) =>
      input === undefined ? make() : run(input, context, depth, dry);
  };
  return { kind: "default", absent: "fill", inner, make, isConstant, link, run: link(plain) };
}

/**
 * Gives a default for `undefined` or an absent key. The default is an output, so it is not checked
 * or transformed. Each result gets its own copy; a function is called for each.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const Query = v.object({ page: v.withDefault(v.number(), 1) });
 * assertEquals(v.parse(Query, {}), { page: 1 });
 * ```
 */
export function withDefault<S extends Schema>(
  schema: S,
  value: Exclude<Infer<S>, undefined> | (() => Exclude<Infer<S>, undefined>),
): DefaultSchema<Exclude<Infer<S>, undefined>, InferInput<S> | undefined> {
  const inner = nodeOf("withDefault", "schema", schema);
  return toSchema(defaultNode(inner, maker("withDefault", value), typeof value !== "function"));
}

/**
 * Gives `value` in place of any issue but `too_deep`. Each result gets its own copy; a function is
 * called for each.
 */
export function fallback<S extends Schema>(
  schema: S,
  value: Infer<S> | (() => Infer<S>),
): S extends { "~absent": "skip" } ? OptionalSchema<Infer<S>, unknown>
  : DefaultSchema<Infer<S>, unknown> {
  const inner = nodeOf("fallback", "schema", schema);
  const make = maker("fallback", value);
  const link: Link = (runOf) => {
    const attempts: Attempts = { runs: [runOf(inner)], isThorough: () => false, giveUp: make };
    return (input, context, depth) => firstToPass(attempts, input, context, depth);
  };
  return toSchema({
    kind: "fallback",
    get absent() {
      return headOf(inner).absent ?? "fill";
    },
    inner,
    make,
    isConstant: typeof value !== "function",
    link,
    run: link(plain),
  });
}
