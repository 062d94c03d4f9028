import type { Dict } from "../containers/_own.ts";
import { GENERATED_DEPTH } from "./_compile/generator.ts";
import { generate, newLibrary } from "./_compile/library.ts";
import { accepts, nodeOf, toSchema, toStandardResult } from "./_engine/boundary.ts";
import { newContext } from "./_engine/faults.ts";
import { mayWait } from "./_engine/graph.ts";
import { toResult } from "./_engine/issues.ts";
import type { Node } from "./_engine/node.ts";
import type { Answer } from "./_engine/state.ts";
import type { Result, Schema } from "./types.ts";

/** Settings for {@linkcode compile}. */
export interface CompileOptions {
  /**
   * Generate all the code now. Cloudflare Workers allow that only while a module loads. What a `lazy`
   * refers to should be defined by then; otherwise the parts around it run plain.
   */
  eager?: boolean | undefined;
  /**
   * For input that you own: a part that the schema would leave as it is comes out as the same object,
   * and not as a copy. Your own steps then get those objects too.
   */
  reuse?: boolean | undefined;
  /** For the modules that `keelson compile` writes: finds a function that was generated ahead of time. */
  "~lookUp"?:
    | ((parameters: string, body: string) => ((...constants: unknown[]) => unknown) | undefined)
    | undefined;
}

/**
 * The same schema as generated code, which gives the same results faster. The code is generated on
 * first use. Where that is forbidden, as under a Content-Security-Policy, the plain schema runs.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const Point = v.compile(v.object({ x: v.number(), y: v.number() }));
 * assertEquals(Point({ x: 1, y: 2 }), { ok: true, value: { x: 1, y: 2 } });
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function compile<S extends Schema>(
  schema: S,
  options?: CompileOptions,
): S {
  const given = nodeOf("compile", "schema", schema);
  const { eager: isEager = false, reuse, "~lookUp": lookUp } = options ?? {};
  const isCompiled = given.kind === "compiled";
  if (isCompiled && !isEager && !lookUp && (reuse ?? given.reuses) === given.reuses) return schema;
  const inner = isCompiled ? given.inner : given;
  const reuses = reuse ?? (isCompiled && given.reuses);
  // Recursion is fastest from the node that it returns to, so look through a `lazy` at the top.
  const root = () => inner.kind === "lazy" ? inner.target() : inner;
  const library = newLibrary({ isEager, reuses, lookUp });
  let waits: boolean | undefined;
  let guard: ((input: unknown) => boolean) | undefined;
  let parser: ((input: unknown) => unknown) | undefined;
  let answer: Answer | undefined;

  // Generated code is synchronous, and time spent waiting would hide its gain anyway.
  const isAsync = () => waits ??= mayWait(inner);
  const findAnswer = () =>
    node.answer = answer ??= generate("answer", root(), library) ?? answerPlainly;
  const answerPlainly: Answer = (input, options, raise) => {
    if (options) return undefined;
    const context = newContext();
    const result = toResult(library.plain(inner)(input, context, 0), context);
    return !raise ? result : result.ok ? result.value : raise(result.issues);
  };

  const node: Node & { answer: Answer } = {
    kind: "compiled",
    inner,
    reuses,
    sizeFirst: inner.sizeFirst,
    absence: () => inner,
    rewrap: (derived: Schema) => compile(derived, { eager: isEager, reuse: reuses }),
    run(input, context, depth) {
      const isPlain = depth > GENERATED_DEPTH ||
        (context.settings.isAsync && isAsync());
      const run = isPlain ? library.plain(inner) : library.run(context.memo ? inner : root()).call;
      return run(input, context, depth);
    },
    guard: () =>
      guard ??= generate("guard", root(), library) ??
        ((input) => accepts(inner, input, 0)),
    // A module that was compiled ahead has no function for this, and must not try to make one.
    parser: (raise) => lookUp ? undefined : parser ??= generate("answer", root(), library, raise),
    answer: (input, options, raise) => findAnswer()(input, options, raise),
  };
  if (isEager) {
    findAnswer();
    node.guard!();
    library.run(inner);
    library.run(root());
    library.fill();
  }

  const compiled = toSchema<Schema>(node, (input) => node.answer(input, undefined, undefined));
  const { validate } = compiled["~standard"];
  // Keep what the schema has beyond a node: its shape or options, and a JSON Schema converter.
  const standard = {
    ...schema["~standard"],
    validate(input: unknown, options?: { libraryOptions?: Dict }) {
      const result = isAsync() ? undefined : node.answer(input, options?.libraryOptions);
      return result ? toStandardResult(result as Result<unknown>) : validate(input, options);
    },
  };
  return Object.assign(compiled, schema, { "~node": node, "~standard": standard });
}
