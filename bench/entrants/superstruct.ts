import * as s from "superstruct";

const order = s.type({
  id: s.number(),
  status: s.string(),
  customer: s.type({
    name: s.string(),
    phone: s.optional(s.string()),
    address: s.type({ street: s.string(), city: s.string(), zip: s.string() }),
  }),
  lines: s.array(s.type({ sku: s.string(), count: s.number(), price: s.number() })),
  tags: s.array(s.string()),
});

function run(input) {
  const [error, value] = s.validate(input, order);
  return value ?? error.failures();
}

export const typed = () => ({ valid: run, invalid: run });
