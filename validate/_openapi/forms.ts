// Reads the fields of a form, each as the Encoding Object for it says. `multipart.ts` brings parts here too.
import { NULL, STRING } from "../_json_schema/read/subschema.ts";
import { isJsonType } from "../_source/media_types.ts";
import { type Field, keysAfterPoints, keysInBrackets, safeKeys, valueOf } from "./fields.ts";
import { jsonOf } from "./json.ts";
import { type FieldModel, isFormType, type MediaModel } from "./media_model.ts";
import { type Member, Owners } from "./owners.ts";
import { decode, type Pairs, pairsOf, withSpaces } from "./pairs.ts";
import { ValueReading } from "./reading.ts";
import { scalarOf } from "./scalars.ts";
import type { Shape } from "./shape.ts";
import { fromPairs, PERCENT_ENCODED, type Spelling } from "./styles.ts";

/** One sort of form, whose values are `T`. */
export interface Form<T> {
  isMultipart: boolean;
  pairs: Pairs<T>;
  /** How the values of a field with a style are written. */
  spellingFor(field: FieldModel): Spelling<T>;
  /** A value of a field without one. It `isLone` if it is the only one, under the bare name. */
  fieldFor(value: T, field: FieldModel, isLone: boolean): Omit<Field, "keys">;
}

/** Whether JSON text is all of a list, and not its one item. */
function isWholeList(text: string, shape: Shape, { bigints }: ValueReading): boolean {
  if (!shape.takesList) return false;
  if (/^\s*null\s*$/.test(text)) return !!(shape.types & NULL);
  if (!/^\s*\[/.test(text)) return false;
  const item = shape.item(0);
  if (!item.takesList) return true;
  const trial = new ValueReading(bigints);
  return !trial.attempt(() => jsonOf(text, item, trial), (value) => item.accepts(value));
}

/** A field whose text is said to be JSON. */
export function jsonField(
  text: string,
  field: FieldModel,
  isLone: boolean,
  reading: ValueReading,
): Omit<Field, "keys"> {
  const isWhole = isLone && isWholeList(text, field.shape, reading);
  return { content: (shape) => jsonOf(text, shape, reading), isWhole };
}

/** The value of text that nothing says the type of. An object or an array in it is JSON, and all else plain. */
function undeclaredOf(text: string, shape: Shape, reading: ValueReading): unknown {
  if (!(shape.takesObject || shape.takesList)) return scalarOf(text, shape, reading);
  const asJson = () => jsonOf(text, shape, reading);
  if (shape.isTyped && !(shape.types & STRING)) return asJson();
  const found = reading.attempt(asJson, (value) => shape.accepts(value) || !shape.accepts(text));
  return found ? found[0] : text;
}

/** A field of text, which is read by its `contentType`, or else by the default for its schema. */
export function textField(
  text: string,
  field: FieldModel,
  isLone: boolean,
  reading: ValueReading,
): Omit<Field, "keys"> {
  const { contentTypes: types, shape } = field;
  const isDeclared = (test: (type: FieldModel["contentTypes"][number]) => boolean) =>
    types.length > 0 && types.every(test) && !shape.isEncoded;
  if (isDeclared(isJsonType)) return jsonField(text, field, isLone, reading);
  if (isDeclared(isFormType) && shape.takesObject) {
    return { content: (own) => plainFormOf(text, own, reading) };
  }
  if (!/^\s*[{[]/.test(text)) return { content: text };
  const item = shape.item(0);
  const hasJsonItems = item.takesObject || item.takesList || types.some(isJsonType);
  const isWhole = isLone && hasJsonItems && isWholeList(text, shape, reading);
  return { content: (own) => undeclaredOf(text, own, reading), isWhole };
}

/** The object of URL-encoded text that has no `encoding`. */
function plainFormOf(text: string, shape: Shape, reading: ValueReading): unknown {
  const fields = [...encodedPairsOf(text, reading)].flatMap(([name, values]) =>
    values.map((value) => ({ keys: safeKeys([name]), content: decode(value) }))
  );
  return fields.length ? valueOf(fields, shape, reading) : {};
}

/** The field that a name is for: itself, or one that it leads into, as `size[feet]` and `size.feet` do. */
function fieldNameOf(name: string, shape: Shape): string {
  const { keys } = shape;
  if (keys.has(name)) return name;
  const head = name.split("[", 1)[0]!;
  if (keys.has(head)) return head;
  const first = head.split(".", 1)[0]!;
  if (keys.has(first) && shape.under(first).takesObject) return first;
  if (!head || head === name) return name;
  const other = shape.under(head);
  return other.takesList || other.takesObject ? head : name;
}

/** The object of a form. It may throw a {@linkcode Malformed}. */
export function formOf<T>(form: Form<T>, media: MediaModel, reading: ValueReading): unknown {
  const { shape } = media;
  const fieldOf = (name: string) => media.fieldOf(name, form.isMultipart);
  const styled = [...media.encoded.keys()].flatMap((name): Member[] => {
    const { style, shape } = fieldOf(name);
    return style ? [{ name, style, shape }] : [];
  });
  const isListed = (name: string) => shape.keys.has(fieldNameOf(name, shape));
  const { shares, rest } = new Owners(styled, isListed).share(form.pairs);
  const fields: Field[] = [];
  for (const [member, pairs] of shares) {
    for (const one of fromPairs(member, pairs, form.spellingFor(fieldOf(member.name)), reading)) {
      fields.push({ ...one, keys: [member.name, ...one.keys] });
    }
  }
  for (const [written, values] of rest) {
    const name = fieldNameOf(written, shape);
    const field = fieldOf(name);
    const suffix = written.slice(name.length);
    const below = /(?:^|\])\./.test(suffix)
      ? keysAfterPoints(suffix, field.shape, values.length, reading)
      : keysInBrackets(suffix, values.length, reading);
    const keys = safeKeys([name, ...below]);
    const isLone = values.length === 1 && !below.length;
    for (const value of values) fields.push({ keys, ...form.fieldFor(value, field, isLone) });
  }
  return fields.length ? valueOf(fields, shape, reading) : {};
}

/** The pairs of URL-encoded text, which are counted. */
export const encodedPairsOf = (text: string, reading: ValueReading): Pairs =>
  pairsOf(reading.split(withSpaces(text), "&"));

/** The object of URL-encoded pairs. It may throw a {@linkcode Malformed}. */
export function encodedFormOf(pairs: Pairs, media: MediaModel, reading: ValueReading): unknown {
  const form: Form<string> = {
    isMultipart: false,
    pairs,
    spellingFor: () => PERCENT_ENCODED,
    fieldFor: (text, field, isLone) => textField(decode(text), field, isLone, reading),
  };
  return formOf(form, media, reading);
}
