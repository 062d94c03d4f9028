// Reads JSON as JSON: nothing in it is coerced, and no integer that its schema wants is rounded.
import { MAX_DEPTH } from "../../containers/_limits.ts";
import { type Dict, setOwn } from "../../containers/_own.ts";
import { plain } from "../_engine/boundary.ts";
import { newContext } from "../_engine/faults.ts";
import type { Path, Runner } from "../_engine/state.ts";
import { unknownNode } from "../_nodes/primitives.ts";
import { textOf } from "../_source/encodings.ts";
import { jsonNode } from "../_source/json_node.ts";
import { Malformed, tooDeep } from "./malformed.ts";
import type { ValueReading } from "./reading.ts";
import { numberOf, wantsInteger } from "./scalars.ts";
import type { Shape } from "./shape.ts";

/** Text without this has no number beyond the safe integers. */
const MAY_BE_LARGE = /(?:^|[:,[])\s*-?(?:\d{16}|[\d.]+[eE]\+?\d)/;

/** Down to this depth, an integer is read for the options that its object passes, and not for all. */
const NARROWED_LEVELS = 8;

const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;

/** The digits of the large numbers in a value, under the keys that lead to them. */
type Digits = string | Map<Path[number], Digits>;

let parse: Runner | undefined;

/** The value of JSON as `JSON.parse` has it, or else a {@linkcode Malformed} that says what is wrong. */
function parsed(input: string | Uint8Array): unknown {
  const context = newContext();
  parse ??= plain(jsonNode(unknownNode(), {}));
  const value = parse(input, context, 0);
  const [fault] = context.faults;
  if (fault) throw new Malformed(fault.rule);
  return value;
}

/** JSON text with each number beyond the safe integers as a string that starts with `mark`. */
function withMarks(text: string, mark: string): string {
  const token = /\\.|"|(-?\d[\d.eE+-]*)(\s*:)?/g;
  const pieces: string[] = [];
  let from = 0;
  let isInString = false;
  for (let match = token.exec(text); match; match = token.exec(text)) {
    const [found, number, colon] = match;
    if (found === '"') isInString = !isInString;
    const isLarge = !isInString && Math.abs(Number(number)) > Number.MAX_SAFE_INTEGER;
    // Quotes must not mend a malformed number, or one in the place of a key.
    if (!isLarge || colon || !NUMBER.test(found)) continue;
    pieces.push(text.slice(from, match.index), `"${mark}${found}"`);
    from = token.lastIndex;
  }
  return pieces.join("") + text.slice(from);
}

/** Puts its nearest number in the place of each marked string in a container, and gives their digits. */
function takeDigits(container: Dict, mark: string, depth: number): Digits | undefined {
  if (depth > MAX_DEPTH) throw tooDeep();
  let found: Map<Path[number], Digits> | undefined;
  for (const key of Array.isArray(container) ? container.keys() : Object.keys(container)) {
    const part = container[key];
    let digits: Digits | undefined;
    if (typeof part === "object" && part) digits = takeDigits(part as Dict, mark, depth + 1);
    else if (typeof part === "string" && part.startsWith(mark)) {
      digits = part.slice(mark.length);
      setOwn(container, key, Number(digits));
    }
    if (digits) (found ??= new Map()).set(key, digits);
  }
  return found;
}

/** A value with its large integers read again, from their digits. */
function withIntegers(
  value: unknown,
  digits: Digits,
  given: Shape,
  reading: ValueReading,
): unknown {
  if (typeof digits === "string") {
    return wantsInteger(given) ? numberOf(digits, given, reading) : value;
  }
  const { path } = reading;
  const shape = path.length < NARROWED_LEVELS ? given.narrowedTo(value) : given;
  for (const [key, own] of digits) {
    const inner = typeof key === "number" ? shape.item(key) : shape.under(key);
    path.push(key);
    setOwn(value as Dict, key, withIntegers((value as Dict)[key], own, inner, reading));
    path.pop();
  }
  return value;
}

/** The value of JSON text, or of its bytes. It may throw a {@linkcode Malformed}. */
export function jsonOf(input: string | Uint8Array, shape: Shape, reading: ValueReading): unknown {
  const text = textOf(input);
  if (typeof text !== "string") return parsed(input);
  if (!MAY_BE_LARGE.test(text)) return parsed(text);
  // No string of the text's own starts with this.
  const mark = `#${Math.random().toString(36)}#`;
  const marked = withMarks(text, mark);
  if (marked.length === text.length) return parsed(text);
  const holder: Dict = {};
  try {
    holder.value = JSON.parse(marked);
  } catch {
    return parsed(text);
  }
  const digits = (takeDigits(holder, mark, 0) as Map<string, Digits> | undefined)?.get("value");
  return digits ? withIntegers(holder.value, digits, shape, reading) : holder.value;
}

/** The values of JSON texts that follow each other, on lines or after record separators. */
export function sequenceOf(
  text: string,
  hasRecords: boolean,
  shape: Shape,
  reading: ValueReading,
): unknown[] {
  const items = reading.split(text, hasRecords ? "\x1e" : "\n").filter((item) => item.trim());
  return items.map((item, index) =>
    reading.under(index, () => jsonOf(item, shape.item(index), reading))
  );
}
