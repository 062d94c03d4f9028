import { assert, assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { SEEDED } from "../containers/_test_values.ts";
import { deepEqual } from "../containers/mod.ts";
import { generated } from "./_test_generated.ts";
import { calls, casesWithInputs } from "./_test_schemas.ts";
import * as v from "./mod.ts";

/** What a parse gives or throws, and the callbacks that it makes. */
function outcomeOf(parse, input) {
  calls.length = 0;
  try {
    return { value: parse(input), calls: [...calls] };
  } catch (error) {
    if (!(error instanceof v.ValidationError)) throw error;
    return { issues: error.issues, calls: [...calls] };
  }
}

Deno.test("parser() does what parse() does, plain and compiled", () => {
  fc.assert(
    fc.property(casesWithInputs(), ([{ schema }, inputs]) => {
      const plain = v.parser(schema);
      const compiled = v.parser(v.compile(schema));
      for (const input of inputs) {
        const expected = outcomeOf((one) => v.parse(schema, one), input);
        for (
          const actual of [
            outcomeOf(plain, input),
            generated(() => outcomeOf(compiled, input)),
          ]
        ) {
          // deepEqual takes two invalid Dates for equal, which not every assertEquals does.
          if (!deepEqual(actual, expected)) assertEquals(actual, expected);
        }
      }
    }),
    { ...SEEDED, numRuns: 500 },
  );
});

Deno.test("parser() ignores the further arguments of map(), and stops at 1,000 issues", () => {
  for (const prepare of [(schema) => schema, v.compile]) {
    const parse = v.parser(prepare(v.array(v.number())));
    assertEquals([[1], [2]].map(parse), [[1], [2]]);
    const { issues } = assertThrows(
      () => parse(Array(2000).fill("x")),
      v.ValidationError,
    );
    assertEquals([issues.length, issues.at(-1).code], [
      1001,
      "too_many_issues",
    ]);
  }
});

Deno.test("parser() refuses what is no schema, and an async step when it meets one", () => {
  assertThrows(
    () => v.parser(v.minLength(1)),
    TypeError,
    "parser: schema must be a schema",
  );
  const schema = v.pipe(v.string(), v.checkAsync(() => Promise.resolve(true)));
  for (const one of [schema, v.compile(schema)]) {
    assertThrows(() => v.parser(one)("a"), TypeError, "parseAsync");
  }
});

Deno.test("a compiled schema words each kind of wrong value as the plain one does", () => {
  const tagged = Array.from(
    { length: 12 },
    (_, index) => ({ [Symbol.toStringTag]: `T${index}` }),
  );
  const wrong = [1, NaN, null, true, [], {}, new Date(0), ...tagged];
  const schema = v.array(v.string());
  const input = [...wrong, ...wrong];
  const { issues } = v.compile(schema)(input);
  assertEquals(issues, schema(input).issues);
  assert(new Set(issues.map((issue) => issue.received)).size === wrong.length);
});
