import { MAX_DEPTH } from "../containers/_limits.ts";
import { misuse } from "../containers/_misuse.ts";
import { nodeOf, toWrapper } from "./_engine/boundary.ts";
import { reportTooDeep } from "./_engine/faults.ts";
import type { Link, Node } from "./_engine/node.ts";
import { then } from "./_engine/pending.ts";
import { isStackOverflow } from "./_engine/stack.ts";
import type { Context, Resume, Run } from "./_engine/state.ts";
import { type Attempts, firstToPass, roomIn } from "./_engine/trials.ts";
import { Entry, isForm } from "./_text/form_names.ts";
import { Reader } from "./_text/guided_reader.ts";
import { explainFaults, type Reading } from "./_text/readings.ts";
import type { Infer, Schema, Wrapped } from "./types.ts";

/** Settings for {@linkcode coerce}. */
export interface CoerceOptions {
  /** What one value is split at where a list is wanted, such as `","`. */
  separator?: string | undefined;
}

/**
 * Takes text as people type it, guided by `schema`: one string, a record of strings,
 * `URLSearchParams`, `FormData`, `Headers`, a `Map` or a `URL`'s query. Values that are not text pass as they are.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const Search = v.coerce(v.object({ page: v.number(), tags: v.array(v.string()), all: v.boolean() }));
 * const query = new URLSearchParams("page=2&tags=new");
 * assertEquals(v.parse(Search, query), { page: 2, tags: ["new"], all: false });
 * ```
 */
export function coerce<S extends Schema>(
  schema: S,
  options?: CoerceOptions,
): Wrapped<S, Infer<S>, unknown, "text"> {
  const separator = options?.separator;
  if (separator !== undefined && (typeof separator !== "string" || !separator)) {
    misuse("coerce", "separator", "a string that is not empty", separator);
  }
  return toWrapper(coerceNode(nodeOf("coerce", "schema", schema), separator), schema);
}

/** The node that reads text for `inner`. */
export function coerceNode(inner: Node, separator?: string): Node {
  const link: Link = (runOf) => {
    const run = runOf(inner);
    return (input, context, depth, dry) => {
      const reader = new Reader(separator, context.maxDepth, roomIn(context));
      let reading: Reading;
      try {
        reading = reader.readPresent(inner, [
          new Entry("", input, isForm(input) ? "form" : "other"),
        ], depth);
      } catch (error) {
        if (!isStackOverflow(error)) throw error;
        return reportTooDeep(context, input, MAX_DEPTH);
      }
      if (reader.isTooDeep) return reportTooDeep(context, input, context.maxDepth);
      const mayPassAsItIs = reading.isChanged && !reading.hadToChange && !isForm(input);
      if (mayPassAsItIs) return runEither(run, reading, input, context, depth);
      const start = context.faults.length;
      return then(context, start, run(reading.value, context, depth, dry), explaining(reading));
    };
  };
  const rewrap = (derived: Schema) => coerce(derived, { separator });
  return { kind: "coerce", inner, separator, head: () => inner, rewrap, link };
}

const explaining = (reading: Reading): Resume => (value, { faults }, start) => {
  explainFaults(reading, faults, start);
  return value;
};

/** Runs on what was read, and failing that on the input: what the schema accepts is never refused. */
function runEither(
  run: Run,
  reading: Reading,
  input: unknown,
  context: Context,
  depth: number,
): unknown {
  let partial: unknown;
  const onReading: Run = (_, trial) =>
    then(
      trial,
      0,
      run(reading.value, trial, depth),
      (...state) => partial = explaining(reading)(...state),
    );
  const attempts: Attempts = {
    runs: [onReading, run],
    isThorough: (index) => index === 0,
    giveUp([faults], _, context) {
      for (const fault of faults) context.faults.push(fault);
      return partial;
    },
  };
  return firstToPass(attempts, input, context, depth);
}
