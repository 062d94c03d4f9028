import * as R from "remeda";
import { add, isOdd, triple } from "./_callbacks.ts";

const total = R.piped(R.filter(isOdd), R.map(triple), R.reduce(add, 0));

export const utilities = () => ({
  "merge": ([a, b]) => R.merge(a, b),
  "merge, skipping undefined": ([a, b]) => R.merge(a, R.pickBy(b, R.isDefined)),
  "deepMerge": ([a, b]) => R.mergeDeep(a, b),
  "flatten": (list) => R.flat(list, 1000),
  "deepEqual": ([a, b]) => R.isDeepEqual(a, b),
  "deepClone": (value) => R.clone(value),
  "key count": (object) => R.keys(object).length,
  "curried call": ([a, b, c]) => R.add(a)(R.add(b, c)),
  "filter-map-reduce": (list) => total(list),
});

export const updates = () => ({
  "SetAt": ([state, i]) => R.setPath(state, ["boats", i, "berth", "pier"], "Z"),
  "UpdateAt": ([state, i]) =>
    R.setPath(state, ["boats", i, "visits"], triple(state.boats[i].visits)),
});
