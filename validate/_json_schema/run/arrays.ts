// The nodes of the keywords about arrays. Each runs only on an array.
import { isContainer } from "../../../containers/_kinds.ts";
import { MAX_DEPTH } from "../../../containers/_limits.ts";
import { HASHED_LENGTH, newNumbering } from "../../../containers/_numbering.ts";
import { type Dict, hasOwn, setOwn, shallowCopy } from "../../../containers/_own.ts";
import { deepEqual } from "../../../containers/deep_equal.ts";
import { mustStop, reportTooDeep } from "../../_engine/faults.ts";
import type { Node } from "../../_engine/node.ts";
import { arrayNode } from "../../_nodes/array.ts";
import { maxLengthNode } from "../../_nodes/length_checks.ts";
import { uniqueNode } from "../../_nodes/unique.ts";
import { type ArrayKeywords, type Subschema, TOO_DEEP } from "../read/subschema.ts";
import { conditionFor, emitPart, emitSubschema, keywordNode, need, when } from "./emitting.ts";
import { visitKey } from "./keys.ts";
import { countRule } from "./rules.ts";
import { passes, reportKeyword, visit } from "./visit.ts";

/** Up to this many items, comparing all pairs of primitives beats hashing them. */
const COMPARED_ITEMS = 12;

/** A first look at an item goes into no more values than this, as it may be cyclic. */
const GLANCED_VALUES = 200;

/** Stands for a subschema inside a native node, and builds it when a value gets there. */
function subschemaNode(schema: Subschema): Node {
  return keywordNode(
    (value, context, depth) => visit(schema, value, context, depth),
    (place, gen) => emitSubschema(schema, place, gen),
  );
}

/** `prefixItems`, and the items after them. Unlike those of a native tuple, any may be left out. */
function prefixNode({ prefix, rest }: ArrayKeywords): Node {
  const isClosed = rest?.raw === false;
  return keywordNode((value, context, depth) => {
    if (depth >= context.settings.maxDepth) return reportTooDeep(context, value, depth);
    const items = value as unknown[];
    const length = rest && !isClosed ? items.length : Math.min(items.length, prefix.length);
    for (let i = 0; i < length; i++) {
      visitKey(i < prefix.length ? prefix[i]! : rest!, i, items[i], context, depth + 1);
      if (mustStop(context)) return;
    }
    if (isClosed && items.length > length) {
      reportKeyword(context, rest, "", maxLengthNode(prefix.length), items);
    }
  }, (place, gen) => {
    const { value } = place;
    const itemAt = (index: string | number, schema: Subschema) =>
      emitPart(`${value}[${index}]`, place, gen, (item) => emitSubschema(schema, item, gen));
    const first = prefix.map((schema, at) => when(`${value}.length>${at}`, itemAt(at, schema)));
    const index = gen.name();
    const each = rest && itemAt(index, rest);
    return first.join("") +
      (each
        ? `for(let ${index}=${prefix.length};${index}<${value}.length;${index}++){${each}}`
        : "");
  });
}

/** `contains`, with `minContains` and `maxContains`. */
function containsNode(schema: Subschema, contains: Subschema): Node {
  const { minContains: min, maxContains: max } = schema.array!;
  const isBounded = max < Infinity;
  const rule = countRule(
    "contains",
    `${isBounded ? `${min} to ${max}` : `at least ${min}`} of the items to match`,
    "another number of them",
    isBounded ? { min, max } : { min },
  );
  return keywordNode((value, context, depth) => {
    if (depth >= context.settings.maxDepth) return reportTooDeep(context, value, depth);
    const items = value as unknown[];
    let count = 0;
    for (let i = 0; i < items.length && (count < min || isBounded); i++) {
      if (passes(contains, items[i], depth + 1)) count++;
    }
    if (count < min || count > max) reportKeyword(context, schema, "contains", rule, items);
  }, (place, gen) => {
    const [count, index] = [gen.name(), gen.name()];
    const isEnough = `${count}>=${gen.constant(min)}`;
    const each = emitPart(
      `${place.value}[${index}]`,
      place,
      gen,
      (item) => `if(${conditionFor(contains, item, gen)})${count}++;`,
    );
    const goesOn = `${index}<${place.value}.length${isBounded ? "" : `&&!(${isEnough})`}`;
    return `let ${count}=0;for(let ${index}=0;${goesOn};${index}++){${each}}` +
      need(`${isEnough}&&${count}<=${gen.constant(max)}`);
  });
}

/** Whether a glance shows that two values differ, which settles most comparisons with no copy. */
function plainlyDiffer(a: unknown, b: unknown, glance: { left: number }): boolean {
  if (a === b) return false;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return !Object.is(a, b);
  if (--glance.left < 0) return false;
  if (Array.isArray(a)) {
    if (!Array.isArray(b) || a.length !== b.length) return true;
    for (let i = 0; i < a.length; i++) if (plainlyDiffer(a[i], b[i], glance)) return true;
    return false;
  }
  for (const key in a) {
    const part = (a as Dict)[key];
    if (part === undefined || !hasOwn(a, key)) continue;
    if (plainlyDiffer(part, (b as Dict)[key], glance)) return true;
  }
  return false;
}

function areEqual(a: unknown, b: unknown, depth: number): boolean {
  if (plainlyDiffer(a, b, { left: GLANCED_VALUES })) return false;
  const known = new Map();
  try {
    return deepEqual(withoutUndefined(a, depth, known), withoutUndefined(b, depth, known));
  } catch (error) {
    throw error instanceof RangeError ? TOO_DEEP : error;
  }
}

/** Whether a glance shows that nothing in a value is `undefined`. */
function hasNoUndefined(value: unknown, glance: { left: number }): boolean {
  if (--glance.left < 0) return false;
  if (typeof value !== "object" || !value) return value !== undefined;
  if (Array.isArray(value)) return value.every((item) => hasNoUndefined(item, glance));
  for (const key in value) if (!hasNoUndefined((value as Dict)[key], glance)) return false;
  return true;
}

/** A value as its JSON has it, which is without the keys that hold `undefined`. It is copied only if it has one. */
function withoutUndefined(value: unknown, depth: number, known: Map<unknown, unknown>): unknown {
  if (typeof value !== "object" || !isContainer(value)) return value;
  if (known.has(value)) return known.get(value);
  if (depth >= MAX_DEPTH) throw TOO_DEEP;
  let copy: Dict | undefined;
  for (const key of Object.keys(value)) {
    const part = value[key];
    const isAbsent = part === undefined && !Array.isArray(value);
    const bare = withoutUndefined(part, depth + 1, known);
    if (!isAbsent && Object.is(bare, part)) continue;
    copy ??= shallowCopy(value);
    if (isAbsent) delete copy[key];
    else setOwn(copy, key, bare);
  }
  known.set(value, copy ?? value);
  return copy ?? value;
}

/** Whether no two items are equal, as `const` compares them. The items are at `depth`. */
function areUnique(items: unknown[], depth: number): boolean {
  const { length } = items;
  if (length < 2) return true;
  let hasObjects = false;
  for (let i = 0; i < length && !hasObjects; i++) hasObjects = typeof items[i] === "object";
  if (length <= COMPARED_ITEMS) {
    for (let i = 1; i < length; i++) {
      for (let j = 0; j < i; j++) {
        if (items[i] === items[j] || (hasObjects && areEqual(items[i], items[j], depth))) {
          return false;
        }
      }
    }
    return true;
  }
  const isLong = (item: unknown) => typeof item === "string" && item.length > HASHED_LENGTH;
  if (!hasObjects && !items.some(isLong)) return new Set(items).size === length;
  const idOf = newNumbering(MAX_DEPTH);
  const known = new Map();
  const ids = new Set<number | undefined>();
  for (const item of items) {
    const isBare = hasNoUndefined(item, { left: GLANCED_VALUES });
    ids.add(idOf(isBare ? item : withoutUndefined(item, depth, known), depth));
  }
  if (ids.has(undefined)) throw TOO_DEEP;
  return ids.size === length;
}

/** `uniqueItems`: the native rule, with short cuts for the lists of a few names that documents have. */
function uniqueItemsNode(schema: Subschema): Node {
  return keywordNode(
    (items, context, depth) =>
      areUnique(items as unknown[], depth + 1) ||
      reportKeyword(context, schema, "uniqueItems", uniqueNode(), items),
    ({ value, depth }, gen) =>
      need(`${value}.length<2||${gen.constant(areUnique)}(${value},depth+${depth + 1})`),
  );
}

export function arrayNodes(schema: Subschema): Node[] {
  const { prefix, rest, contains, isUnique } = schema.array!;
  const nodes: Node[] = [];
  if (prefix.length || rest?.raw === false) nodes.push(prefixNode(schema.array!));
  else if (rest) nodes.push(arrayNode(subschemaNode(rest)));
  if (contains) nodes.push(containsNode(schema, contains));
  if (isUnique) nodes.push(uniqueItemsNode(schema));
  return nodes;
}
