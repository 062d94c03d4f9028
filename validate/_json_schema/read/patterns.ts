// The regex of a `pattern`. One that ECMAScript's `u` flag refuses was mostly written for Python, Go,
// Ruby, Java or PCRE. It is translated where those agree on its meaning, and refused where they do not:
// without the flag it would run, and silently mean something else.
import { getOwn } from "../../../containers/_own.ts";

/** Why a pattern cannot run. */
export class PatternFlaw {
  constructor(readonly cause: string) {}
}

function refuse(construct: string, why = "ECMAScript has nothing that means the same"): never {
  throw new PatternFlaw(`it has ${construct}, and ${why}`);
}

const DISPUTED = "regex engines differ on what that means";

/** What goes between brackets for each class of POSIX, which Java writes as `\p{Alnum}`. */
const POSIX: Record<string, string> = {
  alpha: "a-zA-Z",
  digit: "0-9",
  alnum: "a-zA-Z0-9",
  upper: "A-Z",
  lower: "a-z",
  xdigit: "0-9a-fA-F",
  word: "\\w",
  space: "\\t-\\r ",
  blank: "\\t ",
  punct: "!-\\/:-@\\[-`\\{-~",
  print: " -~",
  graph: "!-~",
  cntrl: "\\x00-\\x1f\\x7f",
  ascii: "\\x00-\\x7f",
};

/** The escapes that stand for one control character. */
const CONTROLS: Record<string, number> = { a: 7, t: 9, n: 10, v: 11, f: 12, r: 13, e: 27 };

const ESCAPE =
  /\\(?:[xu]\{[\da-fA-F]+\}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|c[a-zA-Z]|0[0-7]{0,2}|[1-9]\d*|k<\w+>|[pP](?:\{[^}]*\}|[A-Z])|[^])/uy;
const GROUP =
  /\((?:\?(?:#[^)]*\)|P=\w+\)|P?<\w+>|'\w+'|<?[=!]|[>:]|[a-zA-Z]*(?:-[a-zA-Z]+)?[:)]|[^]))?/y;
const QUANTIFIER = /(?:[*+?]|\{\d+(?:,\d*)?\})[?+]?|\{,\d+\}/y;

const isValid = (source: string) => !(compiled(source, "u") instanceof PatternFlaw);

function compiled(source: string, flags: string): RegExp | PatternFlaw {
  try {
    return new RegExp(source, flags);
  } catch (error) {
    // The engine's message starts with the pattern.
    return new PatternFlaw((error as Error).message.split(": ").at(-1)!.toLowerCase());
  }
}

/** A character as it may stand anywhere in a pattern. */
function written(code: number): string {
  const char = String.fromCodePoint(code);
  if (/[$(-+./?[-^{-}]/.test(char)) return `\\${char}`;
  if (char !== "-" && !/\p{C}/u.test(char)) return char;
  return code > 0xffff ? `\\u{${code.toString(16)}}` : `\\u${code.toString(16).padStart(4, "0")}`;
}

/** No letter beyond this has a case. */
const LAST_CASED = 0x1e943;

/** The letters outside a range that those in it have as their other case. */
function otherCases(from: number, to: number): string {
  let others = "";
  for (let code = from; code <= Math.min(to, LAST_CASED); code++) {
    const char = String.fromCodePoint(code);
    for (const other of [char.toLowerCase(), char.toUpperCase()]) {
      const point = other.codePointAt(0)!;
      if (other.length === char.length && (point < from || point > to)) others += other;
    }
  }
  return others;
}

/** A Unicode property, or what goes between brackets for a class of POSIX. */
function propertyOf(token: string): { source: string; isBare?: boolean; isNegated?: boolean } {
  const [, letter, caret, name = ""] = /^\\([pP])\{?(\^?)([^}]*)/.exec(token)!;
  const isNegated = (letter === "P") !== !!caret;
  const bare = name.replace(/^Is(?=[A-Z])/, "");
  const known = [name, bare, `Script=${bare}`].find((one) => isValid(`\\p{${one}}`));
  if (known) return { source: `\\${isNegated ? "P" : "p"}{${known}}` };
  const source = getOwn(POSIX, name.toLowerCase()) as string | undefined;
  return source ? { source, isBare: true, isNegated } : refuse(token);
}

class Translation {
  private at = 0;
  private output = "";
  private flags = "";
  /** For each open group: where it starts in the output, the flags around it, and whether it is atomic. */
  private readonly open: { start: number; flags: string; isAtomic: boolean }[] = [];
  /** Where the last thing that a quantifier could follow starts in the output. */
  private atom = 0;
  private atomics = 0;

  constructor(private readonly pattern: string) {}

  private take(token: RegExp): string | undefined {
    token.lastIndex = this.at;
    const [found] = token.exec(this.pattern) ?? [];
    this.at += found?.length ?? 0;
    return found;
  }

  private add(atom: string): void {
    this.atom = this.output.length;
    this.output += atom;
  }

  private literal(code: number): void {
    const others = this.flags.includes("i") ? otherCases(code, code) : "";
    this.add(others ? `[${written(code)}${others}]` : code === 45 ? "-" : written(code));
  }

  /** Keeps the engine from going back into the last atom: a look-ahead does not, and is then repeated. */
  private makeAtomic(construct: string): void {
    if (/\\[1-9]|\(\?<[=!]/.test(this.pattern)) {
      refuse(construct, "that cannot be said beside a numbered reference or a look-behind");
    }
    const name = `atomic${++this.atomics}`;
    this.output = `${this.output.slice(0, this.atom)}(?:(?=(?<${name}>${
      this.output.slice(this.atom)
    }))\\k<${name}>)`;
  }

  /** The character that an escape stands for, if it stands for one. */
  private codeOf(token: string): number | undefined {
    const letter = token[1]!;
    if (/^\\[xu]./.test(token)) {
      const code = parseInt(token.replace(/^..\{?/, ""), 16);
      return code <= 0x10ffff ? code : refuse(token, "that is no character");
    }
    if (letter === "0") return parseInt(token.slice(1), 8);
    if (letter === "c" && token.length > 2) return token.charCodeAt(2) % 32;
    return /[a-zA-Z\d]/.test(letter) ? CONTROLS[letter] : token.codePointAt(1);
  }

  private refuseEscape(token: string): never {
    if (token === "\\Z") refuse(token, `${DISPUTED}; write \\z for the very end`);
    refuse(token, /^\\[hH]$/.test(token) ? DISPUTED : undefined);
  }

  private property(token: string): ReturnType<typeof propertyOf> {
    if (this.flags.includes("i") && /L[ult]\b|Upper|Lower/.test(token)) {
      refuse(`${token} under (?i)`, DISPUTED);
    }
    return propertyOf(token);
  }

  private escape(token: string): void {
    const code = this.codeOf(token);
    if (code !== undefined) return this.literal(code);
    if (/^\\[dDwWsSbB]$/.test(token)) return this.add(token);
    if (/^\\(?:k<|[1-9])/.test(token)) return this.reference(token);
    if (/^\\[pP]./.test(token)) {
      const { source, isBare, isNegated } = this.property(token);
      return this.add(isBare ? `[${isNegated ? "^" : ""}${source}]` : source);
    }
    if (token === "\\Q") {
      for (const char of this.take(/[^]*?(?:\\E|$)/y)!.replace(/\\E$/, "")) {
        this.literal(char.codePointAt(0)!);
      }
    } else if (token === "\\A" || token === "\\z") this.add(token === "\\A" ? "^" : "$");
    else if (token === "\\R") this.add("(?:\\r\\n|[\\n-\\r\\x85\\u2028\\u2029])");
    else this.refuseEscape(token);
  }

  private reference(token: string): void {
    if (this.flags.includes("i")) refuse(`${token} under (?i)`);
    this.add(`(?:${token})`);
  }

  /** One member of a class: a character, or the source of a set of them. */
  private member(): number | string {
    const posix = this.take(/\[:\^?[a-z]+:\]/y);
    if (posix) {
      const name = posix.slice(2, -2);
      return getOwn(
        POSIX,
        this.flags.includes("i") && /upper|lower/.test(name) ? "alpha" : name,
      ) as string ?? refuse(posix);
    }
    if (this.take(/&&/y)) refuse("&& in a class", DISPUTED);
    const token = this.take(ESCAPE);
    if (!token) return (this.take(/[^]/uy) ?? refuse("[", "that is never closed")).codePointAt(0)!;
    if (/^\\[dDwWsS]$/.test(token)) return token;
    if (!/^\\[pP]./.test(token)) {
      return token === "\\b" ? 8 : this.codeOf(token) ?? this.refuseEscape(token);
    }
    const { source, isNegated } = this.property(token);
    return isNegated ? refuse(`${token} in a class`) : source;
  }

  private characterClass(opening: string): void {
    const start = this.at;
    let source = "";
    // Elsewhere a bracket that comes first is a member, where ECMAScript has `[]` and `[^]`.
    const isEmpty = this.take(/\](?=[*+?{]|[^\]]*$)/y);
    while (!isEmpty && !(source && this.take(/\]/y))) {
      const from = this.member();
      const to = typeof from === "number" && this.take(/-(?!\]|\\[dDwWsSpP]|\[:)/y)
        ? this.member()
        : from;
      if (typeof from === "string" || typeof to === "string") source += to;
      else {
        source += written(from) + (to === from ? "" : `-${written(to)}`);
        if (this.flags.includes("i")) source += otherCases(from, to);
      }
    }
    const hasBracket = this.pattern.slice(start, this.at).replace(/\\.|\[:\w+:\]/g, "").includes(
      "[",
    );
    if (hasBracket && this.pattern[this.at] === "]") refuse("a class inside a class", DISPUTED);
    this.add(`${opening}${source}]`);
  }

  private group(token: string): void {
    if (token.startsWith("(?#")) return;
    if (token.startsWith("(?P=")) return this.reference(`\\k<${token.slice(4, -1)}>`);
    const { flags } = this;
    const [, on, off = "", end] = /^\(\?([a-zA-Z]*)(?:-([a-zA-Z]+))?([:)])$/.exec(token) ?? [];
    if (end) {
      if (/[^imsx]/.test(on + off)) refuse(token, DISPUTED);
      this.flags = [...flags + on].filter((flag) => !off.includes(flag)).join("");
      if (end === ")") return;
    } else if (!/^\((?:\?(?:P?<\w+>|'\w+'|<?[=!]|>))?$/.test(token)) refuse(token);
    const isAtomic = token === "(?>";
    this.open.push({ start: this.output.length, flags, isAtomic });
    this.output += end || isAtomic ? "(?:" : token.replace(/P?[<'](\w+)[>']/, "<$1>");
  }

  private close(): void {
    const { start, flags, isAtomic } = this.open.pop() ?? refuse(")", "no group is open");
    [this.atom, this.flags] = [start, flags];
    this.output += ")";
    if (isAtomic) this.makeAtomic("(?>");
  }

  private quantifier(token: string): void {
    if (token[1] === ",") refuse(token, `${DISPUTED}; write {0${token.slice(1)}`);
    const isPossessive = token.length > 1 && token.endsWith("+");
    this.output += isPossessive ? token.slice(0, -1) : token;
    if (isPossessive) this.makeAtomic(token);
  }

  private character(char: string): void {
    const has = (flag: string) => this.flags.includes(flag);
    if (char === "|") this.output += char;
    else if (char === ")") this.close();
    else if (char === "^") this.add(has("m") ? "(?<![^\\n])" : char);
    else if (char === "$") this.add(has("m") ? "(?![^\\n])" : char);
    else if (char !== ".") this.literal(char.codePointAt(0)!);
    else if (has("m") && !has("s")) refuse("a dot under (?m)", DISPUTED);
    else this.add(has("s") ? "[\\s\\S]" : char);
  }

  /** The pattern as ECMAScript writes it. It needs no flag but `u`, so it can go into a document again. */
  source(): string {
    while (this.at < this.pattern.length) {
      if (this.flags.includes("x") && this.take(/\s+|#.*/y)) continue;
      let token;
      if ((token = this.take(ESCAPE))) this.escape(token);
      else if ((token = this.take(/\[\^?/y))) this.characterClass(token);
      else if ((token = this.take(GROUP))) this.group(token);
      else if ((token = this.take(QUANTIFIER))) this.quantifier(token);
      else if (this.take(/\\/y)) refuse("a backslash at its end", "that escapes nothing");
      else this.character(this.take(/[^]/uy)!);
    }
    return this.output;
  }
}

/** The regex of a pattern, or why it has none. */
export function regexOfPattern(pattern: string): RegExp | PatternFlaw {
  const regex = compiled(pattern, "u");
  if (regex instanceof RegExp) return regex;
  try {
    const source = new Translation(pattern).source();
    // Halves of surrogate pairs are written for a regex that sees halves.
    const seesHalves = /\\ud[89a-f]/i.test(source) && !/\\[pPu]\{/.test(source);
    return compiled(source, seesHalves ? "" : "u");
  } catch (error) {
    if (error instanceof PatternFlaw) return error;
    throw error;
  }
}

/** Whether a text is a pattern, for us or for ECMAScript without the `u` flag. */
export function isPattern(text: string): boolean {
  return compiled(text, "") instanceof RegExp || regexOfPattern(text) instanceof RegExp;
}

/** A pattern that can run, as any reader of JSON Schema understands it. */
export function portablePattern(pattern: string): string {
  return isValid(pattern) ? pattern : (regexOfPattern(pattern) as RegExp).source;
}
