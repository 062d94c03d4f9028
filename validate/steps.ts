// Steps that run a function of the user's.
import { misuse, needArray, needFunction } from "../containers/_misuse.ts";
import { type Dict, hasOwn, isRecord } from "../containers/_own.ts";
import { toStep } from "./_engine/boundary.ts";
import { report, reportAt } from "./_engine/faults.ts";
import { settled } from "./_engine/leaves.ts";
import type { Node, TransformName } from "./_engine/node.ts";
import type { Rule, Run } from "./_engine/state.ts";
import type { Check, Message, Step, Transform } from "./types.ts";

/** The rule that a value breaks when a function of the user's rejects it. */
export function checkRule(message: Message | undefined): Rule {
  return {
    code: "check",
    expected: "a value that passes the check",
    came: (kind) => `a failing ${kind}`,
    message,
  };
}

/**
 * A predicate may narrow the type, and the steps behind it then count on that. They still run after
 * it has failed, so that every issue is found; but what they throw on such a value is no error.
 */
function shield(step: Node, runOf: (child: Node) => Run): Run {
  const run: Run = step.kind !== "check" ? runOf(step) : (value, context) => {
    if (!step.accepts(value as never)) report(context, step, value);
    return value;
  };
  return (value, context, depth) => {
    try {
      return run(value, context, depth);
    } catch (error) {
      const hasFailed = context.faults.some(({ rule, input }) =>
        (rule as Node).kind === "predicate" && Object.is(input, value)
      );
      if (!hasFailed) throw error;
      return value;
    }
  };
}

/** Reports an issue unless a type predicate passes the value, and narrows its type. */
export function check<T, Narrow extends T = T>(
  accepts: (value: T) => value is Narrow,
  message?: Message,
): Step<T, [] & { narrowed: Narrow }>;
/** Reports an issue unless `accepts` passes the value. It sees only values of the right type. */
export function check<T>(accepts: (value: T) => boolean, message?: Message): Check<T>;
export function check(accepts: (value: unknown) => boolean, message?: Message): unknown {
  needFunction("check", "the predicate", accepts);
  const passes = (value: unknown) => settled("check", accepts(value));
  const node: Node = {
    kind: "predicate",
    name: "check",
    keeps: true,
    accepts: passes,
    shield,
    run(value, context) {
      context.memo?.expose?.(value);
      if (!passes(value)) report(context, node, value);
      return value;
    },
  };
  return toStep(Object.assign(node, checkRule(message)));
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
    name: "checkFields",
    keys: Object.freeze(names),
    expected: `a value that fits ${
      names.length > 1 ? names.slice(0, -1).join(" and ") : "the check"
    }`,
    attach: (issue) => issue.fields = names,
    keeps: true,
    when: (typed, value, { faults }, start) =>
      typed ||
      isRecord(value) && faults.slice(start).every(({ rule, trail }) =>
          (rule as Node).kind === "fields" || !names.includes(trail?.key as string)
        ),
    run(value, context) {
      context.memo?.expose?.(value);
      const object = value as Dict;
      const present = names.filter((key) =>
        key in Object.prototype ? hasOwn(object, key) : key in object
      );
      const fields = Object.fromEntries(present.map((key) => [key, object[key]]));
      if (!settled("checkFields", accepts(fields as never))) {
        reportAt(context, node, object[last], [last]);
      }
      return value;
    },
  };
  return toStep(node);
}

/** The node of a step that changes its value. Built-in ones name their `effect`. */
export function transformNode(apply: (value: never) => unknown, effect?: TransformName): Node {
  const run: Run = (value, context) => {
    context.memo?.expose?.(value);
    return apply(value as never);
  };
  return { kind: "transform", apply, effect, run };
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
