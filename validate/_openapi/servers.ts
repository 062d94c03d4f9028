// The paths that the `servers` of a document put in front of its own.
import { type Dict, getOwn, isRecord } from "../../containers/_own.ts";
import type { ApiDescription, Part } from "./description.ts";

/** The values of a few variables multiply, and no real server has this many paths. */
const MOST_PATHS = 1000;

/** Stands for the text that a variable without an `enum` may put into a segment, until all are filled in. */
const FREE = "\0";

/** A scheme and a host, a bare host, or a variable that nothing fills in. */
const ORIGIN = /^(?:[^/]*\/\/[^/]*|[^/]*[^/.][.:][^/]*|\{[^/]*)/;

/** The values of a variable, after the text that comes `before` it in a URL. */
function valuesOf(variable: unknown, before: string): string[] {
  const { default: usual = "", enum: listed } = Object(variable) as Dict;
  if (Array.isArray(listed)) return [usual, ...listed].map(String);
  const isInPath = before.replace(/^[^/]*\/\//, "").includes("/");
  return isInPath && !String(usual).includes("/") ? [String(usual), FREE] : [String(usual)];
}

/** The URLs of a server, as far as their paths differ. `undefined` if they are too many. */
function urlsOf({ url, variables }: Dict): string[] | undefined {
  let urls = [""];
  for (const [index, piece] of `${url}`.split(/\{([^{}]*)\}/).entries()) {
    const isName = index % 2 === 1;
    const variable = isName && isRecord(variables) ? getOwn(variables, piece) : undefined;
    const literal = isName ? `{${piece}}` : piece;
    const longer = urls.flatMap((before) =>
      (variable === undefined ? [literal] : valuesOf(variable, before)).map((one) => before + one)
    );
    urls = [...new Set(longer.map((one) => one.replace(/^[^/]*\/\/[^/]*/, "//host")))];
    if (urls.length > MOST_PATHS) return undefined;
  }
  return urls;
}

/** A base path with a slash at its start and none at its end. That of the root is empty. */
export const tidyBase = (path: string): string =>
  `/${path}`.replace(/^\/(?:\.?\/)*/, "/").replace(/\/\.?$/, "");

/** The base paths of the `servers` of a document, a path item or an operation, if it has any server. */
export function basePathsOf(description: ApiDescription, owner: Part): string[] | undefined {
  const { servers } = owner.value;
  if (!Array.isArray(servers) || !servers.length) return undefined;
  const urls = servers.filter(isRecord).flatMap((server) =>
    urlsOf(server) ??
      description.refuse(owner, "servers", `has more than ${MOST_PATHS} paths; give a basePath`)
  );
  const paths = urls.map((url) => url.replace(ORIGIN, "").replace(/[?#].*/, ""));
  return [...new Set(paths.map((path) => tidyBase(path.replaceAll(FREE, "{}"))))];
}
