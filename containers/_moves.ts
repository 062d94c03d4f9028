// Plans the fewest moves that put a list into another order, in n log n steps.

/** The numbers of one longest run that rises, though not without gaps, as a flag for each number. */
function longestRise(numbers: number[], limit: number): Uint8Array {
  /** For each length, the lowest number that a run of it can end in. */
  const ends: number[] = [];
  const previous = new Int32Array(limit);
  for (const number of numbers) {
    let low = 0;
    let high = ends.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (ends[middle]! < number) low = middle + 1;
      else high = middle;
    }
    previous[number] = low === 0 ? -1 : ends[low - 1]!;
    ends[low] = number;
  }
  const isInRun = new Uint8Array(limit);
  for (let number = ends.at(-1) ?? -1; number >= 0; number = previous[number]!) isInRun[number] = 1;
  return isInRun;
}

/** A row of seats that counts those taken before any one of them: a Fenwick tree. */
class Seats {
  private readonly sums: Int32Array;

  constructor(count: number) {
    this.sums = new Int32Array(count + 1);
  }

  change(seat: number, by: 1 | -1): void {
    for (let i = seat + 1; i < this.sums.length; i += i & -i) this.sums[i]! += by;
  }

  takenBefore(seat: number): number {
    let count = 0;
    for (let i = seat; i > 0; i -= i & -i) count += this.sums[i]!;
    return count;
  }
}

/**
 * The moves that bring items into the order of `sources`, which are their indexes in an old list.
 * The items that `isKept` does not flag have left that list already. The indexes of a move are those
 * of the list as the moves before it leave it.
 */
export function movesFor(sources: number[], isKept: Uint8Array): [from: number, to: number][] {
  const stays = longestRise(sources, isKept.length);

  // One row has the old seat of every item, and the new seat of each that moves, both in order.
  const seats = new Seats(isKept.length + sources.length);
  const oldSeats = new Int32Array(isKept.length);
  const movers: { source: number; newSeat: number }[] = [];
  let seat = 0;
  let old = 0;
  function seatOldItems(end: number): void {
    for (; old < end; old++, seat++) {
      oldSeats[old] = seat;
      if (isKept[old]) seats.change(seat, 1);
    }
  }
  for (const source of sources) {
    if (stays[source]) seatOldItems(source + 1);
    else movers.push({ source, newSeat: seat++ });
  }
  seatOldItems(isKept.length);

  return movers.map(({ source, newSeat }) => {
    const oldSeat = oldSeats[source]!;
    const from = seats.takenBefore(oldSeat);
    seats.change(oldSeat, -1);
    seats.change(newSeat, 1);
    return [from, seats.takenBefore(newSeat)];
  });
}
