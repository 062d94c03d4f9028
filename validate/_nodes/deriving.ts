// What becomes of the steps around an object when another is derived from it.
import { reaching } from "../_engine/graph.ts";
import type { Node, NodeOf } from "../_engine/node.ts";
import type { Runner } from "../_engine/state.ts";
import { valueAt } from "./fields.ts";
import { allowNode } from "./wrappers.ts";

/**
 * The step for a derived schema. A note loses the id and the examples of the old one. A check stays if
 * `fits` says that it still has all that it may read, and any other step is refused by name.
 */
export function carryStep(caller: string, step: Node, fits: (check: Node) => boolean): Node {
  if (step.kind === "note") {
    const { id: _id, examples: _examples, ...meta } = step.meta ?? {};
    return { ...step, meta };
  }
  if (step.keepsValue && fits(step)) return step;
  const name = "name" in step ? step.name : step.code ?? step.kind;
  throw new TypeError(
    `Cannot call ${caller}: the step ${name} may not fit the new shape, so derive first and pipe the result`,
  );
}

/** A check of fields that may now be absent. It runs when all of them are there. */
export function whenAllThere(check: NodeOf<"fields" | "asyncFields">): Node {
  const run: Runner = (value, context, depth) =>
    check.paths.every((path) => valueAt(value, path) !== undefined)
      ? check.run!(value, context, depth)
      : value;
  return { ...check, run };
}

/** Whether there is an object in a schema, as far as it shows its parts. */
export const hasObjects: (root: Node) => boolean = /* @__PURE__ */ reaching((node) =>
  node.kind === "object"
);

/** The node itself if it is optional already, so that a check of its key still holds. */
export function asOptional(node: Node): Node {
  const isOptional = node.kind === "allow" && node.absent === "skip" &&
    node.values.includes(undefined);
  return isOptional ? node : allowNode(node, [undefined], "skip");
}

/** The error for a schema that is no object. */
export function refuseKind(caller: string, { kind }: Node): never {
  throw new TypeError(
    `Cannot call ${caller}: schema must be an object schema, received a ${kind} schema`,
  );
}
