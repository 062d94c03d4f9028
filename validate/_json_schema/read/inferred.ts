// The type of the values that a document accepts, where it is written as a literal. Each keyword only
// narrows, so whatever is not followed here is left wider than it could be, and never wrong.
import type { Simplify, SureKeys } from "../../../containers/types.ts";

/** The type of the values that the JSON Schema `D` accepts. `HasConst` is false before draft-06. */
export type FromJsonSchema<D, HasConst = true> = unknown extends D ? unknown
  : D extends false ? never
  // Before 2019 a reference hides the keywords beside it.
  : D extends { $ref: unknown } ? unknown
  : D extends { $schema: `${string}draft-04${string}` } ? KeywordsType<D, false>
  : KeywordsType<D, HasConst>;

/**
 * What all the keywords of `D` say together.
 *
 * @internal
 */
export type KeywordsType<D, HasConst> =
  & (D extends { type: infer Type } ?
      | NamedType<Type extends readonly unknown[] ? Type[number] : Type, D, HasConst>
      | (D extends { nullable: infer Is } ? Is extends true ? null : never : never)
    : unknown)
  & (D extends { enum: readonly (infer Value)[] } ? Writable<Value> : unknown)
  & ([D, HasConst] extends [{ const: infer Value }, true] ? Writable<Value> : unknown)
  & (D extends { anyOf: readonly (infer Option)[] } ? FromJsonSchema<Option, HasConst> : unknown)
  & (D extends { oneOf: readonly (infer Option)[] } ? FromJsonSchema<Option, HasConst> : unknown)
  & (D extends { allOf: infer Parts } ? AllOfType<Parts, HasConst> : unknown);

/**
 * A literal without the `readonly` that inferring it adds.
 *
 * @internal
 */
export type Writable<T> = T extends object ? { -readonly [K in keyof T]: Writable<T[K]> } : T;

/**
 * What all of a list of schemas say together.
 *
 * @internal
 */
export type AllOfType<Parts, HasConst> = Parts extends readonly [infer First, ...infer Rest]
  ? FromJsonSchema<First, HasConst> & AllOfType<Rest, HasConst>
  : unknown;

/**
 * The type that a name in `type` stands for, with what the other keywords of `D` say of its parts.
 *
 * @internal
 */
export type NamedType<Name, D, HasConst> = Name extends "string" ? string
  : Name extends "number" | "integer" ? number
  : Name extends "boolean" ? boolean
  : Name extends "null" ? null
  : Name extends "array"
    ? D extends { prefixItems: unknown } | { items: readonly unknown[] } ? unknown[]
    : D extends { items: infer Item } ? FromJsonSchema<Item, HasConst>[]
    : unknown[]
  : Name extends "object" ? ObjectType<
      D extends { properties: infer Properties } ? Properties : Record<string, true>,
      D extends { required: infer Keys } ? SureKeys<Keys> : never,
      HasConst
    >
  : unknown;

/**
 * The object with these properties, of which `Needed` are required.
 *
 * @internal
 */
export type ObjectType<Properties, Needed extends PropertyKey, HasConst> = Simplify<
  & {
    [K in Needed]: K extends keyof Properties ? FromJsonSchema<Properties[K], HasConst> : unknown;
  }
  & (string extends keyof Properties ? Record<string, unknown>
    : { [K in Exclude<keyof Properties, Needed>]?: FromJsonSchema<Properties[K], HasConst> })
>;
