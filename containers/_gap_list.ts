/**
 * An array that many items go into or leave. Each change costs its distance from the one before, where
 * a `splice` would move all that follows. The array is whole again after `close`.
 */
export class GapList {
  /** The items behind the gap, last first. Those before it stay in the array. */
  private readonly behind: unknown[] = [];

  constructor(private readonly list: unknown[]) {}

  get length(): number {
    return this.list.length + this.behind.length;
  }

  private moveTo(index: number): void {
    const { list, behind } = this;
    while (list.length > index) behind.push(list.pop());
    while (list.length < index) list.push(behind.pop());
  }

  insert(index: number, item: unknown): void {
    this.moveTo(index);
    this.list.push(item);
  }

  remove(index: number): void {
    this.moveTo(index + 1);
    this.list.pop();
  }

  close(): void {
    this.moveTo(this.length);
  }
}
