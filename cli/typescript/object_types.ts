// The type of the objects that a subschema allows. It accepts a value that is written as a literal too, whose
// unknown keys the type checker refuses: so an open object has an index signature, unless `--closed` drops it.
import { type Subschema, surePartsOf } from "../../validate/_command.ts";
import { alone, type Setting, type Writer } from "./setting.ts";
import {
  commentOf,
  following,
  memberText,
  NEVER,
  objectText,
  stringLiteral,
  typeName,
  type TypeText,
  UNDEFINED,
  unionOf,
  UNKNOWN,
} from "./syntax.ts";

/** An index signature: the type of its keys, and that of their values. */
type Signature = [key: string, type: TypeText];

/** Anything but `undefined`. In an intersection it takes that from the type of an optional key. */
const DEFINED = unionOf([{ text: "NonNullable<unknown>" }, { text: "null" }]);

/** Whether one of these schemas, or one that it surely brings in, has `properties`. */
export function hasProperties(schemas: readonly Subschema[]): boolean {
  return schemas.some((schema) =>
    surePartsOf(schema).some(({ object }) => object?.properties.size)
  );
}

/** Whether a schema lets in keys beyond its `properties` in so many words. */
function speaksOfOtherKeys({ object, applicators }: Subschema): boolean {
  const speakers = [object?.additional, object?.names, applicators?.unevaluatedKeys];
  return !!object?.patterns.length || speakers.some((one) => one && one.raw !== false);
}

/** Whether an object that may have any further keys gets an index signature for them. */
function showsOtherKeys(
  schema: Subschema,
  keys: string[],
  { hasKeys, around }: Setting,
  { options, facts }: Writer,
): boolean {
  if (!options.closed) return !(hasKeys && keys.length);
  if (speaksOfOtherKeys(schema)) return true;
  return !facts.keysOf(schema).described.size && !hasProperties(around);
}

/** The schema of the keys that neither `properties` nor a pattern has. */
function restOf({ object, applicators }: Subschema): Subschema | undefined {
  if (object?.additional || !applicators) return object?.additional;
  // With nothing else to evaluate keys, `unevaluatedProperties` is about the same ones.
  const { references, allOf, anyOf, oneOf, condition } = applicators;
  const hasOthers = references.length || allOf.length || anyOf || oneOf || condition ||
    object?.dependents.length;
  return hasOthers ? undefined : applicators.unevaluatedKeys;
}

/** The text that each pattern asks a key to start with, if they ask no more, and no key could fit two. */
function prefixesOf(patterns: Subschema[], keys: string[]): string[] | undefined {
  const prefixes = patterns.flatMap(({ key }) =>
    /^\^([\w-]+)(?:\.[*+]\$?)?$/.exec(key as string)?.[1] ?? []
  );
  if (prefixes.length < patterns.length) return undefined;
  // In this order, whatever starts with a prefix comes right beside it.
  const sorted = [...keys, ...prefixes].sort();
  const wanted = new Set(prefixes);
  const overlaps = sorted.some((text, at) => wanted.has(text) && sorted[at + 1]?.startsWith(text));
  return overlaps ? undefined : prefixes;
}

/** The types of the keys that `properties` lacks. */
function signaturesOf(
  schema: Subschema,
  keys: string[],
  { name, fields }: Setting,
  writer: Writer,
): Signature[] {
  function typeOf(part: Subschema): TypeText {
    const type = writer.typeOf(part, alone(`${name}Value`));
    return fields?.(undefined, part, type) ?? type;
  }
  const rest = restOf(schema);
  const others = rest ? typeOf(rest) : UNKNOWN;
  if (others === UNKNOWN) return [["string", UNKNOWN]];
  const patterns = schema.object?.patterns.map(([, part]) => part) ?? [];
  const prefixes = others === NEVER && prefixesOf(patterns, keys);
  return prefixes
    ? patterns.map((part, index) => [`\`${prefixes[index]}\${string}\``, typeOf(part)])
    : [["string", unionOf([others, ...patterns.map(typeOf)])]];
}

export function objectTypeOf(schema: Subschema, setting: Setting, writer: Writer): TypeText {
  const properties = schema.object?.properties ?? new Map<string, Subschema>();
  const required = new Set(schema.object?.required);
  const keys = [...new Set([...properties.keys(), ...required])];
  let signatures = signaturesOf(schema, keys, setting, writer);
  const forAll = signatures.find(([key]) => key === "string")?.[1];
  if (forAll === UNKNOWN && !showsOtherKeys(schema, keys, setting, writer)) signatures = [];
  // The type checker holds a named key to the index signature too, which must then allow its type.
  const shared = forAll === UNKNOWN ? undefined : forAll;
  const named: TypeText[] = [];
  const members: string[] = [];
  for (const key of keys) {
    const property = properties.get(key);
    const name = setting.name + typeName(key);
    const isRequired = required.has(key);
    let type = property ? writer.typeOf(property, alone(name)) : shared ?? UNKNOWN;
    if (property && setting.fields) type = setting.fields(key, property, type);
    if (type === UNKNOWN && isRequired) {
      const { optional } = writer.facts.keysOf(setting.around[0] ?? schema);
      if (optional.has(key)) type = DEFINED;
    }
    if (shared) {
      type = writer.declarations.repeatable(type, name);
      named.push(type);
      if (!isRequired) named.push(UNDEFINED);
    }
    if (!isRequired) type = orInherited(key, type);
    if (shared) named.push(type);
    members.push(commentOf(property?.raw) + memberText(key, type, isRequired));
  }
  for (const [key, type] of signatures) {
    members.push(`[key: ${key}]:${following(shared ? unionOf([type, ...named]) : type)}`);
  }
  if (members.length) return objectText(members);
  return forAll ? { text: "object" } : objectText(["[key: string]: never"]);
}

/** The type of an optional key. An object that lacks `toString`, say, still inherits a member of that name. */
export function orInherited(key: string, type: TypeText): TypeText {
  if (!(key in Object.prototype) || key.startsWith("__")) return type;
  return unionOf([type, { text: `NonNullable<unknown>[${stringLiteral(key)}]` }]);
}
