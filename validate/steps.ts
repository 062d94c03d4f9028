// Steps that run a function of the user's.
import { needFunction } from "../containers/_misuse.ts";
import { toStep } from "./_engine/boundary.ts";
import { report } from "./_engine/faults.ts";
import { needMessage } from "./_engine/messages.ts";
import type { Node } from "./_engine/node.ts";
import type { Context } from "./_engine/state.ts";
import { settled, userCall } from "./_engine/user_calls.ts";
import { fieldsNode } from "./_nodes/fields.ts";
import { checkRule, shield, transformNode } from "./_nodes/steps.ts";
import type { CheckedKeys, FieldKey, PickedFields } from "./field_paths.ts";
import type { Check, Message, Step, Transform } from "./types.ts";

/**
 * Reports an issue unless a type predicate passes the value, and narrows its type.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const isPath = (text: string): text is `/${string}` => text.startsWith("/");
 * const path: `/${string}` = v.parse(v.pipe(v.string(), v.check(isPath)), "/boats");
 * assertEquals(path, "/boats");
 * ```
 */
export function check<T, Narrow extends T = T>(
  accepts: (value: T) => value is Narrow,
  message?: Message,
): Step<T, [] & { narrowed: Narrow }>;
/**
 * Reports an issue unless `accepts` passes the value. It sees only values of the right type.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const Even = v.pipe(v.number(), v.check((count) => count % 2 === 0, "Must be even"));
 * assertEquals(Even(3).issues?.[0].message, "Must be even");
 * ```
 */
export function check<T>(accepts: (value: T) => boolean, message?: Message): Check<T>;
// @__NO_SIDE_EFFECTS__
export function check(accepts: (value: unknown) => boolean, message?: Message): unknown {
  needMessage("check", message);
  needFunction("check", "the predicate", accepts);
  const call = userCall(accepts);
  const passes = (value: unknown, context?: Context) => settled("check", call(value, context));
  const node: Node = {
    kind: "predicate",
    name: "check",
    keepsValue: true,
    accepts: passes,
    shield,
    run(value, context) {
      if (!passes(value, context)) report(context, node, value);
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
): Check<T>;
/**
 * Checks some fields of an object against one another, where a key may be a path. The function gets
 * those fields in their places.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const Booking = v.pipe(
 *   v.object({ stay: v.object({ from: v.number(), to: v.number() }) }),
 *   v.checkFields([["stay", "from"], ["stay", "to"]], ({ stay }) => stay.from < stay.to),
 * );
 * assertEquals(Booking({ stay: { from: 9, to: 2 } }).issues?.[0].path, ["stay", "to"]);
 * ```
 */
export function checkFields<T extends object, const Keys extends readonly FieldKey[]>(
  keys: Keys & CheckedKeys<T, Keys>,
  accepts: (fields: PickedFields<T, Keys[number]>) => boolean,
  message?: Message,
): Check<T>;
// @__NO_SIDE_EFFECTS__
export function checkFields(
  keys: readonly FieldKey[],
  accepts: (fields: never) => boolean,
  message?: Message,
): unknown {
  needMessage("checkFields", message);
  needFunction("checkFields", "the predicate", accepts);
  const call = userCall(accepts);
  return toStep(
    fieldsNode("fields", "checkFields", keys, message, (read, blame) => (value, context) => {
      if (!settled("checkFields", call(read(value), context), "checkFieldsAsync")) {
        blame(value, context);
      }
      return value;
    }),
  );
}

/**
 * Replaces the value. It runs only on a value with no issue so far.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const Tags = v.pipe(v.string(), v.transform((text) => text.split(",")));
 * assertEquals(v.parse(Tags, "new,used"), ["new", "used"]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function transform<In, Out>(apply: (value: In) => Out): Transform<In, Out> {
  needFunction("transform", "the function", apply);
  return toStep(transformNode(apply));
}

/**
 * Keeps the items of an array that a type predicate accepts, and narrows their type.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const isThere = (tag: string | null): tag is string => tag !== null;
 * const Tags = v.pipe(v.array(v.nullable(v.string())), v.filterItems(isThere));
 * const tags: string[] = v.parse(Tags, ["new", null]);
 * assertEquals(tags, ["new"]);
 * ```
 */
export function filterItems<Item, Kept extends Item>(
  keep: (item: Item, index: number) => item is Kept,
): Transform<readonly Item[], Kept[]>;
/**
 * Keeps the items of an array that `keep` accepts.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const Tags = v.pipe(v.array(v.string()), v.filterItems((tag) => tag !== ""));
 * assertEquals(v.parse(Tags, ["new", "", "used"]), ["new", "used"]);
 * ```
 */
export function filterItems<Item>(
  keep: (item: Item, index: number) => boolean,
): Transform<readonly Item[], Item[]>;
// @__NO_SIDE_EFFECTS__
export function filterItems(keep: (item: unknown, index: number) => boolean): unknown {
  needFunction("filterItems", "the predicate", keep);
  const call = userCall(keep);
  const apply = (items: unknown, context?: Context) =>
    (items as unknown[]).filter((item, index) =>
      settled("filterItems", call(item, context, index))
    );
  return toStep(transformNode(apply, "filterItems", apply));
}
