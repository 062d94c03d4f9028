// What the emitters of keywords are written with. They write into the engine's generator, and only
// tests: a value that fails one is explained by the closures.
import { isEnumerable } from "../../../containers/_own.ts";
import { isKind, memberOf } from "../../_compile/conditions.ts";
import type { Generator, Library, Place } from "../../_compile/generator.ts";
import type { Node } from "../../_engine/node.ts";
import type { Runner } from "../../_engine/state.ts";
import { read } from "../read/read_keywords.ts";
import {
  ANY,
  ARRAY,
  BOOLEAN,
  FRACTION,
  NULL,
  NUMBER,
  NUMERIC,
  OBJECT,
  STRING,
  type Subschema,
  WHOLE,
} from "../read/subschema.ts";
import { nodeFor, type passes } from "./visit.ts";

/** The library of one generated function of a document. */
export interface DocumentLibrary extends Library {
  /** The test of a subschema that no value had reached when the function was generated. */
  onUnreached: typeof passes;
}

/** Engines do not optimise long functions, and a document's nodes give more code than native ones. */
const NODES_PER_FUNCTION = 150;
const LEVELS_PER_FUNCTION = 8;

/** A node for what no native one means. Its run gives no output, as a document's is its input. */
export function keywordNode(run: Runner, emit: (place: Place, gen: Generator) => string): Node {
  return { kind: "keyword", run, emit };
}

export const need = (condition: string): string =>
  condition === "true" ? "" : `if(!(${condition}))return false;`;

export const when = (condition: string, code: string): string =>
  code && `if(${condition}){${code}}`;

const CONDITIONS: [types: number, condition: (value: string) => string][] = [
  [STRING, (value) => isKind("string", value)],
  [NUMERIC, (value) => isKind("number", value)],
  [NUMBER, (value) => `Number.isFinite(${value})`],
  [WHOLE, (value) => `Number.isInteger(${value})`],
  [BOOLEAN, (value) => isKind("boolean", value)],
  [NULL, (value) => isKind("null", value)],
  [ARRAY, (value) => isKind("array", value)],
  [OBJECT, (value) => isKind("object", value)],
];

/** The condition that a value is of one of these kinds. */
export function isOfTypes(types: number, value: string): string {
  const matching = CONDITIONS.filter(([bits]) =>
    (types & bits) === bits && (bits !== WHOLE || !(types & FRACTION))
  );
  return matching.map(([, condition]) => condition(value)).join("||") || "false";
}

/** A call of `test(argument, value, depth)`, which is not generated. */
export function call(
  test: unknown,
  argument: unknown,
  { value, depth }: Place,
  gen: Generator,
): string {
  return `${gen.constant(test)}(${gen.constant(argument)},${value},depth+${depth})`;
}

/** The condition that an object `has` a key, under which `member` was read. */
export function hasKey(
  object: string,
  key: string,
  gen: Generator,
  member = memberOf(object, gen.constant(key)),
): string {
  return `${member}!==undefined&&${gen.constant(isEnumerable)}(${object},${gen.constant(key)})`;
}

/** Whether every part of a document gets code, whatever the values. */
export const isWhole = ({ isEager, lookUp }: Library): boolean => isEager || !!lookUp;

/** Whether a subschema gets code. Real documents are large, and values reach little of them. */
export function isReached(schema: Subschema, gen: Generator): boolean {
  // Code that is generated ahead must not depend on what has run so far.
  if (isWhole(gen.library)) nodeFor(schema);
  return (typeof schema.raw === "boolean" ? read(schema) : schema).isRead;
}

export const onUnreached = (gen: Generator): typeof passes =>
  (gen.library as DocumentLibrary).onUnreached;

/** Whether a subschema has no others in it. */
export const isLeaf = ({ object, array, applicators }: Subschema): boolean =>
  !object && !array && !applicators;

/** The condition that a value passes a subschema. */
export function conditionFor(schema: Subschema, place: Place, gen: Generator): string {
  if (!isReached(schema, gen)) return call(onUnreached(gen), schema, place, gen);
  if (schema.free === ANY) return "true";
  const hasType = `(${isOfTypes(schema.types, place.value)})`;
  if (schema.free === schema.types) return hasType;
  const slot = gen.constant(gen.library.test(nodeFor(schema)));
  const test = `${slot}.call(${place.value},depth+${place.depth})`;
  return schema.types === ANY ? test : `${hasType}&&${test}`;
}

/** Statements that return `false` unless a value passes a subschema. */
export function emitSubschema(schema: Subschema, place: Place, gen: Generator): string {
  const isFull = gen.size > NODES_PER_FUNCTION || place.depth > LEVELS_PER_FUNCTION;
  return !isReached(schema, gen) || schema.free === schema.types || (isFull && !isLeaf(schema))
    ? need(conditionFor(schema, place, gen))
    : gen.emit(nodeFor(schema), place);
}

/** Declares a variable for `expression`, a part of the value at `place`, and tests it by `check`. */
export function emitPart(
  expression: string,
  place: Place,
  gen: Generator,
  check: (part: Place) => string,
): string {
  const part = gen.child(place, "");
  const code = check(part);
  return code && `const ${part.value}=${expression};${code}`;
}
