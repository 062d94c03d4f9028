import { needArray } from "../containers/_misuse.ts";
import { type Dict, hasOwn, isRecord, setOwn } from "../containers/_own.ts";
import { deepEqual } from "../containers/deep_equal.ts";
import { isPlainObject } from "../containers/is_plain_object.ts";
import type { Simplify } from "../containers/types.ts";
import { nodeOf, toSchema } from "./_engine/boundary.ts";
import { headOf, locate, report, reportTooDeep } from "./_engine/faults.ts";
import { expectedOf } from "./_engine/issues.ts";
import type { Link, Node } from "./_engine/node.ts";
import { then } from "./_engine/pending.ts";
import type { Context, Resume, Rule } from "./_engine/state.ts";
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
  return toSchema(intersectionNode(parts, message));
}

/** The node of an intersection. */
export function intersectionNode(parts: readonly Node[], message?: Message): Node {
  const conflict: Rule = {
    code: "conflict",
    expected: "a value on which all parts agree",
    came: (kind) => `one that they turn into different ${kind}s`,
    message,
  };
  const joinAll =
    (input: unknown, depth: number): Resume<unknown[]> => (outputs, context, start) => {
      let value = outputs.length ? outputs[0] : input;
      for (let i = 1; i < outputs.length && context.faults.length === start; i++) {
        value = join(value, outputs[i], conflict, context, depth);
      }
      return context.faults.length === start ? value : undefined;
    };
  const link: Link = (runOf) => {
    const runs = parts.map(runOf);
    return (input, context, depth) => {
      const { faults, memo } = context;
      const start = faults.length;
      const outputs: unknown[] = [];
      // With a memo, parts that recurse into the same input share the work.
      context.memo ??= {};
      for (let i = 0; i < runs.length && faults.length <= context.max; i++) {
        outputs.push(runs[i](input, context, depth));
      }
      context.memo = memo;
      return then(context, start, outputs, joinAll(input, depth));
    };
  };
  const expected = () => expectedOf(parts.length ? headOf(parts[0]) : {});
  return { kind: "intersection", expected, message, parts, link };
}
