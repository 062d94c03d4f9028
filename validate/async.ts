import { misuse, needFunction } from "../containers/_misuse.ts";
import { toSchema, toStep } from "./_engine/boundary.ts";
import { report } from "./_engine/faults.ts";
import type { Context, Node } from "./_engine/node.ts";
import { defer, needAsyncRun } from "./_engine/pending.ts";
import { checkRule } from "./steps.ts";
import type { Check, Message, Schema, StandardResult, StandardSchema, Transform } from "./types.ts";

/**
 * {@linkcode check} with a predicate that may answer later. It runs only on a value with no issue
 * so far, and at the same time as the async steps of other fields.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const isFree = (name: string) => Promise.resolve(name !== "root");
 * const Name = v.pipe(v.string(), v.checkAsync(isFree, "That name is taken"));
 * assertEquals((await v.safeParseAsync(Name, "root")).issues?.[0].message, "That name is taken");
 * ```
 */
export function checkAsync<T>(
  accepts: (value: T) => boolean | PromiseLike<boolean>,
  message?: Message,
): Check<T> {
  needFunction("checkAsync", "the predicate", accepts);
  const node: Node = {
    ...checkRule(message),
    kind: "async",
    waits: true,
    keeps: true,
    when: () => false,
    run(value, context) {
      needAsyncRun(context, "checkAsync");
      return defer(context, async (later) => {
        if (!await accepts(value as T)) report(later, node, value);
        return [value];
      });
    },
  };
  return toStep(node);
}

/** {@linkcode transform} with a function that may answer later. */
export function transformAsync<In, Out>(apply: (value: In) => Out): Transform<In, Awaited<Out>> {
  needFunction("transformAsync", "the function", apply);
  return toStep({
    kind: "async",
    waits: true,
    run(value, context) {
      needAsyncRun(context, "transformAsync");
      return defer(context, async () => [await apply(value as In)]);
    },
  });
}

function takeAnswer(answer: StandardResult<unknown>, input: unknown, context: Context): unknown {
  if (!answer.issues) return answer.value;
  for (
    const { message, path = [] } of answer.issues.length
      ? answer.issues
      : [{ message: "Invalid value" }]
  ) {
    const keys = Array.from(path, (part) => typeof part === "object" ? part.key : part);
    context.faults.push({
      rule: { code: "standard", expected: "a valid value", message },
      input: keys.reduce(
        (value, key) => (value as Record<PropertyKey, unknown> | null)?.[key],
        input,
      ),
      path: keys.map((key) => typeof key === "number" ? key : String(key)),
    });
  }
}

/**
 * Puts a schema of another library inside ours; zod, valibot and arktype make such schemas. For an
 * absent key it is asked about `undefined`. Its issues keep their paths and messages.
 */
export function fromStandard<Input, Output>(
  schema: StandardSchema<Input, Output>,
): Schema<Output, Input> {
  const standard = schema?.["~standard"];
  if (typeof standard?.validate !== "function") {
    misuse("fromStandard", "schema", "a Standard Schema", schema);
  }
  return toSchema({
    kind: "standard",
    waits: true,
    absent: "fill",
    run(input, context) {
      const answer = standard.validate(input);
      if (!("then" in answer)) return takeAnswer(answer, input, context);
      answer.catch(() => {});
      needAsyncRun(context, `an async ${standard.vendor} schema`);
      return defer(context, async (later) => [takeAnswer(await answer, input, later)]);
    },
  });
}
