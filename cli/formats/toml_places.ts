// Finds where keys and values are in a text that is known to be TOML. The parser keeps no places, and
// only a file with issues needs them.
// deno-lint-ignore no-import-prefix -- the full name loads by URL, with no import map
import { parse } from "npm:smol-toml@^1.9.1";
import type { Sought } from "../../validate/_command.ts";
import { endOfLine, endOfString } from "./toml_strings.ts";

const BARE_KEY = /[\w-]+/y;
const BARE_VALUE = /[^,\]}#\n]+/y;

class Scanner {
  private at = 0;
  /** How many tables each array of tables that is sought has had so far. */
  private readonly counts = new Map<Sought, number>();

  constructor(private readonly text: string) {}

  /** Skips white space and comments, and gives the next character. */
  private peek(): string | undefined {
    for (;;) {
      const char = this.text[this.at];
      if (char === " " || char === "\t" || char === "\n") this.at++;
      else if (char === "#") this.at = endOfLine(this.text, this.at);
      else return char;
    }
  }

  /** Reads a string, or else what `bare` matches. */
  private token(bare: RegExp): string {
    const char = this.peek();
    const start = this.at;
    if (char === '"' || char === "'") this.at = endOfString(this.text, start);
    else {
      bare.lastIndex = start;
      this.at = bare.test(this.text) ? bare.lastIndex : this.text.length;
    }
    return this.text.slice(start, this.at);
  }

  /** Reads a dotted key, and gives what is sought under it. What it names first is placed at `start`. */
  private path(table: Sought | undefined, start: number): Sought | undefined {
    for (let sought = table;; this.at++) {
      const written = this.token(BARE_KEY);
      const isQuoted = written[0] === '"' || written[0] === "'";
      sought = sought?.parts.get(isQuoted ? parse(`key=${written}`).key as string : written);
      if (sought) {
        sought.at ??= start;
        sought.keyAt ??= start;
      }
      if (this.peek() !== ".") return sought;
      // A key inside an array of tables is one of its last table.
      const count = sought && this.counts.get(sought);
      if (count) sought = sought!.parts.get(`${count - 1}`);
    }
  }

  private pair(table: Sought | undefined): void {
    const sought = this.path(table, this.at);
    this.at++;
    this.value(sought);
  }

  private value(sought: Sought | undefined): void {
    const opener = this.peek();
    if (sought) sought.at = this.at;
    if (opener !== "[" && opener !== "{") {
      this.token(BARE_VALUE);
      return;
    }
    this.at++;
    const closer = opener === "[" ? "]" : "}";
    for (let index = 0; (this.peek() ?? closer) !== closer; index++) {
      if (opener === "[") this.value(sought?.parts.get(`${index}`));
      else this.pair(sought);
      if (this.peek() === ",") this.at++;
    }
    this.at++;
  }

  /** Reads the header of a table, and gives what is sought in that table. */
  private header(root: Sought): Sought | undefined {
    const start = this.at;
    const brackets = this.text[start + 1] === "[" ? 2 : 1;
    this.at += brackets;
    const sought = this.path(root, start);
    this.at += brackets;
    if (!sought || brackets === 1) return sought;
    const count = this.counts.get(sought) ?? 0;
    this.counts.set(sought, count + 1);
    const item = sought.parts.get(`${count}`);
    if (item) item.at = start;
    return item;
  }

  scan(root: Sought): void {
    root.at = 0;
    let table: Sought | undefined = root;
    for (let char = this.peek(); char; char = this.peek()) {
      if (char === "[") table = this.header(root);
      else this.pair(table);
    }
  }
}

/** Fills in where the parts that are sought are. */
export function findPlaces(text: string, root: Sought): void {
  new Scanner(text).scan(root);
}
