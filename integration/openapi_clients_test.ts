// Clients that we did not write send random values in each style, place and encoding that they have, and
// `fromOpenApi` must give each value back.
import { assertEquals } from "@std/assert";
import fc from "fast-check";
import { createQuerySerializer, defaultPathSerializer } from "openapi-fetch";
import SwaggerClient from "swagger-client";
import { fromOpenApi } from "../validate/openapi.ts";

const PLACES = { path: "params", query: "query", header: "headers", cookie: "cookies" };
const RUNS = { seed: 32, numRuns: 60 };

const PIECES = [..." ,;.=&|+%#?/[]\"'\\:@~-_aZ09é日😀", "%20", "true", "null", "12", "\r\n"];
const IN_COOKIE = [...PIECES.filter((piece) => !piece.includes("%")), "% "];
const TOKENS = [..."aZ09-_.~*!%=/:+", "%20", "true", "12"];

/** Text without the characters that a style has no way to escape. */
function texts({ pieces = PIECES, without = "", minLength = 0 }) {
  const allowed = pieces.filter((piece) => ![...without].some((char) => piece.includes(char)));
  return fc.array(fc.constantFrom(...allowed), { minLength, maxLength: 5 }).map((all) =>
    all.join("")
  );
}

/** Pairs of a schema and its values: scalars, lists, and objects with and without listed keys. */
function kindsOf(limits) {
  const text = texts(limits);
  const filled = texts({ ...limits, minLength: 1 });
  const number = fc.double({ noNaN: true, min: -1e15, max: 1e15 }).map((value) => value + 0);
  const scalars = {
    string: text,
    integer: fc.maxSafeInteger(),
    boolean: fc.boolean(),
    ...limits.without?.includes(".") ? {} : { number },
  };
  const types = Object.keys(scalars);
  const properties = Object.fromEntries(types.map((type) => [`a_${type}`, { type }]));
  const fields = Object.fromEntries(types.map((type) => [`a_${type}`, scalars[type]]));
  // Neither client escapes a key.
  const key = texts({ pieces: [..."aZ09-_~"], minLength: 1 });
  return {
    scalar: types.map((type) => [{ type }, scalars[type]]),
    list: types.map((type) => [
      { type: "array", items: { type } },
      // One empty text is written as an empty list is.
      fc.array(type === "string" ? filled : scalars[type], { minLength: 1, maxLength: 4 }),
    ]),
    object: [
      [{ type: "object", properties }, fc.record(fields, { noNullPrototype: true })],
      [
        { type: "object", additionalProperties: { type: "string" } },
        fc.dictionary(key, filled, { minKeys: 1, maxKeys: 3, noNullPrototype: true }),
      ],
    ],
  };
}

const documentOf = (path, operation) => ({
  openapi: "3.1.0",
  info: { title: "Harbour", version: "1" },
  servers: [{ url: "http://localhost" }],
  paths: { [path]: { post: { operationId: "send", ...operation } } },
});

function fromSwagger(spec, given) {
  const { url, method, headers, body } = SwaggerClient.buildRequest({
    spec,
    operationId: "send",
    ...given,
  });
  // The runtime names the boundary.
  if (body instanceof FormData) delete headers["Content-Type"];
  return new Request(url, { method, headers, body });
}

async function checked(api, request) {
  const { value, issues } = await api.request(request);
  assertEquals(
    issues,
    undefined,
    `${request.url} ${JSON.stringify([[...request.headers], issues])}`,
  );
  return value;
}

/** Sends values of each of `kinds` as the parameter `x`, beside another. */
async function roundTrips(parameter, kinds, send) {
  const path = parameter.in === "path" ? "/boats/x{x}/log" : "/boats";
  const neighbours = [
    { name: "limit", in: "query", schema: { type: "integer" } },
  ];
  for (const [schema, values] of kinds) {
    const own = parameter.content ? { content: { [parameter.content]: { schema } } } : { schema };
    const parameters = [{ name: "x", required: true, ...parameter, ...own }, ...neighbours];
    const document = documentOf(path, { parameters });
    const api = fromOpenApi(document, { unknownQuery: "refuse" });
    await fc.assert(
      fc.asyncProperty(values, async (value) => {
        // A path has no way to leave a simple parameter empty.
        fc.pre(!(parameter.in === "path" && value === ""));
        const request = send(document, path, value);
        const output = await checked(api, request);
        const about = `${JSON.stringify(parameter)} ${request.url}`;
        assertEquals(output[PLACES[parameter.in]].x, value, about);
        assertEquals(output.query.limit, 3, about);
      }),
      RUNS,
    );
  }
}

const ALL = ["scalar", "list", "object"];
const pick = (limits, names) => names.flatMap((name) => kindsOf(limits)[name]);

const STYLES = [
  ["path", "simple", false, ALL],
  ["path", "simple", true, ALL],
  ["path", "label", false, ALL],
  ["path", "label", true, ALL, { without: "." }],
  ["path", "matrix", false, ALL],
  ["path", "matrix", true, ALL],
  ["query", "form", false, ALL],
  ["query", "form", true, ALL],
  ["query", "spaceDelimited", false, ["list"], { without: " " }],
  ["query", "spaceDelimited", true, ["list"]],
  ["query", "pipeDelimited", false, ["list"], { without: "|" }],
  ["query", "pipeDelimited", true, ["list"]],
  ["query", "deepObject", true, ["object"]],
  ["header", "simple", false, ALL, { pieces: TOKENS }],
  ["header", "simple", true, ALL, { pieces: TOKENS }],
  // In a cookie, swagger-client escapes its own delimiters too, and takes what looks like an escape for one.
  ["cookie", "form", false, ["scalar"], { pieces: IN_COOKIE }],
  ["cookie", "form", true, ["scalar"], { pieces: IN_COOKIE }],
];

const bySwagger = (document, _, x) => fromSwagger(document, { parameters: { x, limit: 3 } });

for (const [place, style, explode, names, limits = {}] of STYLES) {
  const parameter = { in: place, style, explode };
  const title = `${style} in a ${place}${explode ? ", exploded" : ""}`;

  Deno.test(`swagger-client: ${title}`, () => {
    // It leaves empty text out. It joins a label's items with points, as the first releases of 3.0 and 3.1 did.
    const hasPoints = style === "label" && !explode;
    const own = { ...limits, minLength: 1, ...hasPoints && { without: "." } };
    const kinds = pick(own, names).filter(([{ items }]) =>
      !(hasPoints && items?.type === "string")
    );
    return roundTrips(parameter, kinds, bySwagger);
  });

  if (place !== "path" && place !== "query") continue;
  Deno.test(`openapi-fetch: ${title}`, () =>
    roundTrips(parameter, pick(limits, names), (_, path, x) => {
      const serialize = createQuerySerializer({
        array: { style, explode },
        object: { style, explode },
      });
      const mark = { label: ".", matrix: ";" }[style] ?? "";
      const template = path.replace("{x}", `{${mark}x${explode ? "*" : ""}}`);
      const query = serialize(place === "query" ? { x, limit: 3 } : { limit: 3 });
      const url = `http://localhost${defaultPathSerializer(template, { x })}?${query}`;
      return new Request(url, { method: "POST" });
    }));
}

const json = fc.jsonValue({ maxDepth: 2 }).map((value) => JSON.parse(JSON.stringify({ value })));

for (const place of ["path", "query"]) {
  Deno.test(`swagger-client: JSON as the content of a ${place} parameter`, () =>
    roundTrips(
      { in: place, content: "application/json" },
      [[{ type: "object" }, json]],
      bySwagger,
    ));
}

/** Sends values of each of `kinds` as the field `x` of a form, beside another. */
async function fieldRoundTrips(type, encoding, kinds, settle = (value) => value) {
  for (const [x, values] of kinds) {
    const schema = { type: "object", properties: { x, name: { type: "string" } } };
    const content = { [type]: { schema, encoding: encoding && { x: encoding } } };
    const document = documentOf("/boats", { requestBody: { content } });
    const api = fromOpenApi(document);
    await fc.assert(
      fc.asyncProperty(values, async (value) => {
        const requestBody = { x: value, name: "Tern" };
        const request = fromSwagger(document, { requestBody, requestContentType: type });
        const about = `${JSON.stringify(encoding)} ${await request.clone().text()}`;
        const { body } = await checked(api, request);
        assertEquals(
          { ...body, x: await settle(body.x) },
          { x: await settle(value), name: "Tern" },
          about,
        );
      }),
      RUNS,
    );
  }
}

/** Under an `encoding`, swagger-client parses each text that is JSON before it sends it. */
const NO_JSON = { pieces: PIECES.filter((piece) => !/^(?:true|null|\d+|["[])$/.test(piece)) };

for (const type of ["application/x-www-form-urlencoded", "multipart/form-data"]) {
  // Nothing is percent-encoded in a part, so a delimiter cannot be escaped there.
  const inList = { without: type.startsWith("multipart") ? "," : "" };
  const ENCODINGS = [
    [undefined, ["scalar", "object"]],
    [{ contentType: "application/json" }, ["list", "object"]],
    [{ style: "form", explode: true }, ALL],
    [{ style: "form", explode: false }, ALL, inList],
    [{ style: "spaceDelimited", explode: false }, ["list"], { without: " %" }],
    [{ style: "pipeDelimited", explode: false }, ["list"], { without: "|" }],
    [{ style: "deepObject", explode: true }, ["object"]],
  ];
  for (const [encoding, names, limits = {}] of ENCODINGS) {
    Deno.test(`swagger-client: ${type} with ${JSON.stringify(encoding) ?? "no encoding"}`, () =>
      fieldRoundTrips(type, encoding, pick({ ...limits, ...encoding && NO_JSON }, names)));
  }
}

Deno.test("swagger-client: files arrive whole", () => {
  const bytes = fc.array(
    fc.oneof(fc.uint8Array({ maxLength: 20 }), fc.constantFrom("\r\n", "--", "\r\n\r\n", "\ufeff")),
  );
  const file = fc.tuple(bytes, texts({ without: "%\\", minLength: 1 }))
    .map(([pieces, name]) => new File(pieces, name, { type: "image/png" }));
  const binary = { type: "string", format: "binary" };
  const files = fc.array(file, { minLength: 1, maxLength: 3 });
  const described = async (
    one,
  ) => [one.name, one.type, [...new Uint8Array(await one.arrayBuffer())]];
  return fieldRoundTrips(
    "multipart/form-data",
    undefined,
    [[binary, file], [{}, file], [{ type: "array", items: binary }, files]],
    (value) => Array.isArray(value) ? Promise.all(value.map(described)) : described(value),
  );
});
