import { cloneDeep, curry, flattenDeep, flow, isEqual, merge, toMerged } from "es-toolkit";
import { add, isOdd, triple } from "./_callbacks.ts";

const plus = curry(add);
const total = flow(
  (list) => list.filter(isOdd),
  (list) => list.map(triple),
  (list) => list.reduce(add, 0),
);

export const utilities = () => ({
  "merge": ([a, b]) => merge({ ...a }, b),
  "merge, skipping undefined": ([a, b]) => merge({ ...a }, b),
  "deepMerge": ([a, b]) => toMerged(a, b),
  "flatten": (list) => flattenDeep(list),
  "deepEqual": ([a, b]) => isEqual(a, b),
  "deepClone": (value) => cloneDeep(value),
  "curried call": ([a, b, c]) => plus(a)(plus(b)(c)),
  "filter-map-reduce": (list) => total(list),
});
