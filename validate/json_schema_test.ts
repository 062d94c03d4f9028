import { assert, assertEquals, assertMatch, assertStrictEquals, assertThrows } from "@std/assert";
import { output, printed, problems, run, sorts } from "./_test_helpers.ts";
import { fromJsonSchema } from "./json_schema.ts";
import { compile } from "./_test_generated.ts";
import * as v from "./mod.ts";

const [text, number] = [{ type: "string" }, { type: "number" }];
const nest = (levels, wrap, core) => Array.from({ length: levels }).reduce(wrap, core);

Deno.test("an imported schema is an ordinary one, whose output is its input", () => {
  const Port = fromJsonSchema({ properties: { port: { type: "integer", minimum: 1 } } });
  const input = { port: 1, more: true };
  assertStrictEquals(output(Port, input), input);
  assertEquals(problems(v.array(Port), [input, { port: 0 }]), ["1.port min"]);
  assertEquals(output(v.coerce(Port), new URLSearchParams("port=80")), { port: 80 });
  assertEquals(output(v.json(Port), '{"port":80}'), { port: 80 });
  assertEquals(Port["~standard"].validate(input), { value: input });
});

Deno.test("issues have the native codes and words, and a schemaPath", () => {
  const imported = fromJsonSchema({
    type: "object",
    properties: { name: { $ref: "#/$defs/name" }, age: number, rig: { enum: ["sloop", "ketch"] } },
    required: ["age"],
    additionalProperties: false,
    $defs: { name: { ...text, minLength: 2 } },
  });
  const native = v.strictObject({
    name: v.pipe(v.string(), v.minLength(2)),
    age: v.number(),
    rig: v.oneOf(["sloop", "ketch"]),
  });
  const input = { name: "a", rig: "raft", x: 1 };
  const byPath = ({ issues }) => issues.sort((a, b) => a.path[0].localeCompare(b.path[0]));
  const issues = byPath(run(imported, input));
  assertEquals(issues.map(({ schemaPath: _, ...issue }) => issue), byPath(native(input)));
  assertEquals(issues.map(({ schemaPath }) => schemaPath), [
    "#/required",
    "#/$defs/name/minLength",
    "#/properties/rig/enum",
    "#/additionalProperties",
  ]);
});

Deno.test("under anyOf and oneOf, only the option that was meant is reported", () => {
  const closed = (properties) => ({ type: "object", properties, additionalProperties: false });
  for (const keyword of ["anyOf", "oneOf"]) {
    const Store = fromJsonSchema({
      [keyword]: [
        text,
        closed({ folder: text, mode: number }),
        closed({ bucket: text, region: text }),
      ],
    });
    assertEquals(problems(Store, { bucket: "a", regoin: "b" }), ["regoin unknown_key"]);
    const Shape = fromJsonSchema({
      [keyword]: ["dot", "line"].map((kind, size) =>
        closed({ kind: { const: kind }, size: { minimum: size } })
      ),
    });
    assertEquals(problems(Shape, { kind: "line", size: 0 }), ["size min"]);
  }
});

Deno.test("$schema names the dialect, however it is spelt", () => {
  for (
    const $schema of [
      "http://json-schema.org/draft-07/schema#",
      "https://json-schema.org/draft-07/schema",
      "http://json-schema.org/draft-04/schema",
    ]
  ) sorts(fromJsonSchema({ $schema, items: [text] }), [["a", 1]], [[1]]);
  sorts(fromJsonSchema({ $schema: "http://json-schema.org/schema#", ...text }), ["a"], [1]);
});

Deno.test("a $schema without a version has the newest keywords, and the older spellings too", () => {
  const $schema = "http://json-schema.org/schema#";
  sorts(fromJsonSchema({ $schema, prefixItems: [text] }), [["a", 1]], [[1]]);
  sorts(fromJsonSchema({ $schema, items: [text], additionalItems: false }), [["a"]], [["a", 1]]);
  sorts(fromJsonSchema({ $schema, minimum: 1, exclusiveMinimum: true }), [2], [1]);
  assertThrows(() => fromJsonSchema({ $schema, minimum: "1" }), TypeError, "#/minimum must be");
  const mixed = fromJsonSchema({ $schema, items: [{ const: 1 }], unevaluatedItems: false });
  sorts(mixed, [[1]], [[2], [1, 1]]);
  sorts(fromJsonSchema(v.toJsonSchema(mixed)), [[1]], [[2], [1, 1]]);
  assertThrows(
    () => fromJsonSchema({ $schema, prefixItems: [text], items: [text] }),
    TypeError,
    "#/items must be",
  );
});

Deno.test("other documents are handed over, a meta-schema with its vocabularies too", () => {
  const documents = {
    "https://example.com/name.json": text,
    "https://example.com/meta": {
      $vocabulary: { "https://json-schema.org/draft/2020-12/vocab/applicator": true },
    },
  };
  const $id = "https://example.com/list.json";
  sorts(fromJsonSchema({ $id, items: { $ref: "name.json" } }, { documents }), [["a"]], [[1]]);
  const unvalidated = { $schema: "https://example.com/meta", ...text, items: false };
  sorts(fromJsonSchema(unvalidated, { documents }), [1], [[1]]);
});

Deno.test("formats can be added, replaced or switched off", () => {
  const document = { prefixItems: ["email", "even", "other"].map((format) => ({ format })) };
  const formats = { even: (text) => text.length % 2 === 0 };
  assertEquals(problems(fromJsonSchema(document, { formats }), ["a", "a", "a"]), [
    "0 email",
    "1 format",
  ]);
  sorts(fromJsonSchema(document, { formats: { email: () => true } }), [["a"]], []);
  sorts(fromJsonSchema(document, { formats, assertFormats: false }), [["a", "a"]], []);
});

Deno.test("defaults are filled into a copy, if asked", () => {
  const document = {
    properties: {
      db: { default: {}, properties: { tags: { default: [] } } },
      n: { ...number, default: "x" },
    },
  };
  const input = Object.freeze({});
  assertStrictEquals(output(fromJsonSchema(document), input), input);
  const Filled = fromJsonSchema(document, { defaults: true });
  output(Filled, input).db.tags.push(1);
  assertEquals(output(Filled, input), { db: { tags: [] } });
});

Deno.test("a flawed document is an error with its JSON Pointer", () => {
  for (
    const [document, message] of [
      [{ properties: { "a/b": { minimum: "1" } } }, "#/properties/a~1b/minimum must be a number"],
      [{ items: { type: "text" } }, "#/items/type must be the name of a type"],
      [{ pattern: "(" }, "#/pattern must be a regular expression"],
      [{ items: { $ref: "#/$defs/none" } }, "#/items/$ref leads nowhere"],
      [{ $ref: "https://example.com/absent.json" }, "#/$ref leads nowhere"],
      [{ anyOf: [{ $ref: "#" }] }, "#/anyOf/0/$ref is in a loop"],
      [[], "must be a schema"],
    ]
  ) assertThrows(() => fromJsonSchema(document), TypeError, message);
  sorts(fromJsonSchema({ ...text, title: 1, $defs: { dead: { $ref: "#/none" } } }), ["a"], [1]);
});

Deno.test("nothing in a document becomes code", () => {
  for (const attack of ['"+globalThis.ran++ +"', "`${ran++}`", "*/ran++/*", "\u2028ran++", "\\"]) {
    const document = {
      $id: `urn:${attack}`,
      title: attack,
      properties: { [attack]: { const: attack, description: attack } },
      patternProperties: { "^/;ran\\+\\+;/$": false },
      required: [attack],
      dependentRequired: { [attack]: [attack] },
    };
    const schema = compile(fromJsonSchema(document), { eager: true });
    sorts(schema, [{ [attack]: attack }], [{}, { [attack]: "a" }, {
      [attack]: attack,
      "/;ran++;/": 1,
    }]);
  }
  assert(!("ran" in globalThis));
});

Deno.test("__proto__ and other inherited names are ordinary keys", () => {
  for (const key of ["__proto__", "constructor", "toString"]) {
    const own = (value) => ({ [key]: value });
    const document = {
      $defs: own(number),
      properties: own({ $ref: `#/$defs/${key}`, default: 1 }),
      required: [key],
      not: { enum: [own(2)] },
    };
    for (const eager of [false, true]) {
      sorts(compile(fromJsonSchema(document), { eager }), [own(1)], [{}, own("a"), own(2)]);
    }
    assertEquals(Object.entries(output(fromJsonSchema(document, { defaults: true }), {})), [[
      key,
      1,
    ]]);
    assertThrows(() => fromJsonSchema({ $defs: {}, $ref: `#/$defs/${key}` }), TypeError, "nowhere");
  }
});

Deno.test("a key that is inherited or not enumerable is absent, as in the object's JSON", () => {
  const many = { b: text, c: text, d: text, e: text };
  const tagged = (tag) => ({ properties: { a: { const: tag } }, required: ["a"] });
  const objects = [Object.create({ a: 1 }), Object.defineProperty({}, "a", { value: 1 })];
  for (
    const [document, isValid] of [
      [{ required: ["a"] }, false],
      [{ properties: { a: number }, required: ["a"] }, false],
      [{ properties: { a: text, ...many }, required: ["a"] }, false],
      [{ properties: { a: number }, required: ["a"], additionalProperties: false }, false],
      [{ oneOf: [tagged(1), tagged(2)] }, false],
      [{ oneOf: [tagged(2), tagged(3)] }, false],
      [{ properties: { a: text } }, true],
      [{ properties: { a: text, ...many } }, true],
      [{ dependentRequired: { a: ["b"] } }, true],
      [{ dependentSchemas: { a: false } }, true],
    ]
  ) {
    const schema = fromJsonSchema(document);
    for (const one of [schema, compile(schema, { eager: true })]) {
      for (const object of objects) {
        assertEquals(v.is(one, object), isValid, JSON.stringify(document));
        assertEquals(v.safeParse(one, object).issues, v.safeParse(one, {}).issues);
      }
    }
  }
});

Deno.test("a keyword that a native schema stands for has its issue, and its own schemaPath", () => {
  for (
    const [document, native, input, keywords] of [
      [{ ...text, enum: ["a", "b"] }, v.oneOf(["a", "b"]), 1, ["enum"]],
      [{ const: 1 }, v.literal(1), 2, ["const"]],
      [{ type: "integer", maximum: 1 }, v.pipe(v.number(), v.integer(), v.max(1)), 1.5, [
        "type",
        "maximum",
      ]],
      [{ type: "array", items: text }, v.array(v.string()), {}, ["type"]],
      [{ type: "array", items: text }, v.array(v.string()), ["a", 1], ["items/type"]],
      [{ minLength: 2, minItems: 2 }, v.pipe(v.array(v.number()), v.minLength(2)), [1], [
        "minItems",
      ]],
    ]
  ) {
    assertEquals(
      run(fromJsonSchema(document), input).issues,
      native(input).issues.map((issue, at) => ({ ...issue, schemaPath: `#/${keywords[at]}` })),
    );
  }
});

Deno.test("running a document does not change how it is written", () => {
  const schema = fromJsonSchema({ items: { $ref: "#/$defs/name" }, $defs: { name: text } });
  const before = v.toJsonSchema(schema);
  sorts(schema, [["a"]], [[1]]);
  assertEquals(v.toJsonSchema(schema), before);
});

Deno.test("a value that is too deep does not pass by failing a `not`", () => {
  const $defs = { lists: { type: "array", items: { $ref: "#/$defs/lists" } } };
  const schema = fromJsonSchema({ $defs, not: { $ref: "#/$defs/lists" } });
  const deep = nest(1500, (inner) => [inner], []);
  for (const one of [schema, compile(schema, { eager: true })]) {
    assertEquals([one(deep).issues?.[0].code, v.is(one, deep), v.is(one, [1])], [
      "too_deep",
      false,
      true,
    ]);
  }
});

Deno.test("1,000 levels work, and a deeper document or value gets a clear error", () => {
  const Lists = fromJsonSchema({ type: "array", items: { $ref: "#" } });
  const lists = (levels, core) => nest(levels - 1, (inner) => [inner], core);
  const verdicts = (input) =>
    [Lists, compile(Lists, { eager: true })].map((one) => one(input).issues?.[0].code);
  assertEquals(verdicts(lists(1000, [])), [undefined, undefined]);
  assertEquals(verdicts(lists(100_000, [])), ["too_deep", "too_deep"]);
  // This one has so many references on each level that 1,000 levels do not fit on the stack.
  const $defs = { 0: { type: "array", items: { $ref: "#" } } };
  for (let i = 1; i <= 9; i++) $defs[i] = { anyOf: [text, { $ref: `#/$defs/${i - 1}` }] };
  const Winding = fromJsonSchema({ $defs, $ref: "#/$defs/9" });
  sorts(Winding, [lists(1000, ["a"])], [lists(1000, [1])]);
  assertEquals(Lists(lists(1000, [1])).issues.map(({ code, path }) => [code, path.length]), [[
    "type",
    1000,
  ]]);
  const cycle = [];
  cycle.push(cycle);
  assertEquals(problems(Lists, cycle), ["too_deep"]);

  assertEquals(fromJsonSchema(nest(999, (items) => ({ items }), text))(lists(999, ["a"])).ok, true);
  assertThrows(
    () => fromJsonSchema(nest(5000, (items) => ({ items }), text)),
    RangeError,
    "nested",
  );
});

Deno.test("references that fan out, 30 deep, do work in step with the document", () => {
  for (const keyword of ["anyOf", "allOf", "oneOf"]) {
    const $defs = { 30: { format: "counted" } };
    for (let i = 0; i < 30; i++) {
      $defs[i] = { [keyword]: [{ $ref: `#/$defs/${i + 1}` }, { $ref: `#/$defs/${i + 1}` }] };
    }
    let calls = 0;
    const formats = { counted: (text) => (calls++, text === "yes") };
    const schema = fromJsonSchema({ $defs, $ref: "#/$defs/0" }, { formats });
    for (const one of [schema, compile(schema, { eager: true })]) {
      assertEquals([one("yes").ok, one("no").ok], [keyword !== "oneOf", false]);
    }
    assert(calls < 200_000, `${calls} calls`);
  }
});

Deno.test("uniqueItems and enum read each item a few times", () => {
  let reads = 0;
  const items = Array.from({ length: 2000 }, (_, id) => ({
    get id() {
      return reads++, id;
    },
  }));
  assertEquals(fromJsonSchema({ uniqueItems: true, items: { enum: items } })(items).ok, true);
  assert(reads < 20_000, `${reads} reads`);
  assertMatch(
    printed(fromJsonSchema({ uniqueItems: true }), [...items, { id: 7 }]),
    /^[^\n]*repeat|unique|duplicate/i,
  );
});
