// What the string formats are built from.
import { toStep } from "../_engine/boundary.ts";
import type { FormatCode, FormatKeywords } from "../_engine/constraints.ts";
import { anotherString } from "../_engine/words.ts";
import type { Check, Message } from "../types.ts";

/** `keywords` say the same in JSON Schema. */
export function format(
  code: FormatCode,
  expected: string,
  keywords: FormatKeywords,
  accepts: (text: string) => boolean,
  message: Message | undefined,
): Check<string> {
  return toStep({
    kind: "check",
    keeps: true,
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

/** Sorts the arguments of a format whose options may be left out before its message. */
export function withOptions<T extends object>(
  options: T | Message | undefined,
  message: Message | undefined,
): [Partial<T>, Message | undefined] {
  return typeof options === "object" ? [options, message] : [{}, options ?? message];
}

/** A format that is all in its pattern. */
export function patternFormat(
  code: FormatCode,
  expected: string,
  pattern: string,
  message?: Message,
): Check<string> {
  return format(code, expected, { pattern }, matcher(pattern), message);
}
