import { misuse } from "../containers/_misuse.ts";
import type { Given } from "../containers/types.ts";
import { type Carrier, nodeOf, toWrapper } from "./_engine/boundary.ts";
import { pipeNode } from "./_nodes/pipe.ts";
import type { Brand } from "./notes.ts";
import type { Infer, InferInput, Like, Schema, Typed, Wrapped } from "./types.ts";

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
      After<
        After<
          After<
            After<After<After<After<After<After<T, A>, B>, C>, D>, E>, F>,
            G
          >,
          H
        >,
        I
      >,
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
export type PipeSchema<S extends Typed, Output, Effects> = [Effects] extends
  [[] | "readonly" | { brand: unknown }]
  ? S extends { options: infer Options }
    ? Like<S, Output, InferInput<S>> & { readonly options: Options }
  : "~inner" extends keyof S
    ? [Effects, Infer<S>, keyof S["~standard" & keyof S] & "jsonSchema"] extends [[], Output, never]
      ? S
    : Like<S, Output, InferInput<S>> & Pick<S, "~inner">
  : Wrapped<S, Output, InferInput<S>, Effects & "readonly">
  : Like<S, Output, InferInput<S>>;

/**
 * A schema behind a step that changes its type, which is worked out only when it is read.
 *
 * @internal
 */
export interface Stage<S extends Typed, Effect> {
  /** For the type checker only. */
  readonly "~output": After<Infer<S>, Effect>;
  /** For the type checker only. */
  readonly "~input": unknown;
}

/**
 * What has the type of the value behind one step: the schema itself, unless the step changes that.
 *
 * @internal
 */
export type Then<S extends Typed, Effect> = true extends Changes<Effect> ? Stage<S, Effect>
  : S;

/**
 * The same, behind up to twelve steps.
 *
 * @internal
 */
export type Through<
  S extends Typed,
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
> = Then<
  Then<
    Then<
      Then<
        Then<
          Then<Then<Then<Then<Then<Then<Then<S, A>, B>, C>, D>, E>, F>, G>,
          H
        >,
        I
      >,
      J
    >,
    K
  >,
  L
>;

/**
 * A `Step` that takes the output of `S`.
 *
 * @internal
 */
export interface StepFor<S extends Typed, Effect> {
  /** For the type checker only. */
  (input: never): unknown;
  /** For the type checker only. */
  readonly "~step": (input: Infer<S>) => Effect;
}

/**
 * The mark of a step that can follow without a look at the type of the value. It is optional, so that a list of
 * such steps takes any other check too. A step without it shares no member with this type, and so is refused.
 *
 * @internal
 */
export interface Fits<What> {
  /** For the type checker only. */
  readonly "~fits"?: What;
}

/**
 * What may follow `S`. A note, or a length behind a list, passes by its mark: the type of a schema that refers
 * to itself through a getter cannot be read while it is being made.
 *
 * @internal
 */
export type StepAfter<S extends Typed, Effect> = "~items" extends keyof S
  ? Fits<"anything" | "lists"> | StepFor<S, Effect>
  : Fits<"anything"> | StepFor<S, Effect>;

/**
 * `true` for each effect that changes the type.
 *
 * @internal
 */
export type Changes<Effect> = Effect extends { narrowed: unknown } ? true
  : Effect extends [] ? never
  : true;

/**
 * `S` behind nothing but checks and notes: the same type, unless that has members which the pipe lacks.
 *
 * @internal
 */
export type Checked<S extends Typed> = keyof S extends
  | keyof Schema
  | "shape"
  | "options"
  | `~${"inner" | "items" | "absent" | "unknownKeys" | "around"}` ? S
  : PipeSchema<S, Infer<S>, []>;

/**
 * A schema followed by checks, transforms and further schemas. Every failing check is reported; a
 * transform or a schema runs only on a value with no issue so far. After twelve steps of any kind,
 * only checks may follow.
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
  // The type checker first tries the steps without a schema that a generic function gives. They all take `never`.
  S extends Typed = Schema<never>,
  A = [],
  B = [],
  C = [],
>(
  schema: S,
  a?: StepAfter<S, A>,
  b?: StepAfter<Then<S, A>, B>,
  c?: StepAfter<Then<Then<S, A>, B>, C>,
): true extends Changes<A | B | C> ? PipeSchema<Given<S>, Piped<Infer<S>, A, B, C>, A | B | C>
  : Checked<Given<S>>;
// A short pipe has the signature above, which costs the type checker less.
export function pipe<
  S extends Typed = Schema<never>,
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
  a?: StepAfter<S, A>,
  b?: StepAfter<Then<S, A>, B>,
  c?: StepAfter<Through<S, A, B>, C>,
  d?: StepAfter<Through<S, A, B, C>, D>,
  e?: StepAfter<Through<S, A, B, C, D>, E>,
  f?: StepAfter<Through<S, A, B, C, D, E>, F>,
  g?: StepAfter<Through<S, A, B, C, D, E, F>, G>,
  h?: StepAfter<Through<S, A, B, C, D, E, F, G>, H>,
  i?: StepAfter<Through<S, A, B, C, D, E, F, G, H>, I>,
  j?: StepAfter<Through<S, A, B, C, D, E, F, G, H, I>, J>,
  k?: StepAfter<Through<S, A, B, C, D, E, F, G, H, I, J>, K>,
  l?: StepAfter<Through<S, A, B, C, D, E, F, G, H, I, J, K>, L>,
  ...checks: StepAfter<Through<S, A, B, C, D, E, F, G, H, I, J, K, L>, []>[]
): true extends Changes<A | B | C | D | E | F | G | H | I | J | K | L> ? PipeSchema<
    Given<S>,
    Piped<Infer<S>, A, B, C, D, E, F, G, H, I, J, K, L>,
    A | B | C | D | E | F | G | H | I | J | K | L
  >
  : Checked<Given<S>>;
// @__NO_SIDE_EFFECTS__
export function pipe(schema: Schema, ...steps: unknown[]): Schema {
  const first = nodeOf("pipe", "schema", schema);
  const nodes = steps.map((step) =>
    (step as Carrier | undefined)?.["~node"] ||
    misuse("pipe", "each step", "a step or schema", step)
  );
  return toWrapper(
    pipeNode(first, nodes),
    nodes.every((node) => node.keepsValue) && schema,
  );
}
