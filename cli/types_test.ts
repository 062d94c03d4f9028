import { assertEquals, assertStringIncludes } from "@std/assert";
import fc from "fast-check";
import { SEEDED } from "../containers/_test_values.ts";
import { schemaCases } from "../validate/_test_schemas.ts";
import { sample } from "../validate/arbitrary.ts";
import { fromJsonSchema } from "../validate/json_schema.ts";
import * as v from "../validate/mod.ts";
import { inFolder } from "./_test_command.ts";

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
