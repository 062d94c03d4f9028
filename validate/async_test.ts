import { assert, assertEquals, assertRejects, assertThrows } from "@std/assert";
import { nested } from "../containers/_test_values.ts";
import { compile } from "./_test_generated.ts";
import * as v from "./mod.ts";

const pause = (ms = 0) => new Promise((resolve) => setTimeout(resolve, ms));
const doubled = v.pipe(v.number(), v.transformAsync((n) => pause().then(() => n * 2)));
const slowNo = v.pipe(v.number(), v.checkAsync((ms) => pause(ms).then(() => false)));
const paths = ({ issues }) => issues.map((issue) => issue.path.join("."));

Deno.test("async steps work in every structure", async () => {
  const schema = v.object({
    list: v.array(doubled),
    pair: v.tuple([doubled], doubled),
    record: v.record(v.string(), doubled),
    map: v.map(doubled, doubled),
    set: v.set(doubled),
    union: v.union([slowNo, doubled]),
    both: v.intersection([v.object({ a: doubled }), v.object({ b: doubled })]),
    wrapped: v.optional(v.lazy(() => v.pipe(doubled, v.min(2), doubled))),
    rescued: v.fallback(slowNo, -1),
    text: v.coerce(doubled),
    json: v.json(doubled),
  });
  const input = (n) => ({
    list: [n],
    pair: [n, n],
    record: { a: n },
    map: new Map([[n, n]]),
    set: new Set([n]),
    union: n,
    both: { a: n, b: n },
  });
  for (const one of [schema, compile(schema)]) {
    assertEquals(
      await v.parseAsync(one, { ...input(1), wrapped: 1, rescued: 1, text: "1", json: "1" }),
      { ...input(2), wrapped: 4, rescued: -1, text: 2, json: 2 },
    );
  }
});

Deno.test("independent steps run at the same time", async () => {
  let [running, most] = [0, 0];
  const step = v.checkAsync(async () => {
    most = Math.max(most, ++running);
    await pause();
    return running-- > 0;
  });
  const item = v.pipe(v.number(), step);
  await v.parseAsync(v.object({ a: item, b: v.array(item) }), { a: 1, b: [2, 3] });
  assertEquals(most, 3);
});

Deno.test("issue order does not depend on timing", async () => {
  const schema = v.array(slowNo);
  assertEquals(paths(await v.safeParseAsync(schema, [15, "x", 0])), ["0", "1", "2"]);
  assertEquals(paths(await v.safeParseAsync(schema, [15, "x", 0], { abortEarly: true })), ["0"]);
  assertEquals(paths(await v.safeParseAsync(schema, [5, 0, 0], { maxIssues: 2 })), ["0", "1", ""]);
});

Deno.test("an async step runs only on a value with no issue", async () => {
  const schema = v.pipe(
    v.string(),
    v.nonEmpty(),
    v.checkAsync(() => Promise.reject(new Error("ran"))),
  );
  assertEquals((await v.safeParseAsync(schema, "")).issues.length, 1);
});

Deno.test("checkFields() sees the outputs of async fields", async () => {
  const schema = v.pipe(
    v.object({ a: doubled, b: slowNo }),
    v.checkFields(["a"], ({ a }) => a !== 2),
  );
  assertEquals(paths(await v.safeParseAsync(schema, { a: 1, b: 0 })), ["b", "a"]);
});

Deno.test("a synchronous call names parseAsync", () => {
  for (const schema of [doubled, compile(doubled), v.union([v.array(slowNo), slowNo])]) {
    assertThrows(() => schema(1), TypeError, "parseAsync");
    assertThrows(() => v.is(schema, 1), TypeError, "parseAsync");
  }
});

Deno.test("the first rejection in schema order is thrown, and none is left unhandled", async () => {
  const failing = v.pipe(
    v.number(),
    v.checkAsync((ms) => pause(ms).then(() => Promise.reject(new Error(`after ${ms}`)))),
  );
  await assertRejects(() => v.parseAsync(v.array(failing), [5, 0, 10]), Error, "after 5");
  const throwing = v.custom(() => JSON.parse("{"));
  await assertRejects(() => v.parseAsync(v.tuple([failing, throwing]), [0, 0]), SyntaxError);
  await pause(20);
});

Deno.test("an output that has a then key is not mistaken for a promise", async () => {
  const then = () => {};
  const schema = v.object({ then: v.unknown(), n: doubled });
  assertEquals((await v.safeParseAsync(schema, { then, n: 1 })).value, { then, n: 2 });
});

Deno.test("async recursion keeps to the depth limit", async () => {
  const schema = v.union([
    doubled,
    v.pipe(v.object({ next: v.lazy(() => schema) }), v.checkAsync(() => true)),
  ]);
  assert((await v.safeParseAsync(schema, nested(1000))).ok);
  assertEquals((await v.safeParseAsync(schema, nested(1001))).issues[0].code, "too_deep");
});

Deno.test("~standard.validate gives a promise only when it meets an async step", async () => {
  const { validate } = v.optional(doubled)["~standard"];
  assertEquals(validate(undefined), { value: undefined });
  assert(validate(1) instanceof Promise);
  assertEquals(await validate(1), { value: 2 });
});

Deno.test("fromStandard() keeps the paths and messages of another library", async () => {
  const foreign = (validate) =>
    v.fromStandard({ "~standard": { version: 1, vendor: "other", validate } });
  const issues = [{ message: "No", path: [{ key: "a" }, 0] }];
  assertEquals(v.formatIssues(v.array(foreign(() => ({ issues })))([{}]).issues), "[0].a[0]: No");
  const later = foreign((value) => Promise.resolve({ value: [value] }));
  assertEquals(await v.parseAsync(later, 1), [1]);
  assertThrows(() => later(1), TypeError, "parseAsync");
  assertThrows(() => v.fromStandard({}), TypeError, "a Standard Schema");
});
