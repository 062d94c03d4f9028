import * as v from "../../validate/mod.ts";
import { BRANCHES, SKU, STATUSES } from "../jobs/validation.ts";
import { validators } from "./_validators.ts";

const text = v.pipe(v.string(), v.minLength(1));
const flat = () =>
  v.object({
    id: v.number(),
    name: v.string(),
    city: v.string(),
    score: v.number(),
    rank: v.number(),
    active: v.boolean(),
    note: v.string(),
  });
const line = v.object({
  sku: v.pipe(v.string(), v.regex(SKU)),
  count: v.pipe(v.number(), v.integer(), v.min(1), v.max(100)),
  price: v.pipe(v.number(), v.min(0)),
});
export const nested = v.object({
  id: v.pipe(v.number(), v.integer(), v.min(1)),
  status: v.oneOf(STATUSES),
  customer: v.object({
    name: text,
    phone: v.optional(v.string()),
    address: v.object({ street: text, city: text, zip: v.string() }),
  }),
  lines: v.pipe(v.array(line), v.minLength(1)),
  tags: v.array(text),
});
const union = v.union(
  BRANCHES.map((type, index) =>
    v.object({ type: v.literal(type), id: v.number(), [`field${index}`]: v.string() })
  ),
);
const tree = v.object({ name: v.string(), children: v.array(v.lazy(() => tree)) });

const using = (prepare) => () =>
  validators({
    flat,
    nested,
    union,
    tree,
    guard: (schema) => v.guard(prepare(schema)),
    parse(schema) {
      const run = prepare(schema);
      return (input) => v.parse(run, input);
    },
    issues(schema) {
      const run = prepare(schema);
      return (input) => run(input).issues;
    },
  });

export const plain = using((schema) => schema);
export const compiled = using(v.compile);
