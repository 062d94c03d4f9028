import { assert, assertEquals, assertRejects, assertStrictEquals, assertThrows } from "@std/assert";
import { generated } from "./_test_generated.ts";
import { problems } from "./_test_helpers.ts";
import { de } from "./locales/mod.ts";
import * as v from "./mod.ts";

const text = (...steps) => v.pipe(v.string(), ...steps);
const tick = () => new Promise((resolve) => setTimeout(resolve));

Deno.test("withRun() hands the run to the function of every step, and no other gets it", async () => {
  const seen = [];
  const told = (answer) =>
    v.withRun((value, { context }) => {
      seen.push(context);
      return answer(value);
    });
  const same = (value) => value;
  const yes = () => true;
  const steps = v.pipe(
    v.object({
      a: text(
        v.check(told(yes)),
        v.refine(told(() => [])),
        v.transform(told(same)),
        v.tryTransform(told(same)),
      ),
      b: v.pipe(v.array(v.custom(told(yes))), v.uniqueBy(told(same)), v.filterItems(told(yes))),
      c: v.preprocess(
        told(same),
        v.codec(v.string(), v.string(), { decode: told(same), encode: same }),
      ),
    }),
    v.checkFields(["a"], told(yes)),
  );
  const waiting = v.pipe(
    steps,
    v.checkAsync(told(yes)),
    v.checkFieldsAsync(["a"], told(yes)),
    v.refineAsync(told(() => [])),
    v.transformAsync(told(same)),
    v.tryTransformAsync(told(same)),
  );
  const input = { a: "a", b: [1], c: "c" };
  v.parse(steps, input, { context: "plain" });
  generated(() => v.parse(v.compile(steps), input, { context: "compiled" }));
  await v.parseAsync(v.compile(waiting), input, { context: "async" });
  await v.toStandard(steps, { context: "given" })["~standard"].validate(input);
  await v.toStandardValidator(steps, { context: "lost" })["~standard"].validate(input, {
    libraryOptions: { context: "asked" },
  });
  const times = (count, name) => Array(count).fill(name);
  assertEquals(seen, [
    ...times(10, "plain"),
    ...times(10, "compiled"),
    ...times(15, "async"),
    ...times(10, "given"),
    ...times(10, "asked"),
  ]);
  assertEquals(v.parse(text(v.transform((...args) => args.length)), "", { context: 1 }), 1);
});

Deno.test("runs that overlap, or nest, never see each other's context", async () => {
  const contextOf = v.withRun(async (_, { context }) => {
    await tick();
    return context;
  });
  const Later = v.array(text(v.transformAsync(contextOf), v.transformAsync(contextOf)));
  const options = { concurrency: 1 };
  const runs = [1, 2].map((context) =>
    v.parseAsync(Later, ["", ""], Object.assign(options, { context }))
  );
  assertEquals(await Promise.all(runs), [[1, 1], [2, 2]]);
  const Inner = text(v.transform(v.withRun((_, { context }) => [context])));
  const Outer = text(
    v.transform((value) => v.parse(Inner, value)),
    v.transform(v.withRun((inner, { context }) => [...inner, context])),
  );
  assertEquals(v.parse(Outer, "", { context: "outer" }), [undefined, "outer"]);
});

Deno.test("the context reaches a blank text under coerce, and the checks of encode", () => {
  const Note = text(v.check(v.withRun((note, { context }) => context.allowed.includes(note))));
  const options = { context: { allowed: ["a"] } };
  assertEquals(v.parse(v.coerce(v.object({ note: v.optional(Note) })), { note: "" }, options), {});
  assertEquals(v.encode(Note, "a", options).value, "a");
});

Deno.test("an aborted run starts no further step, and rejects at once with the reason", async () => {
  const controller = new AbortController();
  const { signal } = controller;
  const reason = new Error("The client has left");
  const started = [];
  let release;
  const slow = v.withRun((value, run) => {
    started.push([value, run.signal === signal]);
    return new Promise((resolve) => release = resolve);
  });
  const List = v.array(
    text(v.tryTransformAsync(slow), v.transform((value) => started.push(value))),
  );
  const running = v.safeParseAsync(List, ["a", "b"], { signal, concurrency: 1 });
  controller.abort(reason);
  assertStrictEquals(await assertRejects(() => running), reason);
  release("late");
  await tick();
  assertEquals(started, [["a", true]]);
  assertStrictEquals(
    await assertRejects(() => List["~standard"].validate([], { libraryOptions: { signal } })),
    reason,
  );
  for (const schema of [v.string(), v.compile(v.string())]) {
    assertStrictEquals(assertThrows(() => v.parse(schema, "", { signal })), reason);
  }
});

Deno.test("a step that aborts its own run is the last, plain and compiled", () => {
  for (const prepare of [(schema) => schema, v.compile]) {
    const controller = new AbortController();
    const schema = prepare(
      text(v.check(() => !controller.abort()), v.tryTransform(() => assert(false))),
    );
    assertEquals(
      assertThrows(() => v.parse(schema, "", { signal: controller.signal })).name,
      "AbortError",
    );
  }
});

Deno.test("checkFieldsAsync() runs as soon as its fields are valid", async () => {
  const asked = [];
  const Stay = v.pipe(
    v.object({ guest: v.string(), berth: v.number(), night: v.number() }),
    v.checkFieldsAsync(["berth", "night"], (fields) => Promise.resolve(!asked.push(fields))),
  );
  const paths = async (input) =>
    (await v.safeParseAsync(Stay, input)).issues.map(({ path }) => path);
  assertEquals(await paths({ berth: 1, night: 2 }), [["guest"], ["night"]]);
  assertEquals(await paths({ guest: "", night: 2 }), [["berth"]]);
  assertEquals(asked, [{ berth: 1, night: 2 }]);
  assertThrows(() => Stay({ guest: "", berth: 1, night: 2 }), TypeError, "checkFieldsAsync");
});

Deno.test("a finding with a code is worded by the run, or else in general", () => {
  const Name = text(v.refine(() => ({ code: "taken", by: "Tern" })));
  const said = (message) => v.safeParse(Name, "", { message }).issues[0].message;
  assertEquals(said(), "This value is not valid");
  assertEquals(
    said((issue) => v.hasCode(issue, "taken") ? `Taken by ${issue.by}` : undefined),
    "Taken by Tern",
  );
  assertEquals(said(de), "Dieser Wert ist ungültig");
  assertEquals(problems(Name, ""), ["taken"]);
  assertThrows(() => text(v.refine(() => ({ path: [] })))(""), TypeError, "unless it has a code");
});

Deno.test("encodeAsync() goes through async checks, and orThrow() opens a result", async () => {
  const Id = v.codec(
    text(v.checkAsync((id) => id !== "7")),
    v.pipe(v.bigint(), v.checkAsync((id) => id > 0n)),
    { decode: BigInt, encode: String },
  );
  const Page = v.object({ after: v.union([Id, v.null()]), size: v.withDefault(Id, 0n) });
  assertEquals(v.orThrow(await v.encodeAsync(Page, { after: 8n, size: 9n })), {
    after: "8",
    size: "9",
  });
  assertEquals((await v.encodeAsync(Page, { after: null, size: 0n })).value, {
    after: null,
    size: undefined,
  });
  for (const after of [7n, -1n]) {
    const result = await v.encodeAsync(Page, { after, size: 9n });
    assertThrows(() => v.orThrow(result), v.ValidationError, "after");
  }
  await assertRejects(
    () => v.encodeAsync(text(v.transformAsync(String)), ""),
    TypeError,
    "no way back",
  );
  assertThrows(() => v.orThrow(v.encodeAsync(v.null(), null)), TypeError, "orThrow");
});
