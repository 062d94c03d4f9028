// Problem details, as RFC 9457 has them.
import { clipped, lineOf } from "../_engine/words.ts";
import type { Issue } from "../types.ts";

/** A problem response, for whatever sends it. */
export interface Problem {
  status: number;
  headers: Record<string, string>;
  text: string;
}

/** The codes that have a status of their own, from the one that counts most. */
const STATUSES: [code: string, status: number, title: string][] = [
  ["route", 404, "Not Found"],
  ["method", 405, "Method Not Allowed"],
  ["unauthorized", 401, "Unauthorized"],
  ["too_large", 413, "Content Too Large"],
  ["media_type", 415, "Unsupported Media Type"],
];

/** The headers that HTTP asks of a status: the code of the issue, its list, and the header for that. */
const HEADERS: [code: string, parameter: string, header: string][] = [
  ["method", "allow", "allow"],
  ["unauthorized", "challenges", "www-authenticate"],
];

const MOST_ERRORS = 100;

export function problem(
  status: number,
  title: string,
  detail: string | undefined,
  errors: unknown[] = [],
): Problem {
  const text = JSON.stringify({ type: "about:blank", title, status, detail, errors });
  return { status, headers: { "content-type": "application/problem+json" }, text };
}

/** The problem for the issues of a request. */
export function problemOf(issues: readonly Issue[]): Problem {
  const [, status = 400, title = "Bad Request"] =
    STATUSES.find(([own]) => issues.some(({ code }) => code === own)) ?? [];
  const errors = issues.slice(0, MOST_ERRORS).map(({ code, path, message }) => ({
    code,
    path: path.map((key) => typeof key === "string" ? clipped(key, 80) : key),
    detail: message,
  }));
  const answer = problem(status, title, issues[0] && lineOf(issues[0]), errors);
  for (const [own, parameter, header] of HEADERS) {
    const list = issues.find(({ code }) => code === own)?.[parameter];
    if (Array.isArray(list) && list.length) answer.headers[header] = list.join(", ");
  }
  return answer;
}

export function responseOf({ status, headers, text }: Problem): Response {
  return new Response(text, { status, headers });
}
