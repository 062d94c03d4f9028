// Puts the fields of a parameter or a form together into the value that their shape is about.
import { MAX_DEPTH } from "../../containers/_limits.ts";
import { type Dict, isIndex, setOwn } from "../../containers/_own.ts";
import { STRING } from "../_json_schema/read/subschema.ts";
import { Malformed, malformed, tooDeep } from "./malformed.ts";
import { addPair } from "./pairs.ts";
import type { ValueReading } from "./reading.ts";
import { scalarOf } from "./scalars.ts";
import type { Shape } from "./shape.ts";

const MOST_WRAPS = 3;

/** One piece of a value. */
export interface Field {
  /** The keys that lead to it. An empty one stands for the next item of a list. */
  keys: string[];
  /** Its text, or else how it is read. */
  content: string | ((shape: Shape) => unknown);
  /** Marks one that is all of a list, and not an item. */
  isWhole?: boolean;
}

/** Keys, unless one would lead to a prototype in code less careful than ours. */
export function safeKeys(keys: string[]): string[] {
  if (!keys.some((key) => /(?:^|[.[])__proto__(?:$|[.[\]])/.test(key))) return keys;
  throw new Malformed({
    code: "unknown_key",
    expected: "an ordinary key",
    came: () => "one that names a prototype",
  });
}

/** The keys of text such as `[a][b]`, which has come so many `times`. It may throw a {@linkcode Malformed}. */
export function keysInBrackets(text: string, times: number, reading: ValueReading): string[] {
  if (!text) return [];
  if (!text.endsWith("]")) throw malformed("keys in brackets", "a bracket that is not closed");
  const keys = text.slice(1, -1).split("][", MAX_DEPTH);
  if (keys.length === MAX_DEPTH) throw tooDeep();
  reading.count((keys.length - 1) * times);
  return safeKeys(keys);
}

/** The keys of text such as `.a[0].b`. A point is part of a key whose value has no keys of its own. */
export function keysAfterPoints(
  text: string,
  outer: Shape,
  times: number,
  reading: ValueReading,
): string[] {
  const keys: string[] = [];
  let shape = outer;
  let end = 0;
  for (const [written, bracketed, pointed] of text.matchAll(/\[([^\]]*)\]|\.([^.[]*)/gy)) {
    const key = bracketed ?? pointed!;
    shape = shape.takesList && isIndex(key) ? shape.item(Number(key)) : shape.under(key);
    const isRest = pointed !== undefined && !shape.takesObject && !shape.takesList;
    keys.push(isRest ? text.slice(end + 1) : key);
    if (keys.length === MAX_DEPTH) throw tooDeep();
    end = isRest ? text.length : end + written.length;
    if (isRest) break;
  }
  if (end < text.length) throw malformed("keys in brackets or after points", "other text");
  reading.count((keys.length - 1) * times);
  return safeKeys(keys);
}

function leafOf({ content }: Field, shape: Shape, reading: ValueReading): unknown {
  return typeof content === "string" ? scalarOf(content, shape, reading) : content(shape);
}

/** The value of one field with no keys left, where a list may be wanted. */
function loneOf(field: Field, shape: Shape, reading: ValueReading, wraps = 0): unknown {
  const asItself = () => leafOf(field, shape, reading);
  if (!shape.takesList || field.isWhole) return asItself();
  if (field.content === "" && !(shape.item(0).types & STRING)) return asItself();
  // A list may be a list of itself, so text is wrapped only so often.
  const readItem = typeof field.content === "string" && wraps < MOST_WRAPS ? loneOf : leafOf;
  const asList = () => [reading.under(0, () => readItem(field, shape.item(0), reading, wraps + 1))];
  if (!shape.takesScalar && !shape.takesObject) return asList();
  const isRight = (value: unknown) => shape.accepts(value);
  const found = reading.attempt(asItself, isRight) ?? reading.attempt(asList, isRight);
  return found ? found[0] : asItself();
}

/** The fields of each item of a list: those with an index by that, and then the others as they came. */
function itemsOf(fields: Field[], level: number): Field[][] {
  const indexed = new Map<string, Field[]>();
  const others: Field[][] = [];
  for (const field of fields) {
    const key = field.keys[level];
    if (key) addPair(indexed, key, field);
    else others.push([field]);
  }
  const sorted = [...indexed].sort(([a], [b]) => Number(a) - Number(b));
  return [...sorted.map(([, own]) => own), ...others];
}

function isList(fields: Field[], level: number, shape: Shape): boolean {
  return fields.every(({ keys }) => {
    const key = keys[level];
    if (key === undefined) return true;
    if (shape.takesList) return key === "" || isIndex(key);
    return key === "" && !shape.takesObject;
  });
}

function assemble(fields: Field[], level: number, shape: Shape, reading: ValueReading): unknown {
  const [first] = fields;
  if (fields.length === 1 && first!.keys.length <= level) return loneOf(first!, shape, reading);
  if (isList(fields, level, shape)) {
    return itemsOf(fields, level).map((own, index) =>
      reading.under(index, () => partOf(own, shape.item(index), reading, level + 1))
    );
  }
  const groups = new Map<string, Field[]>();
  for (const field of fields) {
    const key = field.keys[level];
    if (key === undefined) throw malformed("either a value or keys in brackets", "both");
    addPair(groups, key, field);
  }
  const object: Dict = {};
  for (const [key, own] of groups) {
    setOwn(
      object,
      key,
      reading.under(key, () => partOf(own, shape.under(key), reading, level + 1)),
    );
  }
  return object;
}

/** About how many values some fields make, below the first `level` keys. */
const sizeOf = (fields: Field[], level: number): number =>
  fields.reduce((size, { keys }) => size + Math.max(keys.length - level, 1), 0);

/**
 * The value of some fields, whose first `level` keys have led here. Where the options of a schema read
 * a text in different ways, it is the first reading that passes.
 */
function partOf(fields: Field[], shape: Shape, reading: ValueReading, level: number): unknown {
  const hasParts = fields.length > 1 || fields[0]!.keys.length > level;
  if (hasParts && shape.hasBranches) {
    for (const way of shape.ways()) {
      if (!reading.mayReread(sizeOf(fields, level))) break;
      const found = reading.attempt(
        () => assemble(fields, level, way, reading),
        (value) => shape.accepts(value),
      );
      if (found) return found[0];
    }
  }
  return assemble(fields, level, shape, reading);
}

/** The value of all the fields of a parameter or a form. It may throw a {@linkcode Malformed}. */
export function valueOf(fields: Field[], shape: Shape, reading: ValueReading): unknown {
  reading.allowRereading(sizeOf(fields, 0));
  return partOf(fields, shape, reading, 0);
}
