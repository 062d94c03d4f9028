// What the string formats are built from.
import type { FormatCode, FormatKeywords } from "../_engine/constraints.ts";
import type { NodeOf } from "../_engine/node.ts";
import { anotherString } from "../_engine/words.ts";
import type { Message } from "../types.ts";

/** `keywords` say the same in JSON Schema. */
export function format(
  code: FormatCode,
  expected: string,
  keywords: FormatKeywords,
  accepts: (text: string) => boolean,
  message?: Message,
): NodeOf<"check"> {
  return ({
    kind: "check",
    keepsValue: true,
    code,
    expected,
    came: anotherString,
    argument: keywords,
    message,
    accepts,
  });
}

/** The regexes of our formats. Each is made when it is first needed. */
const regexes = /* @__PURE__ */ new Map<string, RegExp>();

function regexOf(pattern: string): RegExp {
  if (!regexes.has(pattern)) {
    // V8 matches a class that is written out several times faster than one with a count.
    const counted = /(\[[^\]]+\]|\\d)\{(\d+)\}/g;
    const unrolled = pattern.replace(counted, (_, atom, count) => atom.repeat(count));
    regexes.set(pattern, new RegExp(unrolled));
  }
  return regexes.get(pattern)!;
}

/** The test of one of our own patterns. */
export function matcher(pattern: string): (text: string) => boolean {
  let regex: RegExp | undefined;
  return (text) => (regex ??= regexOf(pattern)).test(text);
}

/** A format that is all in its pattern. */
export function patternFormat(
  code: FormatCode,
  expected: string,
  pattern: string,
  message?: Message,
): NodeOf<"check"> {
  return format(code, expected, { pattern }, matcher(pattern), message);
}

export function uuidNode(message?: Message): NodeOf<"check"> {
  const accepts = matcher(
    "^[\\da-fA-F]{8}-[\\da-fA-F]{4}-[\\da-fA-F]{4}-[\\da-fA-F]{4}-[\\da-fA-F]{12}$",
  );
  return format("uuid", "a UUID", { format: "uuid" }, accepts, message);
}

/** The pattern is for JSON Schema. Its repeated group would overflow a regex's stack on megabytes of text. */
export function base64Node(message?: Message): NodeOf<"check"> {
  const char = "[A-Za-z0-9+/]";
  const pattern = `^(?:${char}{4})*(?:${char}{2}==|${char}{3}=)?$`;
  const accepts = (text: string) => text.length % 4 === 0 && /^[A-Za-z\d+/]*={0,2}$/.test(text);
  return format("base64", "base64 text", { pattern }, accepts, message);
}
