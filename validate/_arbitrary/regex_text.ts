// Writes text of a given length for a regex. fast-check's `stringMatching` cannot aim at a length,
// and refuses flags and lookarounds. This passes over what it cannot follow, such as a lookaround, so
// its text must still be tested.

/** Gives a whole number below `count`. Zero is the simplest choice. */
export type Draw = (count: number) => number;

/** A part of a regex: how many characters it can match, and a way to write about that many. */
export interface Piece {
  min: number;
  max: number;
  write(length: number, draw: Draw): string;
}

const PLAIN = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
const OTHERS = "-_. !\"#$%&'()*+,/:;<=>?@[\\]^`{|}~éЖ漢😀";

const GROUP = /\((?:\?(?:(<?[=!])|<[^>]*>|[a-z-]*:))?/y;
const REPEAT = /(?:([*+?])|\{(\d+)(,?)(\d*)\})\??/y;
const ASSERTION = /[$^]|\\[bB]|\\[1-9]\d*|\\k<[^>]*>/y;
const ATOM =
  /\[(?:\\[^]|[^\]\\])*\]|\\(?:[pPu]\{[^}]*\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[a-zA-Z]|[^])|[^]/uy;

const between = (low: number, high: number, draw: Draw) =>
  high > low ? low + draw(high - low + 1) : low;

function sequence(pieces: Piece[]): Piece {
  // What the pieces from each index on can match together.
  const mins = [0];
  const maxes = [0];
  for (const { min, max } of [...pieces].reverse()) {
    mins.push(mins.at(-1)! + min);
    maxes.push(maxes.at(-1)! + max);
  }
  mins.reverse();
  maxes.reverse();
  const write: Piece["write"] = (length, draw) =>
    pieces.map((piece, i) => {
      const high = Math.min(piece.max, length - mins[i + 1]!);
      const share = between(
        Math.max(piece.min, Math.min(length - maxes[i + 1]!, piece.max)),
        high,
        draw,
      );
      const text = piece.write(share, draw);
      length -= [...text].length;
      return text;
    }).join("");
  return { min: mins[0]!, max: maxes[0]!, write };
}

function choice(options: Piece[]): Piece {
  return {
    min: Math.min(...options.map(({ min }) => min)),
    max: Math.max(...options.map(({ max }) => max)),
    write(length, draw) {
      const fitting = options.filter(({ min, max }) => min <= length && length <= max);
      const among = fitting.length ? fitting : options;
      return among[among.length > 1 ? draw(among.length) : 0]!.write(length, draw);
    },
  };
}

function repeated(piece: Piece, low: number, high: number): Piece {
  if (!piece.max) return piece;
  return {
    min: piece.min * low,
    max: high && piece.max * high,
    write(length, draw) {
      const fewest = Math.min(
        high,
        Math.max(low, Math.ceil(length / piece.max), Math.sign(length)),
      );
      const count = between(fewest, Math.min(high, Math.floor(length / (piece.min || 1))), draw);
      return sequence(new Array(count).fill(piece)).write(length, draw);
    },
  };
}

/** One character of a class. The regex engine itself says which characters those are. */
function character(source: string, flags: string, isPlain: boolean): Piece {
  const regex = new RegExp(`^${source}$`, flags);
  const among = (text: string) => [...new Set(text)].filter((char) => regex.test(char));
  let chars = among(PLAIN);
  if (!isPlain || !chars.length) chars = among(PLAIN + OTHERS + source);
  for (let code = 0; !chars.length && code < 0x20000; code += 64) {
    chars = among(String.fromCodePoint(...Array.from({ length: 64 }, (_, i) => code + i)));
  }
  return {
    min: 1,
    max: 1,
    write: (_, draw) => chars[chars.length > 1 ? draw(chars.length) : 0] ?? "",
  };
}

/** The piece for a whole regex. With `isPlain`, it prefers letters and digits. */
export function readRegex(source: string, givenFlags: string, isPlain: boolean): Piece {
  const flags = /[uv]/.test(givenFlags) ? "u" : "";
  let at = 0;
  function take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = at;
    const match = token.exec(source);
    if (match) at = token.lastIndex;
    return match;
  }

  function readAtom(): Piece {
    if (take(ASSERTION)) return sequence([]);
    const group = take(GROUP);
    if (!group) return character(take(ATOM)![0], flags, isPlain);
    const inner = readOptions();
    at++;
    return group[1] ? sequence([]) : inner;
  }

  function readOptions(): Piece {
    const options: Piece[][] = [[]];
    while (at < source.length && source[at] !== ")") {
      if (take(/\|/y)) options.push([]);
      else {
        const atom = readAtom();
        const [found, sign, low, comma, high] = take(REPEAT) ?? [];
        const [min, max] = sign
          ? [Number(sign === "+"), sign === "?" ? 1 : Infinity]
          : [Number(low), comma ? Number(high || Infinity) : Number(low)];
        options.at(-1)!.push(found ? repeated(atom, min, max) : atom);
      }
    }
    return choice(options.map(sequence));
  }

  return readOptions();
}
