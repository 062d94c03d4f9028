// Finds the option of an `anyOf` or `oneOf` that a value, which passes none, was plainly meant for.
import type { Dict } from "../../../containers/_own.ts";
import { isKeyword } from "../read/dialects.ts";
import { schemasForKey, surePartsOf } from "../read/read_keywords.ts";
import {
  ANY,
  bitOf,
  has,
  keysOf,
  NUMBER,
  OBJECT,
  type Subschema,
  valueAt,
} from "../read/subschema.ts";
import { passes } from "./visit.ts";

/** How much it counts that a key with one allowed value has that value, or another. */
const TAG = 100;

/** How many levels of a value are looked at. */
const LEVELS = 3;

/** The values that a subschema allows, if it lists them. */
export function valuesOf(schema: Subschema): readonly unknown[] | undefined {
  return surePartsOf(schema).find((part) => part.values)?.values;
}

/** The kinds of value that a subschema may allow, by its types, values and options. */
export function typesOf(schema: Subschema, known = new Map<Subschema, number>()): number {
  if (known.has(schema)) return known.get(schema)!;
  known.set(schema, ANY);
  let types = ANY;
  for (const { types: own, values, applicators } of surePartsOf(schema)) {
    types &= own & (values?.reduce((bits: number, value) => bits | bitOf(value), 0) ?? ANY);
    for (const options of [applicators?.anyOf, applicators?.oneOf]) {
      types &= options?.reduce((bits, option) => bits | typesOf(option, known), 0) ?? ANY;
    }
  }
  known.set(schema, types);
  return types;
}

/** Whether a value is of a kind that a subschema may allow. Any number is near an integer. */
export function isNear(schema: Subschema, value: unknown): boolean {
  const bit = schema.shared.kindOf(value);
  return !!(typesOf(schema) & (bit & NUMBER ? NUMBER : bit));
}

/** Scores how well values fit subschemas. Each pair is scored once, as references fan out. */
export class Fit {
  private readonly known = new Map<Subschema, Map<unknown, number>>();

  of(schema: Subschema, value: unknown, depth: number, levels = LEVELS): number {
    if (!isNear(schema, value)) return -Infinity;
    const scores = this.known.get(schema) ?? new Map<unknown, number>();
    if (scores.has(value)) return scores.get(value)!;
    this.known.set(schema, scores.set(value, 0));
    let score = 0;
    for (const part of surePartsOf(schema)) {
      if (bitOf(value) === OBJECT) score += this.ofObject(part, value as Dict, depth + 1, levels);
      if (Array.isArray(value) && value.length && part.array) {
        const item = part.array.prefix[0] ?? part.array.rest;
        if (item) score += this.ofPart(item, value[0], depth + 1, levels);
      }
      for (const options of [part.applicators?.anyOf, part.applicators?.oneOf]) {
        score += options?.reduce((best, one) =>
          Math.max(best, this.of(one, value, depth, levels)), -TAG) ?? 0;
      }
    }
    scores.set(value, score);
    return score;
  }

  /** A part that passes counts most, and one of the right kind more than one that is merely known. */
  private ofPart(schema: Subschema, value: unknown, depth: number, levels: number): number {
    const isTag = valuesOf(schema)?.length === 1;
    if (passes(schema, value, depth)) return isTag ? TAG : 2;
    if (isTag) return -TAG;
    if (!isNear(schema, value)) return 1;
    return 1.5 + (levels > 1 ? Math.atan(this.of(schema, value, depth, levels - 1)) / 4 : 0);
  }

  private ofObject(part: Subschema, object: Dict, depth: number, levels: number): number {
    if (!part.object) return 0;
    let score = -part.object.required.filter((key) => !has(object, key)).length;
    for (const key of keysOf(object)) {
      const [schema] = schemasForKey(part, key);
      if (!schema || schema.raw === true) continue;
      const weight = schema.keyword === "properties" ? 1 : 0.5;
      score += schema.raw === false ? -1 : weight * this.ofPart(schema, object[key], depth, levels);
    }
    return score;
  }
}

/** A key under which every option lists its values, and the object has none of them; and those values. */
export function wrongTagOf(
  options: Subschema[],
  object: Dict,
  depth: number,
): [key: string, values: unknown[]] | undefined {
  const listed = (option: Subschema, key: string) =>
    surePartsOf(option).map((part) => part.object?.properties.get(key)).find((one) =>
      one && valuesOf(one)
    );
  const keysOf = ({ object }: Subschema) => [...object?.properties.keys() ?? []];
  for (const key of surePartsOf(options[0]!).flatMap(keysOf)) {
    const tags = options.map((option) => listed(option, key));
    const isNeeded = has(object, key) || tags.every((tag) => tag?.isRequired);
    if (isNeeded && tags.every((tag) => tag && !passes(tag, valueAt(object, key), depth + 1))) {
      return [key, [...new Set(tags.flatMap((tag) => valuesOf(tag!)!))]];
    }
  }
  return undefined;
}

/** The keys that a subschema requires. */
export function requiredOf(schema: Subschema): string[] {
  return [...new Set(surePartsOf(schema).flatMap(({ object }) => object?.required ?? []))];
}

/** Whether a subschema asks for nothing but that some keys are there. */
export function onlyRequires(schema: Subschema): boolean {
  const isBare = ({ raw }: Subschema) =>
    Object.keys(raw as Dict).every((key) =>
      !isKeyword(key) || ["required", "type", "$ref", "allOf"].includes(key)
    );
  return surePartsOf(schema).every(isBare) && requiredOf(schema).length > 0;
}
