// String formats. Each pattern is unambiguous or sees only short text, so each takes linear time.
import { needArray } from "../containers/_misuse.ts";
import { checkStep, listOf } from "./_engine/leaves.ts";
import { escapeRegex } from "./_engine/patterns.ts";
import { CLOCK, DATE, SECONDS } from "./_text/calendar.ts";
import { anotherString } from "./string_checks.ts";
import type { Check, Message } from "./types.ts";

/** `keywords` say the same in JSON Schema. */
function format(
  code: string,
  expected: string,
  keywords: { format?: string; pattern?: string },
  accepts: (text: string) => boolean,
  message: Message | undefined,
): Check<string> {
  return checkStep({ code, expected, came: anotherString, argument: keywords, message }, accepts);
}

/** Sorts the arguments of a format whose options may be left out before its message. */
function withOptions<T extends object>(
  options: T | Message | undefined,
  message: Message | undefined,
): [Partial<T>, Message | undefined] {
  return typeof options === "object" ? [options, message] : [{}, options ?? message];
}

const IPV4 = /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)\.){3}(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)$/;

function isIpv6(text: string): boolean {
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

function isEmail(text: string): boolean {
  // Text this short cannot break a length limit.
  if (text.length <= 64 && USUAL_EMAIL.test(text)) return true;
  const at = text.lastIndexOf("@");
  if (at < 1 || at > 64 || text.length > 254 || !LOCAL_PART.test(text.slice(0, at))) return false;
  const domain = text.slice(at + 1);
  const [, v6, address] = /^\[(IPv6:)?(.*)\]$/i.exec(domain) ?? [];
  if (address) return v6 ? isIpv6(address) : IPV4.test(address);
  return DOMAIN.test(domain) && !/[^.]{64}/.test(domain);
}

/** An email address: a mailbox of RFC 5321, within its length limits. */
export function email(message?: Message): Check<string> {
  return format("email", "an email address", { format: "email" }, isEmail, message);
}

/** Parsing a host takes time quadratic in its non-ASCII letters, and no real one is this long. */
const HUGE_HOST = /^[\0- ]*(?:https?|wss?|ftp|file):[/\\]*[^/\\?#]{2000}/i;

function protocolOf(text: string): string | undefined {
  if (text.length > 2000 && HUGE_HOST.test(text.replace(/[\t\n\r]/g, ""))) return undefined;
  try {
    return new URL(text).protocol.slice(0, -1);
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
    return format("url", "an absolute URL", { format: "uri" }, (text) => !!protocolOf(text), words);
  }
  needArray("url", "protocols", protocols);
  const names = protocols.map((name) => name.toLowerCase().replace(/:$/, ""));
  const anyCase = (name: string) =>
    escapeRegex(name).replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);
  return format(
    "url",
    `a URL that starts with ${listOf(names.map((name) => `${name}:`))}`,
    { format: "uri", pattern: `^(?:${names.map(anyCase).join("|")}):` },
    (text) => names.includes(protocolOf(text)!),
    words,
  );
}

/** A UUID of any version, in either letter case. */
export function uuid(message?: Message): Check<string> {
  const form = /^[\da-f]{8}-[\da-f]{4}-[\da-f]{4}-[\da-f]{4}-[\da-f]{12}$/i;
  return format("uuid", "a UUID", { format: "uuid" }, (text) => form.test(text), message);
}

/** An IPv4 address in dotted decimal, without leading zeros. */
export function ipv4(message?: Message): Check<string> {
  return format("ipv4", "an IPv4 address", { format: "ipv4" }, (text) => IPV4.test(text), message);
}

/** An IPv6 address of RFC 4291, without a zone. */
export function ipv6(message?: Message): Check<string> {
  return format("ipv6", "an IPv6 address", { format: "ipv6" }, isIpv6, message);
}

/** A day that the calendar has, as `YYYY-MM-DD`. */
export function isoDate(message?: Message): Check<string> {
  const form = new RegExp(`^${DATE}$`);
  const accepts = (text: string) => form.test(text);
  return format("iso_date", "a real date as YYYY-MM-DD", { format: "date" }, accepts, message);
}

/** Whether a time with 60 seconds is in the last minute of a UTC day, where leap seconds go. */
function isLeapSecond(text: string, form: RegExp): boolean {
  const usual = text.replace(/(\d\d:\d\d):60/, "$1:59");
  if (usual === text || !form.test(usual)) return false;
  const time = usual.slice(usual.indexOf(":") - 2).replace(/\.\d+/, "").toUpperCase();
  return new Date(`2000-01-02T${time}`).toISOString().includes("T23:59:");
}

function time(
  code: string,
  name: "time" | "date-time",
  [{ local }, message]: [{ local?: boolean }, Message | undefined],
): Check<string> {
  const [day, words] = name === "time"
    ? ["", "a time as hh:mm"]
    : [`${DATE}[Tt]`, "a real date and time as YYYY-MM-DDThh:mm"];
  const zone = `(?:[Zz]|[+-]${CLOCK})`;
  const pattern = `^${day}${CLOCK}${local ? `(?:${SECONDS}${zone}?)?` : SECONDS + zone}$`;
  const form = new RegExp(pattern);
  return local
    ? format(code, `${words} or with :ss`, { pattern }, (text) => form.test(text), message)
    : format(
      code,
      `${words}:ss with Z or an offset`,
      { format: name },
      (text) => form.test(text) || isLeapSecond(text, form),
      message,
    );
}

/** A time of RFC 3339, such as `09:30:00Z`. With `local`, also `09:30:00` and `09:30`. */
export function isoTime(options?: { local?: boolean } | Message, message?: Message): Check<string> {
  return time("iso_time", "time", withOptions(options, message));
}

/** A date and time of RFC 3339, such as `2024-02-29T09:30:00Z`. `local` is as for `isoTime`. */
export function isoDateTime(
  options?: { local?: boolean } | Message,
  message?: Message,
): Check<string> {
  return time("iso_date_time", "date-time", withOptions(options, message));
}
