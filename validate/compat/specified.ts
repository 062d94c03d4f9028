/**
 * The API of the library specified, on Keelson's engine.
 *
 * ```ts
 * import { constrain, Constraint, Type, verify } from "@keelson/kit/validate/compat/specified";
 * import { assertEquals } from "@std/assert";
 *
 * const crew = Type.array(constrain(Type.string, [Constraint.string.notEmpty]));
 * assertEquals(verify(crew, [""]).err?.generateErrorPathList(), [{ path: [0], msg: "Empty string." }]);
 * ```
 *
 * @module
 */
import { misuse, needArray, needFunction, needObject } from "../../containers/_misuse.ts";
import { setOwn } from "../../containers/_own.ts";
import { plain } from "../_engine/boundary.ts";
import { unknownNode } from "../_nodes/primitives.ts";
import { defaultNode } from "../_nodes/wrappers.ts";
import type { Schema } from "../mod.ts";
import { begin, depthNow, end, inTurn, toUnfolded } from "./_bridge.ts";
import { eitherSpec } from "./specified_containers.ts";
import type { ValidationError } from "./specified_error.ts";
import {
  catching,
  type Definition,
  errorOf,
  type GlobalOptions,
  needSpec,
  nodeFor,
  type Spec,
  type SpecConstraint,
  specOf,
  type VerifiedType,
} from "./specified_spec.ts";

export { Constraint, type Constraints } from "./specified_constraint.ts";
export { type ErrorReport, ValidationError } from "./specified_error.ts";
export type {
  Definition,
  GlobalOptions,
  Spec,
  SpecConstraint,
  SpecOptions,
  VerifiedType,
} from "./specified_spec.ts";
export { Type, type Types } from "./specified_type.ts";

/** Checks data. `value()` gives the output, or throws `err`. */
export function verify<T>(
  spec: Spec<T>,
  data: unknown,
  global: GlobalOptions = {},
): { err: ValidationError | null; value(): T } {
  needSpec("verify", "spec", spec);
  const context = begin();
  const value = plain(nodeFor(spec, { global }))(data, context, depthNow());
  const fault = end(context)[0];
  const err = fault ? errorOf(fault) : null;
  return {
    err,
    value() {
      if (err) throw err;
      return value as T;
    },
  };
}

/** The definition of a spec that is about to change, and so no longer is what its alias named. */
function unaliased(caller: string, spec: Spec<unknown>): Definition {
  const { alias: _, ...definition } = definitionFor(caller, spec);
  return definition;
}

function definitionFor(caller: string, spec: Spec<unknown>): Definition {
  needSpec(caller, "spec", spec);
  return spec.definition;
}

/** The same check under another definition. */
const redefined = <S>(spec: Spec<unknown>, definition: Definition): S =>
  specOf(definition, (options) => nodeFor(spec, options));

/** A spec whose output must also meet these constraints. The first that fails is reported. */
export function constrain<S extends Spec<unknown>>(
  spec: S,
  constraints: readonly SpecConstraint<VerifiedType<S>>[],
): S {
  const definition = unaliased("constrain", spec);
  needArray("constrain", "constraints", constraints);
  for (const one of constraints) {
    needFunction("constrain", "the eval of each constraint", one?.eval);
  }
  definition.constraints = [
    ...definition.constraints ?? [],
    ...constraints.map((one) => one.definition),
  ];
  const steps = constraints.map((one) => catching((value) => (one.eval(value), value)));
  return specOf(definition, (options) => inTurn(nodeFor(spec, options), ...steps));
}

/** A spec with local options. Those of an outer `adjust` win. */
export function adjust<S extends Spec<unknown>>(
  spec: S,
  options: S extends Spec<unknown, infer Local> ? Local : never,
): S {
  const definition = unaliased("adjust", spec);
  needObject("adjust", "options", options);
  definition.adjustments = { ...definition.adjustments, ...options };
  return specOf(
    definition,
    ({ global, local }) => nodeFor(spec, { global, local: { ...options, ...local } }),
  );
}

/** An attribute that, when absent, is given `defaultValue`. That goes through the spec. */
export function optional<S extends Spec<unknown>>(
  spec: S,
  options: { defaultValue: NonNullable<unknown> | null },
): S;
/** An attribute that may be absent, and then stays absent. */
export function optional<S extends Spec<unknown>>(
  spec: S,
  options?: { defaultValue?: undefined },
): S & { readonly "~optional": true };
export function optional(spec: Spec<unknown>, options?: { defaultValue?: unknown }): Spec<unknown> {
  const definition = { ...definitionFor("optional", spec) };
  definition.flags = [...definition.flags ?? [], "optional"];
  if (options?.defaultValue !== undefined) definition.defaultValue = options.defaultValue;
  return redefined(spec, definition);
}

/** The first of the specs that fits. */
export function either<Specs extends Spec<unknown>[]>(
  ...specs: Specs
): Spec<VerifiedType<Specs[number]>> {
  return eitherSpec(specs);
}

/** A spec whose definition has a name. */
export function alias<S extends Spec<unknown>>(spec: S, name: string): S;
/** A spec whose definition has a name. */
export function alias<S extends Spec<unknown>>(name: string, spec: S): S;
export function alias(
  first: Spec<unknown> | string,
  second: Spec<unknown> | string,
): Spec<unknown> {
  const [name, spec] = (typeof first === "string" ? [first, second] : [second, first]) as [
    string,
    Spec<unknown>,
  ];
  if (typeof name !== "string") misuse("alias", "name", "a string", name);
  return redefined(spec, { ...definitionFor("alias", spec), alias: name });
}

/** A spec as data. */
export function definitionOf(spec: Spec<unknown>): Definition {
  return definitionFor("definitionOf", spec);
}

/** A definition in which the parts that have an alias are only named. */
export type AliasedDefinition = Partial<Omit<Definition, "nested">> & {
  nested?: Record<string, AliasedDefinition>;
};

/** Moves each part of a definition that has an alias into a table, and leaves its name. */
export function extractAliases(
  root: Definition,
): { definition: AliasedDefinition; aliases: Record<string, AliasedDefinition> } {
  needObject("extractAliases", "definition", root);
  const aliases = {};
  function shrink(definition: Definition): AliasedDefinition {
    const { nested, alias } = definition;
    const parts = Object.entries(nested ?? {}).map(([key, part]) => [key, shrink(part)]);
    const full = nested ? { ...definition, nested: Object.fromEntries(parts) } : definition;
    if (alias === undefined) return full;
    setOwn(aliases, alias, full);
    return { alias };
  }
  return { definition: shrink(root), aliases };
}

/** A spec as a native schema, with an issue for each leaf of its tree of errors. */
export function toSchema<T>(spec: Spec<T>): Schema<T, unknown> {
  const { flags, defaultValue } = definitionFor("toSchema", spec);
  const node = nodeFor(spec, { global: {} });
  if (defaultValue === undefined) {
    return toUnfolded(node, flags?.includes("optional") ? "skip" : undefined);
  }
  const withDefault = defaultNode(unknownNode(), () => defaultValue, true);
  return toUnfolded(inTurn(withDefault, node), "fill");
}
