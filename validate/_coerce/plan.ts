// The quick way for the commonest job of `coerce`: a record of text for a flat object, such as a row of a
// CSV file. What to do with each key is worked out once. The plan reads only spellings that leave no
// doubt, and hands any other row to the guided reader, which comes to the same for these.
import { type Dict, isRecord, setOwn } from "../../containers/_own.ts";
import { merge } from "../../containers/merge.ts";
import { absenceOf } from "../_engine/faults.ts";
import { layersOf } from "../_engine/graph.ts";
import type { Field, Node, TextStyle } from "../_engine/node.ts";
import { Unreadable } from "../_source/unreadable.ts";
import { type Choice, choicesOf, clearsBlank, isNull, takesBlank } from "./choices.ts";
import { readDate } from "./dates.ts";
import { isLocalDay, readDay } from "./read_scalar.ts";
import { readBoolean, readNumber, tidy } from "./scalars.ts";

/** The row that a record stands for, or `undefined` if that takes the guided reader. */
export type Plan = (input: unknown) => Dict | undefined;

/** The value of a text, or `undefined` if the guided reader must decide. */
type ReadText = (text: string) => unknown;

const startsVisibly = (text: string) => text.charCodeAt(0) > 32 && text.charCodeAt(0) < 127;

/** Up to this many digits are an exact integer, and dividing that by a power of ten rounds as parsing does. */
const MOST_DIGITS = 15;

/** Digits with any minus and point. This takes a third of the time of a regex and `Number`. */
const readPlainNumber: ReadText = (text) => {
  const start = text[0] === "-" ? 1 : 0;
  if (text.length === start || text.length > MOST_DIGITS) return undefined;
  let digits = 0;
  let scale = 0;
  for (let at = start; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit >= 0 && digit <= 9) {
      digits = digits * 10 + digit;
      scale *= 10;
    } else if (text[at] === "." && !scale && at > start) scale = 1;
    else return undefined;
  }
  const value = scale ? digits / scale : digits;
  return start ? 0 - value : value;
};

const readPlainBoolean: ReadText = (text) => {
  const value = text === "true" || (text !== "false" && readBoolean(text));
  return typeof value === "boolean" ? value : undefined;
};

const ifRead = (value: unknown) => value instanceof Unreadable ? undefined : value;

function readerOf(choice: Choice, style: TextStyle): ReadText | undefined {
  const { node } = choice;
  if (choice.manner === "open") return (text) => tidy(text) ? text : undefined;
  switch (node.kind) {
    case "string": {
      if (isLocalDay(choice, style)) return (text) => tidy(text) ? readDay(text, style) : undefined;
      const isExact = !style.newlines;
      return (text) =>
        (startsVisibly(text) || tidy(text)) && (isExact || !text.includes("\r")) ? text : undefined;
    }
    case "number":
      return style.locale
        ? (text) => ifRead(readNumber(tidy(text), style.locale))
        : readPlainNumber;
    case "boolean":
      return readPlainBoolean;
    case "date":
      return (text) => ifRead(readDate(tidy(text), style));
    case "literal":
      return (text) => node.test!(text as never) && tidy(text) ? text : undefined;
    default:
      return undefined;
  }
}

interface Column {
  key: string;
  read: ReadText;
  /** Whether an empty text is an absent key, is `null`, stays, or needs the guided reader. */
  blank: "absent" | "null" | "kept" | undefined;
  isOptional: boolean;
}

/** The reader of a field for which the guided reader must decide. The plan still serves the rows without it. */
const readNothing: ReadText = () => undefined;

/** Whether a node is a string whose built-in checks alone tell what it takes. */
function isPlainString(node: Node): boolean {
  return layersOf(node).every((layer) =>
    layer.kind === "pipe"
      ? layer.steps.every((step) => step.kind === "check")
      : layer.kind === "string" || layer.kind === "allow" || layer.kind === "lazy"
  );
}

function columnOf({ key, node }: Field, style: TextStyle): Column {
  const choices = choicesOf(node);
  const [choice, ...others] = choices.filter(({ manner }) => manner !== "null");
  const read = choice && !others.length && !choice.recovers &&
    readerOf(choice, merge(style, choice.style));
  const isOptional = !!absenceOf(node).absent;
  if (!read) return { key, read: readNothing, blank: undefined, isOptional };
  if (clearsBlank(node, style)) return { key, read, blank: "null", isOptional };
  const blank = isOptional ? "absent" : choices.some(isNull) ? "null" : undefined;
  if (!takesBlank(node, "")) return { key, read, blank, isOptional };
  if (!isPlainString(node)) return { key, read, blank: undefined, isOptional };
  const isTaken = choice.checks.every((check) => check.accepts("" as never));
  return { key, read, blank: isTaken ? "kept" : blank, isOptional };
}

/** The plan for a schema, if it is one object. */
export function planFor(root: Node, style: TextStyle): Plan | undefined {
  const [choice, ...others] = choicesOf(root);
  const object = choice?.node;
  if (others.length || object?.kind !== "object" || choice?.recovers || choice?.style) {
    return undefined;
  }
  if (object.fields.some(({ isInherited }) => isInherited)) return undefined;
  const columns = object.fields.map((field) => columnOf(field, style));
  const byKey = new Map(columns.map((column, index) => [column.key, index]));
  const required = columns.filter((column) => !column.isOptional).length;

  return (input) => {
    if (!isRecord(input) || Object.getPrototypeOf(input) !== Object.prototype) return undefined;
    // A copy has the shape of its original, and so is quicker to fill than an empty object.
    let row: Dict = { ...input };
    let absent: string[] | undefined;
    let next = 0;
    let found = 0;
    for (const key in row) {
      // Keys mostly come in the order of the shape.
      const index = next < columns.length && columns[next]!.key === key ? next : byKey.get(key);
      const text = row[key];
      if (typeof text !== "string") return undefined;
      if (index === undefined) {
        // A name with dots or brackets may lead into a field.
        if (object.otherKeys?.mode === "rest" || /[.[]|^$/.test(key)) return undefined;
        continue;
      }
      next = index + 1;
      const { read, blank, isOptional } = columns[index]!;
      if (!isOptional) found++;
      if (text === "" && blank === "kept") continue;
      if (text === "" && blank === "absent") (absent ??= []).push(key);
      else {
        const value = text === "" && blank ? null : read(text);
        if (value === undefined) return undefined;
        if (value !== text) row[key] = value;
      }
    }
    if (absent) row = withoutKeys(row, absent);
    return found === required ? row : undefined;
  };
}

function withoutKeys(row: Dict, absent: string[]): Dict {
  const kept: Dict = {};
  for (const key in row) if (!absent.includes(key)) setOwn(kept, key, row[key]);
  return kept;
}
