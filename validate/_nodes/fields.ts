// The node of a check of some fields of an object, which runs as soon as those are valid.
import { misuse, needArray } from "../../containers/_misuse.ts";
import { type Dict, hasOwn, isRecord } from "../../containers/_own.ts";
import { reportAt } from "../_engine/faults.ts";
import type { Node } from "../_engine/node.ts";
import type { Context, Fault, Runner } from "../_engine/state.ts";
import type { Message } from "../types.ts";
import { checkRule } from "./steps.ts";

/** The node of such a check. `runOf` makes its run, from what reads the fields and what blames them. */
export function fieldsNode(
  kind: "fields" | "asyncFields",
  name: string,
  keys: readonly string[],
  message: Message | undefined,
  runOf: (
    read: (value: unknown) => Dict,
    blame: (value: unknown, context: Context) => void,
  ) => Runner,
): Node {
  needArray(name, "keys", keys);
  if (!keys.length) misuse(name, "the number of keys", "at least 1", 0, RangeError);
  const names = Object.freeze(
    keys.map((key) =>
      typeof key === "symbol" || Object(key) === key
        ? misuse(name, "each key", "a string", key)
        : `${key}`
    ),
  );
  const last = names[names.length - 1];
  function read(value: unknown): Dict {
    const object = value as Dict;
    const present = names.filter((key) =>
      key in Object.prototype ? hasOwn(object, key) : key in object
    );
    return Object.fromEntries(present.map((key) => [key, object[key]]));
  }
  // An async check may be costly, so it does not ask about fields that another has refused.
  const isHarmless = ({ rule, trail }: Fault) =>
    (kind === "fields" && (rule as Node).kind === "fields") ||
    !names.includes(trail?.key as string);
  const node: Node = {
    ...checkRule(message),
    kind,
    name,
    keys: names,
    expected: `a value that fits ${
      names.length > 1 ? names.slice(0, -1).join(" and ") : "the check"
    }`,
    attach: (issue) => issue.fields = [...names],
    keepsValue: true,
    when: (isTyped, value, { faults }, start) =>
      (isTyped && kind === "fields") ||
      (isRecord(value) &&
        faults.slice(start).every((fault) => !fault.isSkipped && isHarmless(fault))),
    run: runOf(read, (value, context) => reportAt(context, node, (value as Dict)[last], [last])),
  };
  return node;
}
