import { misuse, needFunction } from "../containers/_misuse.ts";
import { deepCloneFor } from "../containers/deep_clone.ts";
import { nodeOf, toSchema } from "./_engine/boundary.ts";
import { userCall } from "./_engine/user_calls.ts";
import {
  allowNode,
  defaultNode,
  fallbackNode,
  inputDefaultNode,
  preprocessNode,
} from "./_nodes/wrappers.ts";
import type {
  ExactOptional,
  Infer,
  InferInput,
  Lenient,
  LenientOptional,
  Nullable,
  Nullish,
  Optional,
  Typed,
  WithDefault,
  WithInputDefault,
} from "./types.ts";

/**
 * Also `undefined`. In an object the key may be absent, and then stays absent.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const Boat = v.object({ owner: v.optional(v.string()) });
 * assertEquals(v.parse(Boat, {}), {});
 * assertEquals([{ owner: undefined }, { owner: null }].map(v.guard(Boat)), [true, false]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function optional<S extends Typed>(
  schema: S,
): Optional<S> {
  return toSchema(allowNode(nodeOf("optional", "schema", schema), [undefined], "skip"));
}

/**
 * In an object the key may be absent, but may not hold `undefined`.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const isBoat = v.guard(v.object({ owner: v.exactOptional(v.string()) }));
 * assertEquals([{}, { owner: "Ada" }, { owner: undefined }].map(isBoat), [true, true, false]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function exactOptional<S extends Typed>(
  schema: S,
): ExactOptional<S> {
  return toSchema(allowNode(nodeOf("exactOptional", "schema", schema), [], "skip"));
}

/**
 * Also `null`.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const isBoat = v.guard(v.object({ owner: v.nullable(v.string()) }));
 * assertEquals([{ owner: "Ada" }, { owner: null }, {}].map(isBoat), [true, true, false]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function nullable<S extends Typed>(
  schema: S,
): S extends { "~absent": infer Absent } ? Nullable<S> & { readonly "~absent": Absent }
  : Nullable<S> {
  return toSchema(allowNode(nodeOf("nullable", "schema", schema), [null]));
}

/**
 * Also `null` and `undefined`. In an object the key may be absent, and then stays absent.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const isBoat = v.guard(v.object({ owner: v.nullish(v.string()) }));
 * assertEquals([{ owner: null }, {}, { owner: 7 }].map(isBoat), [true, true, false]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function nullish<S extends Typed>(
  schema: S,
): Nullish<S> {
  return toSchema(allowNode(nodeOf("nullish", "schema", schema), [null, undefined], "skip"));
}

/** Gives a new value on each call, so that no two results share one. */
function maker(caller: string, value: unknown): () => unknown {
  if (typeof value === "function") {
    if ("~withRun" in value) {
      misuse(caller, "its function", "outside withRun: use preprocess", value);
    }
    return () => value();
  }
  const original = deepCloneFor(caller, value);
  return () => deepCloneFor(caller, original);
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
// @__NO_SIDE_EFFECTS__
export function withDefault<S extends Typed>(
  schema: S,
  value: Exclude<Infer<S>, undefined> | (() => Exclude<Infer<S>, undefined>),
): WithDefault<S> {
  const inner = nodeOf("withDefault", "schema", schema);
  return toSchema(defaultNode(inner, maker("withDefault", value), typeof value !== "function"));
}

/**
 * Gives `value` in place of any issue but `too_deep`. Each result gets its own copy; a function is
 * called for each.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const Theme = v.fallback(v.oneOf(["light", "dark"]), "light");
 * assertEquals([v.parse(Theme, "dark"), v.parse(Theme, "sepia")], ["dark", "light"]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function fallback<S extends Typed>(
  schema: S,
  value: Infer<S> | (() => Infer<S>),
): S extends { "~absent": "skip" } ? LenientOptional<S> : Lenient<S> {
  const inner = nodeOf("fallback", "schema", schema);
  return toSchema(fallbackNode(inner, maker("fallback", value), typeof value !== "function"));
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
// @__NO_SIDE_EFFECTS__
export function withInputDefault<S extends Typed>(
  schema: S,
  input: Exclude<InferInput<S>, undefined> | (() => Exclude<InferInput<S>, undefined>),
): WithInputDefault<S> {
  const inner = nodeOf("withInputDefault", "schema", schema);
  const make = maker("withInputDefault", input);
  return toSchema(inputDefaultNode(inner, make, typeof input !== "function"));
}

/**
 * Hands the raw input to `prepare` first, also for an absent key, and checks what that gives.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const Tags = v.preprocess((input) => Array.isArray(input) ? input : [input], v.array(v.string()));
 * assertEquals(v.parse(Tags, "new"), ["new"]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function preprocess<S extends Typed>(
  prepare: (input: unknown) => unknown,
  schema: S,
): S extends { "~absent": "skip" } ? LenientOptional<S> : Lenient<S> {
  needFunction("preprocess", "the function", prepare);
  return toSchema(preprocessNode(userCall(prepare), nodeOf("preprocess", "schema", schema)));
}
