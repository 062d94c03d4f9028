// The nodes of addresses. Each pattern is unambiguous or sees only short text, so each takes linear time.
import type { NodeOf } from "../_engine/node.ts";
import type { Message } from "../types.ts";
import { format, matcher } from "./formats.ts";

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

/** `needsDot` asks for a dotted domain that does not end in a number. */
export function emailNode(needsDot?: boolean, message?: Message): NodeOf<"check"> {
  if (!needsDot) return format("email", "an email address", { format: "email" }, isEmail, message);
  const pattern = "@[^@.[]+\\.(?:[^@.]+\\.)*[0-9]*[^@.0-9][^@.]*$";
  const isDotted = matcher(pattern);
  const accepts = (text: string) => isEmail(text) && isDotted(text) && !isOddAddress(text);
  return format("email", "an email address", { format: "email", pattern }, accepts, message);
}

/** Whether a resolver takes a host for an IPv4 address, as it does `127.1`, and it is not written as one. */
const isOddAddress = (host: string) =>
  /(?:^|\.)(?:\d+|0x[\da-f]*)\.?$/i.test(host) && !IPV4.test(host);

export function hostnameNode(message?: Message): NodeOf<"check"> {
  const accepts = (text: string) => text.length <= 253 && isDomain(text) && !isOddAddress(text);
  return format("hostname", "a host name", { format: "hostname" }, accepts, message);
}

export function ipv4Node(message?: Message): NodeOf<"check"> {
  return format("ipv4", "an IPv4 address", { format: "ipv4" }, (text) => IPV4.test(text), message);
}

export function ipv6Node(message?: Message): NodeOf<"check"> {
  return format("ipv6", "an IPv6 address", { format: "ipv6" }, isIpv6, message);
}
