// Checks a body against the `content` of a request body or of a response.
import { coerceNode } from "../_coerce/node.ts";
import { plain } from "../_engine/boundary.ts";
import { locate, missing, mustStop, report } from "../_engine/faults.ts";
import type { Node } from "../_engine/node.ts";
import type { Context, Rule } from "../_engine/state.ts";
import { listOf } from "../_engine/words.ts";
import { unknownNode } from "../_nodes/primitives.ts";
import { jsonNode } from "../_source/json_node.ts";
import {
  isInRange,
  isJsonType,
  type MediaType,
  mediaTypeOf,
  satisfiesRange,
} from "../_source/media_types.ts";
import { bytesOf } from "./bytes.ts";
import type { ApiDescription, Described, Direction, Part } from "./description.ts";
import { FormReader, isBinary, standInFor } from "./forms.ts";
import { Malformed, malformed, shapeOf } from "./styles.ts";

/** One entry of `content`. Its schema is built when a body of its type first comes. */
class Media {
  private built: { schema: Described | undefined } | undefined;
  private form: FormReader | undefined;
  private json: Node | undefined;
  private text: Node | undefined;

  constructor(
    readonly name: string,
    readonly range: MediaType,
    private readonly part: Part,
    private readonly description: ApiDescription,
    private readonly direction: Direction,
  ) {}

  /** The value of a body. It may throw a {@linkcode Malformed}. */
  read(bytes: Uint8Array, type: MediaType, header: string, context: Context): unknown {
    const { description, part } = this;
    const { schema } = this.built ??= {
      schema: description.schemaAt(part, "schema", this.direction),
    };
    const node = schema?.node ?? unknownNode();
    if (schema && isBinary(schema.parts)) {
      plain(node)(standInFor(bytes.length), context, 0);
      return type.type === "text" ? textIn(bytes, type) : bytes;
    }
    if (isJsonType(type)) {
      const isDeclared = !/^(?:utf-?8)?$/.test(type.parameters.get("charset") ?? "");
      return plain(this.json ??= jsonNode(node, {}))(
        isDeclared ? textIn(bytes, type) : bytes,
        context,
        0,
      );
    }
    if (type.subtype === "x-www-form-urlencoded" || type.subtype === "form-data") {
      const form = this.form ??= new FormReader(description, part, schema);
      return type.subtype === "form-data"
        ? form.readParts(bytes, header, context)
        : form.readEncoded(textIn(bytes, type), context);
    }
    // What has a structure that is not read here, such as XML, is passed on whole.
    const { takes } = shapeOf(node);
    const isText = type.type === "text" ||
      (!!schema?.parts.some(({ raw }) => raw.type === "string") &&
        type.subtype !== "octet-stream" && type.type === "application");
    if (!isText) return bytes;
    const text = textIn(bytes, type);
    return takes.single
      ? plain(this.text ??= coerceNode(node, { isExact: true }))(text, context, 0)
      : text;
  }
}

function unsupported(expected: string, types: string[]): Rule {
  return {
    code: "media_type",
    expected,
    came: () => "another",
    attach: (issue) => issue.types = types,
  };
}

/** The text of a body, in the charset that its type names. */
function textIn(bytes: Uint8Array, { type, subtype, parameters }: MediaType): string {
  let decoder;
  try {
    decoder = new TextDecoder(parameters.get("charset") || "utf-8", { fatal: true });
  } catch {
    throw new Malformed(unsupported("a known charset, such as utf-8", [`${type}/${subtype}`]));
  }
  try {
    return decoder.decode(bytes);
  } catch {
    throw malformed(`text in ${decoder.encoding}`, "other bytes");
  }
}

/** A type counts more than a range of subtypes, and that more than the range of all. */
function particularityOf({ type, subtype, parameters }: MediaType, given: MediaType): number {
  const sharesParameters = parameters.size && satisfiesRange(given, { type, subtype, parameters });
  return Number(type !== "*") * 4 + Number(!subtype.startsWith("*")) * 2 +
    (sharesParameters ? 1 : parameters.size ? -0.5 : 0);
}

/** The `content` of a request body or of a response. */
export class Content {
  private readonly media: Media[];

  constructor(
    description: ApiDescription,
    owner: Part,
    private readonly isRequired: boolean,
    private readonly direction: Direction,
  ) {
    this.media = description.entriesAt(owner, "content").flatMap(([name, part]) => {
      const range = mediaTypeOf(name);
      return range ? new Media(name, range, part, description, direction) : [];
    });
  }

  private mediaFor(type: MediaType): Media | undefined {
    const fitting = this.media.filter(({ range }) => isInRange(type, range));
    return fitting.sort((a, b) =>
      particularityOf(b.range, type) - particularityOf(a.range, type)
    )[0];
  }

  private async valueOf(
    message: Request | Response,
    maxSize: number,
    context: Context,
  ): Promise<[value: unknown]> {
    const { headers } = message;
    // A client has undone the coding of a response by now, and its length is then that of the coded bytes.
    const isRequest = this.direction === "request";
    const length = isRequest ? headers.get("content-length") : null;
    if (length !== null && !/^\d+$/.test(length)) {
      throw malformed("a Content-Length of digits", "other text");
    }
    const bytes = await bytesOf(
      message,
      maxSize,
      length === null ? undefined : Number(length),
      context.settings.options?.signal,
    );
    if (!ArrayBuffer.isView(bytes)) throw new Malformed(bytes);
    if (!bytes.length) {
      return [
        this.isRequired ? report(context, missing({ expected: "a body" }), undefined) : undefined,
      ];
    }

    const header = headers.get("content-type") ?? "application/octet-stream";
    const type = mediaTypeOf(header);
    const media = type && this.mediaFor(type);
    const names = () => this.media.map(({ name }) => name);
    if (!media) throw new Malformed(unsupported(`the media type ${listOf(names())}`, names()));
    if (isRequest && (headers.get("content-encoding") ?? "identity") !== "identity") {
      throw new Malformed(unsupported("a body without a Content-Encoding", names()));
    }
    const value = media.read(bytes, type, header, context);
    return [type.subtype === "form-data" ? await value : value];
  }

  /** Puts the value of a body into `output`. Where no content is described, the body is not read. */
  async read(
    message: Request | Response,
    maxSize: number,
    output: { body: unknown },
    context: Context,
  ): Promise<void> {
    if (!this.media.length || mustStop(context)) return;
    const start = context.faults.length;
    try {
      [output.body] = await this.valueOf(message, maxSize, context);
    } catch (error) {
      if (!(error instanceof Malformed)) throw error;
      report(context, error.rule, "");
    }
    locate(context, start, "body");
  }
}
