import {
  arr,
  asyncIter,
  deepClone,
  deepEqual,
  deepMerge,
  diff,
  flatten,
  merge,
  num,
  obj,
  objectKeyCount,
  patch,
  Pipe,
} from "../../mod.ts";
import { add, isOdd, triple } from "./_callbacks.ts";

const total = Pipe([arr.Select(isOdd), arr.Map(triple), arr.Reduce(add, 0)]);

export const utilities = () => ({
  "merge": ([a, b]) => merge(a, b),
  "merge, skipping undefined": ([a, b]) => merge(a, b),
  "deepMerge": ([a, b]) => deepMerge(a, b),
  "flatten": (list) => flatten(list),
  "deepEqual": ([a, b]) => deepEqual(a, b),
  "deepClone": (value) => deepClone(value),
  "key count": (object) => objectKeyCount(object),
  "curried call": ([a, b, c]) => num.Add(a)(num.Add(b, c)),
  "filter-map-reduce": (list) => total(list),
});

export const updates = () => ({
  "SetAt": ([state, i]) => obj.SetAt(["boats", i, "berth", "pier"], "Z", state),
  "UpdateAt": ([state, i]) => obj.UpdateAt(["boats", i, "visits"], triple, state),
  "diff": ([before, after]) => diff(before, after),
  "diff, nothing shared": ([before, after]) => diff(before, after),
  "patch": ([state, operations]) => patch(state, operations),
  "MapConcurrent": ([source, fn]) =>
    asyncIter.ToArray(asyncIter.MapConcurrent({ concurrency: 4 }, fn, source())),
});
