// How a value gets to the node of a subschema. It goes there first in the document's probe, a context
// that stops at one fault; only a value that has failed so goes again, to be explained.
import { HASHED_LENGTH } from "../../../containers/_numbering.ts";
import type { Dict } from "../../../containers/_own.ts";
import { plain } from "../../_engine/boundary.ts";
import { mustStop, report, reportAt } from "../../_engine/faults.ts";
import { fork } from "../../_engine/forks.ts";
import type { Node } from "../../_engine/node.ts";
import type { Context, Fault, Path, Rule, Runner } from "../../_engine/state.ts";
import { read } from "../read/read_keywords.ts";
import {
  bitOf,
  NUMBER,
  OVER_BUDGET,
  Postponed,
  type Subschema,
  TOO_DEEP,
} from "../read/subschema.ts";
import { offerOtherKinds } from "./other_kinds.ts";
import { typeRule } from "./rules.ts";
import { ownMessageOf, placed, type PlacedRule } from "./wording.ts";

/** The state of a run whose faults become issues. */
export interface Explanation {
  /** Whether it is wanted only for a line on one option, and so does not go into further options. */
  isBrief: boolean;
  /** A part that fails below this depth gets one fault, whose input is a {@linkcode Postponed}. */
  horizon: number;
  /** The depth of the present value, and the subschemas that have had their say on it. */
  here: { depth: number; seen: Set<Subschema> } | undefined;
}

/** The rule of a fault that nobody will read. */
export const UNEXPLAINED: Rule = {};

/** The explanation that a context is for, unless it only wants a verdict. */
export const explanationOf = (context: Context): Explanation | undefined =>
  (context as Context & { explanation?: Explanation }).explanation;

/** A context of its own in which a value is explained, with room for `limit` faults. */
export function explaining(
  context: Context,
  limit: number,
  isBrief: boolean,
  horizon = Infinity,
): Context {
  const explanation: Explanation = { isBrief, horizon, here: undefined };
  return Object.assign(fork(context, limit, undefined), { explanation });
}

/** The node of a subschema, which is built when it is first asked for. */
export function nodeFor(schema: Subschema): Node {
  return schema.node ??= schema.shared.build(read(schema));
}

function runOf(schema: Subschema): Runner {
  return schema.run ??= plain(nodeFor(schema));
}

/** Runs a subschema on a value that `depth` containers enclose. Most pass by their kind alone. */
export function visit(schema: Subschema, value: unknown, context: Context, depth: number): void {
  if (bitOf(value) & schema.free) return;
  if (context === schema.shared.probe) runOf(schema)(value, context, depth, true);
  else explain(schema, value, context, depth);
}

/** {@linkcode visit} in the probe. True if it has left a fault there. */
export function fails(schema: Subschema, value: unknown, probe: Context, depth: number): boolean {
  if (bitOf(value) & schema.free) return false;
  runOf(schema)(value, probe, depth, true);
  return probe.faults.length !== 0;
}

/** Makes the probe ready for its next run, after a fault or an error. */
export function clearProbe(probe: Context): void {
  while (probe.faults.length) probe.faults.pop();
  probe.isHalted = false;
}

/** Whether a run finds no fault in the probe, which is left empty. It may throw `TOO_DEEP`. */
export function passesRun(run: Runner, value: unknown, probe: Context, depth: number): boolean {
  run(value, probe, depth, true);
  if (probe.faults.length === 0) return true;
  const { isHalted } = probe;
  clearProbe(probe);
  if (isHalted) throw TOO_DEEP;
  return false;
}

/** Whether a value passes a subschema. It may throw `TOO_DEEP` or `OVER_BUDGET`. */
export function passes(schema: Subschema, value: unknown, depth: number): boolean {
  const bit = bitOf(value);
  return (bit & schema.free) !== 0 ||
    ((bit & schema.possible) !== 0 && passesRun(runOf(schema), value, schema.shared.probe, depth));
}

const longTexts = /* @__PURE__ */ new WeakMap<object, string>();

/** {@linkcode passes} for the target of a reference, while verdicts are remembered. */
export function passesTarget(target: Subschema, value: unknown, depth: number): boolean {
  const { shared } = target;
  let verdicts = shared.verdicts!.get(target);
  if (!verdicts) shared.verdicts!.set(target, verdicts = new Map());
  // Engines hash a long string by its length alone, so of those only the last is remembered.
  if (typeof value === "string" && value.length > HASHED_LENGTH && !verdicts.has(value)) {
    if (longTexts.has(verdicts)) verdicts.delete(longTexts.get(verdicts));
    longTexts.set(verdicts, value);
  }
  let verdict = verdicts.get(value);
  if (verdict !== undefined) return verdict;
  if (depth > shared.horizon) throw new Postponed(target, value, depth);
  verdicts.set(value, verdict = passes(target, value, depth));
  return verdict;
}

/** {@linkcode visit} for the target of a reference. References can fan out, so they are counted. */
export function visitTarget(
  target: Subschema,
  value: unknown,
  context: Context,
  depth: number,
): void {
  const { shared } = target;
  if (shared.verdicts === undefined) {
    if (--shared.budget < 0) throw OVER_BUDGET;
    if (context === shared.probe) return void runOf(target)(value, context, depth, true);
    explain(target, value, context, depth);
  } else if (context !== shared.probe) explain(target, value, context, depth);
  else if (!passesTarget(target, value, depth)) report(context, UNEXPLAINED, value);
}

/** Reports that `keyword` of a subschema is broken by `input`, which is at `path` below the value. */
export function reportKeyword(
  context: Context,
  schema: Subschema,
  keyword: string,
  rule: Rule,
  input: unknown,
  path: Path = [],
): void {
  if (context === schema.shared.probe) report(context, UNEXPLAINED, input);
  else if (!mustStop(context)) {
    reportAt(context, placed(rule, schema, keyword, input), input, path);
  }
}

/** The keyword that a native node stands for, going by the fault that it has reported. */
function keywordOf({ raw, checks, values }: Subschema, { rule, input }: Fault): string {
  if (raw === false) return "";
  if (values && rule.code === "one_of") return "enum" in (raw as Dict) ? "enum" : "const";
  const check = checks?.find(({ node, types }) => node.code === rule.code && types & bitOf(input));
  return check?.keyword ?? "type";
}

/** Runs a subschema only if the value fails it, so that each step brings the run nearer to an issue. */
function explain(schema: Subschema, value: unknown, context: Context, depth: number): void {
  const { faults } = context;
  if (mustStop(context)) return;
  const explanation = explanationOf(context);
  // Generated code calls a node that it could not write out in a context of its own.
  if (!explanation) {
    return void (passes(schema, value, depth) || report(context, UNEXPLAINED, value));
  }
  const outer = explanation.here;
  const here = outer?.depth === depth ? outer : { depth, seen: new Set<Subschema>() };
  if (here.seen.has(schema)) return;
  here.seen.add(schema);
  // The verdicts of targets are remembered, so asking costs little.
  if ((schema.parent ? passes : passesTarget)(schema, value, depth)) return;
  if (depth > explanation.horizon && typeof value === "object") {
    return report(context, UNEXPLAINED, new Postponed(schema, value, depth));
  }

  // Options that want another type agree on that, whatever values each of them lists.
  const bit = bitOf(value);
  if (explanation.isBrief && schema.values && !(schema.types & (bit & NUMBER ? NUMBER : bit))) {
    return reportKeyword(context, schema, "type", typeRule(schema.types), value);
  }

  const start = faults.length;
  explanation.here = here;
  runOf(schema)(value, context, depth, true);
  explanation.here = outer;
  if (context.isHalted) throw TOO_DEEP;
  for (let i = start; i < faults.length; i++) {
    const fault = faults[i]!;
    if (!(fault.rule as PlacedRule).place) {
      fault.rule = placed(fault.rule, schema, keywordOf(schema, fault), fault.input);
    }
    if (schema.shared.hasMessages) fault.rule.message ??= ownMessageOf(schema, fault);
  }
  if (typeof value === "string" && here !== outer && !explanation.isBrief) {
    offerOtherKinds(schema, faults.slice(start));
  }
}
