import { deepEqual } from "fast-equals";

export const utilities = () => ({
  "deepEqual": ([a, b]) => deepEqual(a, b),
});
