// The node of an imported document: a quick test, and an explanation for the values that fail it.
import { MAX_DEPTH } from "../../containers/_limits.ts";
import { deepClone } from "../../containers/deep_clone.ts";
import type { Generator, Library, Place } from "../_compile/generator.ts";
import { accepts } from "../_engine/boundary.ts";
import { dropRepeats, report, reportTooDeep } from "../_engine/faults.ts";
import { expectedOf } from "../_engine/issues.ts";
import type { Node } from "../_engine/node.ts";
import { isStackOverflow } from "../_engine/stack.ts";
import type { Context, Runner } from "../_engine/state.ts";
import { Outlines } from "./read/outline.ts";
import { OVER_BUDGET, Postponed, type Shared, type Subschema, TOO_DEEP } from "./read/subschema.ts";
import { explainAtAnyDepth, passesAtAnyDepth } from "./run/deep_values.ts";
import { withDefaults } from "./run/defaults.ts";
import { generatedTest, type Test } from "./run/generated.ts";
import { typesOf } from "./run/meant_option.ts";
import { typeRule } from "./run/rules.ts";
import { clearProbe, passes } from "./run/visit.ts";
import { gistOf } from "./run/wording.ts";
import { Rewriter } from "./write/rewrite.ts";

/** How many references a test may follow: at first, and then for each part of a large value. */
const FIRST_BUDGET = 20_000;
const BUDGET_PER_PART = 8;
const MOST_PARTS = 2_000_000;

/** About how many values a value holds. */
function sizeOf(value: unknown): number {
  const waiting = [value];
  let size = 1;
  while (waiting.length && size < MOST_PARTS) {
    const parts = Object.values(waiting.pop() ?? 0);
    size += parts.length;
    for (const part of parts) if (typeof part === "object") waiting.push(part);
  }
  return size;
}

const isTooDeep = (error: unknown) => error === TOO_DEEP || isStackOverflow(error);

/** Does `work` with every verdict of a reference remembered, which makes it linear however they fan out. */
function remembering<T>(shared: Shared, maxDepth: number, work: () => T): T {
  const { verdicts, probe, probe: { settings } } = shared;
  shared.verdicts = new Map();
  probe.settings = { maxDepth };
  try {
    return work();
  } finally {
    shared.verdicts = verdicts;
    probe.settings = settings;
    clearProbe(probe);
  }
}

export type DocumentNode = Node & {
  /** Whether a value passes. With a `budget` of `Infinity`, it remembers verdicts from the start. */
  isValid(value: unknown, depth: number, budget?: number): boolean;
};

/** The node of a document. `test` holds the plain test or the generated one. */
export function documentNode(
  root: Subschema,
  fillsDefaults: boolean,
  test: { call: Test } = { call: (value, depth) => passes(root, value, depth) },
): DocumentNode {
  const { shared } = root;

  /** Whether a value passes. One that is too deep does not. */
  function isValid(value: unknown, depth: number, budget: number): boolean {
    shared.budget = budget;
    try {
      if (budget < Infinity) return test.call(value, depth);
      return remembering(shared, MAX_DEPTH, () => passesAtAnyDepth(root, value, depth));
    } catch (error) {
      clearProbe(shared.probe);
      if (isStackOverflow(error) && budget < Infinity) return isValid(value, depth, Infinity);
      if (isTooDeep(error)) return false;
      if (error !== OVER_BUDGET) throw error;
    }
    // Either the value is large, or references fan out.
    return isValid(
      value,
      depth,
      budget === FIRST_BUDGET ? FIRST_BUDGET + BUDGET_PER_PART * sizeOf(value) : Infinity,
    );
  }

  function explained(input: unknown, context: Context, depth: number, isUnread?: boolean): unknown {
    // A default may supply a required key, but never makes a valid input invalid.
    const value = fillsDefaults ? withDefaults([root], input, depth) : input;
    if (passesAtAnyDepth(root, value, depth)) return value;
    if (fillsDefaults && passesAtAnyDepth(root, input, depth)) return deepClone(input);
    const start = context.faults.length;
    if (!isUnread || context.limit > 0) {
      explainAtAnyDepth(new Postponed(root, value, depth), context);
    }
    dropRepeats(context, start, gistOf);
    if (context.faults.length === start) report(context, node, input);
    return undefined;
  }

  const run: Runner = (input, context, depth, isUnread) => {
    if (
      !fillsDefaults && context.settings.maxDepth === MAX_DEPTH &&
      isValid(input, depth, FIRST_BUDGET)
    ) {
      return input;
    }
    const start = context.faults.length;
    try {
      return remembering(
        shared,
        context.settings.maxDepth,
        () => explained(input, context, depth, isUnread),
      );
    } catch (error) {
      if (!isTooDeep(error)) throw error;
      context.faults.length = start;
      return reportTooDeep(context, input, context.settings.maxDepth);
    }
  };

  const guard = (input: unknown) =>
    fillsDefaults ? accepts(node, input, 0) : isValid(input, 0, FIRST_BUDGET);
  const outlines: Node[] = [];
  const generated = new WeakMap<Library, DocumentNode>();

  /** A call of the same node with a generated test. Its budget and its explanation are not generated. */
  function emit(place: Place, gen: Generator): string {
    const { library } = gen;
    // Generated code knows only the kinds of JSON.
    if (shared.isBeyondJson) generated.set(library, node);
    if (!generated.has(library)) {
      generated.set(library, documentNode(root, fillsDefaults, generatedTest(root, library)));
    }
    const { run, isValid } = generated.get(library)!;
    return gen.reports || fillsDefaults
      ? gen.callRun(gen.constant(run), place)
      : `if(!${gen.constant(isValid)}(${place.value},depth+${place.depth}))return false;`;
  }

  const node: DocumentNode = {
    kind: "document",
    expected: () => expectedOf(typeRule(typesOf(root))),
    run,
    guard: () => guard,
    isValid: (value, depth, budget = FIRST_BUDGET) => isValid(value, depth, budget),
    emit,
    outline: (takesBranches = false) =>
      outlines[Number(takesBranches)] ??= new Outlines(takesBranches).of([root]),
    write: (output) => new Rewriter(output).refer(root),
  };
  return node;
}
