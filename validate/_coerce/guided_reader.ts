// The first pass of `coerce`: turns text into the values that a schema wants. What it cannot read it
// leaves as it was given. It reports nothing; the schema itself then judges the result.
import { type Dict, setOwn, tagOf } from "../../containers/_own.ts";
import { merge } from "../../containers/merge.ts";
import { absenceOf } from "../_engine/faults.ts";
import type { Field, Node, NodeOf, TextStyle } from "../_engine/node.ts";
import type { Settings } from "../_engine/state.ts";
import { refuseDoubling } from "../_engine/visits.ts";
import { Unreadable } from "../_source/unreadable.ts";
import { absent, cleared, isGiven, orAbsent } from "./absence.ts";
import {
  type Choice,
  choicesOf,
  clearsBlank,
  isKeyed,
  tagFieldsOf,
  takesBlank,
} from "./choices.ts";
import {
  asGiven,
  entriesAt,
  Entry,
  groupByIndex,
  groupByKey,
  holdsEntries,
  isForm,
  withoutDirection,
} from "./form_names.ts";
import { areBlank, LIST_OR_NUMBER, mayBeList, readScalar } from "./read_scalar.ts";
import {
  joined,
  NOTHING,
  OTHER_CASE,
  PROBLEM,
  Reading,
  unread,
  UNUSED_KEY,
  WRONG_SHAPE,
} from "./readings.ts";

/** One value is a list of one, in at most this many lists. A recursive list would go on for ever. */
const MOST_WRAPS = 8;

/** Reads one input. */
export class Reader {
  /** Set once the input has proved too deep, after which nothing more is read. */
  isTooDeep = false;
  /** What each choice has made of each list of entries, by its first. This keeps unions linear. */
  private readonly known = new Map<
    Entry,
    [node: Node, entries: Entry[], depth: number, Reading][]
  >();
  /** Whether anything may be read twice, as it is inside a union or intersection. */
  private repeats = false;

  /** `room` is how many issues the run can still take. */
  constructor(
    private style: TextStyle,
    private readonly settings: Settings,
    private readonly room: number,
  ) {}

  /** The reading for a place that cannot be left out, such as an item of an array. */
  readPresent(node: Node, entries: Entry[], depth: number): Reading {
    const reading = this.read(node, entries, depth, entries[0]?.origin === "form");
    if (reading.value !== undefined || absenceOf(node).absent || takesBlank(node, undefined)) {
      return reading;
    }
    return unread(asGiven(entries), NOTHING).with({ isBlank: reading.isBlank, hadToChange: false });
  }

  private read(node: Node, given: Entry[], depth: number, inForm: boolean): Reading {
    const entries = this.opened(
      node,
      withoutDirection(given.filter((entry) => isGiven(node, entry))),
    );
    if (!entries.length || this.isTooDeep) {
      const hadNoFile = !entries.length && given.some(({ value }) => value !== undefined);
      return absent(node, true, inForm).with({ isChanged: hadNoFile, hadToChange: hadNoFile });
    }
    const isBlank = areBlank(entries);
    if (isBlank && clearsBlank(node, this.style)) return cleared();
    if (isBlank && !takesBlank(node, entries[0]!.value as string)) {
      return absent(node, false, inForm);
    }

    const choices = choicesOf(node);
    const candidates = this.withRightTags(choices, entries, depth);
    const { repeats } = this;
    this.repeats ||= candidates.length > 1;
    let best: Reading | undefined;
    for (let i = 0; i < candidates.length && best?.doubt !== 0; i++) {
      const candidate = candidates[i]!;
      const reading = this.readAs(candidate, choices, entries, depth);
      if (!best || reading.doubt < best.doubt) {
        best = candidate.recovers ? reading.with({ problems: 0, hadToChange: false }) : reading;
      }
    }
    this.repeats = repeats;
    best ??= new Reading(asGiven(entries));
    if (choices.length > 1 || isBlank) {
      best = best.with({ isBlank: isBlank || best.isBlank, hadToChange: false });
    }
    if (entries[0] !== given[0] || entries.length < given.length) {
      best = best.with({ isChanged: true });
    }
    if (!best.isBlank) return best;
    const without = clearsBlank(node, this.style) ? cleared() : absent(node, false, inForm);
    return orAbsent(node, best, without, this.settings.options);
  }

  /** The choices without the objects whose tags are wrong. If all are, one is left to read the tag. */
  private withRightTags(choices: Choice[], entries: Entry[], depth: number): Choice[] {
    if (choices.length < 2) return choices;
    const byKey = new Map<string, Entry[]>();
    const under = (key: string) =>
      byKey.get(key) ?? byKey.set(key, entriesAt(entries, key)).get(key)!;
    const { value, origin } = entries[0]!;
    const isWrongTag = ({ key, node }: Field) => {
      const given = under(origin === "headers" ? key.toLowerCase() : key);
      const isUnlisted = !given.length && key in Object(value);
      return !isUnlisted && this.read(node, given, depth + 1, origin === "form").doubt >= PROBLEM;
    };
    const isWrong = ({ node, recovers }: Choice) =>
      node.kind === "object" && !recovers && tagFieldsOf(node).some(isWrongTag);
    const left = choices.filter((choice) => !isWrong(choice));
    const firstObject = choices.find(({ node }) => node.kind === "object");
    return !firstObject || left.some(({ node }) => node.kind === "object")
      ? left
      : [firstObject, ...left];
  }

  /** The entries of a form, Map, URL or Headers, where the schema wants those and not the thing itself. */
  private opened(node: Node, entries: Entry[]): Entry[] {
    const entry = entries[0]!;
    if (
      entries.length !== 1 || entry.name || typeof entry.value !== "object" ||
      !holdsEntries(entry.value)
    ) return entries;
    const choices = choicesOf(node);
    const isWantedWhole = choices.some(({ node }) => node.test?.(entry.value as never));
    if (isWantedWhole || !(entry.origin === "form" || choices.some(isKeyed))) return entries;
    // An empty form is still there, for a record or an optional object.
    return entry.children().length
      ? entry.children()
      : [new Entry("", {}, isForm(entry.value) || tagOf(entry.value) === "URL" ? "form" : "other")];
  }

  private readAs(choice: Choice, all: Choice[], entries: Entry[], depth: number): Reading {
    const { node, manner } = choice;
    if (manner !== "list" && !isKeyed(choice)) return readScalar(choice, all, entries, this.style);
    const earlier = this.repeats ? this.known.get(entries[0]!) ?? [] : undefined;
    for (const one of earlier ?? []) {
      if (one[0] === node && one[2] === depth && areSame(one[1], entries)) return one[3];
    }
    if (choice.isRebuilt) refuseDoubling(earlier?.length ?? 0);
    const { style } = this;
    if (choice.style) this.style = merge(style, choice.style);
    let reading;
    if (node.kind === "intersection") reading = this.readAll(node.parts, entries, depth);
    else if (manner === "list") reading = this.readList(node, entries, depth);
    else reading = this.readKeyed(node, entries, depth);
    this.style = style;
    if (earlier) {
      const known = this.known.get(entries[0]!) ?? [];
      known.push([node, entries, depth, reading]);
      this.known.set(entries[0]!, known);
    }
    return reading;
  }

  private readAll(parts: readonly Node[], entries: Entry[], depth: number): Reading {
    const { repeats } = this;
    this.repeats = true;
    let reading: Reading | undefined;
    for (let i = 0; i < parts.length; i++) {
      const next = this.read(parts[i]!, entries, depth, entries[0]!.origin === "form");
      reading = reading ? joined(reading, next) : next;
    }
    this.repeats = repeats;
    return reading ?? new Reading(asGiven(entries));
  }

  private readList(node: Node, entries: Entry[], depth: number): Reading {
    const { name, value, origin, wraps } = entries[0]!;
    const isOne = entries.length === 1 && !name;
    const isItem = isOne && !Array.isArray(value);
    // One text is a list of one; a typed value of another kind is not.
    if (isItem && (wraps >= MOST_WRAPS || (typeof value !== "string" && origin !== "form"))) {
      return new Reading(value, node.test?.(value as never) ? 0 : WRONG_SHAPE);
    }
    const groups = groupByIndex(entries, this.style.separator);
    if (groups instanceof Unreadable) return unread(asGiven(entries), groups, WRONG_SHAPE);
    this.isTooDeep ||= depth >= this.settings.maxDepth;

    const items = node.kind === "set" ? new Set() : [] as unknown[];
    const reading = new Reading(items, isItem ? OTHER_CASE : 0);
    reading.isChanged = !isOne || isItem || node.kind === "set" ||
      groups.length !== (value as unknown[]).length;
    reading.isBlank = groups.length > 0;
    // Past `room` problems the run will stop before it gets to what is still unread.
    for (
      let index = 0;
      index < groups.length && reading.problems <= this.room && !this.isTooDeep;
      index++
    ) {
      const item = node.kind === "tuple"
        ? node.items[index] ?? node.rest
        : (node as NodeOf<"array">).item;
      let part = item
        ? this.readPresent(item, groups.at(index), depth + 1)
        : new Reading(asGiven(groups.at(index)), PROBLEM);
      if (mayBeList(groups.at(index), part, this.style)) {
        part = unread(asGiven(groups.at(index)), LIST_OR_NUMBER);
      }
      reading.isBlank &&= part.isBlank;
      if (Array.isArray(items)) reading.add(items.push(part.value) - 1, part);
      else if (!items.has(part.value)) reading.add(items.add(part.value).size - 1, part);
    }
    return reading;
  }

  private readKeyed(node: Node, entries: Entry[], depth: number): Reading {
    const first = entries[0]!;
    const { fields, rest, groups } = groupsFor(node, entries);
    if (!groups) {
      const given = asGiven(entries);
      return entries.length === 1
        ? new Reading(given, WRONG_SHAPE)
        : unread(given, new Unreadable("a repeated key"), WRONG_SHAPE);
    }
    this.isTooDeep ||= depth >= this.settings.maxDepth;

    const output: Dict = {};
    const reading = new Reading(output);
    const source = entries.length === 1 && !first.name ? first.value as Dict : undefined;
    reading.parts = new Map();
    reading.isBlank = groups.size > 0;
    reading.isChanged = !source;
    for (const [name, { key, node: field, isInherited }] of fields) {
      // A getter, or a variable of a case-blind environment, is there without being listed.
      const group = groups.get(name) ??
        (source && !isInherited && key in source ? [first.item(key, source[key])] : []);
      const part = this.read(field, group, depth + 1, first.origin === "form");
      reading.add(key, part);
      reading.isBlank &&= part.isBlank || !group.length;
      reading.isChanged ||= group.some(({ name, value }) => name || value === undefined);
      if (
        part.value !== undefined ||
        (group.length && !absenceOf(field).absent && takesBlank(field, undefined))
      ) {
        setOwn(output, key, part.value);
      }
    }
    for (const [key, group] of groups) {
      if (fields.has(key)) continue;
      // A file input with no file is no entry of a record.
      if (rest && !group.some((entry) => entry.value === undefined || isGiven(rest, entry))) {
        reading.isChanged = true;
        continue;
      }
      const part = rest ? this.readPresent(rest, group, depth + 1) : new Reading(asGiven(group));
      if (rest) reading.add(key, part);
      else reading.doubt += UNUSED_KEY;
      reading.isBlank &&= part.isBlank || areBlank(group);
      reading.isChanged ||= group.some(({ name }) => name);
      if (part.value !== undefined) setOwn(output, key, part.value);
    }
    return reading;
  }
}

const areSame = (a: Entry[], b: Entry[]) =>
  a.length === b.length && a.every((entry, index) => entry === b[index]);

/** The fields of an object or record by name, the schema of its other keys, and the entries of each. */
function groupsFor(
  node: Node,
  entries: Entry[],
): {
  fields: Map<string, Field>;
  rest: Node | undefined;
  groups: Map<string, Entry[]> | undefined;
} {
  const { origin } = entries[0]!;
  const nameOf = (key: string) =>
    origin === "headers" || origin === "cookie" ? key.toLowerCase() : key;
  const fields = new Map(
    node.kind === "object" ? node.fields.map((field) => [nameOf(field.key), field]) : [],
  );
  let rest = node.kind === "record" ? node.item : undefined;
  if (node.kind === "object" && node.otherKeys?.mode === "rest") rest = node.otherKeys.rest;
  const groups = groupByKey(entries, (whole, first, { value, origin }) => {
    if (fields.has(whole) || fields.has(first) || !rest) {
      return !fields.has(whole) && fields.has(first);
    }
    // The keys of a record may have dots, as host names do.
    const choices = choicesOf(rest);
    if (whole.endsWith("]") && choices.some(({ manner }) => manner === "list")) return true;
    return choices.some(isKeyed) && (typeof value !== "object" || origin === "form");
  });
  return { fields, rest, groups };
}
