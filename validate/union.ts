import { needArray } from "../containers/_misuse.ts";
import type { Given } from "../containers/types.ts";
import { type Carrier, nodeOf, toSchema } from "./_engine/boundary.ts";
import { needMessage } from "./_engine/messages.ts";
import { unionNode } from "./_nodes/union.ts";
import type { Message, Schema, Typed, UnionSchema } from "./types.ts";

/**
 * The first of several schemas that fits. It finds the key that tells its objects apart by itself,
 * and reports the issues of the option that was plainly meant.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const Payment = v.union([
 *   v.object({ by: v.literal("card"), last4: v.string() }),
 *   v.object({ by: v.literal("cash") }),
 * ]);
 * assertEquals(Payment({ by: "card" }).issues?.[0].path, ["last4"]);
 * ```
 */
export function union<const Options extends readonly Typed[]>(
  schemas: Options,
  message?: Message,
): UnionSchema<Options>;
// For a call that states the type of its options.
export function union<
  S extends Schema,
  const Options extends readonly Schema[] = readonly S[],
>(schemas: Options & readonly S[], message?: Message): UnionSchema<Given<Options>>;
// @__NO_SIDE_EFFECTS__
export function union(schemas: readonly Typed[], message?: Message): unknown {
  needMessage("union", message);
  needArray("union", "options", schemas);
  const given = [...schemas];
  const options = given.map((schema, index) => nodeOf("union", `option ${index}`, schema));
  const schema = toSchema<Carrier>(unionNode(options, message));
  schema.options = Object.freeze(given);
  return schema;
}
