// The model of an operation: what it takes, what it answers, and how each of those is read. The checker
// and the writer of types both read this, so they agree. Each part is resolved when it is first asked for.
import { isRecord } from "../../containers/_own.ts";
import type { ApiDescription, Part } from "./description.ts";
import type { Endpoint } from "./endpoints.ts";
import { contentOf, type MediaModel, type Side } from "./media_model.ts";
import { headersOf, type ParameterModel, parametersOf } from "./parameter_model.ts";

export interface BodyModel {
  part: Part;
  isRequired: boolean;
  /** Never empty. */
  content: MediaModel[];
}

export interface ResponseModel {
  /** Its key as written, such as `200`, `2XX` or `default`. */
  status: string;
  part: Part;
  headers: ParameterModel[];
  /** Where this is empty, a body is not read. */
  content: MediaModel[];
}

/** One way to be let in: schemes that must all hold. An empty one lets anybody in. */
export type Requirement = {
  name: string;
  scopes: string[];
  /** Its Security Scheme Object, if the document has it. */
  scheme: Part | undefined;
}[];

/** Whether a response with this status has no body, whatever its description says. */
export const isBodiless = (status: number): boolean =>
  status < 200 || status === 204 || status === 205 || status === 304;

export class OperationModel {
  readonly operationId: string | undefined;
  private readonly sides: { request: Side; response: Side };
  private request: { parameters: ParameterModel[]; body: BodyModel | undefined } | undefined;
  private keys: string[] | undefined;
  private readonly answers = new Map<string, ResponseModel>();

  /** `isReversed` is for a webhook or a callback, whose request the API sends. */
  constructor(
    readonly description: ApiDescription,
    readonly endpoint: Endpoint,
    isReversed = false,
  ) {
    const { operationId } = endpoint.operation.value;
    // YAML reads an id of digits as a number.
    this.operationId = operationId === undefined ? undefined : String(operationId);
    this.sides = {
      request: { isResponse: false, direction: isReversed ? "response" : "request" },
      response: { isResponse: true, direction: isReversed ? "request" : "response" },
    };
  }

  private resolveRequest(): NonNullable<OperationModel["request"]> {
    if (this.request) return this.request;
    const { description, endpoint, sides } = this;
    // No Request with these methods can have a body.
    const canHaveBody = endpoint.sentMethod !== "GET" && endpoint.sentMethod !== "HEAD";
    const part = canHaveBody ? description.at(endpoint.operation, "requestBody") : undefined;
    const content = part ? contentOf(description, part, sides.request) : [];
    return this.request = {
      parameters: parametersOf(description, endpoint, sides.request),
      body: part && content.length
        ? { part, isRequired: part.value.required === true, content }
        : undefined,
    };
  }

  get parameters(): ParameterModel[] {
    return this.resolveRequest().parameters;
  }

  /** `undefined` where no body is read. */
  get body(): BodyModel | undefined {
    return this.resolveRequest().body;
  }

  /** The keys of its `responses`. With none, any response is allowed. */
  get statuses(): string[] {
    if (this.keys) return this.keys;
    const responses = this.description.at(this.endpoint.operation, "responses");
    return this.keys = Object.keys(responses?.value ?? {}).filter((key) => !key.startsWith("x-"));
  }

  /** The response under one of `statuses`. */
  responseAt(status: string): ResponseModel {
    let response = this.answers.get(status);
    if (response) return response;
    const { description, sides } = this;
    const responses = description.at(this.endpoint.operation, "responses")!;
    // YAML reads `204:` with nothing after it as null.
    const part = description.at(responses, status) ?? { value: {}, reference: "" };
    const headers = headersOf(description, part, sides.response);
    response = { status, part, headers, content: contentOf(description, part, sides.response) };
    this.answers.set(status, response);
    return response;
  }

  get responses(): ResponseModel[] {
    return this.statuses.map((status) => this.responseAt(status));
  }

  /** The response for a status: its own, that of its range, or the default. */
  responseFor(status: number): ResponseModel | undefined {
    const range = Math.floor(status / 100);
    const keys = [`${status}`, `${range}XX`, `${range}xx`, "default"];
    const key = keys.find((one) => this.statuses.includes(one));
    return key === undefined ? undefined : this.responseAt(key);
  }

  /** Its own `security`, or else the document's. One of these must hold, unless there is none. */
  get security(): Requirement[] {
    const { description, description: { root }, endpoint: { operation } } = this;
    const owner = operation.value.security === undefined ? root : operation;
    const { security = [] } = owner.value;
    if (!Array.isArray(security) || !security.every(isRecord)) {
      return description.refuse(owner, "security", "must be an array of objects");
    }
    const components = description.at(root, "components");
    const schemes = components && description.at(components, "securitySchemes");
    const schemeFor = (name: string) =>
      (schemes && description.at(schemes, name)) ??
        (description.version === "3.2" && /[#/]/.test(name)
          ? description.atUri(name, owner)
          : undefined);
    return security.map((requirement) =>
      Object.entries(requirement).map(([name, given]) => {
        const scopes = given ?? [];
        if (!Array.isArray(scopes)) {
          description.refuse({ ...owner, value: requirement }, name, "must be an array of scopes");
        }
        return { name, scopes: (scopes as unknown[]).map(String), scheme: schemeFor(name) };
      })
    );
  }
}
