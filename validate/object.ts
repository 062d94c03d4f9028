import { misuse } from "../containers/_misuse.ts";
import { type Dict, isRecord } from "../containers/_own.ts";
import { nodeOf, toWrapper } from "./_engine/boundary.ts";
import { needMessage } from "./_engine/messages.ts";
import type { Field, Node } from "./_engine/node.ts";
import { lazyNode } from "./_nodes/lazy.ts";
import { fieldOf, objectNode } from "./_nodes/object.ts";
import { checkUnknown, keepUnknown, rejectUnknown } from "./_nodes/other_keys.ts";
import type { CheckedShape, Message, ObjectSchema, Schema, UncheckedShape } from "./types.ts";

/** Whether a shape is being read, which only a getter of it could notice. */
let isReading = false;

const isGetter = (shape: Dict, key: string) => Object.getOwnPropertyDescriptor(shape, key)!.get;

const readNode = (caller: string, shape: Dict, key: string) =>
  nodeOf(caller, `key "${key}"`, shape[key]);

const laterNode = (caller: string, shape: Dict, key: string) =>
  lazyNode(() => readNode(caller, shape, key));

/** The node under a key. A getter that needs the schema which is being made is asked again on first use. */
function nodeAt(caller: string, shape: Dict, key: string): Node {
  // One that makes its own object anew would never end.
  if (isReading && isGetter(shape, key)) return laterNode(caller, shape, key);
  const wasReading = isReading;
  isReading = true;
  try {
    return readNode(caller, shape, key);
  } catch (error) {
    if (!isGetter(shape, key)) throw error;
    return laterNode(caller, shape, key);
  } finally {
    isReading = wasReading;
  }
}

/** The fields of a shape. A key that holds no schema is refused by name. */
export function fieldsOf(caller: string, shape: unknown): Field[] {
  if (!isRecord(shape)) misuse(caller, "shape", "an object", shape);
  return Object.keys(shape).map((key) => fieldOf(key, nodeAt(caller, shape, key)));
}

/**
 * An object with these keys. The output is a new object, without any other keys.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const Login = v.object({ user: v.string(), code: v.optional(v.number()) });
 * assertEquals(v.parse(Login, { user: "ada", isAdmin: true }), { user: "ada" });
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function object<S extends UncheckedShape>(
  shape: S & CheckedShape<S>,
  message?: Message,
): ObjectSchema<S> {
  needMessage("object", message);
  // The shape is not copied, which every new schema would pay for: `derive` trusts the fields instead.
  return toWrapper(objectNode(fieldsOf("object", shape), message), { shape });
}

/**
 * Like {@linkcode object}, but each other key is an `unknown_key` issue.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const { issues = [] } = v.strictObject({ name: v.string() })({ name: "Tern", masts: 1 });
 * assertEquals(issues.map(({ code, path }) => [code, path]), [["unknown_key", ["masts"]]]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function strictObject<S extends UncheckedShape>(
  shape: S & CheckedShape<S>,
  message?: Message,
): ObjectSchema<S, "reject"> {
  needMessage("strictObject", message);
  const fields = fieldsOf("strictObject", shape);
  return toWrapper(objectNode(fields, message, rejectUnknown(fields, message)), {
    shape,
  });
}

/**
 * Like {@linkcode object}, but other keys are copied unchecked.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const Boat = v.looseObject({ name: v.string() });
 * assertEquals(v.parse(Boat, { name: "Tern", masts: 1 }), { name: "Tern", masts: 1 });
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function looseObject<S extends UncheckedShape>(
  shape: S & CheckedShape<S>,
  message?: Message,
): ObjectSchema<S, "keep"> {
  needMessage("looseObject", message);
  const fields = fieldsOf("looseObject", shape);
  return toWrapper(objectNode(fields, message, keepUnknown(fields)), { shape });
}

/**
 * Like {@linkcode object}, but other keys are checked by `rest`, and kept.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const Prices = v.objectWithRest({ base: v.number() }, v.number());
 * assertEquals(v.parse(Prices, { base: 20, power: 4 }), { base: 20, power: 4 });
 * assertEquals(Prices({ base: 20, power: "free" }).issues?.[0].path, ["power"]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function objectWithRest<S extends UncheckedShape, Rest extends Schema>(
  shape: S & CheckedShape<S>,
  rest: Rest,
  message?: Message,
): ObjectSchema<S, Rest> {
  needMessage("objectWithRest", message);
  const fields = fieldsOf("objectWithRest", shape);
  return toWrapper(
    objectNode(fields, message, checkUnknown(fields, nodeOf("objectWithRest", "rest", rest))),
    { shape },
  );
}
