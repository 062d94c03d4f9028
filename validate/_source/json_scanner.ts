// Goes through JSON text without building its value: for the place and cause of an error, for
// comments, and for the places of paths. Valid JSON never comes here on its way to `JSON.parse`.
import { mustStop, reportAt } from "../_engine/faults.ts";
import type { Context, Path, Rule } from "../_engine/state.ts";
import type { Issue, Message } from "../types.ts";
import { Lines } from "./lines.ts";

/** Where and why text is not JSON. The cause never quotes it. */
export class Misspelling {
  constructor(readonly at: number, readonly cause: string) {}
}

/** The paths that are looked for, as a tree. The scanner fills in where each key and value starts. */
export interface Sought {
  parts: Map<string, Sought>;
  keyAt?: number | undefined;
  at?: number | undefined;
}

/** A key that its object has had before. Its path can be asked for only at once. */
interface Repeat {
  at: number;
  path: () => Path;
}

/** An object or array that is open, and how many parts it has had so far. */
interface Container {
  closer: string;
  count: number;
  sought: Sought | undefined;
  /** Only where repeats are looked for: its keys so far, and the last of them. */
  keys?: Set<string>;
  key?: string;
}

const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?(?![\w.+-])|(?:true|false|null)(?!\w)/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/** What is most likely wrong where something unexpected starts like this. */
const CAUSES: [RegExp, string][] = [
  [/^$/, "an early end"],
  [/^'/, "single quotes"],
  [/^[\u2018-\u201f\u00ab\u00bb\uff02]/, "curly quotes"],
  [/^(?:\/[/*]|#)/, "a comment"],
  [/^\0/, "NUL characters (is it UTF-16?)"],
  [/^(?:\s|\p{Cf})/u, "an invisible character that is no plain space"],
];

const VALUE_CAUSES: [RegExp, string][] = [
  [/^[+-]?(?:NaN|Infinity)/, "NaN or Infinity, which JSON lacks"],
  [/^(?:undefined|None|True|False|TRUE|FALSE|NULL)/, "a word other than true, false and null"],
  [/^[-+.\d]/, "a malformed number"],
  [/^[,\]}]/, "a missing value"],
  [/^\p{L}/u, "text without quotes"],
];

class Scanner {
  private at = 0;
  /** The start and then the end of each comment and trailing comma. Pairs would take five times the room. */
  readonly extras: number[] = [];

  /** `onRepeat` is told of each key that its object has had before. */
  constructor(
    private readonly text: string,
    private readonly allowsComments: boolean,
    private readonly onRepeat?: (repeat: Repeat) => void,
  ) {}

  private fail(otherwise: string, more: [RegExp, string][] = []): never {
    const ahead = this.text.slice(this.at, this.at + 10);
    throw new Misspelling(
      this.at,
      [...CAUSES, ...more].find(([start]) => start.test(ahead))?.[1] ?? otherwise,
    );
  }

  /** Skips white space, and gives the next character, unless the text ends. */
  private peek(): string | undefined {
    const { text } = this;
    for (;;) {
      const char = text[this.at];
      const start = this.at;
      if (char === " " || char === "\n" || char === "\r" || char === "\t") this.at++;
      else if (char !== "/" || !this.allowsComments) return char;
      else if (text[start + 1] === "/") {
        while (this.at < text.length && text[this.at] !== "\n" && text[this.at] !== "\r") this.at++;
        this.extras.push(start, this.at);
      } else if (text[start + 1] === "*") {
        const end = text.indexOf("*/", start + 2);
        if (end < 0) throw new Misspelling(start, "a comment that is never closed");
        this.at = end + 2;
        this.extras.push(start, this.at);
      } else return char;
    }
  }

  private skip(token: RegExp): boolean {
    token.lastIndex = this.at;
    if (!token.test(this.text)) return false;
    this.at = token.lastIndex;
    return true;
  }

  private string(): void {
    const start = this.at++;
    for (let char; (char = this.text[this.at]) !== '"';) {
      if (char === undefined) throw new Misspelling(start, "a string that is never closed");
      if (char === "\n" || char === "\r") {
        throw new Misspelling(this.at, "a line break inside a string");
      }
      if (char < " ") throw new Misspelling(this.at, "a control character inside a string");
      if (char !== "\\") this.at++;
      else if (!this.skip(ESCAPE)) {
        throw new Misspelling(this.at, "a backslash that is not doubled");
      }
    }
    this.at++;
  }

  /** Reads a key and its colon, and gives what is sought under it. */
  private key(open: Container[]): Sought | undefined {
    const container = open[open.length - 1]!;
    const { sought } = container;
    if (this.peek() !== '"') this.fail("a key without quotes", [[/^,/, "a comma too many"]]);
    const start = this.at;
    this.string();
    const key: string = sought?.parts.size || this.onRepeat
      ? JSON.parse(this.text.slice(start, this.at))
      : "";
    if (this.onRepeat) {
      container.key = key;
      const keys = container.keys ??= new Set();
      if (keys.has(key)) {
        this.onRepeat({ at: start, path: () => open.map((one) => one.key ?? one.count - 1) });
      }
      keys.add(key);
    }
    const part = sought?.parts.get(key);
    if (part) part.keyAt = start;
    if (this.peek() !== ":") this.fail("a missing colon");
    this.at++;
    return part;
  }

  /** Goes through the whole text, with a list in place of the stack. Throws a {@linkcode Misspelling}. */
  scan(sought?: Sought): void {
    const open: Container[] = [];
    for (;;) {
      const char = this.peek();
      if (sought) sought.at = this.at;
      if (char === "{" || char === "[") {
        this.at++;
        open.push({ closer: char === "{" ? "}" : "]", count: 0, sought });
      } else if (char === '"') this.string();
      else if (!this.skip(NUMBER)) this.fail("an unexpected character", VALUE_CAUSES);

      while (open.length && this.closes(open[open.length - 1]!)) open.pop();
      const container = open[open.length - 1];
      if (!container) break;
      const index = container.count++;
      sought = container.closer === "}" ? this.key(open) : container.sought?.parts.get(`${index}`);
    }
    if (this.peek() !== undefined) this.fail("more text after the value");
  }

  /** Reads the end of a container, or else the comma before its next part. */
  private closes({ closer, count }: Container): boolean {
    if (count && this.peek() === ",") {
      const comma = this.at++;
      const { length } = this.extras;
      if (this.peek() !== closer) return false;
      if (!this.allowsComments) throw new Misspelling(comma, "a trailing comma");
      this.extras.splice(length, 0, comma, comma + 1);
    }
    if (this.peek() !== closer) {
      if (count) this.fail("a missing comma", [[/^[\]}]/, "a bracket of the wrong kind"]]);
      return false;
    }
    this.at++;
    return true;
  }
}

/** Plain JSON text for text that may have comments, or else what is wrong with it. */
export function scanJson(
  text: string,
  allowsComments: boolean,
  sought?: Sought,
): string | Misspelling {
  const scanner = new Scanner(text, allowsComments);
  try {
    scanner.scan(sought);
  } catch (error) {
    if (error instanceof Misspelling) return error;
    throw error;
  }
  const { extras } = scanner;
  const parts: string[] = [];
  for (let at = 0; at <= extras.length; at += 2) parts.push(text.slice(extras[at - 1], extras[at]));
  return parts.join(" ");
}

/** The rule that misspelt JSON text breaks. The parser's own message would quote the text. */
export function syntaxRule(text: string, { at, cause }: Misspelling, message?: Message): Rule {
  const { line, column } = new Lines(text).positionOf(at);
  const came = text.trim()
    ? `text with a syntax error on line ${line}, column ${column}: ${cause}`
    : "blank text";
  const attach = (issue: Issue) => Object.assign(issue, { line, column, cause });
  return { code: "json", expected: "JSON text", came: () => came, attach, message };
}

/** Reports each key that its object has had before, in text that is known to be JSON. */
export function reportRepeats(text: string, context: Context, message: Message | undefined): void {
  let lines: Lines | undefined;
  new Scanner(text, true, ({ at, path }) => {
    if (mustStop(context)) return;
    const { line, column } = (lines ??= new Lines(text)).positionOf(at);
    reportAt(
      context,
      {
        code: "duplicate_key",
        expected: "each key once",
        came: () => `one that is written again on line ${line}, column ${column}`,
        attach: (issue) => Object.assign(issue, { line, column }),
        message,
      },
      "",
      path(),
    );
  }).scan();
}
