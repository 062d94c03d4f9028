// The one boundary between typed schemas and the untyped nodes behind them.
import { misuse } from "../../containers/_misuse.ts";
import type { Options, Result } from "../types.ts";
import { newContext, toResult } from "./faults.ts";
import type { Context, Node, Run } from "./node.ts";

/** A schema or step at run time. A string key lets the ESM and CommonJS builds share schemas. */
export interface Carrier {
  "~node"?: Node;
  "~standard"?: unknown;
}

/** What the output of a run is while it waits for an async step. */
export type Pending = Promise<[value: unknown, context: Context]>;

/** The run of a node as it was built. */
export const plain = (node: Node): Run => node.run;

/** Runs a node to its end. The result is a promise if an async step was met. */
export function execute<T>(
  node: Node,
  input: unknown,
  context: Context,
  options?: Options,
): Result<T> | Promise<Result<T>> {
  const value = node.run(input, context, 0);
  return context.wait
    ? (value as Pending).then((outcome) => toResult(...outcome, options))
    : toResult(value, context, options);
}

/** Whether a node accepts an input that `depth` containers enclose. */
export function accepts(node: Node, input: unknown, depth: number): boolean {
  const context = newContext(0);
  node.run(input, context, depth, true);
  return context.faults.length === 0;
}

const toStandard = ({ ok, value, issues }: Result<unknown>) => ok ? { value } : { issues };

/** Makes a schema of a node. Its type is whatever the caller declares. */
export function toSchema<S>(
  node: Node,
  call: ((input: unknown) => unknown) & Carrier = (input) => execute(node, input, newContext()),
): S {
  call["~node"] = node;
  call["~standard"] = {
    version: 1,
    vendor: "keelson",
    validate(input: unknown) {
      const result = execute(node, input, newContext(undefined, undefined, true));
      return "then" in result ? result.then(toStandard) : toStandard(result);
    },
  };
  return call as S;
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

/** Whether any node from `root` down passes `test`. One that unfolds without end is taken to. */
export function someNode(root: Node, test: (node: Node) => unknown): boolean {
  const seen = new Set([root]);
  for (const node of seen) {
    if (test(node) || seen.size > 10_000) return true;
    if (node.via) seen.add(node.via());
    node.link?.((child) => (seen.add(child), child.run));
  }
  return false;
}
