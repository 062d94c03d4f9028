// `keelson types --document`: the joined description must judge as its files do.
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { fromOpenApi } from "../validate/openapi.ts";
import { inFolder } from "./_test_command.ts";

const to = ($ref) => ({ $ref });
const text = { type: "string" };
const object = (properties, required) => ({ type: "object", properties, required });
const posting = (schema) => ({
  post: { requestBody: { required: true, content: { "application/json": { schema } } } },
});

/** Calls `action` with the `document` that is written for api.json. */
function withDocument(files, action) {
  return inFolder(files, async ({ keelson, deno, folder }) => {
    const written = await keelson("types api.json --document --out api.ts");
    assertEquals(written, { code: 0, out: "", err: "" });
    assertEquals((await deno(["check", "--quiet", "api.ts"])).err, "");
    assert(!Deno.readTextFileSync(`${folder}/api.ts`).includes(folder));
    await action((await import(`file://${folder}/api.ts`)).document);
  });
}

/** Holds the files, and the document that joins them, to the verdict on each body that is posted to a path. */
async function assertVerdicts(files, document, cases) {
  for (const api of [fromOpenApi(files["api.json"], { documents: files }), fromOpenApi(document)]) {
    for (const [path, body, isValid] of cases) {
      const { ok } = await api.request(
        new Request(`http://localhost${path}`, {
          method: "POST",
          headers: { "content-type": "application/json" },
          body: JSON.stringify(body),
        }),
      );
      assertEquals([path, body, ok], [path, body, isValid]);
    }
  }
}

Deno.test("--document keeps a single file as it is, whatever its text", () => {
  const description = "`${a}` \\ \\u0041 \u2028 \x1b */ ##[error] \ud800";
  const schema = { $id: "https://harbour.test/a", properties: { ["__proto__"]: text } };
  const api = { openapi: "3.1.0", info: { description }, components: { schemas: { A: schema } } };
  return withDocument({ "api.json": api }, (document) => {
    assertEquals(JSON.stringify(document), JSON.stringify(api));
  });
});

Deno.test("--document takes in a file that no type needs", () => {
  const files = {
    "api.json": { openapi: "3.1.0", info: to("info.json") },
    "info.json": { title: "A" },
  };
  return withDocument(files, ({ info }) => assertEquals(info, { title: "A" }));
});

Deno.test("--document takes in a file that only a mapping names", () => {
  const discriminator = { propertyName: "rig", mapping: { sail: "./sail.json" } };
  const files = {
    "api.json": {
      openapi: "3.1.0",
      paths: { "/boats": posting(to("#/components/schemas/Boat")) },
      components: { schemas: { Boat: { ...object({ rig: text }, ["rig"]), discriminator } } },
    },
    "sail.json": object({ mast: text }, ["mast"]),
  };
  return withDocument(files, (document) =>
    assertVerdicts(files, document, [
      ["/boats", { rig: "sail", mast: "main" }, true],
      ["/boats", { rig: "sail" }, false],
    ]));
});

for (const openapi of ["3.0.4", "3.1.0"]) {
  Deno.test(`--document joins the files of ${openapi}, and leaves alone a $ref that is data`, () => {
    const example = to("nowhere.json");
    const files = {
      "api.json": {
        openapi,
        info: to("info.json"),
        paths: {
          "/orders/{id}": to("paths/order.json"),
          "/same/{id}": { ...to("paths/order.json"), summary: "The same" },
          "/other": posting(to("old/Order.json")),
          "/odd": posting(to("old/Order.json#/properties/a%20b~1c")),
        },
        components: {
          schemas: { Order: to("schemas/Order.json"), Note: { ...text, maxLength: 3 } },
        },
      },
      "info.json": { title: "Harbour", version: "1" },
      "paths/order.json": { parameters: [to("../id.json")], post: to("post.json") },
      "paths/post.json": posting(to("../schemas/Order.json")).post,
      "id.json": { name: "id", in: "path", required: true, schema: { type: "integer" } },
      "schemas/Order.json": {
        ...object({
          note: to("../api.json#/components/schemas/Note"),
          next: to("#"),
          $ref: { enum: [example] },
        }),
        example,
      },
      "old/Order.json": object({ "a b/c": { type: "boolean" } }, ["a b/c"]),
    };
    return withDocument(files, async (document) => {
      const { info, components: { schemas, parameters } } = document;
      assertEquals(info, files["info.json"]);
      assertEquals(Object.keys(schemas), ["Order", "Note", "Order2", "a_b_c"]);
      assertEquals([schemas.Order.example, parameters], [example, { id: files["id.json"] }]);
      assertEquals(schemas.Order.properties.next, to("#/components/schemas/Order"));
      await assertVerdicts(files, document, [
        ["/orders/1", { next: { note: "abc" }, $ref: example }, true],
        ["/orders/1", { next: { note: "abcd" } }, false],
        ["/orders/x", {}, false],
        ["/same/1", {}, true],
        ["/same/1", { note: 1 }, false],
        ["/other", { "a b/c": true }, true],
        ["/other", {}, false],
        ["/odd", true, true],
        ["/odd", {}, false],
      ]);
    });
  });
}

Deno.test("--document keeps the tags of a discriminator whose options move", () => {
  const discriminator = { propertyName: "is" };
  const needing = (key) => object({ is: text }, ["is", key]);
  const files = {
    "api.json": {
      openapi: "3.1.0",
      paths: {
        "/named": posting({ discriminator, oneOf: [to("Sloop.json"), to("Ketch.json")] }),
        "/mapped": posting({
          discriminator: { ...discriminator, mapping: { one: "Sloop.json" } },
          oneOf: [to("Sloop.json"), to("Ketch.json")],
        }),
        "/heirs": posting(to("more.json#/components/schemas/Craft")),
      },
      components: { schemas: { Sloop: text, TwoMaster: to("Ketch.json") } },
    },
    "Sloop.json": needing("mast"),
    "Ketch.json": needing("mizzen"),
    "more.json": {
      components: {
        schemas: {
          Craft: { ...needing("is"), discriminator },
          Sloop: { allOf: [to("#/components/schemas/Craft"), needing("keel")] },
        },
      },
    },
  };
  return withDocument(files, (document) =>
    assertVerdicts(files, document, [
      ["/named", { is: "Sloop", mast: 1, mizzen: 1 }, true],
      ["/named", { is: "Ketch", mast: 1, mizzen: 1 }, true],
      ["/named", { is: "Ketch", mast: 1 }, false],
      ["/mapped", { is: "one", mast: 1, mizzen: 1 }, true],
      ["/mapped", { is: "one", mizzen: 1 }, false],
      ["/heirs", { is: "Sloop", keel: 1 }, true],
      ["/heirs", { is: "Sloop" }, false],
    ]));
});

for (const openapi of ["3.0.4", "3.1.0"]) {
  Deno.test(`--document keeps the meaning of ids, anchors and other dialects in ${openapi}`, () => {
    const files = {
      "api.json": {
        openapi,
        paths: { "/old": posting(to("old.json")), "/new": posting(to("new.json")) },
      },
      "old.json": {
        $schema: "http://json-schema.org/draft-07/schema#",
        definitions: { word: text },
        properties: {
          pair: { items: [text], additionalItems: false },
          word: { ...to("#/definitions/word"), maxLength: 1 },
          name: { ...text, nullable: true },
        },
      },
      "new.json": {
        $schema: "https://json-schema.org/draft/2020-12/schema",
        $id: "https://harbour.test/new",
        $dynamicAnchor: "tree",
        type: "object",
        $defs: {
          word: { ...text, $anchor: "word" },
          inner: { $id: "inner", $defs: { n: { type: "number" } }, ...to("#/$defs/n") },
        },
        properties: {
          word: { ...to("#word"), maxLength: 1 },
          n: to("inner"),
          next: { $dynamicRef: "#tree" },
        },
      },
    };
    return withDocument(files, (document) =>
      assertVerdicts(files, document, [
        ["/old", { pair: ["a"], word: "long" }, true],
        ["/old", { pair: ["a", "b"] }, false],
        ["/old", { pair: [1] }, false],
        ["/old", { word: 1 }, false],
        ["/old", { name: null }, false],
        ["/new", { word: "a", n: 1, next: {} }, true],
        ["/new", { word: "long" }, false],
        ["/new", { n: "1" }, false],
        ["/new", { next: { word: 1 } }, false],
      ]));
  });
}

Deno.test("--document keeps an infinite number, and refuses what it cannot write", () => {
  const tree = {
    $id: "https://harbour.test/tree",
    $dynamicAnchor: "a",
    items: { $dynamicRef: "#a" },
  };
  const rival = { $id: "rival", $dynamicAnchor: "a", ...to("tree.json") };
  return inFolder({
    "inf.yaml": "openapi: 3.1.0\ninfo: { x-most: .inf }",
    "schema.json": text,
    "lost.json": { openapi: "3.1.0", components: { examples: { a: to("gone.json") } } },
    "rivals.json": { openapi: "3.1.0", paths: { "/": posting(to("rival.json")) } },
    "rival.json": rival,
    "tree.json": tree,
  }, async ({ keelson }) => {
    assertStringIncludes((await keelson("types inf.yaml --document")).out, '"x-most": 1e999');
    const refused = [
      ["schema.json", "needs a whole OpenAPI document"],
      ["inf.yaml --out api.d.ts", "a .d.ts file cannot have"],
      ["lost.json", "gone.json"],
      ["rivals.json", "cannot keep in one file"],
    ];
    for (const [line, words] of refused) {
      const { code, err } = await keelson(`types ${line} --document`);
      assertEquals([line, code], [line, 2]);
      assertStringIncludes(err, words);
    }
  });
});
