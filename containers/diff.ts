import { type KeyOf, keyOfIn, keysIn, sourcesOf } from "./_keyed.ts";
import { checkDepth, UNTRACKED_VISITS } from "./_limits.ts";
import { movesFor } from "./_moves.ts";
import { type Dict, hasOwn, isEnumerable } from "./_own.ts";
import { escapeKey, toPointer } from "./_pointer.ts";
import { deepEqualFor } from "./deep_equal.ts";
import { isPlainObject } from "./is_plain_object.ts";
import type { PatchOperation } from "./patch_types.ts";
import type { Listed, ShareOptions } from "./share_unchanged.ts";

/** Values that share their parts can differ at exponentially many paths. */
const MOST_OPERATIONS = 5_000_000;

/** How far an item is looked for in the other list, beyond the difference of their lengths. */
const LOOK_AHEAD = 8;

const same = (a: unknown, b: unknown) => a === b || deepEqualFor("diff", a, b);

const isKey = (key: unknown) => key !== undefined;

/**
 * An operation that writes a value. JSON would drop a `value` that is `undefined`, as an item of a
 * list may be, so there it is `null`, like such an item.
 */
function writing(op: "add" | "replace", path: string, value: unknown): PatchOperation {
  const operation = { op, path, value };
  if (value !== undefined) return operation;
  return Object.defineProperty(operation, "toJSON", { value: withNull });
}

function withNull(this: PatchOperation): object {
  return { ...this, value: null };
}

class Differ {
  readonly operations: PatchOperation[] = [];
  /** The keys that lead to the containers being compared. */
  private readonly keys: (string | number)[] = [];
  private visits = 0;
  /** The pairs found equal, once there have been many visits. */
  private equals: Map<object, object> | undefined = undefined;

  constructor(private readonly keyOf: KeyOf | undefined) {}

  private pointerTo(key: string | number): string {
    return `${toPointer(this.keys)}/${typeof key === "number" ? key : escapeKey(key)}`;
  }

  private push(operation: PatchOperation): void {
    this.operations.push(operation);
    if (this.operations.length > MOST_OPERATIONS) {
      throw new RangeError(
        `Cannot call diff: the patch would exceed ${MOST_OPERATIONS} operations`,
      );
    }
  }

  private write(op: "add" | "remove" | "replace", key: string | number, value?: unknown): void {
    const path = this.pointerTo(key);
    this.push(op === "remove" ? { op, path } : writing(op, path, value));
  }

  /** Writes the changes inside two containers of one kind, and tells whether they are such. */
  inside(before: unknown, after: unknown): boolean {
    const isList = Array.isArray(after);
    if (isList ? !Array.isArray(before) : !(isPlainObject(before) && isPlainObject(after))) {
      return false;
    }
    checkDepth("diff", this.keys.length);
    if (++this.visits === UNTRACKED_VISITS) this.equals = new Map();
    if (this.equals?.get(after as object) === before) return true;
    const written = this.operations.length;
    if (!isList) this.objects(before as Dict, after as Dict);
    else if (!this.keyedLists(before as unknown[], after)) this.lists(before as unknown[], after);
    if (written === this.operations.length) this.equals?.set(after as object, before as object);
    return true;
  }

  /** Writes the changes of two values that are not identical. */
  private child(before: unknown, after: unknown, key: string | number): void {
    if (typeof before !== "object" || typeof after !== "object") {
      if (!Object.is(before, after)) this.write("replace", key, after);
      return;
    }
    this.keys.push(key);
    const isDone = this.inside(before, after);
    this.keys.pop();
    if (!isDone && !same(before, after)) this.write("replace", key, after);
  }

  private objects(before: Dict, after: Dict): void {
    const keys = Object.keys(after);
    let kept = 0;
    for (const key in before) {
      if (!hasOwn(before, key)) continue;
      // Keys usually come in one order, which saves looking them up.
      const isKept = keys[kept] === key || isEnumerable(after, key);
      if (isKept) kept++;
      const old = before[key];
      const value = isKept ? after[key] : undefined;
      if (old === value) continue;
      // As in JSON, a key that holds `undefined` is absent.
      if (value === undefined) this.write("remove", key);
      else if (old === undefined) this.write("add", key, value);
      else this.child(old, value, key);
    }
    if (kept === keys.length) return;
    for (const key of keys) {
      if (!isEnumerable(before, key) && after[key] !== undefined) {
        this.write("add", key, after[key]);
      }
    }
  }

  /**
   * Writes the changes of two lists in which some items have keys, and tells whether they are such.
   * Those without one are paired in their order.
   */
  private keyedLists(before: unknown[], after: unknown[]): boolean {
    if (!this.keyOf) return false;
    const oldKeys = keysIn(before, this.keyOf);
    const keys = keysIn(after, this.keyOf);
    if (!oldKeys.some(isKey) && !keys.some(isKey)) return false;

    const sources = sourcesOf(oldKeys, keys);
    this.rearrange(before.length, sources, after);
    for (let i = 0; i < after.length; i++) {
      const source = sources[i]!;
      if (source >= 0 && before[source] !== after[i]) this.child(before[source], after[i], i);
    }
    return true;
  }

  /** Writes what leaves a list, then what moves, then what comes. */
  private rearrange(oldLength: number, sources: number[], after: unknown[]): void {
    const kept = sources.filter((source) => source >= 0);
    const isKept = new Uint8Array(oldLength);
    for (const source of kept) isKept[source] = 1;
    for (let i = oldLength - 1; i >= 0; i--) if (!isKept[i]) this.write("remove", i);
    for (const [from, to] of movesFor(kept, isKept)) {
      this.push({ op: "move", from: this.pointerTo(from), path: this.pointerTo(to) });
    }
    for (let i = 0; i < after.length; i++) if (sources[i]! < 0) this.write("add", i, after[i]);
  }

  /** Compares items in pairs, and gets back in step after items that came or went. */
  private lists(before: unknown[], after: unknown[]): void {
    let oldEnd = before.length;
    let end = after.length;
    while (oldEnd !== end && oldEnd && end && same(before[oldEnd - 1], after[end - 1])) {
      oldEnd--;
      end--;
    }
    // Looking ahead gives up before it costs more than a few passes over the lists.
    let looks = oldEnd + end + LOOK_AHEAD;
    let i = 0;
    let j = 0;
    for (; i < oldEnd && j < end; i++, j++) {
      if (before[i] === after[j]) continue;
      const written = this.operations.length;
      this.child(before[i], after[j], j);
      if (written === this.operations.length) continue;
      const isInStep = i + 1 < oldEnd && j + 1 < end && same(before[i + 1], after[j + 1]);
      const reach = isInStep ? 0 : LOOK_AHEAD + Math.abs(oldEnd - i - (end - j));
      for (let by = 1; by <= reach && looks > 0; by++, looks--) {
        const hasCome = j + by < end && same(before[i], after[j + by]);
        if (!hasCome && !(i + by < oldEnd && same(before[i + by], after[j]))) continue;
        this.operations.length = written;
        if (hasCome) {
          for (; by; by--, j++) this.write("add", j, after[j]);
        } else {
          for (; by; by--, i++) this.write("remove", j + by - 1);
        }
        break;
      }
    }
    // From the back, so that applying them moves few items.
    for (let left = oldEnd - i; left > 0; left--) this.write("remove", j + left - 1);
    for (; j < end; j++) this.write("add", j, after[j]);
  }
}

/**
 * The JSON Patch (RFC 6902) that turns `before` into `after`. Parts that the two share are not
 * read, and values in the patch are those of `after`, not copies. Anything but an array or a plain
 * object, such as a `Date`, is compared by `deepEqual` and replaced whole. As in JSON, a key that
 * holds `undefined` is absent. Any other `undefined` is kept, and `JSON.stringify` writes it as `null`.
 *
 * With `keyOf`, the objects of a list are matched by key, and the fewest of them are moved.
 *
 * ```ts
 * import { diff } from "@keelson/kit/containers";
 * import { assertEquals } from "@std/assert";
 *
 * const changes = diff({ crew: ["Ada", "Bo"] }, { crew: ["Cy", "Ada", "Bo"] });
 * assertEquals(changes, [{ op: "add", path: "/crew/0", value: "Cy" }]);
 *
 * const [jib, main] = [{ id: "jib" }, { id: "main" }];
 * const moves = diff([jib, main], [main, jib], { keyOf: (sail) => sail.id });
 * assertEquals(moves, [{ op: "move", from: "/1", path: "/0" }]);
 * ```
 */
export function diff<T>(
  before: unknown,
  after: T,
  options?: ShareOptions<Listed<T>>,
): PatchOperation[] {
  const differ = new Differ(keyOfIn("diff", options));
  if (before === after || differ.inside(before, after) || same(before, after)) {
    return differ.operations;
  }
  return [writing("replace", "", after)];
}
