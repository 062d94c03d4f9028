// One operation of a document: what it takes, and what it answers. Each part is built on first use.
import { report } from "../_engine/faults.ts";
import type { Context, Rule } from "../_engine/state.ts";
import { listOf } from "../_engine/words.ts";
import { Content } from "./bodies.ts";
import type { ApiDescription } from "./description.ts";
import { cookiesOf, formPairsOf, type Pairs } from "./pairs.ts";
import { type Parameter, parameterOf, parametersOf, readParameters } from "./parameters.ts";
import type { Endpoint } from "./routes.ts";

/** What one status of an operation answers with. */
interface Answer {
  headers: Parameter[];
  content: Content;
}

const NONE: Pairs = /* @__PURE__ */ new Map();

export class Operation {
  private request: { parameters: Parameter[]; content: Content | undefined } | undefined;
  private readonly answers = new Map<string, Answer>();

  constructor(
    private readonly description: ApiDescription,
    private readonly endpoint: Endpoint,
    private readonly maxSize: number,
  ) {}

  private buildRequest(): NonNullable<Operation["request"]> {
    const { description, endpoint } = this;
    const body = description.at(endpoint.operation, "requestBody");
    const content = body && new Content(description, body, body.value.required === true, "request");
    return { parameters: parametersOf(description, endpoint), content };
  }

  /** `values` are the parameters of the path, as they came. */
  async readRequest(
    request: Request,
    query: string,
    values: string[],
    context: Context,
  ): Promise<unknown> {
    const { parameters, content } = this.request ??= this.buildRequest();
    const { names, operation: { value: { operationId } } } = this.endpoint;
    const has = (location: string) =>
      parameters.some((parameter) => parameter.location === location);
    const sources = {
      path: new Map(names.map((name, index) => [name, values[index]])),
      query: has("query") ? formPairsOf(query) : NONE,
      header: request.headers,
      cookie: has("cookie") ? cookiesOf(request.headers.get("cookie")) : NONE,
    };
    const output = {
      operationId,
      params: {},
      query: {},
      headers: {},
      cookies: {},
      body: undefined,
    };
    readParameters(parameters, sources, output, context);
    // No Request with these methods can have a body.
    if (content && request.method !== "GET" && request.method !== "HEAD") {
      await content.read(request, this.maxSize, output, context);
    }
    return output;
  }

  private answerFor(status: number): Answer | Rule {
    const { description } = this;
    const responses = description.within(this.endpoint.operation, "responses");
    const names = Object.keys(responses?.value ?? {}).filter((name) => !name.startsWith("x-"));
    const range = `${status}`[0];
    const name = [`${status}`, `${range}XX`, `${range}xx`, "default"].find((one) =>
      names.includes(one)
    );
    const part = name && !this.answers.has(name) && description.at(responses!, name);
    if (part) {
      const headers = description.entriesAt(part, "headers")
        .filter(([key]) => key.toLowerCase() !== "content-type")
        .map(([key, header]) => parameterOf(description, header, key, "header", "response"));
      this.answers.set(name, {
        headers,
        content: new Content(description, part, true, "response"),
      });
    }
    return this.answers.get(name!) ??
      { code: "status", expected: `the status ${listOf(names)}`, came: () => `${status}` };
  }

  async readResponse(response: Response, method: string, context: Context): Promise<unknown> {
    const { status } = response;
    const answer = this.answerFor(status);
    if (!("content" in answer)) return report(context, answer, status);
    const output = { status, headers: {}, body: undefined };
    readParameters(
      answer.headers,
      { path: new Map(), query: NONE, header: response.headers, cookie: NONE },
      output,
      context,
    );
    const hasNoBody = method === "HEAD" || [204, 205, 304].includes(status);
    if (!hasNoBody) await answer.content.read(response, this.maxSize, output, context);
    return output;
  }
}
