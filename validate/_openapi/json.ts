// Reads JSON as JSON: nothing in it is coerced, and no integer that its schema wants is rounded.
import { MAX_DEPTH } from "../../containers/_limits.ts";
import { type Dict, setOwn } from "../../containers/_own.ts";
import { plain } from "../_engine/boundary.ts";
import { newContext } from "../_engine/faults.ts";
import type { Path, Runner } from "../_engine/state.ts";
import { unknownNode } from "../_nodes/primitives.ts";
import { textOf } from "../_source/encodings.ts";
import { jsonNode } from "../_source/json_node.ts";
import { Malformed } from "./malformed.ts";
import type { ValueReading } from "./reading.ts";
import { numberOf, wantsInteger } from "./scalars.ts";
import type { Shape } from "./shape.ts";

/** Text without this has no number beyond the safe integers. */
const MAY_BE_LARGE = /(?:^|[:,[])\s*-?(?:\d{16}|[\d.]+[eE]\+?\d)/;

/** Down to this depth, an integer is read for the options that its object passes, and not for all. */
const NARROWED_LEVELS = 8;

let parse: Runner | undefined;

/** JSON text with each number beyond the safe integers in quotes. */
function withQuotes(text: string): string {
  const token = /\\.|"|-?\d[\d.eE+-]*/g;
  let quoted = "";
  let from = 0;
  let isInString = false;
  for (let match = token.exec(text); match; match = token.exec(text)) {
    const [found] = match;
    if (found === '"') isInString = !isInString;
    if (isInString || !(Math.abs(Number(found)) > Number.MAX_SAFE_INTEGER)) continue;
    quoted += `${text.slice(from, match.index)}"${found}"`;
    from = token.lastIndex;
  }
  return quoted + text.slice(from);
}

/** A value with its large integers read again, from the digits that its `twin` has in their place. */
function withIntegers(
  value: unknown,
  twin: unknown,
  shapeOf: () => Shape,
  reading: ValueReading,
): unknown {
  if (typeof value === "number" && typeof twin === "string") {
    const shape = shapeOf();
    return wantsInteger(shape) ? numberOf(twin, shape, reading) : value;
  }
  const { path } = reading;
  const { length: depth } = path;
  if (typeof value !== "object" || !value || depth >= MAX_DEPTH) return value;
  let shape: Shape | undefined;
  const own = () => shape ??= depth < NARROWED_LEVELS ? shapeOf().narrowedTo(value) : shapeOf();
  const keys: Iterable<Path[number]> = Array.isArray(value) ? value.keys() : Object.keys(value);
  for (const key of keys) {
    const part = (value as Dict)[key];
    const partShape = () => typeof key === "number" ? own().item(key) : own().under(key);
    path.push(key);
    const read = withIntegers(part, (twin as Dict)[key], partShape, reading);
    path.pop();
    if (read !== part) setOwn(value, key, read);
  }
  return value;
}

/** The value of JSON text, or of its bytes. It may throw a {@linkcode Malformed}. */
export function jsonOf(input: string | Uint8Array, shape: Shape, reading: ValueReading): unknown {
  const text = textOf(input);
  const context = newContext();
  parse ??= plain(jsonNode(unknownNode(), {}));
  const value = parse(typeof text === "string" ? text : input, context, 0);
  const [fault] = context.faults;
  if (fault) throw new Malformed(fault.rule);
  if (typeof text !== "string" || !MAY_BE_LARGE.test(text)) return value;
  const quoted = withQuotes(text);
  if (quoted.length === text.length) return value;
  return withIntegers(value, JSON.parse(quoted), () => shape, reading);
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
