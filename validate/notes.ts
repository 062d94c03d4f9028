// Steps that say something about a schema and leave its value alone.
import { misuse, needArray } from "../containers/_misuse.ts";
import { isRecord } from "../containers/_own.ts";
import { merge } from "../containers/merge.ts";
import { nodeOf, toStep } from "./_engine/boundary.ts";
import { metaIn } from "./_nodes/faces.ts";
import type { Meta, Note, Schema, Step } from "./types.ts";

/** The mark that `brand` puts on a type. It does not exist at run time. */
export interface Brand<Name extends PropertyKey> {
  /** For the type checker only. */
  readonly "~brand": { [K in Name]: true };
}

const same = (value: unknown) => value;

/**
 * Marks the output type, so that only a value that has been through this schema has it. The name
 * tells one brand from another, and is for the type checker alone.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const BoatId = v.pipe(v.number(), v.brand("BoatId"));
 * const pathOf = (id: v.Infer<typeof BoatId>) => `/boats/${id}`;
 * assertEquals(pathOf(v.parse(BoatId, 7)), "/boats/7");
 * // @ts-expect-error: a plain number has not been checked.
 * pathOf(7);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function brand<const Name extends PropertyKey>(
  _name?: Name,
): Step<unknown, { brand: Name }> {
  return toStep({ kind: "note", keepsValue: true, run: same });
}

/**
 * Makes the top level of the output type read-only. To freeze it, transform with `deepFreeze`.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const Ports = v.pipe(v.array(v.number()), v.readonly());
 * const ports = v.parse(Ports, [80]); // readonly number[]
 * assertEquals([ports, Object.isFrozen(ports)], [[80], false]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function readonly(): Step<unknown, "readonly"> {
  return toStep({ kind: "note", keepsValue: true, run: same });
}

/**
 * Adds a description, which `toJsonSchema` exports.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const Depth = v.pipe(v.number(), v.describe("Below the keel"));
 * assertEquals(v.toJsonSchema(Depth).description, "Below the keel");
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function describe(description: string): Note {
  if (typeof description !== "string") {
    misuse("describe", "description", "a string", description);
  }
  return meta({ description });
}

/**
 * Adds metadata, which {@linkcode metaOf} reads and `toJsonSchema` exports. A schema with an `id` is
 * written there once, under that name.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const Depth = v.pipe(v.number(), v.meta({ title: "Depth", examples: [2.5] }));
 * assertEquals(v.metaOf(Depth), { title: "Depth", examples: [2.5] });
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function meta(data: Meta): Note {
  if (!isRecord(data)) misuse("meta", "data", "an object", data);
  if (data.id !== undefined && (typeof data.id !== "string" || !data.id)) {
    misuse("meta", "id", "a string that is not empty", data.id);
  }
  if (data.examples !== undefined) needArray("meta", "examples", data.examples);
  return toStep({
    kind: "note",
    keepsValue: true,
    meta: merge(data),
    run: same,
  });
}

/**
 * The metadata and description of a schema, and of those that it wraps. The outermost wins.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const Depth = v.optional(v.pipe(v.number(), v.describe("Below the keel"), v.meta({ unit: "m" })));
 * assertEquals(v.metaOf(Depth), { description: "Below the keel", unit: "m" });
 * ```
 */
export function metaOf(schema: Schema): Meta {
  return metaIn(nodeOf("metaOf", "schema", schema));
}
