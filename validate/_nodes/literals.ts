// The node of a fixed set of values, which unions also use for their tags.
import { typeOf } from "../../containers/_misuse.ts";
import type { Message } from "../types.ts";
import { leaf } from "../_engine/leaves.ts";
import type { Node } from "../_engine/node.ts";
import type { Rule } from "../_engine/state.ts";
import { listOf, quote, toParam } from "../_engine/words.ts";

/** Up to this many values, searching a list beats hashing them. */
const LISTED = 8;

/** The rule that a value breaks by being none of `values`. It is worded when it is first broken. */
export function choiceRule(values: readonly unknown[], message: Message | undefined): Rule {
  let expected: string | undefined;
  let options: readonly unknown[] | undefined;
  return {
    code: "one_of",
    expected: () => expected ??= listOf(values.map(quote)),
    came(kind) {
      const isOfTheirKind = kind !== "object" && values.some((value) => typeOf(value) === kind);
      return isOfTheirKind && kind !== "null" ? `another ${kind}` : kind;
    },
    attach: (issue) => issue.options = options ??= Object.freeze(values.map(toParam)),
    message,
  };
}

/** The node of a fixed set of primitive values. It `isList` if it was given as one. */
export function literalNode(values: readonly unknown[], rule: Rule, isList = false): Node {
  const set = values.length > LISTED ? new Set(values) : undefined;
  const test = (value: unknown) => set ? set.has(value) : values.includes(value);
  const { code, expected, came, attach, message } = rule;
  return leaf(
    { kind: "literal", values, isList, test, code, expected, came, attach, message },
    test,
  );
}
