// The node of a tuple.
import { absenceOf, locate, missing, mustStop, report, reportTooDeep } from "../_engine/faults.ts";
import { wordingOf } from "../_engine/graph.ts";
import type { Link, Node } from "../_engine/node.ts";
import { then } from "../_engine/pending.ts";
import type { Rule } from "../_engine/state.ts";
import type { Message } from "../types.ts";
import { takes } from "./dispatch.ts";
import { sizeFirstIf } from "./size_first.ts";

/** An item that was left out may leave a hole. At the end it goes, and before that it is `undefined`. */
function closeGaps(output: unknown[]): unknown[] {
  while (output.length && !(output.length - 1 in output)) output.pop();
  return Array.from(output);
}

/** The index of the last item that is sure to be filled in if it is left out, or -1. */
export function lastFilledOf(items: readonly Node[]): number {
  return items.map(absenceOf).map(({ absent, omits }) => absent === "fill" && !omits).lastIndexOf(
    true,
  );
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
    let lastFilled: number | undefined;
    return (input, context, depth) => {
      if (!Array.isArray(input)) return report(context, node, input);
      if (depth >= context.settings.maxDepth) return reportTooDeep(context, input, depth);
      const { faults } = context;
      const start = faults.length;
      const output: unknown[] = [];
      const length = runRest ? Math.max(input.length, items.length) : items.length;
      for (let i = 0; i < length; i++) {
        const seen = faults.length;
        const absence = i < input.length ? undefined : absenceOf(items[i]!);
        // Before an item that is filled in, none can stay absent.
        const isNeeded = absence && i < (lastFilled ??= lastFilledOf(items));
        if (absence?.absent === "skip" && !isNeeded) continue;
        const isMissing = absence &&
          (!absence.absent || (absence.absent === "skip" && !takes(items[i]!, "undefined")));
        const value = isMissing
          ? report(context, missing(wordingOf(items[i]!)), undefined)
          : (runs[i] ?? runRest!)(input[i], context, depth + 1);
        if (!isNeeded && absence?.omits?.(value, context, seen)) continue;
        output[i] = value;
        if (faults.length > seen && locate(context, seen, i)) break;
      }
      if (input.length > length && !mustStop(context)) {
        report(context, tooLong, input);
        // A length check further on must see the length that came.
        output.length = input.length;
      }
      if (input.length < length) {
        return then(
          context,
          start,
          output,
          (done, { faults }, start) => faults.length > start ? done : closeGaps(done),
        );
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
    sizeFirst: rest && sizeFirstIf((input) => Array.isArray(input) && input.length >= items.length),
  };
  return node;
}
