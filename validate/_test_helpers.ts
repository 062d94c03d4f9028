import { assertEquals } from "@std/assert";
import { generated } from "./_test_generated.ts";
import * as v from "./mod.ts";

/** The result of a schema, after checking that its compiled form and both guards agree. */
export function run(schema, input, options) {
  const compiled = v.compile(schema);
  const result = v.safeParse(schema, input, options);
  const tryCompiled = () => v.safeParse(compiled, input, options);
  assertEquals(generated(tryCompiled), result);
  if (!options) {
    assertEquals([v.is(schema, input), generated(() => v.is(compiled, input))], [
      result.ok,
      result.ok,
    ]);
  }
  return result;
}

/** The output for a valid input. */
export function output(schema, input) {
  const { issues, value } = run(schema, input);
  assertEquals(issues, undefined);
  return value;
}

/** The issues of an input, each as `path code`. */
export function problems(schema, input, options) {
  const { issues = [] } = run(schema, input, options);
  return issues.map(({ path, code }) => `${path.join(".")} ${code}`.trim());
}

/** What a person reads about an input. */
export const printed = (schema, input) => v.formatIssues(run(schema, input).issues ?? []);

/** Checks that a schema accepts each of `good` and none of `bad`. */
export function sorts(schema, good, bad) {
  assertEquals(good.filter((input) => !run(schema, input).ok), []);
  assertEquals(bad.filter((input) => run(schema, input).ok), []);
}
