// Ajv judges imported documents. Left out are the keywords on which it departs from the official suite.
import { assert, assertEquals } from "@std/assert";
import { Ajv } from "ajv";
import { Ajv2020 } from "ajv/dist/2020.js";
import fc from "fast-check";
import { SEEDED } from "../containers/_test_values.ts";
import { fromJsonSchema } from "../validate/json_schema.ts";
import * as v from "../validate/mod.ts";

const key = fc.constantFrom("a", "b", "c", "ab", "x");
const count = fc.nat(3);
const few = (item, minLength = 0) => fc.array(item, { minLength, maxLength: 3 });
const keyed = (item, keys = key) =>
  fc.dictionary(keys, item, { maxKeys: 5, noNullPrototype: true });
const names = fc.uniqueArray(key, { maxLength: 2 });
const type = fc.constantFrom("null", "boolean", "integer", "number", "string", "array", "object");

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(null, true, false, 0, 1, 2, 3, 1.5, -1, "", "a", "ab", "😀"),
    few(tie("value")),
    keyed(tie("value")),
  ),
}));

function documents(isModern) {
  const each = (keywords, values) =>
    keywords.split(" ").map((keyword) => values.map((one) => ({ [keyword]: one })));
  const plain = [
    ...each("type", fc.oneof(type, fc.uniqueArray(type, { minLength: 1, maxLength: 3 }))),
    ...each("minimum maximum exclusiveMinimum exclusiveMaximum minLength maxLength", count),
    ...each("minItems maxItems minProperties maxProperties", count),
    ...each("multipleOf", fc.constantFrom(0.5, 2)),
    ...each("pattern", fc.constantFrom("^a", "^.$")),
    ...each("const", value),
    ...each("enum", few(value, 1)),
    ...each("required", names),
    ...each("uniqueItems", fc.boolean()),
    ...each(isModern ? "dependentRequired" : "dependencies", keyed(names)),
  ];
  const joined = (...keywords) =>
    few(fc.oneof(...keywords), 1).map((parts) => Object.assign({}, ...parts));
  const leaf = fc.oneof(fc.boolean(), joined(...plain), fc.constant({ $ref: "#/definitions/a" }));
  const { schema } = fc.letrec((tie) => {
    const inner = tie("schema");
    const part = fc.oneof({ weight: 6, arbitrary: inner }, fc.constant({ $ref: "#" }));
    const applying = [
      ...each("allOf anyOf oneOf", few(inner, 1)),
      ...each("not propertyNames", inner),
      fc.record({ if: inner, then: inner, else: inner }, { requiredKeys: ["if"] }),
      ...each(isModern ? "dependentSchemas" : "dependencies", keyed(inner)),
      ...each("properties properties", keyed(part)),
      ...each("patternProperties", keyed(part, fc.constantFrom("^a", "b$"))),
      ...each("items additionalProperties", part),
      isModern
        ? fc.record({ prefixItems: few(part, 1) })
        : fc.record({ items: few(part, 1), additionalItems: part }),
    ];
    return {
      schema: fc.oneof(
        { maxDepth: 3 },
        leaf,
        joined(...applying, ...applying, ...plain),
        joined(...applying),
      ),
    };
  });
  // Under draft-07 Ajv passes over the keywords of later drafts, where we honour them.
  const contains = fc.record({
    contains: leaf,
    ...isModern && { minContains: count, maxContains: count },
  }, {
    requiredKeys: ["contains"],
  });
  return fc.record({
    allOf: fc.oneof(fc.tuple(schema), fc.tuple(schema), fc.tuple(contains)),
    definitions: fc.record({ a: joined(...plain) }),
  }, { noNullPrototype: true }).map((document) => JSON.parse(JSON.stringify(document)));
}

function runs(action) {
  try {
    return action(), true;
  } catch (error) {
    if (error instanceof ReferenceError) return false;
    throw error;
  }
}

for (const [dialect, Judge] of [["draft-2020-12", Ajv2020], ["draft-07", Ajv]]) {
  Deno.test(`Ajv agrees on generated documents and values of ${dialect}`, () => {
    const ajv = new Judge({ strict: false, validateSchema: false });
    const seen = { true: 0, false: 0 };
    const values = fc.array(value, { minLength: 20, maxLength: 20 });
    fc.assert(
      fc.property(documents(Judge === Ajv2020), values, (document, inputs) => {
        const isValid = ajv.compile(document);
        // For a few documents, Ajv generates code that names an undeclared variable.
        fc.pre(inputs.every((input) => runs(() => isValid(input))));
        const read = () => fromJsonSchema(document, { dialect });
        const ours = [read(), v.compile(read()), v.compile(read(), { eager: true })];
        for (const input of inputs) {
          const verdict = isValid(input);
          assertEquals(ours.map((schema) => schema(input).ok), [verdict, verdict, verdict]);
          seen[verdict]++;
        }
      }),
      { ...SEEDED, numRuns: 1500 },
    );
    assert(seen.true > 5000 && seen.false > 5000, JSON.stringify(seen));
  });
}
