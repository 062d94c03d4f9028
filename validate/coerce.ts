import { MAX_DEPTH } from "../containers/_limits.ts";
import { nodeOf, plain, someNode, toSchema } from "./_engine/boundary.ts";
import { missing, reportTooDeep } from "./_engine/faults.ts";
import type { Link, Resume } from "./_engine/node.ts";
import { roomIn } from "./_engine/trials.ts";
import { entriesOfForm, type Entry, isForm } from "./_text/form_names.ts";
import { NOTHING, Reader, type Shared } from "./_text/guided_reader.ts";
import type { Unreadable } from "./_text/scalars.ts";
import { isStackOverflow } from "./lazy.ts";
import type { Infer, Like, Schema } from "./types.ts";

/**
 * Takes text as people type it, guided by `schema`: one string, a record of strings such as
 * `process.env`, `URLSearchParams` or `FormData`. Values that are not text pass as they are.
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
export function coerce<S extends Schema>(schema: S): Like<S, Infer<S>, unknown> {
  const inner = nodeOf("coerce", "schema", schema);
  // Unreadable text is replaced by a symbol for its cause. The schema rejects that like any wrong
  // value, so order, limits and fallbacks hold, and the fault is then reworded.
  const problems = new Map<unknown, Unreadable>();
  const marks = new Map<string, symbol>();
  let mayRecover: boolean | undefined;
  const shared: Shared = {
    choices: new Map(),
    // Another option of a union may not look at a mark, and a Set holds each only once.
    mayRecover: () =>
      mayRecover ??= someNode(inner, ({ kind }) => /^(?:fallback|union|set)$/.test(kind)),
    mark(problem) {
      const mark = marks.get(problem.cause) ?? Symbol(problem.cause);
      marks.set(problem.cause, mark);
      problems.set(mark, problem);
      return mark;
    },
  };
  const reword: Resume = (value, { faults }, start) => {
    for (const fault of faults.slice(start)) {
      const problem = problems.get(fault.input);
      if (!problem) continue;
      const { cause, hint } = problem;
      const { expected, message } = fault.rule;
      fault.input = cause === NOTHING ? undefined : "";
      fault.rule = cause === NOTHING
        ? missing(fault.rule)
        : { code: "coerce", expected: expected + hint, came: () => cause, message };
    }
    return value;
  };

  const link: Link = (runOf) => {
    const run = runOf(inner);
    return (input, context, depth, dry) => {
      const entries: Entry[] = isForm(input) ? entriesOfForm(input) : [["", input]];
      const reader = new Reader(shared, isForm(input), context.maxDepth, roomIn(context));
      let read;
      try {
        // An empty form is still there, for a record or an optional object.
        read = reader.readPresent(inner, entries.length ? entries : [["", {}]], depth);
      } catch (error) {
        if (!isStackOverflow(error)) throw error;
        return reportTooDeep(context, input, MAX_DEPTH);
      }
      if (reader.isTooDeep) return reportTooDeep(context, input, context.maxDepth);
      const start = context.faults.length;
      const value = run(read, context, depth, dry);
      return context.wait
        ? context.wait(context, start, value, reword)
        : reword(value, context, start);
    };
  };
  return toSchema({ kind: "coerce", inner, via: () => inner, link, run: link(plain) });
}
