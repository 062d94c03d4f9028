import { assertEquals, assertRejects, assertStrictEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { deferred } from "../containers/_test_values.ts";
import { gated, naturals, turn } from "./_test_async.ts";
import { asyncIter, Through } from "./mod.ts";

const { MapConcurrent, TakeNFirst, ToArray } = asyncIter;

/** Runs jobs of these durations on a clock that jumps from the end of one job to the next. */
async function simulate(options, durations) {
  const running = [];
  let now = 0;
  let most = 0;
  function job(duration, index) {
    const { promise, resolve } = deferred();
    running.push({ end: now + duration, finish: () => resolve(index) });
    most = Math.max(most, running.length);
    return promise;
  }
  const results = ToArray(MapConcurrent(options, job, durations));
  for (await turn(); running.length; await turn()) {
    const next = running.sort((a, b) => a.end - b.end).shift();
    now = next.end;
    next.finish();
  }
  return { order: await results, most, took: now };
}

Deno.test("MapConcurrent keeps its limit, and the order unless told not to", async () => {
  assertEquals(await simulate({ concurrency: 2 }, [60, 1, 2, 3]), {
    order: [0, 1, 2, 3],
    most: 2,
    took: 63,
  });
  assertEquals(await simulate({ concurrency: 2, ordered: false }, [60, 1, 2]), {
    order: [1, 2, 0],
    most: 2,
    took: 60,
  });
});

Deno.test("with room in the backlog, no worker is ever idle", async () => {
  const durations = fc.array(fc.integer({ min: 1, max: 50 }), { maxLength: 12 });
  await fc.assert(
    fc.asyncProperty(durations, fc.integer({ min: 1, max: 4 }), async (durations, concurrency) => {
      const workers = Array(concurrency).fill(0);
      for (const duration of durations) workers.sort((a, b) => a - b)[0] += duration;
      assertEquals(await simulate({ concurrency, backlog: Infinity }, durations), {
        order: [...durations.keys()],
        most: Math.min(concurrency, durations.length),
        took: Math.max(...workers),
      });
    }),
    { seed: 1, numRuns: 20 },
  );
});

Deno.test("the backlog bounds how far the work gets ahead of a slow call", async () => {
  for (const backlog of [undefined, 0, 1, 5]) {
    const source = naturals();
    const stuckFirst = (n) => n === 0 ? new Promise(() => {}) : n;
    const results = MapConcurrent({ concurrency: 3, backlog }, stuckFirst, source);
    const iterator = results[Symbol.asyncIterator]();
    const first = iterator.next();
    await turn();
    assertEquals(source.reads, 3 + (backlog ?? 0));
    await iterator.return();
    assertEquals([(await first).done, source.isClosed], [true, true]);
  }
  for (const backlog of [-1, 0.5, NaN, "1", null]) {
    assertThrows(
      () => MapConcurrent({ concurrency: 1, backlog }, String, []),
      RangeError,
      "backlog",
    );
  }
});

Deno.test("stopping early closes the source, which was read no further than it had to be", async () => {
  const source = naturals();
  const first = await Through(
    source,
    MapConcurrent({ concurrency: 3 }, turn),
    TakeNFirst(2),
    ToArray,
  );
  assertEquals([first.length, source.reads, source.isClosed], [2, 4, true]);
});

Deno.test("a failure closes the source, and leaves no rejection unhandled", async () => {
  for (const [ordered, message] of [[true, "no 0"], [false, "no 2"]]) {
    const source = naturals();
    const { calls, fn } = gated();
    const results = ToArray(MapConcurrent({ concurrency: 4, ordered }, fn, source));
    const failed = assertRejects(() => results, Error, message);
    await turn();
    for (const n of [2, 0, 3, 1]) {
      calls[n].reject(new Error(`no ${n}`));
      await turn();
    }
    await failed;
    assertEquals([source.reads, source.isClosed], [4, true]);
  }
});

Deno.test("no call starts after a failure, and the results before it are given", async () => {
  const { calls, fn } = gated();
  const seen = [];
  const results = MapConcurrent({ concurrency: 3, backlog: 9 }, fn, naturals());
  const failed = assertRejects(
    () => ToArray(asyncIter.Map((n) => seen.push(n), results)),
    Error,
    "no",
  );
  await turn();
  calls[2].reject(new Error("no"));
  for (const n of [0, 1]) {
    await turn();
    calls[n].resolve(n);
  }
  await failed;
  assertEquals([calls.length, seen], [3, [0, 1]]);
});

Deno.test("an item that arrives just as a call fails is not worked on", async () => {
  for (let ticks = 0; ticks < 8; ticks++) {
    const reads = gated();
    const { calls, fn } = gated();
    const source = { [Symbol.asyncIterator]: () => ({ next: reads.fn }) };
    const failed = assertRejects(() => ToArray(MapConcurrent({ concurrency: 2 }, fn, source)));
    await turn();
    reads.calls[0].resolve({ value: 0 });
    await turn();
    const { signal } = calls[0].context;
    let started;
    signal.addEventListener("abort", () => started = calls.length);
    reads.calls[1].resolve({ value: 1 });
    for (let i = 0; i < ticks; i++) await null;
    calls[0].reject(new Error("no"));
    await failed;
    assertEquals(calls.length, started);
  }
});

Deno.test("the callback's signal aborts at a failure, whose error is the one that is thrown", async () => {
  const cause = new Error("no");
  const { calls, fn } = gated();
  const results = ToArray(MapConcurrent({ concurrency: 2 }, fn, [0, 1]));
  await turn();
  const { signal } = calls[0].context;
  signal.addEventListener("abort", () => calls[0].reject(new Error("aborted")));
  calls[1].reject(cause);
  assertStrictEquals(await assertRejects(() => results), cause);
  assertStrictEquals(signal.reason, cause);
});

Deno.test("the callback's signal aborts at an early stop, and not at the end", async () => {
  const signals = MapConcurrent({ concurrency: 2 }, (_n, _i, { signal }) => signal, [0, 1, 2]);
  assertEquals((await ToArray(TakeNFirst(1, signals)))[0].aborted, true);
  const contexts = MapConcurrent({ concurrency: 1 }, (_n, _i, context) => context, [0, 1]);
  assertEquals((await ToArray(TakeNFirst(1, contexts)))[0].signal.aborted, true);
  const iterator = signals[Symbol.asyncIterator]();
  const [signal] = await ToArray(iterator);
  await iterator.return();
  assertEquals(signal.aborted, false);
});

Deno.test("an abort closes the source at once, though nobody is reading", async () => {
  const controller = new AbortController();
  const source = naturals();
  const options = { concurrency: 2, signal: controller.signal };
  const iterator = MapConcurrent(options, (_n, _i, { signal }) => signal, source)
    [Symbol.asyncIterator]();
  const { value: signal } = await iterator.next();
  controller.abort(new Error("enough"));
  await turn();
  assertEquals([source.isClosed, signal.reason], [true, controller.signal.reason]);
  await assertRejects(() => iterator.next(), Error, "enough");
});

Deno.test("the abort listener is there while the sequence runs, and gone however it ends", async () => {
  const listeners = new Set();
  const signal = {
    throwIfAborted() {},
    addEventListener: (_, listener) => listeners.add(listener),
    removeEventListener: (_, listener) => listeners.delete(listener),
  };
  const through = (fn) => MapConcurrent({ concurrency: 1, signal }, fn, [0, 1]);
  assertEquals(await ToArray(through(() => listeners.size)), [1, 1]);
  await ToArray(TakeNFirst(1, through(String)));
  await assertRejects(() => ToArray(through(() => JSON.parse("{"))), SyntaxError);
  assertEquals(listeners.size, 0);
});

Deno.test("a source that stalls holds back neither a result nor an abort", async () => {
  async function* stalling() {
    yield 1;
    await new Promise(() => {});
  }
  const controller = new AbortController();
  const results = MapConcurrent({ concurrency: 4, signal: controller.signal }, String, stalling());
  const iterator = results[Symbol.asyncIterator]();
  assertEquals((await iterator.next()).value, "1");
  const second = iterator.next();
  await turn();
  controller.abort(new Error("enough"));
  await assertRejects(() => second, Error, "enough");
});
