// The programs whose bundles are weighed.

const validating = (from: string, schema: string) =>
  `import * as v from "${from}";
  const Schema = ${schema};
  export default (input) => v.safeParse(Schema, input);`;
const keelson = (schema: string) => validating("@keelson/kit/validate", schema);
const imported = (schema: string) =>
  `import { fromJsonSchema } from "@keelson/kit/validate/json-schema";
  import { compile } from "@keelson/kit/validate";
  export default (document) => ${schema};`;

export const USER = "v.object({ name: v.pipe(v.string(), v.minLength(1)), age: v.number() })";

/** Nine fields, with a tagged union, dates and a rule across fields. */
export const BOOKING = `v.pipe(
  v.object({
    name: v.pipe(v.string(), v.trim(), v.minLength(1), v.maxLength(80)),
    email: v.pipe(v.string(), v.email()),
    guests: v.pipe(v.number(), v.integer(), v.min(1), v.max(12)),
    room: v.oneOf(["single", "double", "suite"]),
    from: v.date(),
    to: v.date(),
    extras: v.array(v.string()),
    note: v.optional(v.string()),
    payment: v.union([
      v.object({ by: v.literal("card"), last4: v.pipe(v.string(), v.regex(/^\\d{4}$/)) }),
      v.object({ by: v.literal("invoice"), isCompany: v.boolean() }),
    ]),
  }),
  v.checkFields(["from", "to"], ({ from, to }) => from < to, "Leave after you arrive"),
)`;

const VALIBOT_BOOKING = `v.pipe(
  v.object({
    name: v.pipe(v.string(), v.trim(), v.minLength(1), v.maxLength(80)),
    email: v.pipe(v.string(), v.email()),
    guests: v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(12)),
    room: v.picklist(["single", "double", "suite"]),
    from: v.date(),
    to: v.date(),
    extras: v.array(v.string()),
    note: v.optional(v.string()),
    payment: v.variant("by", [
      v.object({ by: v.literal("card"), last4: v.pipe(v.string(), v.regex(/^\\d{4}$/)) }),
      v.object({ by: v.literal("invoice"), isCompany: v.boolean() }),
    ]),
  }),
  v.forward(
    v.partialCheck([["from"], ["to"]], ({ from, to }) => from < to, "Leave after you arrive"),
    ["to"],
  ),
)`;

/** Without a locale, every message of zod/mini is "Invalid input". */
const ZOD_BOOKING = `v.object({
  name: v.string().check(v.trim(), v.minLength(1), v.maxLength(80)),
  email: v.email(),
  guests: v.int().check(v.gte(1), v.lte(12)),
  room: v.enum(["single", "double", "suite"]),
  from: v.date(),
  to: v.date(),
  extras: v.array(v.string()),
  note: v.optional(v.string()),
  payment: v.discriminatedUnion("by", [
    v.object({ by: v.literal("card"), last4: v.string().check(v.regex(/^\\d{4}$/)) }),
    v.object({ by: v.literal("invoice"), isCompany: v.boolean() }),
  ]),
}).check(v.refine(({ from, to }) => from < to, { path: ["to"], error: "Leave after you arrive" }))`;

export const PROGRAMS = {
  "a form": keelson(BOOKING),
  "the form in valibot": validating("valibot", VALIBOT_BOOKING),
  "the form in zod/mini": validating("zod/mini", ZOD_BOOKING),
  "the form in zod/mini, with messages": `${validating("zod/mini", ZOD_BOOKING)}
    import en from "zod/v4/locales/en.js";
    v.config(en());`,
  "the form in zod": validating("zod", ZOD_BOOKING),
  "the form with `coerce`, `en` and `toStandardValidator`":
    `import * as v from "@keelson/kit/validate";
    import { en } from "@keelson/kit/validate/locales";
    export default v.toStandardValidator(v.coerce(${BOOKING}), { message: en });`,
  "two keys": keelson(USER),
  "two keys in valibot": validating("valibot", USER),
  "two keys, compiled": keelson(`v.compile(${USER})`),
  "two keys in sury": `import * as S from "sury";
    export default S.parseAsResult(S.schema({ name: S.minLength(S.string, 1), age: S.number }));`,
  "fromJsonSchema": imported("fromJsonSchema(document)"),
  "fromJsonSchema, compiled": imported("compile(fromJsonSchema(document))"),
  "Ajv for 2020-12, with ajv-formats": `import Ajv from "ajv/dist/2020.js";
    import addFormats from "ajv-formats";
    export default (document) => addFormats(new Ajv()).compile(document);`,
  "merge, from the root": 'export { merge } from "@keelson/kit";',
  "Pipe, from the root": 'export { Pipe } from "@keelson/kit";',
  "all of chain": 'export * from "@keelson/kit/chain";',
};
