/** How many distinct inputs each job rotates through. */
const INPUTS = 256;

let state = 2026;

/** A whole number below `limit`, from a sequence that is the same in every process. */
export function below(limit: number): number {
  state = Math.imul(state, 1664525) + 1013904223 >>> 0;
  return Math.floor(state / 2 ** 32 * limit);
}

export const word = (): string =>
  Array.from({ length: 3 + below(8) }, () => "abcdefghijklmnop"[below(16)]).join("");

export const times = <T>(length: number, make: (index: number) => T): T[] =>
  Array.from({ length }, (_, index) => make(index));

/** Distinct inputs as `JSON.parse` makes them. */
export const parsed = <T>(make: (index: number) => T): T[] =>
  JSON.parse(JSON.stringify(times(INPUTS, make)));

/** Something to time. `check` throws unless an entrant's function gives the right answers. */
export interface Job {
  /** Whether each call is awaited. */
  isAsync?: true;
  inputs: unknown[];
  check(fn: (input: unknown) => unknown): void;
}
