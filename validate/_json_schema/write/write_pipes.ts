// Writes what the steps of a pipe say of its input, or of its output.
import type { Dict } from "../../../containers/_own.ts";
import { lengthsOf } from "../../_engine/constraints.ts";
import { reaching } from "../../_engine/graph.ts";
import type { Node, NodeOf } from "../../_engine/node.ts";
import type { Path } from "../../_engine/state.ts";
import { changesValue, TRAITS } from "../../_engine/traits.ts";
import type { Meta } from "../../types.ts";
import { keywordsOf, patternBeforeTrim } from "./check_keywords.ts";
import { and, annotate, isJson } from "./combine.ts";
import { withExtensionKeys } from "./openapi_keys.ts";
import type { Writing } from "./writing.ts";

const mayChange = /* @__PURE__ */ reaching(changesValue);

/** How a value differs from the input: not at all, in white space, in letter case, in its items, or in any way. */
type Change = "none" | "trim" | "case" | "items" | "any";

function changeBy(node: Node, loosens: boolean): Change {
  if (!mayChange(node)) return "none";
  if (node.kind === "array" || node.kind === "tuple") return "items";
  // The values that a document describes are those that these hand on as they are.
  const isAround = node.kind === "default" || node.kind === "inputDefault" ||
    node.kind === "coerce" || node.kind === "compiled";
  return loosens && isAround ? changeBy(node.inner, loosens) : "any";
}

const isStep = (node: Node) => TRAITS[node.kind].isStep;
const hasId = (node: Node): boolean =>
  node.kind === "pipe" && node.steps.some((step) => step.kind === "note" && step.meta?.id);

/** The stages of a pipe. One that it continues stays whole if it has an id. */
function ownStages({ first, steps }: NodeOf<"pipe">): readonly Node[] {
  return [...first.kind === "pipe" && !hasId(first) ? ownStages(first) : [first], ...steps];
}

function annotationsOf({ id: _, examples, ...meta }: Meta, isOpenApi: boolean): Dict {
  const all = { ...meta, ...isOpenApi ? { example: examples?.[0] } : { examples } };
  const annotations = Object.fromEntries(Object.entries(all).filter(([, value]) => isJson(value)));
  return isOpenApi ? withExtensionKeys(annotations) : annotations;
}

/** A schema with what a step that keeps its value says. */
function withStep(writer: Writing, schema: Dict, step: Node, path: Path): Dict {
  if (step.kind === "note") {
    return annotate(schema, annotationsOf(step.meta ?? {}, writer.isOpenApi));
  }
  if (step.kind === "unique") return and(schema, { uniqueItems: true });
  const keywords = step.kind === "check" &&
    keywordsOf(step, writer.typesOf(schema), writer.isOpenApi);
  return and(
    schema,
    keywords || writer.cannot(`the step "${"name" in step ? step.name : step.code}"`, path),
  );
}

/** The schema of what a pipe accepts. */
export function pipeInput(writer: Writing, pipe: NodeOf<"pipe">, path: Path): Dict {
  const [head, ...steps] = ownStages(pipe);
  let schema = writer.write(head!, path);
  let change = changeBy(head!, writer.loosens);
  let trimmed: { min?: number; max?: number } = {};
  for (const step of steps) {
    const lengths = step.kind === "check" && lengthsOf(step);
    const isText = change === "none" || change === "trim" || change === "case";
    if (step.kind === "transform" && step.effect && step.effect !== "filterItems" && isText) {
      change = step.effect === "trim" && change !== "case" ? "trim" : "case";
    } else if (isStep(step) && !step.keepsValue) {
      if (step.kind === "attempt" || (step.kind === "async" && step.mayFail)) {
        writer.cannot(`the step "${step.name}"`, path);
      }
      change = "any";
    } else if (step.kind === "note" || (change === "items" && lengths)) {
      schema = withStep(writer, schema, step, path);
    } else if (change === "none" || (isText && writer.loosens)) {
      schema = step.keepsValue
        ? withStep(writer, schema, step, path)
        : and(schema, writer.write(step, path));
      if (!step.keepsValue && changeBy(step, writer.loosens) !== "none") change = "any";
    } else if (change === "trim" && lengths) {
      trimmed = {
        min: Math.max(trimmed.min ?? 0, lengths.min ?? 0),
        ...(lengths.max ?? trimmed.max) !== undefined &&
          { max: Math.min(trimmed.max ?? Infinity, lengths.max ?? Infinity) },
      };
    } else {
      writer.cannot("a step that sees a changed value", path);
      if (!step.keepsValue) change = "any";
    }
  }
  return and(schema, patternBeforeTrim(trimmed));
}

function outputOfStages(writer: Writing, stages: readonly Node[], path: Path): Dict {
  const last = stages.map((stage) => !stage.keepsValue).lastIndexOf(true);
  const maker = stages[last]!;
  let schema: Dict;
  if (!isStep(maker)) schema = writer.write(maker, path);
  else if (maker.kind !== "transform" || !maker.effect) {
    schema = writer.unknown("a transform", path);
  } else if (maker.effect !== "filterItems") schema = { type: "string" };
  else {
    const { items, prefixItems } = outputOfStages(writer, stages.slice(0, last), path);
    const isUniform = items && !prefixItems && !Array.isArray(items);
    schema = { type: "array", items: isUniform ? items : {} };
  }
  return stages.filter((stage, index) => index > last || stage.kind === "note")
    .reduce((schema, step) => withStep(writer, schema, step, path), schema);
}

/** The schema of what a pipe gives. */
export function pipeOutput(writer: Writing, pipe: NodeOf<"pipe">, path: Path): Dict {
  return outputOfStages(writer, ownStages(pipe), path);
}
