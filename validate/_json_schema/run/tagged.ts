// The node of a `discriminator`, which goes straight to the schema that a tag names.
import type { Dict } from "../../../containers/_own.ts";
import { missing } from "../../_engine/faults.ts";
import type { Node } from "../../_engine/node.ts";
import type { Runner } from "../../_engine/state.ts";
import { OBJECT, type Subschema, type Tagged, valueAt, variantFor } from "../read/subschema.ts";
import { conditionFor, isOfTypes, keywordNode, need } from "./emitting.ts";
import { valuesRule } from "./rules.ts";
import { reportKeyword, visit, visitTarget } from "./visit.ts";

/** A `discriminator`. What is no object has no tag, and goes to `otherwise`, the options beside it. */
export function taggedNode(schema: Subschema, tagged: Tagged, otherwise: Node | undefined): Node {
  const { key, byTag } = tagged;
  const run: Runner = (value, context, depth) => {
    if (schema.shared.kindOf(value) !== OBJECT) {
      return otherwise && otherwise.run!(value, context, depth);
    }
    const variant = variantFor(tagged, value as Dict);
    if (variant) return (variant.parent ? visit : visitTarget)(variant, value, context, depth);
    if (variant === undefined) return;
    const [rule, tag] = [valuesRule([...byTag.keys()]), valueAt(value as Dict, key)];
    reportKeyword(context, schema, "discriminator", tag === undefined ? missing(rule) : rule, tag, [
      key,
    ]);
  };
  return keywordNode(run, (place, gen) => {
    const { value } = place;
    const variant = gen.name();
    const cases = [...new Set(byTag.values())].map((one) =>
      one ? `if(${variant}===${gen.constant(one)}){${need(conditionFor(one, place, gen))}}` : ""
    );
    return `if(${isOfTypes(OBJECT, value)}){const ${variant}=${gen.constant(variantFor)}(${
      gen.constant(tagged)
    },${value});` +
      `${need(`${variant}!==null`)}${cases.join("")}}else{${
        otherwise ? gen.emit(otherwise, place) : ""
      }}`;
  });
}
