import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import fc from "fast-check";
import { SEEDED } from "../containers/_test_values.ts";
import { schemaCases } from "../validate/_test_schemas.ts";
import { sample } from "../validate/arbitrary.ts";
import { fromJsonSchema } from "../validate/json_schema.ts";
import * as v from "../validate/mod.ts";
import { fromOpenApi } from "../validate/openapi.ts";
import { inFolder, ROOT } from "./_test_command.ts";
import { assertCompiles, SAME } from "./_test_types.ts";

const ref = (name) => ({ $ref: `#/$defs/${name}` });
const [text, number] = [{ type: "string" }, { type: "number" }];
const closed = (properties, required = []) => ({
  type: "object",
  properties,
  required,
  additionalProperties: false,
});

/** Compiles, for each definition, an assignment of each good value, and of each bad one that must fail. */
function compiles(cases, more = "") {
  const $defs = Object.fromEntries(Object.entries(cases).map(([name, [schema]]) => [name, schema]));
  const lines = Object.entries(cases).flatMap(([name, [, good, bad = []]]) => {
    const schema = fromJsonSchema({ ...ref(name), $defs });
    assertEquals([good.filter((one) => !schema(one).ok), bad.filter((one) => schema(one).ok)], [
      [],
      [],
    ]);
    const assignment = (value) => `{ const _: T.${name} = ${JSON.stringify(value)}; }`;
    return [
      ...good.map(assignment),
      ...bad.map((value) => `// @ts-expect-error\n${assignment(value)}`),
    ];
  });
  return inFolder({
    "s.json": { $defs },
    "use.ts": `import type * as T from "./s.ts";\n${lines.join("\n")}\n${more}`,
  }, async ({ keelson, deno }) => {
    assertEquals(await keelson("types s.json --out s.ts"), { code: 0, out: "", err: "" });
    assertEquals((await deno(["check", "--quiet", "use.ts"])).err, "");
  });
}

Deno.test("types accept every valid value, and refuse what they can tell", () =>
  compiles({
    Tree: [closed({ kids: { type: "array", items: ref("Tree") } }), [{ kids: [{}] }], [{
      kids: [1],
    }, { x: 1 }]],
    Open: [{ type: "object", properties: { a: { ...text, default: "" } } }, [{}, { b: 1 }], [{
      a: 1,
    }, 1]],
    Untyped: [{ properties: { a: text } }, [1, [], { a: "" }], [{ a: 1 }]],
    Heir: [{ type: "object", allOf: [ref("Untyped")], required: ["b"] }, [{ b: 1 }], [{
      a: 1,
      b: 1,
    }, {}]],
    Rest: [{ type: "object", properties: { a: text }, additionalProperties: number }, [{
      a: "",
      b: 1,
    }], [{ b: true }]],
    Either: [
      { ...closed({ a: text, b: number }), anyOf: [{ required: ["a"] }, { required: ["b"] }] },
      [{ a: "" }, { b: 1 }],
      [{}, { a: 1 }, { a: "", c: 1 }],
    ],
    Prefixed: [{ ...closed({ constructor: text }), patternProperties: { "^x-": number } }, [{}, {
      "x-a": 1,
    }], [{ y: 1 }]],
    Pair: [{ type: "array", prefixItems: [text, number], minItems: 1, items: false }, [[""], [
      "",
      1,
    ]], [[], ["", 1, 1]]],
    Some: [{ type: ["array", "null"], items: { enum: ["a", { b: [1] }] }, minItems: 1 }, [null, [
      "a",
      { b: [1] },
    ]], [[], ["c"]]],
    Craft: [
      {
        oneOf: [
          closed({ is: { const: "sail" }, masts: number }, ["is", "masts"]),
          closed({ is: { const: "motor" } }, ["is"]),
        ],
      },
      [{ is: "motor" }],
      [{ is: "sail" }],
    ],
    Hostile: [{
      description: "*/ throw 1; /*\n@ts-expect-error",
      ...closed({ '"; `${x}\u2028': { const: "*/\n" } }),
    }, [{}]],
  }, "export const masts = (craft: T.Craft): number => craft.is === 'sail' ? craft.masts : 0;"));

Deno.test("the types of random schemas accept their samples", () => {
  const cases = fc.sample(schemaCases({ isJson: true }), { ...SEEDED, numRuns: 150 }).flatMap(
    ({ schema }, index) => {
      try {
        const document = { ...v.toJsonSchema(schema), $id: `case${index}` };
        const values = JSON.parse(JSON.stringify(sample(schema, { count: 4 })));
        return [[`Case${index}`, [document, values.filter(v.guard(fromJsonSchema(document)))]]];
      } catch (error) {
        if (/^Cannot call (?:sample|toJsonSchema)/.test(error.message)) return [];
        throw error;
      }
    },
  );
  return compiles(Object.fromEntries(cases));
});

Deno.test("types read as a person would write them, and --check tells when they are stale", () =>
  inFolder({
    "s.yaml":
      "description: A boat.\ntype: object\nrequired: [rig]\nadditionalProperties: false\nproperties:\n  rig: {$ref: '#/$defs/sail-plan'}\n  feet: {type: number}\n$defs:\n  sail-plan: {enum: [sloop, ketch]}",
  }, async ({ keelson, write }) => {
    assertEquals((await keelson("types s.yaml --name Boat")).out.split("\n").slice(2), [
      "/** A boat. */",
      "export type Boat = {",
      "  rig: SailPlan;",
      "  feet?: number;",
      "};",
      "",
      'export type SailPlan = "sloop" | "ketch";',
      "",
    ]);
    const codeOf = async (more) => (await keelson(`types s.yaml --out out/s.ts ${more}`)).code;
    assertEquals([await codeOf("--check"), await codeOf(""), await codeOf("--check")], [1, 0, 0]);
    write("s.yaml", "type: string");
    assertEquals([await codeOf("--check"), await codeOf("--name a-b")], [1, 2]);
  }));

Deno.test("types cover an OpenAPI document's components and operations", () => {
  const boat = { $ref: "#/components/schemas/Boat" };
  const content = { "application/json": { schema: boat } };
  const api = {
    openapi: "3.0.4",
    info: {},
    paths: {
      "/boats/{id}": {
        put: {
          operationId: "putBoat",
          parameters: [{ name: "id", in: "path", schema: number }],
          requestBody: { required: true, content },
          responses: { 200: { content } },
        },
      },
    },
    components: {
      schemas: {
        Boat: closed({ id: { ...number, readOnly: true }, name: { ...text, nullable: true } }, [
          "id",
          "name",
        ]),
      },
    },
  };
  const use = `import type { Boat, Operations } from "./api.ts";
    const boat: Boat = { id: 1, name: null };
    export const put: Operations["putBoat"] = { params: { id: 1 }, body: { name: "Tern" }, responses: { 200: boat } };`;
  return inFolder({ "api.json": api, "use.ts": use }, async ({ keelson, deno }) => {
    assertStringIncludes((await keelson("types api.json")).out, "body: BoatRequest;");
    await keelson("types api.json --out api.ts");
    assertEquals((await deno(["check", "--quiet", "use.ts"])).err, "");
  });
});

const object = (properties, required) => ({ type: "object", properties, required });

/** Compiles `use` against the types of some definitions, which it has as `T`. */
const holdsFor = ($defs, use, flags = "") =>
  assertCompiles({ "s.json": { $defs } }, `s.json ${flags}`, use);

Deno.test("a key that one part describes and another requires has its type, and is there", () => {
  const boat = object({ feet: number, rig: { type: ["string", "null"] }, crew: object({}) });
  const needsFeet = { required: ["feet"] };
  return holdsFor(
    {
      Boat: boat,
      NeedsFeet: needsFeet,
      Inline: { allOf: [boat, { required: ["feet", "rig", "crew"] }] },
      Beside: { ...ref("Boat"), ...needsFeet },
      Referred: { allOf: [ref("Boat"), ref("NeedsFeet")] },
      Noted: { allOf: [ref("Boat"), { ...needsFeet, properties: { feet: { description: "" } } }] },
      Option: { ...boat, anyOf: [needsFeet, { required: ["feet", "rig"] }] },
      Above: { ...needsFeet, oneOf: [boat, object({ feet: text })] },
      Free: object({}, ["any"]),
    },
    `${SAME}
    same<T.Inline["feet"], number>(true);
    same<T.Inline["rig"], string | null>(true);
    same<T.Beside["feet"], number>(true);
    same<T.Referred["feet"], number>(true);
    same<T.Noted["feet"], number>(true);
    same<T.Option["feet"], number>(true);
    same<T.Above["feet"], number | string>(true);
    same<T.Free["any"], unknown>(true);
    export const boat: T.Inline = { feet: 1, rig: null, crew: { any: 1 } };`,
  );
});

Deno.test("what is no object among the options of a discriminator has its type", () => {
  const named = (name) => ({ $ref: `#/components/schemas/${name}` });
  const discriminator = { propertyName: "type", mapping: { array: named("Folder").$ref } };
  const schemas = {
    File: object({ type: { const: "file" }, size: number }, ["type", "size"]),
    Link: { ...object({ type: { const: "link" } }, ["type"]), type: ["object", "boolean"] },
    Folder: { type: "array", items: named("File") },
    Word: text,
    Content: { discriminator, oneOf: ["Folder", "File", "Link", "Word"].map(named) },
  };
  const good = [[{ type: "file", size: 1 }], { type: "link" }, true, "word"];
  const bad = [[1], { type: "array" }, 1, null];
  const document = { openapi: "3.1.0", components: { schemas } };
  const passes = v.guard(fromOpenApi(document).schema("Content"));
  assertEquals([good.filter(passes), bad.filter(passes)], [good, []]);
  const assignment = (value) => `{ const _: T.Content = ${JSON.stringify(value)}; }`;
  const lines = [
    ...good.map(assignment),
    ...bad.map((value) => `// @ts-expect-error\n${assignment(value)}`),
  ];
  return assertCompiles({ "api.json": document }, "api.json", lines.join("\n"));
});

Deno.test("a schema that only leads to a file or definition of its own name has one name", () =>
  inFolder({
    "api.yaml": `openapi: 3.0.4
components:
  schemas:
    Order: { $ref: "index.yaml#/Order" }
    Purchase: { $ref: Order.yaml }
    First: &twice { type: string }
    Second: *twice
paths:
  /orders:
    post:
      requestBody: { content: { application/json: { schema: { $ref: "#/components/schemas/Order" } } } }`,
    "index.yaml": "Order: { $ref: Order.yaml }",
    "Order.yaml":
      "description: An order.\ntype: object\nproperties: { id: { readOnly: true }, next: { $ref: Order.yaml } }",
    "root.json": { ...ref("Boat"), $defs: { Boat: text, Order: { $ref: "Order.yaml" } } },
  }, async ({ keelson }) => {
    const declared = async (line) => (await keelson(line)).out.match(/(?<=^export type ).*/gm);
    assertEquals((await declared("types api.yaml")).slice(0, 6), [
      "Order = {",
      "Purchase = Order;",
      "First = string;",
      "Second = First;",
      "OrderRequest = {",
      "Operations = {",
    ]);
    assertStringIncludes(
      (await keelson("types api.yaml")).out,
      "An order. */\nexport type Order =",
    );
    assertEquals(await declared("types root.json --name Boat"), ["Boat = string;", "Order = {"]);
  }));

Deno.test("--name refuses every word that a type cannot be called", () =>
  inFolder({ "s.json": text }, async ({ keelson }) => {
    for (const name of ["class", "enum", "await", "let", "keyof", "string", "1st"]) {
      const { code, out } = await keelson(`types s.json --name ${name}`);
      assertEquals([name, code, out], [name, 2, ""]);
    }
    assertStringIncludes((await keelson("types s.json --name type")).out, "type type = string;");
  }));

// Each of these would take minutes, if time grew with the square of its size.
Deno.test("types are written for very long comments, and very wide, long and deep schemas", () => {
  const many = (count, entry) =>
    Object.fromEntries(Array.from({ length: count }, (_, i) => entry(i)));
  const keys = many(30_000, (i) => [`k${i}`, text]);
  let deep = text;
  for (let level = 0; level < 990; level++) deep = { type: "array", items: deep };
  const $defs = {
    Comment: { description: `${"-".repeat(400_000)}a${"@".repeat(400_000)}` },
    Wide: object(keys, Object.keys(keys)),
    Deep: deep,
    ...many(2000, (i) => [`Link${i}`, object({ next: ref(`Link${(i + 1) % 2000}`) })]),
  };
  return inFolder({ "s.json": { $defs } }, async ({ keelson }) => {
    const { code, out } = await keelson("types s.json");
    assertEquals(code, 0);
    for (const part of ["-a@@", "k29999: string;", `string${"[]".repeat(990)};`, "next?: Link0;"]) {
      assert(out.includes(part), part);
    }
  });
});

Deno.test("--closed refuses a misspelt key, unless the schema speaks of other keys", () => {
  const boat = object({ name: text, feet: number });
  const wrong = (name) => `// @ts-expect-error\n{ const _: T.${name} = { feet: 1, nmae: "" }; }`;
  const right = (name, more = "") => `{ const _: T.${name} = { feet: 1, name: "", ${more} }; }`;
  const shut = {
    Boat: boat,
    Required: { allOf: [ref("Boat"), { required: ["feet"] }] },
    Referred: { allOf: [ref("Boat"), ref("NeedsFeet")] },
    Typed: { allOf: [{ type: "object" }, ref("Boat"), { minProperties: 1 }] },
    Heir: { ...object({ rig: text }), allOf: [ref("Boat")], unevaluatedProperties: false },
    Choice: { type: "object", required: ["feet"], oneOf: [boat, object({ rig: text }, ["rig"])] },
  };
  const open = {
    Said: { ...boat, additionalProperties: true },
    Pattern: { ...boat, patternProperties: { "^x-": text } },
    Bare: { type: "object" },
    Either: { anyOf: [boat, { type: "object" }] },
    Child: { ...boat, allOf: [{ required: ["feet"], additionalProperties: true }] },
  };
  const lines = [
    ...Object.keys(shut).flatMap((name) => [right(name), wrong(name)]),
    ...Object.keys(open).map((name) => right(name, '"x-more": ""')),
  ];
  const $defs = { ...shut, ...open, NeedsFeet: { required: ["feet"] } };
  return holdsFor($defs, lines.join("\n"), "--closed");
});

Deno.test("--lenient takes properties alone for an object, and nullable with no type", () =>
  holdsFor(
    {
      Boat: { properties: { name: text }, required: ["name"] },
      Maybe: { nullable: true, allOf: [ref("Boat")] },
      Bare: { nullable: true, properties: { name: text } },
      Typed: { type: ["object", "null"], allOf: [ref("Boat")] },
      Any: { minLength: 1 },
    },
    `${SAME}
    same<T.Boat["name"], string>(true);
    same<T.Maybe, T.Boat | null>(true);
    same<NonNullable<T.Bare>["name"], string | undefined>(true);
    same<T.Any, unknown>(true);
    export const none: T.Bare & T.Typed = null;`,
    "--lenient",
  ));

Deno.test("--bigints widens an int64, wherever its format is said", async () => {
  const integer = { type: "integer" };
  const $defs = {
    Id: { ...integer, format: "int64" },
    Count: integer,
    Parts: { allOf: [integer, ref("Id"), { minimum: 1 }] },
    Beside: { ...ref("Count"), format: "int64" },
    Text: { ...text, format: "int64" },
  };
  await holdsFor(
    $defs,
    `${SAME}
    same<[T.Id, T.Count, T.Text], [number | bigint, number, string]>(true);
    same<[T.Parts, T.Beside], [number | bigint, number | bigint]>(true);`,
    "--bigints",
  );
  await holdsFor($defs, `${SAME} same<T.Id, number>(true);`);
});

Deno.test("--strict refuses a misspelt keyword, in a schema and in an operation", () => {
  const schema = { type: "string", maxLenght: 3 };
  const get = { parameters: [{ name: "q", in: "query", schema }] };
  const files = { "s.json": schema, "api.json": { openapi: "3.1.0", paths: { "/": { get } } } };
  return inFolder(files, async ({ keelson }) => {
    for (const name of Object.keys(files)) {
      assertEquals((await keelson(`types ${name}`)).code, 0);
      const { code, err } = await keelson(`types ${name} --strict`);
      assertEquals(code, 2);
      assertStringIncludes(err, 'did you mean "maxLength"');
    }
  });
});

Deno.test("the type of a tagged union has every object that passes it", () => {
  const named = (name) => ({ $ref: `#/components/schemas/${name}` });
  const tagged = (names, more) => ({
    oneOf: names.map(named),
    discriminator: { propertyName: "is", ...more },
  });
  const schemas = {
    Sloop: object({ is: { const: "sail" }, mast: number }, ["is", "mast"]),
    Ketch: object({ is: { const: "sail" }, mizzen: number }, ["is", "mizzen"]),
    Raft: object({ is: { const: "raft" }, logs: number }, ["logs"]),
    Coded: object({ is: { type: "integer" }, code: text }, ["is", "code"]),
    Other: object({ note: text }, ["note"]),
    Loose: object({ is: text, size: number }, ["size"]),
    Mapped: tagged(["Loose", "Sloop"], { mapping: { loose: "Loose" } }),
    Shared: tagged(["Sloop", "Ketch", "Raft"]),
    Numbered: tagged(["Coded"], { mapping: { 1: "Coded" } }),
    Open: tagged(["Sloop", "Other"], { defaultMapping: "Other" }),
  };
  const document = { openapi: "3.2.0", components: { schemas } };
  const cases = [
    ["Shared", { is: "sail", mizzen: 1 }, true],
    ["Shared", { logs: 1 }, true],
    ["Shared", { is: "sail", logs: 1 }, false],
    ["Mapped", { size: 1 }, true],
    ["Mapped", { is: "other", size: 1 }, false],
    ["Numbered", { is: 1, code: "" }, true],
    ["Numbered", { is: 2, code: "" }, false],
    ["Open", { is: "barge", note: "" }, true],
    ["Open", { is: "barge" }, false],
  ];
  const lines = cases.map(([name, value, isValid]) => {
    assertEquals(fromOpenApi(document).schema(name)(value).ok, isValid);
    const assignment = `{ const _: T.${name} = ${JSON.stringify(value)}; }`;
    return isValid ? assignment : `// @ts-expect-error\n${assignment}`;
  });
  lines.push('export const mast = (one: T.Mapped): number => one.is === "sail" ? one.mast : 0;');
  return assertCompiles({ "api.json": document }, "api.json", lines.join("\n"));
});

Deno.test("a key that a sibling marks readOnly is not required in a request, and only there", () => {
  const base = { $ref: "#/components/schemas/Base" };
  const post = (operationId, schema) => ({
    post: {
      operationId,
      requestBody: { required: true, content: { "application/json": { schema } } },
    },
  });
  const document = {
    openapi: "3.1.0",
    components: { schemas: { Base: object({ id: number, name: text }, ["id", "name"]) } },
    paths: {
      "/a": post("marked", { allOf: [base, { properties: { id: { readOnly: true } } }] }),
      "/b": post("plain", base),
    },
  };
  return assertCompiles(
    { "api.json": document },
    "api.json",
    `${SAME}
    export const marked: T.Operations["marked"]["body"] = { name: "Tern" };
    same<[T.Operations["plain"]["body"]["id"], T.Base["id"]], [number, number]>(true);`,
  );
});

Deno.test("the command in docs/types.md prints what the page shows", () => {
  const page = Deno.readTextFileSync(`${ROOT}/docs/types.md`);
  const [, name, schema] = page.match(/^`(\S+)`:\n\n```yaml\n([^]*?)```/m);
  const [, line, printed] = page.match(/^\$ keelson (.*)\n([^]*?)```/m);
  return inFolder({ [name]: schema }, async ({ keelson }) => {
    assertEquals((await keelson(line)).out, printed);
  });
});
