import { needArray } from "../containers/_misuse.ts";
import { nodeOf, toSchema } from "./_engine/boundary.ts";
import { headOf, locate, missing, report, reportTooDeep } from "./_engine/faults.ts";
import type { Link, Node } from "./_engine/node.ts";
import type { Rule } from "./_engine/state.ts";
import type { Holding, Infer, InferInput, Message, Schema } from "./types.ts";

/** The node of an array. */
export function arrayNode(item: Node, message?: Message): Node {
  const link: Link = (runOf) => {
    const run = runOf(item);
    return (input, context, depth, dry) => {
      if (!Array.isArray(input)) return report(context, node, input);
      if (depth >= context.maxDepth) return reportTooDeep(context, input, depth);
      const { faults } = context;
      const start = faults.length;
      const { length } = input;
      const output = dry ? input : new Array(length);
      for (let i = 0; i < length; i++) {
        const seen = faults.length;
        const value = run(input[i], context, depth + 1, dry);
        if (!dry) output[i] = value;
        if (faults.length > seen && locate(context, seen, i)) break;
      }
      return context.wait ? context.wait(context, start, output) : output;
    };
  };
  const node: Node = { kind: "array", expected: "array", message, item, link };
  return node;
}

/** An array of items of one schema. The output is a new array. */
export function array<S extends Schema>(
  item: S,
  message?: Message,
): Schema<Infer<S>[], InferInput<S>[]> & Holding<S> {
  return toSchema(arrayNode(nodeOf("array", "item", item), message));
}

/** The node of a tuple. */
export function tupleNode(items: readonly Node[], rest?: Node, message?: Message): Node {
  const tooLong: Rule = {
    code: "max_length",
    expected: `a length of at most ${items.length}`,
    came: () => "a longer array",
    attach: (issue) => issue.max = items.length,
    message,
  };
  const link: Link = (runOf) => {
    const runs = items.map(runOf);
    const runRest = rest && runOf(rest);
    return (input, context, depth) => {
      if (!Array.isArray(input)) return report(context, node, input);
      if (depth >= context.maxDepth) return reportTooDeep(context, input, depth);
      const { faults } = context;
      const start = faults.length;
      const output = [];
      const length = runRest ? Math.max(input.length, items.length) : items.length;
      for (let i = 0; i < length; i++) {
        const seen = faults.length;
        const head = i < input.length ? undefined : headOf(items[i]);
        if (head?.absent === "skip") continue;
        const value = head && !head.absent
          ? report(context, missing(head), undefined)
          : (runs[i] ?? runRest)(input[i], context, depth + 1);
        if (head?.omits?.(value, context, seen)) continue;
        output[i] = value;
        if (faults.length > seen && locate(context, seen, i)) break;
      }
      if (input.length > length && faults.length <= context.max) {
        report(context, tooLong, input);
        // A length check further on must see the length that came.
        output.length = input.length;
      }
      return context.wait ? context.wait(context, start, output) : output;
    };
  };
  const node: Node = {
    kind: "tuple",
    expected: "array",
    message,
    items,
    rest,
    tooLong,
    link,
  };
  return node;
}

/**
 * The tuple type of one side of a list of schemas. Trailing ones whose `~absent` is `Absent` are
 * optional.
 *
 * @internal
 */
export type TupleOf<Items, Side extends "~input" | "~output", Absent, Tail extends unknown[]> =
  Items extends readonly [...infer Before, infer Last extends Schema & { "~absent": Absent }]
    ? TupleOf<Before, Side, Absent, [Last[Side]?, ...Tail]>
    : { [I in keyof Items]: (Items[I] & Schema)[Side] } extends
      infer Head extends readonly unknown[] ? [...Head, ...Tail]
    : never;

/** An array of one item for each schema. Trailing optional items may be left out. */
export function tuple<const Items extends readonly Schema[]>(
  items: Items,
  message?: Message & { "~output"?: never },
): Schema<TupleOf<Items, "~output", "skip", []>, TupleOf<Items, "~input", string, []>>;
/** An array of one item for each schema, followed by any number of `rest`. */
export function tuple<const Items extends readonly Schema[], Rest extends Schema>(
  items: Items,
  rest: Rest,
  message?: Message,
): Schema<
  TupleOf<Items, "~output", "skip", Infer<Rest>[]>,
  TupleOf<Items, "~input", string, InferInput<Rest>[]>
>;
export function tuple(
  items: readonly Schema[],
  rest?: Schema | Message,
  message?: Message,
): Schema {
  needArray("tuple", "items", items);
  const nodes = Array.from(items, (item, index) => nodeOf("tuple", `item ${index}`, item));
  const isMessage = typeof rest === "string" || (typeof rest === "function" && !("~node" in rest));
  return toSchema(
    isMessage
      ? tupleNode(nodes, undefined, rest as Message)
      : tupleNode(nodes, rest && nodeOf("tuple", "rest", rest), message),
  );
}
