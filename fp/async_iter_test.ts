import { assertEquals, assertRejects, assertThrows } from "@std/assert";
import fc from "fast-check";
import { asyncIter, iter, Through } from "./mod.ts";

const { MapConcurrent, TakeNFirst, ToArray } = asyncIter;
const pause = (ms = 0) => new Promise((resolve) => setTimeout(resolve, ms));

function naturals() {
  const source = {
    reads: 0,
    isClosed: false,
    async *[Symbol.asyncIterator]() {
      try {
        while (true) yield source.reads++;
      } finally {
        source.isClosed = true;
      }
    },
  };
  return source;
}

Deno.test("each function gives what its twin in iter gives", async () => {
  const isOdd = (n, index) => (n + index) % 2 > 0;
  const calls = {
    Map: isOdd,
    FlatMap: (n) => [n, n],
    Select: isOdd,
    Exclude: isOdd,
    TakeWhile: isOdd,
    TakeNFirst: 2,
    DropNFirst: 2,
    Chunk: 3,
  };
  await fc.assert(
    fc.asyncProperty(fc.array(fc.nat()), async (list) => {
      for (const [name, by] of Object.entries(calls)) {
        const slowly = typeof by === "function" ? (...args) => Promise.resolve(by(...args)) : by;
        assertEquals(await ToArray(asyncIter[name](slowly, ReadableStream.from(list))), [
          ...iter[name](by, list),
        ]);
      }
      assertEquals(await asyncIter.Find(isOdd, list), iter.Find(isOdd, list));
      assertEquals(
        await asyncIter.Reduce((a, b) => Promise.resolve(`${a},${b}`), "", list),
        ["", ...list].join(),
      );
    }),
    { seed: 1, numRuns: 30 },
  );
});

Deno.test("MapConcurrent keeps its limit, and the order unless told not to", async () => {
  let [running, most] = [0, 0];
  const slow = async (ms) => {
    most = Math.max(most, ++running);
    await pause(ms);
    return running--, ms;
  };
  assertEquals(await ToArray(MapConcurrent({ concurrency: 2 }, slow, [60, 1, 2, 3])), [
    60,
    1,
    2,
    3,
  ]);
  assertEquals(await ToArray(MapConcurrent({ concurrency: 2, ordered: false }, slow, [60, 1, 2])), [
    1,
    2,
    60,
  ]);
  assertEquals(most, 2);
});

Deno.test("stopping early closes the source, which was read no further than it had to be", async () => {
  const source = naturals();
  const first = await Through(
    source,
    MapConcurrent({ concurrency: 3 }, pause),
    TakeNFirst(2),
    ToArray,
  );
  assertEquals([first.length, source.reads, source.isClosed], [2, 4, true]);

  let isCancelled = false;
  const stream = new ReadableStream({
    pull: (to) => to.enqueue(1),
    cancel: () => void (isCancelled = true),
  });
  assertEquals(await asyncIter.Find((n) => n, { getReader: () => stream.getReader() }), 1);
  assertEquals([isCancelled, stream.locked], [true, false]);
});

Deno.test("a failure closes the source, and leaves no rejection unhandled", async () => {
  for (const ordered of [true, false]) {
    const source = naturals();
    const failing = (n) => pause(n * 2).then(() => Promise.reject(new Error(`no ${n}`)));
    await assertRejects(
      () => ToArray(MapConcurrent({ concurrency: 4, ordered }, failing, source)),
      Error,
      "no 0",
    );
    assertEquals([source.reads, source.isClosed], [4, true]);
  }
  await pause(20);
});

Deno.test("a source that stalls holds back neither a result nor an abort", async () => {
  async function* stalling() {
    yield 1;
    await new Promise(() => {});
  }
  const [controller, seen] = [new AbortController(), []];
  await assertRejects(
    async () => {
      for await (
        const n of MapConcurrent({ concurrency: 4, signal: controller.signal }, String, stalling())
      ) {
        seen.push(n);
        setTimeout(() => controller.abort(new Error("enough")));
      }
    },
    Error,
    "enough",
  );
  assertEquals(seen, ["1"]);
});

Deno.test("misuse throws at once", () => {
  assertThrows(() => MapConcurrent({ concurrency: 0 }, String, []), RangeError, "concurrency");
  assertThrows(() => asyncIter.Map(String, Promise.resolve([])), TypeError, "source");
  assertThrows(() => asyncIter.Select(null, []), TypeError, "Select");
});
