// Going to the value under a key, and the faults of a key that is absent or unknown.
import type { Dict } from "../../../containers/_own.ts";
import { locate, missing, report } from "../../_engine/faults.ts";
import { expectedOf } from "../../_engine/issues.ts";
import type { Context, Rule } from "../../_engine/state.ts";
import { clipped, listOf, quote } from "../../_engine/words.ts";
import { unknownKeyRule } from "../../_nodes/other_keys.ts";
import { ANY, has, type Subschema } from "../read/subschema.ts";
import { typesOf, valuesOf } from "./meant_option.ts";
import { typeRule, valuesRule } from "./rules.ts";
import { explanationOf, reportKeyword, UNEXPLAINED, visit } from "./visit.ts";
import type { PlacedRule } from "./wording.ts";

/** Runs a subschema on what is under a key. `depth` is that of the value there. */
export function visitKey(
  schema: Subschema,
  key: string | number,
  value: unknown,
  context: Context,
  depth: number,
): void {
  const start = context.faults.length;
  visit(schema, value, context, depth);
  if (context.faults.length > start) locate(context, start, key);
}

/** {@linkcode visitKey} for a key that `properties` lacks. Where none is allowed, it is an unknown key. */
export function visitOtherKey(
  owners: Subschema[],
  schema: Subschema,
  object: Dict,
  key: string,
  context: Context,
  depth: number,
): void {
  if (schema.raw !== false || !explanationOf(context)) {
    return visitKey(schema, key, object[key], context, depth);
  }
  const keys = owners.flatMap((owner) => [...owner.object?.properties.values() ?? []])
    .filter(({ raw }) => raw !== false).map((property) => property.key as string);
  const patterns = owners.flatMap((owner) => owner.object?.patterns ?? [])
    .filter(([, { raw }]) => raw !== false).map(([, { key }]) => `/${key}/`);
  const rule: PlacedRule = {
    ...unknownKeyRule(() => keys),
    known: () => keys.filter((one) => !has(object, one)),
  };
  if (patterns.length) {
    const matching = `a key that matches ${clipped(listOf(patterns), 80)}`;
    rule.expected = keys.length ? `${matching}, or ${expectedOf(rule)}` : matching;
  }
  reportKeyword(context, schema, "", rule, key, [key]);
}

/** Reports each of `keys` that an object lacks, with what any subschema of the object wants there. */
export function needKeys(
  schema: Subschema,
  keyword: string,
  keys: readonly string[],
  object: Dict,
  context: Context,
  requiredBy?: string,
): void {
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i]!;
    if (has(object, key)) continue;
    const seen = explanationOf(context)?.here?.seen;
    if (!seen) return report(context, UNEXPLAINED, object);
    const wanted = [schema, ...seen].map((part) => part.object?.properties.get(key)).find(Boolean);
    const values = wanted && valuesOf(wanted);
    const rule = values ? valuesRule(values) : typeRule(wanted ? typesOf(wanted) : ANY);
    const cause: Rule | false = requiredBy !== undefined && {
      came: () => `nothing, though ${quote(requiredBy)} is there and needs ${quote(key)}`,
      attach: (issue) => issue.requiredBy = requiredBy,
    };
    reportKeyword(context, schema, keyword, { ...missing(rule), ...cause }, undefined, [key]);
  }
}
