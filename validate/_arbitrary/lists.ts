// Lists of a demanded length, whose items may have to differ.
import * as fc from "./fast_check.ts";
import { MAX_DEPTH } from "../../containers/_limits.ts";
import { newNumbering } from "../../containers/_numbering.ts";
import { anyOf, sized, type Values } from "./combinators.ts";
import type { Demands } from "./demands.ts";

/** How long lists are: up to `spread` more than the least, and with `hasBounds` also the most. */
export interface Lengths extends Pick<Demands, "minLength" | "maxLength"> {
  spread: number;
  hasBounds: boolean;
}

const arrays = <T>(item: fc.Arbitrary<T>) => (minLength: number, maxLength: number) =>
  fc.array(item, { minLength, maxLength, size: "max" });

/** Lists of items. With `keyOf`, a list is too short only if the keys run out. */
export function lists<T>(
  item: Values<T>,
  lengths: Lengths,
  keyOf?: (item: T, index: number) => unknown,
): Values<T[]> {
  const { minLength, maxLength, spread, hasBounds } = lengths;
  if (!item) return minLength ? undefined : fc.tuple();
  if (!keyOf) return sized(arrays(item), lengths, spread, hasBounds);
  if (minLength > maxLength) return undefined;

  const distinct = (most: number) => (items: T[]) => {
    const idOf = newNumbering(MAX_DEPTH);
    const seen = new Set();
    return items.filter((one) => {
      if (seen.size >= most) return false;
      const id = idOf(keyOf(one, seen.size), 0);
      if (seen.has(id)) return false;
      seen.add(id);
      return true;
    });
  };
  // To fill a list from few possible items, many are drawn.
  const exactly = (length: number) =>
    fc.noBias(arrays(item)(length, 6 * length)).map(distinct(length));
  const usual = arrays(item)(minLength, Math.min(maxLength, minLength + spread)).map(
    distinct(maxLength),
  );
  const edges = anyOf(
    exactly(minLength),
    hasBounds && maxLength <= 100 ? exactly(maxLength) : undefined,
  )!;
  return fc.oneof({ weight: 5, arbitrary: usual }, edges) as Values<T[]>;
}
