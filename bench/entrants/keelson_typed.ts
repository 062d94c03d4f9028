import * as T from "../../validate/compat/typed.ts";

const order = T.object({
  id: T.number,
  status: T.string,
  customer: T.object({
    name: T.string,
    phone: T.optional(T.string),
    address: T.object({ street: T.string, city: T.string, zip: T.string }),
  }),
  lines: T.array(T.object({ sku: T.string, count: T.number, price: T.number })),
  tags: T.array(T.string),
});

function run(input) {
  const result = order(input);
  return result.success ? result.value : result.errors;
}

export const typed = () => ({ valid: run, invalid: run });
