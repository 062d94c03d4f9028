// The emitters of objects and records.
import { defineOwn, hasOwn } from "../../containers/_own.ts";
import { absenceOf, missing } from "../_engine/faults.ts";
import { isKeyless } from "../_engine/leaves.ts";
import type { Field, NodeOf } from "../_engine/node.ts";
import { COMPARED_LITERALS, isKind, memberOf } from "./conditions.ts";
import type { Generator, Place } from "./generator.ts";
import {
  branch,
  eachKey,
  emitLinked,
  failsUndefined,
  givesItsInput,
  hasPrototype,
  reject,
  replace,
  store,
} from "./statements.ts";

/** An object with more keys than this is left to its closure, whose loop is then as quick. */
const MOST_FIELDS = 400;

/** One field in generated code. */
interface Member {
  field: Field;
  /** An expression for its key. */
  key: string;
  place: Place;
  /** The condition that the key is there, or has been filled in. */
  isThere: string;
  /** The variable that keeps its input, where that is compared with its output. */
  before: string | undefined;
}

function memberFor(field: Field, owner: Place, gen: Generator): Member {
  const key = gen.constant(field.key);
  const place = gen.child(owner, key);
  if (!field.isInherited && failsUndefined(field.node)) {
    place.hasKey = hasKey(field, key, owner, gen);
  }
  const isThere = `${place.value}!==undefined||${hasKey(field, key, owner, gen)}`;
  const isCompared = gen.library.reuses && owner.isRead && !givesItsInput(field.node);
  return { field, key, place, isThere, before: isCompared ? gen.name() : undefined };
}

function hasKey({ isInherited }: Field, key: string, { value }: Place, gen: Generator): string {
  return isInherited ? `${gen.constant(hasOwn)}(${value},${key})` : `${key} in ${value}`;
}

/** Reads a field into its variable, and runs its schema on that. */
function checkMember(
  { field, key, place, isThere, before }: Member,
  owner: Place,
  gen: Generator,
): string {
  const { node, isInherited } = field;
  const read = isInherited
    ? `${hasKey(field, key, owner, gen)}?${owner.value}[${key}]:undefined`
    : memberOf(owner.value, key);
  const absence = absenceOf(node);
  const passesUndefined = absence.absent && node.kind === "allow" &&
    node.values.includes(undefined);
  const code = gen.emit(node, place);
  const check = place.hasKey || absence.absent === "fill" || passesUndefined
    ? code
    : branch(isThere, code, absence.absent ? "" : gen.fail(missing(absence), place));
  return `let ${place.value}=${read}${before ? `,${before}=${place.value}` : ""};${check}`;
}

/** Declares `output`. The keys up to the first optional one go into a literal; the rest follow in order. */
function buildOutput(members: Member[], output: string, gen: Generator): string {
  let literal = "";
  let additions = "";
  for (const { field, key, place: { value }, isThere } of members) {
    const add = field.isInherited
      ? `${gen.constant(defineOwn)}(${output},${key},${value});`
      : `${memberOf(output, key)}=${value};`;
    const { absent, omits } = absenceOf(field.node);
    if (absent === "skip" || omits) additions += `if(${isThere})${add}`;
    else if (additions || field.isInherited) additions += add;
    else literal += `${key}:${value},`;
  }
  return `const ${output}={${literal}};${additions}`;
}

/** A loop that runs `body` for each own key of an object that is none of `known`. */
function eachOtherKey(
  known: readonly string[],
  key: string,
  object: string,
  body: string,
  gen: Generator,
): string {
  if (known.length <= COMPARED_LITERALS) {
    const isOther = known.map((one) => `${key}!==${gen.constant(one)}&&`).join("");
    return eachKey(key, object, body, isOther);
  }
  // Keys mostly come in the order of the shape, and then one comparison is enough for each.
  const [next, at] = [gen.name(), gen.name()];
  const indices = new Map(known.map((one, index) => [one, index]));
  return `let ${next}=0;for(const ${key} in ${object}){` +
    `if(${next}<${known.length}&&${key}===${
      gen.constant([...indices.keys()])
    }[${next}]){${next}++;continue}` +
    `const ${at}=${gen.constant(indices)}.get(${key});if(${at}!==undefined)${next}=${at}+1;` +
    `else if(${gen.constant(hasOwn)}(${object},${key})){${body}}}`;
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
  if (otherKeys.mode === "reject") {
    return eachOtherKey(
      otherKeys.known,
      key,
      place.value,
      gen.fail(otherKeys.rule, { ...item, value: key }),
      gen,
    );
  }
  const body = `let ${item.value}=${place.value}[${key}];` +
    (otherKeys.mode === "rest" ? gen.emit(otherKeys.rest, item) : "") +
    (place.isRead ? store(output, key, item.value, gen) : "");
  return eachOtherKey(fields.map((field) => field.key), key, place.value, body, gen);
}

/** Runs `build` unless the output would equal the input. */
function unlessSame(
  node: NodeOf<"object">,
  members: Member[],
  place: Place,
  isSame: string,
  build: string,
  gen: Generator,
): string {
  const key = gen.name();
  const conditions = members.flatMap(({ field, key, place: member, before }) => {
    if (!before) return [];
    const { absent, omits } = absenceOf(field.node);
    const isFilled = absent === "fill" && !omits;
    return `Object.is(${member.value},${before})${
      isFilled ? `&&${hasKey(field, key, place, gen)}` : ""
    }`;
  });
  const keys = node.fields.map((field) => field.key);
  // In an intersection, a strict object lets by the keys of the other parts, and drops them.
  const { otherKeys } = node;
  const mayDrop = !otherKeys ||
    (otherKeys.mode === "reject" && otherKeys.known.length > keys.length);
  const dropsNone = mayDrop
    ? eachOtherKey(keys, key, place.value, `${isSame}=false;break`, gen)
    : "";
  return `${isSame}=${[isSame, ...conditions].join("&&")};` +
    dropsNone + branch(`!${isSame}`, build);
}

/** Deals with the keys that the shape lacks, and replaces the input by the output. */
function finishObject(
  node: NodeOf<"object">,
  members: Member[],
  place: Place,
  isSame: string | undefined,
  gen: Generator,
): string {
  const output = gen.name();
  const others = emitOtherKeys(node, place, output, gen);
  if (!place.isRead) return others;
  const mode = node.otherKeys?.mode;
  // Unknown keys that are refused need no output, and any others go into it.
  const [first, fill] = mode === "reject" ? [others, ""] : ["", others];
  let build = buildOutput(members, output, gen) + fill;
  if (mode === "rest") return build + replace(place, output, gen);
  build += `${place.value}=${output}`;
  if (isSame) build = unlessSame(node, members, place, isSame, build, gen);
  return first + (place.isRead === "ifValid" ? branch("!issues", build) : build);
}

export function emitObject(node: NodeOf<"object">, place: Place, gen: Generator): string {
  if (node.fields.length > MOST_FIELDS) return emitLinked(node, place, gen);
  gen.opens(place);
  const { value } = place;
  const members = node.fields.map((field) => memberFor(field, place, gen));
  const isSame = gen.library.reuses && place.isRead ? gen.name() : undefined;
  // Unlike `join`, adding does not copy the text, which would happen again at each level.
  // The prototype is asked for first, while the engine still knows it without a call.
  let checks = isSame ? `let ${isSame}=${hasPrototype(value, "Object")};` : "";
  for (const member of members) checks += checkMember(member, place, gen);
  const isRefused = `${gen.constant(isKeyless)}(${value},${gen.constant(node)})`;
  const isObject = `${isKind("object", value)}&&(${value}.constructor===Object||!${isRefused})`;
  return branch(
    isObject,
    checks + finishObject(node, members, place, isSame, gen),
    reject(node, place, gen),
  );
}

export function emitRecord(node: NodeOf<"record">, place: Place, gen: Generator): string {
  if (node.key.kind !== "string") return emitLinked(node, place, gen);
  gen.opens(place);
  const { value, isRead } = place;
  const [key, output] = [gen.name(), gen.name()];
  const item = gen.child(place, key);
  const check = `let ${item.value}=${value}[${key}];${gen.emit(node.item, item)}`;
  const body = isRead
    ? `const ${output}={};${eachKey(key, value, check + store(output, key, item.value, gen))}${
      replace(place, output, gen)
    }`
    : eachKey(key, value, check);
  return branch(`${gen.constant(node.test)}(${value})`, body, reject(node, place, gen));
}
