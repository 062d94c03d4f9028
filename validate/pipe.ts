import { misuse } from "../containers/_misuse.ts";
import { type Carrier, nodeOf, toWrapper } from "./_engine/boundary.ts";
import { pipeNode } from "./_nodes/pipe.ts";
import type { Brand } from "./notes.ts";
import type { Check, Infer, InferInput, Like, Schema, Step, Wrapped } from "./types.ts";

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
  : "~inner" extends keyof S
    ? [Effects, Infer<S>, keyof S["~standard"] & "jsonSchema"] extends [[], Output, never] ? S
    : Like<S, Output, InferInput<S>> & Pick<S, "~inner">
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
export function pipe(schema: Schema, ...steps: unknown[]): Schema {
  const first = nodeOf("pipe", "schema", schema);
  const nodes = steps.map((step) =>
    (step as Carrier | undefined)?.["~node"] ||
    misuse("pipe", "each step", "a step or schema", step)
  );
  return toWrapper(pipeNode(first, nodes), nodes.every((node) => node.keepsValue) && schema);
}
