import { checkDepth } from "../containers/_limits.ts";
import { misuse, needArray } from "../containers/_misuse.ts";
import { type Dict, isRecord, setOwn } from "../containers/_own.ts";
import { deepCloneFor } from "../containers/deep_clone.ts";
import { curry2 } from "./_curry.ts";
import { read } from "./_read.ts";

/** Makes one value of the target from a value of the source, and the whole source. */
// TypeScript cannot type a callback by the key beside it in a row, and unannotated ones must compile.
// deno-lint-ignore no-explicit-any
export type ObjectMapper<Source> = (value: any, source: Source) => unknown;

/**
 * A specification for any two types.
 *
 * @internal
 */
export type AnyMapSpec = {
  map?: readonly (readonly [PropertyKey, ObjectMapper<never> | AnyMapSpec, PropertyKey])[];
  transfer?: readonly PropertyKey[];
  allowNull?: boolean;
};

/** How to make a `Target` from a `Source`. */
export type ObjectMapSpec<Source, Target> = {
  /** Rows of a source key (`""` for none), a function or nested specification, and a target key. */
  map?: readonly (readonly [keyof Source | "", ObjectMapper<Source> | AnyMapSpec, keyof Target])[];
  /** The keys that are copied as they are. */
  transfer?: readonly Extract<keyof Source, keyof Target>[];
  /** Whether the source may be `null`. */
  allowNull?: boolean;
};

function apply(spec: AnyMapSpec, source: unknown, depth: number): Dict {
  checkDepth("Map", depth);
  if (!isRecord(spec)) misuse("Map", "each mapper", "a function or a specification", spec);
  const { map = [], transfer = [], allowNull } = spec;
  needArray("Map", "spec.map", map);
  needArray("Map", "spec.transfer", transfer);
  if (typeof source !== "object" || (source === null && !allowNull)) {
    misuse("Map", "source", "an object, or null with allowNull", source);
  }
  const target = {};
  for (const key of transfer) setOwn(target, key, read(source, key));
  for (const [from, mapper, to] of map) {
    const value = from === "" ? null : read(source, from) ?? null;
    setOwn(
      target,
      to,
      typeof mapper === "function"
        ? mapper(value as never, source as never)
        : apply(mapper, value, depth + 1),
    );
  }
  return target;
}

/**
 * Makes an object of one type from a deep copy of another.
 *
 * ```ts
 * import { obj } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * const toMetric: obj.ObjectMapSpec<{ name: string; feet: number }, { name: string; cm: number }> = {
 *   transfer: ["name"],
 *   map: [["feet", (feet) => feet * 30.48, "cm"]],
 * };
 * assertEquals(obj.Map(toMetric, { name: "Tern", feet: 25 }), { name: "Tern", cm: 762 });
 * ```
 */
export const mapObject: {
  <Source, Target>(spec: ObjectMapSpec<Source, Target>): (source: Source | null) => Target;
  <Source, Target>(spec: ObjectMapSpec<Source, Target>, source: Source | null): Target;
} = /* @__PURE__ */ curry2((spec, source) => apply(spec, deepCloneFor("Map", source), 0));
