// The node of `unevaluatedProperties` and `unevaluatedItems`. What has been evaluated is worked out from
// the subschemas that pass, so no other node keeps count of it.
import type { Dict } from "../../../containers/_own.ts";
import { plain } from "../../_engine/boundary.ts";
import { report } from "../../_engine/faults.ts";
import type { Node } from "../../_engine/node.ts";
import type { Path } from "../../_engine/state.ts";
import { surePartsOf } from "../read/read_keywords.ts";
import {
  ARRAY,
  bitOf,
  has,
  keysOf,
  OBJECT,
  type Subschema,
  TOO_DEEP,
  variantFor,
} from "../read/subschema.ts";
import { call, keywordNode, need } from "./emitting.ts";
import { visitKey, visitOtherKey } from "./keys.ts";
import { passes, passesRun, UNEXPLAINED } from "./visit.ts";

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
    const { anyOf = [], oneOf = [], condition, ifTrue, ifFalse, tagged } = applicators;
    const picker = schema.shared.kindOf(value) === OBJECT ? tagged : undefined;
    const options = [
      picker && variantFor(picker, value as Dict),
      ...picker?.keyword === "anyOf" ? [] : anyOf,
      ...picker?.keyword === "oneOf" ? [] : oneOf,
    ];
    for (const option of options) if (option && passes(option, value, depth)) add(option);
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
function unevaluatedOf(
  schema: Subschema,
  value: unknown,
  depth: number,
): [Subschema, Path] | undefined {
  const bit = schema.shared.kindOf(value);
  const which = bit === ARRAY ? "unevaluatedItems" : "unevaluatedKeys";
  const rest = schema.applicators?.[which];
  if (!rest || !(bit & (ARRAY | OBJECT))) return undefined;
  if (depth >= schema.shared.probe.settings.maxDepth) throw TOO_DEEP;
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
function passesUnevaluated(schema: Subschema, value: unknown, depth: number): boolean {
  const [rest, keys = []] = unevaluatedOf(schema, value, depth) ?? [];
  return keys.every((key) => passes(rest!, (value as Dict)[key], depth + 1));
}

/** `before` has the nodes of the subschema's other applicators. */
export function unevaluatedNode(schema: Subschema, before: Node[]): Node {
  const { probe } = schema.shared;
  return keywordNode((value, context, depth) => {
    if (context === probe) {
      if (!passesUnevaluated(schema, value, depth)) report(context, UNEXPLAINED, value);
      return;
    }
    // A part that has failed evaluates nothing, and its keys would be blamed a second time.
    if (!before.every((node) => passesRun(plain(node), value, probe, depth))) return;
    const [rest, keys = []] = unevaluatedOf(schema, value, depth) ?? [];
    for (const key of keys) {
      if (typeof key === "number") visitKey(rest!, key, (value as Dict)[key], context, depth + 1);
      else visitOtherKey(surePartsOf(schema), rest!, value as Dict, key, context, depth + 1);
    }
  }, (place, gen) => need(call(passesUnevaluated, schema, place, gen)));
}
