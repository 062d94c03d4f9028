/** A place in a text. */
export interface Position {
  line: number;
  column: number;
}

/** Finds lines and columns in a text. Both start at 1. */
export class Lines {
  private readonly starts = [0];

  constructor(private readonly text: string) {
    for (const { 0: mark, index } of text.matchAll(/\r\n?|\n/g)) {
      this.starts.push(index! + mark.length);
    }
  }

  positionOf(at: number): Position {
    let low = 0;
    let high = this.starts.length;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (this.starts[middle]! <= at) low = middle;
      else high = middle;
    }
    return { line: low + 1, column: at - this.starts[low]! + 1 };
  }

  /** A line with its line break. */
  textOf(line: number): string {
    return this.text.slice(this.starts[line - 1] ?? this.text.length, this.starts[line]);
  }
}
