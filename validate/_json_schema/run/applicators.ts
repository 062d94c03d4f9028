// The nodes of the keywords that apply other subschemas to the value itself.
import type { Dict } from "../../../containers/_own.ts";
import { mustStop } from "../../_engine/faults.ts";
import { expectedOf } from "../../_engine/issues.ts";
import type { Node } from "../../_engine/node.ts";
import type { Rule } from "../../_engine/state.ts";
import { quote } from "../../_engine/words.ts";
import { keysTo } from "../read/inspection.ts";
import type { Target } from "../read/references.ts";
import { type Applicators, bitOf, OBJECT, OVER_BUDGET, type Subschema } from "../read/subschema.ts";
import { conditionFor, emitSubschema, isLeaf, isReached, keywordNode, need } from "./emitting.ts";
import { onlyRequires, requiredOf, valuesOf } from "./meant_option.ts";
import { anyOfNode, oneOfNode } from "./options.ts";
import { clashRule, keysInWords, valuesRule } from "./rules.ts";
import { taggedNode } from "./tagged.ts";
import { partsFor, unevaluatedNode } from "./unevaluated.ts";
import { explanationOf, passes, reportKeyword, visit, visitTarget } from "./visit.ts";

const EXCLUDED: Rule = {
  code: "not",
  expected: "an allowed value",
  came: (kind) => `an excluded ${kind}`,
};

/** `$ref`, or a dynamic reference in one scope. Unlike a native `lazy`, it is counted. */
export function referenceNode(target: Subschema): Node {
  return keywordNode(
    (value, context, depth) => visitTarget(target, value, context, depth),
    (place, gen) => {
      if (isReached(target, gen) && isLeaf(target)) return emitSubschema(target, place, gen);
      return `if(--${gen.constant(target.shared)}.budget<0)throw ${gen.constant(OVER_BUDGET)};` +
        need(conditionFor(target, place, gen));
    },
  );
}

/** `allOf`. A native intersection merges the outputs of its parts, and these have none. */
function allOfNode(parts: Subschema[]): Node {
  return keywordNode((value, context, depth) => {
    for (let i = 0; i < parts.length && !mustStop(context); i++) {
      visit(parts[i]!, value, context, depth);
    }
  }, (place, gen) => parts.map((part) => emitSubschema(part, place, gen)).join(""));
}

/** The rule for a value that passes what `not` excludes. It names the keys or values that did it. */
function exclusion(excluded: Subschema, value: unknown, depth: number): Rule {
  const parts = bitOf(value) === OBJECT ? [...partsFor(excluded, value, depth)] : [];
  const keys = [...new Set(parts.flatMap(requiredOf))];
  if (!keys.length) {
    const values = valuesOf(excluded);
    return values
      ? { ...EXCLUDED, expected: `a value other than ${expectedOf(valuesRule(values))}` }
      : EXCLUDED;
  }
  if (!onlyRequires(excluded)) {
    const hasValues = parts.some(({ object }) => object?.properties.size);
    return clashRule(
      "not",
      hasValues
        ? `another value under ${keysInWords(keys, "or")}, or no such key`
        : `no key ${keysInWords(keys, "or")}`,
      keys,
    );
  }
  return clashRule(
    "not",
    keys.length > 1 ? `not ${keysInWords(keys)} together` : `no key ${quote(keys[0])}`,
    keys,
  );
}

function notNode(schema: Subschema, excluded: Subschema): Node {
  return keywordNode(
    (value, context, depth) =>
      passes(excluded, value, depth) &&
      reportKeyword(
        context,
        schema,
        "not",
        explanationOf(context) ? exclusion(excluded, value, depth) : EXCLUDED,
        value,
      ),
    (place, gen) => `if(${conditionFor(excluded, place, gen)})return false;`,
  );
}

/** `if`, with `then` and `else`. */
function conditionalNode(condition: Subschema, { ifTrue, ifFalse }: Applicators): Node {
  return keywordNode((value, context, depth) => {
    const branch = passes(condition, value, depth) ? ifTrue : ifFalse;
    if (branch) visit(branch, value, context, depth);
  }, (place, gen) => {
    const [onTrue, onFalse] = [ifTrue, ifFalse].map((branch) =>
      branch ? emitSubschema(branch, place, gen) : ""
    );
    return `if(${conditionFor(condition, place, gen)}){${onTrue}}else{${onFalse}}`;
  });
}

/** A dialect's meta-schema, for which the check of a document's form stands in. */
function metaNode(schema: Subschema, { flawOf }: NonNullable<Target["meta"]>): Node {
  return keywordNode((value, context) => {
    const flaw = flawOf(value);
    if (!flaw) return;
    const keys = typeof value === "object" && value && keysTo(value, flaw.holder);
    const path = keys && flaw.key !== undefined ? [...keys, flaw.key] : [];
    const rule = {
      code: "schema",
      expected: "a valid JSON Schema",
      came: () => `a value that ${flaw.problem.split(", received")[0]}`,
    };
    const input = path.reduce((part, key) => (part as Dict)[key], value);
    reportKeyword(context, schema, "", rule, input, path);
  }, ({ value }, gen) => `if(${gen.constant(flawOf)}(${value}))return false;`);
}

export function applicatorNodes(schema: Subschema): Node[] {
  const applicators = schema.applicators!;
  const { references, allOf, anyOf, oneOf, not, condition, ifTrue, ifFalse, meta } = applicators;
  const nodes = references.map(referenceNode);
  if (allOf.length) nodes.push(allOfNode(allOf));
  const options = {
    anyOf: anyOf && anyOfNode(schema, anyOf),
    oneOf: oneOf && oneOfNode(schema, oneOf),
  };
  const { tagged } = applicators;
  if (tagged) {
    const { keyword } = tagged;
    nodes.push(taggedNode(schema, tagged, keyword && options[keyword]));
    if (keyword) options[keyword] = undefined;
  }
  for (const node of Object.values(options)) if (node) nodes.push(node);
  if (not) nodes.push(notNode(schema, not));
  if (condition && (ifTrue || ifFalse)) nodes.push(conditionalNode(condition, applicators));
  if (meta) nodes.push(metaNode(schema, meta));
  const hasUnevaluated = applicators.unevaluatedKeys || applicators.unevaluatedItems;
  return hasUnevaluated ? [...nodes, unevaluatedNode(schema, nodes)] : nodes;
}
