import * as R from "ramda";
import { add, isOdd, triple } from "./_callbacks.ts";

const total = R.pipe(R.filter(isOdd), R.map(triple), R.reduce(add, 0));
const lastDefined = (a, b) => b === undefined ? a : b;

export const utilities = () => ({
  "merge": ([a, b]) => R.mergeRight(a, b),
  "merge, skipping undefined": ([a, b]) => R.mergeWith(lastDefined, a, b),
  "deepMerge": ([a, b]) => R.mergeDeepRight(a, b),
  "flatten": (list) => R.flatten(list),
  "deepEqual": ([a, b]) => R.equals(a, b),
  "deepClone": (value) => R.clone(value),
  "key count": (object) => R.keys(object).length,
  "curried call": ([a, b, c]) => R.add(a)(R.add(b, c)),
  "filter-map-reduce": (list) => total(list),
});

export const updates = () => ({
  "SetAt": ([state, i]) => R.assocPath(["boats", i, "berth", "pier"], "Z", state),
  "UpdateAt": ([state, i]) => R.modifyPath(["boats", i, "visits"], triple, state),
});
