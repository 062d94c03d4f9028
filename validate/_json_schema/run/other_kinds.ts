// A string that fails where a number would do, as `"10"` does under a number or a pattern, is offered both.
import { expectedOf } from "../../_engine/issues.ts";
import type { Fault } from "../../_engine/state.ts";
import { surePartsOf } from "../read/read_keywords.ts";
import { ANY, type Subschema, TYPE_BITS, typeNames } from "../read/subschema.ts";

/** The kinds of value that a subschema allows, other than by a list of values. */
function openTypesOf(schema: Subschema, known: Map<Subschema, number>): number {
  if (known.has(schema)) return known.get(schema)!;
  known.set(schema, 0);
  let types = ANY;
  for (const { types: own, values, applicators } of surePartsOf(schema)) {
    types &= values ? 0 : own;
    for (const options of [applicators?.anyOf, applicators?.oneOf]) {
      types &= options?.reduce((bits, option) => bits | openTypesOf(option, known), 0) ?? ANY;
    }
  }
  known.set(schema, types);
  return types;
}

/** Adds any numbers and booleans that `schema` allows to what the faults of a string expect. */
export function offerOtherKinds(schema: Subschema, faults: Fault[]): void {
  const types = openTypesOf(schema, new Map());
  const names = types === ANY ? [] : typeNames(types & (TYPE_BITS.number! | TYPE_BITS.boolean!));
  if (!names.length) return;
  for (const fault of faults) {
    const { rule } = fault;
    if (!rule.code || rule.code === "not" || rule.code === "ambiguous") continue;
    const expected = () => `${names.join(", ")} or ${expectedOf(rule)}`;
    fault.rule = { ...rule, expected };
  }
}
