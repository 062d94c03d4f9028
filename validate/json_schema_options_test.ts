// Documents as people really write them, and issues that say what to change.
import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { output, printed, problems, run, sorts } from "./_test_helpers.ts";
import { sample } from "./arbitrary.ts";
import { fromJsonSchema } from "./json_schema.ts";
import * as v from "./mod.ts";

const ref = (name) => ({ $ref: `#/$defs/${name}` });
const again = (schema) => fromJsonSchema(v.toJsonSchema(schema));
const refuses = (document, options, ...words) => {
  const { message } = assertThrows(() => fromJsonSchema(document, options), TypeError);
  for (const part of words) assertStringIncludes(message, part);
};

Deno.test("a pattern of another language keeps its meaning", () => {
  const table = [
    ["^\\p{L}+\\-\\d$", ["Åsa-1"], ["p{L}-1"]],
    ["\\A[a-z]+\\z", ["tern"], ["Aternz", "tern\n"]],
    ["(?i)^tern$", ["TeRn"], ["terns"]],
    ["^a(?i)[b-d]é(?-i:x)$", ["aCÉx"], ["ACÉx", "aCÉX"]],
    ["(?i)^[^a]$", ["b"], ["A"]],
    ["^(?P<a>.)(?P=a)(?#twice)$", ["aa"], ["ab"]],
    ["^[[:alpha:]_\\w-.]+$", ["a-b."], [":]"]],
    ["^\\pL\\p{Greek}\\x{41}\\Q.*\\E$", ["aβA.*"], ["aβAxx"]],
    ["^a++b{2}+(?>c|cd)$", ["aabbc"], ["aabbcd"]],
    ["(?s)^a.b$", ["a\nb"], ["ab"]],
    ["(?m)^b$", ["a\nb\nc"], ["ab"]],
    ["(?x) ^ a \\  b $ # spaces", ["a b"], ["ab"]],
    ["^{a}[]b]\\_$", ["{a}]_", "{a}b_"], ["a"]],
  ];
  for (const [pattern, good, bad] of table) {
    const schema = fromJsonSchema({ pattern });
    sorts(schema, good, bad);
    assert(good.every((text) => new RegExp(v.toJsonSchema(schema).pattern, "u").test(text)));
    assertStringIncludes(printed(schema, bad[0]), pattern);
    sorts(fromJsonSchema({ patternProperties: { [pattern]: false } }), [{ [bad[0]]: 1 }], [{
      [good[0]]: 1,
    }]);
  }
  for (const construct of ["\\h", "\\Z", "\\G", "{,3}", "(?R", "\\p{Nope}"]) {
    refuses(
      { items: { pattern: `a${construct}` } },
      {},
      "#/items/pattern",
      `/a${construct}/`,
      `has ${construct}`,
    );
  }
  refuses({ patternProperties: { "[a-z&&[^b]]": {} } }, {}, "#/patternProperties/", "&&");
});

Deno.test("a limit is about a number that is too large for JSON's parser too", () => {
  sorts(fromJsonSchema({ maximum: 10 }), [-Infinity, "a"], [JSON.parse("1e999"), NaN]);
  sorts(fromJsonSchema({ multipleOf: 2 }), [4], [Infinity]);
});

Deno.test("a whole OpenAPI document is no schema", () => {
  const api = {
    openapi: "3.0.3",
    info: {},
    components: { schemas: { Name: { type: "string", nullable: true } } },
  };
  refuses(api, {}, "fromOpenApi");
  refuses({ swagger: "2.0", paths: {}, definitions: {} }, {}, "fromOpenApi");
  refuses({ $ref: "api.json" }, { documents: { "api.json": api } }, "fromOpenApi");
  sorts(
    fromJsonSchema({ $ref: "api.json#/components/schemas/Name" }, {
      documents: { "api.json": api },
    }),
    ["a", null],
    [1],
  );
});

Deno.test("contains of 2019-09 evaluates no item, also when it is written again", () => {
  const schema = fromJsonSchema({ contains: { type: "string" }, unevaluatedItems: false }, {
    dialect: "draft-2019-09",
  });
  for (const one of [schema, again(schema)]) sorts(one, [1], [["a"]]);
});

Deno.test("an issue names its keys, once, and briefly", () => {
  const said = (document, input) => printed(fromJsonSchema(document), input);
  const either = [{ required: ["run"] }, { required: ["uses"] }];
  const both = { run: 1, uses: 1 };
  assertEquals(
    said({ oneOf: either }, both),
    'Expected only one of "run" or "uses", received "run" and "uses"',
  );
  assertEquals(
    said({ anyOf: either }, {}),
    'Expected the key "run" or "uses", received none of these',
  );
  assertEquals(
    said({ not: { required: ["run", "uses"] } }, both),
    'Expected not "run" and "uses" together, received "run" and "uses"',
  );
  assertStringIncludes(said({ not: { anyOf: either } }, { uses: 1 }), 'no key "uses"');
  assertStringIncludes(
    said({ dependentRequired: { card: ["cvc"] } }, { card: 1 }),
    '"card" is there and needs "cvc"',
  );
  const closed = {
    properties: { name: {} },
    patternProperties: { "^x-": {} },
    additionalProperties: false,
  };
  assertStringIncludes(
    said(closed, { other: 1 }),
    'a key that matches /^x-/, or a known key ("name")',
  );
  assertEquals(
    said({
      allOf: [{ required: ["a"] }, { required: ["a"], properties: { a: { type: "string" } } }],
    }, {}).split("\n").length,
    1,
  );
  assertEquals(
    said({ allOf: [{ type: "integer" }, { type: "integer" }] }, "1"),
    "Expected integer, received string",
  );
  assertEquals(
    said({ type: ["integer", "null"] }, "1"),
    "Expected integer or null, received string",
  );
  const wide = Array.from(
    { length: 40 },
    (_, index) => ({ type: "string", pattern: `^${"a".repeat(200)}${index}$` }),
  );
  assert(said({ anyOf: wide }, "b").length <= 300);
});

Deno.test("a key or choice that is a slip away is suggested", () => {
  const schema = fromJsonSchema({
    properties: { timeout: {}, rig: { enum: ["sloop", "ketch"] } },
    additionalProperties: false,
  });
  const suggestions = (input) => run(schema, input).issues.map(({ suggestion }) => suggestion);
  assertEquals(suggestions({ rig: "Slopo", timeuot: 1, unrelated: 1 }), [
    "sloop",
    "timeout",
    undefined,
  ]);
  assertEquals(suggestions({ timeout: 1, timeuot: 1 }), [undefined]);
  assert(printed(schema, { time_out: 1 }).endsWith('; did you mean "timeout"?'));
});

Deno.test("an error is safe to print, and has the URI of a missing document", () => {
  const { message } = assertThrows(() =>
    fromJsonSchema({ properties: { "\u009b\u202e": { type: 1 } } })
  );
  assertStringIncludes(message, "\\u009b\\u202e");
  const missing = (document, documents) =>
    assertThrows(() => fromJsonSchema(document, { documents })).uri;
  assertEquals(
    missing({ $id: "https://a.example/s/main.json", $ref: "part.json#/a" }),
    "https://a.example/s/part.json",
  );
  assertEquals(missing({ $ref: "part.json" }), "part.json");
  assertEquals([
    missing({ $ref: "#/nowhere" }),
    missing({ $ref: "part.json#/a" }, { "part.json": {} }),
  ], [undefined, undefined]);
});

Deno.test("strict refuses what is surely a mistake", () => {
  const strict = { strict: true };
  refuses(
    { properties: { a: { minLenght: 1 } } },
    strict,
    "#/properties/a/minLenght",
    'did you mean "minLength"',
  );
  refuses({ format: "datetime" }, strict, "#/format", 'did you mean "date-time"');
  refuses({ type: "string", minimum: 1 }, strict, "#/minimum", "rules out");
  refuses(
    { properties: { name: {} }, required: ["nmae"], additionalProperties: false },
    strict,
    "#/required/0",
    'did you mean "name"',
  );
  const fine = { "x-own": 1, type: ["integer", "string"], minimum: 1, default: 1, format: "own" };
  sorts(fromJsonSchema(fine, { strict: true, formats: { own: Boolean } }), [1], [0, ""]);
});

Deno.test("messages uses the document's own words", () => {
  const document = {
    required: ["rig"],
    properties: {
      code: { type: "string", pattern: "^[A-Z]+$", patternErrorMessage: "Capitals only" },
      feet: { type: "number", minimum: 8, multipleOf: 2, errorMessage: "An even length from 8" },
      crew: { type: "integer", maximum: 9, errorMessage: { maximum: "Too many" } },
    },
    errorMessage: { required: { rig: "Name the rig" } },
  };
  const input = { code: "a", feet: 3, crew: 10 };
  assertEquals(printed(fromJsonSchema(document, { messages: true }), input).split("\n"), [
    "code: Capitals only",
    "feet: An even length from 8",
    "crew: Too many",
    "rig: Name the rig",
  ]);
  assert(
    run(fromJsonSchema(document), input).issues.every(({ message }) =>
      message.startsWith("Expected")
    ),
  );
});

Deno.test("a discriminator picks the option, by mapping, name, constant or inheritance", () => {
  const needs = (key) => ({ required: [key] });
  const heir = (key) => ({ allOf: [ref("Pet"), needs(key)] });
  const by = (mapping) => ({ propertyName: "kind", mapping });
  const options = [ref("Cat"), ref("Dog")];
  const documents = [
    [{ oneOf: options, discriminator: by(), $defs: { Cat: needs("lives"), Dog: needs("bark") } }, [
      "Cat",
      "Dog",
    ]],
    [{
      anyOf: options,
      discriminator: by({ c: "#/$defs/Cat" }),
      $defs: { Cat: needs("lives"), Dog: needs("bark") },
    }, ["c", "Dog"]],
    [{
      oneOf: ["lives", "bark"].map((key) => ({
        ...needs(key),
        properties: { kind: { const: key } },
      })),
      discriminator: by(),
    }, ["lives", "bark"]],
    [{
      ...ref("Pet"),
      $defs: { Pet: { discriminator: by({ c: "Cat" }) }, Cat: heir("lives"), Dog: heir("bark") },
    }, ["c", "Dog"]],
    [{
      ...ref("Pet"),
      $defs: {
        Pet: { oneOf: options, discriminator: by() },
        Cat: heir("lives"),
        Dog: heir("bark"),
      },
    }, ["Cat", "Dog"]],
  ];
  for (const [document, [cat, dog]] of documents) {
    const schema = fromJsonSchema(document, { discriminator: true });
    for (const one of [schema, v.compile(schema, { eager: true }), again(schema)]) {
      sorts(one, [{ kind: cat, lives: 9, bark: 1 }, { kind: dog, bark: 1 }], [{
        kind: cat,
        bark: 1,
      }]);
      // Options that list their tags, and do not require them, tell themselves apart without one.
      assertEquals(one({ lives: 9 }).ok, cat === "lives");
    }
    assertEquals(problems(schema, { kind: cat, bark: 1 }), ["lives missing"]);
    assertEquals(run(schema, { kind: "fish" }).issues.map(({ path, options }) => [path, options]), [
      [["kind"], [cat, dog]],
    ]);
  }
  assertEquals(problems(fromJsonSchema(documents[0][0]), { kind: "Cat", lives: 9, bark: 1 }), [
    "ambiguous",
  ]);
});

Deno.test("direction refuses the keys that do not travel that way", () => {
  const document = {
    allOf: [ref("Boat"), { required: ["id", "key"] }],
    $defs: {
      Id: { readOnly: true },
      Boat: { properties: { id: ref("Id"), key: { writeOnly: true } } },
    },
  };
  const [request, response] = ["request", "response"].map((direction) =>
    fromJsonSchema(document, { direction })
  );
  sorts(request, [{ key: 1 }], [{}, { id: 1, key: 1 }]);
  sorts(response, [{ id: 1 }], [{}, { id: 1, key: 1 }]);
  assertStringIncludes(printed(request, { id: 1, key: 1 }), "id: Expected no read-only key");
  sorts(fromJsonSchema(document), [{ id: 1, key: 1 }], [{ key: 1 }]);
});

Deno.test("formats of numbers, of OpenAPI, and of ajv-formats", () => {
  sorts(
    fromJsonSchema({ format: "even" }, {
      formats: {
        even: {
          type: "number",
          test: (n) => n % 2 === 0,
        },
      },
    }),
    [2, "a"],
    [1],
  );
  const table = [
    ["int32", [2 ** 31 - 1], [2 ** 31, 0.5]],
    ["int64", [2 ** 53], [2 ** 64]],
    ["float", [0.1], [1e39]],
    ["byte", ["YQ=="], ["YQ"]],
    ["url", ["https://a.example"], ["a.example"]],
    ["iso-date-time", ["2024-02-29 09:30:00"], ["2023-02-29T09:30:00"]],
    ["idn-email", ["åsa@båt.example"], ["åsa"]],
    ["idn-hostname", ["båt.example"], ["b å"]],
    ["json-pointer-uri-fragment", ["#/a%20b"], ["/a", "#/a b"]],
  ];
  for (const [format, good, bad] of table) {
    sorts(fromJsonSchema({ format }, { dialect: "openapi-3.1" }), good, bad);
  }
  sorts(fromJsonSchema({ format: "int32" }), [2 ** 31], []);
});

Deno.test("defaults that multiply are an error, and long strings are told apart", () => {
  const properties = Object.fromEntries(
    [..."abcdefghijkl"].map((key) => [key, { $ref: "#", default: {} }]),
  );
  assertThrows(
    () => fromJsonSchema({ properties }, { defaults: true })({}),
    RangeError,
    "#/properties/a",
  );
  const long = Array.from({ length: 500 }, (_, index) => `${index}`.padStart(17_000));
  const Unique = fromJsonSchema({ uniqueItems: true });
  assertEquals([output(Unique, long).length, problems(Unique, [...long, long[7]])], [500, [
    "unique",
  ]]);
});

Deno.test("sample() takes each branch of a condition", () => {
  const schema = fromJsonSchema({
    type: "object",
    required: ["kind", "code"],
    properties: { kind: { enum: ["sail", "motor"] }, code: { type: "string" } },
    if: { properties: { kind: { const: "sail" } } },
    then: { properties: { code: { enum: ["sloop"] } } },
    else: { properties: { code: { pattern: "^M\\d{4}$" } } },
  });
  assertEquals(
    new Set(sample(schema, { count: 50 }).map(({ kind }) => kind)),
    new Set(["sail", "motor"]),
  );
});
