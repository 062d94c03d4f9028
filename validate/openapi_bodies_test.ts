// Bodies of requests and responses, read as their media type and their `encoding` say.
import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import {
  apiOf,
  at,
  binary,
  int64,
  integer,
  listOf,
  objectOf,
  outcome,
  string,
} from "./_test_requests.ts";
import * as v from "./mod.ts";

const JSON_TYPE = "application/json";
const FORM = "application/x-www-form-urlencoded";
const MULTIPART = "multipart/form-data";
const PNG = new Uint8Array([0x89, 0x50, 0xff, 0x00, 0x0d, 0x0a]);

/** A value with each file in it as its name, type and bytes. */
async function shown(value) {
  if (value instanceof File) {
    return [value.name, value.type, ...new Uint8Array(await value.arrayBuffer())];
  }
  if (Array.isArray(value)) return Promise.all(value.map(shown));
  if (value?.constructor !== Object) return value;
  const keys = Object.keys(value);
  const parts = await shown(Object.values(value));
  return Object.fromEntries(keys.map((key, index) => [key, parts[index]]));
}

/** Sends bodies to an operation with one media type. */
function sender(name, media, options) {
  const api = apiOf({
    "/": { post: { requestBody: { required: true, content: { [name]: media } } } },
  }, options);
  return async (body, type = name) => {
    const request = at("/", {
      method: "POST",
      body,
      headers: type ? { "content-type": type } : {},
    });
    return shown(outcome(await api.request(request), "body"));
  };
}

/** Sends parts, each as its name, its content, and what else its head has. */
function partSender(properties, encoding, options) {
  const send = sender(MULTIPART, { schema: objectOf(properties), encoding }, options);
  return (...parts) => {
    const pieces = parts.flatMap(([name, content, { filename, type, more } = {}]) => {
      const file = filename === undefined ? "" : `; filename="${filename}"`;
      const head = [
        `Content-Disposition: form-data; name="${name}"${file}`,
        type && `Content-Type: ${type}`,
        more,
      ];
      return [`--Edge\r\n${head.filter(Boolean).join("\r\n")}\r\n\r\n`, content, "\r\n"];
    });
    return send(new Blob([...pieces, "--Edge--"]), `${MULTIPART}; boundary=Edge`);
  };
}

const png = { filename: "a.png", type: "image/png" };
const shownPng = ["a.png", "image/png", ...PNG];

Deno.test("a file comes out whole, or there is an issue", async () => {
  const send = partSender({ photo: binary, files: listOf(binary), any: {}, note: string });
  assertEquals(await send(["files[0]", PNG, png], ["files[1]", PNG, png]), {
    files: [shownPng, shownPng],
  });
  assertEquals(await send(["files[]", PNG, png], ["other", PNG, png]), {
    files: [shownPng],
    other: shownPng,
  });
  const nameless = ["", "application/octet-stream", ...PNG];
  assertEquals(await send(["photo", PNG], ["any", PNG]), { photo: nameless, any: nameless });
  assertEquals(await send(["any", "å"], ["note", "\ufeffa\r\n", { filename: "a.txt" }]), {
    any: "å",
    note: "\ufeffa\r\n",
  });
  assertEquals(
    await send(["note", new Uint8Array([0xe5]), { type: "text/plain; charset=latin1" }]),
    { note: "å" },
  );
  assertEquals(await send(["note", PNG]), "! body.note coerce");
  assertEquals(await send(["photo", PNG, png], ["photo", PNG, png]), "! body.photo type");
  assertEquals(await send(["photo", "", { filename: "" }]), {});
  assertEquals(await send(["photo", "", png]), { photo: ["a.png", "image/png"] });
  assertEquals(
    await send(["photo", "iVD/AA0K", { ...png, more: "Content-Transfer-Encoding: base64" }]),
    { photo: shownPng },
  );
});

Deno.test("a schema judges a file by its own bytes", async () => {
  for (const options of [{}, { defaults: true }]) {
    const send = partSender(
      {
        pdf: { ...binary, pattern: "^%PDF" },
        row: { ...binary, pattern: "^x+$" },
        small: { contentMediaType: "image/png", maxLength: 3 },
        pair: { ...listOf(binary), uniqueItems: true },
        either: {
          oneOf: [
            { ...binary, maxLength: 6 },
            { ...string, format: "uri" },
            objectOf({ id: integer }),
          ],
        },
        some: { anyOf: [binary, listOf(binary)] },
        closed: { ...binary, readOnly: true },
      },
      undefined,
      options,
    );
    assertEquals(Object.keys(await send(["pdf", "%PDF-1", png], ["small", "åa", png])), [
      "pdf",
      "small",
    ]);
    assertEquals(
      await send(["row", "abc", png], ["small", "åå", png]),
      "! body.row regex\n! body.small max_length",
    );
    assertEquals((await send(["pair", "a", png], ["pair", "b", png])).pair.length, 2);
    assertEquals(await send(["either", PNG, png], ["some", PNG, png]), {
      either: shownPng,
      some: shownPng,
    });
    assertEquals(await send(["some", PNG, png], ["some", PNG, png]), {
      some: [shownPng, shownPng],
    });
    assertEquals(await send(["either", '{"id":1}', { type: JSON_TYPE }]), { either: { id: 1 } });
    assertStringIncludes(await send(["either", "seven b", png]), "! body.either");
    assertEquals(await send(["closed", PNG, png]), "! body.closed unknown_key");
  }
});

Deno.test("a part is read as its encoding says", async () => {
  const Size = objectOf({ feet: integer });
  const send = partSender({
    photo: binary,
    logo: string,
    tags: listOf(string),
    word: string,
    size: Size,
    sizes: listOf(Size),
    either: { anyOf: [Size, string] },
    ids: listOf(integer),
    paint: objectOf({ R: integer }),
    log: Size,
  }, {
    photo: { contentType: "image/png, image/jpeg", headers: { "X-Year": { schema: integer } } },
    logo: { contentType: "image/*" },
    tags: { contentType: JSON_TYPE },
    word: { contentType: JSON_TYPE },
    ids: { style: "pipeDelimited" },
    paint: { explode: true },
    log: { contentType: "application/xml" },
  });
  const json = { type: JSON_TYPE };
  for (
    const [parts, expected] of [
      [[["photo", PNG, png], ["logo", PNG, png]], { photo: shownPng, logo: shownPng }],
      [[["photo", "<p>", { ...png, type: "text/html" }]], "! body.photo media_type"],
      [[["photo", "<p>"]], "! body.photo media_type"],
      [[["photo", PNG, { ...png, more: "X-Year: new" }]], "! body.photo.X-Year coerce"],
      [[["tags", '["a","b"]', json], ["word", '"a"']], { tags: ["a", "b"], word: "a" }],
      [[["tags", '"a"', json], ["tags", '"b"', json]], { tags: ["a", "b"] }],
      [[["word", "a"]], "! body.word json"],
      [[["size", '{"feet":"32"}', json]], "! body.size.feet type"],
      [[["size", '{"feet":"32"}']], "! body.size.feet type"],
      [[["size", "{"]], "! body.size json"],
      [[["sizes", '{"feet":1}']], { sizes: [{ feet: 1 }] }],
      [[["sizes", '[{"feet":1},{}]']], { sizes: [{ feet: 1 }, {}] }],
      [[["either", '{"feet":1}', json]], { either: { feet: 1 } }],
      [[["either", '{"feet":1}']], { either: { feet: 1 } }],
      [[["either", "{a}"]], { either: "{a}" }],
      [[["ids", "1|2"], ["R", "3"], ["size[feet]", "4"]], {
        ids: [1, 2],
        paint: { R: 3 },
        size: { feet: 4 },
      }],
      [[["log", "<", { type: "application/xml" }]], { log: ["", "application/xml", 60] }],
      [[["log[feet]", "<", { type: "application/xml" }]], "! body.log.feet type"],
      [[["log", "{}", json]], "! body.log media_type"],
    ]
  ) assertEquals(await send(...parts), expected, JSON.stringify(parts));

  const texts = partSender({ xml: string, n: integer }, {
    xml: { contentType: "application/xml" },
    n: { contentType: "application/octet-stream" },
  });
  assertEquals(await texts(["xml", "<a/>"], ["n", "1", png]), { xml: "<a/>", n: 1 });
  const undeclared = partSender({ tags: listOf(string) });
  assertEquals(await undeclared(["tags", '["a"]', json]), { tags: ["a"] });
  assertEquals(await undeclared(["tags", '["a"]']), { tags: ['["a"]'] });
  const older = partSender({ tags: listOf(string) }, { tags: { explode: false } }, {
    openapi: "3.0.4",
  });
  assertEquals(await older(["tags", "a,b"]), { tags: ["a,b"] });
});

Deno.test("a multipart body is split by its boundary alone", async () => {
  const send = sender(MULTIPART, {});
  const type = `${MULTIPART}; charset=utf-8; BOUNDARY="a B"`;
  const head = (name) => `content-disposition: form-data;\r\n name=${name}\r\n`;
  const body = `preamble\r\n--a B \r\n${head('"x\\"%22"')}\r\n--a B\r\n--a Bc\r\n--a B\r\n${
    head("y")
  }\r\n--a B--\r\nepilogue`;
  assertEquals(await send(body.replace("\r\n--a B\r\n--a Bc", "\r\n1 --a B\r\n--a Bc"), type), {
    'x""': "1 --a B\r\n--a Bc",
    y: "",
  });
  for (
    const broken of [
      `--a B\r\n${head("x")}\r\nno end`,
      "--a B\r\ncontent-type: text/plain\r\n\r\n1\r\n--a B--",
      `--a B\r\n${head("x; name=y")}\r\n1\r\n--a B--`,
      `--a b\r\n${head("x")}\r\n1\r\n--a b--`,
    ]
  ) assertEquals(await send(broken, type), "! body coerce", broken);
  assertEquals(await send("--\r\n"), "! body coerce");
});

Deno.test("a URL-encoded form is read exactly", async () => {
  const schema = objectOf({
    feet: integer,
    note: string,
    size: objectOf({ w: integer }),
    ids: listOf(integer),
  });
  const send = sender(FORM, { schema });
  assertEquals(await send("note=+a%0D%0A&size=%7B%22w%22:1%7D&ids[]=2&x=1&x=2&y[z]=3"), {
    note: " a\r\n",
    size: { w: 1 },
    ids: [2],
    x: ["1", "2"],
    "y[z]": "3",
  });
  assertEquals(await send('feet=&size={"w":"1"}'), "! body.feet coerce\n! body.size.w type");
  assertEquals([await send(""), await send("=1"), await send("__proto__=1")], [
    {},
    { "": "1" },
    "! body unknown_key",
  ]);
});

Deno.test("a form has at most 100,000 fields, however they are written", async () => {
  const schema = objectOf({ ids: listOf(integer), tree: {} });
  const send = sender(FORM, { schema, encoding: { ids: { explode: false } } });
  assertEquals((await send(`ids=${"1,".repeat(99_999)}1`)).ids.length, 100_000);
  const branches = Array.from({ length: 300 }, (_, index) => `tree${`[${index}]`.repeat(500)}=1`);
  const names = Array.from({ length: 100_002 }, (_, index) => index).join("&");
  for (
    const body of [names, `ids=${"1,".repeat(100_001)}1`, branches.join("&")]
  ) {
    assertEquals(await send(body), "! body too_large");
  }
  assertEquals(await partSender({})(...Array(10_001).fill(["a", "1"])), "! body too_large");
});

Deno.test("options inside options are tried in step with the body", async () => {
  let calls = 0;
  const next = { $ref: "#/components/schemas/Tree" };
  const leaf = { ...string, format: "counted" };
  const Tree = {
    anyOf: [objectOf({ a: next }), objectOf({ a: next }, { minProperties: 1 }), leaf],
  };
  const formats = { counted: () => ++calls < 0 };
  const send = sender(FORM, { schema: next }, {
    more: { components: { schemas: { Tree } } },
    formats,
  });
  assertStringIncludes(await send(`a${"[a]".repeat(30)}=x`), "! body");
  assert(calls < 200_000, `${calls}`);
});

Deno.test("the media type counts more than the schema", async () => {
  const html = sender(JSON_TYPE, { schema: { ...string, contentMediaType: "text/html" } });
  assertEquals([await html('"<p>"'), await html("{no JSON")], ["<p>", "! body json"]);
  const file = sender(JSON_TYPE, { schema: binary });
  assertEquals([await file("1"), await file("{no JSON")], [new Uint8Array([49]), "! body json"]);
  for (const schema of [{}, string, binary]) {
    const send = sender("image/png", { schema: { ...schema, maxLength: 3 } });
    assertEquals([await send(PNG), await send(PNG.slice(0, 3))], [
      "! body max_length",
      PNG.slice(0, 3),
    ]);
  }
  const encoded = sender("image/png", { schema: { ...string, format: "byte" } });
  assertEquals([await encoded("YQ=="), await encoded("a")], ["YQ==", "! body base64"]);
  assertEquals(await sender("*/*", { schema: binary })(PNG, "text/plain"), PNG);
  assertEquals(await sender("text/plain", { schema: integer })("12"), 12);
  assertEquals(await sender("text/xml", { schema: objectOf({}) })("<a/>"), "<a/>");
});

Deno.test("an integer in JSON is exact, or an issue", async () => {
  const reading = (kind, value) => objectOf({ kind: { const: kind }, value });
  const schema = objectOf({
    ids: listOf(int64),
    count: integer,
    mass: { type: "number" },
    note: string,
    reading: { oneOf: [reading("int", int64), reading("float", { type: "number" })] },
  });
  const big = 2n ** 53n + 1n;
  const plain = sender(JSON_TYPE, { schema });
  assertEquals(
    await plain(`{"ids":[1,${big}],"count":${big}}`),
    "! body.ids.1 coerce\n! body.count coerce",
  );
  assertEquals(await plain(`{"mass":${big},"note":"\\\\\\",${big}"}`), {
    mass: 2 ** 53,
    note: `\\",${big}`,
  });
  for (const broken of [`{${big}:1}`, `[0${big}]`, `[${big}`]) {
    assertEquals(await plain(broken), "! body json");
  }
  const exact = sender(JSON_TYPE, { schema }, { bigints: true });
  assertEquals(await exact(`{"ids":[1, -${big}, 9.007199254740993e15]}`), { ids: [1, -big, big] });
  assertEquals((await exact(`{"reading":{"kind":"int","value":${big}}}`)).reading.value, big);
  assertEquals((await exact(`{"reading":{"kind":"float","value":${big}}}`)).reading.value, 2 ** 53);
  assertEquals(await exact(`{"ids":[${big}.5, 1e30]}`), "! body.ids.0 coerce\n! body.ids.1 format");
  assertEquals(await partSender({ a: schema }, {}, { bigints: true })(["a", `{"ids":[${big}]}`]), {
    a: { ids: [big] },
  });

  const more = { components: { schemas: { Boat: schema } } };
  const Boat = apiOf({}, { more, bigints: true }).schema("Boat");
  for (const one of [Boat, v.compile(Boat, { eager: true })]) {
    assertEquals([one({ ids: [big] }).ok, one({ ids: [2n ** 63n] }).ok, one({ note: big }).ok], [
      true,
      false,
      false,
    ]);
  }
  assert(!apiOf({}, { more }).schema("Boat")({ ids: [big] }).ok);
});

Deno.test("3.2 reads a sequence of JSON as an array", async () => {
  const media = { schema: { type: "array", maxItems: 2 }, itemSchema: integer };
  const send = sender("application/jsonl", media, { openapi: "3.2.0" });
  assertEquals(await send("1\r\n2\n"), [1, 2]);
  assertEquals([await send("1\n2\n3"), await send('1\n"2"'), await send("1\n{")], [
    "! body max_length",
    "! body.1 type",
    "! body.1 json",
  ]);
  assertEquals(
    await sender("application/json-seq", media, { openapi: "3.2.0" })("\x1e1\n\x1e2\n"),
    [1, 2],
  );
});

Deno.test("the body of a DELETE is checked in 3.0", async () => {
  const requestBody = { content: { "text/plain": { schema: integer } } };
  const api = apiOf({ "/": { delete: { requestBody } } }, { openapi: "3.0.3" });
  assertEquals(
    outcome(await api.request(at("/", { method: "DELETE", body: "a" }))),
    "! body coerce",
  );
});

/** Checks a response against the `responses` of an operation. */
async function answered(responses, body, init, key = "body") {
  const api = apiOf({ "/": { get: { responses } } }, { openapi: "3.2.0", maxBodyBytes: 100 });
  return outcome(await api.response(at("/"), new Response(body, init)), key);
}

const always = (type, media, more) => ({ default: { content: { [type]: media }, ...more } });
const typed = (type, more) => ({ headers: { "content-type": type, ...more } });

Deno.test("a response may be empty, or not described at all", async () => {
  assertEquals(await answered(always("text/plain", { schema: string }), ""), "");
  assertEquals(
    await answered(always("text/plain", { schema: { minLength: 1 } }), ""),
    "! body min_length",
  );
  assertEquals(await answered(always("image/png", {}), null, typed("image/png")), new Uint8Array());
  assertEquals(await answered(always(JSON_TYPE, {}), "", typed(JSON_TYPE)), "! body missing");
  assertEquals(await answered(undefined, "a", { status: 418 }, "status"), 418);
});

Deno.test("204, 205 and 304 have no body, whatever is described", async () => {
  for (const status of [204, 205, 304]) {
    assertEquals(await answered(always(JSON_TYPE, {}), null, { status }, "status"), status);
  }
  assertEquals(await answered(always(JSON_TYPE, {}), null, { status: 206 }), "! body missing");
});

Deno.test("the Content-Length of a response is that of its coded bytes, and is not compared", async () => {
  for (const length of ["1", "5000"]) {
    const init = typed(JSON_TYPE, { "content-length": length, "content-encoding": "gzip" });
    assertEquals(await answered(always(JSON_TYPE, {}), "[1,2]", init), [1, 2]);
  }
});

Deno.test("of a stream, only the status and the headers are checked", async () => {
  const headers = { "X-Left": { required: true, schema: integer } };
  for (
    const [type, media] of [
      ["text/event-stream", { schema: string }],
      ["application/x-ndjson", {}],
      ["multipart/mixed", { itemSchema: {} }],
    ]
  ) {
    const responses = always(type, media, { headers });
    const init = typed(type, { "x-left": "1" });
    assertEquals(await answered(responses, new ReadableStream(), init, "headers"), { "X-Left": 1 });
    assertEquals(
      await answered(responses, new ReadableStream(), typed(type)),
      "! headers.X-Left missing",
    );
    assertEquals(
      await answered(always(JSON_TYPE, {}), new ReadableStream(), init),
      "! body media_type",
    );
  }
});

Deno.test("each Set-Cookie is a value of its own", async () => {
  const lines = ["a=1,2; Expires=Wed, 21 Oct 2026 07:28:00 GMT", "b=3"];
  const init = { headers: lines.map((line) => ["set-cookie", line]) };
  const read = async (schema) =>
    (await answered(
      { 200: { headers: { "Set-Cookie": { schema, explode: true } } } },
      null,
      init,
      "headers",
    ))["Set-Cookie"];
  assertEquals(await read(listOf(string)), lines);
  assertEquals(await read(objectOf({ b: integer })), { a: lines[0].slice(2), b: 3 });
});
Deno.test("a response of a stream's type is read if it has a Content-Length", async () => {
  const responses = always("application/x-ndjson", { schema: { ...string, maxLength: 4 } });
  const init = typed("application/x-ndjson", { "content-length": "4" });
  assertEquals(await answered(responses, "1\n2\n", init), "1\n2\n");
  assertEquals(await answered(responses, "1\n2\n3", init), "! body max_length");
});

Deno.test("a name leads into a field that has keys, by brackets or by points", async () => {
  const schema = objectOf({
    size: objectOf({ feet: integer }),
    crew: listOf(objectOf({ age: integer })),
    labels: { type: "object", additionalProperties: string },
    note: string,
    "size.unit": string,
  });
  const send = sender(FORM, { schema });
  assertEquals(await send("size.feet=1&crew[0].age=2&labels.a.b=3&note.dir=ltr&size.unit=ft"), {
    size: { feet: 1 },
    crew: [{ age: 2 }],
    labels: { "a.b": "3" },
    "note.dir": "ltr",
    "size.unit": "ft",
  });
  assertEquals(await send("size.feet=long"), "! body.size.feet coerce");
  assertEquals(await send("size.__proto__.a=1"), "! body unknown_key");
  assertEquals(await send("crew[0]x].b=1"), "! body coerce");

  const additionalProperties = objectOf({ feet: integer });
  const sendMap = sender(FORM, { schema: { type: "object", additionalProperties } });
  assertEquals(await sendMap('tern[feet]=1&a.b={"feet":2}'), {
    tern: { feet: 1 },
    "a.b": { feet: 2 },
  });
});

Deno.test("a part for a string of some type of text is a file only if it is sent as one", async () => {
  const send = partSender({
    log: { ...string, contentMediaType: "text/markdown" },
    chart: { ...string, contentMediaType: "application/octet-stream" },
  });
  assertEquals(await send(["log", "# a"]), { log: "# a" });
  assertEquals(await send(["log", "a", { filename: "a.md", type: "text/markdown" }]), {
    log: ["a.md", "text/markdown", 97],
  });
  assertEquals(await send(["chart", "a"]), { chart: ["", "application/octet-stream", 97] });
});

Deno.test("a content that names no media type holds any body to its schema", async () => {
  const media = { schema: objectOf({ feet: integer }) };
  const send = sender("json", media);
  assertEquals(await send('{"feet":1}', JSON_TYPE), { feet: 1 });
  assertEquals(await send('{"feet":"1"}', JSON_TYPE), "! body.feet type");
  assertThrows(() => sender("json", media, { eager: true }), TypeError, "names no media type");
});

Deno.test("items come in the order of their indices", async () => {
  const send = sender(FORM, { schema: objectOf({ ids: listOf(integer) }) });
  assertEquals(await send("ids[10]=3&ids[2]=2&ids[0]=1"), { ids: [1, 2, 3] });
});

Deno.test("an empty form that is not required is absent", async () => {
  const content = { [FORM]: { schema: objectOf({}, { required: ["name"] }) } };
  const api = apiOf({ "/": { post: { requestBody: { content } } } });
  const request = at("/", { method: "POST", body: "", ...typed(FORM) });
  assertEquals(outcome(await api.request(request), "body"), undefined);
});

Deno.test("digits in a string of JSON stay as they are, beside a large integer", async () => {
  const send = sender(JSON_TYPE, { schema: objectOf({ id: int64 }) }, { bigints: true });
  assertEquals(await send('{"note":"\\":9007199254740993","id":9007199254740993}'), {
    note: '":9007199254740993',
    id: 9007199254740993n,
  });
});
