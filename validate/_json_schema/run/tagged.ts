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

  function reportTag(tag: unknown, context: Context): void {
    const rule = valuesRule([...byTag.keys()]);
    const broken = tag === undefined ? missing(rule) : rule;
    reportKeyword(context, schema, "discriminator", broken, tag, [key]);
  }

  /** Reports an object that has no tag and fails. Where a tag may be left out, something else may be wrong. */
  function reportUntagged(object: Dict, context: Context, depth: number): void {
    const { faults, faults: { length } } = context;
    if (explanationOf(context)) runOptions?.(object, context, depth);
    // That no option fits says less than which tags there are.
    if (faults[length]?.rule.code === "union" && !faults[length].trail) faults.length = length;
    if (faults.length === length) reportTag(undefined, context);
  }

  const run: Runner = (value, context, depth) => {
    if (schema.shared.kindOf(value) !== OBJECT) return runOptions?.(value, context, depth);
    const object = value as Dict;
    const variant = variantFor(tagged, object);
    if (variant === undefined) return;
    if (variant === null) return reportTag(valueAt(object, key), context);
    if (variant !== untagged || isOpen) {
      return (variant.parent ? visit : visitTarget)(variant, object, context, depth);
    }
    if (!passes(variant, object, depth)) reportUntagged(object, context, depth);
    return undefined;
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
