// Reads each part of a multipart body, as a file, as JSON or as text.
import { newContext, pathOf } from "../_engine/faults.ts";
import { listOf } from "../_engine/words.ts";
import { STRING } from "../_json_schema/read/subschema.ts";
import { isInRange, isJsonType, type MediaType, mediaTypeOf } from "../_source/media_types.ts";
import { asBytes } from "./beyond_json.ts";
import { textIn } from "./charsets.ts";
import type { Field } from "./fields.ts";
import { type Form, formOf, jsonField, textField } from "./forms.ts";
import { jsonOf } from "./json.ts";
import { Malformed, malformed, unsupported } from "./malformed.ts";
import {
  essenceOf,
  type FieldModel,
  isFileFor,
  isTextContent,
  isTextual,
  type MediaModel,
  OCTETS,
} from "./media_model.ts";
import { addPair, type Pairs } from "./pairs.ts";
import { headersOf, type ParameterModel } from "./parameter_model.ts";
import { readHeaders } from "./parameters.ts";
import { type BodyPart, partsOf } from "./parts.ts";
import type { ValueReading } from "./reading.ts";
import { scalarOf } from "./scalars.ts";
import { isBinary, type Shape } from "./shape.ts";

const typeOf = ({ headers }: BodyPart) => mediaTypeOf(headers.get("content-type") ?? "");

/** Whether a part is what a browser sends for a file input with no file. */
function isNoFile({ filename, headers, bytes }: BodyPart): boolean {
  if (bytes.length || filename) return false;
  return filename === "" || headers.get("content-type") === OCTETS;
}

/** The bytes of a part, without a Content-Transfer-Encoding that its schema does not ask for. */
function bytesIn({ headers, bytes }: BodyPart, shape: Shape): Uint8Array {
  const coding = headers.get("content-transfer-encoding")?.toLowerCase() ?? "binary";
  if (/^(?:binary|[78]bit)$/.test(coding) || shape.isEncoded) return bytes;
  if (coding !== "base64") throw malformed("a part that is plain or in base64", "another");
  try {
    const text = atob(textIn(bytes, undefined));
    return new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
  } catch {
    throw malformed("base64", "other text");
  }
}

const textOf = (part: BodyPart, shape: Shape) => textIn(bytesIn(part, shape), typeOf(part), true);

function fileOf(part: BodyPart, shape: Shape, isOpaque = false): File {
  const bytes = bytesIn(part, shape);
  const type = part.headers.get("content-type") ?? OCTETS;
  return asBytes(new File([bytes as BlobPart], part.filename ?? "", { type }), bytes, isOpaque);
}

/** The entry of `contentType` that a part has. It throws a {@linkcode Malformed} if there is none. */
function declaredTypeOf(part: BodyPart, field: FieldModel): MediaType | undefined {
  const { contentTypes: types, file } = field;
  if (!types.length) return undefined;
  const given = typeOf(part);
  // A FormData cannot give a type to text.
  if (!part.headers.has("content-type") && part.filename === undefined) {
    const meant = types.find((type) => essenceOf(type) === "text/plain") ?? types.find(isTextual);
    if (meant || file === "never") return meant;
  }
  const type = given ?? mediaTypeOf("text/plain")!;
  const found = types.find((range) => isInRange(type, range)) ??
    types.find((range) => essenceOf(range) === OCTETS);
  if (found) return found;
  const names = types.map(essenceOf);
  throw new Malformed(unsupported(`the media type ${listOf(names)}`, names));
}

const described = /* @__PURE__ */ new WeakMap<FieldModel, ParameterModel[]>();

class PartReader {
  constructor(private readonly media: MediaModel, private readonly reading: ValueReading) {}

  private checkHeaders({ headers }: BodyPart, field: FieldModel): void {
    const { description, side } = this.media;
    if (!field.encoding) return;
    if (!described.has(field)) described.set(field, headersOf(description, field.encoding, side));
    const context = newContext();
    const source = { get: (name: string) => headers.get(name.toLowerCase()) ?? null };
    readHeaders(described.get(field)!, source, this.reading.bigints, context);
    for (const fault of context.faults) this.reading.refuse(fault.rule, pathOf(fault));
  }

  /** The value of a part that is a file if it looks like one, and its shape takes one. */
  private fileOrValue(part: BodyPart, field: FieldModel, shape: Shape): unknown {
    const { reading } = this;
    const type = typeOf(part);
    const takesFile = !shape.isTyped || shape.binary !== "never";
    const isRight = (value: unknown) => shape.accepts(value);
    const asText = () => {
      const text = textOf(part, shape);
      if (isJsonType(type)) return jsonOf(text, shape, reading);
      const { content } = textField(text, field, false, reading);
      return typeof content === "string" ? scalarOf(content, shape, reading) : content(shape);
    };
    if (!takesFile) return asText();
    const looksLikeText = part.filename === undefined && (!type || type.type === "text");
    const isValue = isJsonType(type) && (part.filename === undefined || shape.takesObject);
    const takesValue = shape.binary !== "always" || isTextContent(shape);
    const found = (looksLikeText || isValue) && takesValue &&
      reading.attempt(asText, (value) => shape.binary === "never" || isRight(value));
    return found ? found[0] : fileOf(part, shape);
  }

  private readField(part: BodyPart, field: FieldModel, isLone: boolean): Omit<Field, "keys"> {
    const { reading } = this;
    const declared = declaredTypeOf(part, field);
    const type = typeOf(part) ?? declared;
    // Only a structure in a type that is not read here goes unchecked, such as an object in XML.
    const isOpaque = (shape: Shape) =>
      !!declared && isFileFor(declared, shape) && !(shape.types & STRING) &&
      !shape.item().has(isBinary);
    const asFile = { content: (shape: Shape) => fileOf(part, shape, isOpaque(shape)) };
    // A part that may not be there at all is refused for that, whatever it holds.
    if (field.file === "always" || !field.shape.types) return asFile;
    const isDeclaredJson = isJsonType(declared);
    if (field.file === "maybe" && !isDeclaredJson) {
      const read = (shape: Shape) =>
        declared && type && isFileFor(type, shape)
          ? asFile.content(shape)
          : this.fileOrValue(part, field, shape);
      return { content: read };
    }
    const { shape } = field;
    const text = textOf(part, shape.takesList ? shape.item() : shape);
    // A file of JSON that is sent for a string is that string.
    const isJson = isDeclaredJson ||
      (isJsonType(type) && !(part.filename && shape.types === STRING));
    if (isJson && !shape.isEncoded) return jsonField(text, field, isLone, reading);
    const contentTypes = declared ? [declared] : [];
    return textField(text, { ...field, contentTypes }, isLone, reading);
  }

  /** A part as a field. What is wrong with it is noted when it is read, as its place is known only then. */
  fieldFor(part: BodyPart, field: FieldModel, isLone: boolean): Omit<Field, "keys"> {
    const { reading } = this;
    try {
      const own = this.readField(part, field, isLone);
      if (!field.encoding?.value.headers) return own;
      const { content } = own;
      const read = (shape: Shape) => {
        this.checkHeaders(part, field);
        return typeof content === "string" ? scalarOf(content, shape, reading) : content(shape);
      };
      return { ...own, content: read };
    } catch (error) {
      if (!(error instanceof Malformed)) throw error;
      return { content: () => reading.refuse(error.rule) };
    }
  }
}

/** The object of a multipart body. It may throw a {@linkcode Malformed}. */
export function multipartOf(
  bytes: Uint8Array,
  contentType: string,
  media: MediaModel,
  reading: ValueReading,
): unknown {
  const pairs: Pairs<BodyPart> = new Map();
  for (const part of partsOf(bytes, contentType, reading)) {
    if (!isNoFile(part)) addPair(pairs, part.name, part);
  }
  const reader = new PartReader(media, reading);
  const form: Form<BodyPart> = {
    isMultipart: true,
    pairs,
    spellingFor: (field) => ({
      textOf: (part) => textOf(part, field.shape),
      decode: (text) => text,
      contentOf: (part) => reader.fieldFor(part, field, false).content,
    }),
    fieldFor: (part, field, isLone) => reader.fieldFor(part, field, isLone),
  };
  return formOf(form, media, reading);
}
