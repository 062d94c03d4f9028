// YAML 1.2. Each document of a file is a value of its own, and a broken one does not hide the others.
// deno-lint-ignore no-import-prefix -- the full name loads by URL, with no import map
import { type Event, EVENT_ID } from "npm:js-yaml@^5.6.1";
import {
  type Document,
  offsetsOf,
  type Parsed,
  type PositionFinder,
  positionFinder,
  repeatIssue,
  schemaKeyOf,
  syntaxIssue,
  type TextIssue,
} from "./format.ts";
import { eventsOf } from "./yaml_events.ts";
import { Places } from "./yaml_places.ts";
import { Allowance, Builder, Refusal } from "./yaml_values.ts";

export { weight } from "./yaml_weight.ts";

export const megabytes = 16;

/** Documents are parsed together in sections of about this length, since each call of the parser costs. */
const SECTION = 64_000;

/** More events than this do not fit a heap of 1 GB beside their values. Issues among them get no line. */
const MOST_PLACED = 4_500_000;

const SCHEMA_COMMENT = /^[ \t]*#[ \t]*yaml-language-server:[ \t]*\$schema=(\S+)/gm;

/** A line that starts or ends a document. Nothing else may look like one. */
const MARKER = /(?<![^\n])(?:---|\.\.\.)(?![^ \t\n])[^\n]*\n?/g;

/** A line that is neither blank, nor a comment, nor a directive. */
const CONTENT = /(?<![^\n])(?!%)[ \t]*[^\s#]/;

/** Cuts a text between documents, into sections of at least this length. Directives stay with their document. */
function* sectionsOf(text: string, least: number): Iterable<[start: number, end: number]> {
  let start = 0;
  // Where the last marker has left off.
  let previous = 0;
  for (const { 0: line, index } of text.matchAll(MARKER)) {
    const isEnd = line[0] === ".";
    const isBetween = isEnd || CONTENT.test(text.slice(previous, index));
    previous = isEnd ? index! + line.length : index!;
    if (!isBetween || previous - start < least) continue;
    yield [start, previous];
    start = previous;
  }
  yield [start, text.length];
}

function isEmpty(event: Event): boolean {
  return event.type === EVENT_ID.SCALAR && event.valueStart < 0 && event.tagStart < 0;
}

/** About where the content of a document ends. `end` is the index of the event that closes it. */
function lastOffsetOf(events: Event[], end: number): number {
  for (let index = end - 1; events[index]!.type !== EVENT_ID.DOCUMENT; index--) {
    const event = events[index]!;
    if ("start" in event) return event.start;
    if ("valueEnd" in event && event.valueEnd >= 0) return event.valueEnd;
  }
  return 0;
}

const nowhere = () => [];

class Reader {
  readonly parsed: Parsed = { documents: [], issues: [] };
  private readonly allowance: Allowance;
  private readonly positionOf: PositionFinder;
  /** The comments that name a schema and have not been reached, from the last. */
  private readonly comments: RegExpMatchArray[];
  /** Such a comment holds from its document on, and the first also before that. */
  named: string | undefined;
  /** The section that issues were last looked for in. */
  private last: { start: number; places: Places } | undefined;

  constructor(private readonly text: string) {
    this.allowance = new Allowance(text.length);
    this.positionOf = positionFinder(text);
    const mayName = text.includes("yaml-language-server");
    this.comments = mayName ? [...text.matchAll(SCHEMA_COMMENT)].reverse() : [];
    this.named = this.comments.pop()?.[1];
  }

  private report(issue: TextIssue["issue"], at: number): void {
    this.parsed.issues.push({ issue, position: this.positionOf(at) });
  }

  /** An error in a section has its documents read one by one. */
  readSection(start: number, end: number): void {
    const text = this.text.slice(start, end);
    const events = eventsOf(text);
    if (Array.isArray(events)) return this.readDocuments(text, events, start);
    const sections = [...sectionsOf(text, 0)].filter(([from, to]) => from < to);
    if (sections.length < 2) {
      return this.report(syntaxIssue("YAML", events.cause), start + events.at);
    }
    for (const [from, to] of sections) this.readSection(start + from, start + to);
  }

  private readDocuments(text: string, events: Event[], start: number): void {
    const places = new Places(text, events);
    for (let first = 0; first < events.length;) {
      const builder = new Builder(text, events, first, this.allowance);
      try {
        const value = builder.build();
        for (const { path, index } of builder.repeats) {
          this.report(repeatIssue(path), start + (places.startOf(index) ?? 0));
        }
        while (this.comments.length) {
          if (this.comments.at(-1)!.index! > start + lastOffsetOf(events, builder.next)) break;
          this.named = this.comments.pop()![1];
        }
        if (!isEmpty(events[first + 1]!)) {
          this.parsed.documents.push({
            value,
            schema: schemaKeyOf(value) ?? this.named,
            positionsOf: events.length > MOST_PLACED ? nowhere : this.finder(text, start, first),
          });
        }
        first = builder.next + 1;
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        this.report(syntaxIssue("YAML", error.cause), start + (places.startOf(error.index) ?? 0));
        first = places.after(first);
      }
    }
  }

  /** Events take many times the room of their values, so a section with issues is parsed again. */
  private placesIn(text: string, start: number): Places {
    if (this.last?.start !== start) {
      this.last = { start, places: new Places(text, eventsOf(text) as Event[]) };
    }
    return this.last.places;
  }

  private finder(text: string, start: number, first: number): Document["positionsOf"] {
    return (issues) => {
      const places = this.placesIn(text, start);
      const offsets = offsetsOf(issues, (sought) => places.find(sought, first + 1));
      return offsets.map((at) => this.positionOf(start + at));
    };
  }
}

export function parse(text: string): Parsed {
  const reader = new Reader(text);
  for (const [start, end] of sectionsOf(text, SECTION)) reader.readSection(start, end);
  const { parsed, named } = reader;
  // A file with nothing in it stands for `null`.
  if (!parsed.documents.length && !parsed.issues.length) {
    parsed.documents.push({ value: null, schema: named, positionsOf: nowhere });
  }
  return parsed;
}
