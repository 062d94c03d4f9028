import { assert, assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { SEEDED } from "../containers/_test_values.ts";
import { deepEqual } from "../containers/mod.ts";
import { generated } from "./_test_generated.ts";
import { calls, casesWithInputs } from "./_test_schemas.ts";
import { fromJsonSchema } from "./json_schema.ts";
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

Deno.test("parser() and guard() may come before the schema that a lazy refers to", () => {
  const shapes = [
    [(part) => part, (value) => value],
    [(part) => v.object({ part }), (part) => ({ part })],
    [(part) => v.union([v.null(), part]), (value) => value],
  ];
  for (const [around, inputOf] of shapes) {
    for (const prepare of [(schema) => schema, v.compile]) {
      const parse = v.parser(prepare(around(v.lazy(() => Later))));
      const isValid = v.guard(prepare(around(v.lazy(() => Later))));
      const Later = v.number();
      assertEquals(parse(inputOf(1)), inputOf(1));
      assertThrows(() => parse(inputOf("1")), v.ValidationError);
      assertEquals([inputOf(1), inputOf("1")].map(isValid), [true, false]);
    }
  }
});

Deno.test("a lazy that stays broken throws when its parser or guard is used", () => {
  for (const make of [v.parser, v.guard]) {
    const use = make(v.compile(v.lazy(() => 7)));
    assertThrows(() => use(1), TypeError, "the getter's result");
  }
});

Deno.test("issues of a compiled schema have the plain ones' keys, and share nothing to change", () => {
  const schema = v.tuple([
    v.pipe(v.number(), v.min(2), v.gt(3), v.integer()),
    v.pipe(v.number(), v.max(0), v.lt(1)),
    v.oneOf(["a", "b"]),
    v.file({ types: ["text/csv"] }),
    fromJsonSchema({ enum: [1, 2] }),
  ]);
  const input = [1.5, 1, "c", new File([], "a.txt", { type: "text/plain" }), 3];
  const compiled = v.compile(schema);
  const { issues } = compiled(input);
  assertEquals(new Set(issues.map((issue) => issue.path)).size, issues.length);
  for (const issue of issues) {
    for (const part of Object.values(issue)) {
      if (Array.isArray(part) && !Object.isFrozen(part)) part.push("changed");
    }
  }
  assertEquals(
    compiled(input).issues.map(Object.entries),
    schema(input).issues.map(Object.entries),
  );
});

Deno.test("parser() asks a module that was compiled ahead for no function of its own", () => {
  let asked = 0;
  const schema = v.compile(v.object({ x: v.number() }), { "~lookUp": () => void asked++ });
  schema({ x: 1 });
  asked = 0;
  assertEquals([v.parser(schema)({ x: 1 }), asked], [{ x: 1 }, 0]);
});

Deno.test("the parser of a union tries a tuple on an array", () => {
  const schema = v.union([v.tuple([v.number()]), v.object({ x: v.number() })]);
  for (const one of [schema, v.compile(schema)]) {
    assertEquals(v.parser(one)([1]), [1]);
    const { issues } = assertThrows(() => v.parser(one)(["1"]), v.ValidationError);
    assertEquals(issues.map((issue) => issue.path), [[0]]);
  }
});
