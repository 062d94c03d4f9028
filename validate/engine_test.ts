// Odd values and schemas, on which an engine could be silently wrong, or slow.
import {
  assert,
  assertEquals,
  assertRejects,
  assertStrictEquals,
  assertStringIncludes,
  assertThrows,
} from "@std/assert";
import { foreign, Money, nested, Point } from "../containers/_test_values.ts";
import { output, printed, problems, sorts } from "./_test_helpers.ts";
import { compile } from "./_test_generated.ts";
import * as v from "./mod.ts";

const standard = (validate) =>
  v.fromStandard({ "~standard": { version: 1, vendor: "test", validate } });
const both = (schema) => [schema, compile(schema)];
const pause = (ms = 0) => new Promise((resolve) => setTimeout(resolve, ms));

Deno.test("what an option does with an absent key holds inside a union", () => {
  const entries = (...options) => Object.entries(output(v.object({ e: v.union(options) }), {}));
  assertEquals(entries(v.optional(v.string()), v.literal("")), []);
  assertEquals(entries(v.number(), v.lazy(() => v.union([v.exactOptional(v.string())]))), []);
  assertEquals(entries(v.number(), v.withDefault(v.string(), "x")), [["e", "x"]]);
  assertEquals(problems(v.object({ e: v.union([v.number(), v.undefined()]) }), {}), ["e missing"]);
  assertEquals(output(v.tuple([v.union([v.number(), v.optional(v.string())])]), []), []);
});

Deno.test("a key stays absent if another library's schema makes nothing of it", async () => {
  const passing = standard((value) => ({ value }));
  for (
    const schema of [
      passing,
      v.nullable(passing),
      v.fallback(passing, 1),
      v.union([v.number(), passing]),
    ]
  ) {
    assertEquals(Object.keys(output(v.object({ a: schema }), {})), []);
    assertEquals(Object.keys(output(v.object({ a: schema }), { a: undefined })), ["a"]);
    assertEquals(output(v.tuple([schema]), []), []);
  }
  assertEquals(output(v.object({ a: standard(() => ({ value: 1 })) }), {}), { a: 1 });
  const later = standard((value) => Promise.resolve({ value }));
  assertEquals(Object.keys(await v.parseAsync(v.object({ a: later }), {})), []);
});

Deno.test("a plain object is no built-in, whatever tag it has", () => {
  const row = { [Symbol.toStringTag]: "Row" };
  for (const schema of [v.object({}), v.object({ a: v.optional(v.string()) })]) {
    assertEquals([schema(row).value, compile(schema)(row).value], [{}, {}]);
  }
});

Deno.test("a built-in is never read as an empty object", () => {
  const builtIns = [
    Promise.resolve({ a: "x" }),
    new Map([["a", "x"]]),
    new Set(),
    new Date(),
    /a/,
    new Headers({ a: "x" }),
    new Uint8Array(1),
    foreign("new Map()"),
  ];
  for (const make of [v.object, v.strictObject, v.looseObject]) {
    for (const shape of [{}, { a: v.optional(v.string()) }, { a: v.string() }]) {
      for (const input of builtIns) assertEquals(problems(make(shape), input), ["type"]);
    }
  }
  assertEquals(printed(v.object({}), builtIns[0]), "Expected object, received Promise");
  assertEquals(
    printed(v.record(v.string(), v.string()), builtIns[1]),
    "Expected object, received Map",
  );
  assertEquals(output(v.object({ host: v.string() }), new URL("https://a.example")), {
    host: "a.example",
  });
  assertEquals(output(v.object({ message: v.string() }), new Error("m")), { message: "m" });
  assertEquals(output(v.object({ z: v.optional(v.number()) }), new Point(1, 2)), {});
});

Deno.test("a default with #private members works", () => {
  for (const wrap of [v.withDefault, v.fallback, v.withInputDefault]) {
    assertEquals(v.parse(wrap(v.instance(Money), new Money(5)), undefined).cents, 5);
  }
});

/** A list whose items are looked up by `answer`, and what is known of those look-ups. */
function lookingUp(answer, wrap = (item) => item) {
  const seen = { started: 0, running: 0, most: 0 };
  const lookUp = async (item) => {
    seen.started++;
    seen.most = Math.max(seen.most, ++seen.running);
    await null;
    seen.running--;
    return answer(item);
  };
  return { seen, lookUp, schema: v.array(wrap(v.pipe(v.number(), v.checkAsync(lookUp)))) };
}
const numbers = (length) => Array.from({ length }, (_, index) => index);

Deno.test("concurrency bounds how many async steps run at once", async () => {
  for (const [concurrency, most] of [[undefined, 1000], [3, 3]]) {
    const { seen, schema } = lookingUp(() => true);
    assertEquals(await v.parseAsync(schema, numbers(2500), { concurrency }), numbers(2500));
    assertEquals([seen.started, seen.most], [2500, most]);
  }
  const { seen, lookUp } = lookingUp((value) => ({ value }));
  await v.array(standard(lookUp))["~standard"].validate(numbers(20), {
    libraryOptions: { concurrency: 2 },
  });
  assertEquals([seen.started, seen.most], [20, 2]);
  await assertRejects(
    () => v.parseAsync(v.number(), 1, { concurrency: 0 }),
    RangeError,
    "concurrency",
  );
});

Deno.test("no async step starts once the run has its issues", async () => {
  const { seen, schema } = lookingUp(() => false);
  const { issues } = await v.safeParseAsync(schema, numbers(5000), {
    concurrency: 1,
    maxIssues: 3,
  });
  assertEquals(issues.map(({ code, path }) => [code, ...path]), [["check", 0], ["check", 1], [
    "check",
    2,
  ], ["too_many_issues"]]);
  assertEquals(seen.started, 3);
  const flood = lookingUp(() => false);
  assertEquals((await v.safeParseAsync(flood.schema, numbers(5000))).issues.length, 1001);
  assert(flood.seen.started < 2000);
  const first = lookingUp((item) => item < 2);
  assertEquals(
    (await v.safeParseAsync(first.schema, numbers(50), { concurrency: 1, abortEarly: true })).issues
      .map(({ path }) => path),
    [[2]],
  );
});

Deno.test("a failed option does not count toward maxIssues", async () => {
  const { schema } = lookingUp(
    () => false,
    (item) => v.union([item, v.pipe(v.number(), v.transformAsync(pause), v.transform(() => 1))]),
  );
  assertEquals(await v.parseAsync(schema, numbers(5), { maxIssues: 1, concurrency: 1 }), [
    1,
    1,
    1,
    1,
    1,
  ]);
});

Deno.test("unique() reads each instance once, and compares as deepEqual does", () => {
  let reads = 0;
  class Row {
    constructor(id) {
      Object.defineProperty(this, "id", { enumerable: true, get: () => (reads++, id) });
    }
  }
  const list = v.pipe(v.array(v.unknown()), v.unique());
  assert(list(numbers(500).map((id) => new Row(id))).ok);
  assertEquals(reads, 500);
  sorts(list, [[new Money(1), new Money(2)], [new Point(1, 2), { x: 1, y: 2 }], [
    new Set([1]),
    new Set([2]),
  ]], [
    [new Point(1, 2), new Point(1, 2)],
    [new Set([1, { a: 2 }]), foreign("new Set([{ a: 2 }, 1])")],
    [new Date(1), foreign("new Date(1)")],
  ]);
});

Deno.test("a recursive intersection reports deep issues at their paths", () => {
  const tree = v.lazy(() =>
    v.intersection([v.object({ id: v.number() }), v.object({ kids: v.array(tree) })])
  );
  const input = nested(200, (inner) => ({ id: 1, kids: [inner] }), {
    id: 1,
    kids: new Array(500).fill({ id: "x", kids: [] }),
  });
  for (const schema of both(tree)) {
    const { issues } = schema(input);
    assertEquals([issues.length, issues[499].path.length, issues[499].path.slice(-2)], [500, 403, [
      499,
      "id",
    ]]);
  }
});

Deno.test("a schema that is built anew at every level gets a result or an error, quickly", () => {
  let built = 0;
  const make = () => (built++,
    v.lazy(() =>
      v.union([
        v.object({ a: v.optional(make()), x: v.number() }),
        v.object({ a: v.optional(make()) }),
      ])
    ));
  const input = (levels) => nested(levels, (a) => ({ a }), {});
  for (const wrap of [(schema) => schema, compile, v.coerce]) {
    assert(wrap(make())(input(4)).ok);
    built = 0;
    assertThrows(() => wrap(make())(input(60)), TypeError, "build the schema once");
    assert(built < 20_000, `${built} schemas`);
  }
});

Deno.test("a stack overflow of the user's own is thrown, below lazy too", () => {
  const endless = () => endless() + 1;
  for (const schema of both(v.object({ a: v.lazy(() => v.pipe(v.number(), v.check(endless))) }))) {
    assertThrows(() => schema({ a: 1 }), RangeError);
  }
});

Deno.test("what a losing option does to a shared output does not reach the winner", async () => {
  const item = v.lazy(() => v.object({ list: v.array(v.number()), more: v.optional(item) }));
  const spoil = (value) => (value.list.push(9), value.more.list.push(9), value);
  const input = () => ({ item: { list: [1], more: { list: [2] } } });
  for (
    const step of [
      v.transform(spoil),
      v.check(spoil),
      v.tryTransform(spoil),
      v.transformAsync(spoil),
    ]
  ) {
    const loser = v.pipe(v.object({ item: v.pipe(item, step) }), v.check(() => false));
    for (const schema of both(v.union([loser, loser, loser, v.object({ item })]))) {
      assertEquals(await v.parseAsync(schema, input()), input());
    }
  }
});

Deno.test("a recursive union whose losing option sees each output runs it at most twice", () => {
  let calls = 0;
  const self = v.lazy(() => schema);
  const link = v.object({ next: self, own: v.unknown() });
  const schema = v.union([v.number(), v.pipe(link, v.check(() => ++calls < 0)), link]);
  const own = {};
  const { value } = schema(nested(100, (next) => ({ next, own })));
  assertStrictEquals(value.next.next.next.own, own);
  assert(calls <= 200, `${calls} calls`);
});

Deno.test("a limit may be a Date of another realm", () => {
  const schema = v.pipe(v.date(), v.min(foreign("new Date(5)")), v.lt(foreign("new Date(9)")));
  sorts(schema, [new Date(5), foreign("new Date(8)")], [new Date(4), foreign("new Date(9)")]);
  assertStringIncludes(printed(schema, new Date(4)), "1970-01-01T00:00:00.005Z");
});

Deno.test("an eager compile generates nothing later", () => {
  const tree = v.object({
    kids: v.array(v.union([v.lazy(() => tree), v.object({ a: v.set(v.lazy(() => tree)) })])),
  });
  const compiled = compile(tree, { eager: true });
  const original = globalThis.Function;
  let attempts = 0;
  globalThis.Function = new Proxy(original, {
    construct: (target, args) => (attempts++, new target(...args)),
  });
  try {
    const input = { kids: [{ kids: [] }, { a: new Set([{ kids: [1] }]) }] };
    assertEquals(compiled(input), tree(input));
    assertEquals([v.is(compiled, input), v.safeParse(compiled, input, { maxDepth: 9 }).ok], [
      false,
      false,
    ]);
  } finally {
    globalThis.Function = original;
  }
  assertEquals(attempts, 0);
});

Deno.test("an eager compile may come before the schema that a lazy refers to", () => {
  const Folder = compile(v.object({ files: v.array(v.lazy(() => File)) }), { eager: true });
  const File = v.object({ name: v.string() });
  assertEquals(v.parse(Folder, { files: [{ name: "a", x: 1 }] }), { files: [{ name: "a" }] });
  assertEquals(Folder({ files: [{}] }).issues.map(({ path }) => path), [["files", 0, "name"]]);
  assertEquals([v.is(Folder, { files: [] }), v.is(Folder, { files: [1] })], [true, false]);
});
