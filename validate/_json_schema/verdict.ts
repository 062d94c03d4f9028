// Whether a value passes a subschema: the test without code generation. It stops at the first fault
// and says nothing of it; explain.ts is asked only about a value that has failed here.
import { MAX_DEPTH } from "../../containers/_limits.ts";
import { newNumbering } from "../../containers/_numbering.ts";
import { type Dict, hasOwn } from "../../containers/_own.ts";
import { deepEqual } from "../../containers/deep_equal.ts";
import { isDictionary } from "../_engine/leaves.ts";
import type { Path } from "../_engine/state.ts";
import { read, surePartsOf } from "./read_keywords.ts";
import {
  ANY,
  type Applicators,
  ARRAY,
  type ArrayKeywords,
  bitOf,
  OBJECT,
  type ObjectKeywords,
  OVER_BUDGET,
  Postponed,
  type Subschema,
  TOO_DEEP,
} from "./subschema.ts";

/** Up to this many items, comparing all pairs of primitives beats hashing them. */
const COMPARED_ITEMS = 12;

/** Whether an object has a key. One that holds `undefined` is absent, as it is in its JSON. */
export const has = (object: Dict, key: string): boolean =>
  object[key] !== undefined && hasOwn(object, key);

/** The keys that an object has. */
export const keysOf = (object: Dict): string[] =>
  Object.keys(object).filter((key) => object[key] !== undefined);

/** Whether a value that `depth` containers enclose passes. It may throw `TOO_DEEP` or `OVER_BUDGET`. */
export function passes(schema: Subschema, value: unknown, depth: number): boolean {
  return passesAs(schema, value, bitOf(value), depth);
}

/** {@linkcode passes} for a value whose kind is known. Most are decided by that alone. */
function passesAs(schema: Subschema, value: unknown, bit: number, depth: number): boolean {
  return (bit & schema.free) !== 0 ||
    ((bit & schema.types) !== 0 && passesKeywords(schema, value, bit, depth));
}

/** Whether `type` allows a value of this kind. A promise or a Map is no object of JSON's. */
export function hasType({ types }: Subschema, value: unknown, bit: number): boolean {
  if (!(bit & types)) return false;
  return bit !== OBJECT || types === ANY || (value as Dict).constructor === Object ||
    isDictionary(value);
}

function passesKeywords(schema: Subschema, value: unknown, bit: number, depth: number): boolean {
  if (!schema.isRead) read(schema);
  if (schema.alias !== undefined) return passesTarget(schema.alias, value, bit, depth);
  if (!hasType(schema, value, bit)) return false;
  const { isAllowed, checks, object, array, applicators } = schema;
  if (isAllowed !== undefined && !isAllowed(value)) return false;
  if (checks !== undefined) {
    for (let i = 0; i < checks.length; i++) {
      if (bit & checks[i].types && !checks[i].accepts(value as never)) return false;
    }
  }
  if (bit === OBJECT && object !== undefined) {
    if (depth >= schema.shared.maxDepth) throw TOO_DEEP;
    if (!passesObject(object, value as Dict, depth + 1)) return false;
  } else if (bit === ARRAY && array !== undefined) {
    if (depth >= schema.shared.maxDepth) throw TOO_DEEP;
    if (!passesArray(array, value as unknown[], depth + 1)) return false;
  }
  return applicators === undefined || passesApplicators(schema, applicators, value, bit, depth);
}

/** Whether each key and its value pass, for keywords that ask nothing of a key outside `properties`. */
function passesKnownKeys(keywords: ObjectKeywords, object: Dict, depth: number): boolean {
  const { properties, required, additional } = keywords;
  const keys = Object.keys(object);
  let requiredCount = 0;
  for (let i = 0; i < keys.length; i++) {
    const schema = properties.get(keys[i]) ?? additional;
    if (schema === undefined) continue;
    const value = object[keys[i]];
    if (value === undefined) continue;
    if (!passes(schema, value, depth)) return false;
    if (schema.isRequired) requiredCount++;
  }
  return requiredCount === required.length || hasAll(object, required);
}

/** The same for any keywords. */
function passesAllKeys(keywords: ObjectKeywords, object: Dict, depth: number): boolean {
  const { properties, patterns, additional, names } = keywords;
  const keys = Object.keys(object);
  let count = 0;
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    const value = object[key];
    if (value === undefined) continue;
    count++;
    const schema = properties.get(key);
    if (schema !== undefined && !passes(schema, value, depth)) return false;
    let isKnown = schema !== undefined;
    for (let j = 0; j < patterns.length; j++) {
      if (!patterns[j][0].test(key)) continue;
      if (!passes(patterns[j][1], value, depth)) return false;
      isKnown = true;
    }
    if (!isKnown && additional !== undefined && !passes(additional, value, depth)) return false;
    if (names !== undefined && !passes(names, key, depth)) return false;
  }
  return count >= keywords.minKeys && count <= keywords.maxKeys &&
    hasAll(object, keywords.required);
}

function passesLookedUp(
  { listed, required }: ObjectKeywords,
  object: Dict,
  depth: number,
): boolean {
  let requiredCount = 0;
  for (let i = 0; i < listed.length; i++) {
    const schema = listed[i];
    const value = object[schema.key!];
    if (value === undefined || !hasOwn(object, schema.key!)) {
      if (schema.isRequired) return false;
    } else if (!passes(schema, value, depth)) return false;
    if (schema.isRequired) requiredCount++;
  }
  return requiredCount === required.length || hasAll(object, required);
}

function passesObject(keywords: ObjectKeywords, object: Dict, depth: number): boolean {
  const { way, dependents } = keywords;
  const passesKeys = way === "byKey"
    ? passesKnownKeys(keywords, object, depth)
    : way === "byProperty"
    ? passesLookedUp(keywords, object, depth)
    : passesAllKeys(keywords, object, depth);
  if (!passesKeys) return false;
  for (let i = 0; i < dependents.length; i++) {
    const [key, , demand] = dependents[i];
    if (!has(object, key)) continue;
    if (!(Array.isArray(demand) ? hasAll(object, demand) : passes(demand, object, depth - 1))) {
      return false;
    }
  }
  return true;
}

function hasAll(object: Dict, keys: string[]): boolean {
  for (let i = 0; i < keys.length; i++) if (!has(object, keys[i])) return false;
  return true;
}

/** Whether no two items are equal. The items are at `depth`. */
export function areUnique(items: unknown[], depth: number): boolean {
  const { length } = items;
  if (length < 2) return true;
  let hasObjects = false;
  for (let i = 0; i < length && !hasObjects; i++) hasObjects = typeof items[i] === "object";
  if (length <= COMPARED_ITEMS) {
    for (let i = 1; i < length; i++) {
      for (let j = 0; j < i; j++) {
        if (items[i] === items[j] || (hasObjects && areEqual(items[i], items[j]))) return false;
      }
    }
    return true;
  }
  if (!hasObjects) return new Set(items).size === length;
  const idOf = newNumbering(MAX_DEPTH);
  const ids = new Set(Array.from(items, (item) => idOf(item, depth)));
  if (ids.has(undefined)) throw TOO_DEEP;
  return ids.size === length;
}

function areEqual(a: unknown, b: unknown): boolean {
  try {
    return deepEqual(a, b);
  } catch (error) {
    throw error instanceof RangeError ? TOO_DEEP : error;
  }
}

/** Whether as many items pass `contains` as must. The items are at `depth`. */
export function containsEnough(
  { contains, minContains, maxContains }: ArrayKeywords,
  items: unknown[],
  depth: number,
): boolean {
  let count = 0;
  for (let i = 0; i < items.length && (count < minContains || maxContains < Infinity); i++) {
    if (passes(contains!, items[i], depth)) count++;
  }
  return count >= minContains && count <= maxContains;
}

function passesArray(keywords: ArrayKeywords, items: unknown[], depth: number): boolean {
  const { prefix, rest } = keywords;
  for (let i = 0; i < prefix.length && i < items.length; i++) {
    if (!passes(prefix[i], items[i], depth)) return false;
  }
  if (rest !== undefined) {
    for (let i = prefix.length; i < items.length; i++) {
      if (!passes(rest, items[i], depth)) return false;
    }
  }
  if (keywords.contains !== undefined && !containsEnough(keywords, items, depth)) return false;
  return !keywords.isUnique || areUnique(items, depth);
}

/** {@linkcode passes} for the target of a reference. References can fan out, so they are counted. */
export function passesTarget(
  target: Subschema,
  value: unknown,
  bit: number,
  depth: number,
): boolean {
  const { shared } = target;
  if (shared.verdicts === undefined) {
    if (--shared.budget < 0) throw OVER_BUDGET;
    return passesAs(target, value, bit, depth);
  }
  let verdicts = shared.verdicts.get(target);
  if (!verdicts) shared.verdicts.set(target, verdicts = new Map());
  let verdict = verdicts.get(value);
  if (verdict !== undefined) return verdict;
  if (depth > shared.horizon) throw new Postponed(target, value, depth);
  verdicts.set(value, verdict = passesAs(target, value, bit, depth));
  return verdict;
}

function passesApplicators(
  schema: Subschema,
  applicators: Applicators,
  value: unknown,
  bit: number,
  depth: number,
): boolean {
  const { references, allOf, anyOf, oneOf, not, condition, meta } = applicators;
  for (let i = 0; i < references.length; i++) {
    if (!passesTarget(references[i], value, bit, depth)) return false;
  }
  for (let i = 0; i < allOf.length; i++) if (!passesAs(allOf[i], value, bit, depth)) return false;
  if (anyOf !== undefined) {
    let index = 0;
    while (index < anyOf.length && !passesAs(anyOf[index], value, bit, depth)) index++;
    if (index === anyOf.length) return false;
  }
  if (oneOf !== undefined) {
    let count = 0;
    for (let i = 0; i < oneOf.length && count < 2; i++) {
      if (passesAs(oneOf[i], value, bit, depth)) count++;
    }
    if (count !== 1) return false;
  }
  if (not !== undefined && passesAs(not, value, bit, depth)) return false;
  if (condition !== undefined) {
    const branch = passesAs(condition, value, bit, depth)
      ? applicators.ifTrue
      : applicators.ifFalse;
    if (branch !== undefined && !passesAs(branch, value, bit, depth)) return false;
  }
  if (meta !== undefined && meta.flawOf(value)) return false;
  const hasUnevaluated = applicators.unevaluatedKeys !== undefined ||
    applicators.unevaluatedItems !== undefined;
  return !hasUnevaluated || passesUnevaluated(schema, value, depth);
}

/** A subschema, and all those that apply to this very value through it and pass. */
export function partsFor(schema: Subschema, value: unknown, depth: number): Set<Subschema> {
  const parts = new Set(surePartsOf(schema));
  const add = (part: Subschema | undefined) =>
    part && surePartsOf(part).forEach((one) => parts.add(one));
  for (const { applicators, object } of parts) {
    for (const [key, , demand] of bitOf(value) === OBJECT && object?.dependents || []) {
      if (!Array.isArray(demand) && has(value as Dict, key)) add(demand);
    }
    if (!applicators) continue;
    const { anyOf = [], oneOf = [], condition, ifTrue, ifFalse } = applicators;
    for (const option of [...anyOf, ...oneOf]) if (passes(option, value, depth)) add(option);
    if (condition) (passes(condition, value, depth) ? [condition, ifTrue] : [ifFalse]).forEach(add);
  }
  return parts;
}

function evaluatesKey(part: Subschema, key: string): boolean {
  const { object } = part;
  return !!object &&
    (!!object.additional || object.properties.has(key) ||
      object.patterns.some(([pattern]) => pattern.test(key)));
}

function evaluatesItem(
  { array, resource }: Subschema,
  item: unknown,
  index: number,
  depth: number,
): boolean {
  if (!array) return false;
  if (array.rest || index < array.prefix.length) return true;
  return !!array.contains && resource.dialect.version > 2019 && passes(array.contains, item, depth);
}

/** The subschema for what nothing else has evaluated in a value, and those keys or indices. */
export function unevaluatedOf(
  schema: Subschema,
  value: unknown,
  depth: number,
): [Subschema, Path] | undefined {
  const bit = bitOf(value);
  const which = bit === ARRAY ? "unevaluatedItems" : "unevaluatedKeys";
  const rest = schema.applicators?.[which];
  if (!rest || !(bit & (ARRAY | OBJECT))) return undefined;
  if (depth >= schema.shared.maxDepth) throw TOO_DEEP;
  const leftBy = (parts: Subschema[], keys: Path) =>
    parts.some((part) => part !== schema && part.applicators?.[which])
      ? []
      : keys.filter((key) =>
        !parts.some((part) =>
          typeof key === "number"
            ? evaluatesItem(part, (value as Dict)[key], key, depth + 1)
            : evaluatesKey(part, key)
        )
      );
  // Most keys are evaluated whatever the value, which saves testing the options again.
  const left = leftBy(
    surePartsOf(schema),
    bit === ARRAY ? [...(value as unknown[]).keys()] : keysOf(value as Dict),
  );
  return [rest, left.length ? leftBy([...partsFor(schema, value, depth)], left) : left];
}

/** Whether what nothing else has evaluated passes `unevaluatedProperties` or `unevaluatedItems`. */
export function passesUnevaluated(schema: Subschema, value: unknown, depth: number): boolean {
  const [rest, keys = []] = unevaluatedOf(schema, value, depth) ?? [];
  return keys.every((key) => passes(rest!, (value as Dict)[key], depth + 1));
}
