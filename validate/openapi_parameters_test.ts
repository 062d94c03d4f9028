// Routes and parameters, read as the specification says.
import {
  assert,
  assertEquals,
  assertRejects,
  assertStringIncludes,
  assertThrows,
} from "@std/assert";
import { apiOf, at, int64, integer, listOf, objectOf, outcome, string } from "./_test_requests.ts";
import { toProblem } from "./openapi.ts";

const boolean = { type: "boolean" };
const inQuery = (name, schema, more) => ({ name, in: "query", schema, ...more });

/** Holds each query to what it should give. */
async function queries(parameters, table, options) {
  const api = apiOf({ "/": { get: { parameters } } }, options);
  for (const [query, expected] of table) {
    assertEquals(outcome(await api.request(at(`/?${query}`)), "query"), expected, query);
  }
}

Deno.test("a scalar has one spelling, and empty or repeated text is checked too", async () => {
  await queries([
    inQuery("rig", { enum: ["sloop"] }),
    inQuery("admin", boolean),
    inQuery("feet", { ...integer, default: 20 }),
  ], [
    ["admin=false&feet=-3", { admin: false, feet: -3 }],
    ["rig=", "! query.rig one_of"],
    ["rig=+sloop", "! query.rig one_of"],
    ["admin=true&admin=false", "! query.admin type"],
    ...["1", "yes", "on", "TRUE", "+true", ""].map((
      text,
    ) => [`admin=${text}`, "! query.admin coerce"]),
    ...["", "+1", "1,000", "0x10", "١"].map((text) => [`feet=${text}`, "! query.feet coerce"]),
    ["feet=1.5", "! query.feet integer"],
  ]);
  await queries([
    inQuery("name", string, { required: true }),
    inQuery("berth", { type: ["integer", "null"] }),
    inQuery("old", { ...integer, default: 1 }, { allowEmptyValue: true }),
    inQuery("ids", listOf(integer)),
    inQuery("tags", listOf(string)),
  ], [
    ["name=&berth=&old=&ids=&tags=", { name: "", berth: null, old: 1, ids: [], tags: [""] }],
    ["name=+a+&ids=1&ids=", "! query.ids.1 coerce"],
  ]);
});

Deno.test("text is read as the option that it passes", async () => {
  const Sail = objectOf({ kind: { const: "sail" }, size: string });
  const Motor = objectOf({ kind: { const: "motor" }, size: integer });
  await queries([
    inQuery("id", { oneOf: [{ ...integer, maximum: 99 }, string] }),
    inQuery("one", { anyOf: [integer, listOf(string)] }),
    inQuery("least", { minimum: 1 }),
    inQuery("grid", listOf(listOf(integer))),
    inQuery("size", { properties: { w: integer } }),
    inQuery("boats", listOf({ oneOf: [Sail, Motor] }), { style: "deepObject" }),
  ], [
    ["id=12&one=1&least=1", { id: 12, one: 1, least: 1 }],
    ["id=120&one=a", { id: "120", one: ["a"] }],
    ["id=007", { id: "007" }],
    ["grid=1&w=2", { grid: [[1]], size: { w: 2 } }],
    ["size=2", "! query.size coerce"],
    ["least=0", "! query.least min"],
    ["boats[1][kind]=motor&boats[1][size]=2&boats[0][kind]=sail&boats[0][size]=1", {
      boats: [{ kind: "sail", size: "1" }, { kind: "motor", size: 2 }],
    }],
  ]);
});

Deno.test("each name of a query goes to the parameter that it belongs to", async () => {
  const parameters = [
    inQuery("rest", { type: "object", additionalProperties: integer }),
    inQuery("paint", objectOf({ R: string })),
    inQuery("page.filter", objectOf({ feet: integer }), { style: "deepObject" }),
    inQuery("a[b]", integer),
    inQuery("q", string),
  ];
  const security = {
    security: [{ key: [] }],
    components: { securitySchemes: { key: { type: "apiKey", in: "query", name: "token" } } },
  };
  await queries(parameters, [
    ["R=ff&q=x&n=1&page.filter[feet]=2&a[b]=3&token=secret", {
      rest: { n: 1 },
      paint: { R: "ff" },
      "page.filter": { feet: 2 },
      "a[b]": 3,
      q: "x",
    }],
    ["page.filter[feet]=x", "! query.page.filter.feet coerce"],
    ["page.filter[feet=1", "! query.page.filter coerce"],
    ["page.filter=1&page.filter[feet]=1", "! query.page.filter coerce"],
    ["rest[a]=1&q[]=2", { rest: { "rest[a]": 1 } }],
    ["paint=red", "! query.paint type"],
    ["constructor=1&toString=2", { rest: { constructor: 1, toString: 2 } }],
    ["__proto__=1", "! query.rest unknown_key"],
  ], { more: security });
  await queries(parameters.slice(1), [
    ["R=ff&page.filter[other]=1&token=secret", {
      paint: { R: "ff" },
      "page.filter": { other: "1" },
    }],
    ["G=1&q[]=2", "! query.G unknown_key\n! query.q[] unknown_key"],
  ], { more: security, unknownQuery: "refuse" });
  await queries([], [["", {}], ["a", "! query.a unknown_key"]], { unknownQuery: "refuse" });
  assertThrows(() => apiOf({}, { unknownQuery: "strip" }), RangeError, "unknownQuery");
});

Deno.test("keys in brackets go 999 levels deep, and no deeper", async () => {
  const api = apiOf({ "/": { get: { parameters: [inQuery("a", {}, { style: "deepObject" })] } } });
  const nested = (levels) => api.request(at(`/?a${"[b]".repeat(levels)}=1`));
  assert((await nested(999)).ok);
  assertEquals(outcome(await nested(5000)), "! query.a too_deep");
});

Deno.test("an integer is never rounded", async () => {
  const parameters = [
    inQuery("id", int64),
    inQuery("n", integer),
    inQuery("odd", { ...int64, not: { multipleOf: 2 }, minimum: 2 ** 53 }),
    inQuery("ids", { ...listOf(int64), uniqueItems: true }),
  ];
  await queries(parameters, [
    ["id=9007199254740992", { id: 2 ** 53 }],
    ["id=9007199254740993", "! query.id coerce"],
    ["id=9223372036854775808", "! query.id coerce"],
  ]);
  await queries(parameters, [
    ["id=7", { id: 7 }],
    ["id=-9223372036854775808&odd=9007199254740993", { id: -(2n ** 63n), odd: 2n ** 53n + 1n }],
    ["id=9223372036854775807", { id: 2n ** 63n - 1n }],
    ["ids=9007199254740992&ids=9007199254740993", { ids: [2n ** 53n, 2n ** 53n + 1n] }],
    ["id=9223372036854775808", "! query.id format"],
    ["id=-9223372036854775809", "! query.id format"],
    ["odd=9007199254740994", "! query.odd not"],
    ["odd=-9007199254740993", "! query.odd min"],
    ["n=9007199254740993", "! query.n coerce"],
  ], { bigints: true });
  const { issues } = await apiOf({ "/": { get: { parameters } } }).request(
    at("/?id=9007199254740993"),
  );
  assertStringIncludes(issues[0].message, "bigints");
});

Deno.test("no two requests share a default", async () => {
  const schema = { ...objectOf({ tags: listOf(string) }), default: { tags: ["a"] } };
  const api = apiOf({ "/": { get: { parameters: [inQuery("filter", schema)] } } });
  (await api.request(at("/"))).value.query.filter.tags.push("b");
  assertEquals((await api.request(at("/"))).value.query, { filter: { tags: ["a"] } });
  assertEquals(schema.default, { tags: ["a"] });
});

Deno.test("JSON in a parameter is not coerced", () =>
  queries([{
    name: "x",
    in: "query",
    content: { "application/json": { schema: objectOf({ n: integer }) } },
  }], [
    ['x={"n":1}', { x: { n: 1 } }],
    ['x={"n":"1"}', "! query.x.n type"],
    ["x=", "! query.x json"],
    ["x={}&x={}", "! query.x coerce"],
  ]));

Deno.test("a querystring parameter is the whole query", async () => {
  const whole = (type, media) => [{ name: "all", in: "querystring", content: { [type]: media } }];
  const schema = objectOf({ q: string, ids: listOf(integer) });
  const options = { openapi: "3.2.0", unknownQuery: "refuse" };
  const form = whole("application/x-www-form-urlencoded", {
    schema,
    encoding: { ids: { explode: false } },
  });
  await queries(form, [
    ["q=a+%2B+b&ids=1,2", { all: { q: "a + b", ids: [1, 2] } }],
    ["ids=x", "! query.all.ids.0 coerce"],
    ["", {}],
  ], options);
  await queries(whole("application/json", { schema }), [["%7B%22q%22%3A%22a+b%22%7D", {
    all: { q: "a+b" },
  }]], options);
  await queries(
    whole("application/jsonpath", { schema: string }),
    [["%24.a", { all: "$.a" }]],
    options,
  );
  await assertRejects(
    () => queries([...form, inQuery("q")], [[""]], options),
    TypeError,
    "no other",
  );
  await assertRejects(() => queries(form, [[""]]), TypeError, "/in must be");
});

Deno.test("a cookie is decoded as its style says", async () => {
  const parameters = [
    { name: "form", in: "cookie", schema: string },
    { name: "ids", in: "cookie", schema: listOf(integer) },
    { name: "plain", in: "cookie", style: "cookie", schema: string },
    { name: "paint", in: "cookie", style: "cookie", schema: objectOf({ R: integer, G: integer }) },
  ];
  const api = apiOf({ "/": { get: { parameters } } }, { openapi: "3.2.0" });
  for (
    const [cookie, expected] of [
      ["form=50%; plain=50%", { form: "50%", plain: "50%" }],
      ['form="a%20b+c"; plain="a%20b"', { form: "a b+c", plain: '"a%20b"' }],
      ["ids=1&ids=2; ids=3; form=a&form=b", { form: "a&form=b", ids: [1, 2, 3] }],
      ["R=1; other=2; G=3", { paint: { R: 1, G: 3 } }],
      ["form=a; form=b", "! cookies.form type"],
    ]
  ) assertEquals(outcome(await api.request(at("/", { headers: { cookie } })), "cookies"), expected);
});

const inPath = (name, schema, more) => ({ name, in: "path", required: true, schema, ...more });

async function found(api, path, method) {
  const { value, issues } = await api.request(at(path, { method }));
  return value ? [value.operationId, value.params] : toProblem(issues).status;
}

Deno.test("parameters that touch in a path are parted by their styles", async () => {
  const get = (operationId, ...parameters) => ({ get: { operationId, parameters } });
  const id = inPath("id", integer);
  const api = apiOf({
    "/boats/{id}": get("bare", id),
    "/boats/{id}{kind}": get("kind", id, inPath("kind", string, { style: "label" })),
    "/tags/{id}{all}": get(
      "tags",
      id,
      inPath("all", listOf(string), { style: "label", explode: true }),
    ),
    "/maps/{id}{x}{y}": get(
      "map",
      id,
      ...["x", "y"].map((name) =>
        inPath(name, listOf(integer), { style: "matrix", explode: true })
      ),
    ),
    "/sizes/{size}": get(
      "size",
      inPath("size", objectOf({ w: { type: "number" }, h: integer }), {
        style: "label",
        explode: true,
      }),
    ),
    "/one/{x}": get("one", inPath("x", integer, { style: "matrix" })),
  });
  assertEquals(await found(api, "/boats/12.json"), ["kind", { id: 12, kind: "json" }]);
  assertEquals(await found(api, "/boats/12"), ["bare", { id: 12 }]);
  assertEquals(await found(api, "/tags/12.a.b"), ["tags", { id: 12, all: ["a", "b"] }]);
  assertEquals(await found(api, "/maps/1;x=2;x=3;y=4"), ["map", { id: 1, x: [2, 3], y: [4] }]);
  assertEquals(await found(api, "/sizes/.w=1.5.h=2"), ["size", { size: { w: 1.5, h: 2 } }]);
  assertEquals([await found(api, "/tags/12"), await found(api, "/one/;x=1;y=2")], [404, 400]);
});

Deno.test("a server's variable takes any text, and changes no route", async () => {
  const paths = {
    "/boats/{id}": { get: {}, delete: {} },
    "/boats/mine": { get: { operationId: "mine" } },
  };
  const many = (prefix) => Array.from({ length: 40 }, (_, index) => prefix + index);
  const variables = {
    major: { default: "1" },
    region: { default: "r0", enum: many("r") },
    zone: { default: "z0", enum: many("z") },
    stage: { default: "s0", enum: many("s") },
  };
  const servers = [{ url: "https://{region}.{zone}.example:{major}/{stage}/v{major}", variables }];
  const api = apiOf(paths, { more: { servers } });
  assertEquals(await found(api, "/s39/v2/boats/7", "DELETE"), [undefined, { id: "7" }]);
  assertEquals(await found(api, "/s0/v2/boats/mine"), ["mine", {}]);
  assertEquals(await found(api, "/s0/v2/boats/mine", "DELETE"), 405);
  assertEquals([await found(api, "/s0/2/boats/7"), await found(api, "/s40/v1/boats/7")], [
    404,
    404,
  ]);
});

Deno.test("thousands of paths that differ inside one segment are told apart", async () => {
  const verbs = Array.from({ length: 3000 }, (_, index) => `verb${index}`);
  const api = apiOf(
    Object.fromEntries(verbs.map((verb) => [`/{id}:${verb}`, { get: { operationId: verb } }])),
  );
  assertEquals(await found(api, "/a:b:verb2999"), ["verb2999", { id: "a:b" }]);
  assertEquals(await found(api, "/a%3Averb29"), ["verb29", { id: "a" }]);
  assertEquals([await found(api, "/a:verb3000"), await found(api, "/:verb1")], [404, 404]);
});

Deno.test("what stands beside the $ref of a path item counts, and so does a file of any part", async () => {
  const api = apiOf({
    "/boats": {
      $ref: "#/components/pathItems/Boats",
      parameters: [{ $ref: "feet.yaml" }],
      put: { $ref: "put.yaml" },
    },
  }, {
    more: {
      components: { pathItems: { Boats: { parameters: [inQuery("crew", integer)], get: {} } } },
    },
    documents: {
      "feet.yaml": inQuery("feet", integer, { required: true }),
      "put.yaml": { requestBody: { required: true, content: { "text/plain": {} } } },
    },
    strict: true,
  });
  assertEquals(outcome(await api.request(at("/boats?feet=1&crew=2")), "query"), {
    crew: 2,
    feet: 1,
  });
  assertEquals(
    outcome(await api.request(at("/boats", { method: "PUT" }))),
    "! query.feet missing\n! body missing",
  );
});

Deno.test("3.2 has more methods, shared media types, and a URI of its own", async () => {
  const requestBody = {
    content: { "application/json": { $ref: "#/components/mediaTypes/Count" } },
  };
  const item = { query: { requestBody }, additionalOperations: { COPY: { operationId: "copy" } } };
  const more = {
    $self: "https://harbour.example/api/main",
    components: {
      mediaTypes: { Count: { schema: { $ref: "shared#/components/schemas/Count" } } },
      schemas: { Whole: integer },
    },
  };
  const Count = { $ref: "https://harbour.example/api/main#/components/schemas/Whole" };
  const shared = {
    openapi: "3.2.0",
    $self: "https://harbour.example/api/shared",
    components: { schemas: { Count } },
  };
  const api = apiOf({ "/": item }, { openapi: "3.2.0", more, documents: { "copy.yaml": shared } });
  const ask = (body) =>
    api.request(
      at("/", { method: "QUERY", body, headers: { "content-type": "application/json" } }),
    );
  assertEquals([outcome(await ask("1"), "body"), outcome(await ask('"1"'))], [1, "! body type"]);
  assertEquals(await found(api, "/", "COPY"), ["copy", {}]);
  assertEquals(toProblem((await api.request(at("/"))).issues).headers.get("allow"), "QUERY, COPY");
});

Deno.test("eager throws each flaw at once", () => {
  const content = (schema) => ({ content: { "application/json": { schema } } });
  const nowhere = { $ref: "#/nowhere" };
  const mapped = {
    items: { oneOf: [{}], discriminator: { propertyName: "kind", mapping: { a: "Nowhere" } } },
  };
  for (
    const item of [
      nowhere,
      { get: { parameters: [inQuery("a", string, { style: "label" })] } },
      { get: { responses: { 404: content(nowhere) } } },
      { get: { responses: { 200: { headers: { Age: { schema: { type: "int" } } } } } } },
      { get: { security: [{ nowhere: [] }] } },
      { put: { requestBody: content(mapped) } },
      {
        put: {
          requestBody: {
            content: { "multipart/form-data": { encoding: { a: { style: "label" } } } },
          },
        },
      },
      { put: { callbacks: { done: { "{$url}": { post: { requestBody: content(nowhere) } } } } } },
    ]
  ) {
    apiOf({ "/": item });
    assertThrows(() => apiOf({ "/": item }, { eager: true }), TypeError, "#/paths/~1/");
  }
  const callbacks = { again: { "{$url}": { $ref: "#/paths/~1" } } };
  apiOf({ "/": { put: { callbacks } } }, { eager: true });
});

Deno.test("a required parameter that allows an empty value has that value", () =>
  queries([inQuery("name", string, { required: true, allowEmptyValue: true })], [
    ["name=", { name: "" }],
    ["", "! query.name missing"],
  ]));
