// Schemas that run both ways.
import { needFunction } from "../containers/_misuse.ts";
import type { Opaque } from "../containers/types.ts";
import { encodeFor } from "./_encode/encode.ts";
import { nodeOf, toSchema } from "./_engine/boundary.ts";
import { needMessage } from "./_engine/messages.ts";
import { attemptNode } from "./_nodes/attempt.ts";
import { pipeNode } from "./_nodes/pipe.ts";
import type { TextOrBytes } from "./_source/encodings.ts";
import type {
  Infer,
  InferInput,
  Like,
  Options,
  Result,
  Schema,
  TransformMessage,
} from "./types.ts";

/** The two ways of a {@linkcode codec}. What either throws becomes an issue. */
export interface Coding<From, To> {
  /** Turns what the first schema gives into an input of the second. */
  decode: (value: From) => To;
  /** The way back. */
  encode: (value: To) => From;
}

/**
 * A schema that checks its input with `from`, decodes it, and checks the result with `to`.
 * {@linkcode encode} goes the other way.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const Id = v.codec(v.string(), v.bigint(), { decode: BigInt, encode: String });
 * assertEquals(v.parse(v.array(Id), ["7"]), [7n]);
 * assertEquals(v.encode(v.array(Id), [7n]).value, ["7"]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function codec<From extends Schema, To extends Schema>(
  from: From,
  to: To,
  coding: Coding<Infer<From>, InferInput<To>>,
  message?: TransformMessage,
): Like<From, Infer<To>, InferInput<From>> {
  needMessage("codec", message);
  const [first, last] = [nodeOf("codec", "from", from), nodeOf("codec", "to", to)];
  needFunction("codec", "decode", coding?.decode);
  needFunction("codec", "encode", coding.encode);
  return toSchema(
    pipeNode(first, [attemptNode("codec", coding.decode, message, coding.encode), last]),
  );
}

/**
 * An input for which the schema gives `value`, or the issues of a value that it never gives. It throws,
 * with the path, at a step that has no way back, such as a `transform`.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const Id = v.codec(v.string(), v.bigint(), { decode: BigInt, encode: String });
 * assertEquals(v.encode(v.object({ id: Id }), { id: 7n }), { ok: true, value: { id: "7" } });
 * ```
 */
export function encode<S extends Schema>(
  schema: S,
  value: Infer<S>,
  options?: Options,
): Result<Encoded<InferInput<S>>> {
  return encodeFor("encode", nodeOf("encode", "schema", schema), value, options) as never;
}

/**
 * {@linkcode encode} for a schema that may hold async checks.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const Id = v.codec(v.string(), v.bigint(), { decode: BigInt, encode: String });
 * const KnownId = v.pipe(Id, v.checkAsync((id) => Promise.resolve(id < 100n)));
 * assertEquals(await v.encodeAsync(KnownId, 7n), { ok: true, value: "7" });
 * ```
 */
export async function encodeAsync<S extends Schema>(
  schema: S,
  value: Infer<S>,
  options?: Options,
): Promise<Result<Encoded<InferInput<S>>>> {
  const node = nodeOf("encodeAsync", "schema", schema);
  return await encodeFor("encodeAsync", node, value, options, true) as never;
}

/**
 * The input that `encode` gives: where a schema takes text or bytes, that is text.
 *
 * @internal
 */
export type Encoded<Input> = unknown extends Input ? Input
  : [TextOrBytes] extends [Input] ? Exclude<Input, ArrayBuffer | ArrayBufferView>
  : Input extends Opaque ? Input
  : Input extends object ? { [K in keyof Input]: Encoded<Input[K]> }
  : Input;
