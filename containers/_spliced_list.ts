// A `splice` moves all the items that follow, so many of them take quadratic time. In a tree whose
// parts know their sizes, each change costs only the height of the tree.

/** Up to this many changes, splicing costs less than building the tree. */
const SPLICES = 32;

/** The items of a leaf, or the parts of a branch, as it is built. It is split at twice as many. */
const WIDTH = 32;

interface Part {
  /** How many items it has, at any depth. */
  size: number;
  /** Items at height 0, and parts above that. */
  children: unknown[];
}

function partOf(children: unknown[], height: number): Part {
  if (height === 0) return { size: children.length, children };
  return { size: (children as Part[]).reduce((size, part) => size + part.size, 0), children };
}

function grouped(children: unknown[], height: number): Part[] {
  const parts: Part[] = [];
  for (let i = 0; i < children.length; i += WIDTH) {
    parts.push(partOf(children.slice(i, i + WIDTH), height));
  }
  return parts;
}

function insertInto(part: Part, height: number, index: number, item: unknown): void {
  part.size++;
  if (height === 0) {
    part.children.splice(index, 0, item);
    return;
  }
  const parts = part.children as Part[];
  let at = 0;
  while (index > parts[at]!.size) index -= parts[at++]!.size;
  const child = parts[at]!;
  insertInto(child, height - 1, index, item);
  if (child.children.length === 2 * WIDTH) {
    parts.splice(at, 1, ...grouped(child.children, height - 1));
  }
}

function removeFrom(part: Part, height: number, index: number): unknown {
  part.size--;
  if (height === 0) return part.children.splice(index, 1)[0];
  const parts = part.children as Part[];
  let at = 0;
  while (index >= parts[at]!.size) index -= parts[at++]!.size;
  return removeFrom(parts[at]!, height - 1, index);
}

function collect(part: Part, height: number, into: unknown[]): void {
  if (height === 0) into.push(...part.children);
  else for (const child of part.children) collect(child as Part, height - 1, into);
}

/** An array that many items go into or leave. The array is up to date again after `close`. */
export class SplicedList {
  /** At first one leaf, which is the array itself. */
  private root: Part;
  private height = 0;
  private changes = 0;

  constructor(private readonly list: unknown[]) {
    this.root = partOf(list, 0);
  }

  get length(): number {
    return this.root.size;
  }

  /** Adds levels until the root is narrow. */
  private grow(): void {
    if (++this.changes <= SPLICES) return;
    while (this.root.children.length >= 2 * WIDTH) {
      const parts = grouped(this.root.children, this.height);
      this.height++;
      this.root = partOf(parts, this.height);
    }
  }

  insert(index: number, item: unknown): void {
    this.grow();
    insertInto(this.root, this.height, index, item);
  }

  /** Gives the item that it takes out. */
  remove(index: number): unknown {
    this.grow();
    return removeFrom(this.root, this.height, index);
  }

  close(): void {
    if (this.height === 0) return;
    this.list.length = 0;
    collect(this.root, this.height, this.list);
  }
}
