import { isDeepStrictEqual } from "node:util";
import { add, isOdd, triple } from "./_callbacks.ts";

const plus = (a) => (b) => a + b;
const defined = (object) =>
  Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined));

export const utilities = () => ({
  "merge": ([a, b]) => ({ ...a, ...b }),
  "merge, skipping undefined": ([a, b]) => ({ ...a, ...defined(b) }),
  "flatten": (list) => list.flat(Infinity),
  "deepEqual": ([a, b]) => isDeepStrictEqual(a, b),
  "deepClone": (value) => structuredClone(value),
  "key count": (object) => Object.keys(object).length,
  "curried call": ([a, b, c]) => plus(a)(plus(b)(c)),
  "filter-map-reduce": (list) => list.filter(isOdd).map(triple).reduce(add, 0),
});
