import { needArray, needFunction, needObject } from "../../containers/_misuse.ts";
import type { Simplify } from "../../containers/types.ts";
import { unknownNode } from "../_nodes/primitives.ts";
import { transformNode } from "../_nodes/steps.ts";
import { inTurn, testNode } from "./_bridge.ts";
import { numberOf, textOf } from "./_values.ts";
import { arraySpec, mapSpec, objectSpec } from "./specified_containers.ts";
import {
  type Definition,
  type GlobalOptions,
  type Spec,
  specOf,
  type VerifiedType,
} from "./specified_spec.ts";

/**
 * The output of a schema of attributes.
 *
 * @internal
 */
export type Attributes<S> = Simplify<
  & {
    -readonly [K in keyof S as S[K] extends { "~optional": true } ? never : K]: VerifiedType<S[K]>;
  }
  & {
    -readonly [K in keyof S as S[K] extends { "~optional": true } ? K : never]?: VerifiedType<S[K]>;
  }
>;

/**
 * Makes the spec of an object.
 *
 * @internal
 */
export type ObjectType = <S extends Record<string, Spec<unknown>>>(
  schema: S,
) => Spec<Attributes<S>, GlobalOptions & { strict?: boolean }>;

/** A spec of what passes `test`, after any conversion. */
function simple<T>(
  definition: Definition,
  words: string,
  test: (value: never) => boolean,
  convert?: (input: unknown) => unknown,
): Spec<T> {
  const node = testNode(definition.type, words, test);
  return specOf(
    definition,
    () => convert ? inTurn(unknownNode(), transformNode(convert), node) : node,
  );
}

const ofType = <T>(type: string) =>
  simple<T>({ type }, `Not a ${type}.`, (value) => typeof value as string === type);

/**
 * The type of {@linkcode Type}.
 *
 * @internal
 */
export type Types = {
  /** Anything. */
  unknown: Spec<unknown>;
  /** `null`. */
  null: Spec<null>;
  /** A string. */
  string: Spec<string>;
  /** Any number, `NaN` too. */
  number: Spec<number>;
  /** `true` or `false`. */
  boolean: Spec<boolean>;
  /** A symbol. */
  symbol: Spec<symbol>;
  /** `Number(input)`, if that is finite. */
  numeric: Spec<number>;
  /** The Date that the input's text stands for. */
  dateString: Spec<Date>;
  /** A string that is a key of `keys`. */
  literal<Keys extends object>(keys: Keys): Spec<`${keyof Keys & (string | number)}`>;
  /** An instance of a class. */
  instance<T>(Class: abstract new (...args: never[]) => T): Spec<T>;
  /** A boolean from words. Without `falsy`, all that is not truthy is `false`. */
  booleanKey(
    keys: { truthy: string[]; falsy?: string[] },
    options?: { caseInsensitive?: boolean },
  ): Spec<boolean>;
  /** An array of one spec. */
  array<T>(element: Spec<T>): Spec<T[], GlobalOptions & { skipInvalid?: boolean }>;
  /** An object with these attributes and no others. */
  object: ObjectType;
  /** An object with these attributes. Others are dropped. */
  interface: ObjectType;
  /** An object whose keys fit one spec, and whose values another. */
  map<K extends string | number, V>(
    key: Spec<K>,
    value: Spec<V>,
  ): Spec<
    { [key: string]: V },
    GlobalOptions & { skipInvalidKeys?: boolean; skipInvalidValues?: boolean }
  >;
};

/** The predefined specs. */
export const Type: Types = /* @__PURE__ */ ((): Types => ({
  unknown: specOf({ type: "unknown" }, unknownNode),
  null: simple({ type: "null" }, "Not null.", (value) => value === null),
  string: ofType("string"),
  number: ofType("number"),
  boolean: ofType("boolean"),
  symbol: ofType("symbol"),
  numeric: simple({ type: "numeric" }, "Not a finite number.", Number.isFinite, numberOf),
  dateString: simple(
    { type: "dateString" },
    "Not a valid date.",
    (date: Date) => !Number.isNaN(date.getTime()),
    (input) => new Date(textOf(input) ?? NaN),
  ),
  literal(keys) {
    needObject("Type.literal", "keys", keys);
    const values = Object.keys(keys);
    return simple(
      { type: "literal", settings: { values } },
      "Incorrect literal.",
      (value) => values.includes(value),
    );
  },
  instance(Class) {
    needFunction("Type.instance", "the class", Class);
    const definition = { type: "instance", settings: { className: Class.name } };
    return simple(
      definition,
      `Not an instance of "${Class.name}".`,
      (value: unknown) => value instanceof Class,
    );
  },
  booleanKey(keys, options) {
    needArray("Type.booleanKey", "keys.truthy", keys?.truthy);
    const fold = (text: string | undefined) =>
      options?.caseInsensitive ? text?.toLowerCase() : text;
    const [truthy, falsy] = [keys.truthy.map(fold), keys.falsy?.map(fold)];
    return simple(
      { type: "booleanKey", settings: { keys } },
      "Not a valid boolean value.",
      (value) => value !== undefined,
      (input) => {
        const text = fold(textOf(input));
        return truthy.includes(text) || (!falsy || falsy.includes(text) ? false : undefined);
      },
    );
  },
  array: arraySpec,
  object: (schema) => objectSpec("object", schema),
  interface: (schema) => objectSpec("interface", schema),
  map: mapSpec,
}))();
