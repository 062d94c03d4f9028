import { statelessTest } from "../_nodes/regex.ts";
import { ValidationError } from "./specified_error.ts";
import type { SpecConstraint } from "./specified_spec.ts";

/**
 * The least and the most that is allowed.
 *
 * @internal
 */
export type Bounds = { min?: number; max?: number };

/**
 * The type of {@linkcode Constraint}.
 *
 * @internal
 */
export type Constraints = {
  generic: { oneOf(...options: unknown[]): SpecConstraint<unknown> };
  number:
    & Record<"integer" | "finite", SpecConstraint<number>>
    & Record<"above" | "atLeast" | "below" | "atMost", (limit: number) => SpecConstraint<number>>;
  string: {
    notEmpty: SpecConstraint<string>;
    length(bounds: Bounds): SpecConstraint<string>;
    regex(pattern: RegExp): SpecConstraint<string>;
    startsWith(prefix: string): SpecConstraint<string>;
    endsWith(suffix: string): SpecConstraint<string>;
  };
  map: { size(bounds: Bounds): SpecConstraint<object> };
  array: {
    length(bounds: Bounds): SpecConstraint<readonly unknown[]>;
    includes(value: unknown): SpecConstraint<readonly unknown[]>;
  };
};

/** A constraint that throws the message that `complain` gives, if any. */
function constraint<T>(
  name: string,
  complain: (value: T) => string | false,
  settings?: Record<string, unknown>,
): SpecConstraint<T> {
  return {
    definition: settings ? { name, settings } : { name },
    eval(value) {
      const message = complain(value);
      if (message) throw new ValidationError(message);
    },
  };
}

function bounded<T>(name: string, noun: string, measure: (value: T) => number) {
  return ({ min, max }: Bounds) =>
    constraint(name, (value: T) => {
      const size = measure(value);
      return size < min!
        ? `${noun} ${name} less than ${min}`
        : size > max! && `${noun} ${name} greater than ${max}`;
    }, { min, max });
}

/** The predefined constraints, by the type that they are for. */
export const Constraint: Constraints = /* @__PURE__ */ ((): Constraints => ({
  generic: {
    oneOf: (...options) =>
      constraint(
        "oneOf",
        (value) => options.indexOf(value) < 0 && "Not one of the accepted options.",
        { options },
      ),
  },
  number: {
    integer: constraint("integer", (n) => !Number.isInteger(n) && "Not an integer."),
    finite: constraint("finite", (n) => !Number.isFinite(n) && "Not a finite number."),
    above: (lowerLimit) =>
      constraint("above", (n) => !(n > lowerLimit) && `Not above ${lowerLimit}.`, { lowerLimit }),
    atLeast: (lowerLimit) =>
      constraint("atLeast", (n) => !(n >= lowerLimit) && `Less than ${lowerLimit}.`, {
        lowerLimit,
      }),
    below: (upperLimit) =>
      constraint("below", (n) => !(n < upperLimit) && `Not below ${upperLimit}.`, { upperLimit }),
    atMost: (upperLimit) =>
      constraint("atMost", (n) => !(n <= upperLimit) && `Larger than ${upperLimit}.`, {
        upperLimit,
      }),
  },
  string: {
    notEmpty: constraint("notEmpty", (text) => text === "" && "Empty string."),
    length: bounded("length", "String", (text: string) => text.length),
    regex(pattern) {
      const test = statelessTest(pattern);
      return constraint("regex", (text) => !test(text) && "Regex mismatch.", {
        expression: pattern.source,
      });
    },
    startsWith: (prefix) =>
      constraint(
        "startsWith",
        (text) => !text.startsWith(prefix) && `String does not start with '${prefix}'.`,
        { prefix },
      ),
    endsWith: (suffix) =>
      constraint(
        "endsWith",
        (text) => !text.endsWith(suffix) && `String does not end with '${suffix}'.`,
        { suffix },
      ),
  },
  map: { size: bounded("size", "Object", (map: object) => Object.keys(map).length) },
  array: {
    length: bounded("length", "Array", (items: readonly unknown[]) => items.length),
    includes: (value) =>
      constraint(
        "includes",
        (items) => !items.includes(value) && "Value is not included in array.",
        { value },
      ),
  },
}))();
