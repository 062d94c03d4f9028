// One emitter for each common kind of node. Each returns statements that do to the variable
// `place.value` what the node's plain run does to its input, in the same order. Any other node is
// run by its own closure, linked to the generated functions of its children.
import { defineOwn, hasOwn } from "../../containers/_own.ts";
import { plain } from "../_engine/boundary.ts";
import { headOf, missing } from "../_engine/faults.ts";
import { readsLengthOnly, stagesOf } from "../_engine/graph.ts";
import { isOpaque } from "../_engine/leaves.ts";
import type { Node, NodeOf } from "../_engine/node.ts";
import type { Rule, Run } from "../_engine/state.ts";
import { COMPARED_LITERALS, conditionOf, isKind, memberOf, passesCheck } from "./conditions.ts";
import type { Generator, Place } from "./generator.ts";

/** Engines do not optimise very long functions, so a larger schema is split into several. */
const NODES_PER_FUNCTION = 400;
const LEVELS_PER_FUNCTION = 30;

/** The kinds that `emitTested` writes. */
type Tested =
  | "string"
  | "boolean"
  | "bigint"
  | "symbol"
  | "number"
  | "literal"
  | "date"
  | "instance"
  | "never"
  | "template";

/** The kinds that are left to their closures. */
type Linked =
  | "custom"
  | "standard"
  | "foreign"
  | "jsonValue"
  | "file"
  | "set"
  | "map"
  | "intersection"
  | "fallback"
  | "inputDefault"
  | "required"
  | "preprocess"
  | "strictOutput"
  | "json"
  | "env"
  | "coerce"
  | "unique"
  | "uniqueBy"
  | "fields"
  | "refine"
  | "async"
  | "attempt";

/** The statements for any node. */
export function emit(node: Node, place: Place, gen: Generator): string {
  try {
    return emitByKind(node, place, gen);
  } catch (error) {
    // An eager compile may come before the schema that a `lazy` refers to. Its closure can wait.
    if (gen.library.isEager) return emitLinked(node, place, gen);
    throw error;
  }
}

function emitByKind(node: Node, place: Place, gen: Generator): string {
  const isFull = ++gen.size > NODES_PER_FUNCTION || place.depth > LEVELS_PER_FUNCTION;
  if (isFull && node.link) return unlessAbsent(node, place, gen, gen.callGenerated(node, place));
  const { value } = place;
  const tested = emitTested(node, place, gen);
  if (tested) return tested;
  const expose = gen.mode === "run" ? `context.memo?.expose?.(${value});` : "";
  switch (node.kind) {
    case "unknown":
    case "note":
      return "";
    case "check":
      return `if(!(${passesCheck(node, value, gen)}))${gen.fail(node, place)}`;
    case "predicate":
      return `${expose}if(!${gen.constant(node.accepts)}(${value}))${gen.fail(node, place)}`;
    case "transform":
      return `${expose}${value}=${gen.constant(node.apply)}(${value});`;
    case "allow": {
      const isOther = node.values.map((one) => `${value}!==${one}`).join("&&") || "true";
      return branch(isOther, emit(node.inner, place, gen));
    }
    case "default":
      return branch(
        `${value}===undefined`,
        `${value}=${gen.constant(node.make)}()`,
        emit(node.inner, place, gen),
      );
    case "compiled":
      return emit(node.inner, place, gen);
    case "document":
    case "keyword":
      return node.emit(place, gen);
    case "lazy":
      return emitLazy(node, place, gen);
    case "object":
      return emitObject(node, place, gen);
    case "array":
      return emitArray(node, place, gen);
    case "tuple":
      return emitTuple(node, place, gen);
    case "record":
      return emitRecord(node, place, gen);
    case "union":
      return emitUnion(node, place, gen);
    case "pipe":
      return emitPipe(node, place, gen);
    default:
      node.kind satisfies Tested | Linked;
      return emitLinked(node, place, gen);
  }
}

/** The node's own closure, calling generated code for its children. */
function emitLinked(node: Node, place: Place, gen: Generator): string {
  const run = node.link?.((child): Run => {
    if (!child.link && child.kind !== "document") return plain(child);
    const generated = gen.library.run(child);
    return (input, context, depth) => generated.call(input, context, depth);
  });
  return unlessAbsent(node, place, gen, gen.callRun(gen.constant(run ?? node.run), place));
}

/** A call to another function, which could not tell an absent key from `undefined`. */
function unlessAbsent(node: Node, place: Place, gen: Generator, call: string): string {
  return place.owner
    ? branch(`${place.value}===undefined`, reject(headOf(node), place, gen), call)
    : call;
}

function branch(condition: string, then: string, otherwise?: string): string {
  return `if(${condition}){${then}}${otherwise ? `else{${otherwise}}` : ""}`;
}

/** A value that has failed: it is reported, and its output is `undefined`. */
function reject(rule: Rule | string, place: Place, gen: Generator): string {
  return gen.fail(rule, place) + (gen.reports ? `${place.value}=undefined` : "");
}

/** A schema that only tests its value, with any built-in checks. It has one statement for all faults. */
function emitTested(node: Node, place: Place, gen: Generator): string | undefined {
  const [head, ...steps] = stagesOf(node);
  const { value } = place;
  const condition = conditionOf(head, value, gen);
  if (!condition || !steps.every(({ kind }) => kind === "check" || kind === "note")) return;
  if (!steps.length) return branch(`!(${condition})`, reject(head, place, gen));
  // An expression for the index of the first rule that fails.
  let [failed, next] = ["0", 0];
  for (const step of steps.reverse()) {
    if (step.kind !== "check") continue;
    failed = `${passesCheck(step, value, gen)}?${failed}:${next = gen.site(step, next)}`;
  }
  failed = `failed=${condition}?${failed}:${gen.site(head)}`;
  return branch(failed, reject("failed", place, gen));
}

function emitLazy(node: NodeOf<"lazy">, place: Place, gen: Generator): string {
  let target = node.target();
  // The closure will ask for this function, and an eager compile must know of it by then.
  gen.library.run(target);
  while (target.kind === "compiled") target = target.inner;
  // Recursion that opens no container never reaches the depth limit; the closure copes with it.
  if (!place.depth) return emitLinked(node, place, gen);
  const call = gen.callGenerated(target, place);
  // Under a union that tries several options, the closure looks the input up first.
  return gen.mode === "run" ? branch("context.memo", emitLinked(node, place, gen), call) : call;
}

/** Whether a node reports `undefined` by its own rule, before it runs anything of the user's. */
function failsUndefined(node: Node): boolean {
  if (node.kind === "pipe") return failsUndefined(node.first);
  if (node.kind === "allow") {
    return !node.absent && !node.values.includes(undefined) && failsUndefined(node.inner);
  }
  if (node.kind === "literal") return !node.values.includes(undefined);
  return ["string", "number", "boolean", "date", "object", "array"].includes(node.kind);
}

function emitObject(node: NodeOf<"object">, place: Place, gen: Generator): string {
  gen.opens(place);
  const { value, isRead } = place;
  const output = gen.name();
  let checks = "";
  // The keys up to the first optional one go into a literal; the rest are added in their order.
  let literal = "";
  let additions = "";
  for (const { key: name, node: field, special } of node.fields) {
    const key = gen.constant(name);
    const child = gen.child(place, key);
    const head = headOf(field);
    const hasKey = special ? `${gen.constant(hasOwn)}(${value},${key})` : `${key} in ${value}`;
    const isThere = `${child.value}!==undefined||${hasKey}`;
    if (!special && failsUndefined(field)) child.owner = value;
    const code = emit(field, child, gen);
    const passesUndefined = head.absent && field.kind === "allow" &&
      field.values.includes(undefined);
    checks += `let ${child.value}=${
      special ? `${hasKey}?${value}[${key}]:undefined` : memberOf(value, key)
    };`;
    checks += child.owner || head.absent === "fill" || passesUndefined
      ? code
      : branch(isThere, code, head.absent ? "" : gen.fail(missing(head), child));

    const add = special
      ? `${gen.constant(defineOwn)}(${output},${key},${child.value});`
      : `${memberOf(output, key)}=${child.value};`;
    if (head.absent === "skip" || head.omits) additions += `if(${isThere})${add}`;
    else if (additions || special) additions += add;
    else literal += `${key}:${child.value},`;
  }
  const isRefused = `${gen.constant(isOpaque)}(${value},${gen.constant(node)})`;
  const isObject = `${isKind("object", value)}&&(${value}.constructor===Object||!${isRefused})`;
  const others = emitOtherKeys(node, place, output, gen);
  let rest = isRead
    ? `const ${output}={${literal}};${additions}${others}${value}=${output}`
    : others;
  if (isRead === "ifValid" && !others) rest = branch("!issues", rest);
  return branch(isObject, checks + rest, reject(node, place, gen));
}

function emitOtherKeys(
  { otherKeys, fields }: NodeOf<"object">,
  place: Place,
  output: string,
  gen: Generator,
): string {
  if (!otherKeys || (otherKeys.mode === "keep" && !place.isRead)) return "";
  const key = gen.name();
  const item = gen.child(place, key);
  let body = `let ${item.value}=${otherKeys.mode === "reject" ? key : `${place.value}[${key}]`};`;
  if (otherKeys.mode === "reject") body += gen.fail(otherKeys.rule, item);
  else {
    if (otherKeys.mode === "rest") body += emit(otherKeys.rest, item, gen);
    if (place.isRead) body += store(output, key, item.value, gen);
  }
  const isKnown = fields.length > 4 * COMPARED_LITERALS
    ? `${gen.constant(new Set(fields.map((field) => field.key)))}.has(${key})`
    : fields.map((field) => `${key}===${gen.constant(field.key)}`).join("||") || false;
  return eachKey(key, place.value, `if(!(${isKnown})){${body}}`);
}

/** A loop over the own keys of an object, in the form that V8 runs fastest. */
function eachKey(key: string, object: string, body: string): string {
  return `for(const ${key} in ${object})if(Object.prototype.hasOwnProperty.call(${object},${key})){${body}}`;
}

/** A statement that sets a key which may be `__proto__`. */
function store(object: string, key: string, value: string, gen: Generator): string {
  return branch(
    `${key}==="__proto__"`,
    `${gen.constant(defineOwn)}(${object},${key},${value})`,
    `${object}[${key}]=${value}`,
  );
}

function emitArray(node: NodeOf<"array">, place: Place, gen: Generator): string {
  gen.opens(place);
  const { value, isRead } = place;
  const [index, length, output] = [gen.name(), gen.name(), gen.name()];
  const item = gen.child(place, index);
  const check = `let ${item.value}=${value}[${index}];${emit(node.item, item, gen)}`;
  const loop = `for(let ${index}=0;${index}<${length};${index}++)`;
  const body = isRead
    ? `const ${output}=new Array(${length});${loop}{${check}${output}[${index}]=${item.value}}${value}=${output}`
    : `${loop}{${check}}`;
  return branch(
    isKind("array", value),
    `const ${length}=${value}.length;${body}`,
    reject(node, place, gen),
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
  const checks = children.map((child, index) => {
    const item = node.items[index];
    return `let ${child.value}=${value}[${index}];` +
      branch(
        `${value}.length>${index}`,
        emit(item, child, gen),
        gen.fail(missing(headOf(item)), child),
      );
  });
  const tooLong = branch(
    `${value}.length>${children.length}`,
    `${gen.fail(node.tooLong, place)}${output}.length=${value}.length`,
  );
  const body = `${checks.join("")}const ${output}=[${
    children.map((child) => child.value)
  }];${tooLong}${value}=${output}`;
  return branch(isKind("array", value), body, reject(node, place, gen));
}

function emitRecord(node: NodeOf<"record">, place: Place, gen: Generator): string {
  if (node.key.kind !== "string") return emitLinked(node, place, gen);
  gen.opens(place);
  const { value, isRead } = place;
  const [key, output] = [gen.name(), gen.name()];
  const item = gen.child(place, key);
  const check = `let ${item.value}=${value}[${key}];${emit(node.item, item, gen)}`;
  const body = isRead
    ? `const ${output}={};${
      eachKey(key, value, check + store(output, key, item.value, gen))
    }${value}=${output}`
    : eachKey(key, value, check);
  return branch(`${gen.constant(node.test)}(${value})`, body, reject(node, place, gen));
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
      const labels = tags.map((one) => `case ${gen.constant(one)}:`).join("");
      return `${labels}{${emitOption(option)}break}`;
    });
    const otherwise = tag.untagged.length
      ? emitOption(tag.untagged.length === 1 ? tag.untagged[0] : undefined)
      : `${gen.fail(tag.unknown, { ...child, owner: value })}${value}=undefined`;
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

function emitPipe(node: NodeOf<"pipe">, place: Place, gen: Generator): string {
  const stages = stagesOf(node);
  // `checkFields` looks at the faults so far, and so does a step behind a predicate if it throws.
  const needsFaults = stages.some((stage, index) =>
    stage.kind === "fields" || (gen.reports && stage.shield && index < stages.length - 1)
  );
  if (needsFaults) return emitLinked(node, place, gen);
  const isRead = !readsLengthOnly(stages) || place.isRead;
  const placeOf = (index: number) => ({ ...place, isRead, owner: index ? undefined : place.owner });
  if (!gen.reports) {
    return stages.map((stage, index) => `{${emit(stage, placeOf(index), gen)}}`).join("");
  }

  const [label, start, typed] = [gen.name(), gen.name(), gen.name()];
  const isClean = `${gen.count}===${start}`;
  const codes = stages.map((stage, index) => {
    const code = emit(stage, placeOf(index), gen);
    if (stage.keeps) {
      return branch(
        stage.when ? `${isClean}||${gen.constant(stage.when)}(${typed},${place.value})` : typed,
        code,
      );
    }
    const stop = index ? branch(`!(${isClean})`, `${place.value}=undefined;break ${label}`) : "";
    return `${stop}{${code}}${typed}=${isClean};`;
  });
  return `${label}:{const ${start}=${gen.count};let ${typed};${codes.join("")}}`;
}
