// Matches the cells of a header with the keys of a schema.
import { type Node, tidy } from "../../validate/_command.ts";
import { fieldsOf } from "./schema_keys.ts";

/** A column of a table. */
export interface Column {
  /** The name under which `coerce` gets its cells. That of a column with no header is empty. */
  key: string;
  /** What the schema has for that key, if anything. */
  nodes: Node[];
}

const inOneCase = (name: string) => name.normalize().toLowerCase();

/** `Start Date`, `start_date` and `startDate` are all `startdate`. */
const wordsOf = (name: string) => inOneCase(name).replace(/[^\p{L}\p{M}\p{N}]+/gu, "");

/** The ways to compare a name with a key, from the strictest. */
const FOLDS = [(name: string) => name, inOneCase, wordsOf];

/** The keys of an object, by the names that a header may have for them. */
export class Keys {
  private readonly fields: Map<string, Node[]>;
  /** For each fold, the key that comes to each text. A text that several come to has none. */
  private readonly folded: Map<string, string | undefined>[];
  private readonly inner = new Map<string, Keys>();

  constructor(nodes: Node[]) {
    this.fields = fieldsOf(nodes);
    this.folded = FOLDS.map((fold) => {
      const keys = new Map<string, string | undefined>();
      for (const key of this.fields.keys()) {
        keys.set(fold(key), keys.has(fold(key)) ? undefined : key);
      }
      keys.delete("");
      return keys;
    });
  }

  get isEmpty(): boolean {
    return !this.fields.size;
  }

  /** The key of a name, and how strict the fold is that has found it: 0 is exact. */
  private find(name: string): { key: string; rank: number } | undefined {
    for (const [rank, fold] of FOLDS.entries()) {
      const key = this.folded[rank]!.get(fold(name));
      if (key !== undefined) return { key, rank };
    }
  }

  /** Whether a cell names one of the keys. */
  has(cell: string): boolean {
    return !!this.find(tidy(cell));
  }

  /** The column of a name that is no key, though it may lead into one, as `Address.City` does. */
  private nested(name: string): Column {
    const [, first = "", mark, rest = ""] = /^([^.[]+)([.[])([^]+)/.exec(name) ?? [];
    const { key } = this.find(first) ?? {};
    if (key === undefined) return { key: name, nodes: [] };
    const nodes = this.fields.get(key)!;
    if (mark === "[") return { key: `${key}[${rest}`, nodes };
    if (!this.inner.has(key)) this.inner.set(key, new Keys(nodes));
    const keys = this.inner.get(key)!;
    if (keys.isEmpty) return { key: name, nodes: key === first ? nodes : [] };
    const inner = keys.columnsOf([rest])[0]!;
    return { key: `${key}.${inner.key}`, nodes: inner.nodes };
  }

  /** The columns of a header. A cell that has only the words of a key leaves it to one that spells it. */
  columnsOf(cells: string[]): Column[] {
    const names = cells.map(tidy);
    const matches = names.map((name) => this.find(name));
    const byWords = FOLDS.indexOf(wordsOf);
    const spelt = new Set(
      matches.flatMap((match) => match && match.rank < byWords ? match.key : []),
    );
    return names.map((name, index) => {
      const match = matches[index];
      if (!match || (match.rank === byWords && spelt.has(match.key))) return this.nested(name);
      return { key: match.key, nodes: this.fields.get(match.key)! };
    });
  }
}
