import { needFunction } from "../containers/_misuse.ts";
import { toStep } from "./_engine/boundary.ts";
import { report } from "./_engine/faults.ts";
import { needMessage } from "./_engine/messages.ts";
import { userCall } from "./_engine/user_calls.ts";
import { fieldsNode } from "./_nodes/fields.ts";
import { asyncCheckNode, asyncTransformNode, checkRule, inItsTurn } from "./_nodes/steps.ts";
import type { CheckedKeys, FieldKey, PickedFields } from "./field_paths.ts";
import type { Check, Message, Transform } from "./types.ts";

/**
 * {@linkcode check} with a predicate that may answer later. It runs only on a value with no issue
 * so far, and at the same time as the async steps of other fields.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const isFree = (name: string) => Promise.resolve(name !== "root");
 * const Name = v.pipe(v.string(), v.checkAsync(isFree, "That name is taken"));
 * assertEquals((await v.safeParseAsync(Name, "root")).issues?.[0].message, "That name is taken");
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function checkAsync<T>(
  accepts: (value: T) => boolean | PromiseLike<boolean>,
  message?: Message,
): Check<T> {
  needMessage("checkAsync", message);
  needFunction("checkAsync", "the predicate", accepts);
  const rule = checkRule(message);
  const call = userCall(accepts);
  return toStep(asyncCheckNode("checkAsync", async (value, later) => {
    if (!await call(value, later)) report(later, rule, value);
    return [value];
  }));
}

/**
 * {@linkcode checkFields} with a predicate that may answer later. It runs once those fields have no
 * issue, whatever the other fields are.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const isFree = (berth: number, day: string) => Promise.resolve(berth !== 7 || day !== "Mon");
 * const Booking = v.pipe(
 *   v.object({ berth: v.number(), day: v.string() }),
 *   v.checkFieldsAsync(["berth", "day"], ({ berth, day }) => isFree(berth, day), "Taken"),
 * );
 * const { issues = [] } = await v.safeParseAsync(Booking, { berth: 7, day: "Mon" });
 * assertEquals(v.formatIssues(issues), "day: Taken");
 * ```
 */
export function checkFieldsAsync<T extends object, K extends keyof T & string>(
  keys: readonly K[],
  accepts: (fields: { [P in keyof T as P & K]: T[P] }) => boolean | PromiseLike<boolean>,
  message?: Message,
): Check<T>;
/**
 * {@linkcode checkFields} with a predicate that may answer later, where a key may be a path.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const isFree = (berth: number) => Promise.resolve(berth !== 7);
 * const Booking = v.pipe(
 *   v.object({ stay: v.object({ berth: v.number() }) }),
 *   v.checkFieldsAsync([["stay", "berth"]], ({ stay }) => isFree(stay.berth), "Taken"),
 * );
 * const { issues = [] } = await v.safeParseAsync(Booking, { stay: { berth: 7 } });
 * assertEquals(v.formatIssues(issues), "stay.berth: Taken");
 * ```
 */
export function checkFieldsAsync<T extends object, const Keys extends readonly FieldKey[]>(
  keys: Keys & CheckedKeys<T, Keys>,
  accepts: (fields: PickedFields<T, Keys[number]>) => boolean | PromiseLike<boolean>,
  message?: Message,
): Check<T>;
// @__NO_SIDE_EFFECTS__
export function checkFieldsAsync(
  keys: readonly FieldKey[],
  accepts: (fields: never) => unknown,
  message?: Message,
): unknown {
  needMessage("checkFieldsAsync", message);
  const name = "checkFieldsAsync";
  needFunction(name, "the predicate", accepts);
  const call = userCall(accepts);
  return toStep(
    fieldsNode(
      "asyncFields",
      name,
      keys,
      message,
      (read, blame) =>
        inItsTurn(name, async (value, later) => {
          if (!await call(read(value), later)) {
            blame(value, later);
          }
          return [value];
        }),
    ),
  );
}

/**
 * {@linkcode transform} with a function that may answer later.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const findBoat = (id: number) => Promise.resolve({ id, name: "Tern" });
 * const Boat = v.pipe(v.number(), v.transformAsync(findBoat));
 * assertEquals(await v.parseAsync(Boat, 7), { id: 7, name: "Tern" });
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function transformAsync<In, Out>(apply: (value: In) => Out): Transform<In, Awaited<Out>> {
  needFunction("transformAsync", "the function", apply);
  const call = userCall(apply);
  return toStep(
    asyncTransformNode("transformAsync", false, async (value, later) => [await call(value, later)]),
  );
}
