// The one boundary between typed schemas and the untyped nodes behind them.
import { MAX_DEPTH } from "../../containers/_limits.ts";
import { misuse } from "../../containers/_misuse.ts";
import { merge } from "../../containers/merge.ts";
import type { Options, Result, Schema, StandardResult } from "../types.ts";
import { contextFor, newContext } from "./faults.ts";
import { toResult } from "./issues.ts";
import type { Node } from "./node.ts";
import type { Context, Pending, Runner } from "./state.ts";

/** A schema or step at run time. A string key lets the ESM and CommonJS builds share schemas. */
export interface Carrier {
  "~node"?: Node;
  "~standard"?: unknown;
  shape?: unknown;
  options?: unknown;
}

/** What a caller of `~standard.validate` may pass. */
export interface StandardOptions {
  libraryOptions?: Options | undefined;
}

/** The run of a node as it was built. */
export const plain = (node: Node): Runner => node.run ??= node.link!(plain);

/** Runs a node to its end. The result is a promise if an async step was met. */
export function execute<T>(
  node: Node,
  input: unknown,
  context: Context,
): Result<T> | Promise<Result<T>> {
  const { settings } = context;
  const signal = settings.options?.signal;
  if (settings.isAsync && signal?.aborted) return Promise.reject(signal.reason);
  signal?.throwIfAborted();
  const value = plain(node)(input, context, 0);
  return context.wait ? settings.finish!(value as Pending) : toResult(value, context);
}

/** Whether a node accepts an input that `depth` containers enclose. Its steps get the `options`. */
export function accepts(node: Node, input: unknown, depth: number, options?: Options): boolean {
  const context = newContext(0, options && { maxDepth: MAX_DEPTH, options });
  plain(node)(input, context, depth, true);
  return context.faults.length === 0;
}

/** A result as Standard Schema gives it. */
export const toStandardResult = ({ value, issues }: Result<unknown>): StandardResult<unknown> =>
  issues ? { issues } : { value };

/** Makes a schema of a node. Its type is whatever the caller declares. */
export function toSchema<S>(
  node: Node,
  call: ((input: unknown) => unknown) & Carrier = (input) => execute(node, input, newContext()),
): S {
  node.schema = call;
  call["~node"] = node;
  call["~standard"] = {
    version: 1,
    vendor: "keelson",
    validate(input: unknown, standard?: StandardOptions) {
      const result = execute(node, input, contextFor("validate", standard?.libraryOptions, true));
      return "ok" in result ? toStandardResult(result) : result.then(toStandardResult);
    },
  };
  return call as S;
}

/** Makes a schema of a node that wraps `source`. An object keeps its shape, and a union its options. */
export function toWrapper<S>(node: Node, source: unknown): S {
  const schema = toSchema<Carrier>(node);
  const { shape, options } = source as Carrier;
  if (shape) schema.shape = shape;
  if (options) schema.options = options;
  return schema as S;
}

/** Makes a step of a node. Its type is whatever the caller declares. */
export function toStep<S>(node: Node): S {
  return { "~node": node } as S;
}

/** The node of a schema. Anything else, a step included, is refused. */
export function nodeOf(caller: string, argument: string, schema: unknown): Node {
  return typeof schema === "function" && (schema as Carrier)["~node"] ||
    misuse(caller, argument, "a schema", schema);
}

/** The node of a native schema or step. */
export const native = (carrier: unknown): Node => (carrier as Carrier)["~node"]!;

/** The `~standard.validate` of a schema, with options that a caller's own go on top of. */
export function validateWith(
  caller: string,
  schema: Schema,
  options?: Options,
): (input: unknown, standard?: StandardOptions) => unknown {
  contextFor(caller, options);
  return (input, standard) =>
    schema["~standard"].validate(input, {
      libraryOptions: merge(options, standard?.libraryOptions),
    });
}
