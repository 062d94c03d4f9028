/**
 * The API of the library validation-pod: a runner for validators of your own.
 *
 * ```ts
 * import { Validator } from "@keelson/kit/validate/compat/validation-pod";
 * import { assertEquals } from "@std/assert";
 *
 * const boat = new Validator({ name: (name) => name ? undefined : "needs a name" });
 * boat.run({}, (_, errors) => assertEquals(errors, { ".name": "needs a name" }));
 * ```
 *
 * @module
 */
import { isThenable } from "../../containers/_kinds.ts";
import { MAX_DEPTH } from "../../containers/_limits.ts";
import { misuse, needFunction, needObject } from "../../containers/_misuse.ts";
import { type Dict, getOwn, hasOwn, isRecord, setOwn, tagOf } from "../../containers/_own.ts";
import { read } from "../../fp/_read.ts";
import { fromStandard } from "../standard.ts";
import type { Schema, StandardResult } from "../mod.ts";
import { awaitedDepth, awaitRunsOn } from "./_pending_runs.ts";

/** Messages by key: `.name` for an attribute, and `.` for the object. */
export type ValidationErrors = Record<string, string>;

/** Takes a real error, or else the messages. */
export type Done = (error: unknown, errors?: ValidationErrors) => void;

/**
 * Checks one attribute, with its object as `this`. It returns a message or a promise of one, or, if
 * it declares two parameters, calls back.
 */
export type AttributeValidator = {
  // A method, so that a validator may declare a narrower value.
  check(
    this: Record<string, unknown>,
    value: unknown,
    done: (error?: unknown, message?: unknown) => void,
  ): unknown;
}["check"];

/** Functions that run before the attributes, and after them if all passed. They fail by throwing. */
export type Hooks = Partial<
  Record<"before" | "after", ((this: Record<string, unknown>) => unknown) | undefined>
>;

/** Settings for one run: the start of every key, and an object to fill. */
export type RunOptions = { prefix?: string; validationErrors?: ValidationErrors };

/** Runs a validator for each attribute of an object. */
export interface Validator extends Hooks {
  /** The validators, by attribute. */
  validators: Record<string, AttributeValidator>;
  /** Validates an object. `done` is called at once if every validator answers at once. */
  run(object: unknown, done: Done): void;
  /** Validates an object, with options. */
  run(object: unknown, options: RunOptions, done: Done): void;
  /** Validates one attribute. */
  validate(
    object: object,
    attribute: string,
    done: (error: unknown, message?: unknown) => void,
  ): void;
  /** Turns what was thrown into a message. By default it gives none, and so the run ends. */
  handleError(error: unknown): unknown;
}

type Answer = [error: unknown, message?: unknown];

function handle(validator: Validator, error: unknown): Answer {
  try {
    const message = validator.handleError(error);
    return message ? [null, message] : [error || new Error(`A validator threw ${error}`)];
  } catch (another) {
    return [another];
  }
}

function validate(
  this: Validator,
  object: object,
  attribute: string,
  done: (...answer: Answer) => void,
): void {
  const check = getOwn(this.validators, attribute) as AttributeValidator;
  needFunction("validate", `the validator of "${attribute}"`, check);
  // An answer that comes at once is held, so that `done` never runs inside the `try` below.
  let answer: Answer | undefined;
  let isHolding = true;
  const settle = (given: Answer) => {
    if (answer) return;
    answer = given;
    if (!isHolding) done(...given);
  };
  const callback = (error?: unknown, message?: unknown) =>
    settle(error ? handle(this, error) : [null, message]);
  try {
    const callsBack = check.length === 2;
    const result = Reflect.apply(check, object, [
      read(object, attribute),
      ...callsBack ? [callback] : [],
    ]);
    if (isThenable(result)) {
      result.then(
        (message: unknown) => callsBack || callback(null, message),
        (error: unknown) => settle(handle(this, error)),
      );
    } else if (!callsBack) callback(null, result);
  } catch (error) {
    answer = handle(this, error);
  }
  isHolding = false;
  if (answer) done(...answer);
}

/** Adds a message, or each one in an object of them. True if there was any. */
function record(errors: ValidationErrors, key: string, message: unknown): boolean {
  if (!message) return false;
  const isError = tagOf(message) === "Error";
  const entries = typeof message === "object" && !isError ? Object.entries(message) : [[
    "",
    isError ? (message as Error).message : typeof message === "string" ? message : "invalid",
  ]];
  for (const [suffix, text] of entries) {
    const earlier = getOwn(errors, key + suffix);
    setOwn(errors, key + suffix, earlier && earlier !== text ? `${earlier}; ${text}` : text);
  }
  return entries.length > 0;
}

/** How many runs enclose the present one. Validators nest by calling `run` themselves. */
let depth = 0;

function run(this: Validator, object: unknown, ...rest: [Done] | [RunOptions, Done]): void {
  const [options, done] = (rest.length === 1 ? [{}, rest[0]] : rest) as [RunOptions, Done];
  if (rest.length > 2) misuse("run", "the number of arguments", "2 or 3", rest.length + 1);
  needFunction("run", "done", done);
  const { prefix = "", validationErrors: errors = {} } = options ?? {};
  const ownKey = prefix || ".";
  if (typeof object !== "object" || !object) {
    return record(errors, ownKey, "not an object"), done(null, errors);
  }
  const outer = depth;
  const level = Math.max(outer, awaitedDepth(object));
  if (level >= MAX_DEPTH) {
    return done(
      new RangeError(
        `Cannot call run: the value is cyclic or nested more than ${MAX_DEPTH} levels deep`,
      ),
    );
  }

  let isValid = true;
  let fatal: unknown;
  const take = (key: string, [error, message]: Answer) => {
    fatal ||= error;
    if (record(errors, key, message)) isValid = false;
  };
  const runHook = (hook: Hooks["before"]) => {
    try {
      if (isValid && !fatal) hook?.call(object as Dict);
    } catch (error) {
      take(ownKey, handle(this, error));
    }
  };

  runHook(this.before);
  const attributes = isValid ? Object.keys(this.validators) : [];
  const answers: Answer[] = [];
  let pending = 1;
  const finish = () => {
    if (--pending) return;
    answers.forEach((answer, index) => take(`${prefix}.${attributes[index]}`, answer));
    const unknown = [];
    for (const key in object) if (!hasOwn(this.validators, key)) unknown.push(key);
    if (unknown.length) record(errors, ownKey, `unknown attributes [${unknown.join(", ")}]`);
    runHook(this.after);
    if (fatal) done(fatal);
    else done(null, errors);
  };
  depth = level + 1;
  try {
    for (let index = 0; index < attributes.length && !fatal; index++) {
      const attribute = attributes[index]!;
      pending++;
      let release: (() => void) | undefined = undefined;
      this.validate(object, attribute, (...answer) => {
        release?.();
        answers[index] = answer;
        fatal ||= answer[0];
        finish();
      });
      if (!answers[index]) release = awaitRunsOn(read(object, attribute), level + 1);
    }
  } finally {
    depth = outer;
  }
  finish();
}

/** Makes a validator. It is a plain function, so that ES5 code can call it on a subclass's `this`. */
export const Validator: {
  new (validators: Record<string, AttributeValidator>, hooks?: Hooks): Validator;
  (this: unknown, ...args: unknown[]): void;
  apply(self: unknown, args: ArrayLike<unknown>): void;
  prototype: Validator;
} = /* @__PURE__ */ (() => {
  function Validator(this: Validator, validators: Validator["validators"] = {}, hooks?: Hooks) {
    needObject("Validator", "validators", validators);
    for (const [name, check] of Object.entries(validators)) {
      needFunction("Validator", `the validator of "${name}"`, check);
    }
    this.validators = validators;
    for (const name of ["before", "after"] as const) if (hooks?.[name]) this[name] = hooks[name];
  }
  // A bundler may rename a function that has the name of an outer one.
  Object.defineProperty(Validator, "name", { value: "Validator" });
  Object.assign(Validator.prototype, { run, validate, handleError() {} });
  return Validator as never;
})();

/**
 * A validator as a native schema, which is async if one of its attributes is. Hooks work on a shallow
 * copy of the input, which is the output.
 */
export function toSchema<T = Record<string, unknown>>(validator: Validator): Schema<T, unknown> {
  needFunction("toSchema", "validator.run", validator?.run);
  type Result = StandardResult<T>;
  function check(input: unknown): Result | Promise<Result> {
    const value = isRecord(input) ? { ...input } : input;
    let answer: Parameters<Done> | undefined;
    let wake = () => {};
    validator.run(value, (...given) => (answer = given, wake()));
    const toResult = (): Result => {
      const [error, errors = {}] = answer!;
      if (error) throw error;
      const issues = Object.entries(errors).map(([key, message]) => ({
        message,
        path: key.split(".").filter(Boolean),
      }));
      return issues.length ? { issues } : { value: value as T };
    };
    return answer ? toResult() : new Promise<void>((resolve) => wake = resolve).then(toResult);
  }
  return fromStandard<unknown, T>({
    "~standard": { version: 1, vendor: "validation-pod", validate: check },
  }) as Schema<T, unknown>;
}
