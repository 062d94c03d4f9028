// The node of a union.
import { typeOf } from "../../containers/_misuse.ts";
import { type Dict, isRecord } from "../../containers/_own.ts";
import { absenceOf, report, reportAt } from "../_engine/faults.ts";
import type { Absence, Dispatch, Node, NodeOf } from "../_engine/node.ts";
import { omitsUndefined } from "../_engine/pending.ts";
import type { Runner } from "../_engine/state.ts";
import { type Attempts, firstToPass } from "../_engine/trials.ts";
import { noneFits, optionsInWords, wishesOf } from "../_engine/words.ts";
import type { Message } from "../types.ts";
import {
  alternativesOf,
  constantsOf,
  indexByValue,
  likelihoodOf,
  planDispatch,
  takes,
} from "./dispatch.ts";

/**
 * What to do with an input: one run, or several to try. Choosing is kept apart from running, so that
 * a deep input has few frames on the stack.
 */
type Picker = (input: unknown) => Runner | Attempts;

/** From this many options on, those that are constants are looked up and not tried. */
const MANY_OPTIONS = 8;

/** Picks among several options that take the same kind of value, or share a tag. */
function pickAmong(options: Node[], runs: Runner[], message: Message | undefined): Picker {
  const amongAll = pickByLikelihood(options, runs, message);
  if (options.length < MANY_OPTIONS) return amongAll;
  const constants = options.map(constantsOf);
  const owners = indexByValue(constants);
  const others = [...options.keys()].filter((index) => !constants[index]);
  const pickers = new Map<unknown, Picker>();
  return (input) => {
    if (!owners.has(input)) return amongAll(input);
    if (!pickers.has(input)) {
      const indices = [...owners.get(input)!, ...others].sort((a, b) => a - b);
      pickers.set(
        input,
        pickByLikelihood(indices.map((i) => options[i]!), indices.map((i) => runs[i]!), message),
      );
    }
    return pickers.get(input)!(input);
  };
}

function pickByLikelihood(options: Node[], runs: Runner[], message: Message | undefined): Picker {
  if (runs.length === 1) return () => runs[0]!;
  const likelihoods = options.map(likelihoodOf);
  return (input) => {
    const scores = likelihoods.map((likelihood) => likelihood(input));
    const possible = runs.filter((_, i) => scores[i]);
    if (possible.length === 1) return possible[0]!;

    const tagged = scores.filter(Boolean).map((score) => score === 2);
    const meant = tagged.indexOf(true) === tagged.lastIndexOf(true) ? tagged.indexOf(true) : -1;
    return {
      runs: possible.length ? possible : runs,
      isThorough: (index) => index === meant,
      giveUp(failures, input, context) {
        if (meant < 0) return report(context, noneFits(failures, message), input);
        for (const fault of failures[meant]!) context.faults.push(fault);
        return undefined;
      },
    };
  };
}

function pickerOf(node: NodeOf<"union">, runs: Map<Node, Runner>): Picker {
  const { byKind, tag } = node.dispatch();
  const among = (options: Node[]) =>
    pickAmong(options, options.map((option) => runs.get(option)!), node.message);
  const kinds = new Map(Object.entries(byKind).map(([kind, options]) => [kind, among(options!)]));
  const wrongKind: Runner = (input, context) => report(context, node, input);
  const byKindAlone: Picker = (input) => kinds.get(typeOf(input))?.(input) ?? wrongKind;
  if (!tag) return byKindAlone;

  const { key } = tag;
  const tags = new Map([...tag.byValue].map(([value, options]) => [value, among(options)]));
  const wrongTag: Runner = (input, context) => {
    const rule = key in (input as Dict) ? tag.unknown : tag.missing;
    reportAt(context, rule, (input as Dict)[key], [key]);
  };
  const untagged: Picker = tag.untagged.length ? among(tag.untagged) : () => wrongTag;
  return (input) =>
    isRecord(input) ? (tags.get(input[key]) ?? untagged)(input) : byKindAlone(input);
}

/** Whether the option that gets `undefined` puts a value in its place. */
function isSureToFill(options: readonly Node[]): boolean {
  const first = options.find((option) => takes(option, "undefined"));
  const { absent, omits } = first ? absenceOf(first) : {} as Absence;
  return absent === "fill" && !omits;
}

/** The node of a union. */
export function unionNode(options: readonly Node[], message?: Message): Node {
  // Options may be lazy, so nothing looks into them before the first run.
  let dispatch: Dispatch | undefined;
  let words: string | undefined;
  let absence: Absence | undefined;
  const expected = () => words ??= optionsInWords(alternativesOf(node).map(wishesOf));
  const node: NodeOf<"union"> = {
    kind: "union",
    expected,
    message,
    options,
    dispatch: () => dispatch ??= planDispatch(options, message),
    // The first option that has a meaning for an absent key decides.
    absence() {
      if (absence) return absence;
      absence = { expected, message }; // Set first, since an option may lead back here.
      const absent = options.map((option) => absenceOf(option).absent).find(Boolean);
      const omits = absent === "fill" && !isSureToFill(options) ? omitsUndefined : undefined;
      return absence = { expected, message, absent, omits };
    },
    attach(issue) {
      const [first] = alternativesOf(node);
      if (first) issue.wanted = first.kind;
    },
    link(runOf) {
      const runs = new Map(options.map((option) => [option, runOf(option)]));
      let pick: Picker | undefined;
      return (input, context, depth, isUnread) => {
        const picked = (pick ??= pickerOf(node, runs))(input);
        return typeof picked === "function"
          ? picked(input, context, depth, isUnread)
          : firstToPass(picked, input, context, depth);
      };
    },
  };
  return node;
}
