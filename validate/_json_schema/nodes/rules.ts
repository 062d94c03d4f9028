// The rules that keywords report, in the native codes and words.
import { isContainer } from "../../../containers/_kinds.ts";
import type { Dict } from "../../../containers/_own.ts";
import { deepClone } from "../../../containers/deep_clone.ts";
import type { Carrier } from "../../_engine/boundary.ts";
import { choiceRule } from "../../_engine/literals.ts";
import type { Node } from "../../_engine/node.ts";
import type { Rule } from "../../_engine/state.ts";
import { listOf } from "../../_engine/words.ts";
import { ANY, NUMBER, typeNames } from "../subschema.ts";

/** The node of a native schema or step. */
export const native = (carrier: unknown): Node => (carrier as Carrier)["~node"]!;

/** The rule for a value that is none of `values`, which may hold arrays and objects. */
export function valuesRule(values: readonly unknown[]): Rule {
  const rule = choiceRule(values, undefined);
  if (!values.some(isContainer)) return rule;
  return {
    ...rule,
    expected: () => listOf(values.map((value) => JSON.stringify(value).slice(0, 80))),
    attach: (issue) => issue.options = deepClone(values),
  };
}

/** The rule for a value that is of none of these kinds. */
export function typeRule(types: number): Rule {
  const names = types === ANY ? ["a value"] : typeNames(types & NUMBER ? types | NUMBER : types);
  return { expected: names.length ? listOf(names) : "no value" };
}

/** The rule for too few or too many of something. */
export function countRule(code: string, expected: string, came: string, parameters: Dict): Rule {
  return { code, expected, came: () => came, attach: (issue) => Object.assign(issue, parameters) };
}
