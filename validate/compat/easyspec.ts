/**
 * The API of the library easyspec. It shares its walk with `obj.Validate` of `fp`.
 *
 * ```ts
 * import { Validate } from "@keelson/kit/validate/compat/easyspec";
 * import { assertEquals } from "@std/assert";
 *
 * const summary = Validate<{ masts: number }>({ masts: [[(n) => n > 0, (_, key) => `no ${key}`]] }, { masts: 0 });
 * assertEquals(summary.errors.masts, ["no masts"]);
 * ```
 *
 * @module
 */
import { checkDepth } from "../../containers/_limits.ts";
import { needObject } from "../../containers/_misuse.ts";
import { type Dict, getOwn, isRecord, setOwn } from "../../containers/_own.ts";
import { merge } from "../../containers/merge.ts";
import { curry2 } from "../../fp/_curry.ts";
import {
  type Dialect,
  type SharedOptions,
  summarize,
  ValidationOptionsSym,
  type ValidationSummary,
} from "../../fp/summary.ts";
import { toSchema as schemaOf } from "../_engine/boundary.ts";
import type { Schema } from "../mod.ts";
import { delegating, faultOf, filled } from "./_bridge.ts";

export {
  type ValidationException,
  ValidationOptionsSym,
  type ValidationSummary,
} from "../../fp/summary.ts";

/** The options of one spec. A nested one does not inherit them. */
export type ValidationOptions<T> = SharedOptions<T> & {
  /** Leave the remaining keys unchecked once the object is invalid. */
  stopAfterInvalid?: boolean;
};

/** {@linkcode ValidationOptions} with none left out. */
export type PopulatedValidationOptions<T> = Required<ValidationOptions<T>>;

/** A predicate, and the message for when it fails. Both get the value, its key and its object. */
export type ValidationPropertyRule<T, K extends keyof T> = readonly [
  (value: NonNullable<T[K]>, key: K, object: T) => unknown,
  string | ((value: NonNullable<T[K]>, key: K, object: T) => string),
];

/**
 * What a spec has for one key: rules, or for an object a spec of its own.
 *
 * @internal
 */
export type Entry<T, K extends keyof T> =
  | readonly ValidationPropertyRule<T, K>[]
  | (NonNullable<T[K]> extends readonly unknown[] ? never
    : NonNullable<T[K]> extends object ? ValidationSpec<NonNullable<T[K]>>
    : never);

/** For each key a list of rules or a nested spec, and any options. */
export type ValidationSpec<T> = { [K in keyof T]: Entry<T, K> } & {
  [ValidationOptionsSym]?: ValidationOptions<T>;
};

/** The options of an extension, which must say which keys go and which are optional. */
export type ExtentionOptions<Parent, T> = ValidationOptions<T> & {
  omitKeys: readonly (keyof Parent)[];
  optionalProps: readonly (keyof T)[];
};

/** What turns the spec of `Parent` into that of `T`: its new keys, and any that change. */
export type ExtentionSpec<Parent, T> =
  & { [K in Exclude<keyof T, keyof Parent>]: Entry<T, K> }
  & { [K in keyof T & keyof Parent]?: Entry<T, K> }
  & { [ValidationOptionsSym]: ExtentionOptions<Parent, T> };

const DIALECT: Dialect<ValidationOptions<Dict>> = {
  notAnObject: "Value must be an object",
  onThrow: ({ key }) => `Error while validating property "${key}".`,
  argumentsOf: (...args) => [args, args],
  shouldStop: (options, summary) => options.stopAfterInvalid && !summary.valid,
};

/** Checks an object against lists of rules, and sums up what failed. */
export const Validate: {
  <T>(spec: ValidationSpec<T>): (value: unknown) => ValidationSummary<T>;
  <T>(spec: ValidationSpec<T>, value: unknown): ValidationSummary<T>;
} = /* @__PURE__ */ curry2((spec, value) => summarize(DIALECT, spec, value));

function extend(extension: Dict, parent: Dict, depth: number): Dict {
  checkDepth("Extend", depth);
  const spec: Dict = { ...parent };
  for (const [key, entry] of Object.entries(extension)) {
    const inherited = getOwn(parent, key);
    setOwn(
      spec,
      key,
      isRecord(entry) && isRecord(inherited)
        ? extend(entry, inherited, depth + 1)
        : entry ?? inherited,
    );
  }
  const { omitKeys = [], ...options } = merge(
    parent[ValidationOptionsSym] as Dict,
    extension[ValidationOptionsSym] as Dict,
  );
  for (const key of omitKeys as string[]) delete spec[key];
  spec[ValidationOptionsSym] = options;
  return spec;
}

/** A new spec from a parent: rule lists replace its own, while nested specs and options merge. */
export const Extend: {
  <Parent, T>(
    extension: ExtentionSpec<Parent, T>,
  ): (parent: ValidationSpec<Parent>) => ValidationSpec<T>;
  <Parent, T>(
    extension: ExtentionSpec<Parent, T>,
    parent: ValidationSpec<Parent>,
  ): ValidationSpec<T>;
} = /* @__PURE__ */ curry2((extension: Dict, parent: Dict) => {
  needObject("Extend", "extension", extension);
  needObject("Extend", "parent", parent);
  return extend(extension, parent, 0);
});

/** Splits a dotted name of a summary by the nested specs that it leads through. */
function locate(spec: Dict, name: string): [path: string[], innermost: Dict] {
  const path = [];
  for (;;) {
    const key = Object.keys(spec).find((key) => isRecord(spec[key]) && name.startsWith(`${key}.`));
    if (key === undefined) return [name === "_self" ? path : [...path, name], spec];
    path.push(key);
    [spec, name] = [spec[key] as Dict, name.slice(key.length + 1)];
  }
}

/** A spec as a native schema. Its output is the input. */
export function toSchema<T>(spec: ValidationSpec<T>): Schema<T> {
  needObject("toSchema", "spec", spec);
  return schemaOf(filled(delegating((value) => {
    const { valid, errors, missingProperties, redundantProperties } = summarize(
      DIALECT,
      spec,
      value,
    );
    if (valid) return { value };
    const at = (name: string) => locate(spec, name)[0];
    const counts = (name: string) =>
      (locate(spec, name)[1] as ValidationSpec<Dict>)[ValidationOptionsSym]?.redundantIsError ??
        true;
    return {
      faults: [
        ...missingProperties.map((name) =>
          faultOf("Expected a value, received nothing", undefined, at(name), { code: "missing" })
        ),
        ...redundantProperties.filter(counts).map((name) =>
          faultOf("Expected a known key, received an unknown key", name, at(name), {
            code: "unknown_key",
          })
        ),
        ...Object.entries(errors).flatMap(([name, messages]) =>
          messages.map((message) => faultOf(message, value, at(name)))
        ),
      ],
    };
  })));
}
