// Checks the requests of Express and `node:http`.
import { contextFor, report, reportTooDeep } from "../_engine/faults.ts";
import { toResult } from "../_engine/issues.ts";
import { isStackOverflow } from "../_engine/stack.ts";
import type { Rule } from "../_engine/state.ts";
import type { Options, Result } from "../types.ts";
import { type NodeRequest, requestOf, UnreadBody, urlOf } from "./middleware_request.ts";
import { problemOf } from "./problem.ts";
import { NO_ROUTE } from "./routes.ts";
import type { Middleware } from "./serve_types.ts";

type NodeResponse = Parameters<Middleware>[1];

/** What an API tells a middleware, of either build, beyond its public methods. */
export interface Routing {
  /** Whether a path of the API may start with this segment. */
  "~mayStartWith"?(segment: string): boolean;
  /** The `security` that a request breaks, of any other operation that a router may take it for. */
  "~lookalikeRefusalOf"?(request: Request): Promise<Rule | undefined>;
}

interface Api extends Routing {
  request(request: Request, options?: Options): Promise<Result<{ body: unknown }>>;
}

/** A request's target without the scheme and host that one for a proxy has. */
const withoutOrigin = (target: string) => target.replace(/^https?:\/\/[^/?#\\]*\/?/i, "/");

/** The path and query that the routers go by. A middleware before this one may have rewritten `url`. */
function wholeTargetOf({ url = "/", originalUrl = url, baseUrl }: NodeRequest): string {
  const original = withoutOrigin(originalUrl);
  if (baseUrl === undefined) return original;
  const rest = withoutOrigin(url);
  // At the very path of its mount, a router adds a slash.
  return original === baseUrl + rest.slice(1) ? original : baseUrl + rest;
}

/**
 * The path and query to check. They are the whole ones, unless a router is mounted where the API has no
 * paths at all: then the document is about what is below it.
 */
function targetOf(req: NodeRequest, api: Api): string {
  const whole = wholeTargetOf(req);
  const rest = withoutOrigin(req.url ?? "/");
  const [, first = ""] = whole.split(/[/?]/, 2);
  const isBelowMount = rest !== whole && api["~mayStartWith"]?.(first) === false;
  return isBelowMount ? rest : whole;
}

/**
 * Whether a URL keeps the segments of a path. It resolves `..` and turns `\` into `/`, and a router does
 * neither: so one operation would be checked, and another one run.
 */
function isPlain(target: string): boolean {
  const [path = ""] = target.split("?", 1);
  return path[0] === "/" && !/[\\#]|\/(?:\.|%2e){1,2}(?:\/|$)/i.test(path);
}

async function check(
  api: Api,
  req: NodeRequest,
  unread: UnreadBody,
  options: Options | undefined,
): Promise<Result<{ body: unknown }>> {
  const context = contextFor("toMiddleware", options);
  const target = targetOf(req, api);
  if (!isPlain(target)) return toResult(report(context, NO_ROUTE, ""), context);
  let request: Request;
  try {
    request = await requestOf(req, urlOf(req, target), unread);
  } catch (error) {
    // `JSON.parse` reads deeper than `JSON.stringify` writes.
    if (!isStackOverflow(error)) throw error;
    return toResult(reportTooDeep(context, req.body, context.settings.maxDepth), context);
  }
  const refusal = await api["~lookalikeRefusalOf"]?.(request);
  if (refusal) return toResult(report(context, refusal, ""), context);
  return await api.request(request, options);
}

/** Checks a request, and answers a bad one. True if it may go on. */
async function admit(
  api: Api,
  req: NodeRequest,
  res: NodeResponse,
  options: Options | undefined,
): Promise<boolean> {
  const unread = new UnreadBody(req);
  const { ok, value, issues } = await check(api, req, unread, options).finally(() => {
    unread.drain();
  });
  if (ok) {
    Object.assign(req, { openapi: value });
    // `_body` keeps a body parser of Express 4 from waiting for what has been read.
    if (unread.isStarted) Object.assign(req, { body: value.body, _body: true });
    return true;
  }
  const { status, headers, text } = problemOf(issues);
  res.statusCode = status;
  for (const [name, value] of Object.entries(headers)) res.setHeader(name, value);
  res.end(text);
  return false;
}

export function middlewareOf(api: Api, options: Options | undefined): Middleware {
  return async (req, res, next) => {
    let mayGoOn: boolean;
    try {
      mayGoOn = await admit(api, req, res, options);
    } catch (error) {
      // To Express, `next(undefined)` and `next("route")` are no errors, and would let the request in.
      const isError = typeof error === "object" && error !== null;
      return next(isError ? error : new Error("Cannot check the request", { cause: error }));
    }
    if (mayGoOn) next();
  };
}
