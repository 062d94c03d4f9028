// Reads the keywords of a subschema. `inspection.ts` has seen to it that each has the right form.
import { type Dict, isRecord } from "../../../containers/_own.ts";
import type { NodeOf } from "../../_engine/node.ts";
import { maxLengthNode, minLengthNode } from "../../_nodes/length_checks.ts";
import { boundNode, multipleOfNode } from "../../_nodes/number_checks.ts";
import { regexNode } from "../../_nodes/regex.ts";
import { hidesSiblings, isAnnotation } from "./dialects.ts";
import { excusedKeys, isUnsentKey, sentKeys } from "./direction.ts";
import { type Variant, type Variants, variantsOf } from "./discriminator.ts";
import { membershipOf } from "./membership.ts";
import { portablePattern, regexOfPattern } from "./patterns.ts";
import type { Resource, Target } from "./references.ts";
import {
  ANY,
  type Applicators,
  ARRAY,
  type ArrayKeywords,
  type Manner,
  NULL,
  NUMERIC,
  OBJECT,
  type ObjectKeywords,
  OTHER,
  type Scope,
  type Shared,
  STRING,
  Subschema,
  TYPE_BITS,
} from "./subschema.ts";

/** Each dynamic anchor can double the number of scopes, and no real document has this many. */
const MOST_SCOPES = 1000;

/** The scope inside a resource. A dynamic reference is then an ordinary one in each scope. */
function scopeIn(resource: Resource, outer: Scope, { documents, scopes }: Shared): Scope {
  if (!documents.hasDynamicReferences || !resource.dynamicAnchors) return outer;
  const anchors = new Map(outer.anchors);
  for (const name of resource.dynamicAnchors.keys()) {
    if (!anchors.has(name)) anchors.set(name, resource);
  }
  if (anchors.size === outer.anchors.size) return outer;
  const key = JSON.stringify([...anchors].map(([name, { uri }]) => [name, uri]).sort());
  if (scopes.size > MOST_SCOPES) {
    throw new RangeError(
      `Cannot run fromJsonSchema: its dynamic references have more than ${MOST_SCOPES} meanings`,
    );
  }
  if (!scopes.has(key)) scopes.set(key, { anchors, targets: new Map() });
  return scopes.get(key)!;
}

/** The subschemas of a scope that references lead to, and that are read in one manner. */
function targetsIn(scope: Scope, manner: Manner | undefined): Map<unknown, Subschema> {
  if (!manner) return scope.targets;
  const variations = scope.variations ??= new Map();
  const key = JSON.stringify(manner);
  if (!variations.has(key)) variations.set(key, new Map());
  return variations.get(key)!;
}

/** The one subschema for a target, as it is reached from the scope `outer`. */
export function subschemaAt(
  { schema, resource, fragment, meta }: Target,
  outer: Scope,
  shared: Shared,
  manner?: Manner,
): Subschema {
  const scope = scopeIn(resource, outer, shared);
  const known = targetsIn(scope, manner);
  let found = known.get(schema);
  if (found) return found;
  found = new Subschema(schema, resource, scope, shared, undefined, fragment, undefined);
  if (manner) Object.assign(found, manner);
  if (typeof schema === "object") known.set(schema, found);
  if (meta) {
    found.isRead = true;
    applicatorsOf(found).meta = meta;
  }
  return found;
}

function follow(
  holder: Subschema,
  keyword: string,
  reference: string,
): Subschema {
  const { resource, scope, shared } = holder;
  let target = shared.documents.targetOf(reference, resource);
  if (!target) {
    throw shared.documents.errorFor(
      shared.documents.nowhere(holder.raw as Dict, keyword, resource),
    );
  }
  const { fragment } = target;
  const isDynamic = keyword !== "$ref" &&
    target.resource.dynamicAnchors?.get(fragment) === target.schema;
  const outermost = isDynamic && scope.anchors.get(fragment);
  if (outermost) {
    target = { schema: outermost.dynamicAnchors!.get(fragment), resource: outermost, fragment };
  }
  const isBase = holder.keyword === "allOf" &&
    !!variantsOf(target.schema, target.resource, shared.documents)?.family.has(holder.raw);
  return subschemaAt(target, scope, shared, mannerOf(holder, target, isBase));
}

function mannerOf(holder: Subschema, target: Target, isBase: boolean): Manner | undefined {
  const keys = excusedKeys(holder, target);
  const excused = keys.length ? keys : undefined;
  return isBase || excused ? { isBase, excused } : undefined;
}

function childOf(
  parent: Subschema,
  raw: unknown,
  keyword: string,
  key?: string | number,
): Subschema {
  const { shared } = parent;
  const resource = shared.documents.resourceOf(raw, parent.resource);
  const scope = resource === parent.resource
    ? parent.scope
    : scopeIn(resource, parent.scope, shared);
  return new Subschema(raw, resource, scope, shared, parent, keyword, key);
}

function childrenOf(parent: Subschema, list: unknown[], keyword: string): Subschema[] {
  return list.map((raw, index) => childOf(parent, raw, keyword, index));
}

function objectOf(schema: Subschema): ObjectKeywords {
  return schema.object ??= {
    properties: new Map(),
    required: [],
    patterns: [],
    additional: undefined,
    names: undefined,
    minKeys: 0,
    maxKeys: Infinity,
    dependents: [],
  };
}

function arrayOf(schema: Subschema): ArrayKeywords {
  return schema.array ??= {
    prefix: [],
    rest: undefined,
    contains: undefined,
    minContains: 1,
    maxContains: Infinity,
    isUnique: false,
  };
}

function applicatorsOf(schema: Subschema): Applicators {
  return schema.applicators ??= {
    references: [],
    allOf: [],
    anyOf: undefined,
    oneOf: undefined,
    not: undefined,
    condition: undefined,
    ifTrue: undefined,
    ifFalse: undefined,
    unevaluatedKeys: undefined,
    unevaluatedItems: undefined,
    meta: undefined,
    tagged: undefined,
  };
}

function addCheck(
  schema: Subschema,
  keyword: string,
  types: number,
  node: NodeOf<"check"> | undefined,
): void {
  if (node) (schema.checks ??= []).push({ keyword, types, node });
}

function allow(schema: Subschema, values: readonly unknown[]): void {
  schema.values = schema.isAllowed ? values.filter(schema.isAllowed) : values;
  schema.isAllowed = membershipOf(schema.values);
}

/** The check of a `pattern`. Its issue quotes that as it was written. */
function patternNode(pattern: string): NodeOf<"check"> {
  const node = regexNode(regexOfPattern(pattern) as RegExp);
  if (portablePattern(pattern) === pattern) return node;
  return {
    ...node,
    expected: `a string that matches /${pattern}/`,
    attach: (issue) => issue.pattern = `/${pattern}/`,
  };
}

/** The one subschema that is a choice among some. */
function choiceOf(schema: Subschema, keyword: "oneOf" | "anyOf", options: Subschema[]): Subschema {
  if (options.length === 1) return options[0]!;
  const choice = childOf(schema, {}, "");
  applicatorsOf(choice)[keyword] = options;
  return settle(choice);
}

/** A subschema that is no more than a reference to another. */
function referenceTo(schema: Subschema, target: Subschema): Subschema {
  const reference = childOf(schema, {}, "");
  applicatorsOf(reference).references.push(target);
  reference.alias = target;
  return settle(reference);
}

/** Reads a `discriminator`, after the options beside it. */
function readVariants(schema: Subschema, variants: Variants): void {
  const { key, keyword, untagged, fallback, isOpen } = variants;
  const applicators = applicatorsOf(schema);
  if (schema.isBase) {
    if (keyword) applicators[keyword] = undefined;
    return;
  }
  const isItself = (variant: Variant) =>
    typeof variant !== "number" && variant.schema === schema.raw;
  const subschemaOf = (variant: Variant) => {
    if (typeof variant === "number") return applicators[keyword!]![variant]!;
    if (isItself(variant)) return childOf(schema, true, "");
    return subschemaAt(variant, schema.scope, schema.shared, mannerOf(schema, variant, false));
  };
  const optionOf = (variant: Variant) => {
    const option = subschemaOf(variant);
    return option.parent ? option : referenceTo(schema, option);
  };
  // Authors who give several options one tag mean that any of them will do.
  const isExclusive = keyword === "oneOf" && !schema.resource.dialect.isLenient;
  const among = (all: Variant[]) =>
    all.length === 1
      ? subschemaOf(all[0]!)
      : choiceOf(schema, isExclusive ? "oneOf" : "anyOf", all.map(optionOf));
  const byTag = new Map<unknown, Subschema | undefined>();
  for (const [tag, own] of variants.byTag) {
    const named = isExclusive ? variants.named.get(tag) : undefined;
    if (named === undefined) {
      byTag.set(tag, own.some(isItself) ? undefined : among(own));
    } else {
      const rivals = among(own.filter((one) => one !== named));
      byTag.set(tag, choiceOf(schema, "anyOf", [optionOf(named), rivals]));
    }
  }
  const others = untagged.length ? [among(untagged)] : [];
  if (fallback !== undefined) others.unshift(optionOf(fallback));
  const otherwise = others.length ? choiceOf(schema, "anyOf", others) : undefined;
  // A tag may name the same option, and the node must tell the two cases apart.
  const own = otherwise && childOf(schema, {}, "");
  if (own) applicatorsOf(own).allOf = [otherwise];
  applicators.tagged = { key, keyword, byTag, untagged: own && settle(own), isOpen };
}

function readKeyword(schema: Subschema, raw: Dict, keyword: string, value: never): unknown {
  const { forms } = schema.resource.dialect;
  const child = (part: unknown = value, key?: string) => childOf(schema, part, keyword, key);
  switch (keyword) {
    case "type":
      schema.types = typeof value === "string"
        ? TYPE_BITS[value]!
        : (value as string[]).reduce((bits, name) => bits | TYPE_BITS[name]!, 0);
      if (raw.nullable === true && forms.has("nullable") && !schema.isNeverNull) {
        schema.types |= NULL;
      }
      return;
    case "enum":
      return allow(schema, value);
    case "const":
      return allow(schema, [value]);
    case "minimum":
      return addCheck(
        schema,
        keyword,
        NUMERIC,
        raw.exclusiveMinimum === true ? boundNode("gt", value) : boundNode("min", value),
      );
    case "maximum":
      return addCheck(
        schema,
        keyword,
        NUMERIC,
        raw.exclusiveMaximum === true ? boundNode("lt", value) : boundNode("max", value),
      );
    case "exclusiveMinimum":
      return typeof value === "number" &&
        addCheck(schema, keyword, NUMERIC, boundNode("gt", value));
    case "exclusiveMaximum":
      return typeof value === "number" &&
        addCheck(schema, keyword, NUMERIC, boundNode("lt", value));
    case "multipleOf":
      return addCheck(schema, keyword, NUMERIC, multipleOfNode(value));
    case "minLength":
    case "minItems":
      return value > 0 &&
        addCheck(schema, keyword, keyword === "minLength" ? STRING : ARRAY, minLengthNode(value));
    case "maxLength":
    case "maxItems":
      return addCheck(
        schema,
        keyword,
        keyword === "maxLength" ? STRING : ARRAY,
        maxLengthNode(value),
      );
    case "pattern":
      return addCheck(schema, keyword, STRING, patternNode(value));
    case "format": {
      const check = schema.shared.formatOf(value, schema.resource.dialect);
      return check && addCheck(schema, keyword, check.types, check.node);
    }

    case "properties": {
      const { properties } = objectOf(schema);
      for (const key of Object.keys(value)) {
        const isUnsent = isUnsentKey(key, [{ raw, resource: schema.resource }], schema.shared);
        const property = childOf(schema, isUnsent ? false : value[key], keyword, key);
        property.isUnsent = isUnsent;
        properties.set(key, property);
      }
      return;
    }
    case "patternProperties":
      return objectOf(schema).patterns = Object.keys(value).map((
        key,
      ) => [regexOfPattern(key) as RegExp, child(value[key], key)]);
    case "required":
      return objectOf(schema).required = sentKeys([...new Set<string>(value)], schema);
    case "additionalProperties":
      return objectOf(schema).additional = child();
    case "propertyNames":
      return objectOf(schema).names = child();
    case "minProperties":
      return objectOf(schema).minKeys = value;
    case "maxProperties":
      return objectOf(schema).maxKeys = value;
    case "dependencies":
    case "dependentRequired":
    case "dependentSchemas":
      for (const [key, demand] of Object.entries(value)) {
        objectOf(schema).dependents.push([
          key,
          keyword,
          Array.isArray(demand) ? sentKeys(demand, schema) : child(demand, key),
        ]);
      }
      return;

    case "prefixItems":
      return arrayOf(schema).prefix = childrenOf(schema, value, keyword);
    case "items":
      if (Array.isArray(value)) return arrayOf(schema).prefix = childrenOf(schema, value, keyword);
      return arrayOf(schema).rest = child();
    case "additionalItems":
      return Array.isArray(raw.items) && (arrayOf(schema).rest = child());
    case "contains":
      return arrayOf(schema).contains = child();
    case "minContains":
    case "maxContains":
      return arrayOf(schema)[keyword] = value;
    case "uniqueItems":
      return value && (arrayOf(schema).isUnique = true);

    case "$ref":
    case "$dynamicRef":
    case "$recursiveRef":
      return applicatorsOf(schema).references.push(follow(schema, keyword, value));
    case "allOf":
    case "anyOf":
    case "oneOf":
      return applicatorsOf(schema)[keyword] = childrenOf(schema, value, keyword);
    case "not":
      return applicatorsOf(schema).not = child();
    case "if":
      return applicatorsOf(schema).condition = child();
    case "then":
      return raw.if !== undefined && (applicatorsOf(schema).ifTrue = child());
    case "else":
      return raw.if !== undefined && (applicatorsOf(schema).ifFalse = child());
    case "unevaluatedProperties":
      return applicatorsOf(schema).unevaluatedKeys = child();
    case "unevaluatedItems":
      return applicatorsOf(schema).unevaluatedItems = child();
    default:
      return undefined;
  }
}

function readKeywords(schema: Subschema, raw: Dict): void {
  const { resource, resource: { dialect }, shared: { documents } } = schema;
  const ignored = documents.ignored.size ? documents.ignored.get(raw) : undefined;
  const isHidden = hidesSiblings(raw, dialect);
  let count = 0;
  for (const keyword of isHidden ? ["$ref"] : Object.keys(raw)) {
    const value = raw[keyword];
    if (value !== undefined && dialect.forms.has(keyword) && !ignored?.includes(keyword)) {
      readKeyword(schema, raw, keyword, value as never);
      if (!isAnnotation(keyword, dialect) && keyword !== "nullable") count++;
    }
  }
  const variants = !isHidden && variantsOf(raw, resource, documents);
  if (variants) readVariants(schema, variants);
  else if (count === 1) schema.alias = schema.applicators?.references[0];
}

/** Forgets what has been read of a subschema's keywords. */
function clear(schema: Subschema): void {
  schema.types = ANY;
  schema.values = undefined;
  schema.isAllowed = undefined;
  schema.checks = undefined;
  schema.object = undefined;
  schema.array = undefined;
  schema.applicators = undefined;
  schema.alias = undefined;
}

/** Lets `null` pass whatever else a subschema says. Where it applies others, it becomes a choice of two. */
function allowNull(schema: Subschema): void {
  if (schema.applicators) {
    const otherwise = childOf(schema, schema.raw, "");
    otherwise.isNeverNull = true;
    otherwise.isBase = schema.isBase;
    clear(schema);
    applicatorsOf(schema).anyOf = [otherwise, childOf(schema, { type: "null" }, "")];
  } else if (schema.values && !schema.values.includes(null)) {
    schema.values = [...schema.values, null];
    schema.isAllowed = membershipOf(schema.values);
  }
}

/** A subschema with its keywords read. */
export function read(schema: Subschema): Subschema {
  if (schema.isRead) return schema;
  const { raw, resource: { dialect } } = schema;
  if (raw === false) schema.types = 0;
  else if (isRecord(raw)) {
    // Reading may have been cut short before, by a full stack.
    clear(schema);
    readKeywords(schema, raw);
    if (dialect.isLenient && raw.nullable === true && !schema.isNeverNull) allowNull(schema);
  }
  return settle(schema);
}

/** Works out what follows from the keywords of a subschema, and marks it as read. */
function settle(schema: Subschema): Subschema {
  const { object, array, checks = [], types } = schema;
  for (const key of object?.required ?? []) {
    const property = object!.properties.get(key);
    if (property) property.isRequired = true;
  }
  // Where `type` says object, a promise or a Map must be told from one.
  let tested = (object || types !== ANY ? OBJECT : 0) | (array ? ARRAY : 0);
  for (const check of checks) tested |= check.types;
  schema.free = schema.values || schema.applicators ? 0 : types & ~tested;
  schema.possible = types;
  // Bytes and bigints have the bits of other kinds, and only a node can tell them.
  if (schema.shared.isBeyondJson) {
    schema.possible |= OBJECT | OTHER;
    if (schema.free !== ANY) schema.free &= ~(OBJECT | OTHER);
  }
  schema.isRead = true;
  return schema;
}

/** A subschema, and those that its references and `allOf` bring in. Each is read, and listed once. */
export function surePartsOf(schema: Subschema): Subschema[] {
  if (schema.sureParts) return schema.sureParts;
  const parts = new Set([schema]);
  for (const part of parts) {
    const { references = [], allOf = [] } = read(part).applicators ?? {};
    for (const inner of [...references, ...allOf]) parts.add(inner);
  }
  return schema.sureParts = [...parts];
}

/** The subschemas of `schema` itself that apply to the value under a key. */
export function schemasForKey({ object }: Subschema, key: string): Subschema[] {
  if (!object) return [];
  const found = object.patterns.filter(([pattern]) => pattern.test(key)).map(([, schema]) =>
    schema
  );
  if (object.properties.has(key)) found.unshift(object.properties.get(key)!);
  return found.length || !object.additional ? found : [object.additional];
}
