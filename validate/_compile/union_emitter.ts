// The emitter of unions.
import type { Node, NodeOf } from "../_engine/node.ts";
import { isKind } from "./conditions.ts";
import type { Generator, Place } from "./generator.ts";
import { branch, emitLinked, reject } from "./statements.ts";

/** A `switch` compares its cases one by one, so among more tags than this the closure's Map is quicker. */
const MOST_CASES = 100;

/** Groups the keys of a table by the one option that they lead to; `undefined` if to several. */
function groupByOption<K>(table: Iterable<[K, Node[] | undefined]>): Map<Node | undefined, K[]> {
  const groups = new Map<Node | undefined, K[]>();
  for (const [key, options = []] of table) {
    const option = options.length === 1 ? options[0] : undefined;
    if (!groups.get(option)?.push(key)) groups.set(option, [key]);
  }
  return groups;
}

export function emitUnion(node: NodeOf<"union">, place: Place, gen: Generator): string {
  const { byKind, tag } = node.dispatch();
  if (tag && (tag.byValue.has(NaN) || tag.byValue.size > MOST_CASES)) {
    return emitLinked(node, place, gen);
  }
  const { value } = place;
  // Where several options remain, the closure tries them.
  const emitOption = (option?: Node) =>
    option ? gen.emit(option, place) : emitLinked(node, place, gen);

  let code = "";
  if (tag) {
    const key = gen.constant(tag.key);
    const child = gen.child(place, key);
    const cases = [...groupByOption(tag.byValue)].map(([option, tags]) => {
      const labels = tags.map((one) => `case ${gen.constant(one)}:`).join("");
      return `${labels}{${emitOption(option)}break}`;
    });
    const otherwise = tag.untagged.length
      ? emitOption(tag.untagged.length === 1 ? tag.untagged[0] : undefined)
      : `${gen.fail(tag.unknown, { ...child, hasKey: `${key} in ${value}` })}${value}=undefined`;
    const choose = `const ${child.value}=${value}[${key}];switch(${child.value}){${
      cases.join("")
    }default:{${otherwise}}}`;
    code = `${branch(isKind("object", value), choose)}else `;
  }
  const kinds = Object.entries(byKind).filter(([kind]) => !tag || kind !== "object");
  for (const [option, names] of groupByOption(kinds)) {
    const isOneOfThem = names.map((kind) => isKind(kind, value)).join("||");
    code += `${branch(isOneOfThem, emitOption(option))}else `;
  }
  return `${code}{${reject(node, place, gen)}}`;
}
