import { OpenAPIBackend } from "openapi-backend";
import { document } from "../jobs/requests.ts";

/** Gives a function that tells whether a request is valid. `quick` leaves the document unchecked. */
export function load(definition) {
  const api = new OpenAPIBackend({ definition, quick: true, coerceTypes: true });
  const ready = api.init();
  return async ([url, init]) => {
    await ready;
    const request = new Request(url, init);
    const { pathname: path, search } = new URL(request.url);
    const [headers, body] = [
      Object.fromEntries(request.headers),
      request.body && await request.json(),
    ];
    return api.validateRequest({
      method: request.method,
      path,
      query: search.slice(1),
      headers,
      body,
    }).valid;
  };
}

export const requests = () => ({ "request": load(structuredClone(document)) });
