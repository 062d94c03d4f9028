// The node of a subschema: a native one where that means the same, and else one for each keyword.
import { isContainer } from "../../../containers/_kinds.ts";
import { type Dict, isRecord } from "../../../containers/_own.ts";
import { plain } from "../../_engine/boundary.ts";
import { mustStop, report } from "../../_engine/faults.ts";
import { isDictionary, leaf } from "../../_engine/leaves.ts";
import type { Node } from "../../_engine/node.ts";
import type { Runner } from "../../_engine/state.ts";
import { literalNode } from "../../_nodes/literals.ts";
import { integerNode } from "../../_nodes/number_checks.ts";
import { pipeNode } from "../../_nodes/pipe.ts";
import { neverNode, primitiveNode, unknownNode } from "../../_nodes/primitives.ts";
import { read } from "../read/read_keywords.ts";
import {
  ANY,
  ARRAY,
  bitOf,
  BOOLEAN,
  FRACTION,
  NUMBER,
  NUMERIC,
  OBJECT,
  STRING,
  type Subschema,
  WHOLE,
} from "../read/subschema.ts";
import { applicatorNodes, referenceNode } from "./applicators.ts";
import { arrayNodes } from "./arrays.ts";
import { isLeaf, isOfTypes, keywordNode, need, when } from "./emitting.ts";
import { objectNodes } from "./objects.ts";
import { typeRule, unsentRule, valuesRule } from "./rules.ts";
import { reportKeyword, UNEXPLAINED } from "./visit.ts";

const LONGEST_CHAIN = 10;

/** A node, and the kinds of value that it is about. */
type Part = [types: number, node: Node];

/** The node of `enum` and `const`. A native literal compares no structures. */
function valuesNode(schema: Subschema): Node {
  const { values = [], isAllowed } = schema;
  const rule = valuesRule(values);
  if (!values.some((value) => typeof value === "object" && value)) return literalNode(values, rule);
  return keywordNode(
    (value, context) => isAllowed!(value) || report(context, rule, value),
    ({ value }, gen) => need(`${gen.constant(isAllowed)}(${value})`),
  );
}

/** A number that will have to be whole, and says so if something else comes. */
const wholeNumberNode = (): Node => Object.assign(primitiveNode("number"), { expected: "integer" });

/** The native node that says all that a subschema without others in it says, if there is one. */
function nativeNode(schema: Subschema): Node | undefined {
  const { types, values } = schema;
  if (!types) {
    const { unsent } = schema.shared;
    return schema.isUnsent ? Object.assign(neverNode(), unsentRule(unsent!)) : neverNode();
  }
  if (schema.free === ANY) return unknownNode();
  const checks = schema.checks?.filter((check) => check.types & types).map(({ node }) => node) ??
    [];
  if (values) {
    const saysAll = !checks.length &&
      values.every((one) => bitOf(one) & types && !isContainer(one));
    return saysAll ? valuesNode(schema) : undefined;
  }
  if (types === BOOLEAN) return primitiveNode("boolean");
  if (types === WHOLE) return pipeNode(wholeNumberNode(), [integerNode(), ...checks]);
  if (types !== STRING && types !== NUMBER) return undefined;
  const first = primitiveNode(types === STRING ? "string" : "number");
  return checks.length ? pipeNode(first, checks) : first;
}

/** The nodes of a subschema's keywords, but for `type`, in the order of their issues. */
function partsOf(schema: Subschema): Part[] {
  const { types, values, object, array, checks = [], applicators } = schema;
  const parts: Part[] = values ? [[ANY, valuesNode(schema)]] : [];
  const add = (bits: number, nodes: Node[]) => nodes.forEach((node) => parts.push([bits, node]));
  if (object && types & OBJECT) add(OBJECT, objectNodes(schema));
  if (array && types & ARRAY) add(ARRAY, arrayNodes(schema));
  for (const check of checks) {
    if (types & check.types) parts.push([check.types, leaf({ ...check.node }, check.node.accepts)]);
  }
  if (applicators) add(ANY, applicatorNodes(schema));
  return parts;
}

/** Whether `type` allows a value of this kind. A promise or a Map is no object of JSON's. */
function hasType(types: number, value: unknown, bit: number): boolean {
  if (!(bit & types)) return false;
  return bit !== OBJECT || types === ANY || (value as Dict).constructor === Object ||
    isDictionary(value);
}

/** Tests `type`, and then runs each part that is about the value's kind. No native pipe skips so. */
function byKindNode(schema: Subschema, parts: Part[]): Node {
  const { types, values, shared } = schema;
  const kinds = parts.map(([bits]) => bits);
  const runs = parts.map(([, node]) => plain(node));
  const run: Runner = (value, context, depth) => {
    const bit = bitOf(value);
    if (!hasType(types, value, bit)) {
      if (context === shared.probe) return report(context, UNEXPLAINED, value);
      const rule = bit === FRACTION && types & WHOLE ? integerNode() : typeRule(types);
      return reportKeyword(context, schema, "type", rule, value);
    }
    const { faults } = context;
    const start = faults.length;
    for (let i = 0; i < runs.length; i++) {
      if (!(bit & kinds[i]!)) continue;
      runs[i]!(value, context, depth, true);
      // Of a value that is not listed, there is no more to say.
      if (faults.length > start && (mustStop(context) || (values && !i))) return;
    }
  };
  // Most subschemas are an object with `properties` and no more.
  const [only] = runs;
  const runOnObject: Runner = (value, context, depth) =>
    isRecord(value) && value.constructor === Object
      ? only!(value, context, depth, true)
      : run(value, context, depth);
  const isSimple = types === OBJECT && kinds.length === 1 && kinds[0] === OBJECT;
  return keywordNode(isSimple ? runOnObject : run, (place, gen) => {
    const { value } = place;
    const emitFor = (bits: number) =>
      parts.filter(([own]) => own === bits).map(([, node]) => gen.emit(node, place))
        .join("");
    let code = types === ANY ? "" : need(isOfTypes(types, value));
    for (const bits of [STRING, NUMERIC, ARRAY, OBJECT]) {
      const isOfJson = bits === OBJECT && types & OBJECT && types !== ANY
        ? need(`${value}.constructor===Object||${gen.constant(isDictionary)}(${value})`)
        : "";
      const own = isOfJson + emitFor(bits);
      code += types & ~bits ? when(isOfTypes(bits, value), own) : own;
    }
    return code + emitFor(ANY);
  });
}

/** The kinds of value that may pass, and that are sure to, at the end of a chain of bare references. */
function kindsAtTarget(schema: Subschema): Pick<Subschema, "possible" | "free"> {
  for (let links = 0; links < LONGEST_CHAIN; links++) {
    if (!schema.alias) return { possible: schema.possible, free: schema.free };
    schema = read(schema.alias);
  }
  return { possible: ANY, free: 0 };
}

/** The node of a subschema whose keywords have been read. */
export function buildNode(schema: Subschema): Node {
  if (schema.alias) {
    // A value that its kind decides then need not follow the reference.
    Object.assign(schema, kindsAtTarget(schema));
    return referenceNode(schema.alias);
  }
  const node = isLeaf(schema) && nativeNode(schema);
  if (node) return node;
  const parts = partsOf(schema);
  // The native array tests the type itself.
  if (schema.types === ARRAY && parts.length === 1 && parts[0]![1].kind === "array") {
    return parts[0]![1];
  }
  const isBare = schema.types === ANY && parts.length === 1 && parts[0]![0] === ANY;
  return isBare ? parts[0]![1] : byKindNode(schema, parts);
}
