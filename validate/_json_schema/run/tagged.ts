// The node of a `discriminator`, which goes straight to the schema that a tag names.
import type { Dict } from "../../../containers/_own.ts";
import { missing } from "../../_engine/faults.ts";
import type { Node } from "../../_engine/node.ts";
import type { Context, Runner } from "../../_engine/state.ts";
import { OBJECT, type Subschema, type Tagged, valueAt, variantFor } from "../read/subschema.ts";
import { conditionFor, isOfTypes, keywordNode, need } from "./emitting.ts";
import { valuesRule } from "./rules.ts";
import { explanationOf, passes, reportKeyword, visit, visitTarget } from "./visit.ts";

/** A `discriminator`. What is no object has no tag, and goes to `options`, the node of those beside it. */
export function taggedNode(schema: Subschema, tagged: Tagged, options: Node | undefined): Node {
  const { key, byTag, untagged, isOpen } = tagged;
  const runOptions = options?.run;

  function lacksOnlyTag(object: Dict, depth: number): boolean {
    return [...byTag].some(([tag, one]) => one && passes(one, { ...object, [key]: tag }, depth));
  }

  function reportTag(object: Dict, context: Context, depth: number): void {
    const tag = valueAt(object, key);
    const { faults, faults: { length } } = context;
    // Where a tag may be left out, something else may be what is wrong.
    if (tag === undefined && untagged && explanationOf(context) && !lacksOnlyTag(object, depth)) {
      runOptions?.(object, context, depth);
      if (faults.length > length) return;
    }
    const rule = valuesRule([...byTag.keys()]);
    const broken = tag === undefined ? missing(rule) : rule;
    reportKeyword(context, schema, "discriminator", broken, tag, [key]);
  }

  const run: Runner = (value, context, depth) => {
    if (schema.shared.kindOf(value) !== OBJECT) return runOptions?.(value, context, depth);
    const variant = variantFor(tagged, value as Dict);
    if (variant === undefined) return;
    if (variant && (variant !== untagged || isOpen)) {
      return (variant.parent ? visit : visitTarget)(variant, value, context, depth);
    }
    if (!variant || !passes(variant, value, depth)) reportTag(value as Dict, context, depth);
  };

  return keywordNode(run, (place, gen) => {
    const { value } = place;
    const variant = gen.name();
    const cases = [...new Set([...byTag.values(), untagged])].map((one) =>
      one ? `if(${variant}===${gen.constant(one)}){${need(conditionFor(one, place, gen))}}` : ""
    );
    const found = `${gen.constant(variantFor)}(${gen.constant(tagged)},${value})`;
    const ofObject = `const ${variant}=${found};${need(`${variant}!==null`)}${cases.join("")}`;
    const ofOthers = options ? gen.emit(options, place) : "";
    return `if(${isOfTypes(OBJECT, value)}){${ofObject}}else{${ofOthers}}`;
  });
}
