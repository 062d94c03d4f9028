// A copy of a value with the `default`s of a document filled in.
import { isContainer } from "../../../containers/_kinds.ts";
import { MAX_DEPTH } from "../../../containers/_limits.ts";
import { type Dict, setOwn } from "../../../containers/_own.ts";
import { deepClone } from "../../../containers/deep_clone.ts";
import { partsFor } from "./unevaluated.ts";
import { passes } from "./visit.ts";
import { schemasForKey, surePartsOf } from "../read/read_keywords.ts";
import { has, type Subschema, TOO_DEEP } from "../read/subschema.ts";

/** The default of a subschema, or of one that it brings in. One that it refuses itself is no use. */
function defaultOf(schema: Subschema, depth: number, filling: Subschema[]): unknown {
  const given = surePartsOf(schema).map(({ raw }) => (raw as Dict).default).find((value) =>
    value !== undefined
  );
  // A default may ask for itself again, at every depth.
  if (given === undefined || filling.includes(schema)) return undefined;
  return [withDefaults([schema], given, depth, [...filling, schema]), given].find((value) =>
    passes(schema, value, depth)
  );
}

/** A copy of a value to which `schemas` apply. `filling` has those whose default it is a part of. */
export function withDefaults(
  schemas: Subschema[],
  value: unknown,
  depth: number,
  filling: Subschema[] = [],
): unknown {
  if (!isContainer(value)) return value;
  if (depth >= MAX_DEPTH) throw TOO_DEEP;
  const parts = [...new Set(schemas.flatMap((schema) => [...partsFor(schema, value, depth)]))];
  if (Array.isArray(value)) {
    return Array.from(value, (item, index) => {
      const applying = parts.flatMap(({ array }) => array?.prefix[index] ?? array?.rest ?? []);
      return withDefaults(applying, item, depth + 1, filling);
    });
  }
  const copy: Dict = {};
  for (const key of Object.keys(value)) {
    setOwn(
      copy,
      key,
      withDefaults(
        parts.flatMap((part) => schemasForKey(part, key)),
        value[key],
        depth + 1,
        filling,
      ),
    );
  }
  for (const [key, schema] of parts.flatMap(({ object }) => [...object?.properties ?? []])) {
    const filled = has(copy, key) ? undefined : defaultOf(schema, depth + 1, filling);
    if (filled !== undefined) setOwn(copy, key, deepClone(filled));
  }
  return copy;
}
