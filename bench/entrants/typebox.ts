import Type from "typebox";
import { Compile } from "typebox/compile";
import { Clone } from "typebox/value";
import { BRANCHES, SKU, STATUSES } from "../jobs/validation.ts";
import { validators } from "./_validators.ts";

const [string, number, text] = [Type.String(), Type.Number(), Type.String({ minLength: 1 })];
const flat = () =>
  Type.Object({
    id: Type.Number(),
    name: Type.String(),
    city: Type.String(),
    score: Type.Number(),
    rank: Type.Number(),
    active: Type.Boolean(),
    note: Type.String(),
  });
const line = Type.Object({
  sku: Type.String({ pattern: SKU.source }),
  count: Type.Integer({ minimum: 1, maximum: 100 }),
  price: Type.Number({ minimum: 0 }),
});
const nested = Type.Object({
  id: Type.Integer({ minimum: 1 }),
  status: Type.Enum([...STATUSES]),
  customer: Type.Object({
    name: text,
    phone: Type.Optional(string),
    address: Type.Object({ street: text, city: text, zip: string }),
  }),
  lines: Type.Array(line, { minItems: 1 }),
  tags: Type.Array(text),
});
const union = Type.Union(
  BRANCHES.map((name, index) =>
    Type.Object({ type: Type.Literal(name), id: number, [`field${index}`]: string })
  ),
);
const tree = Type.Cyclic({
  Tree: Type.Object({ name: string, children: Type.Array(Type.Ref("Tree")) }),
}, "Tree");

const prepared = (run) => (schema) => run(Compile(schema));

export const compiled = () =>
  validators({
    flat,
    nested,
    union,
    tree,
    guard: prepared((validator) => (input) => validator.Check(input)),
    parse: prepared((validator) => (input) =>
      validator.Check(input) && validator.Clean(Clone(input))
    ),
    issues: prepared((validator) => (input) => validator.Errors(input)),
  });
