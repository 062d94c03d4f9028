// The parser's events for a text, or why it has none.
// deno-lint-ignore no-import-prefix -- the full name loads by URL, with no import map
import { type Event, EVENT_ID, parseEvents, YAMLException } from "npm:js-yaml@^5.6.1";
import { MAX_DEPTH } from "../../containers/_limits.ts";
import { isStackOverflow, Misspelling } from "../../validate/_command.ts";

export const TOO_DEEP = `more than ${MAX_DEPTH} levels`;

/** The parser counts the scalar at the bottom too. The builder has the exact limit. */
const OPTIONS = { maxDepth: MAX_DEPTH + 5 };

/** The start of a line up to a closing bracket, unless that is the first of a block scalar. */
const BEFORE_CLOSER = /\n *(?=[\]}])(?<![ \t][|>][-+\d]*\s+)/g;

const OFFSETS = [
  "start",
  "valueStart",
  "valueEnd",
  "anchorStart",
  "anchorEnd",
  "tagStart",
  "tagEnd",
];

/** The parser's words for a character that YAML does not allow. */
const OF_CHARACTER = /non-printable|null byte|valid JSON character/;

function causeOf(reason: string, char: string): string {
  if (reason.includes("maxDepth")) return TOO_DEEP;
  if (!OF_CHARACTER.test(reason) || !/[\p{Cc}\ufffe\uffff]/u.test(char)) return reason;
  const code = char.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
  return `a control character (U+${code}); write it as \\u${code}, between double quotes`;
}

function parsed(text: string): Event[] | Misspelling {
  try {
    return parseEvents(text, OPTIONS);
  } catch (error) {
    if (isStackOverflow(error)) return new Misspelling(0, TOO_DEEP);
    if (!(error instanceof YAMLException)) throw error;
    const at = Math.min(error.mark?.position ?? 0, text.length);
    return new Misspelling(at, causeOf(error.reason, text.charAt(at)));
  }
}

/** Parses a text as if it had one more space at each of some places. The offsets are those without. */
function parsedWithSpaces(text: string, places: number[]): Event[] | Misspelling {
  function original(at: number): number {
    let low = 0;
    for (let high = places.length; low < high;) {
      const middle = (low + high) >> 1;
      if (places[middle]! + middle < at) low = middle + 1;
      else high = middle;
    }
    return at - low;
  }
  const events = parsed([0, ...places].map((from, i) => text.slice(from, places[i])).join(" "));
  if (events instanceof Misspelling) return new Misspelling(original(events.at), events.cause);
  // Each kind of event has some of the offsets.
  for (const event of events as unknown as Record<string, number>[]) {
    for (const key of OFFSETS) if (key in event) event[key] = original(event[key]!);
  }
  return events;
}

/** The places that are not inside a scalar. */
function outsideScalars(places: number[], events: Event[]): number[] {
  const outside: number[] = [];
  let next = 0;
  for (const event of events) {
    if (event.type !== EVENT_ID.SCALAR) continue;
    for (; places[next]! < event.valueEnd; next++) {
      if (places[next]! < event.valueStart) outside.push(places[next]!);
    }
  }
  return outside.concat(places.slice(next));
}

/** Formatters put a closing bracket right below its key. Most readers take that, though YAML wants it further in. */
function parsedWithClosersMovedIn(text: string, error: Misspelling): Event[] | Misspelling {
  const places = [...text.matchAll(BEFORE_CLOSER)].map((match) => match.index! + match[0].length);
  if (!places.includes(error.at)) return error;
  const events = parsedWithSpaces(text, places);
  if (events instanceof Misspelling) return events;
  const brackets = outsideScalars(places, events);
  return brackets.length < places.length ? parsedWithSpaces(text, brackets) : events;
}

/** The parser takes a tab before or between brackets for indentation, wherever it is in its line. */
function withoutInnerTabs(text: string): string {
  return text.replace(/\S[^\n]*/g, (rest) => /[[{]/.test(rest) ? rest.replaceAll("\t", " ") : rest);
}

/** Events hold offsets and no text. So where the parser is too strict, it can be given a text that it takes. */
export function eventsOf(given: string): Event[] | Misspelling {
  const isOfIndentation = (found: Event[] | Misspelling): found is Misspelling =>
    found instanceof Misspelling && found.cause === "deficient indentation";
  const first = parsed(given);
  if (!isOfIndentation(first)) return first;
  const text = given.includes("\t") ? withoutInnerTabs(given) : given;
  const second = text === given ? first : parsed(text);
  return isOfIndentation(second) ? parsedWithClosersMovedIn(text, second) : second;
}
