// The node of a schema followed by steps.
import { mustStop, report } from "../_engine/faults.ts";
import { stagesOf } from "../_engine/graph.ts";
import { isOfKind } from "../_engine/leaves.ts";
import type { Link, Node, NodeOf } from "../_engine/node.ts";
import type { Context, Resume, Runner } from "../_engine/state.ts";

/** The run of each stage. A built-in check has none: its test is called directly. */
function runsOf(stages: readonly Node[], runOf: (child: Node) => Runner): (Runner | false)[] {
  let shield: Node["shield"];
  return stages.map((stage, index) => {
    const run = shield ? shield(stage, runOf) : stage.kind !== "check" && runOf(stage);
    shield ??= stage.shield;
    return !index && stage.sizeFirst?.(run as Runner, stages) || run;
  });
}

function linkStages(node: Node, runOf: (child: Node) => Runner): Runner {
  const stages = stagesOf(node);
  const runs = runsOf(stages, runOf);
  const mayGoUnread = runs.every((run, index) => !index || !run);

  /** Goes on from a stage once the one before it has its output. */
  const resumeAt =
    (next: number, depth: number, isTyped: boolean): Resume => (value, context, start) =>
      runStages(value, context, depth, false, next, start, isTyped);

  /** Runs the stages from `i` on. `isTyped` says that only checks have failed, so that the value has its type. */
  function runStages(
    value: unknown,
    context: Context,
    depth: number,
    isUnread?: boolean,
    i?: number,
    start?: number,
    isTyped?: boolean,
  ): unknown {
    // With default values, each parameter would take a second place in this frame, which recurses.
    start ??= context.faults.length;
    isTyped ??= true;
    for (i ??= 0; i < runs.length; i++) {
      const stage = stages[i]!;
      const run = runs[i];
      if (context.faults.length > start) {
        if (!stage.keepsValue || mustStop(context)) return;
        isTyped &&= !!stages[i - 1]!.keepsValue;
        if (!(stage.when?.(isTyped, value, context, start) ?? isTyped)) continue;
      }
      if (run) {
        value = run(value, context, depth, isUnread && mayGoUnread);
        if (context.wait) {
          return context.wait(context, start, value, resumeAt(i + 1, depth, isTyped));
        }
      } else if (!(stage as NodeOf<"check">).accepts(value as never)) report(context, stage, value);
    }
    return value;
  }
  return runStages;
}

/** The node of a schema followed by steps. */
export function pipeNode(first: Node, steps: readonly Node[]): Node {
  const link: Link = (runOf) => {
    if (first.link || !steps.every((step): step is NodeOf<"check"> => step.kind === "check")) {
      return linkStages(node, runOf);
    }
    // Most pipes are a primitive with built-in checks, and only a value that fails needs the rest.
    let run: Runner | undefined;
    const { kind } = first;
    const tests = steps.map((step) => step.accepts);
    return (value, context, depth) => {
      let passes = isOfKind(value, kind);
      for (let i = 0; passes && i < tests.length; i++) passes = !!tests[i]!(value as never);
      return passes ? value : (run ??= linkStages(node, runOf))(value, context, depth);
    };
  };
  const node: Node = { kind: "pipe", first, steps, absence: () => first, link };
  return node;
}
