// One reading for a column. `1.250` and `03.04.2024` can each be read in two ways, and the first cell of
// the column that fits only one of those settles it.
import { DAY_AND_MONTH, type Node, tidy, toAscii } from "../../validate/_command.ts";
import { flatChoicesOf } from "./schema_keys.ts";

/** One of the two ways to write a kind of value. */
interface Way {
  words: string;
  /** Text that `coerce` reads alike everywhere, if a cell can be written this way. */
  plain(text: string): string | undefined;
}

/** A kind of value that is written in two ways. */
interface Kind {
  noun: string;
  ways: [Way, Way];
  /** A quick test that is true of every cell on which the ways differ. */
  mayDiffer(cell: string): boolean;
}

/** No number or date that a person writes is longer. */
const LONGEST = 500;

const WITH_POINT =
  /^[+-]?(?:\d*|[1-9]\d{0,2}([, '_])\d{3}(?:\1\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.\d*)?(?:e[+-]?\d+)?$/i;
const WITH_COMMA = /^[+-]?(?:\d*|[1-9]\d{0,2}([. '_])\d{3}(?:\1\d{3})*)(?:,\d+)?(?:e[+-]?\d+)?$/i;

const NUMBERS: Kind = {
  noun: "number",
  ways: [{
    words: "with a decimal point",
    plain: (text) =>
      /\d/.test(text) && WITH_POINT.test(text) ? text.replace(/[, '_]/g, "") : undefined,
  }, {
    words: "with a decimal comma",
    plain: (text) =>
      WITH_COMMA.test(text) ? text.replace(/[. '_]/g, "").replace(",", ".") : undefined,
  }],
  mayDiffer: (cell) => /[.,\uff0c\uff0e]/.test(cell),
};

function plainDate(text: string, isDayFirst: boolean): string | undefined {
  const [all, first, , second, year] = DAY_AND_MONTH.exec(text) ?? [];
  const [day, month] = isDayFirst ? [first, second] : [second, first];
  if (!all || Number(month) > 12) return undefined;
  return `${year}-${Number(month)}-${Number(day)}${text.slice(all.length)}`;
}

const DATES: Kind = {
  noun: "date",
  ways: [
    { words: "with the day first", plain: (text) => plainDate(text, true) },
    { words: "with the month first", plain: (text) => plainDate(text, false) },
  ],
  mayDiffer: (cell) => !/^\d{4}/.test(cell),
};

/** How the cells of one column are written. */
export class Spelling {
  /** The index of the way that has been settled, or assumed. */
  private way: number | undefined;
  /** What has settled it: a cell of the column, the other columns, or nothing. */
  private ground: "cell" | "others" | "nothing" = "cell";
  /** Whether the other columns are written in both ways. */
  private isContested = false;
  /** The first cell that both ways can read. */
  private doubt: string | undefined;

  constructor(private readonly kind: Kind) {}

  /** Whether a cell has been seen that cannot be read until another settles the way. */
  get isInDoubt(): boolean {
    return this.doubt !== undefined && this.way === undefined;
  }

  get isOpen(): boolean {
    return this.way === undefined;
  }

  /** What each way makes of a cell, if they differ. */
  private readingsOf(cell: string): (string | undefined)[] | undefined {
    if (cell.length > LONGEST || !this.kind.mayDiffer(cell)) return undefined;
    const text = toAscii(tidy(cell));
    const readings = this.kind.ways.map((way) => way.plain(text));
    return readings[0] === readings[1] ? undefined : readings;
  }

  /** Learns from a cell. */
  observe(cell: string): void {
    const readings = this.way === undefined && this.readingsOf(cell);
    if (!readings) return;
    if (readings.includes(undefined)) this.way = readings[0] === undefined ? 1 : 0;
    else this.doubt ??= cell;
  }

  /** Stops waiting for a cell that settles the way, and takes that of the other columns if they agree. */
  assume(all: Spelling[]): void {
    if (!this.isInDoubt) return;
    const settled = all.filter((one) =>
      one.kind === this.kind && !one.isOpen && one.ground === "cell"
    );
    const way = settled[0]?.way;
    const agree = way !== undefined && settled.every((one) => one.way === way);
    this.way = agree ? way : 0;
    this.ground = agree ? "others" : "nothing";
    this.isContested = !agree && settled.length > 0;
  }

  /** What the user is to be told was assumed. A decimal point goes without saying, unless the file `isLocal`. */
  assumption(isLocal: boolean): string | undefined {
    const { kind, way = 0, ground } = this;
    if (ground === "cell") return undefined;
    const isPlain = kind === NUMBERS && way === 0 && !this.doubt!.includes(",");
    if (isPlain && !isLocal && !this.isContested) return undefined;
    if (ground === "others") return `was read ${kind.ways[way]!.words}, like the other columns`;
    return isPlain ? `was read ${kind.ways[0].words}` : `a ${kind.noun} in doubt was refused`;
  }

  /** The text that `coerce` is to get. `onClash` is given a message if the cell is written in the other way. */
  read(cell: string, onClash: (message: string) => void): string {
    const { way, kind } = this;
    if (way === undefined) return cell;
    // The commonest cell needs no more than this.
    if (way === 0 && kind === NUMBERS && /^-?\d*\.?\d*$/.test(cell)) return cell;
    const readings = this.readingsOf(cell);
    if (!readings) return cell;
    const own = readings[way];
    const other = readings[1 - way];
    // With nothing to go by, `coerce` takes a lone point for a decimal point and refuses other doubts.
    const isUnknown = this.ground === "nothing";
    if (own !== undefined) return isUnknown && other !== undefined ? cell : own;
    if (isUnknown && kind === DATES) return other!;
    onClash(
      `Expected a ${kind.noun} ${kind.ways[way]!.words}, like the others in its column, ` +
        `received one ${kind.ways[1 - way]!.words}; write them alike, or give --locale`,
    );
    return other!;
  }
}

/** The spelling of a column for these nodes, if they want numbers or dates and have no locale of their own. */
export function spellingFor(nodes: Node[]): Spelling | undefined {
  const choices = nodes.flatMap(flatChoicesOf);
  if (choices.some(({ style }) => style?.locale)) return undefined;
  for (const { node, manner } of choices) {
    if (node.kind === "date") return new Spelling(DATES);
    const isNumeric = node.kind === "number" || node.kind === "bigint" ||
      (node.kind === "literal" && node.values.every((value) => typeof value === "number"));
    if (isNumeric) return new Spelling(NUMBERS);
    // Whatever else comes first may take the text as it is.
    if (manner !== "null" && node.kind !== "literal" && node.kind !== "boolean") return undefined;
  }
}
