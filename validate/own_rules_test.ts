// Rules and transforms of the user's that word their own issues.
import { assertEquals, assertThrows } from "@std/assert";
import { output, printed, problems, run } from "./_test_helpers.ts";
import * as v from "./mod.ts";

const refined = (find) => v.pipe(v.unknown(), v.refine(find));

Deno.test("refine() takes nothing, a message, an issue or any number of them", () => {
  assertEquals(output(refined(() => {}), 1), 1);
  assertEquals(printed(refined(() => "No"), 1), "No");
  const schema = v.object({
    rows: refined(() => ["a", undefined, { message: "b", path: [1, "x"], code: "late", days: 2 }]),
  });
  const { issues } = run(schema, { rows: [0, { x: "" }] });
  assertEquals(issues.map(({ code, path, message }) => [code, path, message]), [[
    "check",
    ["rows"],
    "a",
  ], ["late", ["rows", 1, "x"], "b"]]);
  assertEquals([issues[1].days, issues[1].received], [2, "string"]);
});

Deno.test("refine() refuses an answer that would always pass", () => {
  assertThrows(() => refined(() => false)(1), TypeError, "goes to check");
  assertThrows(() => refined(() => Promise.resolve())(1), TypeError, "refineAsync");
  assertThrows(() => refined(async function* () {})(1), TypeError, "refineAsync");
  assertThrows(() => refined(() => ({ path: [] }))(1), TypeError, "message");
});

Deno.test("a refine() that yields without end stops at maxIssues", async () => {
  function* endless() {
    for (;;) yield "Again";
  }
  assertEquals(problems(refined(endless), 1).length, 1001);
  assertEquals(problems(refined(endless), 1, { maxIssues: 2 }), [
    "check",
    "check",
    "too_many_issues",
  ]);
  const later = v.pipe(
    v.unknown(),
    v.refineAsync(async function* () {
      yield* endless();
    }),
  );
  assertEquals((await v.safeParseAsync(later, 1, { maxIssues: 5 })).issues.length, 6);
});

Deno.test("uniqueBy() reports each repeat at its own index", () => {
  const rows = v.pipe(v.array(v.object({ name: v.string() })), v.uniqueBy((row) => [row.name]));
  assertEquals(problems(rows, [..."abaa"].map((name) => ({ name }))), [
    "2 unique_by",
    "3 unique_by",
  ]);
});

Deno.test("tryTransform() turns what is thrown into an issue that does not quote the value", async () => {
  const Id = v.object({ id: v.pipe(v.string(), v.tryTransform(BigInt)) });
  assertEquals(
    printed(Id, { id: "hunter2" }),
    "id: Expected a value that can be converted, received an unsuitable string",
  );
  assertEquals(output(v.array(v.pipe(v.string(), v.tryTransform(parseInt))), ["10", "10"]), [
    10,
    10,
  ]);
  const worded = v.pipe(
    v.string(),
    v.tryTransform(JSON.parse, (issue, error) => `${issue.code} ${error.name}`),
  );
  assertEquals(printed(worded, "{"), "transform SyntaxError");
  const later = v.pipe(v.string(), v.tryTransformAsync(() => Promise.reject(new Error("x")), "No"));
  assertEquals((await v.safeParseAsync(later, "")).issues[0].message, "No");
});

Deno.test("a ValidationError in tryTransform() gives its own issues", () => {
  const inner = v.array(v.pipe(v.number(), v.min(1)));
  const schema = v.object({
    a: v.pipe(v.unknown(), v.tryTransform((value) => v.parse(inner, value))),
  });
  assertEquals(run(schema, { a: [0, "x"] }), v.object({ a: inner })({ a: [0, "x"] }));
});

Deno.test("a step behind a failed type predicate does not throw on the wider value", () => {
  const schema = v.pipe(
    v.nullable(v.string()),
    v.check((text) => text !== null),
    v.minLength(2),
    v.check((text) => text.startsWith("a")),
  );
  assertEquals([problems(schema, null), problems(schema, "b")], [["check"], [
    "min_length",
    "check",
  ]]);
});

Deno.test("preprocess() sees the raw input, also for an absent key", () => {
  const blankAsAbsent = (input) => input === "" ? undefined : input;
  const schema = v.object({
    a: v.preprocess((input) => input ?? "7", v.string()),
    b: v.preprocess(blankAsAbsent, v.exactOptional(v.number())),
    c: v.preprocess(blankAsAbsent, v.number()),
  });
  assertEquals(Object.entries(output(schema, { c: 1 })), [["a", "7"], ["c", 1]]);
  assertEquals(problems(schema, { b: "", c: "" }), ["c missing"]);
});

Deno.test("withInputDefault() sends its default through the schema", () => {
  const schema = v.object({
    db: v.withInputDefault(v.object({ pool: v.withDefault(v.number(), 4) }), {}),
  });
  assertEquals(output(schema, {}), { db: { pool: 4 } });
  assertEquals(problems(v.withInputDefault(v.pipe(v.number(), v.min(1)), () => 0), undefined), [
    "min",
  ]);
});
