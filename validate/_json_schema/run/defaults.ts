// A copy of a value with the `default`s of a document filled in.
import { isContainer } from "../../../containers/_kinds.ts";
import { MAX_DEPTH } from "../../../containers/_limits.ts";
import { type Dict, setOwn } from "../../../containers/_own.ts";
import { deepClone } from "../../../containers/deep_clone.ts";
import { printable } from "../../_engine/words.ts";
import { schemasForKey, surePartsOf } from "../read/read_keywords.ts";
import { has, type Subschema, TOO_DEEP } from "../read/subschema.ts";
import { partsFor } from "./unevaluated.ts";
import { passes } from "./visit.ts";

/** One default may bring in this many others. Defaults that ask for each other multiply with each key. */
const MOST_NESTED_DEFAULTS = 10_000;

/** The subschemas whose defaults a value is a part of, and how many more the outermost may bring in. */
interface Filling {
  schemas: Subschema[];
  budget: { left: number };
}

/** The default of a subschema, or of one that it brings in. One that it refuses itself is no use. */
function defaultOf(schema: Subschema, depth: number, filling: Filling | undefined): unknown {
  const given = surePartsOf(schema).map(({ raw }) => (raw as Dict).default).find((value) =>
    value !== undefined
  );
  const { schemas = [], budget = { left: MOST_NESTED_DEFAULTS } } = filling ?? {};
  // A default may ask for itself again, at every depth.
  if (given === undefined || schemas.includes(schema)) return undefined;
  if (--budget.left < 0) {
    const { pointer } = schemas[0]!;
    throw new RangeError(
      printable(
        `Cannot run fromJsonSchema: the default at ${pointer} brings in more than ${MOST_NESTED_DEFAULTS} others`,
      ),
    );
  }
  const filled = withDefaults([schema], given, depth, { schemas: [...schemas, schema], budget });
  return [filled, given].find((value) => passes(schema, value, depth));
}

/** A copy of a value to which `schemas` apply. */
export function withDefaults(
  schemas: Subschema[],
  value: unknown,
  depth: number,
  filling?: Filling,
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
