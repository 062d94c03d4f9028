import { isContainer } from "./_kinds.ts";
import { needArray } from "./_misuse.ts";
import { type Dict, isEnumerable, isIndex, isRecord, setOwn, shallowCopy } from "./_own.ts";
import { keysOfPointer, toPointer } from "./_pointer.ts";
import { SplicedList } from "./_spliced_list.ts";
import { deepEqualFor } from "./deep_equal.ts";
import { diff } from "./diff.ts";
import { isPlainObject } from "./is_plain_object.ts";
import type { PatchOperation } from "./patch_types.ts";

const OPS = ["add", "remove", "replace", "move", "copy", "test"];

/** Whether `test` takes two values for equal. As in `diff`, a key that holds `undefined` is absent. */
function passesTest(found: unknown, wanted: unknown): boolean {
  if (deepEqualFor("patch", found, wanted)) return true;
  return isContainer(found) && diff(found, wanted).length === 0;
}

/** A value that is being patched. Each container is copied the first time that it changes. */
class Draft {
  /** The copies, which nothing else holds and so may change in place. */
  private readonly owned = new Set<unknown>();
  private index = 0;
  private operation: Dict = {};

  /** The array that the operation before spliced, and the pointer to it. */
  private spliced: { pointer: string; list: SplicedList } | undefined = undefined;

  constructor(private root: unknown) {}

  /** The value after the operations so far. */
  finish(): unknown {
    this.spliced?.list.close();
    this.spliced = undefined;
    return this.root;
  }

  private splice(keys: string[], list: unknown[], removed: number, ...added: unknown[]): void {
    const key = keys.at(-1);
    list.splice(key === "-" ? list.length : Number(key), removed, ...added);
    this.spliced = { pointer: `${toPointer(keys.slice(0, -1))}/`, list: new SplicedList(list) };
  }

  /** The index that a pointer names in the array that was spliced last, or else `Infinity`. */
  private indexIn(pointer: unknown): number {
    const start = this.spliced!.pointer;
    if (typeof pointer !== "string" || !pointer.startsWith(start)) return Infinity;
    const key = pointer.slice(start.length);
    return isIndex(key) ? Number(key) : Infinity;
  }

  /** Applies the operation if it validly adds to, removes from or moves within that same array. */
  private splicesOn(): boolean {
    if (!this.spliced) return false;
    const { pointer, list } = this.spliced;
    const { op, path, from, value } = this.operation;
    const isAppend = op === "add" && path === `${pointer}-`;
    const index = isAppend ? list.length : this.indexIn(path);
    if (op === "add" && "value" in this.operation && index <= list.length) {
      list.insert(index, value);
    } else if (op === "remove" && index < list.length) {
      list.remove(index);
    } else if (op === "move" && index < list.length && this.indexIn(from) < list.length) {
      list.insert(index, list.remove(this.indexIn(from)));
    } else return false;
    return true;
  }

  private fail(why: string, Kind: new (message: string) => Error = RangeError): never {
    const { op, path } = this.operation;
    const named = OPS.includes(op as string) && typeof path === "string"
      ? ` (${op} ${JSON.stringify(path)})`
      : "";
    throw new Kind(`Cannot call patch: operation ${this.index}${named} ${why}`);
  }

  private keysIn(member: "path" | "from"): string[] {
    const pointer = this.operation[member];
    const keys = typeof pointer === "string" && !/~(?![01])/.test(pointer) &&
      keysOfPointer(pointer);
    return keys || this.fail(`needs a JSON Pointer as "${member}"`, TypeError);
  }

  private get(keys: string[], count = keys.length): unknown {
    let value = this.root;
    for (let i = 0; i < count; i++) {
      const key = keys[i]!;
      const isThere = Array.isArray(value)
        ? isIndex(key) && Number(key) < value.length
        : isPlainObject(value) && isEnumerable(value, key);
      if (!isThere) {
        this.fail(`finds nothing at ${JSON.stringify(toPointer(keys.slice(0, i + 1)))}`);
      }
      value = (value as Dict)[key];
    }
    return value;
  }

  private own(container: unknown): Dict {
    if (this.owned.has(container)) return container as Dict;
    const copy = shallowCopy(container as Dict);
    this.owned.add(copy);
    return copy;
  }

  /** Gives up the copies inside a value that is about to stand in two places. */
  private disown(value: unknown): void {
    const left = [value];
    for (const part of left) {
      if (!this.owned.delete(part)) continue;
      for (const child of Object.values(part!)) left.push(child);
    }
  }

  /** The container of the last key, ready to change. The way to it must exist. */
  private parentOf(keys: string[]): Dict {
    let parent = this.root = this.own(this.root);
    for (const key of keys.slice(0, -1)) {
      const child = this.own(parent[key]);
      setOwn(parent, key, child);
      parent = child;
    }
    return parent;
  }

  private add(keys: string[], value: unknown): void {
    // A move has just taken its value out of an array, which this may shift, replace or change.
    this.finish();
    if (!keys.length) {
      this.root = value;
      return;
    }
    const key = keys.at(-1)!;
    if (!isContainer(this.get(keys, keys.length - 1))) {
      this.fail("finds no object or array to add to");
    }
    const parent = this.parentOf(keys);
    if (!Array.isArray(parent)) return setOwn(parent, key, value);
    if (key !== "-" && !(isIndex(key) && Number(key) <= parent.length)) {
      this.fail(`needs "-" or an index up to ${parent.length}`);
    }
    this.splice(keys, parent, 0, value);
  }

  private remove(keys: string[]): void {
    if (!keys.length) this.fail("would leave no value");
    const [parent, key] = [this.parentOf(keys), keys.at(-1)!];
    if (Array.isArray(parent)) this.splice(keys, parent, 1);
    else delete parent[key];
  }

  apply(operation: unknown, index: number): void {
    this.index = index;
    this.operation = isRecord(operation) ? operation : {};
    if (this.splicesOn()) return;
    this.finish();
    const { op, path, from, value } = this.operation;
    if (!OPS.includes(op as string)) this.fail(`needs one of ${OPS.join(", ")} as "op"`, TypeError);
    const keys = this.keysIn("path");

    if (op === "move" || op === "copy") {
      const source = this.keysIn("from");
      const found = this.get(source);
      if (op === "copy") this.disown(found);
      else if (from === path) return;
      else if ((path as string).startsWith(`${from}/`)) this.fail("would move a value into itself");
      else this.remove(source);
      return this.add(keys, found);
    }
    if (op !== "remove" && !("value" in this.operation)) this.fail('needs a "value"', TypeError);
    if (op === "add") return this.add(keys, value);

    const found = this.get(keys);
    if (op === "remove") this.remove(keys);
    else if (op === "test") {
      if (!passesTest(found, value)) this.fail("finds another value");
    } else if (!keys.length) this.root = value;
    else if (!Object.is(found, value)) setOwn(this.parentOf(keys), keys.at(-1)!, value);
  }
}

/**
 * Applies a JSON Patch (RFC 6902), whole or not at all. Neither argument is changed, and the result
 * shares every part that no operation touched. An operation that is malformed is a `TypeError`, and
 * one that does not apply a `RangeError`; each names it by its index.
 *
 * A patch can make anything of a value, so check the result of one that you did not write.
 *
 * ```ts
 * import { patch } from "@keelson/kit/containers";
 * import { assertEquals } from "@std/assert";
 *
 * const boat = patch({ crew: ["Ada"] }, [{ op: "add", path: "/crew/-", value: "Bo" }]);
 * assertEquals(boat, { crew: ["Ada", "Bo"] });
 * ```
 */
export function patch<T>(value: T, operations: readonly PatchOperation[]): T {
  needArray("patch", "operations", operations);
  const draft = new Draft(value);
  for (let i = 0; i < operations.length; i++) draft.apply(operations[i], i);
  return draft.finish() as T;
}
