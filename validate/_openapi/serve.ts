// Answers requests with the handler of their operation.
import { needFunction, needObject } from "../../containers/_misuse.ts";
import { type Dict, hasOwn } from "../../containers/_own.ts";
import { ValidationError } from "../_engine/validation_error.ts";
import { printable, quote } from "../_engine/words.ts";
import { didYouMean, nearestOf } from "../_json_schema/read/nearest.ts";
import type { Checker } from "./checker.ts";
import type { ApiDescription } from "./description.ts";
import type { OperationModel } from "./model.ts";
import { operationsByKey, routeOf } from "./operation_keys.ts";
import { problem, problemOf, responseOf } from "./problem.ts";
import { responseFor } from "./serve_replies.ts";
import type { ServeOptions } from "./serve_types.ts";
import type { Handlers } from "./typed.ts";

type Handler = NonNullable<Handlers[string]>;

interface Binding {
  key: string;
  model: OperationModel;
  handler: Handler | undefined;
}

/** The handler under a key. It may be a method of a class, but not one that every object has. */
function handlerIn(handlers: Dict, key: string): Handler | undefined {
  const handler = hasOwn(handlers, key) || !(key in Object.prototype) ? handlers[key] : undefined;
  if (handler === undefined) return undefined;
  needFunction("serve", `the handler of ${JSON.stringify(key)}`, handler);
  return (handler as Handler).bind(handlers);
}

/** Each operation with its handler, by its method and path. A handler whose key is misspelt is refused. */
function bindingsOf(description: ApiDescription, handlers: Dict): Map<string, Binding> {
  const operations = operationsByKey(description);
  const bindings = Array.from(operations, ([key, model]) => (
    { key, model, handler: handlerIn(handlers, key) }
  ));
  const unserved = bindings.filter(({ handler }) => !handler).map(({ key }) => key);
  for (const [key, value] of Object.entries(handlers)) {
    const meant = typeof value === "function" && !operations.has(key) && nearestOf(key, unserved);
    if (!meant) continue;
    throw new RangeError(
      printable(
        `Cannot call serve: the document has no operation ${quote(key)}${didYouMean(meant)}`,
      ),
    );
  }
  return new Map(bindings.map((binding) => [routeOf(binding.model.endpoint), binding]));
}

/** Whether a request has come from `Deno.serve`. Only a server's request has headers that cannot change. */
function isFromDenoServe(request: Request): boolean {
  if (!("Deno" in globalThis) || !request?.body) return false;
  try {
    request.headers.delete("x-keelson-never-sent");
    return false;
  } catch {
    return true;
  }
}

/**
 * A request that can be cloned in silence. `Deno.serve` prints a warning once anything has read the `signal` of
 * one of its requests, and `clone()`, by which a body stays readable, reads it.
 */
function quiet(request: Request): Request {
  if (!isFromDenoServe(request) || request.bodyUsed) return request;
  const { url, method, headers, body } = request;
  const copy = new Request(url, { method, headers, body });
  return Object.defineProperty(copy, "signal", { get: () => request.signal });
}

/** Lets go of a body that will not be sent. The promise waits for every clone, and so is not awaited. */
function discard(response: Response): void {
  response.body?.cancel().catch(() => {});
}

export function serverOf(
  checker: Checker,
  handlers: unknown,
  options: ServeOptions = {},
): (request: Request) => Promise<Response> {
  needObject("serve", "handlers", handlers);
  needObject("serve", "options", options);
  const { checkResponses, ...runOptions } = options;
  const bindings = bindingsOf(checker.description, handlers as Dict);

  async function answer(request: Request): Promise<Response> {
    let route = "";
    const { ok, value, issues } = await checker.request(request, runOptions, ({ endpoint }) => {
      route = routeOf(endpoint);
    });
    if (!ok) return responseOf(problemOf(issues));
    const { key, model, handler } = bindings.get(route)!;
    if (!handler) {
      return responseOf(problem(501, "Not Implemented", "This operation has no handler"));
    }
    const response = responseFor(await handler(value, request), key, model);
    const checked = checkResponses
      ? await checker.response(request, response, runOptions)
      : undefined;
    if (!checked?.issues) return response;
    discard(response);
    throw new ValidationError(checked.issues);
  }

  return async (request) => {
    const response = await answer(quiet(request));
    if (request.method !== "HEAD" || !response.body) return response;
    discard(response);
    return new Response(null, response);
  };
}
