// The emitters of arrays and tuples.
import { absenceOf, missing } from "../_engine/faults.ts";
import type { NodeOf } from "../_engine/node.ts";
import { isKind } from "./conditions.ts";
import type { Generator, Place } from "./generator.ts";
import {
  branch,
  emitLinked,
  failsUndefined,
  givesItsInput,
  hasPrototype,
  reject,
  replace,
} from "./statements.ts";

export function emitArray(node: NodeOf<"array">, place: Place, gen: Generator): string {
  gen.opens(place);
  const { value, isRead } = place;
  const [index, length, output] = [gen.name(), gen.name(), gen.name()];
  const item = gen.child(place, index);
  const check = `let ${item.value}=${value}[${index}];${gen.emit(node.item, item)}`;
  const each = (then: string) =>
    `for(let ${index}=0;${index}<${length};${index}++){${check}${then}}`;
  const keep = `${output}[${index}]=${item.value}`;
  let body = each("");
  if (isRead && gen.library.reuses) {
    // The copy is made at the first item that differs. A hole, which it would fill, counts as one.
    const differs =
      `!Object.is(${item.value},${value}[${index}])||${item.value}===undefined&&!(${index} in ${value})`;
    const isKept = givesItsInput(node.item) && failsUndefined(node.item);
    body = `let ${output}=${hasPrototype(value, "Array")}?${value}:Array.from(${value});` +
      each(
        isKept
          ? ""
          : branch(differs, `if(${output}===${value})${output}=Array.from(${value});${keep}`),
      ) +
      `${value}=${output}`;
  } else if (isRead) body = `const ${output}=new Array(${length});${each(keep)}${value}=${output}`;
  return branch(
    isKind("array", value),
    `const ${length}=${value}.length;${body}`,
    reject(node, place, gen),
  );
}

export function emitTuple(node: NodeOf<"tuple">, place: Place, gen: Generator): string {
  if (node.rest || node.items.some((item) => absenceOf(item).absent)) {
    return emitLinked(node, place, gen);
  }
  gen.opens(place);
  const { value } = place;
  const output = gen.name();
  const children = node.items.map((_, index) => gen.child(place, `${index}`));
  const checks = children.map((child, index) => {
    const item = node.items[index]!;
    return `let ${child.value}=${value}[${index}];` +
      branch(
        `${value}.length>${index}`,
        gen.emit(item, child),
        gen.fail(missing(absenceOf(item)), child),
      );
  });
  const tooLong = branch(
    `${value}.length>${children.length}`,
    `${gen.fail(node.tooLong, place)}${output}.length=${value}.length`,
  );
  const body = `${checks.join("")}const ${output}=[${
    children.map((child) => child.value)
  }];${tooLong}${replace(place, output, gen)}`;
  return branch(isKind("array", value), body, reject(node, place, gen));
}
