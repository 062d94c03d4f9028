// Addresses.
import { misuse, needArray } from "../containers/_misuse.ts";
import { toStep } from "./_engine/boundary.ts";
import { needMessage, withOptions } from "./_engine/messages.ts";
import { emailNode, hostnameNode, IPV4, ipv4Node, ipv6Node, isIpv6 } from "./_nodes/addresses.ts";
import { format, patternFormat } from "./_nodes/formats.ts";
import { urlNode } from "./_nodes/url.ts";
import type { Check, Message } from "./types.ts";

/**
 * An email address: a mailbox of RFC 5321, within its length limits. `tld` asks for a dotted domain that does
 * not end in a number.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assert } from "@std/assert";
 *
 * assert(v.is(v.pipe(v.string(), v.email()), "ada@localhost"));
 * assert(!v.is(v.pipe(v.string(), v.email({ tld: true })), "ada@localhost"));
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function email(options?: { tld?: boolean } | Message, message?: Message): Check<string> {
  const [{ tld }, words] = withOptions("email", options, message);
  return toStep(emailNode(tld, words));
}

/**
 * A host name of RFC 1123: labels of letters, digits and inner hyphens, with no dot at the end. Only an
 * IPv4 address may end in a number.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const isHost = v.guard(v.pipe(v.string(), v.hostname()));
 * assertEquals(["db-1.example.com", "db_1.example.com"].map(isHost), [true, false]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function hostname(message?: Message): Check<string> {
  needMessage("hostname", message);
  return toStep(hostnameNode(message));
}

/**
 * An absolute URL that a browser reads as it is written. That includes `javascript:`, so name the
 * `protocols` for a link that you will show.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const isLink = v.guard(v.pipe(v.string(), v.url({ protocols: ["https"] })));
 * assertEquals(["https://example.com", "javascript:go()", "/home"].map(isLink), [true, false, false]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function url(
  options?: { protocols?: readonly string[] } | Message,
  message?: Message,
): Check<string> {
  const [{ protocols }, words] = withOptions("url", options, message);
  if (protocols !== undefined) needArray("url", "protocols", protocols);
  const names = protocols?.map((name) =>
    typeof name === "string"
      ? name.toLowerCase().replace(/:$/, "")
      : misuse("url", "each protocol", "a string", name)
  );
  return toStep(urlNode(names, words));
}

/**
 * An IPv4 address in dotted decimal, without leading zeros.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const isAddress = v.guard(v.pipe(v.string(), v.ipv4()));
 * assertEquals(["192.0.2.1", "192.0.2.01", "192.0.2.256"].map(isAddress), [true, false, false]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function ipv4(message?: Message): Check<string> {
  needMessage("ipv4", message);
  return toStep(ipv4Node(message));
}

/**
 * An IPv6 address of RFC 4291, without a zone.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const isAddress = v.guard(v.pipe(v.string(), v.ipv6()));
 * assertEquals(["2001:db8::1", "fe80::1%eth0"].map(isAddress), [true, false]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function ipv6(message?: Message): Check<string> {
  needMessage("ipv6", message);
  return toStep(ipv6Node(message));
}

function isBlock(text: string): boolean {
  const [, address, bits] = text.length < 50 && /^([^/]+)\/(0|[1-9]\d{0,2})$/.exec(text) || [];
  return !!address &&
    (IPV4.test(address) ? Number(bits) <= 32 : isIpv6(address) && Number(bits) <= 128);
}

/**
 * An IPv4 or IPv6 address with the length of its prefix, such as `10.0.0.0/8`.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const isRange = v.guard(v.pipe(v.string(), v.cidr()));
 * assertEquals(["10.0.0.0/8", "2001:db8::/32", "10.0.0.0/33"].map(isRange), [true, true, false]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function cidr(message?: Message): Check<string> {
  needMessage("cidr", message);
  const pattern =
    "^(?:[0-9.]+/(?:[12]?[0-9]|3[0-2])|[0-9A-Fa-f.]*:[0-9A-Fa-f:.]*/(?:[1-9]?[0-9]|1[01][0-9]|12[0-8]))$";
  return toStep(
    format(
      "cidr",
      "an address range such as 10.0.0.0/8",
      { format: "cidr", pattern },
      isBlock,
      message,
    ),
  );
}

/**
 * A MAC address: six pairs of hexadecimal digits, with colons or with hyphens between them.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const isMac = v.guard(v.pipe(v.string(), v.mac()));
 * assertEquals(["00:00:5e:00:53:01", "00:00-5e:00-53:01"].map(isMac), [true, false]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function mac(message?: Message): Check<string> {
  needMessage("mac", message);
  const pair = "[0-9A-Fa-f]{2}";
  const pattern = `^${pair}(?:(?::${pair}){5}|(?:-${pair}){5})$`;
  return toStep(patternFormat("mac", "a MAC address", pattern, message));
}
