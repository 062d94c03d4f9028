// The middleware on streams that stand for requests. integration/openapi_servers_test.ts has real servers.
import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { Buffer } from "node:buffer";
import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { fromOpenApi, toMiddleware } from "./openapi.ts";

const schema = {
  type: "object",
  properties: {
    feet: { type: "integer" },
    tags: { type: "array", items: { type: "string" } },
    owner: { type: "object" },
  },
};
const content = {
  "application/json": { schema },
  "application/x-www-form-urlencoded": { schema, encoding: { owner: { style: "deepObject" } } },
  "text/plain": {},
  "image/png": {},
};
const document = {
  openapi: "3.1.0",
  components: { securitySchemes: { key: { type: "apiKey", in: "header", name: "key" } } },
  paths: {
    "/boats": { post: { operationId: "add", requestBody: { required: true, content } } },
    "/boats/{id}": { post: { operationId: "touch" }, trace: { operationId: "trace" } },
    "/admin": { post: { security: [{ key: [] }] } },
  },
};
const api = fromOpenApi(document, { maxBodyBytes: 100_000 });

function incoming(url, type, sent = "", more = {}) {
  const headers = { host: "harbour.test:81", "content-length": `${Buffer.byteLength(sent)}` };
  if (type) headers["content-type"] = type;
  const chunks = Array.from(sent.match(/[^]{1,4096}/g) ?? [], (part) => Buffer.from(part));
  return Object.assign(Readable.from(chunks), { method: "POST", url, headers }, more);
}

/** A request whose body a parser has read, and left as `body`. */
async function parsed(type, sent, body) {
  const req = incoming("/boats", type, sent, { body });
  await text(req);
  return req;
}

/** Runs the middleware, which must either answer or call `next`, once. */
async function outcomeOf(req, middleware = toMiddleware(api)) {
  const outcomes = [];
  const headers = {};
  const res = {
    setHeader: (name, value) => headers[name] = value,
    end: (body) => outcomes.push({ status: res.statusCode, headers, ...JSON.parse(body) }),
  };
  await middleware(req, res, (error) => outcomes.push(error ? { error } : req.openapi));
  assertEquals(outcomes.length, 1);
  return outcomes[0];
}

Deno.test("toMiddleware reads a body, and leaves alone one that the operation does not describe", async () => {
  const req = incoming("/boats", "application/json", '{"feet":3}');
  assertEquals([(await outcomeOf(req)).body, req.body], [{ feet: 3 }, { feet: 3 }]);
  // By this, a body parser of Express 4 knows that there is nothing to wait for.
  assertEquals(req._body, true);
  const other = incoming("/boats/7?x", "text/plain", "for the next");
  assertEquals((await outcomeOf(other)).params, { id: "7" });
  assertEquals([await text(other), other.body], ["for the next", undefined]);
});

Deno.test("toMiddleware checks what a parser before it has made of the body", async () => {
  const form = "application/x-www-form-urlencoded";
  const cases = [
    ["application/json; charset=utf-16", "x", { owner: { a: "é" } }, { owner: { a: "é" } }],
    ["application/json", '{"feet":3}', '{"feet":3}', { feet: 3 }],
    ["application/json", '{"feet":3}', Buffer.from('{"feet":3}'), { feet: 3 }],
    ["application/json", "x", { owner: { a: 1e21 } }, { owner: { a: 1e21 } }],
    ["text/plain; charset=latin1", "x", "é", "é"],
    [form, "x", { feet: "3", tags: ["a,b", "&"], owner: { a: "b" } }, {
      feet: 3,
      tags: ["a,b", "&"],
      owner: { a: "b" },
    }],
  ];
  for (const [type, sent, body, wanted] of cases) {
    const req = await parsed(type, sent, body);
    assertEquals([(await outcomeOf(req)).body, req.body], [wanted, body]);
  }
  const deep = `{"owner":{"a":${"[".repeat(40_000)}${"]".repeat(40_000)}}}`;
  const refused = [
    ['{"feet":"3"}', { feet: "3" }, "type"],
    ['{"feet":1e999}', { feet: Infinity }, "coerce"],
    ['{"feet":9007199254740993}', { feet: 2 ** 53 }, "coerce"],
    ['"{}"', "{}", "type"],
    ["", {}, "missing"],
    [deep, JSON.parse(deep), "too_deep"],
  ];
  for (const [sent, body, code] of refused) {
    const { status, errors } = await outcomeOf(await parsed("application/json", sent, body));
    assertEquals([status, errors[0].code], [400, code]);
  }
});

Deno.test("toMiddleware hands an error to next, and never waits for a body that has gone", async () => {
  for (const req of [await parsed("application/json", "{}"), await parsed("image/png", "x", {})]) {
    assertStringIncludes((await outcomeOf(req)).error.message, "a body that has been read");
  }
  const needless = Object.assign(await parsed("text/plain", "x"), { url: "/boats/7" });
  assertEquals((await outcomeOf(needless)).operationId, "touch");
  assertEquals((await outcomeOf(incoming("/boats", "text/plain", "x").destroy())).status, 400);
  for (const thrown of [new Error("Down"), undefined, "route"]) {
    const guarded = fromOpenApi(document, { security: { key: () => Promise.reject(thrown) } });
    const req = incoming("/admin", "", "", { headers: { key: "a" } });
    const { error } = await outcomeOf(req, toMiddleware(guarded));
    assert(error === thrown || (error instanceof Error && error.cause === thrown));
    assertEquals(req.openapi, undefined);
  }
  assertThrows(() => toMiddleware(document), TypeError, "toMiddleware: api must be");
});

Deno.test("toMiddleware answers with the problem, and lets a body that is too large run out", async () => {
  const wrong = await outcomeOf(incoming("/boats", "", "", { method: "GET" }));
  assertEquals([wrong.status, wrong.headers], [405, {
    "content-type": "application/problem+json",
    allow: "POST",
  }]);
  const headers = { "content-type": "text/plain", "transfer-encoding": "chunked" };
  const large = incoming("/boats", "", "x".repeat(500_000), { headers });
  const ended = new Promise((resolve) => large.on("end", resolve));
  assertEquals((await outcomeOf(large)).status, 413);
  await ended;
  const worded = toMiddleware(api, { message: () => "Falsch" });
  assertEquals((await outcomeOf(incoming("/berths"), worded)).detail, "Falsch");
});

Deno.test("toMiddleware checks the path that the router goes by", async () => {
  const idAt = async (url, more, own = api) => {
    const { operationId, status } = await outcomeOf(incoming(url, "", "", more), toMiddleware(own));
    return operationId ?? status;
  };
  const odd = [
    "/admin/../boats/7",
    "/admin/%2E%2e/boats/7",
    "/boats\\7",
    "//x/boats/7",
    "*",
    "/boats/7#a",
  ];
  for (const url of odd) assertEquals([url, await idAt(url)], [url, 404]);
  assertEquals(await idAt("http://harbour.test/boats/7?a=../b"), "touch");
  assertEquals(await idAt("/admin/7", { headers: { host: "x/boats/7?" } }), 404);
  assertEquals(await idAt("/boats/7", { method: "TRACE" }), "trace");
  // In a mounted router.
  assertEquals(await idAt("/7", { originalUrl: "/boats/7" }), "touch");
  assertEquals(await idAt("/boats/7", { originalUrl: "/v1/boats/7" }), "touch");
  assertEquals(
    await idAt(
      "/boats/7",
      { originalUrl: "/v1/boats/7" },
      fromOpenApi(document, { basePath: "/v1" }),
    ),
    "touch",
  );
  for (const mount of ["/admin", "/ADMIN"]) {
    assertEquals(await idAt("/boats/7", { originalUrl: `${mount}/boats/7` }), 404);
  }
  assertEquals(await idAt("/7", { originalUrl: "/boats/7", baseUrl: "/boats" }), "touch");
  assertEquals(await idAt("/?a", { originalUrl: "/boats?a", baseUrl: "/boats" }), 400);
  // Behind a middleware that has rewritten the URL.
  assertEquals(await idAt("/boats", { originalUrl: "/boats/7", baseUrl: "" }), 400);
});

Deno.test("a check of credentials gets the URL as it came, and the headers of the body as it is", async () => {
  const seen = [];
  const key = (_, { request }) =>
    seen.push([request.url, request.headers.get("content-encoding")]) > 0;
  const middleware = toMiddleware(fromOpenApi(document, { security: { key } }));
  for (const socket of [{}, { encrypted: true }]) {
    const req = Object.assign(await parsed("application/json", "zipped", {}), {
      url: "/admin",
      socket,
    });
    Object.assign(req.headers, { key: "a", "content-encoding": "gzip" });
    await outcomeOf(req, middleware);
  }
  assertEquals(seen, [["http://harbour.test:81/admin", null], [
    "https://harbour.test:81/admin",
    null,
  ]]);
});

const open = { security: [] };
const lookalikes = {
  openapi: "3.1.0",
  components: document.components,
  security: [{ key: [] }],
  paths: {
    "/users/admins": { get: {} },
    "/users/Staff/": { get: {} },
    "/users/é": { get: {} },
    "/users/{name}.json": { get: {} },
    "/users/{name}": { get: open, post: open },
    "/keys/mine": { get: open, head: open },
    "/keys/{id}:show": { get: open },
    "/keys/{id}": { get: {} },
    "/report": { get: {}, head: open },
    "/logs": { get: {}, head: {} },
    "/logs/": { get: open },
    "/docs/{page}": { get: open },
    "/{team}/settings": { get: {} },
    "/users/broken": { $ref: "#/nowhere" },
  },
};

Deno.test("toMiddleware enforces the security of each operation whose route a request could reach", async () => {
  let calls = 0;
  const key = (given) => ++calls > 0 && given === "good";
  const middleware = toMiddleware(fromOpenApi(lookalikes, { security: { key } }));
  async function statusOf(line, headers = {}, own = middleware) {
    const [method, url] = line.split(" ");
    const { status = 200, error } = await outcomeOf(
      incoming(url, "", "", { method, headers }),
      own,
    );
    return error ? 500 : status;
  }
  const guarded = [
    "GET /users/ADMINS",
    "HEAD /users/Admins?a",
    "GET /users/staff",
    "GET /users/%C3%a9",
    "GET /users/ann.JSON",
    "GET /keys/%6Dine",
    "GET /keys/7%3Ashow",
    "HEAD /report",
    "GET /logs/",
    "GET /docs/settings",
  ];
  for (const line of guarded) {
    const statuses = [await statusOf(line), await statusOf(line, { key: "good" })];
    assertEquals([line, ...statuses], [line, 401, 200]);
  }
  const free = [
    "GET /users/Ann",
    "POST /users/ADMINS",
    "GET /keys/mine",
    "HEAD /keys/mine",
    "GET /keys/7:show",
  ];
  for (const line of free) assertEquals([line, await statusOf(line)], [line, 200]);
  assertEquals(await statusOf("GET /users/BROKEN"), 500);
  assertEquals(await statusOf("HEAD /report", {}, toMiddleware(fromOpenApi(lookalikes))), 200);
  calls = 0;
  assertEquals([await statusOf("HEAD /logs", { key: "good" }), calls], [200, 1]);
});

Deno.test("toMiddleware tells a lookalike's scopes from those of the operation", async () => {
  const asking = (scope) => ({ security: [{ key: [scope] }] });
  const paths = { "/boats": { head: asking("peek"), get: asking("read") } };
  const security = { key: (given, { scopes }) => scopes.includes(given) };
  const middleware = toMiddleware(fromOpenApi({ ...document, paths }, { security }));
  const req = incoming("/boats", "", "", { method: "HEAD", headers: { key: "peek" } });
  assertEquals((await outcomeOf(req, middleware)).status, 401);
});
