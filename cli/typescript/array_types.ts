// The type of the arrays that a subschema allows.
import type { Subschema } from "../../validate/_command.ts";
import { alone, type Writer } from "./setting.ts";
import { NEVER, operand, type TypeText, UNKNOWN } from "./syntax.ts";

/** An exact length up to this is written as a tuple. */
const LONGEST_TUPLE = 4;

/** Of a least length, this many items are written out. */
const MOST_LEADING = 2;

export function arrayTypeOf(
  { array, checks = [] }: Subschema,
  name: string,
  writer: Writer,
): TypeText {
  const { prefix = [], rest } = array ?? {};
  const limit = (keyword: string) =>
    checks.find((check) => check.keyword === keyword)?.node.argument as number | undefined;
  const min = limit("minItems") ?? 0;
  const max = limit("maxItems") ?? Infinity;
  const setting = alone(`${name}Item`);
  let others = rest ? writer.typeOf(rest, setting) : UNKNOWN;
  const leading = min === max && min <= LONGEST_TUPLE ? min : Math.min(min, MOST_LEADING);
  const length = Math.min(Math.max(prefix.length, leading), max);
  if (!length) return { text: max && others !== NEVER ? `${operand(others)}[]` : "[]" };
  if (length > prefix.length) others = writer.declarations.repeatable(others, setting.name);
  const items = Array.from({ length }, (_, index) => {
    const own = prefix[index];
    const item = own ? writer.typeOf(own, setting) : others;
    return index < min ? item.text : `${operand(item)}?`;
  });
  if (max > length && others !== NEVER) items.push(`...${operand(others)}[]`);
  return { text: `[${items.join(", ")}]` };
}
