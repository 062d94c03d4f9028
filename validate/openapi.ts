/**
 * Checks web-standard requests and responses against an OpenAPI 3.0, 3.1 or 3.2 document. Security schemes
 * are not checked.
 *
 * ```ts
 * import { fromOpenApi, toProblem } from "@keelson/kit/validate/openapi";
 * import { assertEquals } from "@std/assert";
 *
 * const parameters = [{ name: "id", in: "path", required: true, schema: { type: "integer" } }];
 * const api = fromOpenApi({ openapi: "3.1.0", paths: { "/boats/{id}": { get: { parameters } } } });
 *
 * const { value } = await api.request(new Request("http://localhost/boats/7"));
 * assertEquals(value?.params, { id: 7 });
 * const { issues = [] } = await api.request(new Request("http://localhost/berths"));
 * assertEquals(toProblem(issues).status, 404);
 * ```
 *
 * @module
 */
import { misuse, needArray, needCount } from "../containers/_misuse.ts";
import { toSchema } from "./_engine/boundary.ts";
import { contextFor, report } from "./_engine/faults.ts";
import { toResult } from "./_engine/issues.ts";
import type { Context } from "./_engine/state.ts";
import { clipped, lineOf, printable, quote } from "./_engine/words.ts";
import { didYouMean, nearestOf } from "./_json_schema/read/nearest.ts";
import { ApiDescription } from "./_openapi/description.ts";
import { resolveAll } from "./_openapi/eager.ts";
import type { Endpoint } from "./_openapi/endpoints.ts";
import { OperationModel } from "./_openapi/model.ts";
import { Operation } from "./_openapi/operation.ts";
import { Routes } from "./_openapi/routes.ts";
import { nodeOf } from "./_openapi/shape.ts";
import type { FromJsonSchemaOptions } from "./json_schema.ts";
import type { Issue, Options, Result, Schema } from "./mod.ts";

/** Settings for {@linkcode fromOpenApi}. `discriminator` is on unless it is turned off. */
export interface FromOpenApiOptions extends Omit<FromJsonSchemaOptions, "dialect" | "direction"> {
  /** What every path starts with. Default: the paths of the document's `servers`. */
  basePath?: string | undefined;
  /** A larger body is a `too_large` issue, and is not read to its end. Default: 10,000,000. */
  maxBodyBytes?: number | undefined;
  /**
   * Whether an `int64` beyond the safe integers comes out as a `bigint`. Without this, one that a number
   * cannot hold is an issue. Default: `false`.
   */
  bigints?: boolean | undefined;
  /** With `"refuse"`, a name in the query that no parameter takes is an `unknown_key` issue. Default: `"ignore"`. */
  unknownQuery?: "ignore" | "refuse" | undefined;
  /** Whether to build every operation at once, so that a flaw in the document throws here. Default: `false`. */
  eager?: boolean | undefined;
}

/** A request that fits its operation. Parameters are typed, and are under their declared names. */
export interface CheckedRequest {
  /** That of the operation, if it has one. */
  operationId: string | undefined;
  /** The parameters in the path. */
  params: Record<string, unknown>;
  /** Those in the query. */
  query: Record<string, unknown>;
  /** Those in headers. */
  headers: Record<string, unknown>;
  /** Those in cookies. */
  cookies: Record<string, unknown>;
  /** The value of JSON or of a form, a text, a `Uint8Array`, or `undefined` for no body. */
  body: unknown;
}

/** A response that fits its operation. */
export interface CheckedResponse extends Pick<CheckedRequest, "headers" | "body"> {
  /** Its status code. */
  status: number;
}

/** What {@linkcode fromOpenApi} gives. Unless it is `eager`, a flaw in a part of the document throws when that part is first used. */
export interface OpenApi {
  /** Checks a request. Its body can still be read afterwards. */
  request(request: Request, options?: Options): Promise<Result<CheckedRequest>>;
  /** Checks the response to a request. Its body can still be read afterwards. */
  response(
    request: Request,
    response: Response,
    options?: Options,
  ): Promise<Result<CheckedResponse>>;
  /** A schema of the document's components. A type argument states its type. */
  schema<T = unknown>(name: string, options?: Pick<FromJsonSchemaOptions, "direction">): Schema<T>;
}

const MAX_BODY_BYTES = 10_000_000;

function needMessage(caller: string, name: string, message: Request | Response): void {
  if (typeof message?.clone !== "function") misuse(caller, name, `a web-standard ${name}`, message);
}

/** The API that a parsed OpenAPI document describes. Do not change the document afterwards. */
export function fromOpenApi(document: unknown, options: FromOpenApiOptions = {}): OpenApi {
  const { basePath, maxBodyBytes = MAX_BODY_BYTES, unknownQuery = "ignore" } = options;
  if (basePath !== undefined && typeof basePath !== "string") {
    misuse("fromOpenApi", "basePath", "a string", basePath);
  }
  if (maxBodyBytes !== Infinity) needCount("fromOpenApi", "maxBodyBytes", maxBodyBytes);
  if (unknownQuery !== "ignore" && unknownQuery !== "refuse") {
    misuse("fromOpenApi", "unknownQuery", '"ignore" or "refuse"', unknownQuery, RangeError);
  }
  const reading = {
    maxBodyBytes,
    bigints: !!options.bigints,
    defaults: !!options.defaults,
    refusesUnknownQuery: unknownQuery === "refuse",
  };
  const description = new ApiDescription(document, options);
  const operations = new Map<Endpoint, Operation>();
  let routes = options.eager ? new Routes(description, basePath) : undefined;
  if (options.eager) resolveAll(description, basePath === undefined);

  /** The result of `read` for the operation that a request is for. */
  async function check<T>(
    caller: string,
    request: Request,
    options: Options | undefined,
    read: (
      operation: Operation,
      context: Context,
      query: string,
      values: string[],
    ) => Promise<unknown>,
  ): Promise<Result<T>> {
    needMessage(caller, "request", request);
    options?.signal?.throwIfAborted();
    const context = contextFor(caller, options);
    const { pathname, search } = new URL(request.url);
    const found = (routes ??= new Routes(description, basePath)).find(request.method, pathname);
    if (!("endpoint" in found)) return toResult(report(context, found, ""), context);
    const { endpoint, values } = found;
    if (!operations.has(endpoint)) {
      operations.set(endpoint, new Operation(new OperationModel(description, endpoint), reading));
    }
    return toResult(
      await read(operations.get(endpoint)!, context, search.slice(1), values),
      context,
    );
  }

  return {
    request: (request, options) =>
      check(
        "request",
        request,
        options,
        (operation, context, query, values) =>
          operation.readRequest(request, query, values, context),
      ),
    response: (request, response, options) =>
      check("response", request, options, (operation, context) => {
        needMessage("response", "response", response);
        return operation.readResponse(response, request.method, context);
      }),
    schema(name, options) {
      const components = description.at(description.root, "components");
      const schemas = components && description.at(components, "schemas");
      const found = schemas &&
        description.schemaAt(schemas, name, options?.direction, !reading.bigints);
      if (found) return toSchema(nodeOf(found.subschema, reading.defaults));
      const hint = didYouMean(nearestOf(name, Object.keys(schemas?.value ?? {})));
      throw new RangeError(
        printable(`Cannot call schema: the document has no component ${quote(name)}${hint}`),
      );
    },
  };
}

/** The codes that have a status of their own, from the one that counts most. */
const STATUSES: [code: string, status: number, title: string][] = [
  ["route", 404, "Not Found"],
  ["method", 405, "Method Not Allowed"],
  ["too_large", 413, "Content Too Large"],
  ["media_type", 415, "Unsupported Media Type"],
];

const MOST_ERRORS = 100;

/**
 * The problem response of RFC 9457 for the issues of a request: 400, 404, 405 with `Allow`, 413 or 415.
 * Its `errors` have the `code`, the `path` and the message of each issue, and never a value.
 */
export function toProblem(issues: readonly Issue[]): Response {
  needArray("toProblem", "issues", issues);
  const [, status = 400, title = "Bad Request"] =
    STATUSES.find(([own]) => issues.some(({ code }) => code === own)) ?? [];
  const errors = issues.slice(0, MOST_ERRORS).map(({ code, path, message }) => (
    {
      code,
      path: path.map((key) => typeof key === "string" ? clipped(key, 80) : key),
      detail: message,
    }
  ));
  const allow = issues.find(({ code }) => code === "method")?.allow;
  const headers = {
    "content-type": "application/problem+json",
    ...Array.isArray(allow) && { allow: allow.join(", ") },
  };
  const detail = issues.length ? lineOf(issues[0]) : undefined;
  return new Response(JSON.stringify({ type: "about:blank", title, status, detail, errors }), {
    status,
    headers,
  });
}
