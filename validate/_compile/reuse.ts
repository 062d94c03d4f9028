// The `reuse` option without generated code: a structure whose output equals its input gives the input.
import { type Dict, hasOwn } from "../../containers/_own.ts";
import { plain } from "../_engine/boundary.ts";
import type { Node } from "../_engine/node.ts";
import { then } from "../_engine/pending.ts";
import type { Runner } from "../_engine/state.ts";
import { TAKES, WRAPS } from "../_engine/traits.ts";

/** The input, if the output of a structure has the same parts and no more. */
export function inputIfSame(input: unknown, output: unknown): unknown {
  const isAlike = typeof output === "object" && output &&
    Object.getPrototypeOf(input) === Object.getPrototypeOf(output);
  if (!isAlike) return output;
  if (output instanceof Map || output instanceof Set) {
    const [before, after] = [input as typeof output, output].map((one) =>
      [...one.entries()].flat()
    );
    return inputIfSame(before, after) === before ? input : output;
  }
  const [given, made] = [input as Dict, output as Dict];
  const keys = Object.keys(made);
  const isSame = keys.length === Object.keys(given).length &&
    keys.every((key) => hasOwn(given, key) && Object.is(given[key], made[key]));
  return isSame ? input : output;
}

/** The run of a node that gives its input back where `run` has only copied that. */
export function reusing({ kind, link }: Node, run: Runner): Runner {
  const takes = TAKES[kind];
  const wraps = WRAPS[kind];
  if (!link || wraps || !(takes || kind === "intersection")) return run;
  return (input, context, depth) => {
    const start = context.faults.length;
    return then(
      context,
      start,
      run(input, context, depth),
      (output, { faults }, start) =>
        faults.length > start || input === output ? output : inputIfSame(input, output),
    );
  };
}

/** Makes what gives the run of any node, with every structure in it reusing. */
export function reusingRuns(): (node: Node) => Runner {
  const runs = new WeakMap<Node, Runner>();
  return function runOf(node) {
    if (node.kind === "compiled") return runOf(node.inner);
    if (!runs.has(node)) runs.set(node, reusing(node, node.link?.(runOf) ?? plain(node)));
    return runs.get(node)!;
  };
}
