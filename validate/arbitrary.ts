/**
 * Test data from a schema. This entry point alone needs [fast-check](https://fast-check.dev).
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { arbitrary } from "@keelson/kit/validate/arbitrary";
 * import fc from "fast-check";
 *
 * const Masts = v.pipe(v.number(), v.integer(), v.min(1), v.max(5));
 * fc.assert(fc.property(arbitrary(Masts), (masts) => masts < 6));
 * ```
 *
 * @module
 */
import * as fc from "./_arbitrary/fast_check.ts";
import { misuse, needCount } from "../containers/_misuse.ts";
import { broken } from "./_arbitrary/breaking.ts";
import { sieve } from "./_arbitrary/combinators.ts";
import { draw } from "./_arbitrary/sampling.ts";
import { Builder } from "./_arbitrary/valid.ts";
import { nodeOf } from "./_engine/boundary.ts";
import type { InferInput, Issue, Schema } from "./mod.ts";

/**
 * An arbitrary of fast-check.
 *
 * @internal
 */
export type Arbitrary<T> = fc.Arbitrary<T>;

/** Settings for {@linkcode arbitrary}. */
export interface ArbitraryOptions {
  /** Arbitraries of your own for some of the schemas inside: a `Map`, or a list of pairs. */
  overrides?: Iterable<readonly [Schema, Arbitrary<unknown>]> | undefined;
}

/** Settings for {@linkcode sample}. */
export interface SampleOptions extends ArbitraryOptions {
  /** How many inputs to give. Default: 10. */
  count?: number | undefined;
  /** The same seed gives the same inputs. Default: 1. */
  seed?: number | undefined;
}

/** An input that a schema refuses, and where. */
export interface InvalidInput {
  /** A valid input, but for one change. */
  input: unknown;
  /** The path of its issues. */
  path: Issue["path"];
}

function build(
  caller: string,
  schema: Schema,
  options: ArbitraryOptions | undefined,
  isSmall: boolean,
): Arbitrary<unknown> {
  const root = nodeOf(caller, "schema", schema);
  const given = options?.overrides ?? [];
  if (!(Symbol.iterator in Object(given))) {
    misuse(caller, "overrides", "a Map or a list of pairs", given);
  }
  const overrides = new Map(Array.from(given, ([key, values]) => {
    if (typeof values?.generate !== "function") {
      misuse(caller, "each override", "an arbitrary", values);
    }
    return [nodeOf(caller, "each key of overrides", key), values];
  }));
  return new Builder(caller, overrides, isSmall).build(root);
}

/**
 * Valid inputs, which shrink. They are built from the checks, and include the bounds. Checks of your
 * own filter them. What cannot be built is a `TypeError` with its path.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { arbitrary } from "@keelson/kit/validate/arbitrary";
 * import fc from "fast-check";
 *
 * const Crew = v.pipe(v.array(v.string()), v.minLength(1), v.maxLength(4));
 * fc.assert(fc.property(arbitrary(Crew), (crew) => crew.length >= 1 && crew.length <= 4));
 * ```
 */
export function arbitrary<S extends Schema>(
  schema: S,
  options?: ArbitraryOptions,
): Arbitrary<InferInput<S>> {
  return build("arbitrary", schema, options, false);
}

/**
 * Valid inputs with one thing broken. All the issues of each are at its `path`.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { arbitraryInvalid } from "@keelson/kit/validate/arbitrary";
 * import { assertEquals } from "@std/assert";
 * import fc from "fast-check";
 *
 * const Boat = v.object({ name: v.string(), masts: v.number() });
 * fc.assert(fc.property(arbitraryInvalid(Boat), ({ input, path }) => {
 *   assertEquals(Boat(input).issues?.[0].path, path);
 * }));
 * ```
 */
export function arbitraryInvalid(
  schema: Schema,
  options?: ArbitraryOptions,
): Arbitrary<InvalidInput> {
  const valid = build("arbitraryInvalid", schema, options, false);
  const root = nodeOf("arbitraryInvalid", "schema", schema);
  const changed = fc.tuple(valid, fc.noBias(fc.nat(9999))).map(([input, choice]) =>
    broken(root, input, choice / 10_000)
  );
  return sieve(changed, Boolean, () => {
    throw new TypeError(
      "Cannot call arbitraryInvalid: found no input that the schema refuses at the root or below",
    );
  }) as Arbitrary<InvalidInput>;
}

/**
 * A list of small, readable inputs. It is the same on every call, unless the `seed` differs.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { sample } from "@keelson/kit/validate/arbitrary";
 * import { assert } from "@std/assert";
 *
 * const Boat = v.object({ name: v.string(), owner: v.pipe(v.string(), v.email()) });
 * assert(sample(Boat, { count: 3 }).every(v.guard(Boat)));
 * ```
 */
export function sample<S extends Schema>(schema: S, options?: SampleOptions): InferInput<S>[] {
  const { count = 10, seed = 1 } = options ?? {};
  needCount("sample", "count", count);
  if (!Number.isFinite(seed)) misuse("sample", "seed", "a number", seed);
  return draw(build("sample", schema, options, true), count, seed);
}
