// integration/json_schema_test.ts holds these documents to Ajv.
import { assert, assertEquals, assertThrows } from "@std/assert";
import { output } from "./_test_helpers.ts";
import { compile } from "./_test_generated.ts";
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
  const schema = compile(v.withJsonSchema(Item));
  const target = "draft-07";
  assertEquals(
    schema["~standard"].jsonSchema.output({ target }),
    v.toJsonSchema(Item, { target, io: "output" }),
  );
  assertEquals(schema({ sku: "abc" }).value, { sku: "abc", count: 1 });
  assertEquals(Item["~standard"].jsonSchema, undefined);
});

const loose = (schema, options) => body(schema, { unrepresentable: "loosen", ...options });
const described = (schema, target = "draft-07") => schema["~standard"].jsonSchema.input({ target });

Deno.test("a loosened document leaves out checks, and is as plain as a person's", () => {
  const text = (...steps) => v.pipe(v.string(), v.trim(), ...steps);
  assertEquals(loose(text(v.minLength(2), v.maxLength(9))), {
    type: "string",
    minLength: 2,
    maxLength: 9,
  });
  assertEquals(loose(text(v.toLowerCase(), v.email())), { type: "string", format: "email" });
  assertEquals(
    loose(v.pipe(Item, v.checkFields(["sku"], Boolean), v.refine(() => {}))),
    body(Item),
  );
  assertEquals(loose(v.fallback(v.oneOf(["red", "green"]), "red")), {
    anyOf: [{ type: "string", enum: ["red", "green"] }, {}],
    default: "red",
  });
  assertThrows(() => loose(v.object({ born: v.date() })), TypeError, "at born");
});

Deno.test("withJsonSchema() loosens unless told otherwise, and the check still runs", () => {
  const Odd = v.pipe(v.number(), v.check((n) => n % 2 === 1));
  assertEquals(described(v.withJsonSchema(Odd), "openapi-3.0"), { type: "number" });
  assertEquals(v.withJsonSchema(Odd)(2).ok, false);
  assertThrows(() => described(v.withJsonSchema(Odd, { unrepresentable: "throw" })), TypeError);
});

Deno.test("a default is written only where a client may fill it in", () => {
  assertEquals(body(v.withDefault(v.pipe(v.string(), v.transform(Number)), 5)), { type: "string" });
  assertEquals(body(v.withDefault(v.pipe(v.number(), v.min(1)), 0)).default, undefined);
  assertEquals(body(v.partial(Item)).properties.count, { type: "integer", exclusiveMinimum: 0 });
});

Deno.test("an output document allows a fallback that its schema refuses", () => {
  assertEquals(body(v.fallback(v.pipe(v.number(), v.min(1)), 0), { io: "output" }).anyOf, [
    { type: "number", minimum: 1 },
    { type: "number", const: 0 },
  ]);
});

Deno.test("patterns are written for the u flag, and number keys as a pattern", () => {
  assertEquals(body(v.pipe(v.string(), v.regex(/^\d{3}\-\d$/))).pattern, "^\\d{3}-\\d$");
  const key = new RegExp(body(v.record(v.number(), v.number())).propertyNames.pattern, "u");
  assertEquals(["1", "-0.5", "01", "a", ""].filter((one) => key.test(one)), ["1", "-0.5"]);
});

Deno.test("a schema with an id is written once, under that name", () => {
  const Port = v.pipe(v.number(), v.meta({ id: "Port", title: "A port", "x-unit": "tcp" }));
  const { properties, $defs } = body(v.object({ from: Port, to: Port }));
  assertEquals(properties, { from: { $ref: "#/$defs/Port" }, to: { $ref: "#/$defs/Port" } });
  assertEquals($defs, { Port: { type: "number", title: "A port", "x-unit": "tcp" } });
  const Other = v.pipe(v.string(), v.meta({ id: "Port" }));
  assertThrows(() => body(v.tuple([Port, Other])), Error, 'two schemas have the id "Port"');
});

Deno.test("recursive schemas can share an API document", () => {
  const recursive = (key) => {
    const schema = v.object({ [key]: v.array(v.lazy(() => schema)) });
    return schema;
  };
  assertEquals(body(recursive("a"), { target: "openapi-3.0" }).allOf, [
    { $ref: "#/definitions/schema1" },
  ]);
  const nameOf = (key) => Object.keys(described(v.withJsonSchema(recursive(key))).definitions)[0];
  assertEquals(new Set(["a", "b", "a"].map(nameOf)).size, 2);
});

Deno.test("a union or intersection of objects is an object at the root", () => {
  const parts = [v.object({ a: v.string() }), v.object({ b: v.number() })];
  assertEquals(body(v.union(parts)).type, "object");
  assertEquals(body(v.intersection(parts)), body(v.extend(parts[0], parts[1].shape)));
});

Deno.test("toStandard() is a plain object that runs with its options, or the caller's", () => {
  const standard = v.toStandard(v.array(v.number()), { abortEarly: true, message: () => "No" });
  const messages = (options) =>
    standard["~standard"].validate(["a", "b"], options).issues.map((issue) => issue.message);
  assertEquals(typeof standard, "object");
  assertEquals(messages(), ["No"]);
  assertEquals(messages({ libraryOptions: { abortEarly: false } }), ["No", "No"]);
  assertEquals(described(standard).type, "array");
});

Deno.test("forStrictOutput() requires every key, and reads null back as absent", () => {
  const Reply = v.forStrictOutput(v.object({ items: v.array(Item), note: v.nullish(v.string()) }));
  const { required, properties: { items: { items } } } = described(Reply);
  assertEquals([required, items.required, items.additionalProperties], [
    ["items", "note"],
    ["sku", "count"],
    false,
  ]);
  assertEquals(output(Reply, { items: [{ sku: "abc", count: null }], note: null }), {
    items: [{ sku: "abc", count: 1 }],
    note: null,
  });
  const Scores = v.object({ scores: v.record(v.string(), v.number()) });
  assertThrows(() => v.forStrictOutput(Scores), TypeError, "at scores");
});

Deno.test("a getter that leads to a named schema gets no name of its own", () => {
  const Department = v.object({
    get parts() {
      return v.array(Department);
    },
    get head() {
      return v.optional(Employee);
    },
  });
  const Employee = v.object({ of: v.nullable(Department) });
  const department = { $ref: "#/components/schemas/Department" };
  const { schemas } = v.toComponents({ Department });
  assertEquals(Object.keys(schemas), ["Department"]);
  assertEquals(schemas.Department.properties.parts, { type: "array", items: department });
  assertEquals(Object.keys(v.toComponents({ Department, Employee }).schemas), [
    "Department",
    "Employee",
  ]);
  // A loop with no name on it still needs one.
  assert(Object.keys(v.toComponents({ All: v.array(Department) }).schemas).length > 1);

  const shape = {
    get kids() {
      return v.pipe(v.array(Tree), v.maxLength(5));
    },
  };
  const Tree = v.pipe(v.object(shape), v.meta({ id: "Tree" }));
  assertEquals(Object.keys(v.toJsonSchema(Tree).$defs), ["Tree"]);
});
