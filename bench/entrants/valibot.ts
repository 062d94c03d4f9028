import * as v from "valibot";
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
  count: v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(100)),
  price: v.pipe(v.number(), v.minValue(0)),
});
const nested = v.object({
  id: v.pipe(v.number(), v.integer(), v.minValue(1)),
  status: v.picklist(STATUSES),
  customer: v.object({
    name: text,
    phone: v.optional(v.string()),
    address: v.object({ street: text, city: text, zip: v.string() }),
  }),
  lines: v.pipe(v.array(line), v.minLength(1)),
  tags: v.array(text),
});
const union = v.variant(
  "type",
  BRANCHES.map((type, index) =>
    v.object({ type: v.literal(type), id: v.number(), [`field${index}`]: v.string() })
  ),
);
const tree = v.object({ name: v.string(), children: v.array(v.lazy(() => tree)) });

export const plain = () =>
  validators({
    flat,
    nested,
    union,
    tree,
    guard: (schema) => (input) => v.is(schema, input),
    parse: (schema) => (input) => {
      const { success, output } = v.safeParse(schema, input);
      return success && output;
    },
    issues: (schema) => (input) => v.safeParse(schema, input).issues,
  });
