import * as z from "zod";
import { BRANCHES, COLUMNS, SKU, STATUSES } from "../jobs/validation.ts";
import { validators } from "./_validators.ts";

const text = () => z.string().min(1);

const schemas = {
  flat: () =>
    z.object({
      id: z.number(),
      name: z.string(),
      city: z.string(),
      score: z.number(),
      rank: z.number(),
      active: z.boolean(),
      note: z.string(),
    }),
  nested: () =>
    z.object({
      id: z.int().min(1),
      status: z.enum(STATUSES),
      customer: z.object({
        name: text(),
        phone: z.optional(z.string()),
        address: z.object({ street: text(), city: text(), zip: z.string() }),
      }),
      lines: z.array(
        z.object({
          sku: z.string().regex(SKU),
          count: z.int().min(1).max(100),
          price: z.number().min(0),
        }),
      ).min(1),
      tags: z.array(text()),
    }),
  union: () =>
    z.discriminatedUnion(
      "type",
      BRANCHES.map((type, index) =>
        z.object({ type: z.literal(type), id: z.number(), [`field${index}`]: z.string() })
      ),
    ),
  tree() {
    const tree = z.object({
      name: z.string(),
      get children() {
        return z.array(tree);
      },
    });
    return tree;
  },
  formats: () =>
    z.object({
      id: z.uuid(),
      email: z.email(),
      page: z.url(),
      address: z.ipv4(),
      sent: z.iso.datetime(),
      day: z.iso.date(),
    }),
  dates: () =>
    z.object({ entries: z.array(z.object({ from: z.date(), to: z.date(), note: z.string() })) }),
  wide: () =>
    z.object(Object.fromEntries(
      COLUMNS.map((
        { key, type, isOptional },
      ) => [key, isOptional ? z.optional(z[type]()) : z[type]()]),
    )),
  record: () =>
    z.object({ shelves: z.record(z.string(), z.object({ count: z.number(), place: z.string() })) }),
};

function using(prepare) {
  const prepared = (run) => (schema) => run(prepare(schema));
  const issues = prepared((schema) => (input) => schema.safeParse(input).error.issues);
  return validators({
    schemas,
    guard: prepared((schema) => (input) => z.validate(schema, input)),
    parse: prepared((schema) => (input) => schema.parse(input)),
    result: prepared((schema) => (input) => schema.safeParse(input)),
    issues,
    first: issues,
    standard: prepare,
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
