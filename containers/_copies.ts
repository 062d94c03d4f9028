/** Up to about this many objects, searching a list costs less than hashing them for a Map. */
const LISTED = 32;

/** The copy of each object that a walk has met. */
export interface Copies {
  get(original: object): object | undefined;
  set(original: object, copy: object): void;
}

/** Copies in a list while they are few, and in a Map after that. */
export class ListedCopies implements Copies {
  /** Each original, followed by its copy. */
  private readonly list: object[] = [];
  private map: Map<object, object> | undefined = undefined;

  get(original: object): object | undefined {
    const { list, map } = this;
    if (map !== undefined) return map.get(original);
    for (let i = 0; i < list.length; i += 2) if (list[i] === original) return list[i + 1];
    return undefined;
  }

  set(original: object, copy: object): void {
    const { list, map } = this;
    if (map !== undefined) map.set(original, copy);
    else if (list.push(original, copy) > 2 * LISTED) {
      this.map = new Map();
      for (let i = 0; i < list.length; i += 2) this.map.set(list[i]!, list[i + 1]!);
    }
  }
}
