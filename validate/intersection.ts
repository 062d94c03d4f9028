import { needArray } from "../containers/_misuse.ts";
import { type Dict, hasOwn, isRecord, setOwn } from "../containers/_own.ts";
import { deepEqual } from "../containers/deep_equal.ts";
import { isPlainObject } from "../containers/is_plain_object.ts";
import type { Simplify } from "../containers/types.ts";
import { nodeOf, plain, toSchema } from "./_engine/boundary.ts";
import { headOf, locate, report, reportTooDeep } from "./_engine/faults.ts";
import type { Context, Link, Node, Rule } from "./_engine/node.ts";
import { adopt, fork, roomIn } from "./_engine/trials.ts";
import type { Message, Schema } from "./types.ts";

/** Joins the outputs of two parts, or reports where they contradict each other. */
function join(a: unknown, b: unknown, conflict: Rule, context: Context, depth: number): unknown {
  if (Object.is(a, b)) return a;
  const isList = Array.isArray(a) && Array.isArray(b) && a.length === b.length;
  if (!isList && !(isPlainObject(a) && isPlainObject(b))) {
    // One part may pass an instance whole, while another reads some of its keys.
    const [keys, whole] = isPlainObject(a) ? [a, b] : [b, a];
    if (isPlainObject(keys) && isRecord(whole)) {
      if (Object.keys(keys).every((key) => deepEqual(keys[key], whole[key]))) return whole;
    }
    return deepEqual(a, b) ? a : report(context, conflict, a);
  }
  if (depth >= context.maxDepth) return reportTooDeep(context, a, depth);

  const [left, right] = [a as Dict, b as Dict];
  const output = (isList ? [] : {}) as Dict;
  const start = context.faults.length;
  for (const key of isList ? a.keys() : new Set([...Object.keys(left), ...Object.keys(right)])) {
    const value = hasOwn(left, key) && hasOwn(right, key)
      ? join(left[key], right[key], conflict, context, depth + 1)
      : (hasOwn(left, key) ? left : right)[key];
    if (context.faults.length > start) return void locate(context, start, key);
    setOwn(output, key, value);
  }
  return output;
}

/**
 * The type that one side of all the schemas has at once.
 *
 * @internal
 */
export type AllOf<Parts, Side extends "~input" | "~output", Done = unknown> = Parts extends
  readonly [infer First extends Schema, ...infer Rest] ? AllOf<Rest, Side, Done & First[Side]>
  : Done extends string | number | bigint | boolean | readonly unknown[] ? Done
  : Done extends Record<string, unknown> ? Simplify<Done>
  : Done;

/** A value that fits all of several schemas. Their outputs are merged at every depth. */
export function intersection<const Parts extends readonly Schema[]>(
  schemas: Parts,
  message?: Message,
): Schema<AllOf<Parts, "~output">, AllOf<Parts, "~input">> {
  needArray("intersection", "parts", schemas);
  const parts = Array.from(schemas, (part, index) => nodeOf("intersection", `part ${index}`, part));
  const conflict: Rule = {
    code: "conflict",
    expected: "a value on which all parts agree",
    came: (kind) => `one that they turn into different ${kind}s`,
    message,
  };
  const link: Link = (runOf) => {
    const runs = parts.map(runOf);
    return (input, context, depth) => {
      // A fork with a memo, so that parts which recurse into the same input share the work.
      const inner = fork(context, roomIn(context), context.memo ?? {});
      const outputs: unknown[] = [];
      for (const run of runs) if (roomIn(inner) >= 0) outputs.push(run(input, inner, depth));
      const finish = (outputs: unknown[], context: Context) =>
        outputs.reduce(
          (a, b) => context.faults.length ? undefined : join(a, b, conflict, context, depth),
          context.faults.length ? undefined : outputs.length ? outputs[0] : input,
        );
      const value = inner.wait ? inner.wait(inner, 0, outputs, finish) : finish(outputs, inner);
      adopt(context, inner);
      return value;
    };
  };
  const node: Node = {
    kind: "intersection",
    get expected() {
      return parts.length ? headOf(parts[0]).expected : undefined;
    },
    message,
    parts,
    link,
    run: link(plain),
  };
  return toSchema(node);
}
