// Reads a number, a boolean or a string from a machine's text: by one spelling each, and never rounded.
import { isDecimal, readBigInt, readNumber } from "../_coerce/scalars.ts";
import { ANY, BOOLEAN, FRACTION, NULL, NUMBER, STRING } from "../_json_schema/read/subschema.ts";
import { Unreadable } from "../_source/unreadable.ts";
import { fitsInt64 } from "./beyond_json.ts";
import { unreadable } from "./malformed.ts";
import type { ValueReading } from "./reading.ts";
import { isInt64, type Shape } from "./shape.ts";

/** Whether a shape wants an integer, so that rounding one would change it. */
export const wantsInteger = (shape: Shape): boolean =>
  shape.has(isInt64) || (shape.types & NUMBER) === NUMBER - FRACTION;

/** The value of a decimal. If no number is that, the nearest one, and it is refused. */
export function numberOf(text: string, shape: Shape, reading: ValueReading): number | bigint {
  const near = Number(text);
  const exact = Math.abs(near) > Number.MAX_SAFE_INTEGER && shape.has(isInt64) &&
    Number.isFinite(near) && readBigInt(text);
  if (typeof exact === "bigint" && fitsInt64(exact)) {
    if (reading.bigints) return exact;
    if (exact !== BigInt(near)) {
      const expected = "an integer that a number holds exactly (or else the option bigints)";
      reading.refuse(unreadable(expected, "a larger one"));
    }
    return near;
  }
  // The format refuses a bigint by its very value, where the nearest number might fit.
  if (typeof exact === "bigint" && Math.abs(near) === 2 ** 63 && reading.bigints) return exact;
  const value = readNumber(text);
  if (value instanceof Unreadable) {
    reading.refuse(unreadable(wantsInteger(shape) ? "integer" : "number", value.cause));
    return near;
  }
  if (exact && value === 2 ** 63 && !(shape.types & FRACTION)) {
    reading.refuse(unreadable("an integer of 64 bits", "a larger one"));
  }
  return value;
}

/** How to read what a text spells other than itself, if a shape takes that. */
function spelledBy(text: string, shape: Shape, reading: ValueReading): (() => unknown) | undefined {
  const { types } = shape;
  if (types & BOOLEAN && (text === "true" || text === "false")) return () => text === "true";
  if (types & NUMBER && isDecimal(text)) return () => numberOf(text, shape, reading);
  // This is how a URI template writes what is empty or undefined.
  if (text === "" && types & NULL) return () => null;
  if (text === "" && shape.takesList) return () => [];
  if (text === "" && shape.takesObject) return () => ({});
  return undefined;
}

/** The value of a text. One that spells nothing which its shape takes stays text, for the schema to refuse. */
export function scalarOf(text: string, shape: Shape, reading: ValueReading): unknown {
  const { types } = shape;
  if (types === ANY || types === STRING) return text;
  const read = spelledBy(text, shape, reading);
  if (!read) {
    if (types & NUMBER) reading.explain("text that is no plain decimal");
    else if (types & BOOLEAN) reading.explain("text other than true and false");
    return text;
  }
  if (!(types & STRING)) return read();
  // Text such as `007` would not come back from its number.
  const isOdd = text === "" || /^(?:[+.]|-?0\d)|\.$/.test(text);
  if ((isOdd || shape.prefersText) && shape.accepts(text)) return text;
  const [value] = reading.attempt(read, (one) => shape.accepts(one)) ?? [];
  if (value !== undefined) return value;
  return shape.accepts(text) || shape.prefersText ? text : read();
}
