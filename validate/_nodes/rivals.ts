// What several schemas that may get the same value make of its keys.
import type { Node } from "../_engine/node.ts";
import { TAKES } from "../_engine/traits.ts";
import { itemsOf, restOf, structuresOf } from "./sides.ts";

/** Whether a structure may keep an object whole, whatever its keys. */
function keepsWhole({ kind }: Node): boolean {
  return kind === "instance" || (kind !== "literal" && !TAKES[kind]);
}

const hasParts = (node: Node) =>
  /^(?:object|record|array|tuple)$/.test(node.kind) || keepsWhole(node);

export class Rivals {
  /** Those of their structures that may keep the parts of a value. */
  readonly structures: Node[];
  /** The schemas that they have for each key that one of them names. */
  readonly byKey = new Map<string, Node[]>();
  /** The schemas that they have for any other key. */
  private readonly rests: Node[];
  /** Whether one of them keeps keys that none names. */
  readonly takeAnyKey: boolean;

  constructor(nodes: readonly Node[]) {
    this.structures = structuresOf(nodes).filter(hasParts);
    const objects = this.structures.flatMap((one) => one.kind === "object" ? [one] : []);
    for (const { key, node } of objects.flatMap((one) => one.fields)) {
      if (!this.byKey.get(key)?.push(node)) this.byKey.set(key, [node]);
    }
    this.rests = this.structures.flatMap((one) => keepsWhole(one) ? one : restOf(one) ?? []);
    this.takeAnyKey = this.rests.length > 0 ||
      objects.some((one) => one.otherKeys?.mode === "keep");
  }

  /** Their schemas for the value under a key, or with none under any key. */
  under(key?: string): Node[] {
    const named = key === undefined ? [...this.byKey.values()].flat() : this.byKey.get(key) ?? [];
    return [...named, ...this.rests];
  }

  /** Their schemas for the items of a list. */
  items(): Node[] {
    return [...itemsOf(this.structures), ...this.structures.filter(keepsWhole)];
  }
}
