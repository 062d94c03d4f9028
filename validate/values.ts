import { misuse, needFunction } from "../containers/_misuse.ts";
import { type Dict, isRecord } from "../containers/_own.ts";
import { type Carrier, toSchema } from "./_engine/boundary.ts";
import { report } from "./_engine/faults.ts";
import { leaf, timeOf } from "./_engine/leaves.ts";
import { needMessage } from "./_engine/messages.ts";
import type { Node } from "./_engine/node.ts";
import { settled, userCall } from "./_engine/user_calls.ts";
import { choiceRule, literalNode } from "./_nodes/literals.ts";
import { neverNode, nullNode, primitiveNode, unknownNode } from "./_nodes/primitives.ts";
import type { Literal, Message, OneOfSchema, OptionalSchema, Schema } from "./types.ts";
import { optional } from "./wrappers.ts";

function tested<S>(
  kind: "bigint" | "symbol" | "instance",
  expected: string,
  test: (value: unknown) => boolean,
  message: Message | undefined,
): S {
  return toSchema(leaf({ kind, expected, message, test }, test));
}

function primitive<T>(kind: "string" | "number" | "boolean", message?: Message): Schema<T> {
  return toSchema(primitiveNode(kind, message));
}

// Schemas never change, so those of the commonest values are shared unless they have a message.
const STRING = /* @__PURE__ */ primitive<string>("string");
const NUMBER = /* @__PURE__ */ primitive<number>("number");
const BOOLEAN = /* @__PURE__ */ primitive<boolean>("boolean");

/**
 * Any string. Here and in every schema and check, `message` replaces the default words of an issue.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(v.string()("Tern"), { ok: true, value: "Tern" });
 * assertEquals(v.string("Enter a name")(7).issues?.[0].message, "Enter a name");
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function string(message?: Message): Schema<string> {
  needMessage("string", message);
  return message === undefined ? STRING : primitive("string", message);
}

/**
 * A finite number: not `NaN` and not infinite.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([1.5, "1.5", NaN, Infinity].map(v.guard(v.number())), [true, false, false, false]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function number(message?: Message): Schema<number> {
  needMessage("number", message);
  return message === undefined ? NUMBER : primitive("number", message);
}

/**
 * `true` or `false`.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([false, "false", 0].map(v.guard(v.boolean())), [true, false, false]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function boolean(message?: Message): Schema<boolean> {
  needMessage("boolean", message);
  return message === undefined ? BOOLEAN : primitive("boolean", message);
}

/**
 * Any bigint.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([7n, 7].map(v.guard(v.bigint())), [true, false]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function bigint(message?: Message): Schema<bigint> {
  needMessage("bigint", message);
  return tested("bigint", "bigint", (value) => typeof value === "bigint", message);
}

/**
 * Any symbol.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([Symbol("id"), "id"].map(v.guard(v.symbol())), [true, false]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function symbol(message?: Message): Schema<symbol> {
  needMessage("symbol", message);
  return tested("symbol", "symbol", (value) => typeof value === "symbol", message);
}

const isValidDate = (value: unknown) => Number.isFinite(timeOf(value));

/**
 * A Date that holds a time: not `Invalid Date`.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const isDate = v.guard(v.date());
 * assertEquals([new Date(0), new Date("soon"), "2024-02-29"].map(isDate), [true, false, false]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function date(message?: Message): Schema<Date> {
  needMessage("date", message);
  const node: Node = {
    kind: "date",
    expected: "valid date",
    came: (kind) => kind === "Date" ? "an invalid Date" : kind,
    attach: (issue) => issue.wanted = "date",
    message,
    test: isValidDate,
  };
  return toSchema(leaf(node, isValidDate));
}

/**
 * Anything. In an object, its key must still be there.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const isEvent = v.guard(v.object({ payload: v.unknown() }));
 * assertEquals([{ payload: [1] }, { payload: undefined }, {}].map(isEvent), [true, true, false]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function unknown(): Schema<unknown> {
  return toSchema(unknownNode());
}

/**
 * {@linkcode unknown} with the type `any`.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const { payload } = v.parse(v.object({ payload: v.any() }), { payload: { id: 7 } });
 * assertEquals(payload.id, 7);
 * ```
 */
// @__NO_SIDE_EFFECTS__
// deno-lint-ignore no-explicit-any
export function any(): Schema<any> {
  return toSchema({ ...unknownNode(), kind: "unknown", isAny: true });
}

/**
 * `undefined`, typed as `void`. In an object the key may be absent.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const isReply = v.guard(v.object({ result: v.void() }));
 * assertEquals([{}, { result: undefined }, { result: null }].map(isReply), [true, true, false]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function voidSchema(message?: Message): OptionalSchema<void> {
  needMessage("void", message);
  return optional(undefinedSchema(message));
}

/**
 * Nothing. Inside `optional`, it forbids a key.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const isNewBoat = v.guard(v.object({ name: v.string(), id: v.optional(v.never()) }));
 * assertEquals([{ name: "Tern" }, { name: "Tern", id: 7 }].map(isNewBoat), [true, false]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function never(message?: Message): Schema<never> {
  needMessage("never", message);
  return toSchema(neverNode(message));
}

/**
 * An instance of a class. The output is the same object.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const isBytes = v.guard(v.instance(Uint8Array));
 * assertEquals([new Uint8Array(2), [0, 0]].map(isBytes), [true, false]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function instance<T>(
  Class: abstract new (...args: never[]) => T,
  message?: Message,
): Schema<T> {
  needMessage("instance", message);
  needFunction("instance", "the class", Class);
  return tested(
    "instance",
    Class.name || "an instance",
    (value) => value instanceof Class,
    message,
  );
}

/**
 * Whatever a predicate accepts. Its type is that of the predicate, or the type argument.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const Callback = v.custom<() => void>((input) => typeof input === "function", "Not a function");
 * assertEquals(Callback("run").issues?.[0].message, "Not a function");
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function custom<T = unknown>(
  accepts: ((input: unknown) => input is T) | ((input: unknown) => boolean),
  message?: Message,
): Schema<T> {
  needMessage("custom", message);
  needFunction("custom", "the predicate", accepts);
  const call = userCall(accepts);
  const node: Node = {
    kind: "custom",
    code: "custom",
    expected: "a valid value",
    came: (kind) => `an invalid ${kind}`,
    message,
    run: (input, context) =>
      settled("custom", call(input, context)) ? input : report(context, node, input),
  };
  return toSchema(node);
}

function choice<S>(caller: string, values: unknown[], message: Message | undefined): S {
  for (const value of values) {
    if (Object(value) === value) misuse(caller, "each value", "a primitive", value);
  }
  return toSchema(literalNode(values, choiceRule(values, message), caller === "oneOf"));
}

/**
 * Exactly this primitive value.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([2, "2", 3].map(v.guard(v.literal(2))), [true, false, false]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function literal<const T extends Literal>(value: T, message?: Message): Schema<T> {
  needMessage("literal", message);
  return choice("literal", [value], message);
}

/** The values of a TypeScript enum, without the reverse entries that a numeric member adds. */
export function enumValues(members: Record<string, unknown>): unknown[] {
  return Object.entries(members)
    .filter(([key, name]) =>
      !(typeof name === "string" && typeof members[name] === "number" && `${members[name]}` === key)
    )
    .map(([, value]) => value);
}

/**
 * One of a list of primitive values, or a member of a TypeScript enum.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const size: "S" | "M" = v.parse(v.oneOf(["S", "M"]), "M");
 * assertEquals(size, "M");
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function oneOf<const T extends readonly Literal[] | Readonly<Record<string, Literal>>>(
  options: T,
  message?: Message,
): OneOfSchema<T extends readonly unknown[] ? T : readonly T[keyof T][]> {
  needMessage("oneOf", message);
  const isList = Array.isArray(options);
  if (!isList && !isRecord(options)) misuse("oneOf", "options", "an array or an enum", options);
  const values = isList ? [...options] : enumValues(options as Dict);
  const schema = choice<Carrier>("oneOf", values, message);
  // A copy, so that no change to it reaches the schema.
  schema.options = [...values];
  return schema as never;
}

/**
 * `null`.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([null, undefined].map(v.guard(v.null())), [true, false]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function nullSchema(message?: Message): Schema<null> {
  needMessage("null", message);
  return toSchema(nullNode(message));
}

/**
 * `undefined`. In an object, its key must still be there.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const isCleared = v.guard(v.object({ owner: v.undefined() }));
 * assertEquals([{ owner: undefined }, { owner: null }, {}].map(isCleared), [true, false, false]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function undefinedSchema(message?: Message): Schema<undefined> {
  needMessage("undefined", message);
  return toSchema(literalNode([undefined], { expected: "undefined", message }));
}
