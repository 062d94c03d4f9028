// The inputs of a pipe: built forwards to suit its checks, and backwards from what a transform must give.
import { reverse } from "../_encode/reverse.ts";
import { reaching, readsLengthOnly, stagesOf } from "../_engine/graph.ts";
import type { Node, NodeOf } from "../_engine/node.ts";
import { TRAITS } from "../_engine/traits.ts";
import { judge } from "../_nodes/judge.ts";
import { pipeNode } from "../_nodes/pipe.ts";
import { toText } from "./as_text.ts";
import { anyOf, type Values } from "./combinators.ts";
import { demandsOf } from "./demands.ts";
import { numbers } from "./numbers.ts";
import { NONE, orNone, type Place, type Walk } from "./walk.ts";

/** Whether the checks behind a step still say what to build in front of it. */
const isTransparent = (step: Node) =>
  step.keepsValue || (step.kind === "transform" && !!step.effect);

/** Whether a schema has a part that does not tell what it takes. */
const hasClosedBook = /* @__PURE__ */ reaching(({ kind }) =>
  ["instance", "custom", "standard", "opaque"].includes(kind)
);

/** The inputs of a pipe. `outer` are the steps behind it. */
export function piped(
  walk: Walk,
  node: NodeOf<"pipe">,
  place: Place,
  outer: readonly Node[],
): Values {
  const stages = [node.first, ...node.steps].filter((stage) => stage.kind !== "note");
  // Its result is not needed, and it cannot fail.
  if ((stages.at(-1) as NodeOf<"async">).name === "transformAsync") stages.pop();
  if (stages.some((stage) => TRAITS[stage.kind].isStep && TRAITS[stage.kind].waits)) {
    walk.refuse("a value for an async check", place.path);
  }
  const first = stages[0]!;
  const steps = stages.slice(1);
  const end = steps.findIndex((step) => !isTransparent(step));
  const isFirstTransparent = stagesOf(first).slice(1).every(isTransparent);
  const keeps = end < 0 && isFirstTransparent;
  const guides = isFirstTransparent ? steps.slice(0, end < 0 ? undefined : end) : [];
  const values = walk.of(first, place, keeps ? [...guides, ...outer] : guides);
  if (!steps.length || readsLengthOnly(stages) && !walk.isOverridden(first)) return values;
  const undone = end < 0 ? undefined : backwards(walk, stages, end + 1, place);
  return walk.tested(pipeNode(first, steps), anyOf(values, undone), place);
}

/** Inputs that are made from what the stages from `index` on want, as far as those can be undone. */
function backwards(walk: Walk, stages: Node[], index: number, place: Place): Values {
  const first = stages[0]!;
  const stage = stages[index]!;
  const isStep = stage.kind === "transform" || stage.kind === "attempt";
  const [next, ...later] = stages.slice(index + Number(isStep));
  const isSchema = next && !next.keepsValue && next.kind !== "transform" &&
    next.kind !== "attempt";
  const isClosed = !isSchema || hasClosedBook(next);
  const wanted = isClosed ? undefined : piped(
    walk,
    pipeNode(next, later) as NodeOf<"pipe">,
    place,
    isStep ? [] : stages.slice(1, index),
  );
  if (!isStep) return wanted;
  if (stage.kind === "attempt" && stage.undo) {
    const front = reverse(pipeNode(first, stages.slice(1, index)));
    return wanted?.map(orNone((value) => judge(front, stage.undo!(value))?.output ?? NONE));
  }
  // A function of the user's is a closed book, but most of those on text read a number or JSON.
  if (stagesOf(first)[0].kind !== "string") return undefined;
  return (wanted ?? numbers(demandsOf(stages.slice(index)), true))?.map(orNone(toText));
}
