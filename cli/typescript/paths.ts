// `paths`, `webhooks` and callbacks, in the shape that openapi-fetch takes: the document's own.
import {
  callbackEndpoints,
  type MediaModel,
  OperationModel,
  PLACES,
  type ResponseModel,
} from "../../validate/_command.ts";
import type { Declarations } from "./declarations.ts";
import type { MessageTypes } from "./message_types.ts";
import { statusText } from "./operations.ts";
import {
  commentOf,
  following,
  globalType,
  memberText,
  NEVER,
  objectText,
  stringLiteral,
  typeName,
  type TypeText,
} from "./syntax.ts";

const LOCATIONS = ["path", "query", "header", "cookie"] as const;

/** With no `responses`, any is allowed. */
const ANY_RESPONSE = objectText(
  ['"2XX"', "default"].map((status) => `${status}: { content: { "*/*": unknown } }`),
);

/** An operation to write. */
export interface Entry {
  model: OperationModel;
  /** What the names of its parts start with. */
  name: string;
  /** Whether the API sends its request. */
  isReversed: boolean;
  /** Its member of `Operations`, if it has one. What stands there need not be written again. */
  listed?: string | undefined;
  /** The name of the type that has its path item, if others may refer to it there. */
  holder?: string | undefined;
}

const required = (type: string) => `${globalType("Required").text}<${type}>`;

/** A type, or else a way to name it that is shorter. */
function shorter(type: TypeText, reference: string | undefined): TypeText {
  return reference && type.text.includes("\n") ? { text: reference } : type;
}

export class PathTypes {
  /** The name of a response's or a callback's type, by its object: once for each side that may send it. */
  private readonly names = [new Map<unknown, string>(), new Map<unknown, string>()] as const;
  /** The way to name each `parameters` that has been written, by its whole text. */
  private readonly parameters = new Map<string, string>();

  constructor(
    private readonly messages: MessageTypes,
    private readonly declarations: Declarations,
  ) {}

  /** The name for the type of an object of the document, which is declared the first time. */
  private named(
    value: object,
    { isReversed }: Entry,
    wish: string,
    write: () => TypeText,
  ): TypeText {
    const names = this.names[isReversed ? 1 : 0];
    let name = names.get(value);
    if (name === undefined) {
      name = this.declarations.reserve(wish);
      names.set(value, name);
      this.declarations.declare(name, value, write);
    }
    return { text: name };
  }

  /**
   * Parameters that an earlier operation has too are named there. openapi-fetch has the type checker work
   * through those of every operation, and one type is worked through once.
   */
  private sharedParametersOf(entry: Entry): TypeText {
    const { holder, model: { endpoint } } = entry;
    if (!holder) return this.parametersOf(entry);
    const whole = this.parametersOf({ ...entry, listed: undefined }).text;
    const earlier = this.parameters.get(whole);
    if (earlier) return { text: earlier };
    const keys = [endpoint.template, endpoint.method, "parameters"];
    this.parameters.set(whole, holder + keys.map((key) => `[${stringLiteral(key)}]`).join(""));
    return this.parametersOf(entry);
  }

  private parametersOf({ model, name, listed }: Entry): TypeText {
    return objectText(LOCATIONS.map((location) => {
      const place = PLACES[location];
      const own = model.parameters.filter((parameter) => parameter.place === place);
      const [first] = own;
      // A client then refuses any that is given.
      if (!first) return memberText(location, NEVER, false);
      const type = first.location === "querystring"
        ? this.messages.parameterOf(first, name)
        : shorter(this.messages.parametersOf(own, name), listed && `${listed}["${place}"]`);
      return memberText(location, type, own.some(({ isRequired }) => isRequired));
    }));
  }

  /** `listed` is the type that `Operations` has for this content, and the way to name it there. */
  private contentOf(content: MediaModel[], name: string, listed?: [TypeText, string]): string {
    if (!content.length) return memberText("content", NEVER, false);
    const members = content.map((media) => {
      const type = this.messages.clientBodyOf(media, name);
      const reference = listed?.[0].text === type.text ? listed[1] : undefined;
      return memberText(media.name, shorter(type, reference), true);
    });
    return memberText("content", objectText(members), true);
  }

  private requestBodyOf({ model: { body }, name, listed }: Entry): string[] {
    if (!body) return [];
    const { content, isRequired, part } = body;
    const own = `${name}Body`;
    const holder = listed && (isRequired ? listed : required(listed));
    const member = this.contentOf(
      content,
      own,
      holder ? [this.messages.checkedBodyOf(content, own), `${holder}["body"]`] : undefined,
    );
    return [commentOf(part.value) + memberText("requestBody", objectText([member]), isRequired)];
  }

  private responseTypeOf({ status, headers, content }: ResponseModel, entry: Entry): TypeText {
    const { listed } = entry;
    const name = `${entry.name}Response`;
    const index = /^\d+$/.test(statusText(status)) ? status : stringLiteral(status);
    const members: string[] = [];
    if (headers.length) {
      const reference = listed && `${required(listed)}["responseHeaders"][${index}]`;
      const type = shorter(this.messages.parametersOf(headers, name), reference);
      members.push(memberText("headers", type, true));
    }
    const reply = this.messages.replyBodyOf(content, name);
    const reference = listed && `${listed}["responses"][${index}]`;
    members.push(this.contentOf(content, name, reference ? [reply, reference] : undefined));
    return objectText(members);
  }

  /** A response that is a component has a named type, as most operations of a document have the same few. */
  private responseOf(response: ResponseModel, entry: Entry): string {
    const { value, reference } = response.part;
    const component = /#\/components\/responses\/([^/]+)$/.exec(reference)?.[1];
    const write = () => this.responseTypeOf(response, entry);
    const type = component
      ? this.named(value, entry, `${typeName(decodeURIComponent(component))}Response`, write)
      : write();
    const key = statusText(response.status.replace(/^(\d)xx$/, "$1XX"));
    return `${key}:${following(type)}`;
  }

  /** Each callback has a named type, as it may lead to itself. */
  private callbacksOf(entry: Entry): string[] {
    const { description, endpoint } = entry.model;
    const isReversed = !entry.isReversed;
    const members = callbackEndpoints(description, endpoint).map(([key, endpoints]) => {
      const name = `${entry.name}${typeName(key)}Callback`;
      const entries = endpoints.map((one) => (
        { model: new OperationModel(description, one, isReversed), name, isReversed }
      ));
      const { value } = description.at(description.at(endpoint.operation, "callbacks")!, key)!;
      return memberText(key, this.named(value, entry, name, () => this.itemsOf(entries)), true);
    });
    return members.length ? [memberText("callbacks", objectText(members), true)] : [];
  }

  private operationOf(entry: Entry): string {
    const { endpoint: { method, operation }, responses } = entry.model;
    const answers = responses.map((response) => this.responseOf(response, entry));
    const type = objectText([
      memberText("parameters", this.sharedParametersOf(entry), true),
      ...this.requestBodyOf(entry),
      memberText("responses", answers.length ? objectText(answers) : ANY_RESPONSE, true),
      ...this.callbacksOf(entry),
    ]);
    const { summary, description, deprecated } = operation.value;
    const about = { description: entry.listed ? summary : description ?? summary, deprecated };
    return commentOf(about) + memberText(method, type, true);
  }

  /** The path items that these operations are in. */
  itemsOf(entries: Entry[]): TypeText {
    const items = new Map<string, string[]>();
    for (const entry of entries) {
      const { template } = entry.model.endpoint;
      items.set(template, [...items.get(template) ?? [], this.operationOf(entry)]);
    }
    const members = Array.from(items, ([key, own]) => memberText(key, objectText(own), true));
    return objectText(members.length ? members : ["[key: string]: never"]);
  }
}
