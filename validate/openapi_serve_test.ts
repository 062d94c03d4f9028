import { assertEquals, assertRejects, assertStrictEquals, assertThrows } from "@std/assert";
import { ValidationError } from "./mod.ts";
import { fromOpenApi } from "./openapi.ts";

const boat = { type: "object", required: ["name"], properties: { name: { type: "string" } } };
const json = { "application/json": { schema: boat } };
const id = { name: "id", in: "path", required: true, schema: { type: "integer" } };

const harbour = fromOpenApi({
  openapi: "3.1.0",
  paths: {
    "/boats/{id}": {
      parameters: [id],
      get: { operationId: "getBoat", responses: { 200: { content: json } } },
      put: { operationId: "putBoat", requestBody: { content: json }, responses: { 204: {} } },
      delete: {},
      patch: { operationId: "toString" },
      post: { operationId: "getBoat" },
    },
  },
});

const to = (path, method = "GET", body) =>
  new Request(`http://localhost${path}`, {
    method,
    ...body && { body, headers: { "content-type": "application/json" } },
  });

/** The response for a reply, where the status 200 is described so. */
function answer(described, reply, options) {
  const get = { operationId: "get", responses: { 200: described } };
  const api = fromOpenApi({ openapi: "3.2.0", paths: { "/": { get } } }, { bigints: true });
  return api.serve({ get: () => reply }, options)(to("/"));
}

Deno.test("serve gives a handler the checked request, and the one that came with its body", async () => {
  const request = to("/boats/7", "PUT", '{ "name": "Tern" }');
  const handle = harbour.serve({
    async putBoat({ operationId, params, body }, given) {
      assertEquals([operationId, params, body], ["putBoat", { id: 7 }, { name: "Tern" }]);
      assertStrictEquals(given, request);
      assertEquals(await given.text(), '{ "name": "Tern" }');
      return { status: 204 };
    },
  });
  const response = await handle(request);
  assertEquals([response.status, response.body, [...response.headers]], [204, null, []]);
});

Deno.test("serve answers a bad request with its problem, and no handler with 501", async () => {
  const handle = harbour.serve({ getBoat: () => ({ status: 200, body: { name: "Tern" } }) }, {
    message: () => "Falsch",
  });
  const requests = [
    to("/boats/x"),
    to("/berths"),
    to("/boats/1", "OPTIONS"),
    to("/boats/1", "PUT"),
    to("/boats/1", "PATCH"),
  ];
  const responses = await Promise.all(requests.map(handle));
  const problems = await Promise.all(responses.map((response) => response.json()));
  assertEquals(responses.map(({ status }) => status), [400, 404, 405, 501, 501]);
  assertEquals(problems.map(({ status }) => status), [400, 404, 405, 501, 501]);
  assertEquals(problems[0].errors[0].detail, "Falsch");
  assertEquals(responses[3].headers.get("content-type"), "application/problem+json");
});

Deno.test("serve finds a handler by id or by method and path, also in a class", async () => {
  class Boats {
    name = "Tern";
    getBoat() {
      return { status: 200, body: { name: this.name } };
    }
    "DELETE /boats/{id}"() {
      return { status: 202 };
    }
    "POST /boats/{id}"() {
      return new Response("second", { status: 201 });
    }
  }
  const handle = harbour.serve(new Boats());
  assertEquals(await (await handle(to("/boats/1"))).json(), { name: "Tern" });
  assertEquals((await handle(to("/boats/1", "DELETE"))).status, 202);
  assertEquals((await handle(to("/boats/1", "POST"))).status, 201);
  const head = await handle(to("/boats/1", "HEAD"));
  assertEquals([head.status, head.headers.get("content-type"), head.body], [
    200,
    "application/json",
    null,
  ]);
});

Deno.test("serve writes a body in the media type that its status has", async () => {
  const bytes = new TextEncoder().encode("abc");
  const string = { schema: { type: "string" } };
  const cases = [
    [{ "application/problem+json": {} }, { a: [1] }, "application/problem+json", '{"a":[1]}'],
    [{ "application/json": string }, "a", "application/json", '"a"'],
    [{ "application/json": {} }, null, "application/json", "null"],
    [{ "application/json": {} }, false, "application/json", "false"],
    [
      { "application/json": {} },
      [2n ** 63n - 1n, "1"],
      "application/json",
      '[9223372036854775807,"1"]',
    ],
    [
      { "application/xml": { schema: boat }, ...json },
      { name: "a" },
      "application/json",
      '{"name":"a"}',
    ],
    [{ ...json, "text/csv": string }, "a,b", "text/csv; charset=utf-8", "a,b"],
    [{ "text/plain": { schema: { type: "integer" } } }, 0, "text/plain; charset=utf-8", "0"],
    [{ "text/plain; charset=latin1": string }, "é", "text/plain; charset=utf-8", "é"],
    [{ "application/xml": { schema: boat } }, "<a/>", "application/xml", "<a/>"],
    [{ "*/*": { schema: boat } }, { name: "a" }, "application/json", '{"name":"a"}'],
    [{ "*/*": string }, "a", "text/plain; charset=utf-8", "a"],
    [{ ...json, "image/png": {} }, bytes, "image/png", "abc"],
    [{ "image/png": {} }, bytes.buffer, "image/png", "abc"],
    [{ "image/png": {} }, new Blob([bytes], { type: "text/plain" }), "image/png", "abc"],
    [{ "image/*": {} }, new Blob([bytes], { type: "image/gif" }), "image/gif", "abc"],
    [{ "text/event-stream": {} }, new Response("abc").body, "text/event-stream", "abc"],
    [
      { "application/jsonl": { schema: { type: "array" } } },
      [1, {}],
      "application/jsonl",
      "1\n{}\n",
    ],
    [
      { "application/x-www-form-urlencoded": {} },
      { a: ["1", "&"] },
      "application/x-www-form-urlencoded",
      "a=1&a=%26",
    ],
  ];
  for (const [content, body, type, text] of cases) {
    const response = await answer({ content }, { status: 200, body }, { checkResponses: true });
    assertEquals([response.headers.get("content-type"), await response.text()], [type, text]);
  }
  const body = { name: "Tern", photo: new File([bytes], "a.png") };
  const form =
    await (await answer({ content: { "multipart/form-data": {} } }, { status: 200, body }))
      .formData();
  assertEquals([form.get("name"), form.get("photo").name], ["Tern", "a.png"]);
});

Deno.test("serve starts each item of a JSON text sequence with its separator", async () => {
  const content = { "application/json-seq": { schema: { type: "array" } } };
  const response = await answer({ content }, { status: 200, body: [1, "a"] });
  assertEquals(await response.text(), '\x1e1\n\x1e"a"\n');
});

Deno.test("serve writes headers as the document has them, and keeps a Content-Type", async () => {
  const headers = {
    "X-Count": { required: true, schema: { type: "integer" } },
    "X-Tags": { schema: { type: "array" } },
    "X-Flat": { schema: { type: "object" } },
    "X-Spread": { explode: true, schema: { type: "object" } },
    "X-Json": { content: { "application/json": {} } },
  };
  const content = { ...json, "application/vnd.boat+json": {} };
  const response = await answer({ headers, content }, {
    status: 200,
    body: { name: "Tern" },
    headers: {
      "Content-Type": "application/vnd.boat+json",
      "x-count": 0,
      "X-Tags": ["a", "b"],
      "X-Flat": { a: 1, b: 2 },
      "X-Spread": { a: 1, b: 2 },
      "X-Json": { a: 1 },
      "X-None": undefined,
      "Set-Cookie": ["a=1", "b=2"],
    },
  }, { checkResponses: true });
  assertEquals([...response.headers], [
    ["content-type", "application/vnd.boat+json"],
    ["set-cookie", "a=1"],
    ["set-cookie", "b=2"],
    ["x-count", "0"],
    ["x-flat", "a,1,b,2"],
    ["x-json", '{"a":1}'],
    ["x-spread", "a=1,b=2"],
    ["x-tags", "a,b"],
  ]);
  const given = new Headers({ a: "1" });
  const copied = await answer({ content }, { status: 200, body: {}, headers: given });
  assertEquals([copied.headers.get("a"), [...given.keys()]], ["1", ["a"]]);
});

Deno.test("checkResponses rejects what the document does not allow, and only if asked", async () => {
  const wrong = [
    [() => ({ status: 200, body: { name: 1 } }), "type"],
    [() => ({ status: 200 }), "missing"],
    [() => ({ status: 418, body: {} }), "status"],
    [() => new Response("Tern"), "media_type"],
  ];
  for (const [getBoat, code] of wrong) {
    const checking = harbour.serve({ getBoat }, { checkResponses: true });
    const { issues } = await assertRejects(() => checking(to("/boats/1")), ValidationError);
    assertEquals(issues[0].code, code);
    assertEquals((await checking(to("/boats/x"))).status, 400);
    assertEquals((await harbour.serve({ getBoat })(to("/boats/1"))).status, getBoat().status);
  }
});

Deno.test("serve names its misuse, and passes a handler's error on", async () => {
  assertThrows(() => harbour.serve(), TypeError, "serve: handlers must be an object");
  assertThrows(() => harbour.serve({ getBoat: 1 }), TypeError, '"getBoat" must be a function');
  assertThrows(() => harbour.serve({ getboat() {} }), RangeError, 'did you mean "getBoat"?');
  const failures = [
    [undefined, "must be a Response or an object with a status"],
    [{ name: "Tern" }, "must be an integer from 200 to 599"],
    [{ status: 600 }, "must be an integer from 200 to 599"],
    [{ status: 204, body: "a" }, "the body of a 204 must be absent"],
    [{ status: 200, body: { name: NaN } }, "NaN"],
    [{ status: 200, body: Promise.resolve({}) }, "lose the content of this Promise"],
    [{ status: 200, body: { crew: new Set(["Ann"]) } }, "lose the content of this Set"],
    [
      { status: 200, body: {}, headers: { "content-type": "application/xml" } },
      "give its text or bytes",
    ],
  ];
  for (const [reply, words] of failures) {
    await assertRejects(
      () => harbour.serve({ getBoat: () => reply })(to("/boats/1")),
      Error,
      words,
    );
  }
  const getBoat = () => Promise.reject(new Error("Sunk"));
  await assertRejects(() => harbour.serve({ getBoat })(to("/boats/1")), Error, "Sunk");
});
