// Finds where the keys and values of a YAML document are. Only a file with issues needs that.
import {
  type Event,
  EVENT_ID,
  getScalarValue,
  SCALAR_STYLE,
  type ScalarEvent,
  // deno-lint-ignore no-import-prefix -- the full name loads by URL, with no import map
} from "npm:js-yaml@^5.6.1";
import type { Sought } from "../../validate/_command.ts";
import { isMerge, type NodeEvent } from "./yaml_values.ts";

const { ALIAS, DOCUMENT, MAPPING, POP, SCALAR, SEQUENCE } = EVENT_ID;

/** The `|` or `>` at the end of a line. */
const BLOCK_HEADER = /[|>][-+\d]*[ \t]*(?:#.*)?\n?$/;

/** For each event that opens something, the index after the one that closes it; for the others, the next. */
function endsOf(events: Event[]): Uint32Array {
  const ends = new Uint32Array(events.length);
  const open: number[] = [];
  events.forEach(({ type }, index) => {
    ends[index] = index + 1;
    if (type === DOCUMENT || type === SEQUENCE || type === MAPPING) open.push(index);
    else if (type === POP) ends[open.pop()!] = index + 1;
  });
  return ends;
}

/** For the event of each alias, that of its anchor. */
function targetsOf(events: Event[], text: string): Map<number, number> {
  const anchors = new Map<string, number>();
  const targets = new Map<number, number>();
  events.forEach((event, index) => {
    if (!("anchorStart" in event) || event.anchorStart < 0) return;
    const name = text.slice(event.anchorStart, event.anchorEnd);
    if (event.type === ALIAS) targets.set(index, anchors.get(name)!);
    else anchors.set(name, index);
  });
  return targets;
}

/** The places of the events of one text. */
export class Places {
  private ends: Uint32Array | undefined;
  private targets: Map<number, number> | undefined;

  constructor(private readonly text: string, private readonly events: Event[]) {}

  /** The index of the event after a node or a document. */
  after(index: number): number {
    return (this.ends ??= endsOf(this.events))[index]!;
  }

  /** The index of the node that an event is or stands for. */
  private nodeOf(index: number): number {
    if (this.events[index]!.type !== ALIAS) return index;
    return (this.targets ??= targetsOf(this.events, this.text)).get(index)!;
  }

  /** Where a node starts. An empty one has no place of its own. */
  startOf(index: number): number | undefined {
    const event = this.events[index] as NodeEvent;
    if (event.type === ALIAS) return event.anchorStart - 1;
    if (event.type !== SCALAR) return event.start;
    const { valueStart, tagStart, anchorStart, style } = event;
    if (valueStart < 0) return [tagStart, anchorStart - 1].find((at) => at >= 0);
    if (style === SCALAR_STYLE.PLAIN) return valueStart;
    if (style === SCALAR_STYLE.SINGLE_QUOTED || style === SCALAR_STYLE.DOUBLE_QUOTED) {
      return valueStart - 1;
    }
    const lineStart = this.text.lastIndexOf("\n", valueStart - 2) + 1;
    return lineStart + Math.max(this.text.slice(lineStart, valueStart).search(BLOCK_HEADER), 0);
  }

  /** Fills in where the parts that are sought are, in a node. */
  find(sought: Sought, index: number): void {
    sought.at = this.startOf(index) ?? sought.at;
    if (!sought.parts.size) return;
    const node = this.nodeOf(index);
    const { type } = this.events[node]!;
    if (type === SEQUENCE) this.findItems(sought, node);
    else if (type === MAPPING) this.findKeys(new Map(sought.parts), node);
  }

  private *childrenOf(index: number): Iterable<number> {
    for (let child = index + 1; this.events[child]!.type !== POP; child = this.after(child)) {
      yield child;
    }
  }

  private findItems(sought: Sought, index: number): void {
    const start = this.startOf(index)!;
    const dashes = this.dashesFrom(start);
    let count = 0;
    for (const child of this.childrenOf(index)) {
      const dash = dashes.next().value;
      const part = sought.parts.get(`${count++}`);
      if (!part) continue;
      part.at = dash === undefined ? start : dash + 1;
      this.find(part, child);
    }
  }

  /** The dashes of a list, which tell where its empty items are. All are in one column. */
  private *dashesFrom(start: number): Generator<number, undefined> {
    if (this.text[start] !== "-") return;
    yield start;
    const column = start - this.text.lastIndexOf("\n", start) - 1;
    const dash = new RegExp(`\\n {${column}}-(?!\\S)`, "g");
    dash.lastIndex = start;
    while (dash.test(this.text)) yield dash.lastIndex - 1;
  }

  /** Takes each key that a map has out of `wanted`, and then looks for the rest in what it merges. */
  private findKeys(wanted: Map<string, Sought>, index: number): void {
    const found = new Map<string, number>();
    const merged: number[] = [];
    for (let at = index + 1; this.events[at]!.type !== POP; at = this.after(at + 1)) {
      const key = getScalarValue(this.text, this.events[this.nodeOf(at)] as ScalarEvent);
      if (isMerge(key, this.events[at]!)) merged.push(this.nodeOf(at + 1));
      else if (wanted.has(key)) found.set(key, at);
    }
    for (const [key, at] of found) {
      const part = wanted.get(key)!;
      wanted.delete(key);
      part.keyAt = this.startOf(at) ?? this.startOf(index);
      part.at = this.afterColon(at) ?? part.keyAt;
      this.find(part, at + 1);
    }
    for (const node of merged) {
      const sources = this.events[node]!.type === SEQUENCE ? this.childrenOf(node) : [node];
      for (const source of sources) {
        if (wanted.size) this.findKeys(wanted, this.nodeOf(source));
      }
    }
  }

  /** Where the value of a key would be, if it is empty. */
  private afterColon(key: number): number | undefined {
    const colon = /["']?[ \t]*:[ \t]*/y;
    colon.lastIndex = (this.events[key] as ScalarEvent).valueEnd;
    return colon.lastIndex >= 0 && colon.test(this.text) ? colon.lastIndex : undefined;
  }
}
