// The node of `properties`, `required`, `patternProperties` and `additionalProperties`, which depend on
// each other. A native object does not mean the same: it reads inherited keys, takes `undefined` for a
// value, and looks for every key of its shape, of which a document may list hundreds.
import type { Dict } from "../../../containers/_own.ts";
import { memberOf } from "../../_compile/conditions.ts";
import type { Generator, Place } from "../../_compile/generator.ts";
import { mustStop, reportTooDeep } from "../../_engine/faults.ts";
import type { Node } from "../../_engine/node.ts";
import type { Context, Runner } from "../../_engine/state.ts";
import { schemasForKey } from "../read/read_keywords.ts";
import { has, keysOf, type ObjectKeywords, type Subschema } from "../read/subschema.ts";
import {
  emitPart,
  emitSubschema,
  hasKey,
  isReached,
  keywordNode,
  need,
  onUnreached,
  when,
} from "./emitting.ts";
import { needKeys, visitKey, visitOtherKey } from "./keys.ts";
import { fails, passesRun } from "./visit.ts";

/** Generated code looks up this many `properties` one by one, where other keys do not matter. */
const LOOKED_UP = 3;

/** From this many keys, a `switch` goes by their length first. */
const KEYS_IN_ONE_SWITCH = 8;

/** A `switch` compares its cases one by one, so among more keys than this the closure's Map is quicker. */
const MOST_CASES = 300;

/** Goes through the keys in the order of a native object's issues. `depth` is that of their values. */
function runInOrder(schema: Subschema, object: Dict, context: Context, depth: number): void {
  const { properties, required } = schema.object!;
  for (const [key, property] of properties) {
    if (has(object, key)) visitKey(property, key, object[key], context, depth);
    else if (property.isRequired) needKeys(schema, "required", [key], object, context);
  }
  needKeys(schema, "required", required.filter((key) => !properties.has(key)), object, context);
  for (const key of keysOf(object)) {
    if (mustStop(context)) return;
    for (const other of schemasForKey(schema, key)) {
      if (other.keyword !== "properties") {
        visitOtherKey([schema], other, object, key, context, depth);
      }
    }
  }
}

/** For a verdict, the order is free: this goes by the keys that came. */
function runByKey(schema: Subschema, object: Dict, probe: Context, depth: number): void {
  const { properties, required, patterns, additional } = schema.object!;
  const keys = Object.keys(object);
  let requiredCount = 0;
  for (let i = 0; i < keys.length; i++) {
    const property = properties.get(keys[i]!);
    if (property === undefined && additional === undefined && !patterns.length) continue;
    const value = object[keys[i]!];
    if (value === undefined) continue;
    let isKnown = property !== undefined;
    if (isKnown) {
      if (fails(property!, value, probe, depth)) return;
      if (property!.isRequired) requiredCount++;
    }
    for (let j = 0; j < patterns.length; j++) {
      if (!patterns[j]![0].test(keys[i]!)) continue;
      if (fails(patterns[j]![1], value, probe, depth)) return;
      isKnown = true;
    }
    if (!isKnown && additional !== undefined && fails(additional, value, probe, depth)) return;
  }
  if (requiredCount < required.length) needKeys(schema, "required", required, object, probe);
}

function emitByProperty({ properties }: ObjectKeywords, place: Place, gen: Generator): string {
  return [...properties].map(([key, schema]) =>
    emitPart(memberOf(place.value, gen.constant(key)), place, gen, (part) => {
      const isThere = hasKey(place.value, key, gen, part.value);
      const code = emitSubschema(schema, part, gen);
      return schema.isRequired ? need(isThere) + code : when(isThere, code);
    })
  ).join("");
}

function emitByKey(keywords: ObjectKeywords, place: Place, gen: Generator): string {
  const { properties, patterns, additional } = keywords;
  const [key, found, isKnown] = [gen.name(), gen.name(), gen.name()];
  const part = gen.child(place, key);
  const others = additional ? emitSubschema(additional, part, gen) : "";
  // With no pattern to match as well, a known key is done with.
  const done = patterns.length ? `${isKnown}=true;` : "continue;";
  const isShort = properties.size < KEYS_IN_ONE_SWITCH;

  const cases = new Map<number, string>();
  const unreached = new Map<string, Subschema>();
  let requiredCount = 0;
  for (const [name, schema] of properties) {
    if (schema.isRequired) requiredCount++;
    else if (!isReached(schema, gen)) {
      unreached.set(name, schema);
      continue;
    }
    const group = isShort ? 0 : name.length;
    const code = emitSubschema(schema, part, gen) + (schema.isRequired ? `${found}++;` : "") + done;
    cases.set(group, `${cases.get(group) ?? ""}case ${gen.constant(name)}:{${code}break}`);
  }
  const byLength = [...cases].map(([length, code]) =>
    `case ${length}:switch(${key}){${code}}break;`
  );
  let body = isShort
    ? `switch(${key}){${cases.get(0) ?? ""}}`
    : `switch(${key}.length){${byLength.join("")}}`;
  if (unreached.size) {
    const schema = `${gen.constant(unreached)}.get(${key})`;
    const test = `${gen.constant(onUnreached(gen))}(${schema},${part.value},depth+${part.depth})`;
    body += when(schema, need(test) + done);
  }
  for (const [pattern, schema] of patterns) {
    body += when(`${gen.constant(pattern)}.test(${key})`, emitSubschema(schema, part, gen) + done);
  }
  const object = place.value;
  return `let ${found}=0;for(const ${key} in ${object}){const ${part.value}=${object}[${key}];` +
    `if(${part.value}===undefined||!Object.prototype.hasOwnProperty.call(${object},${key}))continue;` +
    `let ${isKnown}=false;${body}${when(`!${isKnown}`, others)}}` +
    (requiredCount ? need(`${found}===${requiredCount}`) : "");
}

export function propertiesNode(schema: Subschema): Node {
  const keywords = schema.object!;
  const { properties, required, patterns, additional } = keywords;
  const { probe } = schema.shared;
  const readsOthers = patterns.length > 0 || (!!additional && additional.raw !== true);
  const emit = readsOthers || properties.size > LOOKED_UP ? emitByKey : emitByProperty;
  const run: Runner = (value, context, depth) => {
    if (depth >= context.settings.maxDepth) return reportTooDeep(context, value, depth);
    const object = value as Dict;
    if (context !== probe) runInOrder(schema, object, context, depth + 1);
    else runByKey(schema, object, probe, depth + 1);
  };
  return keywordNode(run, (place, gen) => {
    const reached = [...properties.values()].filter((one) => one.isRequired || isReached(one, gen));
    if (Math.max(reached.length, required.length) > MOST_CASES) {
      return need(
        `${gen.constant(passesRun)}(${gen.constant(run)},${place.value},${
          gen.constant(probe)
        },depth+${place.depth})`,
      );
    }
    const others = required.filter((key) => !properties.has(key));
    return others.map((key) => need(hasKey(place.value, key, gen))).join("") +
      emit(keywords, place, gen);
  });
}
