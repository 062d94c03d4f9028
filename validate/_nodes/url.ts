// The node of a URL. The text is handed on as it came, so it must mean to any reader what it means to
// the parser, which mends much in silence.
import type { NodeOf } from "../_engine/node.ts";
import { listOf } from "../_engine/words.ts";
import type { Message } from "../types.ts";
import { IPV4 } from "./addresses.ts";
import { format } from "./formats.ts";
import { escapeRegex } from "./patterns.ts";

/**
 * A web address that is sure to parse as it is written. Its host is no number, which would have to be an
 * IP address, and has no `--`, which may be Punycode.
 */
const USUAL_URL =
  /^https?:\/\/[a-z\d.]+(?:-[a-z\d.]+)*(?<=[./][a-z]+)(?::\d{1,4})?(?:[/?#][!-[\]-~]*)?$/;

/** The parser drops these, or escapes them. */
const DROPPED = /^ | $|[^ -~\u00a0-\uffff]/;

/** The start of a URL whose host the parser tidies: its slashes, its authority and its path. */
const WITH_HOST = /^(?:(file)|https?|wss?|ftp):(\/*)([^/?#]*)([^?#]*)/i;

/** Parsing a host takes time quadratic in its non-ASCII letters, and no real one is this long. */
const LONGEST_AUTHORITY = 1999;

const isUsualUrl = (text: string) => text.length <= 2000 && USUAL_URL.test(text);

function parsed(text: string): URL | undefined {
  const { parse } = URL as { parse?: (text: string) => URL | null };
  try {
    return (parse ? parse.call(URL, text) : new URL(text)) ?? undefined;
  } catch {
    return undefined;
  }
}

/** The protocol of a URL that the parser reads as it is written. */
function protocolOf(text: string): string | undefined {
  // The parser is slow, and slower still to throw.
  if (!text.includes(":") || DROPPED.test(text)) return undefined;
  const [, isFile, slashes, authority = "", path] = WITH_HOST.exec(text) ?? [];
  if (slashes !== undefined) {
    const hasOwnSlashes = (isFile || slashes === "//") && !(authority + path).includes("\\");
    if (!hasOwnSlashes || authority.length > LONGEST_AUTHORITY) return undefined;
  }
  const url = parsed(text);
  if (url && slashes === "//") {
    const host = authority.slice(authority.lastIndexOf("@") + 1).replace(/:\d*$/, "");
    // An invisible character is dropped from a host, and `0x7f.1` is read as `127.0.0.1`.
    if (/\p{DI}/u.test(host) || (IPV4.test(url.hostname) && host !== url.hostname)) {
      return undefined;
    }
  }
  return url?.protocol.slice(0, -1);
}

/** `protocols` are in lower case, and have no colon. */
export function urlNode(protocols: string[] | undefined, message?: Message): NodeOf<"check"> {
  if (!protocols) {
    const accepts = (text: string) => isUsualUrl(text) || !!protocolOf(text);
    return format("url", "an absolute URL", { format: "uri" }, accepts, message);
  }
  const anyCase = (name: string) =>
    escapeRegex(name).replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);
  const usualProtocol = (text: string) => text[4] === "s" ? "https" : "http";
  return format(
    "url",
    `a URL that starts with ${listOf(protocols.map((name) => `${name}:`))}`,
    { format: "uri", pattern: `^(?:${protocols.map(anyCase).join("|")}):` },
    (text) => protocols.includes(isUsualUrl(text) ? usualProtocol(text) : protocolOf(text)!),
    message,
  );
}
