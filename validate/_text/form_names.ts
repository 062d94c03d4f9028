// Takes field names such as `lines[0].qty` apart, one level at a time and only as far as a schema
// asks. Names are grouped in Maps and indices are bounded, so none reaches a prototype or makes a
// huge array.
import { tagOf } from "../../containers/_own.ts";
import { isDictionary } from "../collections.ts";
import { Unreadable } from "./scalars.ts";

/** A value, and what is left of its name: `""`, or keys that each start with `.` or `[`. */
export type Entry = [name: string, value: unknown];

/** How many indices a list may leave out. */
const LARGEST_GAP = 100;

/** Whether a value is a FormData or URLSearchParams, of any realm. */
export function isForm(value: unknown): value is Iterable<Entry> {
  return /^(?:FormData|URLSearchParams)$/.test(tagOf(value));
}

/** What a browser sends for a file input with no file. */
function isNoFile(value: unknown): boolean {
  const { name, size } = value as { name?: string; size?: number };
  // Some servers call a nameless file "blob".
  return size === 0 && (!name || name === "blob");
}

/** The entries of a form. */
export function entriesOfForm(form: Iterable<Entry>): Entry[] {
  return [...form].filter(([, value]) => !isNoFile(value)).map(([name, value]) => [
    `.${name}`,
    value,
  ]);
}

/** The first key of a name, and the rest. */
function split(name: string): [key: string, rest: string] {
  const [first, bracketed, dotted] = /^(?:\[([^\]]*)\]|\.?([^.[]*))/.exec(name)!;
  return [bracketed ?? dotted, name.slice(first.length)];
}

/** A name as one key, dots and all. */
function whole(name: string): string {
  return name[0] === "." ? name.slice(1) : split(name).join("");
}

function add<K>(groups: Map<K, Entry[]>, key: K, entry: Entry): void {
  if (!groups.get(key)?.push(entry)) groups.set(key, [entry]);
}

/**
 * Entries by key, or `undefined` if one of them is not part of an object. `splits` says whether a
 * name leads into its first key, or is a key as it stands.
 */
export function groupByKey(
  entries: Entry[],
  splits: (whole: string, first: string, value: unknown) => boolean,
): Map<string, Entry[]> | undefined {
  const groups = new Map<string, Entry[]>();
  const place = (name: string, value: unknown) => {
    const [key, rest] = split(name);
    if (rest && splits(whole(name), key, value)) add(groups, key, [rest, value]);
    else add(groups, whole(name), ["", value]);
  };
  for (const [name, value] of entries) {
    if (name) place(name, value);
    else if (!isDictionary(value)) return undefined;
    else for (const key of Object.keys(value)) place(`.${key}`, value[key]);
  }
  return groups;
}

/** The number of items, and the entries of each. An index that no entry has gets none. */
export function groupByIndex(
  entries: Entry[],
): { length: number; at(index: number): Entry[] } | Unreadable {
  const lists: unknown[][] = [];
  const indexed = new Map<number, Entry[]>();
  let length = 0;
  for (const [name, value] of entries) {
    if (name === "" || name === "[]") {
      lists.push(Array.isArray(value) ? value : [value]);
      continue;
    }
    const [key, rest] = split(name);
    if (!/^\d+$/.test(key)) return new Unreadable("a field name with no index");
    add(indexed, Number(key), [rest, value]);
    length = Math.max(length, Number(key) + 1);
  }
  if (!length) {
    const items = lists.length === 1 ? lists[0] : lists.flat();
    return { length: items.length, at: (index) => [["", items[index]]] };
  }
  if (lists.length) return new Unreadable("items both with and without an index");
  if (length > indexed.size + LARGEST_GAP) return new Unreadable("an index that is too large");
  return { length, at: (index) => indexed.get(index) ?? [] };
}
