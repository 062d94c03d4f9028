// What the tests of `fromOpenApi` build their documents and requests with.
import { fromOpenApi } from "./openapi.ts";

export const integer = { type: "integer" };
export const string = { type: "string" };
export const binary = { type: "string", format: "binary" };
export const int64 = { type: "integer", format: "int64" };
export const listOf = (items) => ({ type: "array", items });
export const objectOf = (properties, more?) => ({ type: "object", properties, ...more });

/** The API of some paths. `options` may have the `openapi` version, and `more` of the document. */
export function apiOf(paths, { openapi = "3.1.0", more = {}, ...options } = {}) {
  return fromOpenApi({ openapi, paths, ...more }, options);
}

export const at = (path, init?) => new Request(`http://localhost${path}`, init);

/** What a result has under a key, or else its issues as `path code`. */
export function outcome({ value, issues }, key) {
  return issues
    ? issues.map(({ path, code }) => `! ${path.join(".")} ${code}`).join("\n")
    : value[key];
}
