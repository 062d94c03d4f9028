// What the walk over a schema shares with the builders of each kind of node.
import type { Node } from "../_engine/node.ts";
import type { Path } from "../_engine/state.ts";
import type { Values } from "./combinators.ts";

/** Where a value goes, and through how many recursive schemas. */
export interface Place {
  path: Path;
  level: number;
}

/** A walk over a schema, which a structure or a pipe asks for the values of its parts. */
export interface Walk {
  /** Whether values are to be small and readable. */
  readonly isSmall: boolean;
  /** The inputs of a node. They are built to suit the `steps` behind it, but not tested by those. */
  of(node: Node, place: Place, steps?: readonly Node[]): Values;
  /** The inputs of a part that may be left out. If it has none, no error blames it. */
  ofOptional(node: Node, place: Place): Values;
  /** Those of the values that a node accepts. */
  tested(node: Node, values: Values, place: Place): Values;
  /** Whether the user gave an arbitrary for a node. */
  isOverridden(node: Node): boolean;
  /** Throws for something that cannot be built. */
  refuse(what: string, path: Path): never;
}

/** Stands for a key that is left out, and for a value that could not be written. */
export const NONE = /* @__PURE__ */ Symbol("none");

/** The place of a part. */
export const below = ({ path, level }: Place, key: Path[number]): Place => ({
  path: [...path, key],
  level,
});

/** The same function, which gives `NONE` where it would throw. */
export const orNone = (make: (value: never) => unknown) => (value: unknown) => {
  try {
    return make(value as never);
  } catch {
    return NONE;
  }
};
