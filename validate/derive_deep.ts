// Schemas made from others, at every depth.
import { misuse } from "../containers/_misuse.ts";
import type { Given, Opaque, Simplify } from "../containers/types.ts";
import { nodeOf } from "./_engine/boundary.ts";
import { layersOf, stagesOf } from "./_engine/graph.ts";
import type { Node, NodeOf } from "./_engine/node.ts";
import { TRAITS } from "./_engine/traits.ts";
import { closedPart } from "./_nodes/closed_parts.ts";
import { rewriting, withChangedChildren, withOtherKeys } from "./_nodes/copies.ts";
import { deepPartialNode } from "./_nodes/deep_partial.ts";
import { hasObjects, refuseKind } from "./_nodes/deriving.ts";
import { publicSchemaOf } from "./_nodes/faces.ts";
import { keepUnknown, rejectUnknown } from "./_nodes/other_keys.ts";
import { pipeNode } from "./_nodes/pipe.ts";
import { withoutId } from "./_nodes/sides.ts";
import type { Derivable, Derived } from "./derive.ts";
import type { Infer, InferInput, Like, Optional, Schema, Typed } from "./types.ts";

/** A type with every key optional, through objects, arrays and records. */
export type DeepPartial<T> = T extends Opaque | string | number | bigint | boolean ? T
  : T extends readonly unknown[] ? { [K in keyof T]: DeepPartial<T[K]> }
  : T extends object ? string extends keyof T ? { [K in keyof T]: DeepPartial<T[K]> }
    : { [K in keyof T]?: DeepPartial<T[K]> | undefined }
  : T;

/** What {@linkcode deepPartial} makes of `S`. */
export type DeepPartialSchema<S extends Typed> = S extends Derivable
  ? Derived<S, { [K in keyof S["shape"]]: Optional<DeepPartialSchema<S["shape"][K]>> }>
  : Like<S, DeepPartial<Infer<S>>, DeepPartial<InferInput<S>>>;

/**
 * {@linkcode partial} at every depth, for the body of a PATCH: through objects, arrays, tuples, records,
 * unions, wrappers and `lazy`. No default is filled in. A `checkFields` runs when all its fields are there.
 * Any other rule of yours that may read an absent key is refused by name. Where no tag picks an option of a union,
 * it is the first that drops no key of another.
 *
 * A part from `fromJsonSchema`, `fromStandard` or `toSchema` cannot be changed, and is refused by name if it
 * requires a key. One that does not describe itself, as valibot's do not, stays whole.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const Boat = v.object({ name: v.string(), rig: v.object({ masts: v.number(), sails: v.number() }) });
 * assertEquals(v.parse(v.deepPartial(Boat), { rig: { sails: 3 } }), { rig: { sails: 3 } });
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function deepPartial<S extends Schema>(schema: S): DeepPartialSchema<S> {
  return publicSchemaOf(deepPartialNode(nodeOf("deepPartial", "schema", schema)));
}

/** What {@linkcode withUnknownKeys} does with the keys that a shape lacks. */
export type UnknownKeysMode = "drop" | "refuse" | "keep";

/**
 * The name that the type of an object schema has for a mode.
 *
 * @internal
 */
export type ModeOf<Mode> = Mode extends "refuse" ? "reject" : Mode extends "keep" ? "keep" : "drop";

/**
 * A type in which every object keeps other keys, or has none, as `Mode` says.
 *
 * @internal
 */
export type DeepKeys<T, Mode> = T extends Opaque | string | number | bigint | boolean ? T
  : T extends readonly unknown[] ? { [K in keyof T]: DeepKeys<T[K], Mode> }
  : T extends object ? string extends keyof T ? unknown extends T[keyof T] ? DeepObjectKeys<T, Mode>
      : { [K in keyof T]: DeepKeys<T[K], Mode> }
    : DeepObjectKeys<T, Mode>
  : T;

/**
 * {@linkcode DeepKeys} for an object that is no record.
 *
 * @internal
 */
export type DeepObjectKeys<T, Mode> = Simplify<
  & { [K in keyof T as string extends K ? never : K]: DeepKeys<T[K], Mode> }
  & (Mode extends "keep" ? { [key: string]: unknown } : unknown)
>;

/** What {@linkcode withUnknownKeys} makes of `O`. */
export type WithUnknownKeys<O extends Derivable, Mode, IsDeep = false> = Derived<
  Omit<O, "~unknownKeys"> & { shape: O["shape"]; "~unknownKeys": ModeOf<Mode> },
  true extends IsDeep ? { [K in keyof O["shape"]]: DeepKeysSchema<O["shape"][K], Mode> }
    : O["shape"]
>;

/**
 * What a deep {@linkcode withUnknownKeys} makes of a schema inside.
 *
 * @internal
 */
export type DeepKeysSchema<S extends Typed, Mode> = S extends Derivable
  ? WithUnknownKeys<S, Mode, true>
  : Like<S, DeepKeys<Infer<S>, Mode>, DeepKeys<InferInput<S>, Mode>>;

/** How many stages of a pipe see the keys of the input. What a transform makes of an object is the program's own. */
function countInputStages(stages: readonly Node[]): number {
  const own = stages.findIndex((stage, index) =>
    TRAITS[stage.kind].isStep && !stage.keepsValue && stages.slice(0, index).some(hasObjects)
  );
  return own < 0 ? stages.length : own;
}

/**
 * The same object, with its checks, and another way with the keys that its shape lacks: `drop` them as
 * `object` does, `refuse` them as `strictObject`, or `keep` them as `looseObject`. With `deep`, that goes
 * for every object inside too, but for one that checks what your transform has made of another.
 *
 * A part from `fromJsonSchema`, `fromStandard` or `toSchema` cannot be changed, and is refused by name if an object
 * in it has another way. One that does not describe itself, as valibot's do not, is refused once it takes an object.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const Boat = v.withUnknownKeys(v.object({ name: v.string() }), "refuse");
 * assertEquals(Boat({ name: "Tern", nmae: "Auk" }).issues?.[0].code, "unknown_key");
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function withUnknownKeys<
  O extends Derivable,
  Mode extends UnknownKeysMode,
  IsDeep extends boolean = false,
>(
  schema: O,
  mode: Mode,
  options?: { deep?: IsDeep | undefined },
): WithUnknownKeys<O, Given<Mode>, Given<IsDeep>> {
  const caller = "withUnknownKeys";
  const root = nodeOf(caller, "schema", schema);
  if (!["drop", "refuse", "keep"].includes(mode)) {
    misuse(caller, "mode", '"drop", "refuse" or "keep"', mode, RangeError);
  }
  const isDeep = !!options?.deep;
  const core = layersOf(root).at(-1)!;
  if (!isDeep && core.kind !== "object") refuseKind(caller, core);

  function withMode(object: NodeOf<"object">): Node {
    const { fields, message } = object;
    if (mode === "drop") return withOtherKeys(object, undefined);
    return withOtherKeys(
      object,
      mode === "keep" ? keepUnknown(fields) : rejectUnknown(fields, message),
    );
  }
  const rewrite = rewriting((node, rewrite) => {
    if (node.kind === "object" && !isDeep) return withMode(node);
    if (node.kind === "pipe") {
      const stages = stagesOf(node);
      const count = isDeep ? countInputStages(stages) : 1;
      const copies = stages.map((stage, index) => index < count ? rewrite(stage) : stage);
      const isSame = copies.every((copy, index) => copy === stages[index]);
      return isSame ? node : pipeNode(copies[0]!, copies.slice(1).map(withoutId));
    }
    const copy = closedPart(mode, node) ?? withChangedChildren(node, rewrite);
    // An object that checks its other keys has none that is unknown.
    if (copy.kind === "object") {
      return node !== core && copy.otherKeys?.mode === "rest" ? copy : withMode(copy);
    }
    return copy;
  });
  return publicSchemaOf(rewrite(root));
}
