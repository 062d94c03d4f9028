import { nodeOf, toSchema } from "./_engine/boundary.ts";
import { needMessage } from "./_engine/messages.ts";
import { mapNode, recordNode, setNode } from "./_nodes/collections.ts";
import type { Deferred, Infer, InferInput, Message, Schema, SetSchema, Typed } from "./types.ts";

/**
 * The object type of a record. When the keys are a fixed set, none of them is required.
 *
 * @internal
 */
export type RecordOf<K extends PropertyKey, V> = Record<never, never> extends Record<K, 0>
  ? { [P in K]: V }
  : { [P in K]?: V };

/**
 * The keys that a record takes, given the schema of its keys.
 *
 * @internal
 */
export type KeyInput<K extends Schema> = unknown extends InferInput<K> ? string
  : Extract<InferInput<K>, string | number>;

/** The schema of a record. */
export interface RecordSchema<K extends Schema<string | number, unknown>, V extends Typed>
  extends Deferred<RecordSchema<K, V>> {
  /** For the type checker only. */
  readonly "~output": RecordOf<Infer<K>, Infer<V>>;
  /** For the type checker only. */
  readonly "~input": RecordOf<KeyInput<K>, InferInput<V>>;
}

/**
 * An object whose own keys all fit one schema, and whose values another. A schema of numbers takes
 * the keys that spell one.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assert } from "@std/assert";
 *
 * assert(v.is(v.record(v.string(), v.number()), { apples: 3, pears: 0 }));
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function record<K extends Schema<string | number, unknown>, V extends Typed>(
  key: K,
  value: V,
  message?: Message,
): RecordSchema<K, V> {
  needMessage("record", message);
  return toSchema(
    recordNode(nodeOf("record", "key", key), nodeOf("record", "value", value), message),
  );
}

/**
 * A Map. The path of an issue holds the key if that is a string or number, and else its index.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const Stock = v.map(v.string(), v.number());
 * assertEquals(v.parse(Stock, new Map([["rope", 3]])), new Map([["rope", 3]]));
 * assertEquals(Stock(new Map([["rope", "some"]])).issues?.[0].path, ["rope"]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function map<K extends Schema, V extends Schema>(
  key: K,
  value: V,
  message?: Message,
): Schema<Map<Infer<K>, Infer<V>>, Map<InferInput<K>, InferInput<V>>> {
  needMessage("map", message);
  return toSchema(mapNode(nodeOf("map", "key", key), nodeOf("map", "value", value), message));
}

/**
 * A Set. The path of an issue holds the index of the item.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const Tags = v.set(v.string());
 * assertEquals(v.parse(Tags, new Set(["new"])), new Set(["new"]));
 * assertEquals(Tags(new Set(["new", 7])).issues?.[0].path, [1]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function set<S extends Typed>(
  item: S,
  message?: Message,
): SetSchema<S> {
  needMessage("set", message);
  return toSchema(setNode(nodeOf("set", "item", item), message));
}
