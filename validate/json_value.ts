import { toSchema } from "./_engine/boundary.ts";
import { needMessage } from "./_engine/messages.ts";
import { jsonValueNode } from "./_nodes/json_value.ts";
import type { Message, Schema } from "./types.ts";

/** A value that JSON can hold. */
export type JsonValue = string | number | boolean | null | JsonValue[] | {
  [key: string]: JsonValue;
};

/**
 * Anything that JSON can hold, at every depth. The output is the input itself.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const isJson = v.guard(v.jsonValue());
 * assertEquals([{ tags: ["new", null] }, { at: new Date() }].map(isJson), [true, false]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function jsonValue(message?: Message): Schema<JsonValue> {
  needMessage("jsonValue", message);
  return toSchema(jsonValueNode(message));
}
