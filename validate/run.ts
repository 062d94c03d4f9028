import { misuse } from "../containers/_misuse.ts";
import { accepts, type Carrier, execute, nodeOf } from "./_engine/boundary.ts";
import { contextFor, limitOf } from "./_engine/faults.ts";
import { ValidationError } from "./_engine/validation_error.ts";
import type { Infer, InferInput, Issue, Options, Result, Schema } from "./types.ts";

function raise(issues: Issue[]): never {
  throw new ValidationError(issues);
}

/**
 * The value of a result, or else a {@linkcode ValidationError} with its issues.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals, assertThrows } from "@std/assert";
 *
 * assertEquals(v.orThrow(v.number()(7)), 7);
 * assertThrows(() => v.orThrow(v.number()("7")), v.ValidationError);
 * ```
 */
export function orThrow<T>(result: Result<T>): T {
  if (typeof result?.ok !== "boolean") {
    misuse("orThrow", "result", "a result, not a promise of one", result);
  }
  return result.ok ? result.value : raise(result.issues);
}

function runSync<T>(caller: string, schema: Schema<T, unknown>, input: unknown, options?: Options) {
  const node = nodeOf(caller, "schema", schema);
  const result = node.answer?.(input, options) ??
    execute(node, input, contextFor(caller, options));
  return result as Result<T>;
}

/**
 * Checks an input. Without options, this is the same as calling the schema.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const result = v.safeParse(v.array(v.number()), ["1", "2"], { abortEarly: true });
 * assertEquals(result.issues?.map((issue) => issue.path), [[0]]);
 * ```
 */
export function safeParse<S extends Schema>(
  schema: S,
  input: unknown,
  options?: Options,
): Result<Infer<S>> {
  const node = nodeOf("safeParse", "schema", schema);
  return (node.answer?.(input, options) ??
    execute(node, input, contextFor("safeParse", options))) as Result<Infer<S>>;
}

/**
 * Returns the output for a valid input, and throws a {@linkcode ValidationError} otherwise.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals, assertThrows } from "@std/assert";
 *
 * const Boat = v.object({ name: v.string() });
 * assertEquals(v.parse(Boat, { name: "Tern" }), { name: "Tern" });
 * assertThrows(() => v.parse(Boat, { name: 7 }), v.ValidationError, "name: Expected string");
 * ```
 */
export function parse<S extends Schema>(
  schema: S,
  input: unknown,
  options?: Options,
): Infer<S> {
  const answer = (schema as Carrier | undefined)?.["~node"]?.answer;
  return answer !== undefined && options === undefined
    ? answer(input, undefined, raise) as Infer<S>
    : orThrow(runSync("parse", schema, input, options));
}

/**
 * What `generate` gives, unless it throws: a `lazy` may refer to a schema that is defined later. The
 * caller then leaves the work to its first use, which meets any fault that is still there.
 */
function ifReady<F>(generate: () => F): F | undefined {
  try {
    return generate();
  } catch {
    return undefined;
  }
}

/**
 * {@linkcode parse} as a function of one argument. For a compiled schema, it is the fastest way to an output.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals, assertThrows } from "@std/assert";
 *
 * const toPoint = v.parser(v.compile(v.object({ x: v.number() })));
 * assertEquals([{ x: 1, y: 2 }].map(toPoint), [{ x: 1 }]);
 * assertThrows(() => toPoint({}), v.ValidationError);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function parser<S extends Schema>(
  schema: S,
): (input: unknown) => Infer<S> {
  const node = nodeOf("parser", "schema", schema);
  const generated = ifReady(() => node.parser?.(raise));
  return generated as ((input: unknown) => Infer<S>) | undefined ??
    ((input) => parse(schema, input));
}

async function runAsync(
  caller: string,
  schema: Schema,
  input: unknown,
  options?: Options,
) {
  const node = nodeOf(caller, "schema", schema);
  limitOf(caller, "concurrency", options?.concurrency);
  return await execute(node, input, contextFor(caller, options, true));
}

/**
 * {@linkcode safeParse} for a schema that may hold async steps.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const Name = v.pipe(v.string(), v.checkAsync((name) => Promise.resolve(name !== "root")));
 * assertEquals(await v.safeParseAsync(Name, "ada"), { ok: true, value: "ada" });
 * assertEquals((await v.safeParseAsync(Name, "root")).issues?.[0].code, "check");
 * ```
 */
export function safeParseAsync<S extends Schema>(
  schema: S,
  input: unknown,
  options?: Options,
): Promise<Result<Infer<S>>> {
  return runAsync("safeParseAsync", schema, input, options);
}

/**
 * {@linkcode parse} for a schema that may hold async steps.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals, assertRejects } from "@std/assert";
 *
 * const Name = v.pipe(v.string(), v.checkAsync((name) => Promise.resolve(name !== "root")));
 * assertEquals(await v.parseAsync(Name, "ada"), "ada");
 * await assertRejects(() => v.parseAsync(Name, "root"), v.ValidationError);
 * ```
 */
export function parseAsync<S extends Schema>(
  schema: S,
  input: unknown,
  options?: Options,
): Promise<Infer<S>> {
  return runAsync("parseAsync", schema, input, options).then(orThrow);
}

/**
 * Throws a {@linkcode ValidationError} unless the input is valid, and narrows its type.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals, assertThrows } from "@std/assert";
 *
 * const input: unknown = JSON.parse('["fore", "aft"]');
 * v.assert(v.array(v.string()), input);
 * assertEquals(input.join(" and "), "fore and aft");
 * assertThrows(() => v.assert(v.number(), input), v.ValidationError);
 * ```
 */
export function assert<S extends Schema>(
  schema: S,
  input: unknown,
  options?: Options,
): asserts input is InferInput<S> {
  orThrow(runSync("assert", schema, input, options));
}

/**
 * Whether an input is valid. It stops at the first issue and builds no output.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const shout = (input: unknown) => v.is(v.string(), input) ? input.toUpperCase() : "?";
 * assertEquals([shout("ahoy"), shout(7)], ["AHOY", "?"]);
 * ```
 */
export function is<S extends Schema>(
  schema: S,
  input: unknown,
): input is InferInput<S> {
  const node = nodeOf("is", "schema", schema);
  return node.guard ? node.guard()(input) : accepts(node, input, 0);
}

/**
 * {@linkcode is} as a type predicate of one argument.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const names: string[] = ["Ada", 7, null].filter(v.guard(v.string()));
 * assertEquals(names, ["Ada"]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function guard<S extends Schema>(
  schema: S,
): (input: unknown) => input is InferInput<S> {
  const node = nodeOf("guard", "schema", schema);
  const test = node.guard
    ? ifReady(node.guard) ?? ((input: unknown) => is(schema, input))
    : (input: unknown) => accepts(node, input, 0);
  return test as (input: unknown) => input is InferInput<S>;
}
