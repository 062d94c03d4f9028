// What a spec is, and how one turns into a node. Each node reports one fault at most, which holds the
// tree of errors below it.
import { misuse } from "../../containers/_misuse.ts";
import { plain } from "../_engine/boundary.ts";
import type { Node } from "../_engine/node.ts";
import type { Fault } from "../_engine/state.ts";
import {
  type Answer,
  begin,
  delegating,
  depthNow,
  end,
  type FaceRule,
  faultOf,
  wordsOf,
} from "./_bridge.ts";
import { isValidationError, ValidationError } from "./specified_error.ts";

/** A spec as data. */
export interface Definition {
  /** The name under `Type`, `either`, or a name of your own. */
  type: string;
  /** The definitions of its parts. */
  nested?: Record<string, Definition>;
  /** The arguments that it was built from. */
  settings?: Record<string, unknown>;
  /** What `constrain` added. */
  constraints?: SpecConstraint<never>["definition"][];
  /** What `adjust` set. */
  adjustments?: object;
  /** Holds `optional` for an optional attribute. */
  flags?: string[];
  /** The value of an absent optional attribute. */
  defaultValue?: unknown;
  /** What `alias` set. */
  alias?: string;
}

/** The options that `verify` hands to every spec. */
export interface GlobalOptions {
  /** Each container stops at its first error. */
  failEarly?: boolean;
}

/** The options of one call of `eval`. Local ones beat global ones. */
export interface SpecOptions<Local = object> {
  /** Those given to `verify`. */
  global: GlobalOptions;
  /** Those given to `adjust`. */
  local?: Local;
}

/** A type and how to check it. Any object of this form will do. */
export interface Spec<T, Local extends object = object> {
  /** The spec as data. */
  definition: Definition;
  /** Gives the output, or throws a `ValidationError`. */
  eval(value: unknown, options: SpecOptions<Local>): T;
}

/** A further condition on the output of a spec. */
export interface SpecConstraint<T> {
  /** The constraint as data. */
  definition: { name: string; settings?: Record<string, unknown> };
  /** Throws a `ValidationError` unless the value meets the condition. */
  eval: (value: T) => unknown;
}

/** The output of a spec. */
export type VerifiedType<S> = S extends { eval(...args: never): infer T } ? T : never;

/** Builds the node of a spec for some options. */
export type Build<Local = object> = (options: SpecOptions<Local>) => Node;

/** The error that a fault stands for. */
export function errorOf(fault: Fault): ValidationError {
  return (fault.rule as FaceRule).detail as ValidationError ?? new ValidationError(wordsOf(fault));
}

/** One fault for a container or union whose parts gave `nestedErrors`. */
export function summedUp(
  message: string,
  nestedErrors: ValidationError[],
  causes: Fault[],
  input: unknown,
): Fault {
  return faultOf(message, input, [], {
    detail: new ValidationError(message, { nestedErrors }),
    causes,
  });
}

function rescue(error: unknown, input: unknown): Answer | undefined {
  if (!isValidationError(error)) return undefined;
  const rule: FaceRule = {
    message: error.message,
    detail: error,
    get causes() {
      return error.generateErrorPathList().map(({ path, msg }) => faultOf(msg, input, path));
    },
  };
  return { faults: [{ rule, input, trail: undefined }] };
}

/** A node that runs a function which throws its errors. */
export function catching(evaluate: (input: never) => unknown): Node {
  return delegating(evaluate, (value) => ({ value }), rescue);
}

/** Refuses what is not a spec. */
export function needSpec(caller: string, argument: string, spec: Spec<unknown>): void {
  if (typeof spec?.eval !== "function") misuse(caller, argument, "a spec", spec);
}

/** The node of any spec. The builder is kept on `eval`, so replacing that replaces it too. */
export function nodeFor(spec: Spec<unknown>, options: SpecOptions): Node {
  const build = (spec.eval as { "~build"?: Build })["~build"];
  return build ? build(options) : catching((input) => spec.eval(input, options));
}

/** A spec from its definition and its builder. */
export function specOf<S, Local = object>(definition: Definition, build: Build<Local>): S {
  let usual: Node | undefined;
  const cached = (options?: SpecOptions<Local>) =>
    options?.local || Object.keys(options?.global ?? {}).length
      ? build({ ...options, global: options!.global ?? {} })
      : usual ??= build({ global: {} });
  function evaluate(input: unknown, options?: SpecOptions<Local>): unknown {
    const context = begin();
    input = plain(cached(options))(input, context, depthNow());
    const fault = end(context)[0];
    if (fault) throw errorOf(fault);
    return input;
  }
  return { definition, eval: Object.assign(evaluate, { "~build": cached }) } as S;
}
