// Transforms that may fail: what they throw becomes an issue.
import { needFunction } from "../containers/_misuse.ts";
import { toStep } from "./_engine/boundary.ts";
import { needMessage } from "./_engine/messages.ts";
import { userCall } from "./_engine/user_calls.ts";
import { attemptNode, reportThrown } from "./_nodes/attempt.ts";
import { asyncTransformNode } from "./_nodes/steps.ts";
import type { Transform, TransformMessage } from "./types.ts";

/**
 * {@linkcode transform} with a function that may throw, which gives a `transform` issue. A thrown
 * `ValidationError` gives its own issues. The function gets one argument.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const Id = v.pipe(v.string(), v.tryTransform(BigInt));
 * assertEquals([Id("12").value, Id("x").issues?.[0].code], [12n, "transform"]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function tryTransform<In, Out>(
  apply: (value: In) => Out,
  message?: TransformMessage,
): Transform<In, Out> {
  needMessage("tryTransform", message);
  needFunction("tryTransform", "the function", apply);
  return toStep(attemptNode("tryTransform", apply, message));
}

/**
 * {@linkcode tryTransform} with a function that may answer later.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const load = (id: number) => id === 7 ? Promise.resolve("Tern") : Promise.reject(new Error());
 * const Boat = v.pipe(v.number(), v.tryTransformAsync(load, "No such boat"));
 * assertEquals(await v.parseAsync(Boat, 7), "Tern");
 * assertEquals((await v.safeParseAsync(Boat, 8)).issues?.[0].message, "No such boat");
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function tryTransformAsync<In, Out>(
  apply: (value: In) => Out,
  message?: TransformMessage,
): Transform<In, Awaited<Out>> {
  needMessage("tryTransformAsync", message);
  needFunction("tryTransformAsync", "the function", apply);
  const call = userCall(apply);
  return toStep(asyncTransformNode("tryTransformAsync", true, async (value, later) => {
    try {
      return [await call(value, later)];
    } catch (error) {
      return [reportThrown(error, value, later, message)];
    }
  }));
}
