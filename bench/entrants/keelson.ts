import * as v from "../../validate/mod.ts";
import { RIGS } from "../jobs/rows.ts";
import { BRANCHES, COLUMNS, SKU, STATUSES } from "../jobs/validation.ts";
import { validators } from "./_validators.ts";

const text = () => v.pipe(v.string(), v.minLength(1));

export const schemas = {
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
      id: v.pipe(v.number(), v.integer(), v.min(1)),
      status: v.oneOf(STATUSES),
      customer: v.object({
        name: text(),
        phone: v.optional(v.string()),
        address: v.object({ street: text(), city: text(), zip: v.string() }),
      }),
      lines: v.pipe(
        v.array(v.object({
          sku: v.pipe(v.string(), v.regex(SKU)),
          count: v.pipe(v.number(), v.integer(), v.min(1), v.max(100)),
          price: v.pipe(v.number(), v.min(0)),
        })),
        v.minLength(1),
      ),
      tags: v.array(text()),
    }),
  union: () =>
    v.union(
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
      sent: v.pipe(v.string(), v.isoDateTime()),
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

function using(prepare) {
  const prepared = (run) => (schema) => run(prepare(schema));
  return validators({
    schemas,
    guard: prepared(v.guard),
    parse: prepared((schema) => (input) => v.parse(schema, input)),
    result: prepared((schema) => (input) => schema(input)),
    issues: prepared((schema) => (input) => schema(input).issues),
    first: prepared((schema) => (input) => v.safeParse(schema, input, { abortEarly: true }).issues),
    standard: prepare,
  });
}

export const plain = () => using((schema) => schema);
export const compiled = () => using(v.compile);

export function rows() {
  const whole = v.pipe(v.number(), v.integer());
  const Row = v.compile(v.coerce(v.object({
    id: whole,
    name: text(),
    rig: v.oneOf(RIGS),
    feet: v.pipe(v.number(), v.min(0)),
    crew: whole,
    insured: v.boolean(),
    harbour: v.string(),
    built: whole,
  })));
  return { "CSV row": (row) => Row(row).value };
}
