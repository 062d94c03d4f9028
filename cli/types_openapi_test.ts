// The types of an OpenAPI document, held to what `fromOpenApi` gives and takes.
import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { SEEDED } from "../containers/_test_values.ts";
import { fromOpenApi } from "../validate/openapi.ts";
import { operations, requestFor } from "./_test_operations.ts";
import { inFolder } from "./_test_command.ts";
import { assertCompiles, LIBRARY, SAME } from "./_test_types.ts";

const named = (name) => ({ $ref: `#/components/schemas/${name}` });
const text = { type: "string" };
const integer = { type: "integer" };
const binary = { type: "string", format: "binary" };
const object = (properties, required) => ({ type: "object", properties, required });
const json = (schema) => ({ content: { "application/json": { schema } } });

const schemas = {
  Boat: object({ id: { ...integer, readOnly: true }, name: text }, ["id", "name"]),
  Problem: object({ title: text }, ["title"]),
  // These hide global types.
  File: text,
  Required: text,
  Upload: object({ photo: binary, more: { type: "array", items: binary }, note: text }, ["photo"]),
};

const harbour = {
  openapi: "3.1.0",
  components: { schemas },
  paths: {
    "/boats": {
      get: {
        operationId: "list",
        requestBody: { required: true, ...json(integer) },
        parameters: [
          { name: "limit", in: "query", schema: { ...integer, default: 20 } },
          { name: "rig", in: "query", schema: { enum: ["sloop"], default: "none" } },
          { name: "Authorization", in: "header", required: true, schema: text },
          { name: "X-Id", in: "header", required: true, schema: text },
        ],
        responses: {
          200: {
            ...json({ type: "array", items: named("Boat") }),
            headers: { "X-Total": { required: true, schema: integer } },
          },
          "4XX": json(named("Problem")),
          404: {},
          default: { content: { "text/plain": {} } },
        },
      },
      post: {
        operationId: "add",
        requestBody: { required: true, ...json(named("Boat")) },
        responses: { 201: json(named("Boat")) },
        callbacks: { moored: { $ref: "#/components/callbacks/Moored" } },
      },
    },
    "/boats/{id}/photo": {
      get: { responses: { 200: { content: { "image/png": { schema: binary } } } } },
      put: { operationId: "raw", requestBody: { required: true, content: { "image/png": {} } } },
      post: {
        operationId: "upload",
        requestBody: {
          required: true,
          content: { "multipart/form-data": { schema: named("Upload") } },
        },
      },
    },
  },
  webhooks: { sold: { post: { requestBody: { required: true, ...json(named("Boat")) } } } },
};
harbour.components.callbacks = {
  Moored: {
    "{$request.body#/url}": {
      post: {
        requestBody: json(object({ berth: { ...integer, readOnly: true }, pier: text }, ["berth"])),
        callbacks: { again: { $ref: "#/components/callbacks/Moored" } },
      },
    },
  },
};

const withApi = (use, flags = "") =>
  assertCompiles(
    { "api.json": harbour },
    `api.json ${flags}`,
    `import { type CheckedRequest, fromOpenApi, type Handlers, type OpenApi, type ReplyOf, type RequestOf, toMiddleware } from "${LIBRARY}";
    ${SAME}
    const api = fromOpenApi<T.Operations>({});
    ${use}`,
  );

Deno.test("a checked request is a union that says what comes out", () =>
  withApi(`
    const { value } = await api.request(new Request("http://localhost"));
    same<NonNullable<typeof value>["operationId"], "list" | "add" | "raw" | "upload" | undefined>(true);
    if (value?.operationId === "list") {
      same<typeof value.query, { limit: number; rig?: "sloop" }>(true);
      same<keyof typeof value.headers, "X-Id">(true);
      // No GET has a body at run time, whatever the document describes.
      same<typeof value.body, undefined>(true);
      same<T.Operations["list"]["body"], number>(true);
      // @ts-expect-error: the path has no parameter
      value.params.id;
    }
    type Upload = RequestOf<T.Operations, "upload">;
    same<[Upload["body"]["photo"], Upload["body"]["more"]], [File, File[] | undefined]>(true);
    same<Upload["params"], { id: string }>(true);
    same<RequestOf<T.Operations, "raw">["body"], Uint8Array>(true);
    same<RequestOf<T.Operations, "GET /boats/{id}/photo">["operationId"], undefined>(true);
    // Only a multipart body has files, and who sends a request need not give a default.
    same<T.Upload["photo"], string>(true);
    export const query: T.Operations["list"]["query"] = {};

    export const loose: [OpenApi, CheckedRequest | undefined] = [api, value];
    toMiddleware(api);
    same<RequestOf<unknown>, CheckedRequest>(true);
    same<RequestOf<any>, CheckedRequest>(true);
    const [plain] = loose;
    const { value: untyped } = await plain.request(new Request("http://localhost"));
    same<NonNullable<typeof untyped>["body"], unknown>(true);
    plain.serve({
      any({ body, query }) {
        same<typeof body, unknown>(true);
        same<typeof query.limit, unknown>(true);
        return { status: 204 };
      },
    });
    fromOpenApi({}).serve({ any: ({ params }) => ({ status: 200, body: params.id }) });`));

Deno.test("a handler's reply is typed by the responses of its operation", () => {
  const boats = "[{ id: 1, name: 'Tern' }]";
  const good = [
    `{ status: 200, body: ${boats}, headers: { "X-Total": 1, other: "a" } }`,
    `{ status: 200, body: [], headers: { "x-total": "1" } }`,
    "{ status: 200, body: [], headers: new Headers() }",
    "{ status: 400, body: { title: 'Bad' } }",
    "{ status: 404 }",
    "{ status: 503, body: 'Later', headers: { 'retry-after': 5 } }",
  ];
  const bad = [
    "{ status: 200, body: [] }",
    `{ status: 200, body: [], headers: { "X-Total": true } }`,
    `{ status: 200, body: [{ name: 'Tern' }], headers: { "X-Total": 1 } }`,
    "{ status: 200, body: 'Later' }",
    "{ status: 400, body: 'Later' }",
    "{ status: 400 }",
    "{ status: 404, body: { title: 'Gone' } }",
  ];
  const served = (reply) => `api.serve({ list: () => (${reply}) });`;
  return withApi(`
    ${good.map(served).join("\n")}
    ${bad.map((reply) => `// @ts-expect-error\n${served(reply)}`).join("\n")}
    const handlers: Handlers<T.Operations> = {
      async add({ body }, request) {
        return request.url ? { status: 201, body: { id: 1, name: body.name } } : new Response();
      },
      "GET /boats/{id}/photo": () => ({ status: 200, body: new Blob() }),
      raw: ({ body }) => ({ status: body.length, body }),
    };
    Deno.serve({ hostname: "127.0.0.1" }, api.serve(handlers, { checkResponses: true }));
    same<ReplyOf<T.Operations, "add">["status"], 201>(true);
    // @ts-expect-error: there is no such operation
    api.serve({ lst: () => new Response() });`);
});

Deno.test("paths, webhooks and callbacks have the shape of the document", () =>
  withApi(`
    type List = T.paths["/boats"]["get"];
    same<List["parameters"], {
      path?: never; query?: { limit?: number; rig?: "sloop" }; header: { "X-Id": string }; cookie?: never;
    }>(true);
    same<List["responses"][200], { headers: { "X-Total": number }; content: { "application/json": T.Boat[] } }>(true);
    same<List["responses"][404], { content?: never }>(true);
    type Photo = T.paths["/boats/{id}/photo"];
    same<Photo["post"]["requestBody"]["content"]["multipart/form-data"]["photo"], Blob>(true);
    // The three operations of this path have one type for their parameters.
    same<Photo["post"]["parameters"], { path: { id: string }; query?: never; header?: never; cookie?: never }>(true);
    same<T.paths["/boats"]["post"]["parameters"]["path"], undefined>(true);
    same<Photo["get"]["responses"][200]["content"], { "image/png": Blob }>(true);
    // The API sends these, so they have its readOnly keys.
    same<T.webhooks["sold"]["post"]["requestBody"]["content"]["application/json"], T.Boat>(true);
    type Moored = T.paths["/boats"]["post"]["callbacks"]["moored"]["{$request.body#/url}"]["post"];
    same<NonNullable<Moored["requestBody"]>["content"]["application/json"]["berth"], number>(true);
    same<keyof Moored["callbacks"]["again"], "{$request.body#/url}">(true);`));

Deno.test("a flaw that the other types do not depend on is passed over, with a note", () => {
  const nowhere = { $ref: "#/nowhere" };
  const calling = (schema) => ({ post: { requestBody: json(schema) } });
  const post = {
    parameters: [
      { name: "old", in: "formData" },
      { name: "styled", in: "query", style: "simple", schema: integer },
      { name: 7, in: "query" },
    ],
    requestBody: {
      content: {
        "multipart/form-data": { schema: named("Upload"), encoding: { note: { style: "label" } } },
      },
    },
    responses: {
      200: {
        ...json(named("Problem")),
        headers: { Lost: nowhere, Odd: { schema: { type: "int" } }, Kept: { schema: integer } },
      },
      400: json(named("Problem")),
    },
    callbacks: { broken: { "{$url}": calling(nowhere) }, whole: { "{$url}": calling(text) } },
  };
  const webhooks = { gone: { $ref: "gone.json" }, there: { $ref: "there.json" } };
  const about = { openapi: "3.1.0", components: { schemas } };
  const many = Array.from({ length: 30 }, (_, name) => ({ name, in: "body" }));
  const files = {
    "api.json": { ...about, paths: { "/": { post } }, webhooks },
    "there.json": calling(text),
    "many.json": { ...about, paths: { "/": { get: { parameters: many } } } },
    "fatal.json": { ...about, paths: { "/": calling({ $ref: "gone.json" }) } },
  };
  return inFolder(files, async ({ keelson }) => {
    const { code, out, err } = await keelson("types api.json");
    assertEquals([code, err.match(/api\.json: note: /g).length], [0, 7]);
    assert(
      err.includes("/parameters/0/in is no place for a parameter; the parameter was left out"),
    );
    for (const kept of ["styled?: number", '"7"?:', "Kept?: number", "whole:", "there:"]) {
      assert(out.includes(kept), kept);
    }
    assertEquals(out.match(/\b(?:old|Lost|Odd|broken|gone|Problem2)\b/), null);
    const flooded = await keelson("types many.json");
    assertEquals([flooded.code, flooded.err.match(/note: /g).length], [0, 11]);
    assertEquals((await keelson("types fatal.json")).code, 2);
  });
});

/** A value as TypeScript, with literals that keep their exact types. */
function sourceOf(value) {
  if (value instanceof File) return 'new File([], "")';
  if (value instanceof Uint8Array) return "new Uint8Array()";
  if (typeof value === "bigint") return `${value}n`;
  if (Array.isArray(value)) return `[${value.map(sourceOf)}]`;
  if (typeof value !== "object" || !value) return `${JSON.stringify(value)}`;
  const members = Object.entries(value).map(([key, part]) =>
    `${JSON.stringify(key)}: ${sourceOf(part)}`
  );
  return `{ ${members.join(", ")} }`;
}

for (const [openapi, flags] of [["3.0.4", ""], ["3.1.0", "--bigints"], ["3.2.0", "--closed"]]) {
  Deno.test(`what request gives for a random operation of ${openapi} compiles against its type`, async () => {
    const cases = fc.sample(operations, { ...SEEDED, numRuns: 250 });
    const document = { openapi, paths: {}, components: { schemas: {} } };
    const requests = cases.map((one, index) => requestFor(one, `op${index}`, document));
    const api = fromOpenApi(document, { bigints: flags === "--bigints" });
    const results = await Promise.all(requests.map((request) => api.request(request)));
    const lines = results.flatMap(({ value }, index) => {
      if (!value) return [];
      const key = value.operationId ?? `POST /op${index}/{id}`;
      return `{ const _: RequestOf<T.Operations, "${key}"> = ${sourceOf(value)}; }`;
    });
    assert(lines.length > 150, `only ${lines.length} requests passed`);
    const program = lines.join("\n");
    const seen = ["new File", "[new File", "new Uint8Array", "993n"].map((one) =>
      program.includes(one)
    );
    assertEquals(seen, [true, true, true, flags === "--bigints"]);
    const imports = `import type { RequestOf } from "${LIBRARY}";`;
    await assertCompiles({ "api.json": document }, `api.json ${flags}`, `${imports}\n${program}`);
  });
}
