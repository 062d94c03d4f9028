import { misuse } from "../containers/_misuse.ts";
import { type Carrier, nodeOf, plain, toSchema } from "./_engine/boundary.ts";
import { report } from "./_engine/faults.ts";
import { isOfKind } from "./_engine/leaves.ts";
import type { Context, Link, Node } from "./_engine/node.ts";
import type { Brand } from "./notes.ts";
import type { Check, Infer, InferInput, Like, Schema, Step } from "./types.ts";

/** The node of a schema followed by steps. */
export function pipeNode(head: Node, steps: readonly Node[]): Node {
  const stages = (head.kind === "pipe" ? head.stages : [head]).concat(steps);
  const link: Link = (runOf) => {
    const runs = stages.map(runOf);
    // Goes on after stage `done`. `typed` says that only checks have failed so far, so the value
    // still has its type. `hasWaited` says that its async work is over.
    function after(
      value: unknown,
      context: Context,
      start: number,
      depth: number,
      done = 0,
      typed = true,
      hasWaited = false,
    ): unknown {
      const { faults } = context;
      for (;; hasWaited = false) {
        if (context.wait && !hasWaited) {
          return afterWaiting(value, context, start, depth, done, typed);
        }
        if (++done === runs.length) return value;
        if (faults.length > start) {
          const { keeps, when } = stages[done];
          if (!keeps || faults.length > context.max) return;
          if (!stages[done - 1].keeps) typed = false;
          if (!(when?.(typed, value, context, start) ?? typed)) continue;
        }
        value = runs[done](value, context, depth);
      }
    }
    // Apart from `after`, which would otherwise pay for this closure on every call.
    const afterWaiting = (
      value: unknown,
      context: Context,
      start: number,
      ...rest: [depth: number, done: number, typed: boolean]
    ) => context.wait!(context, start, value, (...state) => after(...state, ...rest, true));
    // The usual pipe is a head and some checks that pass, which needs none of that.
    const tests = stages.map((stage) => stage.kind === "check" && stage.accepts);
    function afterHead(value: unknown, context: Context, start: number, depth: number): unknown {
      let done = 0;
      while (context.faults.length === start) {
        if (done + 1 === tests.length) return value;
        const test = tests[done + 1];
        if (!test) break;
        done++;
        if (!test(value as never)) report(context, stages[done], value);
      }
      return after(value, context, start, depth, done);
    }
    const { kind } = stages[0];
    // Length checks, which alone have a `when`, learn as much from an array as from its output.
    const readsLengthOnly = kind === "array" &&
      stages.every((stage, i) => !i || (tests[i] && stage.when));
    return (input, context, depth, dry) => {
      const start = context.faults.length;
      if (!isOfKind(input, kind)) input = runs[0](input, context, depth, dry && readsLengthOnly);
      return afterHead(input, context, start, depth);
    };
  };
  return { kind: "pipe", stages, via: () => head, link, run: link(plain) };
}

/**
 * The type of a value after a step with this effect.
 *
 * @internal
 */
export type After<T, Effect> = Effect extends [] ? T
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
): Like<S, Piped<Infer<S>, A, B, C, D, E, F, G, H, I, J, K, L>, InferInput<S>>;
export function pipe(schema: Schema, ...steps: unknown[]): Schema {
  return toSchema(pipeNode(
    nodeOf("pipe", "schema", schema),
    steps.map((step) =>
      (step as Carrier | undefined)?.["~node"] ??
        misuse("pipe", "each step", "a step or schema", step)
    ),
  ));
}
