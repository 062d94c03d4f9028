/** How many containers may be nested in one another. */
export const MAX_DEPTH = 1000;

/** The longest array that is built from a short description. Engines abort soon after this. */
const MAX_LENGTH = 50_000_000;

/**
 * A value that shares its parts can unfold into exponentially many paths. Remembering every
 * container prevents that but slows the usual case, so walks start to after this many.
 */
export const UNTRACKED_VISITS = 100_000;

/** Refuses to open a container that `depth` others already enclose. */
export function checkDepth(caller: string, depth: number): void {
  if (depth >= MAX_DEPTH) {
    throw new RangeError(
      `Cannot call ${caller}: the value is cyclic or nested more than ${MAX_DEPTH} levels deep`,
    );
  }
}

/** Refuses to build a result of `length` items. */
export function checkLength(caller: string, length: number): void {
  if (length > MAX_LENGTH) {
    throw new RangeError(`Cannot call ${caller}: the result would exceed ${MAX_LENGTH} items`);
  }
}
