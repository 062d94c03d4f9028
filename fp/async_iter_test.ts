import { assert, assertEquals, assertRejects, assertThrows } from "@std/assert";
import fc from "fast-check";
import { Readable } from "node:stream";
import { deferred } from "../containers/_test_values.ts";
import { gated, naturals, turn } from "./_test_async.ts";
import { arr, asyncIter, iter, Through } from "./mod.ts";

const { MapConcurrent, TakeNFirst, ToArray } = asyncIter;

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
      for (const name of ["GroupBy", "CountBy", "SumBy"]) {
        const keyOf = (n, index) => (n + index) % 3;
        const slowly = (...args) => Promise.resolve(keyOf(...args));
        assertEquals(
          await asyncIter[name](slowly)(ReadableStream.from(list)),
          arr[name](keyOf, list),
        );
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

/** Sources that give a 1 and then go quiet, each with a test of whether it was let go. */
const QUIET = {
  "a stream"() {
    let isCancelled = false;
    const source = new ReadableStream({
      start: (to) => to.enqueue(1),
      cancel: () => void (isCancelled = true),
    });
    return { source, isClosed: () => isCancelled && !source.locked };
  },
  "a stream that is not iterable"() {
    const { source, isClosed } = QUIET["a stream"]();
    return { source: { getReader: () => source.getReader() }, isClosed };
  },
  "a stream of Node's"() {
    const source = new Readable({ objectMode: true, read() {} });
    source.push(1);
    return { source, isClosed: () => source.destroyed };
  },
  "an iterator of promises"() {
    const items = [1, new Promise(() => {})];
    let closes = 0;
    const iterator = {
      next: () => ({ done: false, value: items.shift() }),
      return: () => ({ done: true, value: closes++ }),
    };
    return { source: { [Symbol.iterator]: () => iterator }, isClosed: () => closes === 1 };
  },
};

/** Every lazy function, such that it passes on the first item. */
const LAZY = {
  Map: asyncIter.Map(String),
  MapConcurrent: MapConcurrent({ concurrency: 2 }, String),
  FlatMap: asyncIter.FlatMap((n) => [n]),
  "FlatMap, within": (source) => asyncIter.FlatMap(() => source, [0]),
  Select: asyncIter.Select(() => true),
  Exclude: asyncIter.Exclude(() => false),
  TakeWhile: asyncIter.TakeWhile(() => true),
  TakeNFirst: TakeNFirst(9),
  DropNFirst: asyncIter.DropNFirst(0),
  Chunk: asyncIter.Chunk(1),
};

const fail = () => Promise.reject(new Error("no"));
const ahead = (options, fn = String) => MapConcurrent({ concurrency: 3, ...options }, fn);

/** Every kind of stop. Those that are `ahead` come while a read is under way. */
const STOPS = {
  "enough items": (items) => ToArray(TakeNFirst(1, items)),
  "a find": asyncIter.Find(() => true),
  "enough items, ahead": (items) => Through(items, ahead({}, turn), TakeNFirst(1), ToArray),
  "a failure, ahead": (items) =>
    assertRejects(() => ToArray(ahead({}, () => turn().then(fail))(items))),
  "an abort, ahead"(items) {
    const controller = new AbortController();
    const abortSoon = () => turn().then(() => controller.abort());
    return assertRejects(() => ToArray(ahead({ signal: controller.signal }, abortSoon)(items)));
  },
  async "a return during a read"(items) {
    const iterator = items[Symbol.asyncIterator]();
    await iterator.next();
    const second = iterator.next();
    await turn();
    await iterator.return();
    assertEquals((await second).done, true);
  },
  ...Object.fromEntries(["GroupBy", "CountBy", "SumBy", "Find"].map((name) => [
    `a failure in ${name}`,
    (items) => assertRejects(() => asyncIter[name](fail, items), Error, "no"),
  ])),
  "a failure in Reduce": (items) => assertRejects(() => asyncIter.Reduce(fail, 0, items)),
  "a failure in Map": (items) => assertRejects(() => ToArray(asyncIter.Map(fail, items))),
};

const STOPS_AT_START = {
  "no items": (items) => ToArray(TakeNFirst(0, items)),
  "a return": (items) => items[Symbol.asyncIterator]().return(),
  "a throw": (items) => assertRejects(() => items[Symbol.asyncIterator]().throw(new Error("no"))),
  "an abort": (items) =>
    assertRejects(() => ToArray(ahead({ signal: AbortSignal.abort() })(items))),
};

for (const [kind, open] of Object.entries(QUIET)) {
  Deno.test(`every function closes ${kind} that has gone quiet, at every kind of stop`, async () => {
    for (const [name, step] of Object.entries(LAZY)) {
      // Before its first read, FlatMap has not been given the source within.
      const stops = name === "FlatMap, within" ? STOPS : { ...STOPS, ...STOPS_AT_START };
      for (const [why, stop] of Object.entries(stops)) {
        const { source, isClosed } = open();
        await stop(step(source));
        assert(isClosed(), `${name}, at ${why}`);
      }
    }
  });
}

Deno.test("a source that FlatMap is given after the stop is closed", async () => {
  const { source, isClosed } = QUIET["a stream"]();
  const { calls, fn } = gated();
  const iterator = asyncIter.FlatMap(fn, naturals())[Symbol.asyncIterator]();
  const first = iterator.next();
  await turn();
  const stopped = iterator.return();
  calls[0].resolve(source);
  await stopped;
  assertEquals([(await first).done, isClosed(), calls.length], [true, true, 1]);
});

Deno.test("a stream that ends or fails is unlocked, and a failure to close is reported", async () => {
  const whole = ReadableStream.from([1]);
  const broken = new ReadableStream({ pull: fail });
  await ToArray(LAZY.Map(whole));
  await assertRejects(() => ToArray(LAZY.MapConcurrent(broken)), Error, "no");
  assertEquals([whole.locked, broken.locked], [false, false]);
  const stubborn = new ReadableStream({ pull: (to) => to.enqueue(1), cancel: fail });
  await assertRejects(() => STOPS["enough items"](LAZY.Map(stubborn)), Error, "no");
});

Deno.test("a promise of a list that rejects before its turn fails the sequence, once", async () => {
  for (const step of [(items) => items, ...Object.values(LAZY)]) {
    for (const collect of [(list) => list, (list) => new Set(list)]) {
      const [first, second, third] = [0, 1, 2].map(() => deferred());
      const results = ToArray(step(collect([first.promise, second.promise, third.promise])));
      await turn();
      third.reject(new Error("third"));
      second.reject(new Error("second"));
      await turn();
      first.resolve(1);
      await assertRejects(() => results, Error, "second");
    }
  }
  const lazy = { then: () => assert(false, "was started") };
  assertEquals(await ToArray(TakeNFirst(1, [1, lazy])), [1]);
});

Deno.test("misuse throws at once", () => {
  assertThrows(() => MapConcurrent({ concurrency: 0 }, String, []), RangeError, "concurrency");
  assertThrows(() => asyncIter.Map(String, Promise.resolve([])), TypeError, "source");
  assertThrows(() => asyncIter.Select(null, []), TypeError, "Select");
  assertThrows(() => asyncIter.GroupBy(null, []), TypeError, "GroupBy");
});

Deno.test("a stream of Node's is left to its own iterator when stopped between reads", async () => {
  // That iterator spares the socket of a server's request, so that it can still be answered.
  const calls = [];
  const request = {
    pipe() {},
    destroy: () => calls.push("destroy"),
    async *[Symbol.asyncIterator]() {
      try {
        yield* ["a", "b"];
      } finally {
        calls.push("return");
      }
    },
  };
  assertEquals(await asyncIter.ToArray(TakeNFirst(1, request)), ["a"]);
  assertEquals(calls, ["return"]);
});
