// The paths of a document as a tree of their segments, so that their number does not matter to a search.
import { addPair, decoded, type Pairs } from "./pairs.ts";
import { SLOT } from "./path_values.ts";

/** A segment with text around its parameters, such as `{name}.json`. */
interface Mixed<T> {
  /** The text before, between and after the parameters. */
  pieces: string[];
  /** The one with the most text is the most particular, and of those the first. */
  size: number;
  order: number;
  next: Fork<T>;
}

/** The parameters between the pieces of a segment. An earlier one takes as much as it can. */
function between(pieces: string[], segment: string): string[] | undefined {
  const start = pieces[0]!.length;
  const values: string[] = [];
  let end = segment.length - pieces.at(-1)!.length;
  for (const piece of pieces.slice(1, -1).reverse()) {
    const at = segment.lastIndexOf(piece, end - piece.length - 1);
    if (at <= start) return undefined;
    values.unshift(segment.slice(at + piece.length, end));
    end = at;
  }
  return end > start ? [segment.slice(start, end), ...values] : undefined;
}

/** A path that fits, with the text of its parameters as it came. */
export interface Match<T> {
  end: T;
  values: string[];
}

export class Fork<T> {
  /** What is known of the paths that end here. */
  end: T | undefined;
  readonly fixed = new Map<string, Fork<T>>();
  /** The fork after each segment that has parameters, by its pieces. */
  readonly templated = new Map<string, Fork<T>>();
  /** Those segments, by their first and last piece; and the lengths that those two can have. */
  private readonly byEnds: Pairs<Mixed<T>> = new Map();
  private readonly lengths = new Map<string, [first: number, last: number]>();

  /** The fork after a segment of a template, which is made if it is new. */
  after(segment: string): Fork<T> {
    const pieces = segment.split(SLOT);
    const isFixed = pieces.length === 1;
    const forks = isFixed ? this.fixed : this.templated;
    const key = isFixed ? decoded(segment) ?? segment : pieces.join("/");
    let next = forks.get(key);
    if (next) return next;
    next = new Fork();
    forks.set(key, next);
    if (isFixed) return next;
    const rank = { size: pieces.join("").length, order: forks.size, next };
    // A client may encode what it must, or all that it can.
    const spellings = [pieces, pieces.map(encodeURI), pieces.map(encodeURIComponent)];
    for (const one of new Set(spellings.map((own) => own.join("/")))) {
      this.index({ pieces: one.split("/"), ...rank });
    }
    return next;
  }

  private index(mixed: Mixed<T>): void {
    const first = mixed.pieces[0]!;
    const last = mixed.pieces.at(-1)!;
    addPair(this.byEnds, `${first}/${last}`, mixed);
    this.lengths.set(`${first.length} ${last.length}`, [first.length, last.length]);
  }

  /** The segments with parameters whose ends a segment has, from the most particular. */
  private candidatesFor(segment: string): Mixed<T>[] {
    const found: Mixed<T>[] = [];
    for (const [first, last] of this.lengths.values()) {
      if (first + last >= segment.length) continue;
      const ends = `${segment.slice(0, first)}/${segment.slice(segment.length - last)}`;
      for (const mixed of this.byEnds.get(ends) ?? []) found.push(mixed);
    }
    return found.sort((a, b) => b.size - a.size || a.order - b.order);
  }

  /** Each path that fits the segments from `at` on, with fixed segments before templated ones. */
  *matches(segments: string[], at = 0, values: string[] = []): Generator<Match<T>> {
    const segment = segments[at];
    if (segment === undefined) {
      if (this.end) yield { end: this.end, values };
      return;
    }
    const fixed = this.fixed.get(decoded(segment) ?? segment);
    if (fixed) yield* fixed.matches(segments, at + 1, values);
    for (const { pieces, next } of this.candidatesFor(segment)) {
      const own = between(pieces, segment);
      if (own) yield* next.matches(segments, at + 1, [...values, ...own]);
    }
  }
}
