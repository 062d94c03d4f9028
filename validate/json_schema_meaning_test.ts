// The options that say what a document means: `discriminator`, `direction` and `lenient`.
import { assert, assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { problems, sorts } from "./_test_helpers.ts";
import { fromJsonSchema } from "./json_schema.ts";
import * as v from "./mod.ts";

const ref = (name) => ({ $ref: `#/$defs/${name}` });
const again = (schema) => fromJsonSchema(v.toJsonSchema(schema));
const inEveryForm = (schema) => [schema, v.compile(schema, { eager: true }), again(schema)];
const by = (more) => ({ propertyName: "kind", ...more });
const picking = (document, options) =>
  fromJsonSchema(document, { discriminator: true, ...options });
const tagged = (kind, key, more) => ({
  type: "object",
  required: ["kind", key],
  properties: { kind: { const: kind } },
  ...more,
});

Deno.test("a discriminator takes its tags from the options themselves", () => {
  const $defs = {
    Sloop: tagged("sail", "jib"),
    Ketch: tagged("sail", "mizzen"),
    Powered: { oneOf: [ref("Motor"), tagged("jet", "pump")], discriminator: by() },
    Motor: tagged("motor", "hp"),
    Raft: tagged("raft", "logs", { required: ["logs"] }),
  };
  const oneOf = [...["Sloop", "Ketch", "Powered", "Raft"].map(ref), { type: "array" }];
  for (const mapping of [undefined, { sail: "Sloop", motor: "Motor" }]) {
    const schema = picking({ oneOf, discriminator: by({ mapping }), $defs });
    for (const one of inEveryForm(schema)) {
      sorts(one, [
        { kind: "sail", jib: 1 },
        { kind: "sail", mizzen: 1 },
        { kind: "motor", hp: 1 },
        { kind: "jet", pump: 1 },
        { logs: 1 },
        [],
      ], [{ kind: "Powered", hp: 1 }, { hp: 1 }, "sail"]);
      assertEquals(one({ kind: "sail", jib: 1, mizzen: 1 }).ok, !!mapping);
    }
    assertEquals(problems(schema, { kind: "jet" }), ["pump missing"]);
    assertEquals(problems(schema, { kind: "row", logs: 1 }), ["kind one_of"]);
    assertEquals(problems(schema, { hp: 1 }), ["kind missing"]);
  }
});

Deno.test("an option that has the key and does not require it passes without a tag", () => {
  const user = (key) => ({ required: [key], properties: { kind: { type: "string" } } });
  const document = {
    oneOf: [ref("Public"), ref("Private")],
    discriminator: by({ mapping: { public: "Public", private: "Private" } }),
    $defs: { Public: user("login"), Private: user("plan") },
  };
  for (const one of inEveryForm(picking(document))) {
    sorts(one, [{ login: 1 }, { kind: "private", login: 1, plan: 1 }], [
      { kind: "private", login: 1 },
      { kind: "other", login: 1 },
      { login: 1, plan: 1 },
    ]);
  }
});

Deno.test("the one option that lists a tag itself wins over options inside another", () => {
  const Others = { oneOf: [tagged("sail", "mizzen"), tagged("motor", "hp")] };
  const oneOf = [ref("Others"), tagged("sail", "jib")];
  const schema = picking({ oneOf, discriminator: by(), $defs: { Others } });
  for (const one of inEveryForm(schema)) {
    sorts(one, [{ kind: "sail", jib: 1, mizzen: 1 }, { kind: "sail", mizzen: 1 }], [
      { kind: "sail" },
    ]);
  }
});

Deno.test("a tag that is read-only is not needed in a request", () => {
  const option = (kind, key) =>
    tagged(kind, key, { properties: { kind: { const: kind, readOnly: true } } });
  const document = { oneOf: [option("sail", "jib"), option("motor", "hp")], discriminator: by() };
  sorts(picking(document, { direction: "request" }), [{ jib: 1 }], [{ kind: "sail", jib: 1 }]);
  sorts(picking(document, { direction: "response" }), [{ kind: "sail", jib: 1 }], [{ jib: 1 }]);
});

Deno.test("a mapping may give the name of one option to another", () => {
  const schema = picking({
    oneOf: [ref("Cat"), ref("Lion")],
    discriminator: by({ mapping: { Cat: "Lion" } }),
    $defs: { Cat: { required: ["lives"] }, Lion: { required: ["mane"] } },
  });
  sorts(schema, [{ kind: "Cat", mane: 1 }], [{ kind: "Cat", lives: 9 }]);
});

Deno.test("the option whose name is the tag wins over another that lists it", () => {
  const Pet = { properties: { kind: { enum: ["Cat", "Dog"] } } };
  const $defs = { Cat: tagged("Cat", "lives"), Pet };
  const schema = picking({ oneOf: [ref("Pet"), ref("Cat")], discriminator: by(), $defs });
  sorts(schema, [{ kind: "Cat", lives: 9 }, { kind: "Cat" }], [{ kind: "Yak" }]);
});

Deno.test("a tag that options share and no mapping names stays with them all", () => {
  const option = (key) => ({ required: [key], properties: { kind: { enum: ["a", "b", "c"] } } });
  const schema = picking({
    oneOf: [ref("A"), ref("B"), ref("C")],
    discriminator: by({ mapping: { a: "A", b: "B" } }),
    $defs: { A: option("jib"), B: option("hp"), C: { oneOf: [tagged("c", "logs")] } },
  });
  sorts(schema, [{ kind: "c", jib: 1 }, { kind: "c", hp: 1 }], [{ kind: "a", hp: 1 }]);
});

Deno.test("beside nameless options that no tag singles out, one that takes any tag is tried", () => {
  const $defs = { Other: { required: ["note"] } };
  const sails = [tagged("sail", "jib"), tagged("sail", "mizzen")];
  for (const options of [sails, [{ oneOf: sails }]]) {
    const schema = picking({ oneOf: [...options, ref("Other")], discriminator: by(), $defs });
    sorts(schema, [{ kind: "sail", note: 1 }, { kind: "sail", jib: 1 }], [{ kind: "sail" }]);
  }
});

Deno.test("an option that takes any tag is reached inside another", () => {
  const Rest = { oneOf: [tagged("motor", "hp"), { required: ["kind", "logs"] }] };
  for (const rest of [Rest, ref("Rest")]) {
    const $defs = { Sloop: { required: ["jib"] }, Rest };
    const schema = picking({ oneOf: [ref("Sloop"), rest], discriminator: by(), $defs });
    sorts(schema, [{ kind: "raft", logs: 1 }, { kind: "Sloop", jib: 1 }], [{ kind: "raft" }]);
  }
});

Deno.test("lenient takes a value that fits several options with its tag", () => {
  const document = {
    oneOf: [tagged("sail", "jib"), tagged("sail", "mizzen")],
    discriminator: by(),
  };
  const both = { kind: "sail", jib: 1, mizzen: 1 };
  assertEquals(problems(picking(document), both), ["ambiguous"]);
  sorts(picking(document, { lenient: true }), [both], [{ kind: "sail" }]);
});

Deno.test("a mapping settles a list of tags that the options have from one parent", () => {
  const Base = { required: ["kind"], properties: { kind: { enum: ["cat", "dog"] } } };
  const heir = (key) => ({ allOf: [ref("Base"), { required: [key] }] });
  const discriminator = by({ mapping: { cat: "Cat", dog: "Dog" } });
  const heirs = { Cat: heir("lives"), Dog: heir("bark") };
  for (
    const document of [
      { oneOf: [ref("Cat"), ref("Dog")], discriminator, $defs: { Base, ...heirs } },
      { ...ref("Base"), $defs: { Base: { ...Base, discriminator }, ...heirs } },
    ]
  ) sorts(picking(document), [{ kind: "cat", lives: 9, bark: 1 }], [{ kind: "cat", bark: 1 }]);

  const narrowed = (kind, key) => ({ allOf: [ref("Base"), tagged(kind, key)] });
  const $defs = {
    Base: { ...Base, discriminator: by() },
    Cat: narrowed("cat", "lives"),
    Dog: narrowed("dog", "bark"),
  };
  sorts(picking({ ...ref("Base"), $defs }), [{ kind: "cat", lives: 9 }], [{ kind: "cat" }]);
});

Deno.test("defaultMapping takes an absent or unknown tag, from OpenAPI 3.2 on", () => {
  const document = {
    oneOf: [ref("Cat"), ref("Other")],
    discriminator: by({ defaultMapping: "Other" }),
    $defs: { Cat: { required: ["lives"] }, Other: { required: ["legs"] } },
  };
  const others = [{ legs: 4 }, { kind: "yak", legs: 4, lives: 1 }];
  const schema = picking(document, { dialect: "openapi-3.2" });
  for (const one of inEveryForm(schema)) {
    sorts(one, [...others, { kind: "Cat", lives: 9, legs: 4 }], [{ kind: "Cat", legs: 4 }, {}]);
  }
  assertEquals(problems(schema, { kind: "yak" }), ["legs missing"]);
  sorts(picking(document, { dialect: "openapi-3.1" }), [], others);

  const inApi = (openapi) => {
    const schemas = JSON.parse(
      JSON.stringify({ ...document.$defs, Pet: document }).replaceAll(
        "$defs/",
        "components/schemas/",
      ),
    );
    return picking({ $ref: "api.json#/components/schemas/Pet" }, {
      documents: { "api.json": { openapi, components: { schemas } } },
    });
  };
  sorts(inApi("3.2.0"), others, []);
  sorts(inApi("3.1.1"), [], others);
  assertThrows(() => inApi("3.3.0"), TypeError, "after 3.2");
});

Deno.test("for options that tell themselves apart, a discriminator changes no verdict", () => {
  const TAGS = ["sail", "motor", "row", 1, true];
  const KEYS = ["a", "b", "c"];
  const spellings = [
    (tags) => ({ enum: tags }),
    (tags) => ({ anyOf: tags.map((tag) => ({ const: tag })) }),
    (tags) => ({ allOf: [{ enum: TAGS }, { enum: tags }] }),
    (tags) => ({ oneOf: [{ enum: tags }, { type: "null" }] }),
  ];
  const leaf = fc.record({
    tags: fc.subarray(TAGS, { minLength: 1, maxLength: 2 }),
    spelling: fc.constantFrom(...spellings),
    required: fc.subarray(["kind", ...KEYS], { maxLength: 2 }),
    isNamed: fc.boolean(),
    isClosed: fc.boolean(),
  });
  const choice = (option) =>
    fc.record({
      keyword: fc.constantFrom("oneOf", "anyOf"),
      options: fc.array(option, { minLength: 1, maxLength: 4 }),
      isNamed: fc.boolean(),
      discriminates: fc.boolean(),
      maps: fc.boolean(),
    });
  const other = fc.constantFrom({ raw: { type: "array" } }, { raw: { type: "null" } });
  const plans = choice(fc.oneof({ arbitrary: leaf, weight: 4 }, choice(leaf), other));
  const values = [...TAGS, "Named0", "1", null, undefined].flatMap((kind) =>
    [[], ["a"], ["b"], ["a", "c"], KEYS].map((keys) =>
      Object.fromEntries([
        ...keys.map((key) => [key, 1]),
        ...kind === undefined ? [] : [["kind", kind]],
      ])
    )
  );

  function documentOf(plan) {
    const $defs = {};
    function write(one, isRoot) {
      if (one.raw) return one.raw;
      let schema;
      if (one.options) {
        const options = one.options.map((option) => write(option));
        // A mapping has room for one option for each tag, and here only for a tag that is all of its list.
        const entries = one.options.flatMap(({ tags }, index) =>
          one.maps && tags?.length === 1 && options[index].$ref &&
            one.options[index].spelling !== spellings[3]
            ? [[tags[0], options[index].$ref]]
            : []
        );
        schema = { [one.keyword]: options };
        if (isRoot || one.discriminates) {
          schema.discriminator = by({ mapping: Object.fromEntries(entries) });
        }
      } else {
        schema = {
          type: "object",
          required: one.required,
          properties: { kind: one.spelling(one.tags), a: {}, b: {} },
          additionalProperties: !one.isClosed,
        };
      }
      if (isRoot || !one.isNamed) return schema;
      const name = `Named${Object.keys($defs).length}`;
      $defs[name] = schema;
      return ref(name);
    }
    return { ...write(plan, true), $defs };
  }

  /** How many options, at any depth, a value has the tag and the keys for. */
  function rivalsFor(value, { options = [], tags, spelling, required }) {
    if (!tags) return options.reduce((sum, option) => sum + rivalsFor(value, option), 0);
    const hasTag = value.kind === null ? spelling === spellings[3] : tags.includes(value.kind);
    return Number(hasTag && required.every((key) => key in value));
  }

  let passed = 0;
  fc.assert(
    fc.property(plans, (plan) => {
      const document = documentOf(plan);
      const apart = values.filter((value) => rivalsFor(value, plan) < 2);
      const verdictsOf = (schema) => [...apart, [], null, "sail"].map((value) => schema(value).ok);
      const expected = verdictsOf(fromJsonSchema(document));
      passed += expected.filter(Boolean).length;
      for (const one of inEveryForm(picking(document))) {
        assertEquals(verdictsOf(one), expected, JSON.stringify(document));
      }
    }),
    { seed: 32, numRuns: 150 },
  );
  assert(passed > 500);
});

Deno.test("a key that a sibling holds back is not required by what a reference brings in", () => {
  const mark = { properties: { id: { readOnly: true } } };
  const $defs = {
    Base: { required: ["id", "name"], properties: { id: { type: "integer" } } },
    Middle: { allOf: [ref("Base")] },
    Either: { anyOf: [ref("Base")] },
    Dependent: { required: ["name"], dependentRequired: { name: ["id"] } },
    Mark: mark,
  };
  for (
    const marked of [
      { allOf: [ref("Base"), mark] },
      { allOf: [ref("Mark"), ref("Middle")] },
      { ...ref("Either"), ...mark },
      { allOf: [ref("Dependent"), mark] },
    ]
  ) {
    const document = { properties: { marked, plain: ref("Base") }, $defs };
    const [named, whole] = [{ name: "Tern" }, { id: 1, name: "Tern" }];
    for (const one of inEveryForm(fromJsonSchema(document, { direction: "request" }))) {
      sorts(one, [{ marked: named, plain: whole }], [{ marked: whole }, { marked: {} }, {
        plain: named,
      }]);
    }
    sorts(fromJsonSchema(document, { direction: "response" }), [{ marked: whole }], [{
      marked: named,
    }]);
  }
});

Deno.test("lenient lets null pass wherever nullable stands", () => {
  const $defs = { Name: { type: "string", minLength: 2 } };
  for (
    const schema of [
      { allOf: [ref("Name")] },
      { oneOf: [ref("Name"), { type: "integer" }] },
      { type: "string", anyOf: [ref("Name")] },
      ref("Name"),
      { enum: ["ab"] },
      { type: "string", enum: ["ab"] },
    ]
  ) {
    for (const dialect of ["openapi-3.0", "openapi-3.1", "draft-07"]) {
      const document = { properties: { a: { ...schema, nullable: true }, b: schema }, $defs };
      for (const one of inEveryForm(fromJsonSchema(document, { dialect, lenient: true }))) {
        sorts(one, [{ a: null }, { a: "ab" }], [{ a: "a" }, { b: null }]);
      }
      sorts(fromJsonSchema(document, { dialect }), [{ a: "ab" }], [{ a: null }]);
    }
  }
  const short = fromJsonSchema({ ...ref("Name"), nullable: true, $defs }, { lenient: true });
  assertEquals(short("a").issues.map(({ schemaPath }) => schemaPath), ["#/$defs/Name/minLength"]);
});

Deno.test("lenient counts the keywords beside a $ref in older drafts", () => {
  const document = {
    $schema: "http://json-schema.org/draft-07/schema#",
    items: { $ref: "#/definitions/Name", maxLength: 2 },
    definitions: { Name: { type: "string" } },
  };
  sorts(fromJsonSchema(document), [["abc"]], [[1]]);
  for (const one of inEveryForm(fromJsonSchema(document, { lenient: true }))) {
    sorts(one, [["ab"]], [["abc"], [1]]);
  }
});

Deno.test("uniqueItems and const agree that a key which holds undefined is absent", () => {
  const [bare, padded] = [{ a: [{}] }, { a: [{ b: undefined }], c: undefined }];
  sorts(fromJsonSchema({ const: bare }), [padded], []);
  const many = Array.from({ length: 20 }, (_, index) => ({ index }));
  for (const one of inEveryForm(fromJsonSchema({ uniqueItems: true }))) {
    sorts(one, [[bare, { a: [{ b: null }] }]], [[bare, padded], [...many, bare, padded]]);
    sorts(one, [[[1], [1, 2]], [{}, { a: 1 }], [[], {}]], [[padded, bare]]);
    const long = (last) => [...Array(300).fill({}), last];
    sorts(one, [[long(1), long(2)]], [
      [long(bare), long(padded)],
      [...many, long(bare), long(padded)],
    ]);
  }
  assertEquals(Object.keys(padded), ["a", "c"]);
});
