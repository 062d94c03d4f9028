// The specs that hold others.
import { needObject } from "../../containers/_misuse.ts";
import { type Dict, hasOwn, isRecord } from "../../containers/_own.ts";
import type { Node } from "../_engine/node.ts";
import type { Fault } from "../_engine/state.ts";
import { arrayNode } from "../_nodes/array.ts";
import { recordNode } from "../_nodes/collections.ts";
import { laxObjectNode } from "../_nodes/object.ts";
import { transformNode } from "../_nodes/steps.ts";
import { faceFields, faultsOf, firstOf, folded, ifAbsent, testNode, worded } from "./_bridge.ts";
import { DROPPED, withoutDropped } from "./_values.ts";
import { ValidationError } from "./specified_error.ts";
import { errorOf, needSpec, nodeFor, type Spec, specOf, summedUp } from "./specified_spec.ts";

type AnySpec = Spec<unknown>;
type Settings = Record<string, boolean | undefined>;

const NOT_AN_OBJECT = "Not a regular object.";

/** Folds the faults of a container's parts into one tree. `describe` words the error of a part. */
function container(
  name: string,
  stages: Node[],
  { failEarly }: Settings,
  describe: (fault: Fault) => string,
): Node {
  return folded(stages, (all, input) => {
    if (!all[0]!.trail) return all;
    // The value of a key that failed does not count.
    const faults = all.filter((fault, i) => !i || fault.trail?.key !== all[i - 1]!.trail?.key);
    const errors = faults.map((fault) =>
      new ValidationError(describe(fault), {
        key: fault.trail!.key,
        nestedErrors: fault.rule.code === "missing" ? [] : [errorOf(fault)],
      })
    );
    return [summedUp(`${name} validation failed.`, errors, faults, input)];
  }, failEarly ? 0 : Infinity);
}

const orDropped = (node: Node) => firstOf([node], () => DROPPED);

export function arraySpec<S>(element: AnySpec): S {
  needSpec("Type.array", "element", element);
  return specOf({ type: "array", nested: { element: element.definition } }, ({ global, local }) => {
    const settings: Settings = { ...global, ...local };
    const item = nodeFor(element, { global });
    const node = worded("Not an array.", arrayNode(settings.skipInvalid ? orDropped(item) : item));
    return container(
      "Array",
      settings.skipInvalid ? [node, withoutDropped()] : [node],
      settings,
      ({ trail }) => `Evaluation of array element at index "${trail?.key}" failed.`,
    );
  });
}

export function mapSpec<S>(key: AnySpec, value: AnySpec): S {
  needSpec("Type.map", "key", key);
  needSpec("Type.map", "value", value);
  const nested = { key: key.definition, value: value.definition };
  return specOf({ type: "map", nested }, ({ global, local }) => {
    const settings: Settings = { ...global, ...local };
    const [keyNode, item] = [nodeFor(key, { global }), nodeFor(value, { global })];
    const withValidKeys = (input: Dict) =>
      Object.fromEntries(Object.entries(input).filter(([name]) => !faultsOf(keyNode, name).length));
    const stages = [
      testNode("object", NOT_AN_OBJECT, isRecord),
      ...settings.skipInvalidKeys ? [transformNode(withValidKeys)] : [],
      recordNode(keyNode, settings.skipInvalidValues ? orDropped(item) : item, undefined, isRecord),
      ...settings.skipInvalidValues ? [withoutDropped()] : [],
    ];
    return container(
      "Map",
      stages,
      settings,
      ({ rule, trail }) =>
        `Evaluation of map ${rule.isKey ? "key" : "value for key"} "${trail?.key}" failed.`,
    );
  });
}

/** A step that puts in the defaults of absent attributes, which their specs then see. */
function withDefaults(attributes: [string, AnySpec][]): Node {
  return transformNode((input: Dict) =>
    Object.fromEntries(attributes.flatMap(([key, { definition }]) => {
      if (key in Object.prototype ? hasOwn(input, key) : key in input) return [[key, input[key]]];
      return definition.defaultValue === undefined ? [] : [[key, definition.defaultValue]];
    }))
  );
}

export function objectSpec<S>(type: "object" | "interface", schema: Record<string, AnySpec>): S {
  needObject(`Type.${type}`, "schema", schema);
  const attributes = Object.entries(schema);
  for (const [key, spec] of attributes) needSpec(`Type.${type}`, `key "${key}"`, spec);
  const nested = Object.fromEntries(attributes.map(([key, spec]) => [key, spec.definition]));
  const extras = (input: Dict) => Object.keys(input).filter((key) => !hasOwn(nested, key));

  return specOf({ type, nested }, ({ global, local }) => {
    const settings: Settings = { ...global, ...local };
    const fields = faceFields(
      type,
      Object.fromEntries(attributes),
      (_caller, _key, spec: AnySpec) => {
        const node = nodeFor(spec, { global });
        return spec.definition.flags?.includes("optional") ? ifAbsent("skip", node) : node;
      },
    );
    const strict = testNode(
      "an object with no unknown keys",
      (input) => `Data has attributes that are not part of the schema: "${extras(input)}".`,
      (input) => !extras(input).length,
    );
    const stages = [
      testNode("object", NOT_AN_OBJECT, isRecord),
      ...settings.strict ?? type === "object" ? [strict] : [],
      ...attributes.some(([, spec]) => spec.definition.defaultValue !== undefined)
        ? [withDefaults(attributes)]
        : [],
      laxObjectNode(fields),
    ];
    return container(
      "Object",
      stages,
      settings,
      ({ rule, trail }) =>
        rule.code === "missing"
          ? `Attribute not present: "${trail?.key}".`
          : `Evaluation of attribute "${trail?.key}" failed.`,
    );
  });
}

export function eitherSpec<S>(specs: AnySpec[]): S {
  for (const spec of specs) needSpec("either", "each spec", spec);
  const nested = Object.fromEntries(specs.map((spec, index) => [index + 1, spec.definition]));
  return specOf(
    { type: "either", nested },
    ({ global }) =>
      firstOf(specs.map((spec) => nodeFor(spec, { global })), (failures, input, { faults }) => {
        const [message, causes] = [
          "Evaluation of value failed for every possible spec.",
          failures.flat(),
        ];
        faults.push(summedUp(message, causes.map(errorOf), causes, input));
      }),
  );
}
