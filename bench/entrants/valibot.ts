import * as v from "valibot";
import { KINDS, POSTCODE } from "../jobs/listings.ts";
import { BRANCHES, COLUMNS, SKU, STATUSES } from "../jobs/validation.ts";
import { validators } from "./_validators.ts";

const text = () => v.pipe(v.string(), v.minLength(1));

const schemas = {
  flat: () =>
    v.object({
      id: v.number(),
      name: v.string(),
      city: v.string(),
      score: v.number(),
      rank: v.number(),
      active: v.boolean(),
      note: v.string(),
    }),
  nested: () =>
    v.object({
      id: v.pipe(v.number(), v.integer(), v.minValue(1)),
      status: v.picklist(STATUSES),
      customer: v.object({
        name: text(),
        phone: v.optional(v.string()),
        address: v.object({ street: text(), city: text(), zip: v.string() }),
      }),
      lines: v.pipe(
        v.array(v.object({
          sku: v.pipe(v.string(), v.regex(SKU)),
          count: v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(100)),
          price: v.pipe(v.number(), v.minValue(0)),
        })),
        v.minLength(1),
      ),
      tags: v.array(text()),
    }),
  union: () =>
    v.variant(
      "type",
      BRANCHES.map((type, index) =>
        v.object({ type: v.literal(type), id: v.number(), [`field${index}`]: v.string() })
      ),
    ),
  tree() {
    const tree = v.object({ name: v.string(), children: v.array(v.lazy(() => tree)) });
    return tree;
  },
  formats: () =>
    v.object({
      id: v.pipe(v.string(), v.uuid()),
      email: v.pipe(v.string(), v.email()),
      page: v.pipe(v.string(), v.url()),
      address: v.pipe(v.string(), v.ipv4()),
      sent: v.pipe(v.string(), v.isoTimestamp()),
      day: v.pipe(v.string(), v.isoDate()),
    }),
  dates: () =>
    v.object({ entries: v.array(v.object({ from: v.date(), to: v.date(), note: v.string() })) }),
  wide: () =>
    v.object(Object.fromEntries(
      COLUMNS.map((
        { key, type, isOptional },
      ) => [key, isOptional ? v.optional(v[type]()) : v[type]()]),
    )),
  record: () =>
    v.object({ shelves: v.record(v.string(), v.object({ count: v.number(), place: v.string() })) }),
};

export const plain = () =>
  validators({
    schemas,
    guard: (schema) => (input) => v.is(schema, input),
    parse: (schema) => (input) => v.parse(schema, input),
    result: (schema) => (input) => v.safeParse(schema, input),
    issues: (schema) => (input) => v.safeParse(schema, input).issues,
    first: (schema) => (input) => v.safeParse(schema, input, { abortEarly: true }).issues,
    standard: (schema) => schema,
  });

function listing() {
  const words = (most) => v.pipe(v.string(), v.minLength(1), v.maxLength(most));
  const whole = (least, most) =>
    v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));
  return v.object({
    id: whole(1, 1e9),
    title: words(100),
    kind: v.picklist(KINDS),
    price: v.pipe(v.number(), v.minValue(1), v.maxValue(1e6)),
    discount: v.nullable(whole(0, 100)),
    owner: v.object({
      name: words(80),
      email: v.pipe(v.string(), v.email()),
      postcode: v.pipe(v.string(), v.regex(POSTCODE)),
    }),
    drive: v.variant("type", [
      v.object({ type: v.literal("engine"), hp: whole(1, 2000) }),
      v.object({ type: v.literal("sails"), area: whole(1, 500) }),
    ]),
    tags: v.pipe(v.array(words(30)), v.maxLength(10)),
    reviews: v.array(
      v.object({ stars: whole(1, 5), title: words(100), text: words(1000), by: words(80) }),
    ),
  });
}

export const creating = () => ({ "create a listing's schema": listing });
