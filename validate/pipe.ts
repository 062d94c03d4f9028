import { misuse } from "../containers/_misuse.ts";
import { type Carrier, nodeOf, toSchema } from "./_engine/boundary.ts";
import { report } from "./_engine/faults.ts";
import { readsLengthOnly, stagesOf } from "./_engine/graph.ts";
import { isOfKind } from "./_engine/leaves.ts";
import type { Link, Node, NodeOf } from "./_engine/node.ts";
import type { Context, Run } from "./_engine/state.ts";
import type { Brand } from "./notes.ts";
import type { Check, Infer, InferInput, Like, Schema, Step, Wrapped } from "./types.ts";

/** The run of a built-in check. */
const runOfCheck = (check: NodeOf<"check">): Run => (value, context) => {
  if (!check.accepts(value as never)) report(context, check, value);
  return value;
};

/** How far a pipe has come. `typed` says that only checks have failed, so the value has its type. */
type Progress = [depth: number, done: number, typed: boolean];

function linkPipe(stages: readonly Node[], runOf: (child: Node) => Run): Run {
  let shield: Node["shield"];
  const runs = stages.map((stage) => {
    const run = stage.kind === "check" ? runOfCheck(stage) : runOf(stage);
    const shielded = shield?.(run) ?? run;
    shield ??= stage.shield;
    return shielded;
  });

  /** Runs the stages that follow stage `done`, whose output is known. */
  function resume(
    value: unknown,
    context: Context,
    start: number,
    [depth, done, typed]: Progress,
  ): unknown {
    const { faults } = context;
    while (++done < runs.length) {
      if (faults.length > start) {
        const { keeps, when } = stages[done];
        if (!keeps || faults.length > context.max) return;
        if (!stages[done - 1].keeps) typed = false;
        if (!(when?.(typed, value, context, start) ?? typed)) continue;
      }
      value = runs[done](value, context, depth);
      if (context.wait) return after(value, context, start, [depth, done, typed]);
    }
    return value;
  }

  const after = (value: unknown, context: Context, start: number, progress: Progress) =>
    context.wait
      ? context.wait(context, start, value, (...state) => resume(...state, progress))
      : resume(value, context, start, progress);

  const tests = stages.map((stage) => stage.kind === "check" && stage.accepts);
  const { kind } = stages[0];
  const isLengthOnly = readsLengthOnly(stages);
  return (value, context, depth, dry) => {
    const { faults } = context;
    const start = faults.length;
    if (!isOfKind(value, kind)) value = runs[0](value, context, depth, dry && isLengthOnly);
    // The usual pipe is a schema and some built-in checks that pass, which needs none of the above.
    let done = 0;
    while (faults.length === start) {
      if (done + 1 === tests.length) return value;
      const test = tests[done + 1];
      if (!test) break;
      done++;
      if (!test(value as never)) report(context, stages[done], value);
    }
    return after(value, context, start, [depth, done, true]);
  };
}

/** The node of a schema followed by steps. */
export function pipeNode(first: Node, steps: readonly Node[]): Node {
  const link: Link = (runOf) => linkPipe(stagesOf(node), runOf);
  const node: Node = { kind: "pipe", first, steps, head: () => first, link };
  return node;
}

/**
 * The type of a value after a step with this effect.
 *
 * @internal
 */
export type After<T, Effect> = Effect extends { narrowed: infer Narrow } ? Narrow
  : Effect extends [] ? T
  : Effect extends [infer Out] ? Out
  : Effect extends { brand: infer Name extends PropertyKey } ? T & Brand<Name>
  : T extends Map<infer K, infer V> ? ReadonlyMap<K, V>
  : T extends Set<infer V> ? ReadonlySet<V>
  : T extends object ? Readonly<T>
  : T;

/**
 * The type of a value after up to twelve steps.
 *
 * @internal
 */
export type Piped<
  T,
  A,
  B = [],
  C = [],
  D = [],
  E = [],
  F = [],
  G = [],
  H = [],
  I = [],
  J = [],
  K = [],
  L = [],
> = After<
  After<
    After<
      After<After<After<After<After<After<After<After<After<T, A>, B>, C>, D>, E>, F>, G>, H>, I>,
      J
    >,
    K
  >,
  L
>;

/**
 * The schema that `S` becomes after steps with these effects. Unless one of them makes a new value, it
 * still tells what it is made of.
 *
 * @internal
 */
export type PipeSchema<S extends Schema, Output, Effects> = [Effects] extends
  [[] | "readonly" | { brand: unknown }]
  ? S extends { options: infer Options }
    ? Like<S, Output, InferInput<S>> & { readonly options: Options }
  : "~inner" extends keyof S ? Like<S, Output, InferInput<S>> & Pick<S, "~inner">
  : Wrapped<S, Output, InferInput<S>, Effects & "readonly">
  : Like<S, Output, InferInput<S>>;

/**
 * A schema followed by checks, transforms and further schemas. Every failing check is reported; a
 * transform or a schema runs only on a value with no issue so far.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const Words = v.pipe(v.string(), v.trim(), v.nonEmpty(), v.transform((text) => text.split(" ")));
 * assertEquals(v.parse(Words, " fore aft "), ["fore", "aft"]);
 * ```
 */
export function pipe<
  S extends Schema,
  A = [],
  B = [],
  C = [],
  D = [],
  E = [],
  F = [],
  G = [],
  H = [],
  I = [],
  J = [],
  K = [],
  L = [],
>(
  schema: S,
  a?: Step<Infer<S>, A>,
  b?: Step<After<Infer<S>, A>, B>,
  c?: Step<Piped<Infer<S>, A, B>, C>,
  d?: Step<Piped<Infer<S>, A, B, C>, D>,
  e?: Step<Piped<Infer<S>, A, B, C, D>, E>,
  f?: Step<Piped<Infer<S>, A, B, C, D, E>, F>,
  g?: Step<Piped<Infer<S>, A, B, C, D, E, F>, G>,
  h?: Step<Piped<Infer<S>, A, B, C, D, E, F, G>, H>,
  i?: Step<Piped<Infer<S>, A, B, C, D, E, F, G, H>, I>,
  j?: Step<Piped<Infer<S>, A, B, C, D, E, F, G, H, I>, J>,
  k?: Step<Piped<Infer<S>, A, B, C, D, E, F, G, H, I, J>, K>,
  l?: Step<Piped<Infer<S>, A, B, C, D, E, F, G, H, I, J, K>, L>,
  ...checks: Check<Piped<Infer<S>, A, B, C, D, E, F, G, H, I, J, K, L>>[]
): PipeSchema<
  S,
  Piped<Infer<S>, A, B, C, D, E, F, G, H, I, J, K, L>,
  A | B | C | D | E | F | G | H | I | J | K | L
>;
export function pipe(schema: Schema & Carrier, ...steps: unknown[]): Schema {
  const first = nodeOf("pipe", "schema", schema);
  const nodes = steps.map((step) =>
    (step as Carrier | undefined)?.["~node"] ??
      misuse("pipe", "each step", "a step or schema", step)
  );
  const piped = toSchema<Schema & Carrier>(pipeNode(first, nodes));
  const { shape, options } = schema;
  if ((shape || options) && nodes.every((node) => node.keeps)) {
    Object.assign(piped, shape ? { shape } : { options });
  }
  return piped;
}
