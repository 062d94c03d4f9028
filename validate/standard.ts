// Schemas of other libraries inside ours.
import { misuse } from "../containers/_misuse.ts";
import { nodeOf, toSchema, validateWith } from "./_engine/boundary.ts";
import { reportBelow } from "./_engine/faults.ts";
import { inTurn, omitsUndefined } from "./_engine/pending.ts";
import type { Context, Runner } from "./_engine/state.ts";
import { turnsOf } from "./_engine/turns.ts";
import { release, stopIfAborted } from "./_engine/user_calls.ts";
import type {
  DefaultSchema,
  Infer,
  InferInput,
  OptionalSchema,
  Options,
  Schema,
  StandardResult,
  StandardSchema,
} from "./types.ts";

function takeAnswer(answer: StandardResult<unknown>, input: unknown, context: Context): unknown {
  if (!answer.issues) return answer.value;
  const issues = answer.issues.length ? answer.issues : [{ message: "Invalid value" }];
  for (const { message, path = [] } of issues) {
    const keys = Array.from(path, (part) => typeof part === "object" ? part.key : part);
    reportBelow(context, { code: "standard", expected: "a valid value", message }, input, keys);
  }
  return undefined;
}

/**
 * A schema that is asked about an absent key, and leaves it out if it then gives `undefined`.
 *
 * @internal
 */
export type AskedSchema<Output, Input> = undefined extends Input
  ? undefined extends Output ? OptionalSchema<Output, Input> : DefaultSchema<Output, Input>
  : Schema<Output, Input>;

/**
 * Puts a schema of another library inside ours; zod, valibot and arktype make such schemas. For an
 * absent key it is asked about `undefined`. Its issues keep their paths and messages.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * // What another library would give.
 * const Even: v.StandardSchema<number> = {
 *   "~standard": {
 *     version: 1,
 *     vendor: "other",
 *     validate: (value) =>
 *       typeof value === "number" && value % 2 === 0 ? { value } : { issues: [{ message: "Odd" }] },
 *   },
 * };
 * const { issues = [] } = v.object({ oars: v.fromStandard(Even) })({ oars: 3 });
 * assertEquals(v.formatIssues(issues), "oars: Odd");
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function fromStandard<Input, Output>(
  schema: StandardSchema<Input, Output>,
): AskedSchema<Output, Input> {
  const standard = schema?.["~standard"];
  if (typeof standard?.validate !== "function") {
    misuse("fromStandard", "schema", "a Standard Schema", schema);
  }
  const name = `an async ${standard.vendor} schema`;
  const run: Runner = (input, context) => {
    release(input, context);
    // Only its answer shows whether it is async. So it is asked at once, unless that could be too many.
    const mustQueue = context.settings.finish && !turnsOf(context).isFree;
    const answer = mustQueue ? undefined : standard.validate(input);
    if (answer && !("then" in answer)) return takeAnswer(answer, input, context);
    answer?.catch(() => {});
    return inTurn(input, context, name, async (later) => {
      stopIfAborted(later);
      return [takeAnswer(await (answer ?? standard.validate(input)), input, later)];
    });
  };
  return toSchema({ kind: "standard", standard, absent: "fill", omits: omitsUndefined, run });
}

/**
 * A plain object with Standard Schema alone, for a form library. It is `toStandard` without the JSON
 * Schema writer, which is most of that function's size in a bundle.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const Age = v.toStandardValidator(v.number(), { message: () => "Enter a number" });
 * assertEquals((await Age["~standard"].validate("x")).issues?.[0].message, "Enter a number");
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function toStandardValidator<S extends Schema>(
  schema: S,
  options?: Options,
): StandardSchema<InferInput<S>, Infer<S>> {
  nodeOf("toStandardValidator", "schema", schema);
  const { version, vendor } = schema["~standard"];
  return {
    "~standard": {
      version,
      vendor,
      validate: validateWith("toStandardValidator", schema, options),
    },
  } as never;
}
