import { assertEquals, assertRejects, assertThrows } from "@std/assert";
import { ChainCore } from "./mod.ts";

const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

const logger = () =>
  ChainCore(undefined, { async: true, argCache: false }).extendRuntime({ log: [] })
    .extendInstanceFunctions({
      note: (ch, text, ms = 0) => pause(ms).then(() => ch.runtime.log.push(text)),
      fail: (_, text) => Promise.reject(new Error(text)),
      async twice(ch, text) {
        await ch.note(text);
        return ch.note(text);
      },
      prefix: (ch, start) => (text) => void ch.runtime.log.push(start + text),
    });

Deno.test("an async chain runs its calls in order, and gives the last result", async () => {
  const chain = logger();
  assertEquals(await chain.note("a", 20).twice("b").note("c"), 4);
  await chain.prefix("x")("1").setFunction(() => {})("2").prefix("y").batch(["3"]);
  assertEquals(chain.runtime.log, ["a", "b", "b", "c", "x1", "y3"]);
});

Deno.test("a method of an async chain may return that chain", async () => {
  const chain = ChainCore(undefined, { async: true }).extendFunctionsFromObject({
    a: () => chain,
    b: () => 2,
  });
  assertEquals(await chain.a().b(), 2);
});

Deno.test("the first error ends the queued calls, and the chain can be used again", async () => {
  const chain = logger();
  await assertRejects(
    async () => await chain.note("a").fail("one").note("b").fail("two"),
    Error,
    "one",
  );
  await chain.note("c");
  assertEquals(chain.runtime.log, ["a", "c"]);
});

Deno.test("a clone of an async chain starts from what the calls before it leave", async () => {
  const chain = logger().note("a", 5);
  const clone = chain.clone(true).note("b");
  await Promise.all([chain.note("c"), clone]);
  assertEquals([chain.runtime.log, clone.runtime.log], [["a", "c"], ["a", "b"]]);
  assertThrows(() => chain.extendFunctionsFromObject({ then() {} }), TypeError, '"then"');
});

Deno.test("a function of a plain object has that object as this", () => {
  const methods = {
    a() {
      return this.b();
    },
    b: () => 1,
  };
  assertEquals(ChainCore().extendFunctionsFromObject(methods).a(), 1);
  assertEquals(ChainCore().extendInstanceFunctions(methods).a(), 1);
  assertEquals(ChainCore({ b: () => 2 }).extendFunctionsFromObject(methods).a(), 2);
});
