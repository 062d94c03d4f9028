import { fromOpenApi } from "../../validate/openapi.ts";
import { document } from "../jobs/requests.ts";

/** Gives a function that tells whether a request is valid. */
export function load(description) {
  const api = fromOpenApi(description);
  return async ([url, init]) => (await api.request(new Request(url, init))).ok;
}

export const requests = () => ({ "request": load(document) });
