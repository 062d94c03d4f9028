import { assert, assertEquals, assertThrows } from "@std/assert";
import { printed, problems, run } from "./_test_helpers.ts";
import { compile } from "./_test_generated.ts";
import * as v from "./mod.ts";

const Numbers = v.array(v.number());

Deno.test("a schema is a function of one argument", () => {
  assertEquals([[1], [2]].map(Numbers), [{ ok: true, value: [1] }, { ok: true, value: [2] }]);
  assertEquals([[1], ["x"]].map(v.guard(compile(Numbers))), [true, false]);
});

Deno.test("parse() and assert() throw a ValidationError", () => {
  for (const action of [v.parse, v.assert]) {
    const error = assertThrows(
      () => action(Numbers, ["x"]),
      v.ValidationError,
      "[0]: Expected number",
    );
    assert(error instanceof Error);
    assertEquals(error.issues, Numbers(["x"]).issues);
  }
  assert(!(new Error() instanceof v.ValidationError));
});

Deno.test("options limit the issues and the depth", () => {
  const input = ["a", "b", "c"];
  assertEquals(problems(Numbers, input, { abortEarly: true }), ["0 type"]);
  assertEquals(problems(Numbers, input, { maxIssues: 2 }), ["0 type", "1 type", "too_many_issues"]);
  assertEquals(problems(Numbers, input, { maxIssues: 3 }).length, 3);
  assertEquals(problems(v.array(Numbers), [[1], "x"], { maxDepth: 1 }), ["0 too_deep"]);
  assertThrows(() => v.safeParse(Numbers, [], { maxIssues: 0 }), RangeError, "maxIssues");
});

Deno.test("the message option words issues in another language", () => {
  const schema = v.object({
    a: v.string(),
    b: v.pipe(v.number(), v.min(2)),
    c: v.string("Own"),
    d: v.null(),
  });
  const french = { missing: () => "Obligatoire", min: ({ min }) => `Au moins ${min}` };
  const { issues } = run(schema, { b: 1, d: 1 }, {
    message: (issue) => french[issue.code]?.(issue),
  });
  assertEquals(issues.map((issue) => issue.message), [
    "Obligatoire",
    "Au moins 2",
    "Own",
    "Expected null, received number",
  ]);
});

Deno.test("every schema is a Standard Schema", () => {
  const { version, vendor, validate } = Numbers["~standard"];
  assertEquals([version, vendor, validate([1])], [1, "keelson", { value: [1] }]);
  assertEquals(validate(["x"]), { issues: Numbers(["x"]).issues });
});

Deno.test("formatIssues() keeps keys from breaking lines or commanding a terminal", () => {
  const text = printed(v.strictObject({}), {
    "a\nb": 1,
    "\x1b[2J\x9b\u202e\u2028": 1,
    ["x".repeat(9999)]: 1,
  });
  assertEquals(text.split("\n").length, 3);
  assert(/^[ -~\n…]{1,400}$/.test(text), text);
});

Deno.test("issuesByPath() groups messages, whatever the keys", () => {
  const schema = v.record(
    v.string(),
    v.array(v.pipe(v.number(), v.min(1, "Low"), v.integer("Whole"))),
  );
  const grouped = v.issuesByPath(schema(JSON.parse('{"__proto__":[0.5]}')).issues);
  assertEquals(Object.entries(grouped), [["__proto__.0", ["Low", "Whole"]]]);
  assertEquals(grouped.constructor, undefined);
});
