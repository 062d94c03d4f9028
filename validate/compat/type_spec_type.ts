import { getOwn, hasOwn, isRecord, setOwn } from "../../containers/_own.ts";
import { deepEqual } from "../../containers/deep_equal.ts";
import { merge } from "../../containers/merge.ts";
import type { Simplify } from "../../containers/types.ts";
import { isVoid, type PropDefinition, TypeSpecBuild } from "./type_spec_build.ts";
import { TypeSpecError } from "./type_spec_error.ts";

/**
 * What a property can be held to: a predicate, a type, or a list of allowed values and types.
 *
 * @internal
 */
export type PropConstraint =
  | ((value: unknown) => unknown)
  | { readonly "~props": unknown }
  | readonly unknown[];

/**
 * The values that meet a constraint. A predicate that does not narrow says nothing.
 *
 * @internal
 */
export type Allowed<C, Otherwise = unknown> = C extends (value: unknown) => value is infer T ? T
  : C extends { readonly "~props": infer Props } ? Readonly<Props>
  : C extends readonly (infer Option)[]
    ? Option extends { readonly "~props": infer Props } ? Readonly<Props> : Option
  : Otherwise;

/**
 * A type predicate.
 *
 * @internal
 */
export type Is<T> = (value: unknown) => value is T;

/** Whether a value is a TypeSpec, of the ESM or the CommonJS build. */
export function isTypeSpec(value: unknown): value is TypeSpec<object> {
  return isRecord(value) && typeof value.propDefinition === "function";
}

function toPredicate(constraint: unknown): ((value: unknown) => boolean) | undefined {
  if (constraint === isVoid) return isVoid;
  if (typeof constraint === "function") return (value) => !!constraint(value);
  if (isTypeSpec(constraint)) return (value) => constraint.isOf(value);
  if (!Array.isArray(constraint)) return undefined;
  const types = constraint.filter(isTypeSpec);
  return (value) => {
    // A plain loop, as a recursive type has this frame on the stack at every level.
    for (let i = 0; i < types.length; i++) if (types[i]!.build().isOf(value)) return true;
    return constraint.indexOf(value) >= 0;
  };
}

function needPredicate(what: string, constraint: unknown): (value: unknown) => boolean {
  const predicate = toPredicate(constraint);
  if (predicate) return predicate;
  throw new TypeSpecError(
    `${what} must be a predicate, a TypeSpec or an array of allowed values`,
    2,
  );
}

const isInteger = (value: unknown): value is number => Number.isInteger(value);

/** A named type of object, to which properties are added one by one. */
export class TypeSpec<Props extends object = Record<never, never>> {
  /** For the type checker only. */
  declare readonly "~props": Props;
  /** The name of the type. */
  readonly typeName: string;
  /** The type whose properties this one inherits. */
  readonly parentType: TypeSpec<object> | undefined;
  /** The properties that this type declares itself. */
  readonly props: Record<string, PropDefinition> = {};
  private snapshot: [size: number, TypeSpecBuild<Props>] | undefined;

  /** Starts a type, or a subtype of `parent`. */
  constructor(name: string, parent?: { readonly "~props": Props }) {
    if (!TypeSpec.NONEMPTY_STRING(name)) {
      throw TypeSpecError.INVALID_VALUE("The name of a type", "a non-empty string");
    }
    if (parent !== undefined && !isTypeSpec(parent)) {
      throw TypeSpecError.INVALID_VALUE(`The parent of type "${name}"`, "a TypeSpec");
    }
    this.typeName = name;
    this.parentType = parent;
  }

  /** The same as the constructor. */
  static init<Props extends object = Record<never, never>>(
    name: string,
    parent?: { readonly "~props": Props },
  ): TypeSpec<Props> {
    return new TypeSpec(name, parent);
  }

  /** The names of all properties: its own, then the inherited ones. */
  get propNames(): Set<string> {
    return new Set([...Object.keys(this.props), ...this.parentType?.propNames ?? []]);
  }

  /** The definition of a property, its own or inherited. */
  propDefinition(name: string): PropDefinition {
    const own = getOwn(this.props, name) as PropDefinition | undefined;
    if (!own && !this.parentType?.propNames.has(name)) {
      throw TypeSpecError.MISSING_PROP(this.typeName, name);
    }
    return own ?? this.parentType!.propDefinition(name);
  }

  /** Adds a property to this very type. It is required unless it has a default. */
  prop<Name extends string, const C extends PropConstraint, Default = unknown>(
    name: Name,
    constraint: C,
    defaultValue?: Default,
  ): TypeSpec<
    Simplify<
      & Omit<Props, Name>
      & {
        [K in Name]: Allowed<
          C,
          Default extends number ? number : Default extends string ? string : Default
        >;
      }
    >
  >;
  prop(name: string, constraint: unknown, defaultValue?: unknown): unknown {
    if (typeof name !== "string") {
      throw TypeSpecError.INVALID_VALUE("The name of a property", "a string");
    }
    const { typeName } = this;
    const place = `"${name}" of type "${typeName}"`;
    if (hasOwn(this.props, name)) {
      throw new TypeSpecError(`Property ${place} is already defined`, 2);
    }
    const check = needPredicate(`The check for property ${place}`, constraint);
    const required = defaultValue === undefined;
    if (!required && !check(defaultValue)) {
      throw TypeSpecError.INVALID_VALUE(`The default of property ${place}`, "valid");
    }
    setOwn(this.props, name, { typeName, check, required, defaultValue });
    return this;
  }

  /** Adds a property that always has this value. */
  constant<Name extends string, const Value>(
    name: Name,
    value: Value,
  ): TypeSpec<Simplify<Omit<Props, Name> & { [K in Name]: Value }>>;
  constant(name: string, value: unknown): unknown {
    return this.prop(
      name,
      (other) => Object.is(other, value) || TypeSpec.isEqual(other, value),
      value,
    );
  }

  /** A snapshot of the type as it is now. Its `create` does not freeze. */
  build(): TypeSpecBuild<Props> {
    // Properties are only ever added, so their number tells whether the last snapshot still holds.
    const size = this.size();
    if (this.snapshot?.[0] !== size) this.snapshot = [size, new TypeSpecBuild(this)];
    return this.snapshot[1];
  }

  /** The number of declared properties, inherited ones too. */
  private size(): number {
    return Object.keys(this.props).length + (this.parentType?.size() ?? 0);
  }

  /** A new frozen instance, with defaults filled in. Its error names every bad property. */
  create(input: unknown): Readonly<Props> {
    return Object.freeze(this.build().create(input));
  }

  /** A new frozen instance with some properties changed. All are checked again. */
  update(
    instance: Readonly<Props>,
    changes: Partial<Props> & Record<string, unknown> = {},
  ): Readonly<Props> {
    if (!isRecord(instance) || !isRecord(changes)) {
      throw TypeSpecError.INVALID_VALUE("An instance, and its changes,", "an object");
    }
    const merged: object = merge(instance as object, changes as object);
    const next = Object.fromEntries(
      [...this.propNames].map((name) => [name, getOwn(merged, name)]),
    );
    return Object.freeze(this.build().run("check", next, 2));
  }

  /** The input itself, if it has exactly the type's properties and all are valid. */
  check(input: unknown): Readonly<Props> {
    return this.build().check(input);
  }

  /** Whether `check` would pass. */
  isOf(input: unknown): input is Readonly<Props> {
    return this.build().isOf(input);
  }

  /** `true` or `false`. */
  static readonly BOOL: Is<boolean> = (value): value is boolean => typeof value === "boolean";
  /** `undefined`. */
  static readonly VOID: Is<undefined> = isVoid;
  /** `null`. */
  static readonly NOTHING: Is<null> = (value): value is null => value === null;
  /** A string. */
  static readonly STRING: Is<string> = (value): value is string => typeof value === "string";
  /** A string of more than white space. */
  static readonly NONEMPTY_STRING: Is<string> = (value): value is string =>
    typeof value === "string" && value.trim() !== "";
  /** Any number, `NaN` too. */
  static readonly NUMBER: Is<number> = (value): value is number => typeof value === "number";
  /** A whole number. */
  static readonly INT: Is<number> = isInteger;
  /** A whole number from 0. */
  static readonly UNSIGNED_INT: Is<number> = (value): value is number =>
    isInteger(value) && value >= 0;
  /** A whole number from 1. */
  static readonly NONZERO_INT: Is<number> = (value): value is number =>
    isInteger(value) && value > 0;
  /** 0 or 1. */
  static readonly BOOL_INT: Is<0 | 1> = (value): value is 0 | 1 => value === 0 || value === 1;
  /** A function. */
  static readonly FUNCTION: Is<(...args: never[]) => unknown> = (value): value is () => unknown =>
    typeof value === "function";
  /** An object other than an array. */
  static readonly OBJECT: Is<Record<string, unknown>> = isRecord;
  /** An array. */
  static readonly ARRAY: Is<unknown[]> = (value): value is unknown[] => Array.isArray(value);

  /** An array whose items all meet a constraint. It may be empty unless `allowEmpty` is `false`. */
  static ARRAY_OF<const C extends PropConstraint>(
    constraint: C,
    allowEmpty = true,
  ): Is<Allowed<C>[]> {
    const check = needPredicate("The argument of ARRAY_OF", constraint);
    return (value): value is Allowed<C>[] =>
      Array.isArray(value) && (allowEmpty || value.length > 0) &&
      value.findIndex((item) => !check(item)) < 0;
  }

  /** One of these values, or an instance of one of these types. */
  static EITHER<const Options extends readonly unknown[]>(options: Options): Is<Allowed<Options>> {
    return needPredicate("The argument of EITHER", options) as Is<Allowed<Options>>;
  }

  /** Whether two values are equal by structure. `NaN` itself is not equal to `NaN`. */
  static isEqual(a: unknown, b: unknown): boolean {
    return a === a && deepEqual(a, b);
  }
}
