// One emitter for each common kind of node. Each returns statements that do to the variable
// `place.value` what the node's plain run does to its input, in the same order. Any other node is
// run by its own closure, linked to the generated functions of its children.
import { isSizeCheck, reaching, readsLengthOnly, stagesOf } from "../_engine/graph.ts";
import type { Node, NodeOf } from "../_engine/node.ts";
import { TRAITS } from "../_engine/traits.ts";
import { keepsDefined } from "../_nodes/wrappers.ts";
import { conditionOf, passesCheck } from "./conditions.ts";
import type { Generator, Place } from "./generator.ts";
import { emitArray, emitTuple } from "./list_emitters.ts";
import { emitObject, emitRecord } from "./object_emitter.ts";
import { branch, emitLinked, isResolved, reject, unlessAbsent } from "./statements.ts";
import { emitUnion } from "./union_emitter.ts";

/** Engines do not optimise very long functions, so a larger schema is split into several. */
const NODES_PER_FUNCTION = 400;
const LEVELS_PER_FUNCTION = 30;

const callsUser = /* @__PURE__ */ reaching((node) =>
  TRAITS[node.kind].callsUser || ("make" in node && !node.isConstant)
);

/** The statements for any node. */
export function emit(node: Node, place: Place, gen: Generator): string {
  try {
    return emitByKind(node, place, gen);
  } catch (error) {
    // An eager compile may come before the schema that a `lazy` refers to. Its closure can wait.
    if (gen.library.isEager && !isResolved(node)) return emitLinked(node, place, gen);
    throw error;
  }
}

function emitByKind(node: Node, place: Place, gen: Generator): string {
  const isFull = ++gen.size > NODES_PER_FUNCTION || place.depth > LEVELS_PER_FUNCTION;
  if (isFull && node.link) return unlessAbsent(node, place, gen, gen.callGenerated(node, place));
  const { value } = place;
  const tested = emitTested(node, place, gen);
  if (tested) return tested;
  // Where there is a context, a function of the user's may ask for it.
  const hasContext = gen.mode === "run";
  switch (node.kind) {
    case "unknown":
    case "note":
      return "";
    case "check":
      return `if(!(${passesCheck(node, value, gen)}))${gen.fail(node, place)}`;
    case "predicate":
      return `if(!${gen.constant(node.accepts)}(${value}${hasContext ? ",context" : ""}))${
        gen.fail(node, place)
      }`;
    case "transform":
      return `${value}=${
        hasContext
          ? `${gen.constant(node.run)}(${value},context)`
          : `${gen.constant(node.apply)}(${value})`
      };`;
    case "allow": {
      const isOther = node.values.map((one) => `${value}!==${one}`).join("&&") || "true";
      return branch(isOther, emit(node.inner, place, gen));
    }
    case "default":
      if (!keepsDefined(node.inner)) return emitLinked(node, place, gen);
      return branch(
        `${value}===undefined`,
        `${value}=${gen.constant(node.make)}()`,
        emit(node.inner, place, gen),
      );
    case "compiled":
      return node.reuses && !gen.library.reuses
        ? emitLinked(node, place, gen)
        : emit(node.inner, place, gen);
    case "document":
    case "keyword":
      return node.emit(place, gen);
    case "lazy":
      return emitLazy(node, place, gen);
    case "object":
      return emitObject(node, place, gen);
    case "array":
      return emitArray(node, place, gen);
    case "tuple":
      return emitTuple(node, place, gen);
    case "record":
      return emitRecord(node, place, gen);
    case "union":
      return emitUnion(node, place, gen);
    case "pipe":
      return emitPipe(node, place, gen);
    default:
      return emitLinked(node, place, gen);
  }
}

/** A schema that only tests its value, with any built-in checks. It has one statement for all faults. */
function emitTested(node: Node, place: Place, gen: Generator): string | undefined {
  const [head, ...steps] = stagesOf(node);
  const { value } = place;
  const condition = conditionOf(head, value, gen);
  if (!condition || !steps.every(({ kind }) => kind === "check" || kind === "note")) return;
  if (!steps.length) return branch(`!(${condition})`, reject(head, place, gen));
  // An expression for the index of the first rule that fails.
  let [failed, next] = ["0", 0];
  for (const step of steps.reverse()) {
    if (step.kind !== "check") continue;
    failed = `${passesCheck(step, value, gen)}?${failed}:${next = gen.site(step, next)}`;
  }
  failed = `failed=${condition}?${failed}:${gen.site(head)}`;
  return branch(failed, reject("failed", place, gen));
}

function emitLazy(node: NodeOf<"lazy">, place: Place, gen: Generator): string {
  let target = node.target();
  // The closure will ask for this function, and an eager compile must know of it by then.
  gen.library.run(target);
  while (target.kind === "compiled") target = target.inner;
  // Recursion that opens no container never reaches the depth limit; the closure copes with it.
  if (!place.depth) return emitLinked(node, place, gen);
  const call = gen.callGenerated(target, place);
  // Under a union that tries several options, the closure looks the input up first.
  return gen.mode === "run" ? branch("context.memo", emitLinked(node, place, gen), call) : call;
}

function emitPipe(node: NodeOf<"pipe">, place: Place, gen: Generator): string {
  const stages = stagesOf(node);
  // `checkFields` looks at the faults so far, and so does a step behind a predicate if it throws.
  const needsFaults = stages.some((stage, index) =>
    stage.kind === "fields" || (gen.reports && stage.shield && index < stages.length - 1)
  );
  const looksAtSizeFirst = stages[0].sizeFirst && stages.some(isSizeCheck) &&
    callsUser(stages[0]);
  if (needsFaults || looksAtSizeFirst) return emitLinked(node, place, gen);
  const isRead = !readsLengthOnly(stages) || place.isRead;
  const placeOf = (index: number) => ({
    ...place,
    isRead,
    hasKey: index ? undefined : place.hasKey,
  });
  if (!gen.reports) {
    return stages.map((stage, index) => `{${emit(stage, placeOf(index), gen)}}`).join("");
  }

  const [label, start, typed] = [gen.name(), gen.name(), gen.name()];
  const isClean = `${gen.count}===${start}`;
  const codes = stages.map((stage, index) => {
    const code = emit(stage, placeOf(index), gen);
    if (stage.keepsValue) {
      return branch(
        stage.when ? `${isClean}||${gen.constant(stage.when)}(${typed},${place.value})` : typed,
        code,
      );
    }
    const stop = index ? branch(`!(${isClean})`, `${place.value}=undefined;break ${label}`) : "";
    return `${stop}{${code}}${typed}=${isClean};`;
  });
  return `${label}:{const ${start}=${gen.count};let ${typed};${codes.join("")}}`;
}
