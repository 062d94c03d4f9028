import { scope, type } from "arktype";
import { BRANCHES, COLUMNS, SKU, STATUSES } from "../jobs/validation.ts";
import { validators } from "./_validators.ts";

const text = "string >= 1";

const schemas = {
  flat: () =>
    type({
      id: "number",
      name: "string",
      city: "string",
      score: "number",
      rank: "number",
      active: "boolean",
      note: "string",
    }),
  nested: () =>
    type({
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
    }),
  union: () =>
    type.or(
      ...BRANCHES.map((name, index) => ({
        type: `'${name}'`,
        id: "number",
        [`field${index}`]: "string",
      })),
    ),
  tree: () => scope({ tree: { name: "string", children: "tree[]" } }).export().tree,
  formats: () =>
    type({
      id: "string.uuid",
      email: "string.email",
      page: "string.url",
      address: "string.ip.v4",
      sent: "string.date.iso",
      day: "string.date.iso",
    }),
  dates: () => type({ entries: type({ from: "Date", to: "Date", note: "string" }).array() }),
  wide: () =>
    type(
      Object.fromEntries(
        COLUMNS.map(({ key, type, isOptional }) => [isOptional ? `${key}?` : key, type]),
      ),
    ),
  record: () => type({ shelves: { "[string]": { count: "number", place: "string" } } }),
};

const stripping = (schema) => schema.onDeepUndeclaredKey("delete");
const issues = (schema) => (input) => [...schema(input)];

export const compiled = () =>
  validators({
    schemas,
    guard: (schema) => schema.allows,
    parse(schema) {
      const run = stripping(schema);
      return (input) => {
        const output = run(input);
        return !(output instanceof type.errors) && output;
      };
    },
    issues,
    first: issues,
    standard: stripping,
  });
