// What it means to `coerce` that a value is blank, or left out.
import { accepts } from "../_engine/boundary.ts";
import { absenceOf } from "../_engine/faults.ts";
import { mayWait } from "../_engine/graph.ts";
import type { Node } from "../_engine/node.ts";
import type { Options } from "../types.ts";
import { choicesOf, isNull } from "./choices.ts";
import { type Entry, isNoFile } from "./form_names.ts";
import { FAILED_CHECK, PROBLEM, Reading, WRONG_TAG } from "./readings.ts";

/** Whether an entry has a value. A file input with no file has none, unless the schema wants any object. */
export function isGiven(node: Node, { value }: Entry): boolean {
  return value !== undefined &&
    !(isNoFile(value) && choicesOf(node).every(({ manner }) => manner !== "open"));
}

/** Whether a node is that of a box to tick. */
const isBox = (node: Node) =>
  node.kind === "boolean" ||
  (node.kind === "literal" && node.values.some((value) => typeof value === "boolean"));

/** What it means that a value is blank, or omitted altogether. */
export function absent(
  node: Node,
  isOmitted: boolean,
  inForm: boolean,
  within: Node[] = [],
): Reading {
  const reading = new Reading(undefined);
  reading.isBlank = reading.isChanged = !isOmitted;
  if (absenceOf(node).absent || within.includes(node)) return reading;
  const choices = choicesOf(node);
  // A form sends nothing for an unticked box, for a group of them, or for a section of them.
  const only = inForm && choices.length === 1 ? choices[0]!.node : undefined;
  if (choices.some(isNull)) reading.value = null;
  else if (only && isBox(only) && isOmitted) {
    reading.value = false;
    if (only.test?.(false as never) === false) reading.doubt = WRONG_TAG;
  } else if (only?.kind === "array") reading.value = [];
  else if (only?.kind === "set") reading.value = new Set();
  else if (only?.kind === "object" && isOmitted) {
    const fields = only.fields.map(({ key, node: field }) =>
      [key, absent(field, true, true, [...within, node])] as const
    );
    reading.value = Object.fromEntries(
      fields.flatMap(([key, { value }]) => value === undefined ? [] : [[key, value]]),
    );
    for (const [key, part] of fields) reading.add(key, part);
  } else reading.doubt = PROBLEM;
  return reading;
}

/** A blank that stands for `null`. */
export function cleared(): Reading {
  return new Reading(null).with({ isBlank: true, isChanged: true });
}

/** Blank text, or a section of nothing else, is read as `without` if it is refused and that has a meaning. */
export function orAbsent(
  node: Node,
  reading: Reading,
  without: Reading,
  options: Options | undefined,
): Reading {
  if (without.doubt) return reading;
  // A schema that may wait cannot be asked.
  const isTaken = mayWait(node)
    ? reading.doubt < FAILED_CHECK
    : accepts(node, reading.value, 0, options);
  return isTaken ? reading : without;
}
