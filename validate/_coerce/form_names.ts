// Takes field names such as `lines[0].qty` apart, one level at a time and only as far as a schema
// asks. Names are grouped in Maps and indices are bounded, so none reaches a prototype or makes a
// huge array.
import { tagOf } from "../../containers/_own.ts";
import { isDictionary } from "../_engine/leaves.ts";
import { Unreadable } from "../_source/unreadable.ts";
import { tidy } from "./scalars.ts";

/**
 * Where an entry is from. A form leaves out an unticked box, the names of headers have no
 * case, and a `Set-Cookie` header is the one that is no list.
 */
export type Origin = "form" | "headers" | "cookie" | "other";

/** A value, and what is left of its name: `""`, or keys that each start with `.` or `[`. */
export class Entry {
  // What is made of an entry is kept, so that the options of a union meet the same entries.
  private parts: Entry[] | undefined;
  private inner: Entry | undefined;
  private bare: Entry | undefined;
  private items: Map<unknown, Entry> | undefined;

  /** `wraps` is how many lists of one item have been put around the value. */
  constructor(
    readonly name: string,
    readonly value: unknown,
    readonly origin: Origin,
    readonly wraps = 0,
  ) {}

  /** The first key of the name, and the entry that is left without it. */
  split(): [key: string, rest: Entry] {
    const [first, bracketed, dotted = ""] = /^(?:\[([^\]]*)\]|\.?([^.[]*))/.exec(this.name)!;
    return [
      bracketed ?? dotted,
      this.inner ??= new Entry(this.name.slice(first.length), this.value, this.origin),
    ];
  }

  /** The name as one key, dots and all, and the entry without a name. */
  whole(): [key: string, rest: Entry] {
    const [first, rest] = this.split();
    if (!rest.name) return [first, rest];
    return [
      this.name[0] === "." ? this.name.slice(1) : first + rest.name,
      this.bare ??= new Entry("", this.value, this.origin),
    ];
  }

  /** The entries of a dictionary, form, Map, URL or Headers. */
  children(): Entry[] {
    if (this.parts) return this.parts;
    const tag = tagOf(this.value);
    const source = tag === "URL" ? (this.value as URL).searchParams : this.value;
    const origin = isForm(source) ? "form" : tag === "Headers" ? "headers" : this.origin;
    const pairs = isDictionary(source)
      ? Object.entries(source)
      : [...source as Iterable<[string, unknown]>];
    return this.parts = pairs.filter(([, value]) => !(isForm(source) && isNoFile(value)))
      .map(([name, value]) =>
        new Entry(
          `.${String(name)}`,
          value,
          origin === "headers" && name === "set-cookie" ? "cookie" : origin,
        )
      );
  }

  /** The entry of a part of the value, which `key` tells from its other parts. */
  item(key: unknown, value: unknown, wraps = 0): Entry {
    const items = this.items ??= new Map<unknown, Entry>();
    if (!items.has(key)) items.set(key, new Entry("", value, this.origin, wraps));
    return items.get(key)!;
  }
}

const DATE_START = /^(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun), \d\d[ -][A-Z][a-z]{2}/;

/** How many indices a list may leave out. */
const LARGEST_GAP = 100;

/** Whether a value is a FormData or URLSearchParams, of any realm. */
export const isForm = (value: unknown): boolean =>
  /^(?:FormData|URLSearchParams)$/.test(tagOf(value));

/** Whether a value holds named values elsewhere than in its keys. An object in a Map is no name. */
export function holdsEntries(value: unknown): boolean {
  if (tagOf(value) === "Map") {
    return [...(value as Map<unknown, unknown>).keys()].every((key) => Object(key) !== key);
  }
  return isForm(value) || /^(?:Headers|URL)$/.test(tagOf(value));
}

/** What a browser sends for a file input with no file. */
export function isNoFile(value: unknown): boolean {
  if (typeof value !== "object" || !/^(?:File|Blob)$/.test(tagOf(value))) return false;
  const { name, size } = value as File;
  // Some servers call a nameless file "blob".
  return size === 0 && (!name || name === "blob");
}

function add<K>(groups: Map<K, Entry[]>, [key, entry]: [K, Entry]): void {
  if (!groups.get(key)?.push(entry)) groups.set(key, [entry]);
}

/**
 * Entries by key, or `undefined` if one of them is not part of an object. `splits` says whether a
 * name leads into its first key, or is a key as it stands.
 */
export function groupByKey(
  entries: Entry[],
  splits: (whole: string, first: string, entry: Entry) => boolean,
): Map<string, Entry[]> | undefined {
  const groups = new Map<string, Entry[]>();
  for (const given of entries) {
    if (!given.name && !isDictionary(given.value)) return undefined;
    for (const entry of given.name ? [given] : given.children()) {
      const [split, whole] = [entry.split(), entry.whole()];
      add(groups, split[1].name && splits(whole[0], split[0], entry) ? split : whole);
    }
  }
  return groups;
}

/** The items of a list in text. One separator at the end is no item. */
export function splitList(text: string, separator: string): string[] {
  const items = text.split(separator).map(tidy);
  return items.at(-1) ? items : items.slice(0, -1);
}

/** The items of an HTTP header. A comma in quotes, in angle brackets or after a weekday is part of one. */
export function splitHeader(text: string): string[] {
  const items: string[] = [];
  let start = 0;
  let closer = "";
  for (let at = 0; at < text.length; at++) {
    const char = text[at];
    if (closer) {
      if (char === "\\") at++;
      else if (char === closer) closer = "";
    } else if (char === '"') closer = char;
    else if (char === "<" && at - start < 2) closer = ">";
    else if (char === "," && !DATE_START.test(text.slice(Math.max(at - 3, 0), at + 8))) {
      items.push(text.slice(start, at));
      start = at + 1;
    }
  }
  return [...items, text.slice(start)].map(tidy).filter(Boolean);
}

/** The entries of the items that one entry without an index holds. */
function itemsOf(entry: Entry, separator: string | undefined): Entry[] {
  const { value, wraps } = entry;
  if (Array.isArray(value)) {
    const items = Array.from(value, (item, index) => entry.item(index, item));
    return items.flatMap((item) =>
      separator && typeof item.value === "string" ? itemsOf(item, separator) : item
    );
  }
  if (
    entry.origin === "headers" && typeof value === "string" && !wraps && (separator ?? ",") === ","
  ) {
    return splitHeader(value).map((text, index) => entry.item(`,${index}`, text, 1));
  }
  if (!separator || typeof value !== "string" || wraps || entry.origin === "cookie") {
    return [entry.item("itself", value, wraps + 1)];
  }
  return splitList(value, separator).map((text, index) => entry.item(separator + index, text, 1));
}

/** The number of items, and the entries of each. An index that no entry has gets none. */
export function groupByIndex(
  entries: Entry[],
  separator: string | undefined,
): { length: number; at(index: number): Entry[] } | Unreadable {
  const unindexed = entries.filter(({ name }) => name === "" || name === "[]");
  if (unindexed.length === entries.length) {
    const first = entries[0]!;
    const { value } = first;
    // An array is not copied, since it may be sparse and huge.
    if (
      entries.length === 1 && Array.isArray(value) &&
      !(separator && value.some((item) => typeof item === "string"))
    ) {
      return { length: value.length, at: (index) => [first.item(index, value[index])] };
    }
    const items = entries.flatMap((entry) => itemsOf(entry, separator));
    return { length: items.length, at: (index) => [items[index]!] };
  }
  const indexed = new Map<number, Entry[]>();
  let length = 0;
  for (const entry of entries) {
    if (entry.name === "" || entry.name === "[]") continue;
    const [key, rest] = entry.split();
    if (!/^\d+$/.test(key)) return new Unreadable("a field name with no index");
    add(indexed, [Number(key), rest]);
    length = Math.max(length, Number(key) + 1);
  }
  if (unindexed.length) return new Unreadable("items both with and without an index");
  if (length > indexed.size + LARGEST_GAP) return new Unreadable("an index that is too large");
  return { length, at: (index) => indexed.get(index) ?? [] };
}

/** The values of entries as they came: one, an array of several, or an object of named ones. */
export function asGiven(entries: Entry[]): unknown {
  if (entries.some(({ name }) => name)) {
    const groups = new Map<string, Entry[]>();
    for (const entry of entries) add(groups, entry.whole());
    return Object.fromEntries([...groups].map(([key, group]) => [key, asGiven(group)]));
  }
  return entries.length > 1 ? entries.map(({ value }) => value) : entries[0]?.value;
}

/** The entries of an object that stand under exactly this key. */
export function entriesAt(entries: Entry[], key: string): Entry[] {
  const named = entries.flatMap((entry) =>
    entry.name ? entry : isDictionary(entry.value) ? entry.children() : []
  );
  return named.map((entry) => entry.whole()).filter(([name]) => name === key).map(([, rest]) =>
    rest
  );
}

/** The entries of a field without the one that HTML's `dirname` adds, as in `note=hi&note.dir=ltr`. */
export function withoutDirection(entries: Entry[]): Entry[] {
  const isDirection = ({ name, value }: Entry) =>
    name === ".dir" && (value === "ltr" || value === "rtl" || value === "auto");
  const hasBoth = entries.length > 1 && entries.some(isDirection) &&
    entries.some(({ name }) => !name);
  return hasBoth ? entries.filter((entry) => !isDirection(entry)) : entries;
}
