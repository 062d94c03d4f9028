// Checks a body against the `content` of a request body or of a response.
import { locate, missing, mustStop, report } from "../_engine/faults.ts";
import type { Context } from "../_engine/state.ts";
import { listOf } from "../_engine/words.ts";
import { STRING } from "../_json_schema/read/subschema.ts";
import { isJsonType, type MediaType, mediaTypeOf } from "../_source/media_types.ts";
import { asBytes } from "./beyond_json.ts";
import { bytesOf } from "./bytes.ts";
import { textIn } from "./charsets.ts";
import { encodedFormOf, encodedPairsOf } from "./forms.ts";
import { jsonOf, sequenceOf } from "./json.ts";
import { Malformed, malformed, unsupported } from "./malformed.ts";
import { mediaFor, type MediaModel, type Reading } from "./media_model.ts";
import { multipartOf } from "./multipart.ts";
import { ValueReading } from "./reading.ts";
import { scalarOf } from "./scalars.ts";
import { nodeOf, Shape } from "./shape.ts";

export interface BodyOptions {
  maxBodyBytes: number;
  bigints: boolean;
  defaults: boolean;
}

/** What a message may have as its body. */
export interface Expected {
  content: MediaModel[];
  isRequired: boolean;
}

/** A body that has come, and how it is read. */
interface Body {
  bytes: Uint8Array;
  /** Its Content-Type, as it came and as it is understood. */
  header: string;
  type: MediaType;
  media: MediaModel;
  manner: Reading;
}

/** JSON is in UTF-8 or has a byte-order mark, unless its type names another charset. */
function jsonTextOf({ bytes, type }: Body): string | Uint8Array {
  return /^(?:utf-?8)?$/.test(type.parameters.get("charset") ?? "") ? bytes : textIn(bytes, type);
}

function contentOf(body: Body, reading: ValueReading): unknown {
  const { bytes, header, type, media, media: { shape }, manner } = body;
  switch (manner) {
    case "json":
      return jsonOf(jsonTextOf(body), shape, reading);
    case "sequence":
      return sequenceOf(textIn(bytes, type), type.subtype.endsWith("json-seq"), shape, reading);
    case "form":
      return encodedFormOf(encodedPairsOf(textIn(bytes, type), reading), media, reading);
    case "multipart":
      return multipartOf(bytes, header, media, reading);
    case "text":
      return scalarOf(textIn(bytes, type), shape, reading);
    case "string":
    case "bytes":
      if (isJsonType(media.range)) jsonOf(jsonTextOf(body), Shape.of(undefined), reading);
      return asBytes(bytes, bytes);
    case "stream":
      return undefined;
  }
}

/** Holds each item of a sequence to its `itemSchema`. */
function checkItems(items: unknown[], media: MediaModel, context: Context): void {
  const { itemSchema } = media;
  for (const [index, item] of itemSchema ? items.entries() : []) {
    // An item that is no JSON has its issue.
    if (item === undefined) continue;
    const start = context.faults.length;
    new ValueReading(false).judge(nodeOf(itemSchema!, false), item, context);
    if (locate(context, start, index)) return;
  }
}

function checked(body: Body, options: BodyOptions, context: Context): unknown {
  const { bytes, type, media, media: { subschema, shape }, manner } = body;
  const reading = new ValueReading(options.bigints);
  const value = contentOf(body, reading);
  const node = subschema && nodeOf(subschema, options.defaults);
  if (manner === "bytes" || manner === "string") {
    // What has a structure that is not read here, such as XML, is passed on whole.
    if (shape.types & STRING) reading.judge(node, value, context);
    return manner === "bytes" ? bytes : textIn(bytes, type);
  }
  const output = reading.judge(node, value, context);
  if (manner === "sequence" && Array.isArray(output)) checkItems(output, media, context);
  return output;
}

/** The length that a request claims. A client has undone the coding of a response, and so changed its length. */
function lengthOf({ headers }: Request | Response, isResponse: boolean): number | undefined {
  const length = isResponse ? null : headers.get("content-length");
  if (length === null) return undefined;
  if (!/^\d+$/.test(length)) throw malformed("a Content-Length of digits", "other text");
  return Number(length);
}

/** Whether no bytes are a value: empty text or an empty file in a response, or a form with no field. */
function mayBeEmpty(manner: Reading | undefined, isResponse: boolean): boolean {
  if (manner === "form" || manner === "sequence") return true;
  return isResponse && (manner === "text" || manner === "string" || manner === "bytes");
}

async function valueOf(
  message: Request | Response,
  { content, isRequired }: Expected,
  options: BodyOptions,
  context: Context,
): Promise<[value: unknown]> {
  const { headers } = message;
  const { isResponse } = content[0]!.side;
  const header = headers.get("content-type") ?? "application/octet-stream";
  const type = mediaTypeOf(header);
  const media = type && mediaFor(content, type);
  const manner = media?.readingOf(type!, isResponse && headers.has("content-length"));
  const absent = () =>
    isRequired ? report(context, missing({ expected: "a body" }), undefined) : undefined;
  const names = () => content.map(({ name }) => name);
  const refusal = () => new Malformed(unsupported(`the media type ${listOf(names())}`, names()));
  if (manner === "stream") return [isResponse || message.body ? undefined : absent()];
  // A response of a type that is not described may be a stream too.
  if (!media && isResponse && message.body && headers.has("content-type")) throw refusal();

  const { signal } = context.settings.options ?? {};
  const bytes = await bytesOf(message, options.maxBodyBytes, lengthOf(message, isResponse), signal);
  if (!ArrayBuffer.isView(bytes)) throw new Malformed(bytes);
  if (!bytes.length && !(isRequired && mayBeEmpty(manner, isResponse))) return [absent()];
  if (!media) throw refusal();
  if (!isResponse && (headers.get("content-encoding") ?? "identity") !== "identity") {
    throw new Malformed(unsupported("a body without a Content-Encoding", names()));
  }
  return [checked({ bytes, header, type, media, manner: manner! }, options, context)];
}

/** Puts the value of a body into `output`. Where no content is described, the body is not read. */
export async function readBody(
  message: Request | Response,
  expected: Expected,
  options: BodyOptions,
  output: { body: unknown },
  context: Context,
): Promise<void> {
  if (!expected.content.length || mustStop(context)) return;
  const start = context.faults.length;
  try {
    [output.body] = await valueOf(message, expected, options, context);
  } catch (error) {
    if (!(error instanceof Malformed)) throw error;
    report(context, error.rule, "");
  }
  locate(context, start, "body");
}
