// Replaces the placeholders in a type by what they stand for.
import type { Simplify } from "../containers/types.ts";
import type { CurrentStateChainRef } from "./placeholders.ts";

/**
 * The type of the items of an array.
 *
 * @internal
 */
export type ItemOf<T> = T extends readonly (infer Item)[] ? Item : never;

/**
 * The type at a path below `T`.
 *
 * @internal
 */
export type Walk<T, Path> = Path extends "" ? T
  : Path extends `${infer Head}::${infer Rest}` ? Walk<Walk<T, Head>, Rest>
  : Path extends `[number]${infer Rest}` ? Walk<ItemOf<T>, Rest>
  : Path extends `[]${infer Rest}` ? Walk<T[], Rest>
  : Path extends `${infer Key}[${infer Rest}` ? Walk<Walk<T, Key>, `[${Rest}`>
  : NonNullable<T>[Path & keyof NonNullable<T>];

/**
 * The type at a path that starts in the runtime, or at one of the call's type parameters.
 *
 * @internal
 */
export type Referred<Path, Runtime, Slots extends unknown[]> = Path extends
  `<${infer Slot extends number}>${infer Rest}` ? Walk<Slots[Slot], Rest>
  : Walk<Runtime, Path>;

/**
 * Whether a type has a placeholder in it, within three levels of functions, arrays, promises and schemas.
 *
 * @internal
 */
export type Mentions<T, Depth extends 0[] = []> = 0 extends 1 & T ? false
  : Depth["length"] extends 4 ? false
  : T extends { "~refer": unknown } | { "~remap": unknown } ? true
  : T extends CurrentStateChainRef ? CurrentStateChainRef extends T ? true : false
  : T extends { "~output": infer Output } ? Mentions<Output, [...Depth, 0]>
  // Each part is asked by itself: in a union of them, an `unknown` would swallow the others.
  : T extends (...args: infer Args) => infer Result ?
      | { [I in keyof Args]: Mentions<Args[I], [...Depth, 0]> }[number]
      | Mentions<Result, [...Depth, 0]>
  : T extends readonly (infer Inner)[] | Promise<infer Inner> ? Mentions<Inner, [...Depth, 0]>
  : false;

/**
 * A function type of its own, which does not close over the call's type parameters. Typing the
 * arguments of a callback would otherwise fix them all, before its result is seen.
 *
 * @internal
 */
export type Callback<Args extends readonly unknown[], Result> = (...args: Args) => Result;

/**
 * A schema of `validate`, by the type of its output.
 *
 * @internal
 */
export interface SchemaGiving<Output> {
  (input: unknown): unknown;
  readonly "~output": Output;
}

/**
 * `T` with its placeholders replaced. A type that has none stays as it is, overloads and all.
 *
 * @internal
 */
export type Remap<T, Chain, Runtime, Slots extends unknown[]> = true extends Mentions<T>
  ? T extends { "~refer": infer Path } ? Referred<Path, Runtime, Slots>
  : T extends { "~remap": [infer Keys, infer ArrayKeys] } ? Simplify<
      & Pick<Runtime, Keys & keyof Runtime>
      & { [K in ArrayKeys & keyof Runtime]: ItemOf<Runtime[K]> }
    >
  : T extends CurrentStateChainRef ? Chain
  : T extends { "~output": infer Output } ? SchemaGiving<Remap<Output, Chain, Runtime, Slots>>
  : T extends (...args: infer Args) => infer Result
    ? Callback<RemapEach<Args, Chain, Runtime, Slots>, Remap<Result, Chain, Runtime, Slots>>
  : T extends readonly unknown[] ? RemapEach<T, Chain, Runtime, Slots>
  : T extends Promise<infer Value> ? Promise<Remap<Value, Chain, Runtime, Slots>>
  : T
  : T;

/**
 * {@linkcode Remap} for each member of a list.
 *
 * @internal
 */
export type RemapEach<List extends readonly unknown[], Chain, Runtime, Slots extends unknown[]> = {
  [I in keyof List]: Remap<List[I], Chain, Runtime, Slots>;
};
