// Finds the operation that a request is for, and has that check the request, or the response to it.
import { misuse } from "../../containers/_misuse.ts";
import { contextFor, report } from "../_engine/faults.ts";
import { toResult } from "../_engine/issues.ts";
import type { Context, Rule } from "../_engine/state.ts";
import type { Options, Result } from "../types.ts";
import type { ApiDescription } from "./description.ts";
import { resolveAll } from "./eager.ts";
import { type Endpoint, pathEndpoints } from "./endpoints.ts";
import { Lookalikes } from "./middleware_lookalikes.ts";
import { OperationModel } from "./model.ts";
import { Operation, type ReadingOptions } from "./operation.ts";
import { Routes } from "./routes.ts";
import type { Security } from "./security.ts";
import type { CheckedRequest, CheckedResponse } from "./typed.ts";

/** The operation of a request, and the parts of its URL as they came. */
interface Routed {
  operation: Operation;
  query: string;
  values: string[];
}

function needMessage(caller: string, name: string, message: Request | Response): void {
  if (typeof message?.clone !== "function") misuse(caller, name, `a web-standard ${name}`, message);
}

/** The context of a call about a request. */
function begin(caller: string, request: Request, options: Options | undefined): Context {
  needMessage(caller, "request", request);
  options?.signal?.throwIfAborted();
  return contextFor(caller, options);
}

const refused = <T>(rule: Rule, context: Context): Result<T> =>
  toResult(report(context, rule, ""), context);

export class Checker {
  private readonly operations = new Map<Endpoint, Operation>();
  private built: Routes | undefined;
  private lookalikes: Lookalikes | undefined;

  constructor(
    readonly description: ApiDescription,
    private readonly basePath: string | undefined,
    private readonly reading: ReadingOptions,
    private readonly security: Security | undefined,
  ) {}

  get routes(): Routes {
    return this.built ??= new Routes(this.description, this.basePath);
  }

  /** Builds what would else be built on first use, and so throws any flaw of the document. */
  buildAll(): void {
    const { description, basePath, security } = this;
    this.built = new Routes(description, basePath);
    resolveAll(description, basePath === undefined);
    if (!security) return;
    for (const endpoint of pathEndpoints(description)) {
      security.alternativesFor(new OperationModel(description, endpoint));
    }
  }

  private operationAt(endpoint: Endpoint): Operation {
    let operation = this.operations.get(endpoint);
    if (!operation) {
      operation = new Operation(new OperationModel(this.description, endpoint), this.reading);
      this.operations.set(endpoint, operation);
    }
    return operation;
  }

  private route(request: Request): Routed | Rule {
    const { pathname, search } = new URL(request.url);
    const found = this.routes.find(request.method, pathname);
    if (!("endpoint" in found)) return found;
    const { endpoint, values } = found;
    return { operation: this.operationAt(endpoint), query: search.slice(1), values };
  }

  /** The `security` that a request breaks, of any other operation that a looser router may take it for. */
  async lookalikeRefusalOf(request: Request): Promise<Rule | undefined> {
    const { security } = this;
    if (!security) return undefined;
    const routed = this.route(request);
    if (!("operation" in routed)) return undefined;
    const { model } = routed.operation;
    const { pathname } = new URL(request.url);
    this.lookalikes ??= new Lookalikes(this.routes);
    for (const endpoint of this.lookalikes.of(model.endpoint, request.method, pathname)) {
      const other = this.operationAt(endpoint).model;
      // A function may count its calls, or take a credential only once.
      if (security.asksTheSame(model, other)) continue;
      const refusal = await security.refusalOf(other, request);
      if (refusal) return refusal;
    }
    return undefined;
  }

  /** `onRoute` is told the operation, if there is one. */
  async request(
    request: Request,
    options: Options | undefined,
    onRoute?: (model: OperationModel) => void,
  ): Promise<Result<CheckedRequest>> {
    const context = begin("request", request, options);
    const routed = this.route(request);
    if (!("operation" in routed)) return refused(routed, context);
    const { operation, query, values } = routed;
    onRoute?.(operation.model);
    if (this.security) {
      const refusal = await this.security.refusalOf(operation.model, request);
      options?.signal?.throwIfAborted();
      if (refusal) return refused(refusal, context);
    }
    return toResult(await operation.readRequest(request, query, values, context), context);
  }

  async response(
    request: Request,
    response: Response,
    options: Options | undefined,
  ): Promise<Result<CheckedResponse>> {
    const context = begin("response", request, options);
    const routed = this.route(request);
    if (!("operation" in routed)) return refused(routed, context);
    needMessage("response", "response", response);
    const output = await routed.operation.readResponse(response, request.method, context);
    return toResult(output, context);
  }
}
