// integration/json_schema_test.ts holds these documents to Ajv.
import { assertEquals, assertThrows } from "@std/assert";
import * as v from "./mod.ts";

function body(schema, options) {
  const { $schema: _, ...rest } = v.toJsonSchema(schema, options);
  return rest;
}

const Item = v.object({
  sku: v.pipe(v.string(), v.minLength(3), v.describe("Stock code")),
  count: v.withDefault(v.pipe(v.number(), v.integer(), v.gt(0)), 1),
});

Deno.test("toJsonSchema() describes the input, or the output", () => {
  const properties = {
    sku: { type: "string", minLength: 3, description: "Stock code" },
    count: { type: "integer", exclusiveMinimum: 0, default: 1 },
  };
  assertEquals(v.toJsonSchema(Item), {
    $schema: "https://json-schema.org/draft/2020-12/schema",
    type: "object",
    properties,
    required: ["sku"],
  });
  assertEquals(body(Item, { io: "output" }), {
    type: "object",
    properties,
    required: ["sku", "count"],
    additionalProperties: false,
  });
});

Deno.test("toJsonSchema() speaks each dialect", () => {
  const pair = v.tuple([v.string(), v.number()]);
  const items = [{ type: "string" }, { type: "number" }];
  assertEquals(body(pair).prefixItems, items);
  assertEquals(body(pair, { target: "draft-07" }).items, items);
  assertEquals(v.toJsonSchema(v.nullable(v.pipe(v.number(), v.gt(0))), { target: "openapi-3.0" }), {
    type: "number",
    minimum: 0,
    exclusiveMinimum: true,
    nullable: true,
  });
  assertThrows(() => body(pair, { target: "draft-04" }), RangeError, "target");
});

Deno.test("recursion becomes $ref", () => {
  const tree = v.array(v.lazy(() => tree));
  assertEquals(body(tree), { type: "array", items: { $ref: "#" } });
  assertEquals(body(v.object({ tree }), { target: "draft-07" }).definitions, {
    schema1: { type: "array", items: { $ref: "#/definitions/schema1" } },
  });
});

Deno.test("what JSON Schema cannot say throws with its path, or is left open", () => {
  const text = (...steps) => v.pipe(v.string(), ...steps);
  for (
    const field of [
      v.date(),
      v.bigint(),
      v.literal(NaN),
      text(v.check(Boolean)),
      text(v.regex(/a/i)),
      text(v.trim(), v.email()),
    ]
  ) {
    assertThrows(() => body(v.object({ a: v.array(field) })), TypeError, "at a[0]");
  }
  assertEquals(body(text(v.check(Boolean)), { unrepresentable: "any" }), { type: "string" });
  assertEquals(body(text(v.transform(Number))), { type: "string" });
  assertThrows(() => body(text(v.transform(Number)), { io: "output" }), TypeError, "a transform");
  assertEquals(body(text(v.transform(Number), v.number()), { io: "output" }), { type: "number" });
});

Deno.test("withJsonSchema() adds the converter, which survives compile()", () => {
  const schema = v.compile(v.withJsonSchema(Item));
  const target = "draft-07";
  assertEquals(
    schema["~standard"].jsonSchema.output({ target }),
    v.toJsonSchema(Item, { target, io: "output" }),
  );
  assertEquals(schema({ sku: "abc" }).value, { sku: "abc", count: 1 });
  assertEquals(Item["~standard"].jsonSchema, undefined);
});
