// Steps that run a function of the user's.
import { misuse, needArray, needFunction } from "../containers/_misuse.ts";
import { type Dict, hasOwn, isRecord } from "../containers/_own.ts";
import { toStep } from "./_engine/boundary.ts";
import { checkStep, settled } from "./_engine/leaves.ts";
import type { Node, Rule } from "./_engine/node.ts";
import type { Check, Message, Transform } from "./types.ts";

/** The rule that a value breaks when a function of the user's rejects it. */
export function checkRule(message: Message | undefined): Rule {
  return {
    code: "check",
    expected: "a value that passes the check",
    came: (kind) => `a failing ${kind}`,
    message,
  };
}

/** Reports an issue unless `accepts` passes the value. It sees only values of the right type. */
export function check<T>(accepts: (value: T) => boolean, message?: Message): Check<T> {
  needFunction("check", "the predicate", accepts);
  return checkStep(
    { ...checkRule(message), byUser: true },
    (value: T) => settled("check", accepts(value)),
  );
}

/**
 * Checks some fields of an object against one another. It runs as soon as they are valid, whatever
 * the other fields are, and reports at the last of them.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const Stay = v.pipe(
 *   v.object({ guest: v.string(), from: v.number(), to: v.number() }),
 *   v.checkFields(["from", "to"], ({ from, to }) => from < to, "Must be after the arrival"),
 * );
 * assertEquals(Stay({ from: 9, to: 2 }).issues?.map((issue) => issue.path), [["guest"], ["to"]]);
 * ```
 */
export function checkFields<T extends object, K extends keyof T & string>(
  keys: readonly K[],
  accepts: (fields: { [P in keyof T as P & K]: T[P] }) => boolean,
  message?: Message,
): Check<T> {
  needArray("checkFields", "keys", keys);
  if (!keys.length) misuse("checkFields", "the number of keys", "at least 1", 0, RangeError);
  needFunction("checkFields", "the predicate", accepts);
  const names: string[] = [...keys];
  const last = names[names.length - 1];
  const node: Node = {
    ...checkRule(message),
    kind: "fields",
    expected: `a value that fits ${
      names.length > 1 ? names.slice(0, -1).join(" and ") : "the check"
    }`,
    params: { fields: Object.freeze(names) },
    keeps: true,
    when: (typed, value, { faults }, start) =>
      typed ||
      isRecord(value) && faults.slice(start).every(({ rule, path }) =>
          (rule as Node).kind === "fields" || !names.includes(path[0] as string)
        ),
    run(value, context) {
      const object = value as Dict;
      const present = names.filter((key) =>
        key in Object.prototype ? hasOwn(object, key) : key in object
      );
      const fields = Object.fromEntries(present.map((key) => [key, object[key]]));
      if (!settled("checkFields", accepts(fields as never))) {
        context.faults.push({ rule: node, input: object[last], path: [last] });
      }
      return value;
    },
  };
  return toStep(node);
}

/** The node of a step that changes its value. Built-in ones have a `name`. */
export function transformNode(apply: (value: never) => unknown, name?: string): Node {
  return { kind: "transform", apply, name, run: (value) => apply(value as never) };
}

/** Replaces the value. It runs only on a value with no issue so far. */
export function transform<In, Out>(apply: (value: In) => Out): Transform<In, Out> {
  needFunction("transform", "the function", apply);
  return toStep(transformNode(apply));
}

/** Keeps the items of an array that a type predicate accepts, and narrows their type. */
export function filterItems<Item, Kept extends Item>(
  keep: (item: Item, index: number) => item is Kept,
): Transform<readonly Item[], Kept[]>;
/** Keeps the items of an array that `keep` accepts. */
export function filterItems<Item>(
  keep: (item: Item, index: number) => boolean,
): Transform<readonly Item[], Item[]>;
export function filterItems(keep: (item: unknown, index: number) => boolean): unknown {
  needFunction("filterItems", "the predicate", keep);
  const apply = (items: unknown[]) =>
    items.filter((item, index) => settled("filterItems", keep(item, index)));
  return toStep(transformNode(apply, "filterItems"));
}
