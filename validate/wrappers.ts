import { needFunction } from "../containers/_misuse.ts";
import { deepCloneFor } from "../containers/deep_clone.ts";
import { nodeOf, toSchema } from "./_engine/boundary.ts";
import { headOf, missing } from "./_engine/faults.ts";
import { expectedOf } from "./_engine/issues.ts";
import type { Head, Link, Node } from "./_engine/node.ts";
import { omitsUndefined, then } from "./_engine/pending.ts";
import type { Resume } from "./_engine/state.ts";
import { type Attempts, firstToPass } from "./_engine/trials.ts";
import type {
  DefaultSchema,
  Holding,
  Infer,
  InferInput,
  Like,
  OptionalSchema,
  Schema,
} from "./types.ts";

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
  return { kind: "allow", inner, values, absent, head: absent ? undefined : () => inner, link };
}

/** Also `undefined`. In an object the key may be absent, and then stays absent. */
export function optional<S extends Schema>(
  schema: S,
): OptionalSchema<Infer<S> | undefined, InferInput<S> | undefined> & Holding<S> {
  return toSchema(allowNode(nodeOf("optional", "schema", schema), [undefined], "skip"));
}

/** In an object the key may be absent, but may not hold `undefined`. */
export function exactOptional<S extends Schema>(
  schema: S,
): OptionalSchema<Infer<S>, InferInput<S>> & Holding<S> {
  return toSchema(allowNode(nodeOf("exactOptional", "schema", schema), [], "skip"));
}

/** Also `null`. */
export function nullable<S extends Schema>(
  schema: S,
): Like<S, Infer<S> | null, InferInput<S> | null> & Holding<S> {
  return toSchema(allowNode(nodeOf("nullable", "schema", schema), [null]));
}

/** Also `null` and `undefined`. In an object the key may be absent, and then stays absent. */
export function nullish<S extends Schema>(
  schema: S,
): OptionalSchema<Infer<S> | null | undefined, InferInput<S> | null | undefined> & Holding<S> {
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
  return { kind: "default", absent: "fill", inner, make, isConstant, link };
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
): DefaultSchema<Exclude<Infer<S>, undefined>, InferInput<S> | undefined> & Holding<S> {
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
):
  & Holding<S>
  & (S extends { "~absent": "skip" } ? OptionalSchema<Infer<S>, unknown>
    : DefaultSchema<Infer<S>, unknown>) {
  const inner = nodeOf("fallback", "schema", schema);
  const make = maker("fallback", value);
  const link: Link = (runOf) => {
    const attempts: Attempts = { runs: [runOf(inner)], isThorough: () => false, giveUp: make };
    return (input, context, depth) => firstToPass(attempts, input, context, depth);
  };
  const head = (): Head => {
    const { absent = "fill", omits } = headOf(inner);
    return { absent, omits };
  };
  return toSchema({
    kind: "fallback",
    head,
    inner,
    make,
    isConstant: typeof value !== "function",
    link,
  });
}

/**
 * Runs the schema on a default input in place of `undefined` or an absent key. So `{}` fills in the
 * defaults of a section. Each run gets its own copy; a function is called for each.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const Database = v.object({ pool: v.withDefault(v.number(), 4) });
 * assertEquals(v.parse(v.object({ db: v.withInputDefault(Database, {}) }), {}), { db: { pool: 4 } });
 * ```
 */
export function withInputDefault<S extends Schema>(
  schema: S,
  input: Exclude<InferInput<S>, undefined> | (() => Exclude<InferInput<S>, undefined>),
): DefaultSchema<Infer<S>, InferInput<S> | undefined> & Holding<S> {
  const inner = nodeOf("withInputDefault", "schema", schema);
  const make = maker("withInputDefault", input);
  const link: Link = (runOf) => {
    const run = runOf(inner);
    return (input, context, depth, dry) =>
      run(input === undefined ? make() : input, context, depth, dry);
  };
  const isConstant = typeof input !== "function";
  return toSchema({ kind: "inputDefault", absent: "fill", inner, make, isConstant, link });
}

/** Hands the raw input to `prepare` first, also for an absent key, and checks what that gives. */
export function preprocess<S extends Schema>(
  prepare: (input: unknown) => unknown,
  schema: S,
):
  & Holding<S>
  & (S extends { "~absent": "skip" } ? OptionalSchema<Infer<S>, unknown>
    : DefaultSchema<Infer<S>, unknown>) {
  needFunction("preprocess", "the function", prepare);
  const inner = nodeOf("preprocess", "schema", schema);
  const asMissing: Resume = (value, { faults }, start) => {
    const fault = faults[start];
    if (fault && !fault.trail && !headOf(inner).absent) fault.rule = missing(headOf(inner));
    return value;
  };
  const link: Link = (runOf) => {
    const run = runOf(inner);
    return (input, context, depth, dry) => {
      context.memo?.expose?.(input);
      const value = prepare(input);
      if (value !== undefined) return run(value, context, depth, dry);
      if (headOf(inner).absent === "skip") return undefined;
      const start = context.faults.length;
      return then(context, start, run(value, context, depth), asMissing);
    };
  };
  const expected = () => expectedOf(headOf(inner));
  return toSchema({
    kind: "preprocess",
    expected,
    absent: "fill",
    omits: omitsUndefined,
    inner,
    link,
  });
}
