/**
 * The API of the library type-check-lib, on Keelson's engine.
 *
 * ```ts
 * import { array, filter, number } from "@keelson/kit/validate/compat/type-check-lib";
 * import { assertEquals } from "@std/assert";
 *
 * const depths = array(filter(number, (metres) => metres > 0));
 * assertEquals(depths([4, 0, 9]), { tag: "success", success: [4, 9] });
 * ```
 *
 * @module
 */
import { misuse, needFunction } from "../../containers/_misuse.ts";
import { hasOwn, isRecord } from "../../containers/_own.ts";
import type { Simplify } from "../../containers/types.ts";
import { toSchema as schemaOf } from "../_engine/boundary.ts";
import { absenceOf, pathOf } from "../_engine/faults.ts";
import type { Node, Pattern } from "../_engine/node.ts";
import type { Fault } from "../_engine/state.ts";
import { arrayNode } from "../_nodes/array.ts";
import { recordNode } from "../_nodes/collections.ts";
import { choiceRule, literalNode } from "../_nodes/literals.ts";
import { laxObjectNode } from "../_nodes/object.ts";
import { keepUnknown, rejectUnknown } from "../_nodes/other_keys.ts";
import { anyOf, chars, decimal, exactly, matches, sequence } from "../_nodes/patterns.ts";
import { unknownNode } from "../_nodes/primitives.ts";
import { transformNode } from "../_nodes/steps.ts";
import { tupleNode } from "../_nodes/tuple.ts";
import { allowNode } from "../_nodes/wrappers.ts";
import type { Schema } from "../mod.ts";
import type { Printable } from "../template.ts";
import {
  faceFields,
  faultOf,
  filled,
  firstOf,
  folded,
  ifAbsent,
  inTurn,
  nodeFinder,
  pushAll,
  testNode,
  validatorOf,
  worded,
  wordsOf,
} from "./_bridge.ts";
import { DROPPED, withoutDropped } from "./_values.ts";

/** One problem. */
export type CheckError = { issue: string; path: (string | number)[] };

/** What a check gives. A failure holds the whole input. */
export type Result<T> =
  | { tag: "success"; success: T }
  | { tag: "failure"; failure: { value: unknown; errors: CheckError[] } };

/** A check. Any function of this type can be nested in another. */
export type Check<T = unknown> = (input: unknown) => Result<T>;

/** A check whose key may be absent from an object. */
export type OptionalCheck<T = unknown> = Check<T | undefined> & { readonly "~optional": true };

/** The output of a check. */
export type Infer<C> = C extends Check<infer T> ? T : never;

/**
 * The output of an object of checks.
 *
 * @internal
 */
export type ObjectOf<S> = Simplify<
  & { -readonly [K in keyof S as S[K] extends OptionalCheck ? never : K]: Infer<S[K]> }
  & { -readonly [K in keyof S as S[K] extends OptionalCheck ? K : never]?: Infer<S[K]> }
>;

/**
 * The strings that a list of checks spells.
 *
 * @internal
 */
export type Spelled<Parts> = Parts extends [infer First, ...infer Rest]
  ? `${Infer<First> extends infer T
    ? unknown extends T ? string : T extends undefined ? null : T & Printable
    : never}${Spelled<Rest>}`
  : "";

/** What `template` and the containers need to know about a check. */
interface Traits {
  /** The text that it stands for in a template. */
  pattern?: Pattern | undefined;
  /** Its node as an item, which gives `DROPPED` for what a filter rejects. */
  asItem?: Node | undefined;
}

const traitsOf = (check: Check): Traits => (check as { "~traits"?: Traits })["~traits"] ?? {};

const nodeFor = /* @__PURE__ */ nodeFinder("check", (result: Result<unknown>, input) => {
  if (result?.tag === "success") return { value: result.success };
  const errors = result?.failure?.errors ??
    misuse("a check", "its result", "a success or failure", result);
  const faults = errors.map(({ issue, path }) => faultOf(issue, input, [...path]));
  return { faults: faults.length ? faults : [faultOf("not valid", input)] };
});

function errorOf(fault: Fault): CheckError {
  return fault.rule.code === "unknown_key"
    ? { issue: `excess key - ${fault.input}`, path: pathOf(fault).slice(0, -1) }
    : { issue: wordsOf(fault), path: pathOf(fault) };
}

function checkOf<C>(node: Node, traits: Traits = {}): C {
  const check = validatorOf<C & object>(
    "check",
    node,
    (success, faults, value) =>
      faults.length
        ? { tag: "failure", failure: { value, errors: faults.map(errorOf) } }
        : { tag: "success", success },
  );
  return Object.assign(check, { "~traits": traits });
}

const line = () => chars(/./, "*");

function ofType<T>(type: "string" | "number" | "boolean"): Check<T> {
  const radix = (mark: RegExp, digit: RegExp) =>
    sequence(exactly("0"), chars(mark), chars(digit, "+"));
  const pattern = {
    string: line(),
    number: anyOf(
      decimal(),
      radix(/[xX]/, /[\da-fA-F]/),
      radix(/[oO]/, /[0-7]/),
      radix(/[bB]/, /[01]/),
    ),
    boolean: anyOf(exactly("true"), exactly("false")),
  }[type];
  return checkOf(testNode(type, `not a ${type}`, (value) => typeof value as string === type), {
    pattern,
  });
}

/** `true` or `false`. */
export const boolean: Check<boolean> = /* @__PURE__ */ ofType("boolean");
/** Any number, `NaN` too. */
export const number: Check<number> = /* @__PURE__ */ ofType("number");
/** Any string. */
export const string: Check<string> = /* @__PURE__ */ ofType("string");

/** Anything. */
export const unknown: Check<unknown> =
  /* @__PURE__ */ (() => checkOf<Check>(unknownNode(), { pattern: line() }))();

const constants = (values: unknown[], words: string) =>
  worded(words, literalNode(values, choiceRule(values, undefined)));

/** `null` or `undefined`. Both give `undefined`. */
export const nullish: Check<undefined> = /* @__PURE__ */ (() =>
  checkOf<Check<undefined>>(
    inTurn(constants([null, undefined], "not 'null' or 'undefined'"), transformNode(() => {})),
    { pattern: exactly("null") },
  ))();

/** Exactly this value. */
export function literal<const T extends Printable>(value: T): Check<T> {
  if (Object(value) === value || typeof value === "symbol") {
    misuse("literal", "value", "a primitive", value);
  }
  const type = value === null || value === undefined ? "" : `${typeof value} `;
  return checkOf(constants([value], `not a '${value}' ${type}literal`), {
    pattern: exactly(`${value}`),
  });
}

/** A check that adds to another, and goes on dropping what a filter inside it drops. */
function around<C>(caller: string, check: Check, wrap: (node: Node) => Node, isFilter = false): C {
  const node = nodeFor(caller, "check", check);
  const { asItem = isFilter ? node : undefined } = traitsOf(check);
  if (!asItem) return checkOf(wrap(node));
  // Outside an array or record there is nothing to drop a value from.
  const kept = testNode(
    "a value that passes the filter",
    "does not fit the filter",
    (value) => value !== DROPPED,
  );
  return checkOf(inTurn(wrap(asItem), kept), { asItem: wrap(asItem) });
}

/** Adds a step that a dropped value passes by. */
function unlessDropped(caller: string, fn: unknown, step: (value: never) => unknown) {
  needFunction(caller, "the function", fn);
  return (node: Node) =>
    inTurn(node, transformNode((value) => value === DROPPED ? value : step(value)));
}

/** In an array or record, leaves out the valid items that `keep` rejects. */
export function filter<T>(check: Check<T>, keep: (value: T) => boolean): Check<T> {
  return around(
    "filter",
    check,
    unlessDropped("filter", keep, (value) => keep(value) ? value : DROPPED),
    true,
  );
}

/** What `fn` gives for a valid value. */
export function map<T, U>(check: Check<T>, fn: (value: T) => U): Check<U> {
  return around("map", check, unlessDropped("map", fn, fn));
}

/** A valid value that `fits` accepts. */
export function limit<T>(check: Check<T>, fits: (value: T) => boolean): Check<T> {
  needFunction("limit", "the function", fits);
  const step = testNode(
    "a value within the limit",
    "does not fit the limit",
    (value) => value === DROPPED || fits(value),
  );
  return around("limit", check, (node) => inTurn(node, step));
}

/** Also `undefined`. In an object the key may be absent, and then stays absent. */
export function optional<T>(check: Check<T>): OptionalCheck<T> {
  return around("optional", check, (node) => allowNode(node, [undefined], "skip"));
}

function container<C>(caller: string, check: Check, build: (item: Node) => Node): C {
  const node = nodeFor(caller, "check", check);
  const { asItem } = traitsOf(check);
  return checkOf(asItem ? inTurn(build(asItem), withoutDropped()) : build(node));
}

/** An array of items of one check. */
export function array<T>(check: Check<T>): Check<T[]> {
  return container("array", check, (item) => worded("not an array", arrayNode(item)));
}

/** An object of values of one check. It may not have a key that every object inherits. */
export function record<T>(check: Check<T>): Check<Record<string, T>> {
  const key = testNode("an ordinary name", "", (name: string) => !hasOwn(Object.prototype, name));
  const isBan = (fault: Fault) => fault.rule.isKey;
  const ban = ({ input }: Fault) => faultOf(`includes banned '${input}' key`, input);
  return container("record", check, (item) =>
    folded(
      [worded("not an object", recordNode(key, item, undefined, isRecord))],
      (faults) => [...faults.filter(isBan).map(ban), ...faults.filter((fault) => !isBan(fault))],
    ));
}

function fieldFor(caller: string, argument: string, check: Check): Node {
  const node = nodeFor(caller, argument, check);
  if (check === unknown) return ifAbsent("skip", node);
  return absenceOf(node).absent ? node : filled(node);
}

function objectOf<C>(caller: string, shape: unknown, mode: symbol | undefined): C {
  if (mode !== undefined && ![object.safe, object.strict, object.loose].includes(mode as never)) {
    misuse(caller, "mode", "object.safe, object.strict or object.loose", mode);
  }
  const fields = faceFields(caller, shape, fieldFor);
  const extras = mode === object.safe
    ? undefined
    : (mode === object.loose ? keepUnknown : rejectUnknown)(fields);
  const node = worded("not an object", laxObjectNode(fields, extras));
  if (mode !== object.strict) return checkOf(node);
  const rank = (fault: Fault) => fault.rule.code === "unknown_key" && !fault.trail?.next ? 0 : 1;
  return checkOf(folded([node], (faults) => faults.sort((a, b) => rank(a) - rank(b))));
}

/**
 * An object with these keys and no others. The mode `safe` drops other keys, `loose` keeps them, and
 * `strict` reports them before the fields' errors.
 */
export const object: {
  <S extends Record<string, Check>>(shape: S, mode?: symbol): Check<ObjectOf<S>>;
  readonly safe: symbol;
  readonly strict: symbol;
  readonly loose: symbol;
} = /* @__PURE__ */ Object.assign(
  <C>(shape: unknown, mode?: symbol): C => objectOf("object", shape, mode),
  {
    safe: /* @__PURE__ */ Symbol.for("keelson.object.safe"),
    strict: /* @__PURE__ */ Symbol.for("keelson.object.strict"),
    loose: /* @__PURE__ */ Symbol.for("keelson.object.loose"),
  },
);

/** An object with these keys. Others are dropped. */
export function struct<S extends Record<string, Check>>(shape: S): Check<ObjectOf<S>> {
  return objectOf("struct", shape, object.safe);
}

/** The nodes of the members of a tuple or union, which can be neither absent nor dropped. */
function members(caller: string, checks: Check[]): Node[] {
  return checks.map((check) => {
    const node = nodeFor(caller, "each check", check);
    if (absenceOf(node).absent || traitsOf(check).asItem) {
      misuse(caller, "each check", "neither optional nor a filter", check);
    }
    return node;
  });
}

/** An array of exactly one item for each check. */
export function tuple<Checks extends Check[]>(
  ...checks: Checks
): Check<{ [I in keyof Checks]: Infer<Checks[I]> }> {
  const { length } = checks;
  return checkOf(inTurn(
    testNode("array", "not an array", Array.isArray),
    testNode(
      `a length of ${length}`,
      `length is not ${length}`,
      (items: unknown[]) => items.length === length,
    ),
    tupleNode(members("tuple", checks)),
  ));
}

/** The first check that passes, or the errors of them all. */
export function union<Checks extends Check[]>(...checks: Checks): Check<Infer<Checks[number]>> {
  if (!checks.length) misuse("union", "the number of checks", "at least 1", 0, RangeError);
  const asCase = (index: number) => (fault: Fault) => {
    const { issue, path } = errorOf(fault);
    return faultOf(`union case #${index} mismatch: ${issue}`, fault.input, path);
  };
  const node = firstOf(
    members("union", checks),
    (failures, _, { faults }) =>
      pushAll(faults, failures.flatMap((some, index) => some.map(asCase(index)))),
  );
  const patterns = checks.flatMap((check) => traitsOf(check).pattern ?? []);
  return checkOf(node, {
    pattern: patterns.length === checks.length ? anyOf(...patterns) : undefined,
  });
}

/** A string made of these parts in order. Matching takes linear time. */
export function template<Parts extends Check[]>(...parts: Parts): Check<Spelled<Parts>> {
  const pattern = sequence(
    ...parts.map((part) =>
      traitsOf(Object(part)).pattern ??
        misuse(
          "template",
          "each part",
          'a check such as string or literal("a"), or a union or template of those',
          part,
        )
    ),
  );
  const text = nodeFor("template", "schema", string);
  const fits = testNode(
    "a string that fits the template",
    "template literal mismatch",
    (value) => matches(pattern, value),
  );
  return checkOf(inTurn(text, fits), { pattern });
}

/** A check as a native schema. */
export function toSchema<T>(check: Check<T>): Schema<T, unknown> {
  return schemaOf(fieldFor("toSchema", "check", check));
}
