import { needArray } from "../containers/_misuse.ts";
import { nodeOf, toSchema } from "./_engine/boundary.ts";
import { expectedOf } from "./_engine/issues.ts";
import { leaf } from "./_engine/leaves.ts";
import { needMessage } from "./_engine/messages.ts";
import type { Node, Pattern } from "./_engine/node.ts";
import { anyOf, chars, decimal, exactly, matches, maybe, sequence } from "./_nodes/patterns.ts";
import type { InferInput, Message, Schema } from "./types.ts";

/**
 * A value that a template literal type can hold.
 *
 * @internal
 */
export type Printable = string | number | bigint | boolean | null | undefined;

/**
 * The template literal type of a list of parts.
 *
 * @internal
 */
export type TemplateOf<Parts> = Parts extends readonly [infer First, ...infer Rest]
  ? `${(First extends Schema ? InferInput<First> : First) & Printable}${TemplateOf<Rest>}`
  : Parts extends readonly [] ? ""
  : string;

function patternOf(node: Node): Pattern {
  const constants = (values: readonly unknown[]) => values.map((value) => exactly(String(value)));
  switch (node.kind) {
    case "string":
      return chars(/[\s\S]/, "*");
    case "number":
      return decimal();
    case "bigint":
      return sequence(maybe(exactly("-")), chars(/\d/, "+"));
    case "boolean":
      return anyOf(...constants([true, false]));
    case "literal":
      return anyOf(...constants(node.values));
    case "template":
      return node.pattern;
    case "union":
      return anyOf(...node.options.map(patternOf));
    case "allow":
      return anyOf(patternOf(node.inner), ...constants(node.values));
    case "compiled":
      return patternOf(node.inner);
    default:
      // Any other kind is refused by name, so a new one needs nothing here.
      throw new TypeError(
        `Cannot call template: each part must be text or a schema of primitives without steps, received a ${node.kind} schema`,
      );
  }
}

/**
 * A string made of these parts in order, typed as a template literal. Matching takes linear time.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const Size = v.template([v.number(), v.oneOf(["px", "em"])]);
 * assertEquals(["1.5em", "em"].map(v.guard(Size)), [true, false]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function template<const Parts extends readonly (Printable | Schema<Printable>)[]>(
  parts: Parts,
  message?: Message,
): Schema<TemplateOf<Parts>> {
  needMessage("template", message);
  needArray("template", "parts", parts);
  const nodes = parts.map((part, index) =>
    Object(part) === part ? nodeOf("template", `part ${index}`, part) : String(part)
  );
  const pattern = sequence(
    ...nodes.map((node) => typeof node === "string" ? exactly(node) : patternOf(node)),
  );
  const form = nodes.map((node) =>
    typeof node === "string" ? node : `<${node.expected ? expectedOf(node) : "value"}>`
  ).join("");
  const test = (value: unknown) => typeof value === "string" && matches(pattern, value);
  return toSchema(leaf({
    kind: "template",
    code: "template",
    expected: `a string of the form ${form}`,
    came: (kind) => kind === "string" ? "another string" : kind,
    message,
    pattern,
    test,
  }, test));
}
