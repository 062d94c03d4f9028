// Steps over the parts of TOML in which any character may stand. A regex for a string would overflow
// the stack on a long one.

/** Whether an odd number of backslashes come right before a character. */
function isEscaped(text: string, at: number): boolean {
  let start = at;
  while (text[start - 1] === "\\") start--;
  return (at - start) % 2 === 1;
}

/** Where the string that starts at `start` ends. One that is never closed ends with the text. */
export function endOfString(text: string, start: number): number {
  const quote = text[start]!;
  const isLong = text[start + 1] === quote && text[start + 2] === quote;
  const closer = isLong ? quote.repeat(3) : quote;
  let at = text.indexOf(closer, start + closer.length);
  while (at >= 0 && quote === '"' && isEscaped(text, at)) at = text.indexOf(closer, at + 1);
  if (at < 0) return text.length;
  // A long string may end in quotes of its own.
  while (isLong && text[at + 3] === quote) at++;
  return at + closer.length;
}

/** Where the line that `at` is on ends. */
export function endOfLine(text: string, at: number): number {
  const end = text.indexOf("\n", at);
  return end < 0 ? text.length : end;
}
