import { assert, assertEquals } from "@std/assert";
import { readdirSync, readFileSync } from "node:fs";
import { fromJsonSchema } from "../json_schema.ts";
import * as v from "../mod.ts";
import { fromOpenApi } from "../openapi.ts";
import * as locales from "./mod.ts";

const text = (step) => v.pipe(v.string(), step);
const number = (step) => v.pipe(v.number(), step);
const day = new Date("2024-02-29");
const Lists = v.array(v.lazy(() => Lists));
const refusing = {
  "~standard": { version: 1, validate: () => ({ issues: [{}] }) },
};
const FORMATS =
  "email url uuid ulid ipv4 ipv6 hostname hex base64 base64url e164 isoDate isoTime " +
  "isoDateTime isoDuration jwt cuid2 nanoid cidr mac";

/** Schemas with inputs that they refuse, and any options. */
const FAULTS = [
  ...FORMATS.split(" ").map((name) => [text(v[name]()), "?"]),
  ...["startsWith", "endsWith", "includes"].map((
    name,
  ) => [text(v[name]("$&")), ""]),
  ...[v.minLength(3), v.maxLength(0), v.length(2), v.regex(/a/)].map((
    step,
  ) => [text(step), "b"]),
  ...[v.min(1e3), v.max(0), v.gt(1), v.lt(0)].map((
    step,
  ) => [number(step), 0.5]),
  ...[v.integer(), v.safeInteger(), v.multipleOf(0.2)].map((
    step,
  ) => [number(step), 0.5]),
  ...[v.check(() => false), v.tryTransform(BigInt)].map((
    step,
  ) => [number(step), 0.5]),
  ...[v.unique(), v.uniqueBy(String)].map((
    step,
  ) => [v.pipe(v.array(v.null()), step), [null, null]]),
  ...[v.string(), v.number(), v.date(), v.bigint(), v.boolean(), v.object({})]
    .map((
      one,
    ) => [one, []]),
  [text(v.nonEmpty()), ""],
  [v.pipe(v.date(), v.gt(day)), day],
  [v.strictObject({ a: v.null() }), { b: 1 }],
  [v.oneOf(["S", "M", "L"]), "XL"],
  [v.template(["#", v.number()]), "#"],
  [v.custom(() => false), 1],
  [v.union([v.object({ a: v.number() }), v.object({ b: v.string() })]), {}],
  [v.intersection([text(v.trim()), v.string()]), " a"],
  [v.file({ types: ["image/*"] }), new File([], "a")],
  [v.file({ maxSize: 1 }), new File(["ab"], "a")],
  [v.coerce(v.number()), "1,5"],
  [v.json(v.null()), "{"],
  [v.json(v.unknown(), { duplicateKeys: "refuse" }), '{"a":1,"a":2}'],
  [v.literal(true), false],
  [v.literal(false), true],
  [v.fromStandard(refusing), 1],
  [Lists, [[[]]], { maxDepth: 1 }],
  [Lists, [1, 2], { maxIssues: 1 }],
  [
    fromJsonSchema({
      oneOf: [{}, {}],
      not: {},
      minProperties: 2,
      maxProperties: 0,
    }),
    { a: 1 },
  ],
  [fromJsonSchema({ contains: false }), [1]],
  [fromJsonSchema({ format: "json-pointer" }), "a"],
  [fromJsonSchema({ $ref: "http://json-schema.org/draft-07/schema" }), 1],
];

const post = {
  requestBody: { content: { "text/plain": {} } },
  responses: { 204: {} },
};
const api = fromOpenApi({ openapi: "3.1.0", paths: { "/": { post } } }, {
  maxBodyBytes: 1,
});
const guarded = fromOpenApi({
  openapi: "3.1.0",
  paths: { "/": { get: { security: [{ token: [] }] } } },
  components: { securitySchemes: { token: { type: "http", scheme: "bearer" } } },
}, { security: { token: () => false } });
const at = (path, init) => new Request(`http://localhost${path}`, init);
const OF_REQUESTS = (await Promise.all([
  api.request(at("/other")),
  api.request(at("/")),
  guarded.request(at("/")),
  api.request(at("/", { method: "POST", body: "ab" })),
  api.request(at("/", { method: "POST", body: new Uint8Array(1) })),
  api.response(at("/", { method: "POST" }), new Response()),
])).flatMap(({ issues }) => issues);

const issuesIn = (message) => [
  ...FAULTS.flatMap(([schema, input, options]) =>
    v.safeParse(schema, input, { ...options, message }).issues
  ),
  ...OF_REQUESTS.map((issue) => ({ ...issue, message: message?.(issue) })),
];

Deno.test("the table of faults has every code that the sources name", () => {
  const sources = readdirSync("validate", { recursive: true })
    .filter((path) => /^(?!compat|.*_test).*\.ts$/.test(path))
    .map((path) => readFileSync(`validate/${path}`, "utf8")).join("");
  const named = [...sources.matchAll(/(?:\bcode:|[fF]ormat\(|countRule\()\s*"([a-z]\w*)"/g)];
  const met = new Set(issuesIn().map(({ code }) => code));
  assert(named.length > 40);
  assertEquals(
    named.map(([, code]) => code).filter((code) => !met.has(code)),
    [],
  );
});

for (const [name, locale] of Object.entries(locales)) {
  Deno.test(`${name} words every code, with its parameters`, () => {
    const [english, own] = [issuesIn(locales.en), issuesIn(locale)];
    own.forEach(({ code, message, min, text, options = [] }, index) => {
      assert(
        message && !/Expected|undefined|NaN|\{\}/.test(message),
        `${code}: ${message}`,
      );
      assert(
        name === "en" || message !== english[index].message,
        `${code}: ${message}`,
      );
      const shown = typeof min === "number" && code !== "contains"
        ? [min.toLocaleString(name)]
        : [];
      for (
        const part of [...shown, ...options.filter((one) => typeof one !== "boolean"), text ?? ""]
      ) {
        assert(message.includes(part), `${code}: ${message}`);
      }
    });
    const kinds = (issues) => new Set(issues.map(({ message }) => message)).size;
    assertEquals(kinds(own), kinds(english));
  });
}

Deno.test("plurals, lists, numbers and dates follow the language", () => {
  const said = (schema, input, message) =>
    v.safeParse(schema, input, { message }).issues[0].message;
  const { en, de } = locales;
  assertEquals(
    said(text(v.minLength(1)), "", en),
    "Enter at least 1 character",
  );
  assertEquals(
    said(text(v.minLength(3)), "", en),
    "Enter at least 3 characters",
  );
  assertEquals(
    said(v.oneOf(["S", "M", "L"]), "", de),
    "Wählen Sie S, M oder L",
  );
  assertEquals(
    said(number(v.min(1234.5)), 0, de),
    "Geben Sie mindestens 1.234,5 ein",
  );
  assertEquals(said(v.pipe(v.date(), v.gt(day)), day, en), "Enter a date after February 29, 2024");
  assertEquals(said(v.string("Own words"), 1, de), "Own words");
});
