// Writes objects, tuples and records.
import type { Dict } from "../../../containers/_own.ts";
import { deepEqual } from "../../../containers/deep_equal.ts";
import { absenceOf } from "../../_engine/faults.ts";
import type { Node, NodeOf } from "../../_engine/node.ts";
import type { Path } from "../../_engine/state.ts";
import { takes } from "../../_nodes/dispatch.ts";
import { judge } from "../../_nodes/judge.ts";
import { meansAbsent } from "../../_nodes/strict_output.ts";
import { lastFilledOf } from "../../_nodes/tuple.ts";
import { eitherOf } from "./combine.ts";
import type { Writing } from "./writing.ts";

/** A key that spells a number, and one that spells an integer. */
const NUMBER_KEY = "^(?:0|-?(?:0\\.\\d*[1-9]|[1-9]\\d*(?:\\.\\d*[1-9])?)(?:e[+-]\\d+)?)$";
const INTEGER_KEY = "^(?:0|-?[1-9](?:\\d*|(?:\\.\\d+)?e\\+\\d+))$";

function isRequired(writer: Writing, node: Node): boolean {
  const { absent, omits } = absenceOf(node);
  // Only another library's schema itself knows what it makes of an absent key.
  const isAsked = absent === "fill" && (absenceOf(node) as Node).kind === "standard";
  const answer = isAsked ? judge(node, undefined) : undefined;
  if (answer?.faults.length) return true;
  if (writer.settings.isInput) return !absent;
  return answer ? answer.output !== undefined : absent !== "skip" && !omits;
}

export function writeObject(
  writer: Writing,
  { fields, otherKeys }: NodeOf<"object">,
  path: Path,
): Dict {
  const { isInput, isStrict } = writer.settings;
  const required = fields.filter(({ node }) => isStrict || isRequired(writer, node)).map((
    { key },
  ) => key);
  const properties = fields.map(({ key, node }) => {
    const schema = writer.write(node, [...path, key]);
    return [key, isStrict && meansAbsent(node) ? writer.orNull(schema) : schema];
  });
  const isRejecting = otherKeys?.mode === "reject" && isInput && !isStrict;
  for (const key of isRejecting ? otherKeys.known.slice(fields.length) : []) {
    properties.push([key, {}]);
  }
  const object = {
    type: "object",
    properties: Object.fromEntries(properties),
    ...(required.length || isStrict) && { required },
  };
  if (otherKeys?.mode === "rest") {
    if (isStrict) writer.refuse("keys outside a shape", path);
    const rest = writer.write(otherKeys.rest, [...path, "*"]);
    return writer.isInPart ? object : { ...object, additionalProperties: rest };
  }
  const isClosed = otherKeys ? otherKeys.mode === "reject" : !isInput;
  return isStrict || (isClosed && !writer.isInPart)
    ? { ...object, additionalProperties: false }
    : object;
}

export function writeTuple(writer: Writing, { items, rest }: NodeOf<"tuple">, path: Path): Dict {
  const schemas = items.map((item, index) => writer.write(item, [...path, index]));
  const more = rest && writer.write(rest, [...path, items.length]);
  const lastFilled = lastFilledOf(items);
  const isNeeded = (item: Node, index: number) =>
    isRequired(writer, item) ||
    (index < lastFilled && absenceOf(item).absent === "skip" && !takes(item, "undefined"));
  const minItems = items.map(isNeeded).lastIndexOf(true) + 1;
  const array = {
    type: "array",
    ...minItems && { minItems },
    ...!more && { maxItems: items.length },
  };
  const all = more ? [...schemas, more] : schemas;
  if (!items.length) return { ...array, items: more ?? {} };
  if (writer.isOpenApi || writer.settings.isStrict) {
    if (all.every((schema) => deepEqual(schema, all[0]))) return { ...array, items: all[0] };
    const open = writer.unknown("a mixed tuple", path);
    return { ...array, items: writer.loosens ? eitherOf(all) : open };
  }
  return writer.settings.target === "draft-07"
    ? { ...array, items: schemas, additionalItems: more ?? false }
    : { ...array, prefixItems: schemas, items: more ?? false };
}

/** The schema of a key's text, given that of the key, which may be about numbers. */
function keyNames(writer: Writing, given: Dict, path: Path): Dict {
  const schema = writer.definitions.follow(given);
  const { type, anyOf, description: _, ...others } = schema;
  if (Array.isArray(anyOf)) return eitherOf(anyOf.map((option) => keyNames(writer, option, path)));
  if (type !== "number" && type !== "integer") return given;
  const values = "const" in schema ? [schema.const] : schema.enum;
  if (Array.isArray(values)) return { type: "string", enum: values.map(String) };
  if (Object.keys(others).length) writer.cannot("a check of a number as a key", path);
  return { type: "string", pattern: type === "integer" ? INTEGER_KEY : NUMBER_KEY };
}

export function writeRecord(writer: Writing, { key, item }: NodeOf<"record">, path: Path): Dict {
  const names = keyNames(writer, writer.write(key, path), path);
  const values = writer.write(item, [...path, "*"]);
  const record = { type: "object", additionalProperties: values };
  // Another part of an intersection may add keys to the output.
  if (writer.isInPart) return { type: "object" };
  if (key.kind === "string") return record;
  if (!writer.isOpenApi) return { ...record, propertyNames: names };
  if (key.kind !== "literal") return { ...record, ...writer.cannot("a rule for keys", path) };
  const properties = Object.fromEntries(key.values.map((name) => [name, values]));
  return { type: "object", properties, additionalProperties: false };
}
