// Builds the values of YAML documents from the parser's events, with a bound on what aliases multiply to.
import {
  type AliasEvent,
  type DocumentEvent,
  type Event,
  EVENT_ID,
  getScalarValue,
  type MappingEvent,
  SCALAR_STYLE,
  type ScalarEvent,
  type SequenceEvent,
  // deno-lint-ignore no-import-prefix -- the full name loads by URL, with no import map
} from "npm:js-yaml@^5.6.1";
import { MAX_DEPTH } from "../../containers/_limits.ts";
import { type Dict, hasOwn, isRecord, setOwn } from "../../containers/_own.ts";
import type { Path } from "../../validate/_command.ts";
import { TOO_DEEP } from "./yaml_events.ts";
import { fitsCollection, plainValueOf, STANDARD, taggedValueOf } from "./yaml_scalars.ts";

const { ALIAS, POP, SCALAR, SEQUENCE } = EVENT_ID;

/** Aliases may add this many values to a file, and ten more for each character of it. */
const SPARE_VALUES = 100_000;

/** A text counts as one more value for each so many characters, since a check may read all of them. */
const CHARACTERS_PER_VALUE = 32;

/** No more keys that are written twice are reported for one document. */
const MOST_REPEATS = 1000;

export type NodeEvent = ScalarEvent | SequenceEvent | MappingEvent | AliasEvent;

/** Whether a key is the merge key, which has no quotes. */
export function isMerge(key: string, event: Event): boolean {
  return key === "<<" && event.type === SCALAR && event.style === SCALAR_STYLE.PLAIN;
}

/** Ends the reading of a document. `index` is that of the event that is at fault. */
export class Refusal {
  constructor(readonly index: number, readonly cause: string) {}
}

/** How many values aliases may add to one file, and how many they have added. */
export class Allowance {
  readonly most: number;
  used = 0;

  constructor(length: number) {
    this.most = SPARE_VALUES + 10 * length;
  }
}

interface Anchor {
  /** That of its event. */
  index: number;
  value: unknown;
  /** How many values it holds. This is not known while it is being built. */
  size: number | undefined;
}

/** Builds one document. */
export class Builder {
  /** The keys that a map has had before, by the indices of their events. */
  readonly repeats: { path: Path; index: number }[] = [];
  private readonly anchors = new Map<string, Anchor>();
  private readonly path: Path = [];
  private depth = 0;
  /** How many values have been built. */
  private size = 0;
  /** The index of the event that comes next. */
  next: number;

  /** `first` is the index of the document's own event. */
  constructor(
    private readonly text: string,
    private readonly events: Event[],
    private readonly first: number,
    private readonly allowance: Allowance,
  ) {
    this.next = first + 1;
  }

  /** The value of the node that comes next. */
  build(): unknown {
    const index = this.next++;
    const event = this.events[index] as NodeEvent;
    if (event.type === ALIAS) return this.follow(event, index);
    const before = this.size++;
    let anchor: Anchor | undefined;
    if (event.anchorStart >= 0) {
      anchor = { index, value: undefined, size: undefined };
      this.anchors.set(this.text.slice(event.anchorStart, event.anchorEnd), anchor);
    }
    let value;
    if (event.type === SCALAR) value = this.scalar(event, index);
    else {
      this.open(event, index);
      value = event.type === SEQUENCE ? this.list() : this.map();
      this.depth--;
      this.next++;
    }
    if (anchor) {
      anchor.value = value;
      anchor.size = this.size - before;
    }
    return value;
  }

  private anchorOf({ anchorStart, anchorEnd }: AliasEvent): Anchor | undefined {
    return this.anchors.get(this.text.slice(anchorStart, anchorEnd));
  }

  private follow(alias: AliasEvent, index: number): unknown {
    const anchor = this.anchorOf(alias);
    if (!anchor) throw new Refusal(index, "an alias with no anchor before it");
    if (anchor.size === undefined) throw new Refusal(index, "an alias inside its own anchor");
    const { allowance } = this;
    if (allowance.used + anchor.size > allowance.most) {
      throw new Refusal(
        this.first + 1,
        `aliases that multiply to more than ${allowance.most} values, the limit for a file of this size (${CHARACTERS_PER_VALUE} characters count as one)`,
      );
    }
    allowance.used += anchor.size;
    this.size += anchor.size;
    return anchor.value;
  }

  /** The name of a node's tag, such as `int`, if YAML itself defines it. A lone `!` makes a scalar a string. */
  private standardTagOf(event: Exclude<NodeEvent, AliasEvent>): string | undefined {
    if (event.tagStart < 0) return undefined;
    const written = this.text.slice(event.tagStart, event.tagEnd);
    if (written === "!") return event.type === SCALAR ? "str" : undefined;
    const { directives } = this.events[this.first] as DocumentEvent;
    const tag = /^!<(.*)>$/.exec(written)?.[1] ?? written.replace(/^!(?:[\w-]*!)?/, (handle) => {
      const own = directives.find((one) => one.kind === "tag" && one.handle === handle);
      if (own?.kind === "tag") return own.prefix;
      return handle === "!!" ? STANDARD : handle;
    });
    return tag.startsWith(STANDARD) ? tag.slice(STANDARD.length) : undefined;
  }

  private textOf(event: ScalarEvent): string {
    const text = getScalarValue(this.text, event);
    this.size += Math.floor(text.length / CHARACTERS_PER_VALUE);
    return text;
  }

  private scalar(event: ScalarEvent, index: number): unknown {
    const text = this.textOf(event);
    const tag = this.standardTagOf(event);
    if (tag === undefined) return event.style === SCALAR_STYLE.PLAIN ? plainValueOf(text) : text;
    const value = taggedValueOf(tag, text);
    if (value === undefined) throw new Refusal(index, `a value that does not fit its tag !!${tag}`);
    return value;
  }

  private open(event: SequenceEvent | MappingEvent, index: number): void {
    if (this.depth++ > MAX_DEPTH) throw new Refusal(index, TOO_DEEP);
    const tag = this.standardTagOf(event);
    if (tag !== undefined && !fitsCollection(tag, event.type === SEQUENCE)) {
      throw new Refusal(index, `a value that does not fit its tag !!${tag}`);
    }
  }

  private list(): unknown[] {
    const items: unknown[] = [];
    while (this.events[this.next]!.type !== POP) {
      this.path.push(items.length);
      items.push(this.build());
      this.path.pop();
    }
    return items;
  }

  /** The key that comes next. One such as `1.10` is the text that it was written as. */
  private key(): string {
    const index = this.next;
    const event = this.events[index]!;
    if (event.type === SCALAR && event.anchorStart < 0 && event.tagStart < 0) {
      this.next++;
      return this.textOf(event);
    }
    const value = this.build();
    if (typeof value === "object" && value) {
      throw new Refusal(index, "a key that is a list or a map");
    }
    const node = event.type === ALIAS ? this.anchorOf(event)!.index : index;
    return getScalarValue(this.text, this.events[node] as ScalarEvent);
  }

  private map(): Dict {
    const object: Dict = {};
    let sources: Dict[] | undefined;
    while (this.events[this.next]!.type !== POP) {
      const index = this.next;
      const key = this.key();
      if (isMerge(key, this.events[index]!)) {
        this.addSources(sources ??= []);
        continue;
      }
      this.path.push(key);
      if (hasOwn(object, key) && this.repeats.length < MOST_REPEATS) {
        this.repeats.push({ path: [...this.path], index });
      }
      setOwn(object, key, this.build());
      this.path.pop();
    }
    if (sources) merge(object, sources);
    return object;
  }

  /** Takes the maps under a merge key. */
  private addSources(sources: Dict[]): void {
    const index = this.next;
    for (const source of [this.build()].flat()) {
      if (!isRecord(source)) throw new Refusal(index, "a merge key that holds no map");
      sources.push(source);
    }
  }
}

/** Gives a map the keys that it lacks. The first source that has a key wins. */
function merge(object: Dict, sources: Dict[]): void {
  for (const source of sources) {
    for (const key of Object.keys(source)) {
      if (!hasOwn(object, key)) setOwn(object, key, source[key]);
    }
  }
}
