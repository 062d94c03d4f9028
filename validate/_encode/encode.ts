// Runs a schema backwards.
import { execute } from "../_engine/boundary.ts";
import { contextFor } from "../_engine/faults.ts";
import type { Node } from "../_engine/node.ts";
import { placeOf } from "../_engine/words.ts";
import type { Options, Result } from "../types.ts";
import { ONE_WAY, reverse, type ReverseSettings } from "./reverse.ts";

/** The result of `encode`, on behalf of `caller`. It is a promise only if the run `isAsync`. */
export function encodeFor(
  caller: string,
  node: Node,
  value: unknown,
  options?: Options,
  isAsync?: boolean,
): Result<unknown> | Promise<Result<unknown>> {
  const context = contextFor(caller, options, isAsync);
  function refuseOneWay(result: Result<unknown>): Result<unknown> {
    const { oneWay } = context.settings as ReverseSettings;
    if (result.ok || !oneWay) return result;
    const { path } = result.issues.find(({ code }) => code === ONE_WAY) ?? result.issues[0]!;
    throw new TypeError(
      `Cannot call ${caller}: the ${oneWay} at ${placeOf(path)} has no way back; use a codec`,
    );
  }
  const result = execute(reverse(node), value, context);
  return "ok" in result ? refuseOneWay(result) : result.then(refuseOneWay);
}
