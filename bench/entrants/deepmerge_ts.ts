import { deepmerge } from "deepmerge-ts";

export const utilities = () => ({
  "deepMerge": ([a, b]) => deepmerge(a, b),
});
