import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { cyclicObject, deferred } from "../containers/_test_values.ts";
import { fakeRunner } from "./_test_runner.ts";
import { chainedTest, firstIt } from "./mod.ts";

function story() {
  const { test, run } = fakeRunner();
  const log = [];
  const step = (
    name,
    result,
  ) => [name, (...args) => (log.push([name, ...args].join()), Promise.resolve(result))];
  return { start: firstIt(...step("first", "F"), { test }), step, run, log };
}

const fail = (name, error = new Error("no")) => [name, () => Promise.reject(error)];

Deno.test("then steps pass on their result, and taps what they got", async () => {
  const { start, step, run, log } = story();
  start.thenIt(step("a", "A")).tapTest(step("b", "B")).softTapIt(step("c", "C")).thenTest(step("d"))
    .tapIt(step("e"));
  await run();
  assertEquals(log, ["first,,", "a,F,F", "b,A,F", "c,A,F", "d,A,F", "e,,F"]);
});

Deno.test("pairs may be many, nested or none, and the first step needs no name", async () => {
  const { test, run } = fakeRunner();
  const start = chainedTest({ test }, () => 1);
  assertStrictEquals(start.thenIt(), start);
  const last = start.thenIt("a", (n) => n + 1, null, [["b", (n) => assertEquals(n, 2)]]);
  assertEquals([last.name, last.then], ["b", undefined]);
  assertEquals(await run(), ["ChainedTest setup: ok", "a: ok", "b: ok"]);
});

Deno.test("a hard failure skips its dependants, and a clean-up still runs", async () => {
  const { start, step, run, log } = story();
  start.tapIt(fail("a")).softTapIt(step("b")).thenIt(step("c")).finally(step("end", "E")).thenIt(
    step("after"),
  );
  const skipped = 'not run, because "a" failed';
  assertEquals(await run(), [
    "first: ok",
    "a: threw no",
    `b: ${skipped}`,
    `c: ${skipped}`,
    "end: ok",
    "after: ok",
  ]);
  assertEquals(log.slice(1), ["end,F,F", "after,E,F"]);
});

Deno.test("a clean-up needs the first step alone", async () => {
  const { start, step, run, log } = story();
  start.thenIt(step("a")).alwaysIt(step("end"));
  await run(["end"]);
  assertEquals(log, ["first,,", "end,F,F"]);
  const other = fakeRunner();
  firstIt(...fail("first"), other).alwaysTest(step("end"));
  assertEquals(await other.run(), ["first: threw no", 'end: not run, because "first" failed']);
});

Deno.test("a soft failure stops nothing, and an unselected soft step does not run", async () => {
  const { start, step, run, log } = story();
  start.softTapTest(fail("a")).softTapIt(step("b")).thenIt(step("c"));
  assertEquals(await run(["a", "c"]), ["a: threw no", "c: ok"]);
  assertEquals(log, ["first,,", "c,F,F"]);
});

Deno.test("the first dependant reports a failure that was not selected", async () => {
  const { start, step, run } = story();
  start.thenIt(fail("a", "a string")).thenIt(step("b"), step("c"));
  assertEquals(await run(["b", "c"]), [
    'b: threw The step "a" failed: "a string"',
    'c: not run, because "a" failed',
  ]);
});

Deno.test("a tree runs its root once, and each branch fails by itself", async () => {
  const { start, step, run, log } = story();
  start.thenIt(fail("a"));
  start.thenIt(fail("b"));
  start.thenIt(step("c"));
  assertEquals(await run(["c", "b", "a", "first"]), [
    "c: ok",
    "b: threw no",
    "a: threw no",
    "first: ok",
  ]);
  assertEquals(log, ["first,,", "c,F,F"]);
});

Deno.test("the last of 20,000 steps can be selected", async () => {
  const { start, run } = story();
  Array.from({ length: 20_000 }).reduce((link, _, i) => link.thenIt(`${i}`, () => i), start);
  assertEquals(await run(["19999"]), ["19999: ok"]);
});

Deno.test("thenTestMerged() awaits nested promises and merges a plain result", async () => {
  const { test, run } = fakeRunner();
  const kept = cyclicObject();
  let last;
  firstIt(() => ({ a: 1, b: 1, c: 1 }), { test })
    .thenTestMerged(
      "merges",
      () => ({ a: undefined, b: null, kept, d: [Promise.resolve({ e: Promise.resolve(2) })] }),
    )
    .thenTestMerged("ignores", () => [1])
    .thenIt("ends", (value) => last = value);
  await run();
  assertStrictEquals(last.kept, kept);
  assertEquals({ ...last, kept: 0 }, { a: 1, b: null, c: 1, kept: 0, d: [{ e: 2 }] });
});

Deno.test("this and chainedTest.current are the running step", async () => {
  const { test, run } = fakeRunner();
  const seen = [];
  const link = firstIt("me", async function () {
    await null;
    seen.push(this === link, chainedTest.current === link);
  }, { test });
  await run();
  assertEquals([...seen, chainedTest.current], [true, true, undefined]);
});

Deno.test("the skip option takes the place of the runner's", async () => {
  const { test, run } = fakeRunner();
  const reasons = [];
  firstIt(...fail("a"), { test, skip: (why) => reasons.push(why) }).thenIt("b", () => {});
  assertEquals([(await run())[1], reasons], ["b: ok", ['not run, because "a" failed']]);
});

Deno.test("misuse throws while the chain is built, and registers nothing", async () => {
  const { start, step, run } = story();
  assertThrows(() => start.thenIt("a"), TypeError, 'the test "a" must be a function');
  assertThrows(() => start.tapIt(...step("a"), "b"), TypeError, 'the test "b"');
  assertThrows(() => start.softTapIt(() => {}), TypeError, "must be a string");
  assertThrows(() => firstIt("a", undefined), TypeError, "firstIt");
  assertThrows(() => firstIt("a", { test: true }), TypeError, "options.test");
  assertEquals(await run(), ["first: ok"]);
});

/** A step that fails the first `times` times that it runs. */
const flaky = (name, log, times = 1) => [name, () => {
  log.push(name);
  if (times-- > 0) throw new Error("not yet");
}];

Deno.test("a test that is called again runs its step again", async () => {
  const { start, step, run, log } = story();
  start.thenIt(flaky("a", log)).thenIt(step("b"));
  assertEquals(await run(["a", "a", "b", "b"]), ["a: threw not yet", "a: ok", "b: ok", "b: ok"]);
  assertEquals(log, ["first,,", "a", "a", "b,,F", "b,,F"]);
});

Deno.test("a retry runs again the unselected step that failed it, and is never a skip", async () => {
  const { start, step, run, log } = story();
  start.thenIt(flaky("a", log, 2)).thenIt(step("b"));
  assertEquals(await run(["b", "b", "b"]), [
    'b: threw The step "a" failed: not yet',
    'b: threw The step "a" failed: not yet',
    "b: ok",
  ]);
});

Deno.test("a retry that comes after a skip or a clean-up stays failed", async () => {
  for (const method of ["thenIt", "finally"]) {
    const { start, step, run, log } = story();
    start.thenIt(flaky("a", log))[method](step("b"));
    assertEquals((await run(["a", "b", "a"]))[2], "a: threw not yet");
  }
});

Deno.test("under a runner without hooks, the teardown follows the last test, whatever failed", async () => {
  const [{ test, run }, closed] = [fakeRunner(), []];
  firstIt("a", () => 7, { test, teardown: (first) => closed.push(first) })
    .thenIt("b", () => new Promise(() => {}), { timeout: 5 }, "c", () => {}, { ignore: true });
  assertEquals(await run(["a"]), ["a: ok"]);
  assertEquals(closed, []);
  assertEquals(await run(["b", "c"]), [
    'b: threw The step "b" timed out after 5 ms',
    'c: not run, because "c" is ignored',
  ]);
  assertEquals(closed, [7]);
  assertThrows(
    () => firstIt("a", { test }).thenIt("b", () => {}, { timout: 5 }),
    TypeError,
    "timout",
  );
});

Deno.test("a first step that ends after its timeout is torn down", async () => {
  const { test, run } = fakeRunner();
  const { promise: opened, resolve: open } = deferred();
  const teardown = (first) => Promise.reject(new Error(`${first} is stuck`));
  firstIt("a", () => opened, { test, timeout: 1, teardown }).thenIt("b", () => {});
  assertEquals(await run(["a"]), ['a: threw The step "a" timed out after 1 ms']);
  // The teardown is waiting by the time that this fires.
  setTimeout(() => open("the door"));
  assertEquals(await run(["b"]), ['b: threw The teardown of "a" failed: the door is stuck']);
});

Deno.test("each value of a repeated first step is torn down, and each failure is told", async () => {
  const { test, run } = fakeRunner();
  let count = 0;
  const teardown = (first) => Promise.reject(new Error(`${first}`));
  firstIt("a", () => ++count, { test, teardown }).thenIt(fail("b"));
  const [, , last] = await run(["a", "a", "b"]);
  assertEquals(last.split("\n"), [
    "b: threw no",
    'The teardown of "a" failed: 1',
    'The teardown of "a" failed: 2',
  ]);
});
