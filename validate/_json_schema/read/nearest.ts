// The known name that a mistyped one was most likely meant to be.
import { quote } from "../../_engine/words.ts";

/** No name that a person types is longer. */
const LONGEST = 80;

const folded = (name: string) => name.toLowerCase().replace(/[-_ ]/g, "");

/** How many letters must be added, dropped, changed or swapped to make one text of the other. */
function slipsBetween(a: string, b: string): number {
  let before: number[] = [];
  let last = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const isSwapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const changed = last[j - 1]! + Number(a[i - 1] !== b[j - 1]);
      row[j] = Math.min(
        last[j]! + 1,
        row[j - 1]! + 1,
        changed,
        isSwapped ? before[j - 2]! + 1 : Infinity,
      );
    }
    [before, last] = [last, row];
  }
  return last[b.length]!;
}

/** The first of the names that is a slip away. Letter case, `-` and `_` do not count, and a long name may have two. */
export function nearestOf(given: unknown, names: Iterable<unknown>): string | undefined {
  if (typeof given !== "string" || given.length > LONGEST) return undefined;
  const text = folded(given);
  let best: string | undefined;
  let fewest = Infinity;
  for (const name of names) {
    if (typeof name !== "string" || name === given) continue;
    const known = folded(name);
    const length = Math.max(text.length, known.length);
    const allowed = length < 3 ? 0 : length < 7 ? 1 : 2;
    const slips = Math.abs(known.length - text.length) > allowed
      ? Infinity
      : slipsBetween(text, known);
    if (slips <= allowed && slips < fewest) [best, fewest] = [name, slips];
  }
  return best;
}

/** The end of a message that suggests a name, if there is one. */
export const didYouMean = (name: string | undefined): string =>
  name === undefined ? "" : `; did you mean ${quote(name)}?`;
