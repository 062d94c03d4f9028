import { BRANCHES, SKU, STATUSES } from "../jobs/validation.ts";

const [string, number, boolean] = ["string", "number", "boolean"].map((type) => ({ type }));
const text = { type: "string", minLength: 1 };
const object = (properties, optional = {}) => ({
  type: "object",
  properties: { ...properties, ...optional },
  required: Object.keys(properties),
});

export const flat = () =>
  object({
    id: number,
    name: string,
    city: string,
    score: number,
    rank: number,
    active: boolean,
    note: string,
  });

export const nested = object({
  id: { type: "integer", minimum: 1 },
  status: { enum: STATUSES },
  customer: object({ name: text, address: object({ street: text, city: text, zip: string }) }, {
    phone: string,
  }),
  lines: {
    type: "array",
    minItems: 1,
    items: object({
      sku: { type: "string", pattern: SKU.source },
      count: { type: "integer", minimum: 1, maximum: 100 },
      price: { type: "number", minimum: 0 },
    }),
  },
  tags: { type: "array", items: text },
});

export const branches = BRANCHES.map((name, index) =>
  object({ type: { const: name }, id: number, [`field${index}`]: string })
);

export const tree = object({ name: string, children: { type: "array", items: { $ref: "#" } } });
