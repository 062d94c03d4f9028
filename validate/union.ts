import { needArray, typeOf } from "../containers/_misuse.ts";
import { type Dict, isRecord } from "../containers/_own.ts";
import type { Given } from "../containers/types.ts";
import { type Carrier, nodeOf, toSchema } from "./_engine/boundary.ts";
import { alternativesOf, likelihoodOf, planDispatch } from "./_engine/dispatch.ts";
import { headOf, report, reportAt } from "./_engine/faults.ts";
import { expectedOf } from "./_engine/issues.ts";
import type { Dispatch, Head, Node, NodeOf } from "./_engine/node.ts";
import { omitsUndefined } from "./_engine/pending.ts";
import type { Run } from "./_engine/state.ts";
import { type Attempts, firstToPass } from "./_engine/trials.ts";
import { listOf, noneFits } from "./_engine/words.ts";
import type { Message, Schema, UnionSchema } from "./types.ts";

/**
 * What to do with an input: one run, or several to try. Choosing is kept apart from running, so that
 * a deep input has few frames on the stack.
 */
type Picker = (input: unknown) => Run | Attempts;

/** Picks among several options that take the same kind of value, or share a tag. */
function pickAmong(options: Node[], runs: Run[], message: Message | undefined): Picker {
  if (runs.length === 1) return () => runs[0];
  const likelihoods = options.map(likelihoodOf);
  return (input) => {
    const scores = likelihoods.map((likelihood) => likelihood(input));
    const possible = runs.filter((_, i) => scores[i]);
    if (possible.length === 1) return possible[0];

    const tagged = scores.filter(Boolean).map((score) => score === 2);
    const meant = tagged.indexOf(true) === tagged.lastIndexOf(true) ? tagged.indexOf(true) : -1;
    return {
      runs: possible.length ? possible : runs,
      isThorough: (index) => index === meant,
      giveUp(failures, input, context) {
        if (meant < 0) return report(context, noneFits(failures, message), input);
        for (const fault of failures[meant]) context.faults.push(fault);
      },
    };
  };
}

function pickerOf(node: NodeOf<"union">, runs: Map<Node, Run>): Picker {
  const { byKind, tag } = node.dispatch();
  const among = (options: Node[]) =>
    pickAmong(options, options.map((option) => runs.get(option)!), node.message);
  const kinds = new Map(Object.entries(byKind).map(([kind, options]) => [kind, among(options!)]));
  const wrongKind: Run = (input, context) => report(context, node, input);
  const byKindAlone: Picker = (input) => kinds.get(typeOf(input))?.(input) ?? wrongKind;
  if (!tag) return byKindAlone;

  const { key } = tag;
  const tags = new Map([...tag.byValue].map(([value, options]) => [value, among(options)]));
  const wrongTag: Run = (input, context) => {
    const rule = key in (input as Dict) ? tag.unknown : tag.missing;
    reportAt(context, rule, (input as Dict)[key], [key]);
  };
  const untagged: Picker = tag.untagged.length ? among(tag.untagged) : () => wrongTag;
  return (input) =>
    isRecord(input) ? (tags.get(input[key]) ?? untagged)(input) : byKindAlone(input);
}

/**
 * The first of several schemas that fits. It finds the key that tells its objects apart by itself,
 * and reports the issues of the option that was plainly meant.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const Payment = v.union([
 *   v.object({ by: v.literal("card"), last4: v.string() }),
 *   v.object({ by: v.literal("cash") }),
 * ]);
 * assertEquals(Payment({ by: "card" }).issues?.[0].path, ["last4"]);
 * ```
 */
export function union<S extends Schema, const Options extends readonly Schema[] = readonly S[]>(
  schemas: Options & readonly S[],
  message?: Message,
): UnionSchema<Given<Options>> {
  needArray("union", "options", schemas);
  const options = Array.from(
    schemas,
    (schema, index) => nodeOf("union", `option ${index}`, schema),
  );
  const schema = toSchema<Carrier>(unionNode(options, message));
  schema.options = Object.freeze([...schemas]);
  return schema as UnionSchema<Given<Options>>;
}

/** The node of a union. */
export function unionNode(options: readonly Node[], message?: Message): Node {
  // Options may be lazy, so nothing looks into them before the first run.
  let dispatch: Dispatch | undefined;
  let words: string | undefined;
  let head: Head | undefined;
  const expected = () => words ??= listOf(alternativesOf(node).map(expectedOf));
  const node: NodeOf<"union"> = {
    kind: "union",
    expected,
    message,
    options,
    dispatch: () => dispatch ??= planDispatch(options, message),
    // The first option that has a meaning for an absent key decides.
    head() {
      if (head) return head;
      head = { expected, message }; // Set first, since an option may lead back here.
      const absent = options.map((option) => headOf(option).absent).find(Boolean);
      return head = {
        expected,
        message,
        absent,
        omits: absent === "fill" ? omitsUndefined : undefined,
      };
    },
    link(runOf) {
      const runs = new Map(options.map((option) => [option, runOf(option)]));
      let pick: Picker | undefined;
      return (input, context, depth, dry) => {
        const picked = (pick ??= pickerOf(node, runs))(input);
        return typeof picked === "function"
          ? picked(input, context, depth, dry)
          : firstToPass(picked, input, context, depth);
      };
    },
  };
  return node;
}
