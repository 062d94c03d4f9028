// The first pass of `coerce`: turns text into the values that a schema wants. It reports nothing and
// runs no code of the user's; the schema itself then judges the result.
import { type Dict, setOwn } from "../../containers/_own.ts";
import { headOf } from "../_engine/faults.ts";
import type { Node, NodeOf } from "../_engine/node.ts";
import { type Entry, groupByIndex, groupByKey } from "./form_names.ts";
import {
  readBigInt,
  readBoolean,
  readConstants,
  readDate,
  readNumber,
  tidy,
  Unreadable,
} from "./scalars.ts";

/** One thing that a schema takes, with the built-in checks that follow it. */
export interface Choice {
  node: Node;
  checks: NodeOf<"check">[];
}

/** What the runs of one schema share. */
export interface Shared {
  choices: Map<Node, Choice[]>;
  /** A value that no schema of text accepts, to stand where something was unreadable. */
  mark(problem: Unreadable): symbol;
  /** Whether the schema can get past such a value without an issue. */
  mayRecover(): boolean;
}

/** The cause for a required value that is blank or left out. */
export const NOTHING = "nothing";

// How much each sign counts against a choice of a union.
const OTHER_CASE = 0.001;
const UNUSED_KEY = 0.01;
const PROBLEM = 1;
const WRONG_TAG = 1000;
const WRONG_SHAPE = 1e6;

/** How many levels are read to choose among a union's options. A bound keeps the time linear. */
const LEVELS_TO_CHOOSE = 2;

function choicesOf(node: Node, seen: Node[] = []): Choice[] {
  if (seen.includes(node)) return [];
  const open = (child: Node) => choicesOf(child, [...seen, node]);
  switch (node.kind) {
    case "union":
      return node.options.flatMap(open);
    case "allow":
      return [...open(node.inner), ...node.values.includes(null) ? [{ node, checks: [] }] : []];
    case "default":
    case "fallback":
    case "required":
      return open(node.inner);
    case "pipe": {
      const [head, ...steps] = node.stages;
      const end = steps.findIndex((step) => !step.keeps);
      const checks = steps.slice(0, end < 0 ? undefined : end)
        .filter((step): step is NodeOf<"check"> => step.kind === "check" && !step.byUser);
      return open(head).map((one) => ({ node: one.node, checks: [...one.checks, ...checks] }));
    }
    default:
      return node.via ? open(node.via()) : [{ node, checks: [] }];
  }
}

const isNull = ({ node }: Choice) =>
  node.kind === "allow" || (node.kind === "literal" && node.values.includes(null));
const isList = ({ node }: Choice) => /^(?:array|tuple|set)$/.test(node.kind);
const isKeyed = ({ node }: Choice) => /^(?:object|record|intersection)$/.test(node.kind);
const isOpen = (node: Node) => /^(?:unknown|custom|standard|foreign)$/.test(node.kind);

/** The values of entries as they came: one, or an array of several. */
function asGiven(entries: Entry[]): unknown {
  return entries.length === 1 ? entries[0][1] : entries.map(([, value]) => value);
}

/** Reads one input. `undefined` stands for an absent value throughout. */
export class Reader {
  /** Set once the input has proved too deep, after which nothing more is read. */
  isTooDeep = false;
  private doubt = 0;
  /** The depth at which a look ahead stops. */
  private horizon = Infinity;

  constructor(
    private readonly shared: Shared,
    private readonly isForm: boolean,
    private readonly maxDepth: number,
    /** How many more values may be unreadable before the run is bound to stop. */
    private room: number,
  ) {}

  /** The value for a place that cannot be left out, such as an item of an array. */
  readPresent(node: Node, entries: Entry[], depth: number): unknown {
    const value = this.read(node, entries, depth);
    return value === undefined && !headOf(node).absent && !this.takes(node, undefined)
      ? this.refuse(new Unreadable(NOTHING))
      : value;
  }

  private choices(node: Node): Choice[] {
    const { choices } = this.shared;
    return choices.get(node) ?? choices.set(node, choicesOf(node)).get(node)!;
  }

  private refuse(problem: Unreadable, doubt = PROBLEM): symbol {
    this.doubt += doubt;
    if (this.horizon === Infinity) this.room--;
    return this.shared.mark(problem);
  }

  /** Whether the run will stop before it gets to what is still unread. */
  private isHopeless(): boolean {
    return this.isTooDeep || (this.room < 0 && !this.shared.mayRecover());
  }

  /** Whether a node wants this very value, which is blank text or `undefined`. */
  private takes(node: Node, value: string | undefined, levels = LEVELS_TO_CHOOSE): boolean {
    return this.choices(node).some(({ node }) => {
      if (node.kind === "literal") return node.values.includes(value && tidy(value));
      if (node.kind === "intersection") return node.parts.every((part) => this.takes(part, value));
      if (isOpen(node) || value === undefined) return isOpen(node);
      if (node.kind === "array") return levels > 0 && this.takes(node.item, value, levels - 1);
      return node.kind === "string" || (node.kind === "template" && node.test!(value as never));
    });
  }

  private read(node: Node, given: Entry[], depth: number): unknown {
    const entries = given.filter(([, value]) => value !== undefined);
    if (!entries.length || this.isTooDeep) return this.absent(node, true, []);
    const [name, value] = entries[0];
    const isBlank = entries.length === 1 && !name && typeof value === "string" && !tidy(value);
    if (isBlank && !this.takes(node, value)) return this.absent(node, false, []);

    const choices = this.choices(node);
    const choice = choices.length > 1 ? this.choose(choices, entries, depth) : choices[0];
    return choice ? this.readAs(choice, choices, entries, depth) : asGiven(entries);
  }

  /** What it means that a value is blank, or omitted altogether. */
  private absent(node: Node, isOmitted: boolean, within: Node[]): unknown {
    if (headOf(node).absent || within.includes(node)) return undefined;
    const choices = this.choices(node);
    if (choices.some(isNull)) return null;
    // A form sends nothing for an unticked box, for a group of them, or for a section of them.
    const only = this.isForm && choices.length === 1 ? choices[0].node : undefined;
    if (only?.kind === "boolean" && isOmitted) return false;
    if (only?.kind === "array") return [];
    if (only?.kind === "set") return new Set();
    if (only?.kind === "object" && isOmitted) {
      const fields = only.fields.map(({ key, node: field }) =>
        [key, this.absent(field, true, [...within, node])] as const
      );
      return Object.fromEntries(fields.filter(([, value]) => value !== undefined));
    }
    this.doubt += PROBLEM;
  }

  /** The first of the choices that read with the least doubt. */
  private choose(choices: Choice[], entries: Entry[], depth: number): Choice {
    const { doubt, horizon } = this;
    this.horizon = Math.min(horizon, depth + LEVELS_TO_CHOOSE);
    let [best, least] = [choices[0], Infinity];
    for (const choice of choices) {
      this.doubt = 0;
      this.readAs(choice, choices, entries, depth);
      if (this.doubt < least) [best, least] = [choice, this.doubt];
      if (least === 0) break;
    }
    [this.doubt, this.horizon] = [doubt, horizon];
    return best;
  }

  private readAs(choice: Choice, all: Choice[], entries: Entry[], depth: number): unknown {
    const { node } = choice;
    if (node.kind === "intersection") {
      // Each part leaves what it does not know as it came, for the next.
      for (const part of node.parts) entries = [["", this.read(part, entries, depth)]];
      return asGiven(entries);
    }
    if (isList(choice) || isKeyed(choice)) {
      if (depth >= this.horizon) return null;
      if (depth >= this.maxDepth) return this.isTooDeep = true;
      return isList(choice)
        ? this.readList(node, entries, depth + 1)
        : this.readKeyed(node, entries, depth + 1);
    }
    if (entries.some(([name]) => name) && !isOpen(node)) {
      return this.refuse(new Unreadable("nested fields"), WRONG_SHAPE);
    }
    if (isOpen(node)) return entries[0][0] ? this.asObject(entries) : asGiven(entries);
    if (entries.length > 1) return this.refuse(new Unreadable("a repeated key"), WRONG_SHAPE);
    const value = entries[0][1];
    if (typeof value === "string") return this.readText(choice, all, value);
    const isTaken = node.kind === "allow"
      ? value === null
      : node.test?.(value as never) ?? node.kind === typeof value;
    if (!isTaken) this.doubt += WRONG_SHAPE;
    return value;
  }

  private readText({ node, checks }: Choice, all: Choice[], text: string): unknown {
    let value: unknown = text;
    if (node.kind === "number") value = readNumber(tidy(text));
    else if (node.kind === "bigint") value = readBigInt(tidy(text));
    else if (node.kind === "boolean") value = readBoolean(tidy(text));
    else if (node.kind === "date") value = readDate(tidy(text));
    else if (node.kind === "literal") {
      const constants = all.flatMap(({ node }) => node.kind === "literal" ? node.values : []);
      const found = readConstants(text, constants);
      if (found.length > 1) return this.refuse(new Unreadable("text that fits several of these"));
      if (!node.values.includes(found[0]) || !found.length) return this.doubt += WRONG_TAG, text;
      value = found[0];
      if (typeof value === "string" && value !== tidy(text)) this.doubt += OTHER_CASE;
    } else if (node.kind !== "string" && node.kind !== "json" && !node.test?.(text as never)) {
      return this.doubt += WRONG_SHAPE, text;
    }
    if (value instanceof Unreadable) return this.refuse(value);
    // A choice whose text was readable is nearer than one whose text was not.
    if (node.kind !== "json" && !checks.every((check) => check.accepts(value as never))) {
      this.doubt += PROBLEM / 2;
    }
    return value;
  }

  private readList(node: Node, entries: Entry[], depth: number): unknown {
    const [name, value] = entries[0];
    // One text is a list of one; a typed value of another kind is not.
    const isItem = typeof value === "string" || this.isForm;
    if (entries.length === 1 && !name && !Array.isArray(value)) {
      this.doubt += isItem ? OTHER_CASE : WRONG_SHAPE;
      if (!isItem) return value;
    }
    const groups = groupByIndex(entries);
    if (groups instanceof Unreadable) return this.refuse(groups, WRONG_SHAPE);
    const items = [];
    for (let index = 0; index < groups.length && !this.isHopeless(); index++) {
      const item = node.kind === "tuple"
        ? node.items[index] ?? node.rest
        : (node as NodeOf<"array">).item;
      items.push(
        item ? this.readPresent(item, groups.at(index), depth) : asGiven(groups.at(index)),
      );
    }
    return node.kind === "set" ? new Set(items) : items;
  }

  /** Named entries as an object of unread values. */
  private asObject(entries: Entry[]): unknown {
    const groups = groupByKey(entries, () => false) ?? [];
    return Object.fromEntries([...groups].map(([key, group]) => [key, asGiven(group)]));
  }

  private readKeyed(node: Node, entries: Entry[], depth: number): unknown {
    const fields = new Map(node.kind === "object" ? node.fields.map((f) => [f.key, f.node]) : []);
    const item = node.kind === "record" ? node.item : undefined;
    const groups = groupByKey(entries, (whole, first, value) => {
      if (!item) return !fields.has(whole) && fields.has(first);
      // The keys of a record may have dots, as host names do.
      const choices = this.choices(item);
      if (whole.endsWith("]") && choices.some(isList)) return true;
      return choices.some(isKeyed) && (typeof value !== "object" || this.isForm);
    });
    if (!groups) {
      this.doubt += WRONG_SHAPE;
      if (entries.length === 1) return entries[0][1];
      return this.refuse(new Unreadable("a repeated key"));
    }

    const output: Dict = {};
    const source = entries.length === 1 && !entries[0][0] ? entries[0][1] as Dict : {};
    for (const [key, field] of fields) {
      // A getter, or a variable of a case-blind environment, is there without being listed.
      const unlisted = key in Object.prototype || groups.has(key) ? undefined : source[key];
      const value = this.read(field, groups.get(key) ?? [["", unlisted]], depth);
      if (value !== undefined) setOwn(output, key, value);
    }
    for (const [key, group] of groups) {
      if (fields.has(key)) continue;
      if (!item) this.doubt += UNUSED_KEY;
      const value = item ? this.readPresent(item, group, depth) : asGiven(group);
      if (value !== undefined) setOwn(output, key, value);
    }
    return output;
  }
}
