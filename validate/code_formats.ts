// Identifiers, and bytes written as text.
import { toStep } from "./_engine/boundary.ts";
import { needMessage } from "./_engine/messages.ts";
import { base64Node, format, matcher, patternFormat, uuidNode } from "./_nodes/formats.ts";
import type { Check, Message } from "./types.ts";

/**
 * A UUID of any version, in either letter case.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const isId = v.guard(v.pipe(v.string(), v.uuid()));
 * assertEquals(["f81d4fae-7dec-11d0-a765-00a0c91e6bf6", "f81d4fae"].map(isId), [true, false]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function uuid(message?: Message): Check<string> {
  needMessage("uuid", message);
  return toStep(uuidNode(message));
}

/**
 * A ULID, in either letter case. Its first character is at most 7, as it has 128 bits.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const isId = v.guard(v.pipe(v.string(), v.ulid()));
 * assertEquals(["01ARZ3NDEKTSV4RRFFQ69G5FAV", "01ARZ3NDEK"].map(isId), [true, false]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function ulid(message?: Message): Check<string> {
  needMessage("ulid", message);
  return toStep(
    patternFormat("ulid", "a ULID", "^[0-7][0-9A-HJKMNP-TV-Za-hjkmnp-tv-z]{25}$", message),
  );
}

/**
 * A telephone number of ITU-T E.164: a plus sign and 7 to 15 digits, the first of them not 0.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const isPhone = v.guard(v.pipe(v.string(), v.e164()));
 * assertEquals(["+14155550123", "(415) 555-0123"].map(isPhone), [true, false]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function e164(message?: Message): Check<string> {
  needMessage("e164", message);
  return toStep(
    patternFormat("e164", "a phone number such as +14155550123", "^\\+[1-9][0-9]{6,14}$", message),
  );
}

/**
 * Hexadecimal digits, any number of them and in either letter case.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const isHex = v.guard(v.pipe(v.string(), v.hex()));
 * assertEquals(["c0FFee", "0xc0ffee"].map(isHex), [true, false]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function hex(message?: Message): Check<string> {
  needMessage("hex", message);
  return toStep(patternFormat("hex", "hexadecimal digits", "^[0-9A-Fa-f]*$", message));
}

/**
 * Base64 of RFC 4648, with its padding and no line breaks.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const isBase64 = v.guard(v.pipe(v.string(), v.base64()));
 * assertEquals(["a2VlbA==", "a2VlbA"].map(isBase64), [true, false]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function base64(message?: Message): Check<string> {
  needMessage("base64", message);
  return toStep(base64Node(message));
}

/**
 * Base64url of RFC 4648, with or without its padding.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const isToken = v.guard(v.pipe(v.string(), v.base64url()));
 * assertEquals(["a2V-bA", "a2V-bA==", "a2V+bA=="].map(isToken), [true, true, false]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function base64url(message?: Message): Check<string> {
  needMessage("base64url", message);
  // As for base64, the pattern is for JSON Schema, and the test counts the characters instead.
  const char = "[A-Za-z0-9_-]";
  const pattern = `^(?:${char}{4})*(?:${char}{2}(?:==)?|${char}{3}=?)?$`;
  const accepts = (text: string) =>
    (text.endsWith("=") ? text.length % 4 === 0 : text.length % 4 !== 1) &&
    /^[\w-]*={0,2}$/.test(text);
  return toStep(format("base64url", "base64url text", { pattern }, accepts, message));
}

/** Whether a part of a token is a JSON object that names an algorithm. */
function isTokenHeader(part: string): boolean {
  try {
    return typeof JSON.parse(atob(part.replaceAll("-", "+").replaceAll("_", "/"))).alg === "string";
  } catch {
    return false;
  }
}

/**
 * The form of a signed JSON Web Token: three parts of base64url, the first a header. Its signature
 * is not verified.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const isToken = v.guard(v.pipe(v.string(), v.jwt()));
 * assertEquals(["eyJhbGciOiJIUzI1NiJ9.e30.c2ln", "one.two.six"].map(isToken), [true, false]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function jwt(message?: Message): Check<string> {
  needMessage("jwt", message);
  const pattern = "^[A-Za-z0-9_-]+\\.[A-Za-z0-9_-]+\\.[A-Za-z0-9_-]*$";
  const hasParts = matcher(pattern);
  const accepts = (text: string) =>
    hasParts(text) &&
    text.split(".").every((part, index) => index ? part.length % 4 !== 1 : isTokenHeader(part));
  return toStep(format("jwt", "a JSON Web Token", { format: "jwt", pattern }, accepts, message));
}

/**
 * A cuid2: a lower-case letter, and 1 to 31 more of those or digits.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const isId = v.guard(v.pipe(v.string(), v.cuid2()));
 * assertEquals(["k3x9t0b7m2q8w5e1r6y4u0zp", "3kx9"].map(isId), [true, false]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function cuid2(message?: Message): Check<string> {
  needMessage("cuid2", message);
  return toStep(patternFormat("cuid2", "a cuid2", "^[a-z][a-z0-9]{1,31}$", message));
}

/**
 * A Nano ID of the usual length: 21 letters, digits, `_` or `-`.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const isId = v.guard(v.pipe(v.string(), v.nanoid()));
 * assertEquals(["Kq7_x2Lm-9TzR4bW0cYdE", "Kq7_x2Lm"].map(isId), [true, false]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function nanoid(message?: Message): Check<string> {
  needMessage("nanoid", message);
  return toStep(patternFormat("nanoid", "a Nano ID", "^[A-Za-z0-9_-]{21}$", message));
}
