// The statements that several emitters write.
import { defineOwn } from "../../containers/_own.ts";
import { plain } from "../_engine/boundary.ts";
import { absenceOf } from "../_engine/faults.ts";
import { childrenOf, onlyChecks, reaching, seenThrough } from "../_engine/graph.ts";
import type { Node } from "../_engine/node.ts";
import type { Rule, Runner } from "../_engine/state.ts";
import { changesValue } from "../_engine/traits.ts";
import type { Generator, Place } from "./generator.ts";
import { inputIfSame, reusing } from "./reuse.ts";

export function branch(condition: string, then: string, otherwise?: string): string {
  return `if(${condition}){${then}}${otherwise ? `else{${otherwise}}` : ""}`;
}

/** A value that has failed: it is reported, and its output is `undefined`. */
export function reject(rule: Rule | string, place: Place, gen: Generator): string {
  return gen.fail(rule, place) + (gen.reports ? `${place.value}=undefined` : "");
}

/** A call to another function, which could not tell an absent key from `undefined`. */
export function unlessAbsent(node: Node, place: Place, gen: Generator, call: string): string {
  return place.hasKey
    ? branch(`${place.value}===undefined`, reject(absenceOf(node), place, gen), call)
    : call;
}

/** A loop over the own keys of an object, in the form that V8 runs fastest. `first` ends in `&&`. */
export function eachKey(key: string, object: string, body: string, first = ""): string {
  return `for(const ${key} in ${object})if(${first}Object.prototype.hasOwnProperty.call(${object},${key})){${body}}`;
}

/** A statement that sets a key which may be `__proto__`. */
export function store(object: string, key: string, value: string, gen: Generator): string {
  return branch(
    `${key}==="__proto__"`,
    `${gen.constant(defineOwn)}(${object},${key},${value})`,
    `${object}[${key}]=${value}`,
  );
}

/** The node's own closure, calling generated code for its children. */
export function emitLinked(node: Node, place: Place, gen: Generator): string {
  const { library } = gen;
  function runOf(child: Node): Runner {
    if (!child.link && child.kind !== "document" && child.kind !== "compiled") return plain(child);
    const generated = library.run(child);
    return (input, context, depth) => generated.call(input, context, depth);
  }
  // These link on first use, and an eager compile must know of their functions before that.
  if (library.isEager && node.kind === "object") childrenOf(node).forEach(runOf);
  if (library.isEager && node.kind === "intersection" && isResolved(node)) {
    node.sides().forEach(runOf);
  }
  const run = node.link?.(runOf) ?? node.run!;
  const call = gen.callRun(gen.constant(library.reuses ? reusing(node, run) : run), place);
  return unlessAbsent(node, place, gen, call);
}

/** Whether every `lazy` in a schema can be looked up by now. */
export function isResolved(node: Node): boolean {
  try {
    return !reaching(() => false)(node);
  } catch {
    return false;
  }
}

/** The condition that a value is an ordinary object or array, as an output would be. */
export const hasPrototype = (value: string, name: "Object" | "Array"): string =>
  `Object.getPrototypeOf(${value})===${name}.prototype`;

/** Whether the output of a node is always the very value that it got. */
export function givesItsInput(node: Node): boolean {
  const core = seenThrough(
    node,
    (layer) => layer.kind === "allow" || (layer.kind === "pipe" && onlyChecks(layer)),
  );
  return !core.link && core.kind !== "compiled" && !changesValue(core);
}

/** A statement that puts the output of a structure in the place of its input. */
export function replace({ value }: Place, output: string, gen: Generator): string {
  return `${value}=${
    gen.library.reuses ? `${gen.constant(inputIfSame)}(${value},${output})` : output
  }`;
}

/** Whether a node reports `undefined` by its own rule, before it runs anything of the user's. */
export function failsUndefined(node: Node): boolean {
  if (node.kind === "pipe") return failsUndefined(node.first);
  if (node.kind === "allow") {
    return !node.absent && !node.values.includes(undefined) && failsUndefined(node.inner);
  }
  if (node.kind === "literal") return !node.values.includes(undefined);
  return ["string", "number", "boolean", "date", "object", "array"].includes(node.kind);
}
