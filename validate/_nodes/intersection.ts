// The node of an intersection.
import { type Dict, hasOwn, isRecord, setOwn } from "../../containers/_own.ts";
import { deepEqual } from "../../containers/deep_equal.ts";
import { isPlainObject } from "../../containers/is_plain_object.ts";
import {
  absenceOf,
  dropRepeats,
  locate,
  mustStop,
  pathOf,
  report,
  reportTooDeep,
} from "../_engine/faults.ts";
import { expectedOf } from "../_engine/issues.ts";
import type { Link, Node } from "../_engine/node.ts";
import { then } from "../_engine/pending.ts";
import type { Context, Fault, Resume, Rule, Runner } from "../_engine/state.ts";
import { Visits } from "../_engine/visits.ts";
import type { Message } from "../types.ts";
import { Rivals } from "./rivals.ts";
import { sidesOf } from "./sides.ts";

/** The keys of two outputs. Those that the schemas behind the first name come first, if they are given. */
function keysOf(left: Dict, right: Dict, schemas: Rivals | undefined): Set<string> {
  const named = schemas ? [...schemas.byKey.keys()].filter((key) => hasOwn(left, key)) : [];
  return new Set([...named, ...Object.keys(left), ...Object.keys(right)]);
}

/** Joins the outputs of two parts, or reports the first place at which they contradict each other. */
function join(
  a: unknown,
  b: unknown,
  conflict: Rule,
  context: Context,
  depth: number,
  schemas?: Rivals,
): unknown {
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
  if (depth >= context.settings.maxDepth) return reportTooDeep(context, a, depth);

  const [left, right] = [a as Dict, b as Dict];
  const output = (isList ? [] : {}) as Dict;
  const start = context.faults.length;
  for (const key of isList ? a.keys() : keysOf(left, right, schemas)) {
    const inner = schemas && new Rivals(isList ? schemas.items() : schemas.under(`${key}`));
    const value = hasOwn(left, key) && hasOwn(right, key)
      ? join(left[key], right[key], conflict, context, depth + 1, inner)
      : (hasOwn(left, key) ? left : right)[key];
    if (context.faults.length > start) return void locate(context, start, key);
    setOwn(output, key, value);
  }
  return output;
}

/** A key that several parts do not know is one fault. */
const unknownKeyOf = (fault: Fault) =>
  fault.rule.code === "unknown_key" ? JSON.stringify(pathOf(fault)) : undefined;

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
      dropRepeats(context, start, unknownKeyOf);
      let value = outputs.length ? outputs[0] : input;
      for (let i = 1; i < outputs.length && context.faults.length === start; i++) {
        const before = value;
        value = join(before, outputs[i], conflict, context, depth);
        if (context.faults[start]?.rule !== conflict) continue;
        // A reused output has its keys in the order of the input, so the schema says which conflict is first.
        context.faults.length = start;
        join(before, outputs[i], conflict, context, depth, new Rivals(parts.slice(0, i)));
      }
      return context.faults.length === start ? value : undefined;
    };
  // Parts may be lazy, so nothing looks into them before the first run.
  let known: readonly Node[] | undefined;
  const sides = () => known ??= sidesOf(parts);
  const link: Link = (runOf) => {
    let runs: Runner[] | undefined;
    return (input, context, depth) => {
      runs ??= sides().map(runOf);
      const { faults, memo } = context;
      const start = faults.length;
      const outputs: unknown[] = [];
      // With a memo, parts that recurse into the same input share the work.
      context.memo ??= new Visits();
      for (let i = 0; i < runs.length && !mustStop(context); i++) {
        outputs.push(runs[i]!(input, context, depth));
        if (i) dropRepeats(context, start, unknownKeyOf);
      }
      context.memo = memo;
      return then(context, start, outputs, joinAll(input, depth));
    };
  };
  const expected = () => expectedOf(parts.length ? absenceOf(parts[0]!) : {});
  const withParts = (others: readonly Node[]) => intersectionNode(others, message);
  return { kind: "intersection", expected, message, parts, sides, withParts, link };
}
