// Addresses. Each pattern is unambiguous or sees only short text, so each takes linear time.
import { needArray } from "../containers/_misuse.ts";
import { escapeRegex } from "./_engine/patterns.ts";
import { listOf } from "./_engine/words.ts";
import { format, matcher, withOptions } from "./_text/format_step.ts";
import type { Check, Message } from "./types.ts";

export const IPV4 =
  /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)\.){3}(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)$/;

export function isIpv6(text: string): boolean {
  if (text.length > 45) return false;
  const last = text.lastIndexOf(":") + 1;
  const halves = (IPV4.test(text.slice(last)) ? `${text.slice(0, last)}0:0` : text).split("::");
  const groups = halves.flatMap((half) => half ? half.split(":") : []);
  return groups.every((group) => /^[\da-f]{1,4}$/i.test(group)) &&
    (halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8);
}

const LOCAL_PART =
  /^(?:[\w!#$%&'*+/=?^`{|}~-]+(?:\.[\w!#$%&'*+/=?^`{|}~-]+)*|"(?:[ !#-[\]-~]|\\[ -~])*")$/;
const DOMAIN = /^[a-z\d]+(?:(?:-+|\.)[a-z\d]+)*$/i;
const USUAL_EMAIL = /^[\w+-]+(?:\.[\w+-]+)*@[a-zA-Z\d]+(?:[-.][a-zA-Z\d]+)*$/;

const isDomain = (text: string) => DOMAIN.test(text) && !/[^.]{64}/.test(text);

function isEmail(text: string): boolean {
  // Text this short cannot break a length limit.
  if (text.length <= 64 && USUAL_EMAIL.test(text)) return true;
  const at = text.lastIndexOf("@");
  if (at < 1 || at > 64 || text.length > 254 || !LOCAL_PART.test(text.slice(0, at))) return false;
  const domain = text.slice(at + 1);
  const [, v6, address] = /^\[(IPv6:)?(.*)\]$/i.exec(domain) ?? [];
  if (address) return v6 ? isIpv6(address) : IPV4.test(address);
  return isDomain(domain);
}

/** An email address: a mailbox of RFC 5321, within its length limits. `tld` asks for a dotted domain. */
export function email(options?: { tld?: boolean } | Message, message?: Message): Check<string> {
  const [{ tld }, words] = withOptions(options, message);
  if (!tld) return format("email", "an email address", { format: "email" }, isEmail, words);
  const pattern = "@[^@.[]+\\.[^@]+$";
  const isDotted = matcher(pattern);
  const accepts = (text: string) => isEmail(text) && isDotted(text);
  return format("email", "an email address", { format: "email", pattern }, accepts, words);
}

/** A host name of RFC 1123: labels of letters, digits and inner hyphens, with no dot at the end. */
export function hostname(message?: Message): Check<string> {
  const accepts = (text: string) => text.length <= 253 && isDomain(text);
  return format("hostname", "a host name", { format: "hostname" }, accepts, message);
}

/** Parsing a host takes time quadratic in its non-ASCII letters, and no real one is this long. */
const HUGE_HOST = /^[\0- ]*(?:https?|wss?|ftp|file):[/\\]*[^/\\?#]{2000}/i;

/**
 * A web address that is sure to parse. Its host is no number, which would have to be an IP address,
 * and has no `--`, which may be Punycode. Nothing after the host can fail.
 */
const USUAL_URL = /^https?:\/\/[a-z\d.]+(?:-[a-z\d.]+)*(?=(?::\d{1,4})?(?:[/?#]|$))(?<=[./][a-z]+)/;

const isUsualUrl = (text: string) => text.length <= 2000 && USUAL_URL.test(text);
const isUrl = (text: string) => isUsualUrl(text) || !!protocolOf(text);

function protocolOf(text: string): string | undefined {
  if (text.length > 2000 && HUGE_HOST.test(text.replace(/[\t\n\r]/g, ""))) return undefined;
  // The parser is slow, and slower still to throw.
  if (!text.includes(":")) return undefined;
  const { parse } = URL as { parse?: (text: string) => URL | null };
  try {
    return (parse ? parse.call(URL, text) : new URL(text))?.protocol.slice(0, -1);
  } catch {
    return undefined;
  }
}

/**
 * What a browser accepts as an absolute URL. That includes `javascript:`, so name the `protocols`
 * for a link that you will show.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const isLink = v.guard(v.pipe(v.string(), v.url({ protocols: ["https"] })));
 * assertEquals(["https://example.com", "javascript:go()", "/home"].map(isLink), [true, false, false]);
 * ```
 */
export function url(
  options?: { protocols?: readonly string[] } | Message,
  message?: Message,
): Check<string> {
  const [{ protocols }, words] = withOptions(options, message);
  if (protocols === undefined) {
    return format("url", "an absolute URL", { format: "uri" }, isUrl, words);
  }
  needArray("url", "protocols", protocols);
  const names = protocols.map((name) => name.toLowerCase().replace(/:$/, ""));
  const anyCase = (name: string) =>
    escapeRegex(name).replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);
  return format(
    "url",
    `a URL that starts with ${listOf(names.map((name) => `${name}:`))}`,
    { format: "uri", pattern: `^(?:${names.map(anyCase).join("|")}):` },
    (text) =>
      names.includes(isUsualUrl(text) ? text[4] === "s" ? "https" : "http" : protocolOf(text)!),
    words,
  );
}

/** An IPv4 address in dotted decimal, without leading zeros. */
export function ipv4(message?: Message): Check<string> {
  return format("ipv4", "an IPv4 address", { format: "ipv4" }, (text) => IPV4.test(text), message);
}

/** An IPv6 address of RFC 4291, without a zone. */
export function ipv6(message?: Message): Check<string> {
  return format("ipv6", "an IPv6 address", { format: "ipv6" }, isIpv6, message);
}
