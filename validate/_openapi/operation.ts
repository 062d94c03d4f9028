// Checks requests and responses against the model of one operation.
import { locate, report } from "../_engine/faults.ts";
import type { Context } from "../_engine/state.ts";
import { listOf } from "../_engine/words.ts";
import { type BodyOptions, readBody } from "./bodies.ts";
import { isBodiless, type OperationModel } from "./model.ts";
import { ParameterReader, readHeaders } from "./parameters.ts";
import { pathValuesOf } from "./path_values.ts";

/** The options that say how messages are read. */
export interface ReadingOptions extends BodyOptions {
  refusesUnknownQuery: boolean;
}

export class Operation {
  private parameters: ParameterReader | undefined;

  constructor(readonly model: OperationModel, private readonly options: ReadingOptions) {}

  /** `values` are the parameters of the path, as the route found them. */
  async readRequest(
    request: Request,
    query: string,
    values: string[],
    context: Context,
  ): Promise<unknown> {
    const { model, model: { operationId, body }, options } = this;
    const output = {
      operationId,
      params: {},
      query: {},
      headers: {},
      cookies: {},
      body: undefined,
    };
    const sources = { path: pathValuesOf(model, values), query, headers: request.headers };
    this.parameters ??= new ParameterReader(model, options);
    this.parameters.read(sources, output, context);
    if (body) await readBody(request, body, options, output, context);
    return output;
  }

  async readResponse(response: Response, method: string, context: Context): Promise<unknown> {
    const { model, options } = this;
    const { status } = response;
    const output = { status, headers: {}, body: undefined };
    if (!model.statuses.length) return output;
    const described = model.responseFor(status);
    if (!described) {
      const expected = `the status ${listOf(model.statuses)}`;
      return report(context, { code: "status", expected, came: () => `${status}` }, status);
    }
    const start = context.faults.length;
    output.headers = readHeaders(described.headers, response.headers, options.bigints, context);
    locate(context, start, "headers");
    if (method === "HEAD" || isBodiless(status)) return output;
    const expected = { content: described.content, isRequired: true };
    await readBody(response, expected, options, output, context);
    return output;
  }
}
