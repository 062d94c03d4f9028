// Patterns for `template`. A regex with two `.*` in it backtracks for quadratic time on a near miss;
// these track every position at once, so each piece takes one pass over the text.
import type { Pattern } from "../_engine/node.ts";

/** Text as a regex that matches just that text. */
export function escapeRegex(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

/** Exactly this text. */
export function exactly(piece: string): Pattern {
  return {
    source: escapeRegex(piece),
    advance(text, starts) {
      const ends = new Uint8Array(starts.length);
      for (let at = 0; at < starts.length; at++) {
        if (starts[at] && text.startsWith(piece, at)) ends[at + piece.length] = 1;
      }
      return ends;
    },
  };
}

/** Characters of a class such as `/\d/`: one, one or more (`+`), or any number (`*`). */
export function chars(charClass: RegExp, times: "" | "+" | "*" = ""): Pattern {
  return {
    source: charClass.source + times,
    advance(text, starts) {
      const ends = times === "*" ? starts.slice() : new Uint8Array(starts.length);
      for (let at = 0; at < text.length; at++) {
        if ((starts[at] || (times && ends[at])) && charClass.test(text[at]!)) ends[at + 1] = 1;
      }
      return ends;
    },
  };
}

/** Each pattern in turn. */
export function sequence(...patterns: Pattern[]): Pattern {
  return {
    source: patterns.map((pattern) => pattern.source).join(""),
    advance: (text, starts) => patterns.reduce((at, pattern) => pattern.advance(text, at), starts),
  };
}

/** Any one of the patterns. */
export function anyOf(...patterns: Pattern[]): Pattern {
  return {
    source: patterns.length ? `(?:${patterns.map((pattern) => pattern.source).join("|")})` : "(?!)",
    advance(text, starts) {
      const ends = new Uint8Array(starts.length);
      for (const pattern of patterns) {
        pattern.advance(text, starts).forEach((end, at) => ends[at]! |= end);
      }
      return ends;
    },
  };
}

/** The patterns in turn, or nothing. */
export function maybe(...patterns: Pattern[]): Pattern {
  return anyOf(sequence(...patterns), exactly(""));
}

/** A signed decimal with an optional exponent. */
export function decimal(): Pattern {
  const [sign, digits] = [maybe(chars(/[+-]/)), chars(/\d/, "+")];
  const fraction = sequence(exactly("."), digits);
  return sequence(
    sign,
    anyOf(sequence(digits, maybe(fraction)), fraction),
    maybe(chars(/[eE]/), sign, digits),
  );
}

/** Whether a pattern matches the whole of a text. */
export function matches(pattern: Pattern, text: string): boolean {
  const starts = new Uint8Array(text.length + 1);
  starts[0] = 1;
  return pattern.advance(text, starts)[text.length] === 1;
}
