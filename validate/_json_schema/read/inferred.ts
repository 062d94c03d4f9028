// The type of the values that a document accepts, where it is written as a literal. Each keyword only
// narrows, so whatever is not followed here is left wider than it could be, and never wrong.
import type { Simplify, SureKeys } from "../../../containers/types.ts";

/**
 * The type of the values that the JSON Schema `D` accepts. `HasConst` is false before draft-06, and
 * `IsLenient` is the option `lenient`.
 */
export type FromJsonSchema<D, HasConst = true, IsLenient = false> = unknown extends D ? unknown
  : D extends false ? never
  // Before 2019 a reference hides the keywords beside it.
  : D extends { $ref: unknown } ? unknown
  :
    | KeywordsType<
      D,
      D extends { $schema: `${string}draft-04${string}` } ? false : HasConst,
      IsLenient
    >
    | (true extends IsLenient
      ? D extends { nullable: infer Is } ? Is extends true ? null : never : never
      : never);

/**
 * What all the keywords of `D` say together.
 *
 * @internal
 */
export type KeywordsType<D, HasConst, IsLenient> =
  & (D extends { type: infer Type } ?
      | NamedType<Type extends readonly unknown[] ? Type[number] : Type, D, HasConst, IsLenient>
      | (D extends { nullable: infer Is } ? Is extends true ? null : never : never)
    : unknown)
  & (D extends { enum: readonly (infer Value)[] } ? Writable<Value> : unknown)
  & ([D, HasConst] extends [{ const: infer Value }, true] ? Writable<Value> : unknown)
  & (D extends { anyOf: readonly (infer Option)[] } ? FromJsonSchema<Option, HasConst, IsLenient>
    : unknown)
  & (D extends { oneOf: readonly (infer Option)[] } ? FromJsonSchema<Option, HasConst, IsLenient>
    : unknown)
  & (D extends { allOf: infer Parts } ? AllOfType<Parts, HasConst, IsLenient> : unknown);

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
export type AllOfType<Parts, HasConst, IsLenient> = Parts extends
  readonly [infer First, ...infer Rest]
  ? FromJsonSchema<First, HasConst, IsLenient> & AllOfType<Rest, HasConst, IsLenient>
  : unknown;

/**
 * The type that a name in `type` stands for, with what the other keywords of `D` say of its parts.
 *
 * @internal
 */
export type NamedType<Name, D, HasConst, IsLenient> = Name extends "string" ? string
  : Name extends "number" | "integer" ? number
  : Name extends "boolean" ? boolean
  : Name extends "null" ? null
  : Name extends "array"
    ? D extends { prefixItems: unknown } | { items: readonly unknown[] } ? unknown[]
    : D extends { items: infer Item } ? FromJsonSchema<Item, HasConst, IsLenient>[]
    : unknown[]
  : Name extends "object" ? ObjectType<
      D extends { properties: infer Properties } ? Properties : Record<string, true>,
      D extends { required: infer Keys } ? SureKeys<Keys> : never,
      HasConst,
      IsLenient
    >
  : unknown;

/**
 * The object with these properties, of which `Needed` are required.
 *
 * @internal
 */
export type ObjectType<Properties, Needed extends PropertyKey, HasConst, IsLenient> = Simplify<
  & {
    [K in Needed]: K extends keyof Properties ? FromJsonSchema<Properties[K], HasConst, IsLenient>
      : unknown;
  }
  & (string extends keyof Properties ? Record<string, unknown>
    : {
      [K in Exclude<keyof Properties, Needed>]?: FromJsonSchema<Properties[K], HasConst, IsLenient>;
    })
>;
