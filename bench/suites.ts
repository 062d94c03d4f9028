/** The file of each suite's jobs, and its entrants. Keelson comes first. */
export const SUITES: Record<string, [jobs: string, entrants: string[]]> = {
  plain: ["validation", ["keelson", "valibot", "zod"]],
  compiled: ["validation", [
    "keelson",
    "zod",
    "sury",
    "arktype",
    "typebox",
    "ajv",
  ]],
  faults: ["deployments", ["keelson", "ajv"]],
  creating: ["listings", ["keelson", "valibot"]],
  rows: ["rows", ["keelson", "ajv"]],
  typed: ["typed", ["keelson_typed", "superstruct", "zod"]],
  utilities: ["utilities", [
    "keelson_utilities",
    "remeda",
    "es_toolkit",
    "ramda",
    "fastify_deepmerge",
    "deepmerge_ts",
    "fast_equals",
    "rfdc",
    "native",
  ]],
  updates: ["updates", [
    "keelson_utilities",
    "remeda",
    "ramda",
    "mutative",
    "fast_json_patch",
    "p_map",
  ]],
  requests: ["requests", ["keelson_openapi", "openapi_backend"]],
  chain: ["chain", ["keelson_chain", "fluent_class"]],
};

/** The jobs of `utilities` that are about `fp`. The others are about `containers`. */
export const FP_JOBS = ["curried call", "filter-map-reduce"];
