// Reads the variables of a `.env` file as Node's `--env-file` does.
//
// Node's own parser skips a line that it cannot read, and knows no places, so the lines are read here.
import { oddNameIn } from "./odd_characters.ts";

const NAME = /[ \t]*(?:export[ \t]+)?([\p{L}\p{N}_.-]+)[ \t]*=[ \t]*/uy;

/** A line that sets a variable, or several lines if its value is in quotes. */
export interface Variable {
  name: string;
  value: string;
  /** Where its line, its name and its value start. */
  start: number;
  nameAt: number;
  valueAt: number;
  /** How other programs would read it otherwise, if they would. */
  difference: string | undefined;
}

/** Text that no program reads as it was meant. `variable` is the one that it is the value of. */
export interface Flaw {
  at: number;
  cause: string;
  variable?: Variable;
}

const COMPOSE = "Docker Compose, unlike Node, would";

const hasReference = (value: string) => /\$[{$A-Za-z_]/.test(value);
const REFERENCE = `${COMPOSE} take the "$" for a reference to a variable`;

/** `written` is all that follows the equals sign and any spaces. */
function bareDifference(written: string, value: string, isSpaced: boolean): string | undefined {
  const hash = written.indexOf("#");
  if (hash > 0 ? written[hash - 1] !== " " : hash === 0 && !isSpaced) {
    return `${COMPOSE} keep the "#" and what follows it`;
  }
  if (!written && isSpaced) {
    return "some versions of Node would take the next line for the value, since only spaces follow the equals sign";
  }
  return hasReference(value) ? REFERENCE : undefined;
}

function quotedDifference(quote: string, inside: string, after: string): string | undefined {
  if (quote === "`") return `${COMPOSE} keep the backticks`;
  if (inside.endsWith("\\") || (quote === '"' && /\\[abfrtv0\\$]/.test(inside))) {
    return `${COMPOSE} take the backslash for an escape`;
  }
  if (after) return `${COMPOSE} not drop what follows the closing quote`;
  return quote === '"' && hasReference(inside) ? REFERENCE : undefined;
}

/** Node leaves all other white space in a value. */
function trimmed(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && " \t".includes(text[start]!)) start++;
  while (end > start && " \t".includes(text[end - 1]!)) end--;
  return text.slice(start, end);
}

const withoutComment = (text: string) => trimmed(text.split("#", 1)[0]!);

/** The variables of a text whose lines end in `\n`, and its flaws, in their order. */
export function* entriesOf(text: string): Iterable<Variable | Flaw> {
  function lineEnd(from: number): number {
    const end = text.indexOf("\n", from);
    return end < 0 ? text.length : end;
  }

  for (let start = 0, end = 0; start < text.length; start = end + 1) {
    end = lineEnd(start);
    NAME.lastIndex = start;
    const [head, name] = NAME.exec(text) ?? [];
    if (!head || !name) {
      const line = text.slice(start, end);
      if (/^\s*(?:#|$)/.test(line)) continue;
      const odd = oddNameIn(line.split("=", 1)[0]!);
      yield { at: start, cause: `a line that sets no variable${odd ? `, and has ${odd}` : ""}` };
      continue;
    }
    const valueAt = start + head.length;
    const written = text.slice(valueAt, end);
    const value = withoutComment(written);
    const variable: Variable = {
      name,
      value,
      start,
      nameAt: start + head.lastIndexOf(name),
      valueAt,
      difference: undefined,
    };
    const quote = /^["'`]/.exec(written)?.[0];
    if (!quote) {
      variable.difference = bareDifference(written, value, !head.endsWith("="));
      yield variable;
      continue;
    }
    const closing = text.indexOf(quote, valueAt + 1);
    const inside = text.slice(valueAt + 1, closing);
    const after = closing < 0 ? "" : withoutComment(text.slice(closing + 1, lineEnd(closing)));
    // The quote that closes it is most likely that of another variable.
    const isRunaway = closing > end && after && !inside.endsWith("\\");
    if (closing < 0 || isRunaway) {
      yield variable;
      yield { at: valueAt, cause: "a quote that does not end where the value does", variable };
      continue;
    }
    end = lineEnd(closing);
    variable.value = quote === '"' ? inside.replaceAll("\\n", "\n") : inside;
    variable.difference = quotedDifference(quote, inside, after);
    yield variable;
  }
}
