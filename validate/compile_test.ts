// The test script runs this file a second time, with code generation forbidden.
import { assert, assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { SEEDED } from "../containers/_test_values.ts";
import { deepEqual } from "../containers/mod.ts";
import { calls, casesWithInputs, schemaCases } from "./_test_schemas.ts";
import { arbitrary, arbitraryInvalid } from "./arbitrary.ts";
import { canGenerate, compile, generated } from "./_test_generated.ts";
import * as v from "./mod.ts";

function observe(action) {
  calls.length = 0;
  return { answer: action(), calls: [...calls] };
}

function assertSame(actual, expected) {
  // deepEqual takes two invalid Dates for equal, which not every assertEquals does.
  if (!deepEqual(actual, expected)) assertEquals(actual, expected);
}

function resultOfParse(schema, input) {
  try {
    return { ok: true, value: v.parse(schema, input) };
  } catch (error) {
    if (!(error instanceof v.ValidationError)) throw error;
    return { ok: false, issues: error.issues };
  }
}

const OPTIONS = [{}, { abortEarly: true }, { maxIssues: 2 }, { maxDepth: 2 }, {
  message: (issue) => `${issue.code}!`,
}];

Deno.test("compile() agrees with the plain schema on values, issues and callbacks", () => {
  const seen = { valid: 0, invalid: 0, callbacks: 0 };
  fc.assert(
    fc.property(casesWithInputs(), ([{ schema }, inputs]) => {
      const compiled = compile(schema);
      for (const input of inputs) {
        const plain = observe(() => schema(input));
        assertSame(observe(() => compiled(input)), plain);
        assertSame(observe(() => generated(() => resultOfParse(compiled, input))), plain);
        const guarded = observe(() => v.is(schema, input));
        assertEquals(guarded.answer, plain.answer.ok);
        assertEquals(observe(() => generated(() => v.is(compiled, input))), guarded);
        for (const options of OPTIONS) {
          assertSame(
            observe(() => generated(() => v.safeParse(compiled, input, options))),
            observe(() => v.safeParse(schema, input, options)),
          );
        }
        const { issues = [] } = plain.answer;
        assertEquals(JSON.parse(JSON.stringify(issues)), issues);
        assertEquals(
          v.safeParse(schema, input, { abortEarly: true }).issues ?? [],
          issues.slice(0, 1),
        );
        seen[plain.answer.ok ? "valid" : "invalid"]++;
        seen.callbacks += plain.calls.length;
      }
    }),
    { ...SEEDED, numRuns: 3000 },
  );
  assert(Object.values(seen).every((count) => count > 2000), JSON.stringify(seen));
});

Deno.test("compile() agrees with the plain schema at the bounds, and one step beyond", () => {
  let count = 0;
  for (const { schema } of fc.sample(schemaCases({ isJson: true }), { ...SEEDED, numRuns: 300 })) {
    let inputs;
    try {
      const near = fc.oneof(arbitrary(schema), arbitraryInvalid(schema).map(({ input }) => input));
      inputs = fc.sample(near, { ...SEEDED, numRuns: 10 });
    } catch (error) {
      if (/^Cannot call arbitrary/.test(error.message)) continue;
      throw error;
    }
    const compiled = compile(schema);
    for (const input of inputs) assertSame(compiled(input), schema(input));
    count++;
  }
  assert(count > 150, `${count}`);
});

Deno.test("compile() agrees with the plain schema when steps wait", async () => {
  await fc.assert(
    fc.asyncProperty(casesWithInputs({ isAsync: true }), async ([{ schema }, inputs]) => {
      for (const input of inputs) {
        const outcomes = [];
        for (const one of [schema, compile(schema)]) {
          calls.length = 0;
          outcomes.push([await v.safeParseAsync(one, input), [...calls]]);
        }
        assertSame(outcomes[1], outcomes[0]);
        assert(!outcomes[0][0].issues?.some((issue) => issue.code.startsWith("~")));
      }
    }),
    { ...SEEDED, numRuns: 600 },
  );
});

Deno.test("a compiled schema ignores the further arguments of map()", () => {
  for (const schema of [v.number(), v.lazy(() => v.set(v.number()))]) {
    assertEquals([1, "2"].map(compile(schema)), [1, "2"].map(schema));
  }
});

Deno.test("compile() generates code on first use, and only then", () => {
  const original = globalThis.Function;
  let attempts = 0;
  globalThis.Function = new Proxy(original, {
    construct: (target, args) => (attempts++, new target(...args)),
  });
  try {
    const schema = v.object({ id: v.number() });
    schema({ id: 1 });
    const compiled = compile(schema);
    assertEquals(attempts, 0);
    compiled({ id: 1 });
    const afterFirstUse = attempts;
    compiled({ id: "x" });
    assert(afterFirstUse > 0 && attempts === afterFirstUse);
  } finally {
    globalThis.Function = original;
  }
});

Deno.test("compile() treats keys, literals and messages as data", () => {
  for (const text of ['"]);throw 1;//', "`${boom()}`", "\\", "\u2028", "*/", "\ud800"]) {
    const schema = v.strictObject({ [text]: v.literal(text, text) });
    assertEquals(compile(schema)({ [text]: text }).value, { [text]: text });
    assertEquals(compile(schema)({ [text]: 0 }), schema({ [text]: 0 }));
  }
});

Deno.test("compile() copes with a schema too large for one function", () => {
  const row = v.object(
    Object.fromEntries(Array.from({ length: 50 }, (_, i) => [`k${i}`, v.number()])),
  );
  const schema = v.object(Object.fromEntries(Array.from({ length: 50 }, (_, i) => [`r${i}`, row])));
  const input = { r49: { k49: "x" } };
  assertEquals(compile(schema)(input), schema(input));
});

Deno.test("compile() keeps an object's shape, and compiles nothing twice", () => {
  const compiled = compile(v.object({ a: v.number(), b: v.number() }));
  assertEquals(generated(() => v.parse(v.pick(compiled, ["a"]), { a: 1 })), { a: 1 });
  assertStrictEquals(v.compile(compiled), compiled);
});

Deno.test("compile() agrees with a regex that it writes out", () => {
  const atoms = [
    "a",
    "B",
    "-",
    "\\d",
    "\\w",
    "\\.",
    "[a-c]",
    "[\\d-]",
    "[^a]",
    ".",
    "a{2}",
    "\\d{0}",
    "a?",
    "a{1,2}",
    "|",
    "\\$",
    "a{2}?",
    "$",
  ];
  const patterns = fc.tuple(
    fc.array(fc.constantFrom(...atoms), { maxLength: 3 }),
    fc.constantFrom("", "i", "g", "m"),
  );
  const texts = fc.array(fc.string({ unit: fc.constantFrom(..."aaAbB1-._\né$"), maxLength: 3 }), {
    minLength: 60,
    maxLength: 60,
  });
  fc.assert(
    fc.property(patterns, texts, ([parts, flags], inputs) => {
      const schema = v.pipe(v.string(), v.regex(new RegExp(`^${parts.join("")}$`, flags)));
      assertEquals(
        generated(() => inputs.filter(v.guard(compile(schema)))),
        inputs.filter(v.guard(schema)),
      );
    }),
    SEEDED,
  );
});

Deno.test("a step gets the output of its object, also after another field has failed", () => {
  const seen = [];
  const rows = v.pipe(v.array(v.object({ n: v.number() })), v.check((list) => seen.push(list)));
  const schema = compile(v.object({ id: v.string(), rows }));
  assertEquals(schema({ id: 1, rows: [{ n: 1, extra: 2 }] }).issues.length, 1);
  assertEquals(seen, [[{ n: 1 }]]);
});

Deno.test("compile() falls back only where the runtime refuses to generate code", () => {
  const original = globalThis.Function;
  const resultIf = (fail) => {
    globalThis.Function = new Proxy(original, {
      construct: (target, args) => fail(args) ?? new target(...args),
    });
    try {
      return v.compile(v.number())(1);
    } finally {
      globalThis.Function = original;
    }
  };
  const raise = (error) => {
    throw error;
  };
  assertEquals(resultIf(() => raise(new EvalError("refused"))).value, 1);
  assertEquals(resultIf(() => raise(new TypeError("refused by a sandbox"))).value, 1);
  if (canGenerate) {
    assertThrows(
      () => resultIf((args) => args.length > 1 ? raise(new RangeError("broken")) : undefined),
      RangeError,
    );
    assertThrows(() => resultIf(() => () => raise(new ReferenceError("broken"))), ReferenceError);
  }
});

Deno.test("compile() with reuse gives equal results, and the input where nothing changes", () => {
  const seen = { same: 0, copied: 0 };
  fc.assert(
    fc.property(casesWithInputs(), ([{ schema }, inputs]) => {
      const reusing = compile(schema, { reuse: true });
      for (const input of inputs) {
        const [plain, result] = [schema(input), reusing(input)];
        assertSame(result, plain);
        if (!result.ok || typeof input !== "object" || !input) continue;
        seen[result.value === input ? "same" : "copied"]++;
        // A raised depth limit makes no difference but the way through the generated code.
        const other = v.safeParse(reusing, input, { maxDepth: 2000 });
        assertEquals(other.value === input, result.value === input);
      }
    }),
    { ...SEEDED, numRuns: 1500 },
  );
  assert(seen.same > 300 && seen.copied > 100, JSON.stringify(seen));
});

Deno.test("compile() with reuse agrees with the plain schema where parts of an intersection meet", () => {
  const name = fc.constantFrom(v.string(), v.pipe(v.string(), v.trim()));
  const objects = (fields) =>
    fc.tuple(
      fc.constantFrom(v.object, v.strictObject, v.looseObject),
      fc.record(fields, { requiredKeys: [] }),
    ).map(([make, shape]) => make({ ...shape }));
  const user = objects({ name, isAdmin: fc.constant(v.boolean()) });
  const part = objects({ id: fc.constant(v.number()), name, user });
  const inputs = [" Ada", "Ada"].flatMap((name) => [
    { id: 1, name, user: { name, isAdmin: true } },
    { user: { isAdmin: true, name }, name, id: 1 },
    { id: 1, user: { name, isAdmin: true } },
    { id: 1, name },
  ]);
  fc.assert(
    fc.property(part, part, (one, other) => {
      const schema = v.intersection([one, other]);
      const reusing = compile(schema, { reuse: true });
      for (const input of inputs) assertSame(reusing(input), schema(input));
    }),
    { ...SEEDED, numRuns: 500 },
  );
});

Deno.test("compile() with reuse copies only the way to a change", async () => {
  const Row = v.object({ name: v.pipe(v.string(), v.trim()), tags: v.array(v.string()) });
  const Table = v.looseObject({
    rows: v.array(Row),
    byKey: v.record(v.string(), v.tuple([v.number()])),
    seen: v.set(v.number()),
    page: v.withDefault(v.number(), 1),
  });
  const waiting = v.pipe(Table, v.checkAsync(() => true));
  const tidy = { name: "Tern", tags: ["a"] };
  const input = { rows: [tidy], byKey: { a: [1] }, seen: new Set([1]), page: 2, more: {} };
  for (const schema of [Table, waiting].map((one) => v.compile(one, { reuse: true }))) {
    assertStrictEquals(await v.parseAsync(schema, input), input);
    const rows = [tidy, { name: " Auk", tags: [] }, { name: "Skua", tags: [], unknown: 1 }];
    const output = await v.parseAsync(schema, { ...input, rows });
    assertEquals(output.rows.map((row, index) => row === rows[index]), [true, false, false]);
    assertEquals(output.rows.map((row, index) => row.tags === rows[index].tags), [
      true,
      true,
      true,
    ]);
    assertEquals([rows[1].name, output.byKey === input.byKey], [" Auk", true]);
    const { page: _, ...withoutPage } = input;
    assertEquals([(await v.parseAsync(schema, withoutPage)).page, withoutPage.page], [
      1,
      undefined,
    ]);
  }
  assertStrictEquals(compile(Table, { reuse: true })(input).value, input);
});

Deno.test({
  name: "code that was generated ahead of time is all that a schema needs, and agrees with it",
  ignore: !canGenerate,
  fn() {
    fc.assert(
      fc.property(casesWithInputs(), fc.boolean(), ([{ schema }, inputs], reuse) => {
        const written = new Map();
        const record = (parameters, body) =>
          void written.set(parameters + body, new Function(parameters, body));
        v.compile(schema, { reuse, eager: true, "~lookUp": record });
        const ahead = compile(schema, {
          reuse,
          "~lookUp": (parameters, body) => written.get(parameters + body) ?? assert(false, body),
        });
        for (const input of inputs) {
          assertSame(ahead(input), schema(input));
          assertEquals(v.is(ahead, input), v.is(schema, input));
          for (const options of OPTIONS) {
            assertSame(v.safeParse(ahead, input, options), v.safeParse(schema, input, options));
          }
        }
      }),
      { ...SEEDED, numRuns: 1000 },
    );
  },
});
