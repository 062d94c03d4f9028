import * as S from "sury";
import { BRANCHES, SKU, STATUSES } from "../jobs/validation.ts";
import { validators } from "./_validators.ts";

const text = S.minLength(S.string, 1);
const flat = () =>
  S.schema({
    id: S.number,
    name: S.string,
    city: S.string,
    score: S.number,
    rank: S.number,
    active: S.boolean,
    note: S.string,
  });
const line = S.schema({
  sku: S.pattern(S.string, SKU),
  count: S.lte(S.gte(S.integer, 1), 100),
  price: S.gte(S.number, 0),
});
const nested = S.schema({
  id: S.gte(S.integer, 1),
  status: S.union(STATUSES),
  customer: S.schema({
    name: text,
    phone: S.optional(S.string),
    address: S.schema({ street: text, city: text, zip: S.string }),
  }),
  lines: S.minLength(S.array(line), 1),
  tags: S.array(text),
});
const union = S.union(
  BRANCHES.map((type, index) =>
    S.schema({ type: S.literal(type), id: S.number, [`field${index}`]: S.string })
  ),
);
const tree = S.recursive("Tree", (self) => S.schema({ name: S.string, children: S.array(self) }));

export const compiled = () =>
  validators({
    flat,
    nested,
    union,
    tree,
    guard: (schema) => S.isInput(schema),
    parse: (schema) => S.parseOrThrow(schema),
  });
