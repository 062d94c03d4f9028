// Five schemas of a real application, each in zod and in Keelson.
import * as z from "zod";
import * as v from "../validate/mod.ts";

const text = (min, max) => v.pipe(v.string(), v.minLength(min), v.maxLength(max));
const whole = (min, max) => v.pipe(v.number(), v.safeInteger(), v.min(min), v.max(max));

const signUp = {
  zod: z.object({
    email: z.string().trim().toLowerCase().pipe(z.email()),
    name: z.string().trim().min(2).max(40),
    password: z.string().min(8).max(64).regex(/\d/),
    repeat: z.string(),
    phone: z.union([z.e164().optional(), z.literal("")]),
    born: z.iso.date(),
    site: z.url({ protocol: /^https$/ }).nullish(),
    plan: z.enum(["free", "team", "pro"]).default("free"),
    topics: z.array(z.enum(["news", "tips"])).max(2).default([]),
    terms: z.literal(true),
  }).refine((form) => form.password !== form.name, { path: ["password"] }),
  ours: v.pipe(
    v.object({
      email: v.pipe(v.string(), v.trim(), v.toLowerCase(), v.email({ tld: true })),
      name: v.pipe(v.string(), v.trim(), v.minLength(2), v.maxLength(40)),
      password: v.pipe(text(8, 64), v.regex(/\d/)),
      repeat: v.string(),
      phone: v.union([v.optional(v.pipe(v.string(), v.e164())), v.literal("")]),
      born: v.pipe(v.string(), v.isoDate()),
      site: v.nullish(v.pipe(v.string(), v.url({ protocols: ["https"] }))),
      plan: v.withDefault(v.oneOf(["free", "team", "pro"]), "free"),
      topics: v.withDefault(v.pipe(v.array(v.oneOf(["news", "tips"])), v.maxLength(2)), []),
      terms: v.literal(true),
    }),
    v.refine((form) => form.password === form.name ? { message: "No", path: ["password"] } : null),
  ),
};

function* orderFindings({ lines, discount }) {
  for (const [index, { sku }] of lines.entries()) {
    if (lines.findIndex((line) => line.sku === sku) < index) {
      yield { message: "Listed twice", path: ["lines", index] };
    }
  }
  if (discount > lines.length * 20) yield { message: "Too generous", path: ["discount"] };
}

const order = {
  zod: z.strictObject({
    id: z.guid(),
    placed: z.iso.datetime({ offset: true }),
    customer: z.object({
      id: z.string().regex(/^\d{1,20}$/).transform(BigInt),
      address: z.object({ street: z.string().min(1).max(80), zip: z.string().length(5) }),
    }),
    lines: z.array(z.object({
      sku: z.string().regex(/^[A-C]-\d$/),
      count: z.int().min(1).max(99).default(1),
      cents: z.int().min(0).max(100_000).multipleOf(5),
      size: z.tuple([z.number().positive(), z.number().positive()]).optional(),
    })).min(1).max(20),
    discount: z.int().min(0).max(100).default(0),
    notes: z.record(z.string(), z.string().max(20)).optional(),
  }).superRefine((value, context) => {
    for (const finding of orderFindings(value)) context.addIssue({ code: "custom", ...finding });
  }),
  ours: v.pipe(
    v.strictObject({
      id: v.pipe(v.string(), v.uuid()),
      placed: v.pipe(v.string(), v.isoDateTime()),
      customer: v.object({
        id: v.pipe(v.string(), v.regex(/^\d{1,20}$/), v.tryTransform(BigInt)),
        address: v.object({ street: text(1, 80), zip: v.pipe(v.string(), v.length(5)) }),
      }),
      lines: v.pipe(
        v.array(v.object({
          sku: v.pipe(v.string(), v.regex(/^[A-C]-\d$/)),
          count: v.withDefault(whole(1, 99), 1),
          cents: v.pipe(whole(0, 100_000), v.multipleOf(5)),
          size: v.optional(v.tuple([v.pipe(v.number(), v.gt(0)), v.pipe(v.number(), v.gt(0))])),
        })),
        v.minLength(1),
        v.maxLength(20),
      ),
      discount: v.withDefault(whole(0, 100), 0),
      notes: v.optional(v.record(v.string(), v.pipe(v.string(), v.maxLength(20)))),
    }),
    v.refine(orderFindings),
  ),
};

const zodEvent = z.object({ id: z.ulid(), at: z.int().min(0).max(4e9), live: z.boolean() });
const ourEvent = v.object({
  id: v.pipe(v.string(), v.ulid()),
  at: whole(0, 4e9),
  live: v.boolean(),
});

const webhook = {
  zod: z.discriminatedUnion("type", [
    zodEvent.extend({
      type: z.literal("payment.made"),
      data: z.object({ cents: z.int().min(1).max(1e9), currency: z.enum(["EUR", "USD"]) }),
    }),
    zodEvent.extend({
      type: z.enum(["user.added", "user.removed"]),
      data: z.looseObject({ host: z.ipv4(), roles: z.array(z.string().min(1).max(9)) }),
    }),
    zodEvent.omit({ live: true }).extend({
      type: z.literal("file.stored"),
      data: z.object({ hash: z.hex().length(8) }).catchall(z.number()),
      reason: z.string().nullable(),
    }),
    zodEvent.pick({ id: true }).partial().extend({ type: z.literal("ping"), echo: z.json() }),
  ]),
  ours: v.union([
    v.extend(ourEvent, {
      type: v.literal("payment.made"),
      data: v.object({ cents: whole(1, 1e9), currency: v.oneOf(["EUR", "USD"]) }),
    }),
    v.extend(ourEvent, {
      type: v.oneOf(["user.added", "user.removed"]),
      data: v.looseObject({ host: v.pipe(v.string(), v.ipv4()), roles: v.array(text(1, 9)) }),
    }),
    v.extend(v.omit(ourEvent, ["live"]), {
      type: v.literal("file.stored"),
      data: v.objectWithRest({ hash: v.pipe(v.string(), v.hex(), v.length(8)) }, v.number()),
      reason: v.nullable(v.string()),
    }),
    v.extend(v.partial(v.pick(ourEvent, ["id"])), { type: v.literal("ping"), echo: v.jsonValue() }),
  ]),
};

const zodMenu = z.object({
  label: z.string().min(1).max(12),
  get items() {
    return z.array(zodMenu).max(2).optional();
  },
});
const ourMenu = v.object({
  label: text(1, 12),
  items: v.optional(v.pipe(v.array(v.lazy(() => ourMenu)), v.maxLength(2))),
});

const settings = {
  zod: z.object({
    server: z.object({
      host: z.string().min(1).max(99).default("localhost"),
      port: z.int().min(1).max(65_535).default(8000),
    }).prefault({}),
    pool: z.object({ lo: z.int().min(0).max(9), hi: z.int().min(0).max(9) })
      .refine(({ lo, hi }) => lo <= hi).safeExtend({ note: z.string().optional() }).optional(),
    level: z.enum(["debug", "info", "error"]).catch("info"),
    origins: z.preprocess((one) => typeof one === "string" ? [one] : one, z.array(z.string())),
    limits: z.partialRecord(z.enum(["read", "write"]), z.number().min(0)).default({}),
    pages: z.record(z.int().min(400).max(599), z.string()).optional(),
    retry: z.union([z.literal(false), z.object({ times: z.int().min(1).max(5) })]).default(false),
    menu: zodMenu.readonly().optional(),
  }),
  ours: v.object({
    server: v.withInputDefault(
      v.object({
        host: v.withDefault(text(1, 99), "localhost"),
        port: v.withDefault(whole(1, 65_535), 8000),
      }),
      {},
    ),
    pool: v.optional(v.extend(
      v.pipe(v.object({ lo: whole(0, 9), hi: whole(0, 9) }), v.check(({ lo, hi }) => lo <= hi)),
      { note: v.optional(v.string()) },
    )),
    level: v.fallback(v.oneOf(["debug", "info", "error"]), "info"),
    origins: v.preprocess((one) => typeof one === "string" ? [one] : one, v.array(v.string())),
    limits: v.withDefault(v.record(v.oneOf(["read", "write"]), v.pipe(v.number(), v.min(0))), {}),
    pages: v.optional(v.record(whole(400, 599), v.string())),
    retry: v.withDefault(v.union([v.literal(false), v.object({ times: whole(1, 5) })]), false),
    menu: v.optional(v.pipe(ourMenu, v.readonly())),
  }),
};

const query = {
  zod: z.object({
    page: z.coerce.number().int().min(1).max(1000).default(1),
    size: z.coerce.number().int().min(1).max(100).default(20),
    sort: z.enum(["name", "date", "price"]).default("date"),
    archived: z.stringbool().optional(),
    since: z.coerce.date().optional(),
    q: z.string().trim().max(30).optional(),
    ids: z.string().transform((list) => list.split(",").map(Number)).pipe(z.array(z.int().min(1)))
      .optional(),
  }),
  ours: v.coerce(
    v.object({
      page: v.withDefault(whole(1, 1000), 1),
      size: v.withDefault(whole(1, 100), 20),
      sort: v.withDefault(v.oneOf(["name", "date", "price"]), "date"),
      archived: v.optional(v.boolean()),
      since: v.optional(v.date()),
      q: v.optional(v.pipe(v.string(), v.trim(), v.maxLength(30))),
      ids: v.optional(v.array(v.pipe(v.number(), v.safeInteger(), v.min(1)))),
    }),
    { separator: "," },
  ),
};

export const PORTED = { signUp, order, webhook, settings, query };
