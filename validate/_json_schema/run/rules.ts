// The rules that keywords report, in the native codes and words.
import { isContainer } from "../../../containers/_kinds.ts";
import type { Dict } from "../../../containers/_own.ts";
import { deepClone } from "../../../containers/deep_clone.ts";
import type { Rule } from "../../_engine/state.ts";
import { listOf, quote } from "../../_engine/words.ts";
import { choiceRule } from "../../_nodes/literals.ts";
import type { Issue } from "../../types.ts";
import { ANY, typeNames } from "../read/subschema.ts";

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
  const names = types === ANY ? ["a value"] : typeNames(types);
  const attach = names.length > 1 ? (issue: Issue) => issue.wanted = names[0] : undefined;
  return { expected: names.length ? listOf(names) : "no value", attach };
}

/** The rule for too few or too many of something. */
export function countRule(code: string, expected: string, came: string, parameters: Dict): Rule {
  return { code, expected, came: () => came, attach: (issue) => Object.assign(issue, parameters) };
}

/** The rule for a key that is `readOnly` in a request, or `writeOnly` in a response. */
export function unsentRule(keyword: "readOnly" | "writeOnly"): Rule {
  const [what, where] = keyword === "readOnly"
    ? ["read-only", "request"]
    : ["write-only", "response"];
  return { code: "unknown_key", expected: `no ${what} key in a ${where}`, came: () => "one" };
}

/** Some keys in words: `"a" and "b"`. */
export const keysInWords = (keys: readonly string[], last = "and"): string =>
  listOf(keys.map(quote), last);

/** The rule for keys that may not be there, or not together. They are its parameter `keys`. */
export function clashRule(code: string, expected: string, keys: string[]): Rule {
  return countRule(code, expected, keysInWords(keys), { keys });
}
