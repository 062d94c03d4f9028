// Each keyword, in each way of running. scripts/json_schema_suite.ts runs the official suite.
import { assertEquals } from "@std/assert";
import { sorts } from "./_test_helpers.ts";
import { fromJsonSchema } from "./json_schema.ts";
import { compile } from "./_test_generated.ts";
import * as v from "./mod.ts";

const [text, number] = [{ type: "string" }, { type: "number" }];
const BASE = "https://example.com";

/** For each dialect and keyword: a document, values that pass it, and values that do not. */
const CASES = {
  "draft-2020-12": {
    "true and false": [{ properties: { a: true, b: false } }, [{ a: 1 }, 1], [{ b: null }]],
    "type": [{ type: ["integer", "null"] }, [1, 1e300, null], [1.5, "1", NaN, [], undefined]],
    "type object": [{ type: "object" }, [{}, Object.create(null)], [[], null, new Map()]],
    "enum": [{ enum: [0, "a", [1], { a: 1, b: 2 }] }, [-0, [1], { b: 2, a: 1 }], [
      false,
      ["1"],
      {},
    ]],
    "const": [{ const: null }, [null], [0, ""]],
    "minimum, maximum": [{ minimum: 1, maximum: 2 }, [1, 2, "0"], [0.5, 3]],
    "exclusive limits": [{ exclusiveMinimum: 1, exclusiveMaximum: 2 }, [1.5], [1, 2]],
    "multipleOf": [{ multipleOf: 0.01 }, [0.07, 19.99, 1e21], [0.001]],
    "lengths": [{ minLength: 2, maxLength: 2 }, ["ab", "😀😀", [1]], ["😀", "abc"]],
    "pattern": [{ pattern: "\\p{Lu}" }, ["aÉ", 1], ["a"]],
    "pattern without u": [{ pattern: "^a\\-\\_$" }, ["a-_"], ["a"]],
    "format": [{ format: "date" }, ["2024-02-29", 1], ["2023-02-29"]],
    "item counts": [{ minItems: 1, maxItems: 2 }, [[1], "abc"], [[], [1, 2, 3]]],
    "prefixItems, items": [{ prefixItems: [text], items: number }, [[], ["a", 1]], [[1], [
      "a",
      "b",
    ]]],
    "uniqueItems": [{ uniqueItems: true }, [[1, "1", [1]]], [[0, -0], [{ a: 1, b: 2 }, {
      b: 2,
      a: 1,
    }]]],
    "contains": [{ contains: text }, [[1, "a"]], [[], [1]]],
    "minContains, maxContains": [
      { contains: text, minContains: 0, maxContains: 1 },
      [[], ["a", 1]],
      [["a", "b"]],
    ],
    "required": [{ required: ["a"] }, [{ a: null }, []], [{}, { a: undefined }]],
    "key counts": [{ minProperties: 1, maxProperties: 1 }, [{ a: 1 }], [{}, { a: 1, b: 1 }]],
    "many properties": [
      { properties: { a: text, b: text, c: text, d: text }, required: ["d", "e"] },
      [{ d: "", e: 1 }],
      [{ d: "" }, { e: 1 }, { a: 1, d: "", e: 1 }],
    ],
    "patternProperties, additionalProperties": [
      {
        properties: { xa: { minimum: 1 } },
        patternProperties: { "^x": number },
        additionalProperties: text,
      },
      [{ xa: 1, xb: 0, y: "a" }],
      [{ xa: 0 }, { xa: "a" }, { y: 1 }],
    ],
    "propertyNames": [{ propertyNames: { maxLength: 1 } }, [{ a: 1 }], [{ ab: 1 }]],
    "dependentRequired": [{ dependentRequired: { a: ["b"] } }, [{ b: 1 }, { a: 1, b: 1 }], [{
      a: 1,
    }]],
    "dependentSchemas": [{ dependentSchemas: { a: { maxProperties: 1 } } }, [{ a: 1 }], [{
      a: 1,
      b: 1,
    }]],
    "allOf": [{ allOf: [number, { minimum: 1 }] }, [1], [0, "a"]],
    "anyOf": [{ anyOf: [text, { minimum: 1 }] }, ["a", 1, null], [0]],
    "oneOf": [{ oneOf: [{ multipleOf: 2 }, { multipleOf: 3 }] }, [2, 3], [1, 6, "a"]],
    "not": [{ not: text }, [1], ["a"]],
    "if, then, else": [{ if: text, then: { minLength: 1 }, else: number }, ["a", 1], ["", null]],
    "then alone": [{ then: false }, [1], []],
    "unevaluatedProperties": [
      {
        anyOf: [{ properties: { a: text } }, { properties: { b: text } }],
        unevaluatedProperties: false,
      },
      [{ a: "", b: "" }],
      [{ a: "", b: 1 }, { c: 1 }],
    ],
    "unevaluatedItems": [
      { allOf: [{ prefixItems: [true] }], contains: text, unevaluatedItems: number },
      [[null, "a", 1]],
      [["a", null]],
    ],
    "$ref and its siblings": [
      { $defs: { "a/b%": number }, $ref: "#/$defs/a~1b%25", minimum: 1 },
      [1],
      [0, "a"],
    ],
    "$id, $anchor": [
      {
        $id: `${BASE}/a/`,
        $defs: { n: { $id: "b", $defs: { n: { $anchor: "n", ...number } } } },
        $ref: "b#n",
      },
      [1],
      ["a"],
    ],
    "$dynamicRef": [
      {
        $id: `${BASE}/texts`,
        $ref: "list",
        $defs: {
          item: { $dynamicAnchor: "item", ...text },
          list: {
            $id: "list",
            items: { $dynamicRef: "#item" },
            $defs: { any: { $dynamicAnchor: "item" } },
          },
        },
      },
      [["a"]],
      [[1]],
    ],
    "a reference to a meta-schema": [
      { $ref: "https://json-schema.org/draft/2020-12/schema" },
      [true, { items: text }],
      [1, { items: { type: "text" } }],
    ],
    "unknown keywords": [{ nullable: true, additionalItems: false, ...text, x: 1 }, ["a"], [null]],
  },
  "draft-2019-09": {
    "items, additionalItems": [{ items: [text], additionalItems: false }, [["a"]], [[1], ["a", 1]]],
    "$recursiveRef": [
      {
        $id: `${BASE}/strict`,
        $recursiveAnchor: true,
        $ref: "tree",
        unevaluatedProperties: false,
        $defs: {
          tree: {
            $id: "tree",
            $recursiveAnchor: true,
            properties: { kid: { $recursiveRef: "#" } },
          },
        },
      },
      [{ kid: {} }],
      [{ kid: { x: 1 } }],
    ],
  },
  "draft-07": {
    "$ref hides its siblings": [
      { definitions: { n: number }, $ref: "#/definitions/n", minimum: 1 },
      [0],
      ["a"],
    ],
    "dependencies": [{ dependencies: { a: ["b"], c: false } }, [{ a: 1, b: 1 }], [{ a: 1 }, {
      c: 1,
    }]],
  },
  "draft-06": {
    "an id under $defs": [
      { items: { $ref: "n.json" }, $defs: { n: { $id: "n.json", ...number } } },
      [[1]],
      [["a"]],
    ],
    "a later if": [{ if: { minimum: 2 }, then: false, ...number }, [1], [2, "a"]],
  },
  "draft-04": {
    "exclusive flags": [{ minimum: 1, exclusiveMinimum: true }, [2], [1]],
    "a later const": [{ const: 5, contains: "no schema", exclusiveMaximum: 6 }, [5], [2]],
    "id": [{ definitions: { n: { id: "#n", ...number } }, items: { $ref: "#n" } }, [[1]], [["a"]]],
  },
  "openapi-3.0": { "nullable": [{ ...text, nullable: true }, ["a", null], [1]] },
};

for (const [dialect, cases] of Object.entries(CASES)) {
  for (const [name, [document, good, bad]] of Object.entries(cases)) {
    Deno.test(`${dialect}: ${name}`, () => {
      const schema = fromJsonSchema(document, { dialect });
      sorts(schema, good, bad);
      sorts(compile(schema, { eager: true }), good, bad);
      sorts(fromJsonSchema(v.toJsonSchema(schema)), good, bad);

      // Code is generated for what the first values reach, and again once later ones reach more.
      const warmed = v.guard(compile(fromJsonSchema(document, { dialect })));
      for (const value of [...good, ...bad]) {
        const verdicts = new Set(Array.from({ length: 50 }, () => warmed(value)));
        assertEquals([...verdicts], [good.includes(value)]);
      }
    });
  }
}
