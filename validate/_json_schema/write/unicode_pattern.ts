// JSON Schema reads a pattern with the `u` flag, which is stricter than a regex without it.

/** An escape, a count in braces, or any one character. */
const TOKEN = /\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[a-zA-Z]|k<\w+>|[^])|\{\d+(?:,\d*)?\}|[^]/g;

/** What may follow a backslash with the flag. Any other character stands for itself without it. */
const ESCAPABLE = /[dDwWsSbBfnrtv\d^$\\.*+?()[\]{}|/]/;

const isClassEscape = (token = "") => /^\\[dDwWsS]$/.test(token);

/** The source of a regex without the flag, as it must be written with it. */
function strictly(source: string): string {
  let isInClass = false;
  return (source.match(TOKEN) ?? []).map((token: string, index, tokens) => {
    if (token.length === 2 && token[0] === "\\") {
      if (ESCAPABLE.test(token[1]!) || (isInClass && token[1] === "-")) return token;
      return token[1];
    }
    if (isInClass) {
      isInClass = token !== "]";
      // Beside a class such as `\w`, a hyphen makes no range.
      const isBeside = isClassEscape(tokens[index - 1]) || isClassEscape(tokens[index + 1]);
      return token === "-" && isBeside && tokens[index + 1] !== "]" ? "\\-" : token;
    }
    isInClass = token === "[";
    return /^[{}\]]$/.test(token) ? `\\${token}` : token;
  }).join("");
}

/** The pattern that matches what a regex matches, if there is one. */
export function unicodePattern({ source, flags }: RegExp): string | undefined {
  if (/[imsv]/.test(flags)) return undefined;
  const pattern = flags.includes("u") ? source : strictly(source);
  try {
    new RegExp(pattern, "u");
  } catch {
    return undefined;
  }
  return flags.includes("y") ? `^(?:${pattern})` : pattern;
}
