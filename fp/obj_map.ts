import { checkDepth } from "../containers/_limits.ts";
import { misuse, needArray } from "../containers/_misuse.ts";
import { type Dict, isRecord, setOwn } from "../containers/_own.ts";
import { deepCloneFor } from "../containers/deep_clone.ts";
import { call2 } from "./_curry.ts";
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

const map = (spec: AnyMapSpec, source: unknown): Dict =>
  apply(spec, deepCloneFor("Map", source), 0);

/**
 * Makes an object of one type from a deep copy of another, by an {@linkcode ObjectMapSpec}. To
 * change each value alike, use `MapValues`.
 *
 * ```ts
 * import { obj } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * type Boat = { name: string; feet: number };
 * const toMetric: obj.ObjectMapSpec<Boat, { name: string; cm: number }> = {
 *   transfer: ["name"],
 *   map: [["feet", (feet) => feet * 30.48, "cm"]],
 * };
 * assertEquals(obj.Map(toMetric, { name: "Tern", feet: 25 }), { name: "Tern", cm: 762 });
 * ```
 */
export function Map<Source, Target>(
  spec: ObjectMapSpec<Source, Target>,
): (source: Source | null) => Target;
export function Map<Source, Target>(
  spec: ObjectMapSpec<Source, Target>,
  source: Source | null,
): Target;
export function Map(spec?: unknown, source?: unknown): unknown {
  return call2(Map, map, arguments.length, spec, source);
}
