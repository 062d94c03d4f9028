// One emitter for each common kind of node. Each returns statements that do to the variable
// `place.value` what the node's plain run does to its input, in the same order. Any other node is
// run by its own closure, linked to the generated functions of its children.
import { defineOwn, hasOwn, setOwn } from "../../containers/_own.ts";
import { headOf, missing } from "../_engine/faults.ts";
import type { Field, Node, NodeOf, Rule, Run } from "../_engine/node.ts";
import { surelyMatches } from "./fixed_regex.ts";
import type { Generator, Place } from "./generator.ts";

/** Engines do not optimise very long functions, so a larger schema is split into several. */
const NODES_PER_FUNCTION = 400;
const LEVELS_PER_FUNCTION = 30;

/** Literals up to this many are compared one by one, which beats a Set. */
const COMPARED_LITERALS = 8;

/** The condition that a value is of each of the commonest kinds. */
const PRIMITIVES: Record<string, (value: string) => string> = {
  string: (value) => `typeof ${value} === "string"`,
  boolean: (value) => `typeof ${value} === "boolean"`,
  number: (value) => `Number.isFinite(${value})`,
};

/** The statements for any node. */
export function emit(node: Node, place: Place, gen: Generator): string {
  const isFull = ++gen.size > NODES_PER_FUNCTION || place.path.length > LEVELS_PER_FUNCTION;
  if (isFull && node.link) return gen.callGenerated(node, place);
  const { value } = place;
  switch (node.kind) {
    case "unknown":
    case "note":
      return "";
    case "string":
    case "boolean":
    case "number":
      return unless(PRIMITIVES[node.kind](value), node, place, gen);
    case "literal":
      return unless(isLiteral(node, value, gen), node, place, gen);
    case "check":
      return `if (!(${passes(node, value, gen)})) { ${gen.fail(node, place)} }`;
    case "transform":
      return `${value} = ${gen.constant(node.apply)}(${value});`;
    case "allow": {
      const isOther = node.values.map((one) => `${value} !== ${one}`).join(" && ") || "true";
      return branch(isOther, emit(node.inner, place, gen));
    }
    case "default":
      return `if (${value} === undefined) ${value} = ${gen.constant(node.make)}();
        else { ${emit(node.inner, place, gen)} }`;
    case "compiled":
      return emit(node.via(), place, gen);
    case "lazy":
      return emitLazy(node, place, gen);
    case "object":
      return emitObject(node, place, gen);
    case "array":
      return emitArray(node as NodeOf<"array">, place, gen);
    case "tuple":
      return emitTuple(node, place, gen);
    case "record":
      return emitRecord(node as NodeOf<"record">, place, gen);
    case "union":
      return emitUnion(node, place, gen);
    case "pipe":
      return emitPipe(node, place, gen);
    default:
      return node.test && !node.link
        ? unless(`${gen.constant(node.test)}(${value})`, node, place, gen)
        : emitLinked(node, place, gen);
  }
}

/** The node's own closure, calling generated code for its children. */
function linked(node: Node, gen: Generator): string {
  return gen.constant(
    node.link?.((child): Run => {
      if (!child.link) return child.run;
      const generated = gen.library.run(child);
      return (input, context, depth) => generated.call(input, context, depth);
    }) ?? node.run,
  );
}

function emitLinked(node: Node, place: Place, gen: Generator): string {
  return gen.callRun(linked(node, gen), place);
}

/** A value of the wrong type: it is reported, and its output is `undefined`. */
function reject(rule: Rule, place: Place, gen: Generator): string {
  return gen.fail(rule, place) + (gen.reports ? `${place.value} = undefined;` : "");
}

function branch(condition: string, then: string, otherwise?: string): string {
  return `if (${condition}) { ${then} }${otherwise ? ` else { ${otherwise} }` : ""}`;
}

function unless(
  condition: string,
  rule: Rule,
  place: Place,
  gen: Generator,
  otherwise = "",
): string {
  return branch(condition, otherwise, reject(rule, place, gen));
}

/** The condition that `typeOf` gives this kind. */
function isKind(kind: string, value: string): string {
  if (kind === "null") return `${value} === null`;
  if (kind === "array") return `Array.isArray(${value})`;
  const test = `typeof ${value} === "${kind}"`;
  return kind === "object" ? `${test} && ${value} !== null && !Array.isArray(${value})` : test;
}

function isLiteral({ values, test }: NodeOf<"literal">, value: string, gen: Generator): string {
  return values.length > COMPARED_LITERALS || values.includes(NaN)
    ? `${gen.constant(test)}(${value})`
    : values.map((one) => `${value} === ${gen.constant(one)}`).join(" || ") || "false";
}

/** The condition that a check passes. The commonest are written out, to need no call. */
function passes(node: NodeOf<"check">, value: string, gen: Generator): string {
  const call = `${gen.constant(node.accepts)}(${value})`;
  const operator =
    ({ min: ">=", max: "<=", gt: ">", lt: "<" } as Record<string, string>)[node.code!];
  if (operator) return `${value} ${operator} ${gen.constant(node.argument)}`;
  if (node.code === "integer") return `Number.isInteger(${value})`;
  if (node.code === "regex") return `${surelyMatches(node.argument as RegExp, value)} || ${call}`;
  // A string has between half as many code points as its length and as many.
  if (node.code === "min_length") {
    return `${value}.length >= ${gen.constant(2 * (node.params!.min as number) - 1)} || ${call}`;
  }
  if (node.code === "max_length") {
    return `${value}.length <= ${gen.constant(node.params!.max)} || ${call}`;
  }
  return call;
}

function emitLazy(node: NodeOf<"lazy">, place: Place, gen: Generator): string {
  let target = node.via();
  while (target.kind === "compiled") target = target.via();
  // Recursion that opens no container never reaches the depth limit; the closure copes with it.
  if (!place.path.length) return emitLinked(node, place, gen);
  const call = gen.callGenerated(target, place);
  // Under a union that tries several options, the closure looks the input up first.
  return gen.mode === "run"
    ? `if (context.memo) { ${emitLinked(node, place, gen)} } else { ${call} }`
    : call;
}

/** Reads one key into `child.value`. `onPresent` runs if the output gets the key. */
function emitField(
  { node, special }: Field,
  object: string,
  child: Place,
  gen: Generator,
  onPresent: string,
): string {
  const { value, path } = child;
  const name = path[path.length - 1];
  const member = `${object}[${name}]`;
  // One test serves a required primitive; only a failure asks whether the key was there.
  const conditionOf = !special && PRIMITIVES[node.kind];
  if (conditionOf) {
    const read = `let ${value}=${member};if(!(${conditionOf(value)}))`;
    const onFailure = gen.fail(node, child, object);
    // Only `checkFields` reads the output of an object with faults, and it needs a context.
    return read + (gen.mode === "run" ? `{${onFailure}${value}=undefined}` : onFailure);
  }
  const head = headOf(node);
  const hasKey = special ? `${gen.constant(hasOwn)}(${object}, ${name})` : `${name} in ${object}`;
  const read = `let ${value} = ${special ? `${hasKey} ? ${member} : undefined` : member};`;
  const isPresent = `${value} !== undefined || ${hasKey}`;
  if (head.absent === "skip") return read + branch(isPresent, emit(node, child, gen) + onPresent);
  // A test need not tell an absent key from a wrong value, if `undefined` fails before any callback.
  const rejectsUndefined = /^(string|number|boolean|object|array)$/.test(head.kind);
  if (head.absent || (!gen.reports && rejectsUndefined)) return read + emit(node, child, gen);
  return read + branch(isPresent, emit(node, child, gen), gen.fail(missing(head), child));
}

function emitObject(node: NodeOf<"object">, place: Place, gen: Generator): string {
  gen.opens(place);
  const { value, isRead } = place;
  const output = gen.name();
  let checks = "";
  // The keys up to the first optional one go into a literal; the rest are added in their order.
  const literal: string[] = [];
  let additions = "";
  for (const field of node.fields) {
    const key = gen.constant(field.key);
    const child = gen.child(place, key);
    const add = field.special
      ? `${gen.constant(defineOwn)}(${output}, ${key}, ${child.value});`
      : `${output}[${key}] = ${child.value};`;
    if (isRead && headOf(field.node).absent === "skip") {
      const has = gen.name();
      checks += `let ${has} = false; ${emitField(field, value, child, gen, `${has} = true;`)}`;
      additions += `if (${has}) ${add}`;
    } else {
      checks += emitField(field, value, child, gen, "");
      if (additions || field.special) additions += add;
      else literal.push(`${key}: ${child.value}`);
    }
  }
  const build = isRead ? `const ${output} = { ${literal} }; ${additions}` : "";
  const finish = emitUnknownKeys(node, place, output, gen) +
    (isRead ? `${value} = ${output};` : "");
  return unless(isKind("object", value), node, place, gen, checks + build + finish);
}

function emitUnknownKeys(
  node: NodeOf<"object">,
  place: Place,
  output: string,
  gen: Generator,
): string {
  const { rule, mode } = node.unknownKeys ?? {};
  if (!mode || (!rule && !place.isRead)) return "";
  const key = gen.name();
  const onUnknown = rule
    ? gen.fail(rule, { ...place, value: key, path: [...place.path, key] })
    : `${gen.constant(setOwn)}(${output}, ${key}, ${place.value}[${key}]);`;
  const isKnown = node.fields.length > 4 * COMPARED_LITERALS
    ? `${gen.constant(new Set(node.fields.map((field) => field.key)))}.has(${key})`
    : node.fields.map((field) => `${key} === ${gen.constant(field.key)}`).join(" || ") || false;
  return `for (const ${key} in ${place.value}) {
    if (!(${isKnown}) && ${gen.constant(hasOwn)}(${place.value}, ${key})) { ${onUnknown} }
  }`;
}

function emitArray(node: NodeOf<"array">, place: Place, gen: Generator): string {
  gen.opens(place);
  const { value, isRead } = place;
  const [index, length, output] = [gen.name(), gen.name(), gen.name()];
  const item = gen.child(place, index);
  return unless(
    isKind("array", value),
    node,
    place,
    gen,
    `
    const ${length} = ${value}.length;
    ${isRead ? `const ${output} = new Array(${length});` : ""}
    for (let ${index} = 0; ${index} < ${length}; ${index}++) {
      let ${item.value} = ${value}[${index}];
      ${emit(node.item, item, gen)}
      ${isRead ? `${output}[${index}] = ${item.value};` : ""}
    }
    ${isRead ? `${value} = ${output};` : ""}`,
  );
}

function emitTuple(node: NodeOf<"tuple">, place: Place, gen: Generator): string {
  if (node.rest || node.items.some((item) => headOf(item).absent)) {
    return emitLinked(node, place, gen);
  }
  gen.opens(place);
  const { value } = place;
  const output = gen.name();
  const children = node.items.map((_, index) => gen.child(place, `${index}`));
  const checks = node.items.map((item, index) => `
    let ${children[index].value} = ${value}[${index}];
    if (${value}.length > ${index}) { ${emit(item, children[index], gen)} }
    else { ${gen.fail(missing(headOf(item)), children[index])} }`);
  return unless(
    isKind("array", value),
    node,
    place,
    gen,
    `
    ${checks.join("")}
    const ${output} = [${children.map((child) => child.value)}];
    if (${value}.length > ${children.length}) {
      ${gen.fail(node.tooLong, place)}
      ${output}.length = ${value}.length;
    }
    ${value} = ${output};`,
  );
}

function emitRecord(node: NodeOf<"record">, place: Place, gen: Generator): string {
  if (node.key.kind !== "string") return emitLinked(node, place, gen);
  gen.opens(place);
  const { value, isRead } = place;
  const [key, output] = [gen.name(), gen.name()];
  const item = gen.child(place, key);
  const store = branch(
    `${key} === "__proto__"`,
    `${gen.constant(defineOwn)}(${output}, ${key}, ${item.value});`,
    `${output}[${key}] = ${item.value};`,
  );
  return unless(
    `${gen.constant(node.test)}(${value})`,
    node,
    place,
    gen,
    `
    const ${output} = {};
    for (const ${key} of Object.keys(${value})) {
      let ${item.value} = ${value}[${key}];
      ${emit(node.item, item, gen)}
      ${isRead ? store : ""}
    }
    ${value} = ${output};`,
  );
}

/** Groups the keys of a table by the one option that they lead to; `undefined` if to several. */
function groupByOption<K>(table: Iterable<[K, Node[] | undefined]>): Map<Node | undefined, K[]> {
  const groups = new Map<Node | undefined, K[]>();
  for (const [key, options = []] of table) {
    const option = options.length === 1 ? options[0] : undefined;
    groups.set(option, [...groups.get(option) ?? [], key]);
  }
  return groups;
}

function emitUnion(node: NodeOf<"union">, place: Place, gen: Generator): string {
  const { byKind, tag } = node.dispatch();
  if (tag?.byValue.has(NaN)) return emitLinked(node, place, gen);
  const { value } = place;
  // Where several options remain, the closure tries them.
  const emitOption = (option?: Node) =>
    option ? emit(option, place, gen) : emitLinked(node, place, gen);

  let code = "";
  if (tag) {
    const key = gen.constant(tag.key);
    const child = gen.child(place, key);
    const cases = [...groupByOption(tag.byValue)].map(([option, tags]) => {
      const labels = tags.map((one) => `case ${gen.constant(one)}:`).join(" ");
      return `${labels} { ${emitOption(option)} break; }`;
    });
    const otherwise = tag.untagged.length
      ? emitOption(tag.untagged.length === 1 ? tag.untagged[0] : undefined)
      : branch(`${key} in ${value}`, gen.fail(tag.unknown, child), gen.fail(tag.missing, child)) +
        `${value} = undefined;`;
    code = `if (${isKind("object", value)}) {
      const ${child.value} = ${value}[${key}];
      switch (${child.value}) { ${cases.join("\n")} default: { ${otherwise} } }
    } else `;
  }
  const kinds = Object.entries(byKind).filter(([kind]) => !tag || kind !== "object");
  for (const [option, names] of groupByOption(kinds)) {
    const isOneOfThem = names.map((kind) => isKind(kind, value)).join(" || ");
    code += `${branch(isOneOfThem, emitOption(option))} else `;
  }
  return `${code} { ${reject(node, place, gen)} }`;
}

function emitPipe(node: NodeOf<"pipe">, place: Place, gen: Generator): string {
  // `checkFields` looks at the faults so far, which only a context has.
  if (node.stages.some((stage) => stage.kind === "fields")) return emitLinked(node, place, gen);
  const [head, ...steps] = node.stages;
  // An array has the same length before and after, so length checks alone need no output.
  const readsLengthOnly = head.kind === "array" &&
    steps.every((step) => step.kind === "check" && step.when);
  const read = { ...place, isRead: place.isRead || !readsLengthOnly };
  if (!gen.reports) return node.stages.map((stage) => `{ ${emit(stage, read, gen)} }`).join("");

  const [label, start, typed] = [gen.name(), gen.name(), gen.name()];
  const isClean = `${gen.count} === ${start}`;
  const stages = node.stages.map((stage, index) => {
    const code = emit(stage, read, gen);
    if (!stage.keeps) {
      const stop = index
        ? `if (!(${isClean})) { ${place.value} = undefined; break ${label}; }`
        : "";
      return `${stop} { ${code} } ${typed} = ${isClean};`;
    }
    const when = stage.when
      ? `${isClean} || ${gen.constant(stage.when)}(${typed}, ${place.value})`
      : typed;
    return `if (${when}) { ${code} }`;
  });
  return `${label}: { const ${start} = ${gen.count}; let ${typed}; ${stages.join("\n")} }`;
}
