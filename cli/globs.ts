// Which paths a glob matches. This module is loaded only where there is one.
// deno-lint-ignore no-import-prefix -- the full name loads by URL, with no import map
import picomatch from "npm:picomatch@^4.0.7";

/** Tests a path with forward slashes. */
export type Matcher = (path: string) => boolean;

// `posix` reads `[!a]` as a shell does, and the flag lets `**` match a line break in a name.
const OPTIONS = { dot: true, nonegate: true, posix: true, windows: false, flags: "s" };

/** An escape, or an extglob such as `!(a|b)`; or else what picomatch alone takes for syntax. */
const SYNTAX = /(\\[^]|[?*+@!]\((?:[^()]|\([^()]*\))*\))|[()|"+]/g;

/** Matches whole paths. Parentheses are letters as in a shell, so `app/(shop)/*` means what it says. */
export function globMatcher(glob: string, options: object = {}): Matcher {
  const source = glob.replace(SYNTAX, (character, kept) => kept ?? `\\${character}`);
  const matches = picomatch(source, { ...OPTIONS, ...options });
  return (path) => matches(path);
}

/** Matches one name by a part of an argument, where only `*`, `?` and `[…]` are special. */
export function nameMatcher(segment: string): Matcher {
  const glob = segment.replace(/\*+/g, "*").replace(/[(){}]/g, "\\$&");
  return globMatcher(glob, { literalBrackets: false, fastpaths: false });
}

/** Whether a glob starts with the `!` that takes files out again, and the glob without it. */
export function splitNegation(glob: string): [isNegated: boolean, glob: string] {
  const isNegated = /^!(?!\()/.test(glob);
  return [isNegated, isNegated ? glob.slice(1) : glob];
}

/** A glob of a config or a catalog without the `/` or `./` that says where it starts. */
export const unanchored = (glob: string): string => glob.replace(/^(?:\.?\/)+/, "");

/** Matches by a list of globs, of which the last that fits decides. `widen` gives the globs that one stands for. */
export function listMatcher(globs: string[], widen = (glob: string) => [glob]): Matcher {
  const rules = globs.flatMap((given) => {
    const [isNegated, glob] = splitNegation(given);
    return widen(unanchored(glob)).filter(Boolean).map((one) => ({
      isNegated,
      matches: globMatcher(one),
    }));
  }).reverse();
  return (path) => rules.find(({ matches }) => matches(path))?.isNegated === false;
}
