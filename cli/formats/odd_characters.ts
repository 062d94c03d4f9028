// Names the characters that look like a space or like nothing, and that pasting brings into a file.
import type { Lines, Position } from "../../validate/_command.ts";
import type { TextIssue } from "./format.ts";

/** White space that no format takes for such, and invisible marks. */
const ODD =
  "[\\u0085\\u00a0\\u00ad\\u1680\\u2000-\\u200f\\u2028-\\u202f\\u205f-\\u2064\\u3000\\ufeff]";

/** One of them where a plain space has a meaning: in the indentation, or beside a sign. */
const MISPLACED = `(?<=^[ \\t]*|[:=,] ?|^[ \\t]*-)${ODD}|${ODD}(?=[:=#])`;

const NAMES: Record<string, string> = {
  "\u00a0": "a no-break space",
  "\u00ad": "a soft hyphen",
  "\u200b": "a zero-width space",
  "\u202f": "a narrow no-break space",
  "\u3000": "an ideographic space",
  "\ufeff": "a byte-order mark",
};

/** No line that a person has typed is longer. */
const LONGEST_LINE = 1000;

/** How far above a syntax error its cause may be. A parser reads on while the text may be a long string. */
const LINES_ABOVE = 3;

/** Words such as "a no-break space (U+00A0)", for the first odd character of a text. */
export function oddNameIn(text: string): string | undefined {
  const char = text.match(ODD)?.[0];
  if (!char) return undefined;
  const kind = NAMES[char] ?? (/\s/.test(char) ? "a special space" : "an invisible character");
  return `${kind} (U+${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")})`;
}

/** The place of the odd character that is the likely cause of an issue. */
function causeOf(code: unknown, position: Position, lines: Lines): Position | undefined {
  const isSyntax = code === "syntax" || code === "json";
  const { line, column } = position;
  if (isSyntax && oddNameIn(lines.textOf(line).charAt(column - 1))) return position;
  // In YAML, such a character may also make a string of a map, or be the start of a key.
  if (code !== "syntax" && code !== "type" && code !== "unknown_key") return undefined;
  const first = isSyntax ? Math.max(line - LINES_ABOVE, 1) : line;
  for (let above = line; above >= first; above--) {
    const text = lines.textOf(above).slice(0, LONGEST_LINE);
    const at = text.search(MISPLACED);
    if (at >= 0 && !/["'#]/.test(text.slice(0, at))) return { line: above, column: at + 1 };
  }
}

/** The same issue, whose message names any odd character that is its likely cause. */
export function withOddCharacter(
  issue: TextIssue["issue"],
  position: Position,
  lines: Lines,
): TextIssue["issue"] {
  const cause = causeOf(issue.code, position, lines);
  if (!cause) return issue;
  const name = oddNameIn(lines.textOf(cause.line).charAt(cause.column - 1));
  return {
    ...issue,
    message: `${issue.message}; there is ${name} on line ${cause.line}, column ${cause.column}`,
  };
}
