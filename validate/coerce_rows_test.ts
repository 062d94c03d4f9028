import { assertEquals } from "@std/assert";
import fc from "fast-check";
import { fromJsonSchema } from "./json_schema.ts";
import * as v from "./mod.ts";

const short = v.pipe(v.string(), v.minLength(1));
const FIELDS = [
  v.string(),
  short,
  v.pipe(v.string(), v.check((text) => text !== "")),
  v.pipe(v.string(), v.trim(), v.minLength(1)),
  v.pipe(v.nullable(short), v.check((text) => text !== null)),
  v.number(),
  v.unknown(),
  v.array(v.number()),
  v.object({ a: v.number() }),
  v.union([v.number(), v.string()]),
].flatMap((field) => [field, v.optional(field), v.nullable(field)]);

const PROPERTIES = [
  {},
  { type: "string" },
  { type: "string", format: "date" },
  { type: ["string", "null"], minLength: 2 },
  { type: "array", items: { type: "number" } },
];

const schemas = fc.oneof(
  fc.record({ a: fc.constantFrom(...FIELDS), b: fc.constantFrom(...FIELDS) }, {
    noNullPrototype: true,
  }).map((shape) => v.object(shape)),
  fc.tuple(fc.constantFrom(...PROPERTIES), fc.constantFrom(...PROPERTIES), fc.subarray(["a", "b"]))
    .map(([a, b, required]) => fromJsonSchema({ type: "object", properties: { a, b }, required })),
);
const text = fc.constantFrom("", "", " ", "x", "12", "2024-03-14");
const rows = fc.record({ a: text, b: text, "b.a": text }, {
  requiredKeys: ["a"],
  noNullPrototype: true,
});

Deno.test("coerce() reads a plain record, which has a quick way, like one with no prototype", () => {
  fc.assert(
    fc.property(schemas, rows, (schema, row) => {
      const read = v.coerce(schema);
      const bare = Object.assign(Object.create(null), row);
      assertEquals(structuredClone(read(row)), structuredClone(read(bare)));
    }),
    { seed: 35, numRuns: 3000 },
  );
});
