// Codes and ids have patterns of fixed length, such as /^[A-Z]{3}-\d{4}$/. Comparing their characters
// in line is several times faster than starting the regex engine.

const LONGEST = 40;

/** A class, an escape or a plain character, and how often it is repeated. */
const ATOM = /(\[(?:[\w -]|\\[dw.-])+\]|\\[dw./-]|[\w :@#-])(?:\{(\d{1,2})\})?/y;

/** The runs of ASCII characters that an atom matches. */
function rangesOf(atom: RegExp): [first: number, count: number][] {
  const ranges: [number, number][] = [];
  for (let char = 0; char < 128; char++) {
    if (!atom.test(String.fromCharCode(char))) continue;
    const last = ranges.at(-1);
    if (last && last[0] + last[1] === char) last[1]++;
    else ranges.push([char, 1]);
  }
  return ranges;
}

/**
 * A condition that holds only for a string which the regex matches; where it fails, the regex must
 * still be asked. It is made of numbers alone, never of the pattern's text.
 */
export function surelyMatches({ source, flags }: RegExp, text: string): string {
  if (source[0] !== "^" || !source.endsWith("$") || /[^giu]/.test(flags)) return "false";
  const conditions: string[] = [];
  for (ATOM.lastIndex = 1; ATOM.lastIndex < source.length - 1;) {
    const [, atom, times = 1] = ATOM.exec(source) ?? [];
    if (!atom || conditions.length + Number(times) > LONGEST) return "false";
    const ranges = rangesOf(new RegExp(atom, flags.replace("g", "")));
    for (let i = 0; i < Number(times); i++) {
      const code = `${text}.charCodeAt(${conditions.length})`;
      conditions.push(
        `(${ranges.map(([first, count]) => `${code}-${first}>>>0<${count}`).join("||")})`,
      );
    }
  }
  return [`${text}.length===${conditions.length}`, ...conditions].join("&&");
}
