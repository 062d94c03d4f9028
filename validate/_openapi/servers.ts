// The paths that the `servers` of a document put in front of its own.
import { type Dict, isRecord } from "../../containers/_own.ts";
import { escapeRegex } from "../_nodes/patterns.ts";

/** The values of a few variables multiply, and no real server has this many paths. */
const MOST_URLS = 200;

/** Stands for a segment that a variable without an `enum` may fill with anything. */
export const ANY_SEGMENT = "{}";

const FREE = "any-value-of-a-variable";

function urlsOf({ url, variables }: Dict): string[] {
  let urls = [`${url}`];
  for (const [name, variable] of Object.entries(isRecord(variables) ? variables : {})) {
    const { default: usual = "", enum: listed } = Object(variable) as Dict;
    const isFree = !Array.isArray(listed) && /^[^/]+$/.test(`${usual}`) &&
      new RegExp(`[^/]/\\{${escapeRegex(name)}\\}(?:/|$)|^/\\{`).test(`${url}`);
    const values = new Set([
      usual,
      ...Array.isArray(listed) ? listed : [],
      ...isFree ? [FREE] : [],
    ]);
    urls = urls.flatMap((one) =>
      [...values].map((value) => one.replaceAll(`{${name}}`, () => `${value}`))
    );
    urls = [...new Set(urls)].slice(0, MOST_URLS);
  }
  return urls;
}

/** A base path with a slash at its start and none at its end. That of the root is empty. */
export const tidyBase = (path: string): string =>
  `/${path}`.replace(/^\/(?:\.?\/)*/, "/").replace(/\/\.?$/, "");

/** The base paths of a `servers` list, if it has any server. */
export function basePathsOf(servers: unknown): string[] | undefined {
  if (!Array.isArray(servers) || !servers.length) return undefined;
  const paths = servers.filter(isRecord).flatMap(urlsOf).map((url) =>
    // What comes before the path is a scheme and a host, a bare host, or a variable that nothing fills in.
    tidyBase(
      url.replace(/^(?:[^/]*\/\/[^/]*|[^/]*[^/.][.:][^/]*|\{[^/]*)/, "").replace(/[?#].*/, "")
        .replaceAll(FREE, ANY_SEGMENT),
    )
  );
  return [...new Set(paths)];
}
