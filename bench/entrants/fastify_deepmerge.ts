import makeMerge from "@fastify/deepmerge";

const merge = makeMerge();

export const utilities = () => ({
  "deepMerge": ([a, b]) => merge(a, b),
});
