// The member of `Operations` for one operation: what a checked request has, and what may answer it.
// validate/_openapi/typed.ts reads this shape.
import {
  contentOf,
  type OperationModel,
  type ParameterModel,
  type Place,
  PLACES,
  type ResponseModel,
} from "../../validate/_command.ts";
import type { MessageTypes } from "./message_types.ts";
import {
  commentOf,
  following,
  keyText,
  literalOf,
  memberText,
  objectText,
  typeName,
  type TypeText,
  UNDEFINED,
  unionOf,
  UNKNOWN,
} from "./syntax.ts";

/** The key of a response as an object type writes it. A status code is a number. */
export const statusText = (status: string): string =>
  /^[1-5]\d\d$/.test(status) ? status : keyText(status);

/** The parameters in each place that has any. */
function byPlace(parameters: ParameterModel[]): [Place, ParameterModel[]][] {
  return [...new Set(Object.values(PLACES))]
    .map((place): [Place, ParameterModel[]] => [
      place,
      parameters.filter((parameter) => parameter.place === place),
    ])
    .filter(([, own]) => own.length);
}

/** The members that only the library's types read. They are optional, so that no value needs them. */
function notesOf(key: string, model: OperationModel, messages: MessageTypes): string[] {
  const notes: string[] = [];
  const { operationId } = model;
  if (operationId !== key) {
    const id = operationId === undefined ? UNDEFINED : literalOf(operationId);
    notes.push(memberText("operationId", id, false));
  }
  const filled = model.parameters.filter((one) => !one.isRequired && one.default !== undefined);
  const defaults = byPlace(filled).map(([place, own]) =>
    memberText(place, unionOf(own.map(({ name }) => literalOf(name))), true)
  );
  if (defaults.length) notes.push(memberText("defaults", objectText(defaults), false));
  const headers = model.responses.filter(({ headers }) => headers.length).map((response) => {
    const type = messages.parametersOf(response.headers, `${typeName(key)}Response`);
    return `${statusText(response.status)}:${following(type)}`;
  });
  if (headers.length) notes.push(memberText("responseHeaders", objectText(headers), false));
  return notes;
}

/** The members for a body that the document describes and no check reads, such as that of a GET. */
function ignoredBodyOf(model: OperationModel, name: string, messages: MessageTypes): string[] {
  const { description, endpoint } = model;
  const part = description.at(endpoint.operation, "requestBody");
  if (!part) return [];
  const content = contentOf(description, part, { isResponse: false, direction: "request" });
  const type = content.length ? messages.checkedBodyOf(content, name) : UNDEFINED;
  return [
    memberText("body", type, part.value.required === true),
    memberText("ignoresBody", literalOf(true), false),
  ];
}

/** The members for the request and the responses. */
function messagesOf(key: string, model: OperationModel, messages: MessageTypes): string[] {
  const name = typeName(key);
  const { parameters, body, responses } = model;
  const members = byPlace(parameters).map(([place, own]) =>
    memberText(place, messages.parametersOf(own, name), true)
  );
  if (body) {
    const type = messages.checkedBodyOf(body.content, `${name}Body`);
    members.push(memberText("body", type, body.isRequired));
  } else {
    members.push(...ignoredBodyOf(model, `${name}Body`, messages));
  }
  const replyOf = ({ status, part, content }: ResponseModel) => {
    const type = messages.replyBodyOf(content, `${name}Response`);
    return `${commentOf(part.value)}${statusText(status)}:${following(type)}`;
  };
  const replies = responses.length ? objectText(responses.map(replyOf)) : UNKNOWN;
  return [...members, memberText("responses", replies, true)];
}

export function operationTypeOf(
  key: string,
  model: OperationModel,
  messages: MessageTypes,
): TypeText {
  return objectText([...messagesOf(key, model, messages), ...notesOf(key, model, messages)]);
}
