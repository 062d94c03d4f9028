/**
 * Checks web-standard requests and responses against an OpenAPI 3.0, 3.1 or 3.2 document, and serves it.
 * Security schemes are enforced only with the option `security`.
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
import { printable, quote } from "./_engine/words.ts";
import { didYouMean, nearestOf } from "./_json_schema/read/nearest.ts";
import { Checker } from "./_openapi/checker.ts";
import { ApiDescription } from "./_openapi/description.ts";
import { middlewareOf, type Routing } from "./_openapi/middleware.ts";
import { problemOf, responseOf } from "./_openapi/problem.ts";
import { Security } from "./_openapi/security.ts";
import { serverOf } from "./_openapi/serve.ts";
import type { Middleware, SecurityCheck, ServeOptions } from "./_openapi/serve_types.ts";
import { nodeOf } from "./_openapi/shape.ts";
import type { CheckedResponse, Handlers, RequestOf } from "./_openapi/typed.ts";
import type { FromJsonSchemaOptions } from "./json_schema.ts";
import type { Issue, Options, Result, Schema } from "./mod.ts";

export type * from "./_openapi/serve_types.ts";
export type * from "./_openapi/typed.ts";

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
  /**
   * A function for each security scheme. With this option an operation's `security` is enforced, before anything
   * else of a request is read: the issue is `unauthorized`. A scheme with no function never passes.
   */
  security?: Readonly<Record<string, SecurityCheck | undefined>> | undefined;
}

/** What {@linkcode fromOpenApi} gives. Unless it is `eager`, a flaw in a part of the document throws when that part is first used. */
// deno-lint-ignore no-explicit-any -- so that a plain `OpenApi` takes the API of any document
export interface OpenApi<Operations = any> {
  /** Checks a request. Its body can still be read afterwards. */
  request(request: Request, options?: Options): Promise<Result<RequestOf<Operations>>>;
  /** Checks the response to a request. Its body can still be read afterwards. */
  response(
    request: Request,
    response: Response,
    options?: Options,
  ): Promise<Result<CheckedResponse>>;
  /** A schema of the document's components. A type argument states its type. */
  schema<T = unknown>(name: string, options?: Pick<FromJsonSchemaOptions, "direction">): Schema<T>;
  /**
   * A function for `Deno.serve`, Hono or a Worker, which hands each good request to the handler of its
   * operation. A bad one gets {@linkcode toProblem}, and an operation with no handler 501. It rejects with
   * what a handler throws.
   *
   * ```ts
   * import { fromOpenApi } from "@keelson/kit/validate/openapi";
   * import { assertEquals } from "@std/assert";
   *
   * const paths = { "/boats/{name}": { get: { operationId: "getBoat" } } };
   * const handle = fromOpenApi({ openapi: "3.1.0", paths }).serve({
   *   getBoat: ({ params }) => ({ status: 200, body: { name: params.name } }),
   * });
   * const response = await handle(new Request("http://localhost/boats/Tern"));
   * assertEquals(await response.json(), { name: "Tern" });
   * ```
   */
  serve(
    handlers: Handlers<Operations>,
    options?: ServeOptions,
  ): (request: Request) => Promise<Response>;
}

const MAX_BODY_BYTES = 10_000_000;

/**
 * The API that a parsed OpenAPI document describes. Do not change the document afterwards. `Operations` is
 * the type that `keelson types` writes for it: with that, requests and handlers are typed.
 *
 * ```ts
 * import { fromOpenApi } from "@keelson/kit/validate/openapi";
 * import { assertEquals } from "@std/assert";
 *
 * const api = fromOpenApi({
 *   openapi: "3.1.0",
 *   components: { securitySchemes: { key: { type: "apiKey", in: "header", name: "X-Key" } } },
 *   paths: { "/boats": { get: { security: [{ key: [] }] } } },
 * }, { security: { key: (key) => key === "open sesame" } });
 *
 * const { issues } = await api.request(new Request("http://localhost/boats"));
 * assertEquals(issues?.[0].code, "unauthorized");
 * ```
 */
export function fromOpenApi<Operations = unknown>(
  document: unknown,
  options: FromOpenApiOptions = {},
): OpenApi<Operations> {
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
  const security = options.security === undefined ? undefined : new Security(options.security);
  const description = new ApiDescription(document, options);
  const checker = new Checker(description, basePath, reading, security);
  if (options.eager) checker.buildAll();

  const api: OpenApi & Routing = {
    request: (request, options) => checker.request(request, options),
    response: (request, response, options) => checker.response(request, response, options),
    serve: (handlers, options) => serverOf(checker, handlers, options),
    "~mayStartWith": (segment) => checker.routes.mayStartWith(segment),
    "~lookalikeRefusalOf": (request) => checker.lookalikeRefusalOf(request),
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
  // That `Operations` is the type of this document is the caller's claim.
  return api as OpenApi as OpenApi<Operations>;
}

/**
 * The problem response of RFC 9457 for the issues of a request: 400, 401 with `WWW-Authenticate`, 404, 405 with
 * `Allow`, 413 or 415. Its `errors` have the `code`, the `path` and the message of each issue, and never a value.
 *
 * ```ts
 * import { fromOpenApi, toProblem } from "@keelson/kit/validate/openapi";
 * import { assertEquals } from "@std/assert";
 *
 * const api = fromOpenApi({ openapi: "3.1.0", paths: { "/boats": { post: {} } } });
 * const { issues = [] } = await api.request(new Request("http://localhost/boats"));
 * assertEquals(toProblem(issues).headers.get("allow"), "POST");
 * ```
 */
export function toProblem(issues: readonly Issue[]): Response {
  needArray("toProblem", "issues", issues);
  return responseOf(problemOf(issues));
}

/**
 * A middleware for Express and `node:http`. It sets `req.openapi` to the checked request, or answers with the
 * problem; an error goes to `next`. A body that it reads itself is `req.body` too. One that a parser has read
 * before it is taken from `req.body`, which will do for JSON, URL-encoded forms, text and bytes.
 *
 * Express ignores letter case and a last slash, and gives HEAD to a GET route. So with `security`, a request must
 * also meet the requirements of each other operation whose route it could reach in that way.
 *
 * ```ts
 * import { fromOpenApi, toMiddleware } from "@keelson/kit/validate/openapi";
 * import { assertEquals } from "@std/assert";
 * import { Readable } from "node:stream";
 *
 * const check = toMiddleware(fromOpenApi({ openapi: "3.1.0", paths: { "/boats": { get: {} } } }));
 * // In Express: app.use(check). Here it is called as a server would call it.
 * const req = Object.assign(Readable.from([]), { method: "GET", url: "/berths", headers: {} });
 * const res = { statusCode: 200, setHeader() {}, end() {} };
 * await check(req, res, () => {});
 * assertEquals(res.statusCode, 404);
 * ```
 */
export function toMiddleware<Operations>(api: OpenApi<Operations>, options?: Options): Middleware {
  if (typeof api?.request !== "function") {
    misuse("toMiddleware", "api", "what fromOpenApi gives", api);
  }
  return middlewareOf(api as OpenApi, options);
}
