import { scope, type } from "arktype";
import { BRANCHES, SKU, STATUSES } from "../jobs/validation.ts";
import { validators } from "./_validators.ts";

const text = "string >= 1";
const flat = () =>
  type({
    id: "number",
    name: "string",
    city: "string",
    score: "number",
    rank: "number",
    active: "boolean",
    note: "string",
  });
const nested = type({
  id: "number.integer >= 1",
  status: type.enumerated(...STATUSES),
  customer: {
    "name": text,
    "phone?": "string",
    "address": { street: text, city: text, zip: "string" },
  },
  lines: type({ sku: SKU, count: "1 <= number.integer <= 100", price: "number >= 0" }).array()
    .atLeastLength(1),
  tags: type(text).array(),
});
const union = type.or(
  ...BRANCHES.map((name, index) => ({
    type: `'${name}'`,
    id: "number",
    [`field${index}`]: "string",
  })),
);
const { tree } = scope({ tree: { name: "string", children: "tree[]" } }).export();

export const compiled = () =>
  validators({
    flat,
    nested,
    union,
    tree,
    guard: (schema) => schema.allows,
    parse(schema) {
      const run = schema.onDeepUndeclaredKey("delete");
      return (input) => {
        const output = run(input);
        return !(output instanceof type.errors) && output;
      };
    },
    issues: (schema) => (input) => [...schema(input)].map((issue) => issue.message),
  });
