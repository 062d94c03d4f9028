// The nodes of the keywords about objects. Each runs only on an object.
import type { Dict } from "../../../containers/_own.ts";
import { mustStop } from "../../_engine/faults.ts";
import type { Node } from "../../_engine/node.ts";
import { blameKey } from "../../_nodes/collections.ts";
import { has, keysOf, type ObjectKeywords, type Subschema } from "../read/subschema.ts";
import { emitSubschema, hasKey, keywordNode, need, when } from "./emitting.ts";
import { needKeys, visitKey } from "./keys.ts";
import { propertiesNode } from "./properties.ts";
import { countRule } from "./rules.ts";
import { reportKeyword, visit } from "./visit.ts";

/** `propertyNames`. */
function namesNode(names: Subschema): Node {
  return keywordNode((object, context, depth) => {
    for (const key of keysOf(object as Dict)) {
      const start = context.faults.length;
      visitKey(names, key, key, context, depth + 1);
      if (context.faults.length === start) continue;
      if (context !== names.shared.probe) blameKey(undefined, context, start);
      if (mustStop(context)) return;
    }
  }, (place, gen) => {
    const key = gen.child(place, "");
    const code = emitSubschema(names, key, gen);
    return code && `for(const ${key.value} of ${gen.constant(keysOf)}(${place.value})){${code}}`;
  });
}

function countKeys(object: Dict): number {
  const keys = Object.keys(object);
  let count = 0;
  for (let i = 0; i < keys.length; i++) if (object[keys[i]!] !== undefined) count++;
  return count;
}

/** `minProperties` and `maxProperties`. */
function sizeNode(schema: Subschema): Node {
  const { minKeys: min, maxKeys: max } = schema.object!;
  return keywordNode((object, context) => {
    const count = countKeys(object as Dict);
    if (count < min) {
      const rule = countRule("min_keys", `at least ${min} keys`, "fewer", { min });
      reportKeyword(context, schema, "minProperties", rule, object);
    }
    if (count > max) {
      const rule = countRule("max_keys", `at most ${max} keys`, "more", { max });
      reportKeyword(context, schema, "maxProperties", rule, object);
    }
  }, ({ value }, gen) => {
    const count = gen.name();
    return `const ${count}=${gen.constant(countKeys)}(${value});` +
      need(`${count}>=${gen.constant(min)}&&${count}<=${gen.constant(max)}`);
  });
}

/** `dependentRequired`, `dependentSchemas` and the older `dependencies`. */
function dependentsNode(schema: Subschema, dependents: ObjectKeywords["dependents"]): Node {
  return keywordNode((value, context, depth) => {
    for (let i = 0; i < dependents.length && !mustStop(context); i++) {
      const [key, keyword, demand] = dependents[i]!;
      if (!has(value as Dict, key)) continue;
      if (Array.isArray(demand)) needKeys(schema, keyword, demand, value as Dict, context, key);
      else visit(demand, value, context, depth);
    }
  }, (place, gen) => {
    const isThere = (key: string) => hasKey(place.value, key, gen);
    return dependents.map(([key, , demand]) =>
      when(
        isThere(key),
        Array.isArray(demand)
          ? demand.map((other) => need(isThere(other))).join("")
          : emitSubschema(demand, place, gen),
      )
    ).join("");
  });
}

export function objectNodes(schema: Subschema): Node[] {
  const { names, minKeys, maxKeys, dependents } = schema.object!;
  const nodes = [propertiesNode(schema)];
  if (names) nodes.push(namesNode(names));
  if (minKeys > 0 || maxKeys < Infinity) nodes.push(sizeNode(schema));
  if (dependents.length) nodes.push(dependentsNode(schema, dependents));
  return nodes;
}
