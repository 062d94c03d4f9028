// What the type writer needs to know of a subschema together with those that it brings in. Each answer is
// worked out once, as references fan out.
import {
  ANY,
  ARRAY,
  BOOLEAN,
  isInt64,
  NULL,
  NUMBER,
  OBJECT,
  read,
  STRING,
  type Subschema,
  surePartsOf,
  typesOf,
} from "../../validate/_command.ts";

/** The kinds of value that JSON has. */
export const JSON_KINDS: number = NULL | BOOLEAN | NUMBER | STRING | ARRAY | OBJECT;

/** How many levels of options are counted for the breadth of a type. */
const LEVELS = 4;

/** The subschemas of a subschema that are about the same value, and that its type is made of. */
function appliedIn(schema: Subschema): Subschema[] {
  const { applicators } = read(schema);
  if (!applicators) return [];
  const { references, allOf, anyOf = [], oneOf = [], ifTrue, ifFalse, tagged } = applicators;
  // A mapping may name a schema that is no option.
  const variants = tagged?.keyword ? [...tagged.byTag.values(), tagged.untagged] : [];
  return [...references, ...allOf, ...anyOf, ...oneOf, ifTrue, ifFalse, ...variants].flatMap((
    one,
  ) => one ?? []);
}

/** A subschema, and all that it applies to the same value at any depth. */
function allAppliedIn(root: Subschema): Subschema[] {
  const parts = new Set([root]);
  for (const part of parts) {
    for (const inner of appliedIn(part)) parts.add(inner);
  }
  return [...parts];
}

/** The subschemas that it applies, and those that are about its keys and items. */
function partsIn(schema: Subschema): Subschema[] {
  const { object, array, applicators } = read(schema);
  return [
    ...object?.properties.values() ?? [],
    ...object?.patterns.map(([, one]) => one) ?? [],
    ...array?.prefix ?? [],
    object?.additional ?? [],
    applicators?.unevaluatedKeys ?? [],
    array?.rest ?? [],
    ...appliedIn(schema),
  ].flat();
}

/** The target of a subschema's reference, if nothing else in it bears on its type. */
export function aliasOf(schema: Subschema): Subschema | undefined {
  const { types, values, object, array, checks, applicators } = read(schema);
  const saysMore = types !== ANY || values || object || array || checks ||
    applicators?.unevaluatedKeys || isInt64(schema) || appliedIn(schema).length > 1;
  return saysMore ? undefined : applicators?.references[0];
}

/** The keys that a subschema, or any that may apply with it, has something to say about. */
export interface Keys {
  /** Those under `properties`. */
  described: Set<string>;
  /** Those of them that the same schema does not require. */
  optional: Set<string>;
  required: Set<string>;
}

export class SchemaFacts {
  private readonly kinds = new Map<Subschema, number>();
  private readonly keys = new Map<Subschema, Keys>();
  private readonly directed = new Map<Subschema, boolean>();
  private readonly breadths = new Map<Subschema, number[]>();

  /** If it `isLenient`, a schema with `properties` and no type is about objects. */
  constructor(private readonly isLenient: boolean) {}

  /** The kinds of value that a subschema may allow, of those that the schemas around it allow. */
  kindsOf(schema: Subschema, allowed = JSON_KINDS): number {
    const kinds = typesOf(schema, this.kinds) & allowed;
    if (!this.isLenient || kinds !== JSON_KINDS) return kinds;
    const parts = surePartsOf(schema);
    if (!parts.some(({ object, types }) => types === ANY && object?.properties.size)) return kinds;
    return parts.some(({ raw }) => Object(raw).nullable === true) ? OBJECT | NULL : OBJECT;
  }

  mayBeInt64(schema: Subschema): boolean {
    return allAppliedIn(schema).some(isInt64);
  }

  keysOf(root: Subschema): Keys {
    const known = this.keys.get(root);
    if (known) return known;
    const keys: Keys = { described: new Set(), optional: new Set(), required: new Set() };
    for (const part of allAppliedIn(root)) {
      for (const key of part.object?.required ?? []) keys.required.add(key);
      for (const [key, { isRequired }] of part.object?.properties ?? []) {
        keys.described.add(key);
        if (!isRequired) keys.optional.add(key);
      }
    }
    this.keys.set(root, keys);
    return keys;
  }

  /** Whether a key that travels only one way can be reached from a subschema. */
  dependsOnDirection(root: Subschema): boolean {
    if (!root.shared.unsent) return false;
    const holders = new Map<Subschema, Subschema[]>([[root, []]]);
    const dependent = new Set<Subschema>();
    for (const schema of holders.keys()) {
      if (schema.isUnsent || this.directed.get(schema)) dependent.add(schema);
      if (this.directed.has(schema)) continue;
      for (const part of partsIn(schema)) {
        if (!holders.has(part)) holders.set(part, []);
        holders.get(part)!.push(schema);
      }
    }
    for (const schema of dependent) {
      for (const holder of holders.get(schema)!) dependent.add(holder);
    }
    for (const schema of holders.keys()) this.directed.set(schema, dependent.has(schema));
    return dependent.has(root);
  }

  /** About how many options the type of a subschema has. */
  breadthOf(schema: Subschema, levels = LEVELS): number {
    const { values, applicators } = read(schema);
    if (values || !applicators || !levels) return values?.length ?? 1;
    const byLevels = this.breadths.get(schema) ?? [];
    this.breadths.set(schema, byLevels);
    const { references, allOf, anyOf, oneOf } = applicators;
    const sumOf = (options: Subschema[] | undefined) =>
      options?.reduce((sum, one) => sum + this.breadthOf(one, levels - 1), 0) ?? 1;
    return byLevels[levels] ??= [...references, ...allOf].reduce(
      (product, part) => product * this.breadthOf(part, levels - 1),
      sumOf(anyOf) * sumOf(oneOf),
    );
  }
}
