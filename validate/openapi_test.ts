import {
  assert,
  assertEquals,
  assertRejects,
  assertStringIncludes,
  assertThrows,
} from "@std/assert";
import { sorts } from "./_test_helpers.ts";
import { sample } from "./arbitrary.ts";
import * as v from "./mod.ts";
import { fromOpenApi, toProblem } from "./openapi.ts";

const integer = { type: "integer" };
const list = { type: "array", items: { type: "string" } };
const colour = { type: "object", properties: { R: integer, G: integer } };
const apiOf = (paths, more, options) => fromOpenApi({ openapi: "3.1.0", paths, ...more }, options);
const at = (path, init) => new Request(`http://localhost${path}`, init);
const codes = ({ issues = [] }) =>
  issues.map(({ path, code }) => `${path.join(".")} ${code}`.trim());

Deno.test("every style of parameter, with and without explode", async () => {
  const [items, pair] = [["a,b", "c d"], { R: 1, G: 2 }];
  const table = [
    ["path", "simple", false, "/7", "/a%2Cb,c%20d", "/R,1,G,2"],
    ["path", "simple", true, "/7", "/a%2Cb,c%20d", "/R=1,G=2"],
    ["path", "label", false, "/.7", "/.a%2Cb,c%20d", "/.R,1,G,2"],
    ["path", "label", true, "/.7", "/.a%2Cb.c%20d", "/.R=1.G=2"],
    ["path", "matrix", false, "/;x=7", "/;x=a%2Cb,c%20d", "/;x=R,1,G,2"],
    ["path", "matrix", true, "/;x=7", "/;x=a%2Cb;x=c%20d", "/;R=1;G=2"],
    ["query", "form", false, "/p?x=7", "/p?x=a%2Cb,c+d", "/p?x=R,1,G,2"],
    ["query", "form", true, "/p?x=7", "/p?x=a,b&x=c+d", "/p?R=1&G=2&other=3"],
    ["query", "pipeDelimited", false, "/p?x=7", "/p?x=a,b%7Cc+d", "/p?x=R|1|G|2"],
    ["query", "spaceDelimited", false, "/p?x=7", undefined, "/p?x=R%201+G%202"],
    ["query", "deepObject", true, "/p?x=7", "/p?x[]=a,b&x[]=c+d", "/p?x[R]=1&x%5BG%5D=2"],
    ["header", "simple", false, "7", undefined, "R,1, G,2"],
    ["header", "simple", true, "7", undefined, "R=1,G=2"],
    ["cookie", "form", false, 'a=b; x="7"', "x=a%2Cb,c%20d", "x=R,1,G,2"],
  ];
  const PLACES = { path: "params", query: "query", header: "headers", cookie: "cookies" };
  for (const [place, style, explode, ...texts] of table) {
    for (
      const [index, [schema, value]] of [[integer, 7], [list, items], [colour, pair]].entries()
    ) {
      const text = texts[index];
      if (!text) continue;
      const parameters = [{ name: "x", in: place, style, explode, schema }];
      const api = apiOf({ [place === "path" ? "/{x}" : "/p"]: { get: { parameters } } });
      const request = text[0] === "/"
        ? at(text)
        : at("/p", { headers: { [place === "cookie" ? place : "x"]: text } });
      const result = await api.request(request);
      assertEquals(result.value?.[PLACES[place]], { x: value }, `${text}: ${codes(result)}`);
    }
  }
});

Deno.test("parameters come out typed, with defaults, from the path item and from references", async () => {
  const api = apiOf({ "/boats/{id}": { $ref: "#/components/pathItems/Boat" } }, {
    components: {
      parameters: { Limit: { name: "limit", in: "query", schema: { ...integer, default: 20 } } },
      pathItems: {
        Boat: {
          parameters: [{ name: "id", in: "path", schema: list }, {
            $ref: "#/components/parameters/Limit",
          }],
          get: {
            operationId: "getBoat",
            parameters: [
              { name: "id", in: "path", schema: integer },
              {
                name: "X-Trace",
                in: "header",
                required: true,
                schema: { type: ["boolean", "null"] },
              },
              { name: "Accept", in: "header", required: true },
              { name: "ids", in: "query", schema: { type: "array", items: integer } },
              { name: "rig", in: "query", schema: { enum: ["sloop"] } },
              { name: "where", in: "query", content: { "application/json": { schema: colour } } },
            ],
          },
        },
      },
    },
  });
  const headers = { "x-trace": "true" };
  assertEquals(
    (await api.request(at('/boats/7?ids=1&where={"R":1}', { method: "HEAD", headers }))).value,
    {
      operationId: "getBoat",
      params: { id: 7 },
      query: { limit: 20, ids: [1], where: { R: 1 } },
      headers: { "X-Trace": true },
      cookies: {},
      body: undefined,
    },
  );
  assertEquals(
    codes(await api.request(at("/boats/%E0?limit=1&limit=2&ids=101,102,103&rig=SLOOP&where={"))),
    [
      "params.id coerce",
      "query.limit type",
      "headers.X-Trace missing",
      "query.ids.0 coerce",
      "query.rig one_of",
      "query.where json",
    ],
  );
});

Deno.test("a fixed path wins, under any server's base path", async () => {
  const get = (operationId) => ({ get: { operationId } });
  const paths = {
    "/": get("root"),
    "/boats/{id}": { ...get("one"), delete: {} },
    "/boats/mine": get("mine"),
    "/boats/{name}.{format}": get("file"),
    "/other": { ...get("other"), servers: [{ url: "/elsewhere" }] },
  };
  const variables = {
    host: { default: "a.example" },
    version: { default: "v1", enum: ["v1", "v2"] },
  };
  const api = apiOf(paths, { servers: [{ url: "https://{host}/api/{version}/", variables }] });
  const found = async (path, init) => {
    const { value, issues } = await api.request(at(path, init));
    return value ? [value.operationId, value.params] : toProblem(issues).status;
  };
  assertEquals(await found("/api/v2/boats/mine"), ["mine", {}]);
  assertEquals(await found("/api/v1/boats/a%2Fb"), ["one", { id: "a/b" }]);
  assertEquals(await found("/api/v1/boats/a.b.json"), ["file", { name: "a.b", format: "json" }]);
  assertEquals([await found("/api/v1"), await found("/elsewhere/other")], [["root", {}], [
    "other",
    {},
  ]]);
  for (const path of ["/api/v3/boats/1", "/boats/1", "/api/v1/boats/", "/api/v1/other"]) {
    assertEquals(await found(path), 404);
  }
  const problem = toProblem(
    (await api.request(at("/api/v1/boats/mine", { method: "DELETE" }))).issues,
  );
  assertEquals([problem.status, problem.headers.get("allow")], [405, "GET, HEAD"]);
  assert((await apiOf(paths, {}, { basePath: "/x/" }).request(at("/x/other"))).ok);
});

const Boat = {
  type: "object",
  required: ["id", "name"],
  properties: {
    id: { ...integer, readOnly: true },
    name: { type: "string" },
    crew: { type: "array", items: integer },
    paint: colour,
  },
};
const withPhoto = {
  allOf: [Boat],
  properties: { photo: { type: "string", format: "binary", maxLength: 3 } },
};
const content = {
  "application/*+json": { schema: Boat },
  "application/json": { schema: Boat },
  "application/x-www-form-urlencoded": {
    schema: Boat,
    encoding: { crew: { explode: false }, paint: { style: "deepObject" } },
  },
  "multipart/form-data": { schema: withPhoto },
  "text/*": { schema: { type: "string", maxLength: 2 } },
  "image/*": {},
};
const bodies = apiOf(
  {
    "/": { post: { requestBody: { required: true, content } }, put: { requestBody: { content } } },
  },
  {},
  { maxBodyBytes: 2000 },
);
const post = (body, type, more) =>
  at("/", {
    method: "POST",
    body,
    duplex: "half",
    headers: { ...type && { "content-type": type }, ...more },
  });

Deno.test("bodies of each kind, which the caller can still read", async () => {
  const boat = { name: "Tern", crew: [1, 2], paint: { R: 1 } };
  const form = new FormData();
  for (
    const [name, value] of [["name", "Tern"], ["crew", "1"], ["crew", "2"], ["paint", '{"R":1}']]
  ) form.append(name, value);
  for (
    const [request, body] of [
      [post(JSON.stringify(boat), "Application/JSON; charset=UTF-8"), boat],
      [post(JSON.stringify(boat), "application/merge-patch+json"), boat],
      [post("name=Tern&crew=1,2&paint[R]=1", "application/x-www-form-urlencoded"), boat],
      [post(form), boat],
      [post(new Uint8Array([0xe5]), "text/plain; charset=iso-8859-1"), "å"],
      [post(new Uint8Array([1]), "image/png"), new Uint8Array([1])],
    ]
  ) {
    const result = await bodies.request(request);
    assertEquals(result.value?.body, body, `${codes(result)}`);
    assert((await request.arrayBuffer()).byteLength > 0);
  }
  form.append("photo", new File(["abc"], "a.png"));
  assertEquals(await (await bodies.request(post(form))).value.body.photo.text(), "abc");
  form.set("photo", new File(["abcd"], "a.png"));
  assertEquals(codes(await bodies.request(post(form))), ["body.photo max_length"]);
  assertEquals([
    codes(await bodies.request(post(""))),
    codes(await bodies.request(at("/", { method: "PUT" }))),
  ], [["body missing"], []]);
});

Deno.test("a hostile request is an issue, and its problem echoes no value", async () => {
  const endless = (size) =>
    new ReadableStream({ pull: (controller) => controller.enqueue(new Uint8Array(size)) });
  const json = "application/json";
  for (
    const [request, code, status] of [
      [post('{"name": secret', json), "body json", 400],
      [post('{"name":"secret","id":1}', json), "body.id unknown_key", 400],
      [post("name=%secret", "application/x-www-form-urlencoded"), "body coerce", 400],
      [
        post("name=a&paint[__proto__][secret]=1", "application/x-www-form-urlencoded"),
        "body unknown_key",
        400,
      ],
      [post("secret", "multipart/form-data; boundary=x"), "body coerce", 400],
      [post("secret", "secret/x"), "body media_type", 415],
      [post("a", "text/plain; charset=secret"), "body media_type", 415],
      [post(endless(100), json), "body too_large", 413],
      [post(endless(0), json), "body too_large", 413],
      [post("a".repeat(3000), json, { "content-length": "1" }), "body too_large", 413],
      [post('{"name":"a"}', json, { "content-length": "1" }), "body length", 400],
    ]
  ) {
    const result = await bodies.request(request);
    const problem = toProblem(result.issues);
    assertEquals([codes(result), problem.status, problem.headers.get("content-type")], [
      [code],
      status,
      "application/problem+json",
    ]);
    assert(!(await problem.text()).includes("secret"));
  }
  const deep = apiOf({
    "/": {
      get: {
        parameters: [{ name: "a", in: "query", style: "deepObject", schema: { type: "object" } }],
      },
    },
  });
  assertEquals(codes(await deep.request(at("/?a[__proto__][x]=1"))), ["query.a unknown_key"]);
  const controller = new AbortController();
  const waiting = bodies.request(post(new ReadableStream(), json), { signal: controller.signal });
  controller.abort();
  assertEquals((await assertRejects(() => waiting)).name, "AbortError");
});

Deno.test("a response is checked by its status, range or default", async () => {
  const json = (schema) => ({ content: { "application/json": { schema } } });
  const headers = { "X-Left": { required: true, schema: integer } };
  const responses = {
    201: { ...json(Boat), headers },
    "2XX": json(integer),
    404: { $ref: "#/components/responses/None" },
  };
  const api = apiOf({ "/": { get: { responses }, put: { responses: { default: json(list) } } } }, {
    components: { responses: { None: {} } },
  });
  const answer = (body, init, method) =>
    api.response(at("/", { method }), Response.json(body, init));
  const boat = { id: 1, name: "Tern" };
  assertEquals((await answer(boat, { status: 201, headers: { "x-left": "3" } })).value, {
    status: 201,
    headers: { "X-Left": 3 },
    body: boat,
  });
  assertEquals(codes(await answer({ name: "Tern" }, { status: 201 })), [
    "headers.X-Left missing",
    "body.id missing",
  ]);
  assertEquals([
    codes(await answer(1)),
    codes(await answer("a")),
    codes(await answer("a", {}, "HEAD")),
  ], [[], ["body type"], []]);
  assertEquals([codes(await answer(1, { status: 404 })), codes(await answer(1, { status: 500 }))], [
    [],
    ["status"],
  ]);
  assertEquals(codes(await answer([], { status: 500 }, "PUT")), []);
});

Deno.test("a flaw stops only its own operation, each time", async () => {
  const taking = (schema) => ({ get: { parameters: [{ name: "a", in: "query", schema }] } });
  const api = apiOf(
    {
      "/a": taking({ $ref: "#/components/schemas/Broken" }),
      "/b": taking(integer),
      "/c": { $ref: "#/nowhere" },
    },
    { components: { schemas: { Broken: { items: { $ref: "#/missing" } } } } },
  );
  for (let i = 0; i < 2; i++) {
    await assertRejects(
      () => api.request(at("/a")),
      TypeError,
      "#/components/schemas/Broken/items/$ref leads nowhere",
    );
    await assertRejects(() => api.request(at("/c")), TypeError, "#/paths/~1c/$ref");
    assert((await api.request(at("/b?a=1"))).ok);
  }
  assertThrows(() => fromOpenApi({ swagger: "2.0" }), TypeError, "Swagger 2");
  assertStringIncludes(
    assertThrows(() => api.schema("Borken"), RangeError).message,
    'did you mean "Broken"',
  );
});

Deno.test("nullable counts in 3.0 only", () => {
  const components = { schemas: { Name: { type: "string", nullable: true } } };
  assertEquals(
    ["3.0.4", "3.1.1"].map((openapi) =>
      fromOpenApi({ openapi, components }).schema("Name")(null).ok
    ),
    [true, false],
  );
});

Deno.test("fromOpenApi() reads back what toComponents() writes", () => {
  const Owner = v.pipe(v.object({ name: v.nullable(v.string()) }), v.meta({ id: "Owner" }));
  const Sail = v.object({
    type: v.literal("sail"),
    owner: Owner,
    tender: v.optional(v.lazy(() => Craft)),
  });
  const Craft = v.union([
    Sail,
    v.object({ type: v.oneOf(["motor", "jet"]), owner: v.nullable(Owner) }),
  ]);
  const Log = v.object({ at: v.date(), note: v.pipe(v.string(), v.check(Boolean)) });
  for (const target of ["openapi-3.0", "openapi-3.1"]) {
    const components = v.toComponents({ Craft, Sail, Vessel: Craft, "The log": Log }, { target });
    assertEquals(Object.keys(components.schemas).sort(), [
      "Craft",
      "Craft.motor",
      "Owner",
      "Sail",
      "The_log",
      "Vessel",
    ]);
    assertEquals(components.schemas.Craft.discriminator.mapping.sail, "#/components/schemas/Sail");
    const api = fromOpenApi({ openapi: `${target.slice(-3)}.0`, components });
    const good = JSON.parse(JSON.stringify(sample(Craft, { count: 30 })));
    sorts(api.schema("Vessel"), good, [{ type: "sail", owner: null }, { type: "row" }, 1]);
    sorts(api.schema("The_log"), [{ at: new Date().toJSON(), note: "" }], [{
      at: "today",
      note: "",
    }]);
  }
});

Deno.test("the writers take dates, unions and override", () => {
  const Big = v.bigint();
  const tagged = v.union([
    v.object({ type: v.literal(1), at: v.date() }),
    v.object({ type: v.literal(2), id: Big }),
  ]);
  const options = {
    dates: "string",
    unions: "oneOf",
    override: (schema) => schema === Big ? { type: "string" } : undefined,
  };
  const written = v.toJsonSchema(tagged, options);
  assertEquals(written.oneOf.map(({ properties: { at, id } }) => at ?? id), [{
    type: "string",
    format: "date-time",
  }, { type: "string" }]);
  assertEquals(
    v.toStandard(tagged, options)["~standard"].jsonSchema.input({ target: "draft-2020-12" }),
    written,
  );
  assert(v.toJsonSchema(v.union([v.string(), v.number()]), options).anyOf);
});

Deno.test("strict output leaves out what its provider cannot hold, and still checks it", () => {
  const Reply = v.object({
    code: v.pipe(v.string(), v.regex(/^(?!no)/), v.maxLength(3)),
    word: v.pipe(v.string(), v.regex(/^[(?=]\(?=/)),
    stars: v.pipe(v.number(), v.min(1)),
  });
  const keysFor = (provider) => {
    const strict = v.forStrictOutput(Reply, { provider });
    assertEquals(strict({ code: "no", word: "(=", stars: 0 }).issues.length, 2);
    return Object.values(strict["~standard"].jsonSchema.input({ target: "draft-07" }).properties)
      .map((one) => `${Object.keys(one)}`);
  };
  assertEquals(keysFor("openai"), ["type,maxLength", "type,pattern", "type,minimum"]);
  assertEquals(keysFor("anthropic"), ["type", "type", "type"]);
  const Tree = v.object({ kids: v.array(v.lazy(() => Tree)) });
  assertThrows(() => v.forStrictOutput(Tree, { provider: "anthropic" }), TypeError, "recursive");
});
