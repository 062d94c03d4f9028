import { needArray } from "../containers/_misuse.ts";
import { nodeOf, toSchema } from "./_engine/boundary.ts";
import { needMessage } from "./_engine/messages.ts";
import { arrayNode } from "./_nodes/array.ts";
import { tupleNode } from "./_nodes/tuple.ts";
import type { ArraySchema, Infer, InferInput, Message, Schema, Typed } from "./types.ts";

/**
 * An array of items of one schema. The output is a new array.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const Depths = v.array(v.number());
 * assertEquals(v.parse(Depths, [3, 4.5]), [3, 4.5]);
 * assertEquals(Depths([3, "deep"]).issues?.[0].path, [1]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function array<S extends Typed>(
  item: S,
  message?: Message,
): ArraySchema<S> {
  needMessage("array", message);
  return toSchema(arrayNode(nodeOf("array", "item", item), message));
}

/**
 * The tuple type of one side of a list of schemas. Trailing ones whose `~absent` is `Absent` are
 * optional.
 *
 * @internal
 */
export type TupleOf<Items, Side extends "~input" | "~output", Absent, Tail extends unknown[]> =
  Items extends readonly [...infer Before, infer Last extends Schema & { "~absent": Absent }]
    ? TupleOf<Before, Side, Absent, [Last[Side]?, ...Tail]>
    : { [I in keyof Items]: (Items[I] & Schema)[Side] } extends
      infer Absence extends readonly unknown[] ? [...Absence, ...Tail]
    : never;

/**
 * An array of one item for each schema. Trailing optional items may be left out.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const isPosition = v.guard(v.tuple([v.number(), v.number()]));
 * assertEquals([[54.3, 10.1], [54.3]].map(isPosition), [true, false]);
 * ```
 */
export function tuple<const Items extends readonly Schema[]>(
  items: Items,
  message?: Message & { "~output"?: never },
): Schema<TupleOf<Items, "~output", "skip", []>, TupleOf<Items, "~input", string, []>>;
/**
 * An array of one item for each schema, followed by any number of `rest`.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const Row = v.tuple([v.string()], v.number());
 * assertEquals(v.parse(Row, ["Tern", 7, 9]), ["Tern", 7, 9]);
 * ```
 */
export function tuple<const Items extends readonly Schema[], Rest extends Schema>(
  items: Items,
  rest: Rest,
  message?: Message,
): Schema<
  TupleOf<Items, "~output", "skip", Infer<Rest>[]>,
  TupleOf<Items, "~input", string, InferInput<Rest>[]>
>;
// @__NO_SIDE_EFFECTS__
export function tuple(
  items: readonly Schema[],
  rest?: Schema | Message,
  message?: Message,
): Schema {
  needMessage("tuple", message);
  needArray("tuple", "items", items);
  const nodes = Array.from(items, (item, index) => nodeOf("tuple", `item ${index}`, item));
  const isMessage = typeof rest === "string" || (typeof rest === "function" && !("~node" in rest));
  return toSchema(
    isMessage
      ? tupleNode(nodes, undefined, rest as Message)
      : tupleNode(nodes, rest && nodeOf("tuple", "rest", rest), message),
  );
}
