import * as v from "../../validate/mod.ts";
import { RESTARTS } from "../jobs/deployments.ts";
import { KINDS, POSTCODE } from "../jobs/listings.ts";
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
    parse: prepared(v.parser),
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

function listing() {
  const words = (most) => v.pipe(v.string(), v.minLength(1), v.maxLength(most));
  const whole = (least, most) => v.pipe(v.number(), v.integer(), v.min(least), v.max(most));
  return v.object({
    id: whole(1, 1e9),
    title: words(100),
    kind: v.oneOf(KINDS),
    price: v.pipe(v.number(), v.min(1), v.max(1e6)),
    discount: v.nullable(whole(0, 100)),
    owner: v.object({
      name: words(80),
      email: v.pipe(v.string(), v.email()),
      postcode: v.pipe(v.string(), v.regex(POSTCODE)),
    }),
    drive: v.union([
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

export function faults() {
  const Deployment = v.compile(v.object({
    name: v.string(),
    services: v.array(v.strictObject({
      image: v.string(),
      port: v.pipe(v.number(), v.integer(), v.min(1), v.max(65535)),
      restart: v.oneOf(RESTARTS),
      isPublic: v.boolean(),
      limits: v.object({
        cpu: v.pipe(v.number(), v.min(0)),
        memory: v.number(),
      }),
      command: v.array(v.string()),
    })),
  }));
  return {
    "all issues of a deployment": (input) => Deployment(input).issues.map((issue) => issue.message),
  };
}
