// Checks an object against lists of the user's rules. `obj.Validate` and the easyspec face are two
// dialects of this one walk.
import { MAX_DEPTH } from "../containers/_limits.ts";
import { misuse } from "../containers/_misuse.ts";
import { type Dict, getOwn, hasOwn, isRecord, setOwn } from "../containers/_own.ts";
import { isYes } from "./_arguments.ts";

/** The key under which a specification holds its options. */
export const ValidationOptionsSym: unique symbol = /* @__PURE__ */ Symbol.for(
  "fp-way-validation-options",
);

/** What validating an object found. Nested keys are dotted. */
export type ValidationSummary<T = Record<string, unknown>> = {
  /** Whether `errorCount` is 0. */
  valid: boolean;
  /** One for each failed rule, and for each object one if keys are missing and one if any are redundant. */
  errorCount: number;
  /** The required keys that hold nothing, `null` or `undefined`. */
  missingProperties: string[];
  /** The keys that the specification lacks. */
  redundantProperties: string[];
  /** The messages of each key that has any. `_self` is for a value that is no object. */
  errors: Record<keyof T | "_self" | `${string}.${string}`, string[]>;
};

/** What an `errorHandler` is told about a rule that threw. */
export type ValidationException = {
  /** The key that was being checked. */
  key: string;
  /** Its value. */
  value: unknown;
  /** The index of the rule among those of the key. */
  ruleIndex: number;
  /** What was thrown. */
  error: Error;
};

/**
 * The options that both dialects have.
 *
 * @internal
 */
export type SharedOptions<T> = {
  /** Words the error for a rule that throws. */
  errorHandler?: (exception: ValidationException) => string;
  /** Whether a redundant key makes the object invalid. Default: `true`. */
  redundantIsError?: boolean;
  /** The keys that may hold nothing, `null` or `undefined`. */
  optionalProps?: readonly (keyof T)[];
  /** Whether the object itself may be `null` or `undefined`. */
  isOptional?: boolean;
};

type Callback = (...args: unknown[]) => unknown;

/** Where the dialects differ. */
export interface Dialect<Options> {
  notAnObject: string;
  onThrow: (exception: ValidationException) => string;
  /** The arguments of a predicate, and those of a message function. */
  argumentsOf: (value: unknown, key: string, object: Dict) => [unknown[], unknown[]];
  shouldStop: (options: Options, summary: ValidationSummary) => unknown;
}

function addErrors(summary: ValidationSummary, key: string, messages: string[]): void {
  setOwn(summary.errors, key, [...getOwn(summary.errors, key) as string[] ?? [], ...messages]);
}

function count(summary: ValidationSummary, errors: number): ValidationSummary {
  summary.valid = (summary.errorCount += errors) === 0;
  return summary;
}

function addNested(summary: ValidationSummary, key: string, nested: ValidationSummary): void {
  for (const list of ["missingProperties", "redundantProperties"] as const) {
    for (const name of nested[list]) summary[list].push(`${key}.${name}`);
  }
  for (const [name, messages] of Object.entries(nested.errors)) {
    addErrors(summary, `${key}.${name}`, messages);
  }
  count(summary, nested.errorCount);
}

/** The messages of the rules that the value of `key` fails. */
function runRules(
  rules: [Callback, Callback | string][],
  key: string,
  object: Dict,
  { argumentsOf }: Pick<Dialect<never>, "argumentsOf">,
  onThrow: Dialect<never>["onThrow"],
): string[] {
  const value = object[key];
  const [forPredicate, forMessage] = argumentsOf(value, key, object);
  return rules.flatMap((rule, ruleIndex) => {
    if (!Array.isArray(rule) || typeof rule[0] !== "function") {
      misuse("Validate", `each rule of "${key}"`, "a predicate and a message", rule);
    }
    const [passes, message] = rule;
    try {
      if (isYes("Validate", passes(...forPredicate))) return [];
      return [typeof message === "function" ? message(...forMessage) as string : message];
    } catch (error) {
      return [onThrow({ key, value, ruleIndex, error: error as Error })];
    }
  });
}

/** Validates a value against a specification. */
export function summarize<Options>(
  dialect: Dialect<Options>,
  spec: unknown,
  value: unknown,
): ValidationSummary {
  let isTooDeep = false;
  return function visit(spec: unknown, value: unknown, depth: number): ValidationSummary {
    if (!isRecord(spec)) {
      misuse("Validate", "spec", "an object of rule lists and nested specs", spec);
    }
    const options = (spec[ValidationOptionsSym] ?? {}) as Options & SharedOptions<Dict>;
    const summary = {
      valid: true,
      errorCount: 0,
      missingProperties: [],
      redundantProperties: [],
      errors: {},
    } as unknown as ValidationSummary;
    if (options.isOptional && (value === null || value === undefined)) return summary;
    if (!isRecord(value) || (isTooDeep = depth >= MAX_DEPTH)) {
      const tooDeep = `Value is cyclic or nested more than ${MAX_DEPTH} levels deep`;
      addErrors(summary, "_self", [isTooDeep ? tooDeep : dialect.notAnObject]);
      return count(summary, 1);
    }

    const present = Object.keys(value).filter((key) =>
      value[key] !== null && value[key] !== undefined
    );
    const excused = new Set([...present, ...options.optionalProps?.map(String) ?? []]);
    summary.missingProperties = Object.keys(spec).filter((key) => !excused.has(key));
    summary.redundantProperties = present.filter((key) => !hasOwn(spec, key));
    if (summary.missingProperties.length) count(summary, 1);
    if (summary.redundantProperties.length && (options.redundantIsError ?? true)) count(summary, 1);

    for (const key of present) {
      if (!hasOwn(spec, key)) continue;
      if (isTooDeep || dialect.shouldStop(options, summary)) break;
      const rules = spec[key];
      if (!Array.isArray(rules)) addNested(summary, key, visit(rules, value[key], depth + 1));
      else {
        const messages = runRules(
          rules,
          key,
          value,
          dialect,
          options.errorHandler ?? dialect.onThrow,
        );
        if (messages.length) addErrors(count(summary, messages.length), key, messages);
      }
    }
    return summary;
  }(spec, value, 0);
}
