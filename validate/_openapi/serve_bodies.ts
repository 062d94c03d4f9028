// Writes the body of a handler's reply in a media type that its response has.
import { type Dict, isRecord, tagOf } from "../../containers/_own.ts";
import { printable } from "../_engine/words.ts";
import { STRING } from "../_json_schema/read/subschema.ts";
import { isJsonType, type MediaType, mediaTypeOf } from "../_source/media_types.ts";
import { jsonTextOf } from "./json_text.ts";
import { essenceOf, isFormType, mediaFor, type MediaModel } from "./media_model.ts";

/** What a `Response` takes as it is, and gives a media type of its own. */
const FORMS = ["FormData", "URLSearchParams"];

const isBlob = (value: unknown): value is Blob => /^(?:Blob|File)$/.test(tagOf(value));

const isBytes = (value: unknown): boolean =>
  ArrayBuffer.isView(value) || isBlob(value) ||
  /^(?:ArrayBuffer|ReadableStream)$/.test(tagOf(value));

const isConcrete = ({ range }: MediaModel) => !essenceOf(range).includes("*");

/** The fields of a form: a list's name once for each item, and what is nested as `name[key]`. */
export function formPairsFor(fields: Dict): [string, string][] {
  const pairs: [string, string][] = [];
  function add(name: string, value: unknown): void {
    if (Array.isArray(value)) {
      value.forEach((item, at) => add(typeof item === "object" ? `${name}[${at}]` : name, item));
    } else if (isRecord(value)) {
      for (const [key, part] of Object.entries(value)) add(`${name}[${key}]`, part);
    } else if (value !== undefined) {
      pairs.push([name, `${value ?? ""}`]);
    }
  }
  for (const [name, value] of Object.entries(fields)) add(name, value);
  return pairs;
}

/** The fields of a body as the specification has them by default: an object is JSON. */
function fieldsOf(body: Dict): [string, string | Blob][] {
  const partOf = (value: unknown) => {
    if (isBlob(value)) return value;
    if (ArrayBuffer.isView(value)) return new Blob([value as BlobPart]);
    return typeof value === "object" ? jsonTextOf(value) : `${value}`;
  };
  return Object.entries(body).flatMap(([name, value]) =>
    [value].flat().filter((item) => item !== undefined).map((item): [string, string | Blob] => [
      name,
      partOf(item),
    ])
  );
}

function multipartOf(body: Dict): FormData {
  const form = new FormData();
  for (const [name, part] of fieldsOf(body)) form.append(name, part);
  return form;
}

/** A value as a body of some type, if it can be written so. `media` describes that type, if anything does. */
function written(body: unknown, type: MediaType, media?: MediaModel): BodyInit | undefined {
  if (isJsonType(type)) return jsonTextOf(body);
  if (typeof body !== "object") return `${body}`;
  if (Array.isArray(body) && media?.readingOf(type) === "sequence") {
    const separator = type.subtype.endsWith("json-seq") ? "\x1e" : "";
    return body.map((item) => `${separator}${jsonTextOf(item)}\n`).join("");
  }
  if (!isRecord(body)) return undefined;
  if (isFormType(type)) return `${new URLSearchParams(fieldsOf(body) as [string, string][])}`;
  return essenceOf(type) === "multipart/form-data" ? multipartOf(body) : undefined;
}

/** The media type for bytes, where the handler names none. */
function typeOfBytes(body: unknown, content: MediaModel[]): string {
  const own = isBlob(body) && mediaTypeOf(body.type);
  if (own && (!content.length || mediaFor(content, own))) return (body as Blob).type;
  const concrete = content.filter(isConcrete);
  const isRaw = ({ readings }: MediaModel) => readings.includes("bytes");
  const media = concrete.find(isRaw) ?? concrete.find(({ range }) => !isJsonType(range));
  return (media ?? concrete[0])?.name ?? "application/octet-stream";
}

/** The media types to try for a value, from the one that suits it best. */
function typesFor(body: unknown, content: MediaModel[]): string[] {
  const isText = typeof body === "string";
  const usual = isText ? "text/plain" : "application/json";
  const suits = ({ range, shape, readings }: MediaModel) => {
    if (isJsonType(range)) return !isText || !!(shape.types & STRING);
    return isText || !readings.some((one) => one === "bytes" || one === "string");
  };
  const concrete = content.filter(isConcrete);
  const isInRange = !content.length || !!mediaFor(content, mediaTypeOf(usual)!);
  return [
    ...concrete.filter(suits).map(({ name }) => name),
    ...isInRange ? [usual] : [],
    ...concrete.map(({ name }) => name),
  ];
}

/** What a `Response` takes for a body. It sets the Content-Type in `headers`, unless the handler has. */
export function bodyFor(body: unknown, content: MediaModel[], headers: Headers): BodyInit {
  if (FORMS.includes(tagOf(body))) return body as BodyInit;
  const given = headers.get("content-type");
  if (isBytes(body)) {
    headers.set("content-type", given ?? typeOfBytes(body, content));
    return body as BodyInit;
  }
  const names = given === null ? typesFor(body, content) : [given];
  for (const name of names) {
    const type = mediaTypeOf(name);
    const text = type && written(body, type, mediaFor(content, type));
    if (text === undefined) continue;
    // A Response makes the boundary of a multipart body itself.
    if (typeof text !== "string") headers.delete("content-type");
    else if (given === null) headers.set("content-type", withCharset(name, type!));
    return text;
  }
  const wanted = names.length ? [...new Set(names)] : content.map(({ name }) => name);
  throw new TypeError(
    printable(`Cannot write the body as ${wanted.join(" or ")}: give its text or bytes`),
  );
}

/** A text is written in UTF-8, whatever the document says. */
function withCharset(name: string, { type, parameters }: MediaType): string {
  if (parameters.has("charset")) return name.replace(/charset\s*=[^;]*/i, "charset=utf-8");
  return type === "text" ? `${name}; charset=utf-8` : name;
}
