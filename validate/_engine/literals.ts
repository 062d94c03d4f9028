// The node of a fixed set of values, which unions also use for their tags.
import type { Message } from "../types.ts";
import { leaf, listOf, quote, toParam } from "./leaves.ts";
import type { Node, Rule } from "./node.ts";

/** The rule that a value breaks by being none of `values`. */
export function choiceRule(values: readonly unknown[], message: Message | undefined): Rule {
  const kinds = new Set<string>(values.map((value) => typeof value));
  return {
    code: "one_of",
    expected: listOf(values.map(quote)),
    came: (kind) => kinds.has(kind) && kind !== "object" ? `another ${kind}` : kind,
    params: { options: Object.freeze(values.map(toParam)) },
    message,
  };
}

/** The node of a fixed set of primitive values. */
export function literalNode(values: readonly unknown[], rule: Rule): Node {
  const [only] = values;
  const set = new Set(values);
  const test = set.size === 1 && only === only
    ? (value: unknown) => value === only
    : (value: unknown) => set.has(value);
  return leaf({ kind: "literal", values, test, ...rule }, test);
}
