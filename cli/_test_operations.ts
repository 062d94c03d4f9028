// Random operations, each with a request that is meant for it. Not every such request is valid.
import fc from "fast-check";

const text = { type: "string" };
const integer = { type: "integer" };
const binary = { type: "string", format: "binary" };
const listOf = (items) => ({ type: "array", items });

/** Schemas, each with the texts that stand for one value of it. */
const SCALARS = [
  [text, "a"],
  [text, "7"],
  [integer, "7"],
  [{ type: "integer", format: "int64" }, "7"],
  [{ type: "integer", format: "int64" }, "9007199254740993"],
  [{ allOf: [integer, { format: "int64" }] }, "9007199254740993"],
  [{ type: "boolean" }, "true"],
  [{ enum: ["a", 1] }, "1"],
  [{ oneOf: [integer, { type: "boolean" }] }, "false"],
  [{ ...integer, default: 5 }, "7"],
  [{ ...text, default: 5 }, "a"],
  [{ allOf: [{ ...text, default: "b" }] }, "a"],
  [binary, "a"],
  [{ minimum: 1 }, "7"],
  [listOf(integer), "7"],
  [{}, "a"],
];

const OBJECT = { type: "object", required: ["a"], properties: { a: integer } };

/** The same for the parts of a multipart body, some with an `encoding`. A pair is a file and its media type. */
const PARTS = [
  ...SCALARS,
  [binary, ["a", "image/png"]],
  [{ ...binary, nullable: true, maxLength: 9 }, ["a", "image/png"]],
  [{ type: "string", contentMediaType: "image/png" }, ["a", "image/png"]],
  [{ contentMediaType: "image/png" }, ["a", "image/png"]],
  [{ type: "string", format: "byte" }, "YQ=="],
  [listOf(binary), ["a", "image/png"]],
  [{ ...listOf(binary), minItems: 1 }, "a"],
  [listOf({ anyOf: [binary, integer] }), "7"],
  [listOf({ anyOf: [binary, integer] }), ["a", "image/png"]],
  [{ anyOf: [binary, listOf(binary)] }, ["a", "image/png"]],
  [{ anyOf: [integer, binary] }, "7"],
  [{ anyOf: [integer, binary] }, ["a", "image/png"]],
  [{}, ["a", "image/png"]],
  [listOf({}), ["a", "image/png"]],
  [text, ["a", "text/plain"]],
  [text, ["a", "image/png"], { contentType: "image/png" }],
  [OBJECT, '{"a":1}'],
  [OBJECT, ['{"a":1}', "application/json"]],
  [OBJECT, ["<a/>", "application/xml"], { contentType: "application/xml" }],
  [OBJECT, ["<a/>", "application/xml"], { contentType: "application/json, application/xml" }],
];

/** Whole bodies: the media type that is declared, its schema, the type that is sent, and the text. */
const BODIES = [
  ["application/json", OBJECT, "application/json", '{"a":1}'],
  ["application/json", binary, "application/json", "{}"],
  ["application/json", { properties: { a: binary } }, "application/json", '{"a":"b"}'],
  [
    "application/json",
    listOf({ ...integer, format: "int64" }),
    "application/json",
    "[9007199254740993]",
  ],
  ["application/jsonl", listOf(integer), "application/jsonl", "1\n2\n"],
  ["application/xml", OBJECT, "application/xml", "<a/>"],
  ["application/xml", text, "application/xml", "<a/>"],
  ["application/octet-stream", binary, "application/octet-stream", "a"],
  ["application/octet-stream", text, "application/octet-stream", "a"],
  ["image/*", undefined, "image/png", "a"],
  ["text/plain", integer, "text/plain", "7"],
  ["text/plain", undefined, "text/plain", "7"],
  ["text/plain", binary, "text/plain", "7"],
  ["text/csv", listOf(OBJECT), "text/csv", "a\n1"],
  ["text/*", OBJECT, "text/html", "a"],
  ["*/*", OBJECT, "application/json", '{"a":1}'],
  ["*/*", OBJECT, "text/plain", "a"],
  ["*/*", OBJECT, "image/png", "a"],
  ["*/*", binary, "application/json", "{}"],
];

const parameter = fc.record({
  in: fc.constantFrom("query", "query", "header", "cookie"),
  name: fc.constantFrom("a", "b", "X-C", "Authorization", "Accept", "toString"),
  required: fc.boolean(),
  isSent: fc.boolean(),
  as: fc.constantFrom("schema", "schema", "application/json", "text/plain", "nothing"),
  sample: fc.constantFrom(...SCALARS),
});

const form = fc.record({
  isMultipart: fc.constantFrom(true, true, false),
  layout: fc.constantFrom("inline", "reference", "allOf", "oneOf", "additional"),
  fields: fc.array(fc.constantFrom(...PARTS), { minLength: 1, maxLength: 3, size: "max" }),
});

export const operations = fc.record({
  hasId: fc.boolean(),
  id: fc.option(fc.constantFrom(...SCALARS)),
  parameters: fc.uniqueArray(parameter, { maxLength: 3, selector: ({ name }) => name }),
  body: fc.option(fc.oneof(fc.constantFrom(...BODIES), form, form)),
  isRequired: fc.boolean(),
});

function formSchemaOf({ layout, fields }, name, document) {
  const properties = Object.fromEntries(fields.map(([schema], at) => [`f${at}`, schema]));
  const schema = { type: "object", properties };
  const reference = { $ref: `#/components/schemas/${name}` };
  document.components.schemas[name] = schema;
  return {
    inline: schema,
    reference,
    allOf: { allOf: [reference, { required: ["f0"] }] },
    oneOf: { oneOf: [reference, { type: "object", required: ["other"] }] },
    additional: { type: "object", additionalProperties: fields[0][0] },
  }[layout];
}

/** The `content` of a body, the body, and the Content-Type to send unless the body brings its own. */
function bodyOf(body, name, document) {
  if (Array.isArray(body)) return [{ [body[0]]: { schema: body[1] } }, body[3], body[2]];
  const { isMultipart, layout, fields } = body;
  const sent = isMultipart ? new FormData() : new URLSearchParams();
  const encoding = {};
  for (const [at, [, part, own]] of fields.slice(0, layout === "additional" ? 1 : 3).entries()) {
    const [content, type] = [part].flat();
    sent.append(`f${at}`, type && isMultipart ? new File([content], "f", { type }) : content);
    if (own && isMultipart && layout !== "additional") encoding[`f${at}`] = own;
  }
  const type = isMultipart ? "multipart/form-data" : "application/x-www-form-urlencoded";
  return [{ [type]: { schema: formSchemaOf(body, name, document), encoding } }, sent];
}

/** Adds an operation to a document, and gives the request for it. */
export function requestFor({ hasId, id, parameters, body, isRequired }, name, document) {
  const url = new URL(`http://localhost/${name}/${id?.[1] ?? "any"}`);
  const headers = new Headers();
  const post = { operationId: hasId ? name : undefined, parameters: [] };
  if (id) post.parameters.push({ name: "id", in: "path", required: true, schema: id[0] });
  for (const { isSent, as, sample: [schema, value], ...declared } of parameters) {
    const how = as.includes("/")
      ? { content: { [as]: { schema } } }
      : as === "schema" && { schema };
    post.parameters.push({ ...declared, ...how });
    if (!isSent && !declared.required) continue;
    if (declared.in === "query") url.searchParams.append(declared.name, value);
    else if (declared.in === "header") headers.set(declared.name, value);
    else headers.set("cookie", `${declared.name}=${value}; ${headers.get("cookie") ?? ""}`);
  }
  const [content, sent, type] = body ? bodyOf(body, name, document) : [];
  if (content) post.requestBody = { required: isRequired, content };
  if (type) headers.set("content-type", type);
  document.paths[`/${name}/{id}`] = { post };
  return new Request(url, { method: "POST", headers, body: sent });
}
