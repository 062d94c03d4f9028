/**
 * The API of the library typed, on Keelson's engine.
 *
 * ```ts
 * import * as T from "@keelson/kit/validate/compat/typed";
 * import { assertEquals } from "@std/assert";
 *
 * const berth = T.object({ number: T.asNumber });
 * assertEquals(berth({ number: "7" }), { success: true, value: { number: 7 } });
 * ```
 *
 * @module
 */
import { misuse, needFunction, needObject } from "../../containers/_misuse.ts";
import { tagOf } from "../../containers/_own.ts";
import { nodeOf, toSchema as schemaOf } from "../_engine/boundary.ts";
import { pathOf } from "../_engine/faults.ts";
import { isDictionary } from "../_engine/leaves.ts";
import type { Node } from "../_engine/node.ts";
import { arrayNode } from "../_nodes/array.ts";
import { choiceRule, literalNode } from "../_nodes/literals.ts";
import { laxObjectNode } from "../_nodes/object.ts";
import { unknownNode } from "../_nodes/primitives.ts";
import { transformNode } from "../_nodes/steps.ts";
import { tupleNode } from "../_nodes/tuple.ts";
import { allowNode, defaultNode } from "../_nodes/wrappers.ts";
import type { Schema } from "../mod.ts";
import {
  type Answer,
  delegating,
  faceFields,
  type FaceRule,
  faultOf,
  filled,
  firstOf,
  folded,
  inTurn,
  nodeFinder,
  pushAll,
  testNode,
  validatorOf,
  worded,
  wordsOf,
} from "./_bridge.ts";
import { numberOf, printed, textOf } from "./_values.ts";
import * as values from "../values.ts";

/** One problem. Indices in its path are strings too. */
export type Err = { path: string[]; message: string };
/** The result for a valid input. */
export type Success<T> = { success: true; value: T };
/** The result for an invalid input. */
export type Failure = { success: false; errors: Err[] };
/** What a validator gives. */
export type Result<T> = Success<T> | Failure;
/** A validator. Any function of this type can be nested in another. */
export type Typed<T = unknown> = (input: unknown) => Result<T>;
/** The validators of an object's keys. */
export type Shape = Record<string, Typed>;
/** The output of a validator, or of a shape. */
export type Infer<T> = T extends (input: unknown) => infer R
  ? R extends Success<infer Value> ? Value : never
  : { -readonly [K in keyof T]: Infer<T[K]> };

/** A result that holds a value. */
export function success<T>(value: T): Success<T> {
  return { success: true, value };
}

/** A result that holds errors. */
export function failure(...errors: Err[]): Failure {
  return { success: false, errors };
}

/** One error. */
export function toError(message: string, path: string[] = []): Err {
  return { path, message };
}

/** What the one of two functions that fits a result gives. */
export function fold<T, A, B>(
  result: Result<T>,
  onErrors: (errors: Err[]) => A,
  onValue: (value: T) => B,
): A | B {
  return result.success ? onValue(result.value) : onErrors(result.errors);
}

function read(result: Result<unknown>, input: unknown): Answer {
  if (result?.success) return { value: result.value };
  if (!Array.isArray(result?.errors)) {
    misuse("a validator", "its result", "a success or failure", result);
  }
  const errors = result.errors.length ? result.errors : [toError("Invalid value")];
  return {
    faults: errors.map((detail) => faultOf(detail.message, input, [...detail.path], { detail })),
  };
}

const nodeFor = /* @__PURE__ */ nodeFinder("typed", read);

function typed<T>(node: Node): Typed<T> {
  return validatorOf("typed", node, (value, faults) => {
    if (!faults.length) return success(value);
    const errors = faults.map((fault) => ({
      ...(fault.rule as FaceRule).detail as Err,
      path: pathOf(fault).map(String),
      message: wordsOf(fault),
    }));
    return { success: false, errors };
  });
}

const wrongType = (expected: string) => (input: unknown) =>
  `Expecting type '${expected}'. Got type '${tagOf(input).toLowerCase()}'`;

/** The engine's node for a kind of value. One of the right type can still be `flawed`. */
function kind(name: "string" | "number" | "boolean" | "date", flawed?: string): Node {
  const words = (input: unknown) =>
    flawed && tagOf(input).toLowerCase() === name
      ? `Expecting value to be a ${flawed} '${name}'`
      : wrongType(name)(input);
  const make = {
    string: values.string,
    number: values.number,
    boolean: values.boolean,
    date: values.date,
  }[name];
  // With a message, the node is not the one that all native schemas share.
  return worded(words, nodeOf(name, "schema", make(() => undefined)));
}

/** A validator of a kind of value, which may first be converted. */
function primitive<T>(
  name: Parameters<typeof kind>[0],
  flawed?: string,
  convert?: (input: unknown) => unknown,
): Typed<T> {
  return typed(
    convert
      ? inTurn(unknownNode(), transformNode(convert), kind(name, flawed))
      : kind(name, flawed),
  );
}

/** Anything. */
// deno-lint-ignore no-explicit-any
export const any: Typed<any> = /* @__PURE__ */ typed(/* @__PURE__ */ unknownNode());
/** A string. */
export const string: Typed<string> = /* @__PURE__ */ primitive("string");
/** A finite number. */
export const number: Typed<number> = /* @__PURE__ */ primitive("number", "finite");
/** `true` or `false`. */
export const boolean: Typed<boolean> = /* @__PURE__ */ primitive("boolean");
/** A valid Date. */
export const date: Typed<Date> = /* @__PURE__ */ primitive("date", "valid");
/** `String(input)`. */
export const asString: Typed<string> = /* @__PURE__ */ primitive(
  "string",
  undefined,
  (input) => textOf(input) ?? input,
);
/** `Number(input)`, if that is finite. */
export const asNumber: Typed<number> = /* @__PURE__ */ primitive("number", "finite", numberOf);
/** A valid Date, or a string or number that makes one. */
export const asDate: Typed<Date> = /* @__PURE__ */ primitive(
  "date",
  "valid",
  (input) => typeof input === "string" || typeof input === "number" ? new Date(input) : input,
);

function constants<T>(list: unknown[], wanted: string): Typed<T> {
  const node = literalNode(list, choiceRule(list, undefined));
  return typed(worded((input) => `Expecting ${wanted}. Got '${printed(input)}'`, node));
}

/** Exactly this value. */
export function literal<const T extends string | number | boolean | null>(constant: T): Typed<T> {
  if (constant !== null && !/^(?:string|number|boolean)$/.test(typeof constant)) {
    misuse("literal", "constant", "a string, number, boolean or null", constant);
  }
  return constants([constant], `literal '${constant}'`);
}

/** A member of a TypeScript enum. */
export function enums<E extends Record<string, string | number>>(members: E): Typed<E[keyof E]> {
  needObject("enums", "the enum", members);
  const list = values.enumValues(members);
  return constants(list, `value to be one of '${list.join(", ")}'`);
}

/** An array of one type. */
export function array<T>(type: Typed<T>): Typed<T[]> {
  return typed(worded(wrongType("array"), arrayNode(nodeFor("array", "type", type))));
}

/** An object. The output has every key of the shape, and no other. */
export function object<S extends Shape>(shape: S): Typed<Infer<S>> {
  const fields = faceFields("object", shape, (...args) => filled(nodeFor(...args)));
  const isObject = testNode("object", wrongType("object"), isDictionary);
  return typed(folded([isObject, laxObjectNode(fields)], (faults) => faults));
}

/** An array of one item for each type. Further items are dropped. */
export function tuple<Types extends Typed[]>(
  ...types: Types
): Typed<{ [I in keyof Types]: Infer<Types[I]> }> {
  const items = types.map((type) => filled(nodeFor("tuple", "each type", type)));
  const cut = transformNode((output: unknown[]) => output.slice(0, items.length));
  return typed(inTurn(worded(wrongType("array"), tupleNode(items, unknownNode())), cut));
}

/** The first type that fits, or the errors of them all. */
export function union<Types extends Typed[]>(...types: Types): Typed<Infer<Types[number]>> {
  if (!types.length) misuse("union", "the number of types", "at least 1", 0, RangeError);
  const options = types.map((type) => nodeFor("union", "each type", type));
  return typed(firstOf(options, (failures, _, { faults }) => pushAll(faults, failures.flat())));
}

/** Also `undefined`. */
export function optional<T>(type: Typed<T>): Typed<T | undefined> {
  return typed(allowNode(nodeFor("optional", "type", type), [undefined]));
}

/** Also `null`. */
export function nullable<T>(type: Typed<T>): Typed<T | null> {
  return typed(allowNode(nodeFor("nullable", "type", type), [null]));
}

/** Gives `fallback` itself, unchecked, for `undefined`. */
export function defaulted<T>(type: Typed<T>, fallback: T): Typed<T> {
  return typed(defaultNode(nodeFor("defaulted", "type", type), () => fallback, true));
}

/** Hands a valid value to a function that gives the result. */
export function map<T, U>(type: Typed<T>, fn: (value: T) => Result<U>): Typed<U> {
  needFunction("map", "fn", fn);
  return typed(inTurn(nodeFor("map", "type", type), delegating(fn, read)));
}

/** A validator as a native schema. */
export function toSchema<T>(type: Typed<T>): Schema<T, unknown> {
  return schemaOf(filled(nodeFor("toSchema", "type", type)));
}
