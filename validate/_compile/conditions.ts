// The conditions that generated code tests, as expressions.
import type { Node, NodeOf } from "../_engine/node.ts";
import { surelyMatches } from "./fixed_regex.ts";

/** What a condition needs of the source that it goes into. */
type Constants = { constant(value: unknown): string };

/** Literals up to this many are compared one by one, which beats a Set. */
export const COMPARED_LITERALS = 8;

const OPERATORS = { min: ">=", max: "<=", gt: ">", lt: "<" };

/**
 * An expression for the member under a constant key. The comma makes it a computed one. That is as fast
 * for objects of one shape, and V8 takes a third of the time where optional keys make many shapes.
 */
export function memberOf(object: string, key: string): string {
  return `${object}[0,${key}]`;
}

/** The condition that `typeOf` gives this kind. */
export function isKind(kind: string, value: string): string {
  if (kind === "null") return `${value}===null`;
  if (kind === "array") return `Array.isArray(${value})`;
  const test = `typeof ${value}==="${kind}"`;
  return kind === "object" ? `${test}&&${value}!==null&&!Array.isArray(${value})` : test;
}

/** The condition that a value is one of `values`, of which `test` is the test. */
export function isAmong(
  values: readonly unknown[],
  test: unknown,
  value: string,
  source: Constants,
): string {
  return values.length > COMPARED_LITERALS || values.includes(NaN)
    ? `${source.constant(test)}(${value})`
    : values.map((one) => `${value}===${source.constant(one)}`).join("||") || "false";
}

/** The condition that a check passes. The commonest are written out, to need no call. */
export function passesCheck(check: NodeOf<"check">, value: string, source: Constants): string {
  const call = () => `${source.constant(check.accepts)}(${value})`;
  switch (check.code) {
    case "min":
    case "max":
    case "gt":
    case "lt":
      return value + OPERATORS[check.code] + source.constant(check.argument.valueOf());
    case "integer":
      return `Number.isInteger(${value})`;
    case "regex":
      return `${surelyMatches(check.argument, value)}||${call()}`;
    // A string has between half as many code points as its length and as many.
    case "min_length":
      return `${value}.length>=${source.constant(2 * check.argument - 1)}||${call()}`;
    case "max_length":
      return `${value}.length<=${source.constant(check.argument)}||${call()}`;
    default:
      return call();
  }
}

/** The condition that a node takes a value, if that is all that the node does. */
export function conditionOf(node: Node, value: string, source: Constants): string | undefined {
  switch (node.kind) {
    case "string":
    case "boolean":
    case "bigint":
    case "symbol":
      return isKind(node.kind, value);
    case "number":
      return `Number.isFinite(${value})`;
    case "literal":
      return isAmong(node.values, node.test, value, source);
    case "date":
    case "instance":
    case "never":
    case "template":
      return `${source.constant(node.test)}(${value})`;
    default:
      return undefined;
  }
}
