import { assert, assertEquals, assertRejects, assertThrows } from "@std/assert";
import fc from "fast-check";
import { SEEDED } from "../containers/_test_values.ts";
import { fromOpenApi, toProblem } from "./openapi.ts";

const securitySchemes = {
  header: { type: "apiKey", in: "header", name: "X-Key" },
  query: { type: "apiKey", in: "query", name: "key" },
  cookie: { type: "apiKey", in: "cookie", name: "session" },
  bearer: { type: "http", scheme: "Bearer" },
  basic: { type: "http", scheme: "basic" },
  oauth: { type: "oauth2", flows: {} },
  oidc: { type: "openIdConnect", openIdConnectUrl: "/" },
  tls: { type: "mutualTLS" },
  alias: { $ref: "#/components/securitySchemes/header" },
  constructor: { type: "apiKey", in: "header", name: "X-Key" },
};

const apiWith = (operation, options, root = {}) =>
  fromOpenApi({
    openapi: "3.1.0",
    components: { securitySchemes },
    paths: { "/": { post: operation } },
    ...root,
  }, options);

const post = (headers = {}, query = "", body) =>
  new Request(`http://localhost/${query}`, { method: "POST", headers, body, duplex: "half" });

const isGood = (credential) => credential === "good";

Deno.test("security gives each kind of scheme its credential, and no call without one", async () => {
  const cases = [
    ["header", post({ "x-key": "a b" }), "a b"],
    ["header", post({ "x-key": "" }, "?X-Key=a")],
    ["alias", post({ "x-key": "a" }), "a"],
    ["query", post({}, "?x=1&key=a%26+b"), "a& b"],
    ["query", post({}, "?key=a&key=b")],
    ["query", post({}, "?key=%")],
    ["query", post({ key: "a" }, "?key=")],
    ["cookie", post({ cookie: "x=1; session=a+b=" }), "a+b="],
    ["cookie", post({ cookie: "session=a; session=b" })],
    ["cookie", post({ cookie: "xsession=a" })],
    ["bearer", post({ authorization: "bEaReR   a.b" }), "a.b"],
    ["bearer", post({ authorization: "Basic a" })],
    ["bearer", post({ authorization: "Bearer" })],
    ["bearer", post({ authorization: "Bearerx a" })],
    ["basic", post({ authorization: "Basic YTpi" }), "YTpi"],
    ["basic", post({ authorization: "Bearer a" })],
    ["oauth", post({ authorization: "Bearer a" }), "a"],
    ["oidc", post({ authorization: "Bearer a" }), "a"],
    ["tls", post(), ""],
  ];
  for (const [name, request, credential] of cases) {
    const calls = [];
    const security = { [name]: (...args) => calls.push(args) > 0 };
    const api = apiWith({ security: [{ [name]: ["read"] }] }, { security });
    assertEquals([name, (await api.request(request)).ok], [name, credential !== undefined]);
    assertEquals(calls.map(([given]) => given), credential === undefined ? [] : [credential]);
    assert(calls.every(([, told]) => told.request === request && `${told.scopes}` === "read"));
  }
});

Deno.test("security lets in just what one whole requirement allows", () => {
  const names = ["header", "query", "cookie", "bearer"];
  const requirements = fc.option(fc.array(fc.subarray(names), { maxLength: 3 }), {
    nil: undefined,
  });
  const sent = fc.record(
    Object.fromEntries(names.map((name) => [name, fc.constantFrom("good", "good", "bad", "")])),
  );
  const written = (list) => list?.map((one) => Object.fromEntries(one.map((name) => [name, []])));
  return fc.assert(
    fc.asyncProperty(
      requirements,
      requirements,
      fc.subarray(names),
      sent,
      async (usual, own, checked, has) => {
        const security = Object.fromEntries(
          checked.map((name) => [name, async (key) => await isGood(key)]),
        );
        const api = apiWith({ security: written(own) }, { security }, { security: written(usual) });
        const request = post({
          "x-key": has.header,
          cookie: `session=${has.cookie}`,
          authorization: `Bearer ${has.bearer}`,
        }, `?key=${has.query}`);
        const applying = own ?? usual ?? [];
        const holds = (name) => checked.includes(name) && has[name] === "good";
        const isAllowed = !applying.length || applying.some((one) => one.every(holds));
        const { issues = [] } = await api.request(request);
        assertEquals(issues.map(({ code }) => code), isAllowed ? [] : ["unauthorized"]);
      },
    ),
    { ...SEEDED, numRuns: 400 },
  );
});

Deno.test("security passes only on true, and is not enforced without the option", async () => {
  const passes = async (name, options) =>
    (await apiWith({ security: [{ [name]: [] }] }, options).request(post({ "x-key": "a" }))).ok;
  for (const answer of [1, "true", {}, undefined, Promise.resolve("yes")]) {
    assertEquals(await passes("header", { security: { header: () => answer } }), false);
  }
  assertEquals(await passes("constructor", { security: {} }), false);
  assertEquals(await passes("undeclared", { security: {} }), false);
  assertEquals(await passes("header", { security: { header: undefined } }), false);
  assertEquals(await passes("header", {}), true);
  const header = () => Promise.reject(new Error("The database is down"));
  await assertRejects(() => passes("header", { security: { header } }), Error, "is down");
});

Deno.test("security tries a credential before it lets anybody in, and guards its scopes", async () => {
  const seen = [];
  const oauth = (_, { scopes }) => seen.push(scopes.pop()) < 0;
  const api = apiWith({ security: [{}, { oauth: ["read"] }] }, { security: { oauth } });
  for (const _ of [1, 2]) assert((await api.request(post({ authorization: "Bearer a" }))).ok);
  assertEquals(seen, ["read", "read"]);
});

Deno.test("an unauthorized request is a 401 that tells nothing of it, and its body is not read", async () => {
  const api = apiWith({
    security: [{ header: [], query: [] }, { bearer: [] }, { basic: [] }],
    parameters: [{ name: "n", in: "query", required: true }],
    requestBody: { content: { "application/json": {} } },
  }, { security: { header: () => true, query: isGood, bearer: isGood } });
  let pulls = 0;
  const body = new ReadableStream({ pull: () => void pulls++ }, { highWaterMark: 0 });
  const headers = { "x-key": "secret", authorization: "Bearer secret" };
  const { issues } = await api.request(post(headers, "?key=secret", body));
  assertEquals([pulls, issues.map(({ code, message }) => [code, message])], [0, [[
    "unauthorized",
    "Expected valid credentials for header with query, bearer or basic, received none",
  ]]]);
  const problem = toProblem(issues);
  assertEquals(problem.status, 401);
  assertEquals(problem.headers.get("www-authenticate"), 'Bearer, Basic realm="api"');
  assert(!(JSON.stringify(issues) + await problem.text()).includes("secret"));
});

Deno.test("an API key in the query is no unknown name", async () => {
  const options = { security: { query: isGood }, unknownQuery: "refuse" };
  const api = apiWith({ security: [{ query: [] }] }, options);
  assertEquals((await api.request(post({}, "?key=good"))).value.query, {});
  assertEquals((await api.request(post({}, "?key=good&x=1"))).issues[0].code, "unknown_key");
});

Deno.test("security throws for a wrong option and for a flawed document, and never lets in", async () => {
  for (const security of [null, true, () => true, [], { header: "key" }]) {
    assertThrows(() => apiWith({}, { security }), TypeError, "fromOpenApi: security");
  }
  const security = { odd: () => true };
  const flawed = [
    [{ odd: [] }, { type: "http", scheme: "bearer" }],
    [[{ odd: "admin" }], { type: "http", scheme: "bearer" }],
    [[{ odd: [] }], undefined],
    [[{ odd: [] }], { type: "magic" }],
    [[{ odd: [] }], { type: "http" }],
    [[{ odd: [] }], { type: "apiKey", in: "body", name: "key" }],
    [[{ odd: [] }], { type: "apiKey", in: "header", name: "a b" }],
  ];
  for (const [listed, odd] of flawed) {
    const build = (eager) =>
      apiWith({ security: listed }, { security, eager }, {
        components: { securitySchemes: { odd } },
      });
    await assertRejects(() => build(false).request(post({ authorization: "Bearer a" })), TypeError);
    assertThrows(() => build(true), TypeError, "Cannot call fromOpenApi: #/");
  }
});
