import { BRANCHES, COLUMNS, SKU, STATUSES } from "../jobs/validation.ts";

const [string, number, boolean] = ["string", "number", "boolean"].map((type) => ({ type }));
const text = { type: "string", minLength: 1 };
const object = (properties, optional = {}) => ({
  type: "object",
  properties: { ...properties, ...optional },
  required: Object.keys(properties),
});

const flat = object({
  id: number,
  name: string,
  city: string,
  score: number,
  rank: number,
  active: boolean,
  note: string,
});

const nested = object({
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

const branches = BRANCHES.map((name, index) =>
  object({ type: { const: name }, id: number, [`field${index}`]: string })
);

const tree = object({ name: string, children: { type: "array", items: { $ref: "#" } } });

export const FORMATS = {
  id: "uuid",
  email: "email",
  page: "uri",
  address: "ipv4",
  sent: "date-time",
  day: "date",
};

const date = { type: "object", instanceof: "Date" };
const columns = (wanted) =>
  Object.fromEntries(
    COLUMNS.filter(({ isOptional }) => isOptional === wanted).map((
      { key, type },
    ) => [key, { type }]),
  );

export const DOCUMENTS = {
  flat,
  nested,
  union: { type: "object", discriminator: { propertyName: "type" }, oneOf: branches },
  tree,
  formats: object(
    Object.fromEntries(
      Object.entries(FORMATS).map(([key, format]) => [key, { ...string, format }]),
    ),
  ),
  dates: object({
    entries: { type: "array", items: object({ from: date, to: date, note: string }) },
  }),
  wide: object(columns(false), columns(true)),
  record: object({
    shelves: { type: "object", additionalProperties: object({ count: number, place: string }) },
  }),
};
