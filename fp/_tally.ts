// What `GroupBy`, `CountBy` and their like do with each item, whatever the items come in.
import { misuse } from "../containers/_misuse.ts";
import { getOwn, setOwn } from "../containers/_own.ts";

/** Makes one value of the items of a key, from an item and the value so far. */
export type Fold<V> = (item: unknown, soFar?: V) => V;

export function toGroup(item: unknown, group: unknown[] = []): unknown[] {
  group.push(item);
  return group;
}

export function toCount(_item: unknown, count = 0): number {
  return count + 1;
}

/** Folds an item into the value that `result` has under its key. */
export function tally<V>(result: object, given: unknown, item: unknown, fold: Fold<V>): void {
  // Untyped data may give an array or object, which would turn into a name only when written.
  const key = typeof given === "object" ? String(given) : given as PropertyKey;
  setOwn(result, key, fold(item, getOwn(result, key) as V | undefined));
}

/** What the callback of `SumBy` gave, which must be a number. */
export function summand(value: unknown): number {
  return typeof value === "number" ? value : misuse("SumBy", "each result", "a number", value);
}
