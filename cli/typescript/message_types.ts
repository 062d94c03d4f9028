// The types of parameters and bodies. The operation model says how each is read, and so what comes out.
import {
  type FieldModel,
  fileRule,
  type MediaModel,
  type ParameterModel,
  type Reading,
  Shape,
  type Subschema,
  surePartsOf,
} from "../../validate/_command.ts";
import { orInherited } from "./object_types.ts";
import { alone, type FieldWriter, type Writer } from "./setting.ts";
import {
  commentOf,
  globalType,
  memberText,
  NEVER,
  objectText,
  operand,
  STRING_TYPE,
  typeName,
  type TypeText,
  UNDEFINED,
  unionOf,
  UNKNOWN,
} from "./syntax.ts";

const BYTES = globalType("Uint8Array");
const FILE = globalType("File");
const BLOB = globalType("Blob");
const WRITTEN = unionOf([STRING_TYPE, BYTES]);

/** Whether a reading gives a value of the schema. `serve` can write such a value too. */
const isTyped = (reading: Reading) =>
  reading !== "string" && reading !== "bytes" && reading !== "stream";

export class MessageTypes {
  /** By the part of the model that each is for. `paths` asks for most of them again. */
  private readonly known = new Map<object, TypeText>();

  constructor(private readonly writer: Writer) {}

  private once(subject: object, write: () => TypeText): TypeText {
    const type = this.known.get(subject) ?? write();
    this.known.set(subject, type);
    return type;
  }

  private schemaTypeOf(schema: Subschema | undefined, name: string): TypeText {
    return schema ? this.once(schema, () => this.writer.typeOf(schema, alone(name))) : UNKNOWN;
  }

  /** The type of a field that is, or may be, a `file`. `type` is that of its schema. */
  private uploadOf(
    { shape, file: rule }: Pick<FieldModel, "shape" | "file">,
    schema: Subschema,
    type: TypeText,
    file: TypeText,
    name: string,
  ): TypeText {
    const single = rule === "always" ? file : unionOf([file, type]);
    if (!shape.takesList) return single;
    const rest = surePartsOf(schema).find(({ array }) => array?.rest && !array.prefix.length);
    const item = rule === "always"
      ? file
      : unionOf([file, this.schemaTypeOf(rest?.array?.rest, `${name}Item`)]);
    const list = { text: `${operand(item)}[]` };
    return shape.takesScalar || shape.takesObject ? unionOf([list, single]) : list;
  }

  /** The type of a multipart body, in which an upload is a `file`. */
  private partsOf(media: MediaModel, name: string, file: TypeText): TypeText {
    const plain = this.schemaTypeOf(media.subschema, name);
    let hasFiles = false;
    const fields: FieldWriter = (key, schema, type) => {
      const shape = Shape.of(schema);
      const field = key === undefined
        ? { shape, file: fileRule(shape, []) }
        : media.fieldOf(key, true);
      if (field.file === "never" || type === NEVER) return type;
      const upload = this.uploadOf(field, schema, type, file, name + typeName(key ?? "Value"));
      hasFiles ||= upload !== type;
      return upload;
    };
    const type = media.subschema && this.writer.typeOf(media.subschema, { ...alone(name), fields });
    return type && hasFiles ? type : plain;
  }

  private readAs(reading: Reading, media: MediaModel, name: string): TypeText {
    switch (reading) {
      case "json":
      case "sequence":
      case "form":
        return this.schemaTypeOf(media.subschema, name);
      case "multipart":
        return this.partsOf(media, name, FILE);
      case "text":
        return media.subschema ? this.schemaTypeOf(media.subschema, name) : STRING_TYPE;
      case "string":
        return STRING_TYPE;
      case "bytes":
        return BYTES;
      case "stream":
        return UNDEFINED;
    }
  }

  /** The body of a checked request. */
  checkedBodyOf(content: MediaModel[], name: string): TypeText {
    const typesOf = (media: MediaModel) =>
      media.readings.map((one) => this.readAs(one, media, name));
    return this.once(content, () => unionOf(content.flatMap(typesOf)));
  }

  private replyIn(media: MediaModel, content: MediaModel[], name: string): TypeText {
    const { readings, subschema, shape } = media;
    const reading = readings.find(isTyped) ?? readings[0]!;
    if (reading === "stream") return WRITTEN;
    if (isTyped(reading) || !subschema || shape.binary === "always") {
      return this.readAs(reading, media, name);
    }
    // XML, say. Beside JSON it is the same value, which is sent as that; alone it must come written.
    const hasOther = content.some(({ readings }) => readings.some(isTyped));
    return hasOther ? this.schemaTypeOf(subschema, name) : WRITTEN;
  }

  /** The body that a handler of `serve` answers with. With no content, there is none. */
  replyBodyOf(content: MediaModel[], name: string): TypeText {
    if (!content.length) return UNDEFINED;
    return this.once(
      content,
      () => unionOf(content.map((one) => this.replyIn(one, content, name))),
    );
  }

  /** A body as a client has it. That writes and parses it by its own means, so the schema says what it is. */
  clientBodyOf(media: MediaModel, name: string): TypeText {
    const { readings, subschema, shape, side } = media;
    if (readings.every((one) => one === "multipart")) return this.partsOf(media, name, BLOB);
    const isRaw = readings.every((one) => one === "bytes" || one === "string");
    if (isRaw && (shape.binary === "always" || !subschema)) {
      if (readings.includes("string")) return STRING_TYPE;
      return side.isResponse ? BLOB : unionOf([BLOB, BYTES]);
    }
    const isText = readings.every((one) => one === "text");
    return isText ? this.readAs("text", media, name) : this.schemaTypeOf(subschema, name);
  }

  parameterOf({ name: key, part, media, subschema }: ParameterModel, name: string): TypeText {
    // Nothing declares this name of the path.
    if (!part.reference) return STRING_TYPE;
    const type = this.schemaTypeOf(subschema, name + typeName(key));
    const isParsed = !media || media.shape.takesScalar ||
      media.readings.some((one) => one === "json" || one === "form");
    return isParsed ? type : STRING_TYPE;
  }

  private memberOf(parameter: ParameterModel, name: string): string {
    const { name: key, isRequired, part } = parameter;
    const own = this.parameterOf(parameter, name);
    const type = isRequired || parameter.default !== undefined ? own : orInherited(key, own);
    return commentOf(part.value) + memberText(key, type, isRequired);
  }

  /** The object that has these parameters under their names. */
  parametersOf(parameters: ParameterModel[], name: string): TypeText {
    const write = () => objectText(parameters.map((one) => this.memberOf(one, name)));
    // Each parameter is in one such object, so the first stands for it.
    return this.once(parameters[0]!, write);
  }
}
