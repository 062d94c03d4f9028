import * as z from "zod";
import { BRANCHES, SKU, STATUSES } from "../jobs/validation.ts";
import { validators } from "./_validators.ts";

function using(prepare) {
  const text = z.string().min(1);
  const flat = () =>
    z.object({
      id: z.number(),
      name: z.string(),
      city: z.string(),
      score: z.number(),
      rank: z.number(),
      active: z.boolean(),
      note: z.string(),
    });
  const line = z.object({
    sku: z.string().regex(SKU),
    count: z.int().min(1).max(100),
    price: z.number().min(0),
  });
  const nested = z.object({
    id: z.int().min(1),
    status: z.enum(STATUSES),
    customer: z.object({
      name: text,
      phone: z.optional(z.string()),
      address: z.object({ street: text, city: text, zip: z.string() }),
    }),
    lines: z.array(line).min(1),
    tags: z.array(text),
  });
  const union = z.discriminatedUnion(
    "type",
    BRANCHES.map((type, index) =>
      z.object({ type: z.literal(type), id: z.number(), [`field${index}`]: z.string() })
    ),
  );
  const tree = z.object({
    name: z.string(),
    get children() {
      return z.array(tree);
    },
  });

  const prepared = (run) => (schema) => run(prepare(schema));
  return validators({
    flat,
    nested,
    union,
    tree,
    guard: prepared((schema) => (input) => z.validate(schema, input)),
    parse: prepared((schema) => (input) => schema.safeParse(input).data),
    issues: prepared((schema) => (input) => schema.safeParse(input).error.issues),
  });
}

export const compiled = () => using(z.compile);

export function plain() {
  z.config({ jitless: true });
  return using((schema) => schema);
}

export function typed() {
  z.config({ jitless: true });
  const [text, number] = [z.string(), z.number()];
  const order = z.object({
    id: number,
    status: text,
    customer: z.object({
      name: text,
      phone: z.optional(text),
      address: z.object({ street: text, city: text, zip: text }),
    }),
    lines: z.array(z.object({ sku: text, count: number, price: number })),
    tags: z.array(text),
  });
  const run = (input) => {
    const result = order.safeParse(input);
    return result.data ?? result.error.issues;
  };
  return { valid: run, invalid: run };
}
