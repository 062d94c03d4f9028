// The model of one entry of a `content`: how a body of that type is read, and each field of a form.
import { type Dict, isRecord } from "../../containers/_own.ts";
import { STRING, type Subschema } from "../_json_schema/read/subschema.ts";
import {
  isInRange,
  isJsonType,
  type MediaType,
  mediaTypeOf,
  satisfiesRange,
} from "../_source/media_types.ts";
import type { ApiDescription, Direction, Part } from "./description.ts";
import { isBinary, Shape } from "./shape.ts";
import { type Style, styleOf } from "./style_model.ts";

/** Which message something is in, and which keys do not travel in it. A webhook's request has the API's own. */
export interface Side {
  isResponse: boolean;
  direction: Direction;
}

/** How a body is read, and so what comes out. */
export type Reading =
  /** The value of its JSON. */
  | "json"
  /** An array of the JSON values that it has in a row. */
  | "sequence"
  /** An object of URL-encoded fields. */
  | "form"
  /** An object of parts, each as its {@linkcode FieldModel} says. */
  | "multipart"
  /** A string, number or boolean, as its schema says. */
  | "text"
  /** A string, whatever its schema says. That is checked only if it takes a string, and so not for XML. */
  | "string"
  /** A `Uint8Array`, checked likewise. */
  | "bytes"
  /** `undefined`: it is not read, as it may have no end. */
  | "stream";

/** How one field of a form or of a multipart body is read. */
export interface FieldModel {
  shape: Shape;
  /**
   * Whether a part comes out as a `File`: `"always"`, `"never"`, or `"maybe"`, which goes by the part.
   * In a field that takes a list, this is about each item. What is no file has the type of its schema.
   */
  file: "always" | "maybe" | "never";
  /** Set where its `encoding` has `style`, `explode` or `allowReserved`. */
  style: Style | undefined;
  /** What its `encoding` has as `contentType`. */
  contentTypes: MediaType[];
  /** Its entry in `encoding`, if it has one. */
  encoding: Part | undefined;
}

const SEQUENCES = /^(?:jsonl|x-jsonl|jsonlines|x-jsonlines|ndjson|x-ndjson|(?:.*\+)?json-seq)$/;

/** A type of each sort that is read in its own way. They stand for all that a range may have. */
const SORTS = [
  "application/json",
  "application/jsonl",
  "application/x-www-form-urlencoded",
  "application/octet-stream",
  "application/xml",
  "multipart/form-data",
  "multipart/x-mixed-replace",
  "text/event-stream",
  "text/plain",
  "image/png",
];

export const essenceOf = ({ type, subtype }: MediaType): string => `${type}/${subtype}`;

export const isFormType = (type: MediaType): boolean =>
  essenceOf(type) === "application/x-www-form-urlencoded";

export const OCTETS = "application/octet-stream";

/** Whether a part of this type is text, and no file by its nature. */
export const isTextual = ({ type, subtype }: MediaType): boolean =>
  type === "text" ||
  (type === "application" && /(?:json|xml|yaml|toml|javascript|graphql|urlencoded)$/.test(subtype));

/** Whether a part of this type is handed over as a file: as bytes for a string, or unread for a structure. */
export function isFileFor(type: MediaType, shape: Shape): boolean {
  if (shape.types & STRING) return !isTextual(type);
  const isRead = isJsonType(type) || isFormType(type) ||
    [OCTETS, "text/plain"].includes(essenceOf(type));
  return !isRead && (shape.takesObject || shape.takesList);
}

/** Whether a shape is a string of some type of text, such as Markdown. A part for it need not be a file. */
export function isTextContent(shape: Shape): boolean {
  const isOfText = ({ raw }: Subschema) => {
    const { format, contentMediaType } = raw as Dict;
    const type = mediaTypeOf(String(contentMediaType));
    return format !== "binary" && !!type && isTextual(type);
  };
  return shape.isTyped && !shape.has((schema) => isBinary(schema) && !isOfText(schema));
}

/** Whether a part for a shape comes out as a `File`, given the `contentType` of its encoding. */
export function fileRule(shape: Shape, contentTypes: MediaType[]): FieldModel["file"] {
  const leaf = shape.takesList ? shape.item() : shape;
  const leaves = shape.takesList && (shape.takesScalar || shape.takesObject)
    ? [leaf, shape]
    : [leaf];
  if (leaves.every(({ binary }) => binary === "always")) {
    return isTextContent(leaf) && !contentTypes.some(isJsonType) ? "maybe" : "always";
  }
  if (leaves.some(({ binary }) => binary !== "never")) return "maybe";
  if (leaf.isEncoded) return "never";
  if (contentTypes.some((type) => isFileFor(type, leaf))) {
    const isSurelyFile = (type: MediaType) =>
      isFileFor(type, leaf) && !/^(?:\*|application|text)\/\*$/.test(essenceOf(type));
    return contentTypes.every(isSurelyFile) ? "always" : "maybe";
  }
  return leaf.isTyped || leaf.takesObject || contentTypes.some(isJsonType) ? "never" : "maybe";
}

/** One entry of a `content`. Its schema is looked at when it is first asked for. */
export class MediaModel {
  private resolved: { subschema: Subschema | undefined; shape: Shape } | undefined;
  private encodings: Map<string, Part> | undefined;
  private readonly fields = new Map<string, FieldModel>();

  constructor(
    readonly description: ApiDescription,
    /** What has the `content`. */
    readonly owner: Part,
    /** Its key, as written. */
    readonly name: string,
    readonly range: MediaType,
    readonly part: Part,
    readonly side: Side,
  ) {}

  private resolve(): NonNullable<MediaModel["resolved"]> {
    if (this.resolved) return this.resolved;
    const subschema = this.description.schemaAt(this.part, "schema", this.side.direction)
      ?.subschema;
    return this.resolved = { subschema, shape: Shape.of(subschema) };
  }

  get subschema(): Subschema | undefined {
    return this.resolve().subschema;
  }

  get shape(): Shape {
    return this.resolve().shape;
  }

  /** The schema of each item of a sequence. */
  get itemSchema(): Subschema | undefined {
    return this.description.schemaAt(this.part, "itemSchema", this.side.direction)?.subschema;
  }

  private isStream(type: MediaType): boolean {
    const { schema, itemSchema } = this.part.value;
    if (itemSchema !== undefined && schema === undefined) return true;
    if (!this.side.isResponse) return false;
    return /^(?:text\/event-stream|multipart\/x-mixed-replace)$/.test(essenceOf(type)) ||
      (SEQUENCES.test(type.subtype) && !this.isSequence(type));
  }

  /** Only from 3.2 on is the schema of a sequence that of an array of its values. */
  private isSequence({ subtype }: MediaType): boolean {
    return this.description.version === "3.2" && SEQUENCES.test(subtype) && this.shape.takesList;
  }

  /**
   * How a body of a type in its range is read. The media type counts more than the schema.
   * One that `hasEnd` for sure is no stream.
   */
  readingOf(type: MediaType, hasEnd = false): Reading {
    const { shape, range } = this;
    if (!hasEnd && this.isStream(type)) return "stream";
    if (this.isSequence(type)) return "sequence";
    if (isJsonType(range)) {
      // This is how documents describe a file of JSON. It must be JSON, and is handed over as it came.
      const isFile = shape.sure.some(({ raw }) => isRecord(raw) && raw.format === "binary");
      return isFile ? "bytes" : "json";
    }
    if (shape.binary === "always") return range.type === "text" ? "string" : "bytes";
    if (isJsonType(type)) return "json";
    if (isFormType(type)) return "form";
    if (essenceOf(type) === "multipart/form-data") return "multipart";
    if (type.type === "text") return shape.takesScalar ? "text" : "string";
    const mayBeText = type.type === "application" && type.subtype !== "octet-stream";
    const isString = shape.isTyped && !!(shape.types & STRING) && shape.binary === "never";
    return isString && (mayBeText || shape.isEncoded) ? "text" : "bytes";
  }

  /** Each way in which a body in its range may be read. */
  get readings(): Reading[] {
    const { range } = this;
    const isRange = range.subtype[0] === "*" && !isJsonType(range);
    const sorts = isRange ? SORTS.map((name) => mediaTypeOf(name)!) : [];
    const types = [range, ...sorts.filter((type) => isInRange(type, range))];
    // Any type may have a subtype that ends in `+json`.
    if (range.subtype === "*") types.push({ ...range, subtype: "some+json" });
    return [...new Set(types.map((type) => this.readingOf(type)))];
  }

  /** The entries of `encoding`, by the name of their field. */
  get encoded(): Map<string, Part> {
    return this.encodings ??= new Map(this.description.entriesAt(this.part, "encoding"));
  }

  /** How the field of this name is read. `shape.keys` has the names that the schema lists. */
  fieldOf(name: string, isMultipart: boolean): FieldModel {
    const key = `${isMultipart} ${name}`;
    let field = this.fields.get(key);
    if (field) return field;
    field = this.buildField(name, isMultipart);
    if (this.shape.keys.has(name) || this.encoded.has(name)) this.fields.set(key, field);
    return field;
  }

  private buildField(name: string, isMultipart: boolean): FieldModel {
    const { description } = this;
    const shape = this.shape.under(name);
    const encoding = this.encoded.get(name);
    const { style, explode, allowReserved, contentType } = encoding?.value ?? {};
    const isStyled = (style ?? explode ?? allowReserved) !== undefined &&
      !(isMultipart && description.version === "3.0");
    const names = typeof contentType === "string" && !isStyled ? contentType.split(",") : [];
    const contentTypes = names.flatMap((one) => mediaTypeOf(one) ?? []);
    return {
      shape,
      file: isMultipart ? fileRule(shape, contentTypes) : "never",
      style: isStyled ? styleOf(description, encoding!, "query") : undefined,
      contentTypes,
      encoding,
    };
  }
}

/** The range that a key of a `content` names, if it does. */
export const rangeOf = (key: string): MediaType | undefined =>
  mediaTypeOf(key.trim() === "*" ? "*/*" : key);

/** The entries of the `content` of a body, a response or a parameter. */
export function contentOf(description: ApiDescription, owner: Part, side: Side): MediaModel[] {
  const entries = description.entriesAt(owner, "content");
  // Where no key names a type, as `json` does not, a body of any type is held to the schema.
  const fallback = entries.some(([name]) => rangeOf(name)) ? undefined : rangeOf("*");
  return entries.flatMap(([name, part]) => {
    const range = rangeOf(name) ?? fallback;
    return range ? new MediaModel(description, owner, name, range, part, side) : [];
  });
}

/** A type counts more than a range of subtypes, and that more than the range of all. */
function particularityOf(range: MediaType, given: MediaType): number {
  const ofEssence = (range.type === "*" ? 0 : 8) + (range.subtype[0] === "*" ? 0 : 4) +
    (range.subtype === "*" ? 0 : 2);
  if (!range.parameters.size) return ofEssence;
  return ofEssence + (satisfiesRange(given, range) ? 1 : -0.5);
}

/** The most particular entry that a type is in the range of. */
export function mediaFor(content: MediaModel[], type: MediaType): MediaModel | undefined {
  const fitting = content.filter(({ range }) => isInRange(type, range));
  return fitting.sort((a, b) => particularityOf(b.range, type) - particularityOf(a.range, type))[0];
}
