import { assertEquals, assertRejects, assertThrows } from "@std/assert";
import { ChainCore } from "./mod.ts";

/** Ends after some turns of the event loop, however long those take. */
async function pause(turns) {
  for (let i = 0; i <= turns; i++) await new Promise((resolve) => setTimeout(resolve));
}

const logger = () =>
  ChainCore(undefined, { async: true, argCache: false }).extendRuntime({ log: [] })
    .extendInstanceFunctions({
      note: (ch, text, turns = 0) => pause(turns).then(() => ch.runtime.log.push(text)),
      fail: (_, text) => Promise.reject(new Error(text)),
      async twice(ch, text) {
        await ch.note(text);
        return ch.note(text);
      },
      prefix: (ch, start) => (text) => void ch.runtime.log.push(start + text),
    });

Deno.test("an async chain runs its calls in order, and gives the last result", async () => {
  const chain = logger();
  assertEquals(await chain.note("a", 3).twice("b").note("c"), 4);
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
  const chain = logger().note("a", 2);
  const clone = chain.clone(true).note("b");
  await Promise.all([chain.note("c"), clone]);
  assertEquals([chain.runtime.log, clone.runtime.log], [["a", "c"], ["a", "b"]]);
  assertThrows(() => chain.extendFunctionsFromObject({ then() {} }), TypeError, '"then"');
});

const client = () =>
  ChainCore(undefined, { async: true, argCache: false }).extendFunctionsFromObject({
    get(path) {
      if (path === "throws") throw new Error(path);
      return path === "rejects" ? Promise.reject(new Error(path)) : Promise.resolve(path);
    },
  }).setFunction("get");

const outcomes = async (calls) =>
  (await Promise.allSettled(calls)).map(({ value, reason }) => value ?? `! ${reason.message}`);

/** The ways in which a caller can ask for a path. */
const ASKING = [
  (api) => async (path) => await api.get(path),
  (api) => (path) => api.get(path),
  (api) => (path) => api(path),
  (api) => (path) => api.batch(["first"], [path]),
  (api) => (path) => api.get("first").get(path).clearArgCache(),
  (api) => (path) => api.get(path).clone(),
  (api) => async (path) => {
    api.get(path);
    return await api;
  },
  (api) => async (path) => {
    const own = api.get("first");
    own.get(path);
    return await own;
  },
];

Deno.test("callers who share an async chain each get their own result or error", async () => {
  for (const asking of ASKING) {
    for (const api of [client(), client().get("login")]) {
      const calls = ["a", "throws", "b", "rejects", "c"].map(asking(api));
      assertEquals(await outcomes(calls), ["a", "! throws", "b", "! rejects", "c"], `${asking}`);
    }
  }
});

Deno.test("an error leaves out the calls made on its result, and no other caller's", async () => {
  const chain = logger();
  const failed = chain.fail("no").setThis(null);
  const calls = [chain.note("other"), failed.note("own")];
  assertEquals([await outcomes(calls), chain.runtime.log], [[1, "! no"], ["other"]]);
  assertEquals(await failed.note("again"), 2);
});

Deno.test("an error that nobody waits for goes to the next who does, and stops the calls between", async () => {
  const chain = logger();
  chain.fail("no");
  chain.note("a");
  await assertRejects(async () => await chain, Error, "no");
  const careless = chain.extendInstanceFunctions({ drop: (ch) => void ch.fail("within") });
  await assertRejects(async () => await careless.drop().note("b"), Error, "within");
  assertEquals(chain.runtime.log, []);
});

Deno.test("what a call gives shares the chain's methods, and may be returned by one", async () => {
  const chain = client();
  const given = chain.get("a");
  chain.extendFunctionsFromObject({ early: () => chain.get("queued") });
  given.extendFunctionsFromObject({ late: () => "late" });
  assertEquals([await given.early(), await chain, await chain.late()], [
    undefined,
    "queued",
    "late",
  ]);
});

Deno.test("a clone lacks a field that the calls before it delete", async () => {
  const chain = logger().extendInstanceFunctions({ forget: (ch) => delete ch.runtime.log });
  const clone = chain.forget().clone();
  await clone;
  assertEquals(clone.runtime, {});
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

Deno.test("what a call gives has the chain's members, also those that a user sets", async () => {
  const chain = client();
  const given = chain.get("a");
  assertEquals(Object.keys(given), Object.keys(chain));
  given.label = "harbour";
  const { get } = chain;
  chain.get = (path) => get(`/v2/${path}`);
  assertEquals([chain.label, await given.get("b")], ["harbour", "/v2/b"]);

  const { get: detached } = client().get("a");
  assertEquals(await outcomes(["b", "c"].map((path) => detached(path))), ["b", "c"]);
  assertEquals(await client().get("a").call(null, "b"), "b");
});

Deno.test("a frozen async chain can be shared", async () => {
  const api = Object.freeze(client());
  const calls = ["a", "throws", "b"].map((path) => api.get("first").get(path));
  assertEquals(await outcomes(calls), ["a", "! throws", "b"]);
  await assertRejects(async () => await api.get("throws").get("a"), Error, "throws");
});

Deno.test("catch and finally are about the call that they follow", async () => {
  const api = client();
  const [failed, passed] = [api.get("rejects"), api.get("a")];
  const ends = [failed.catch((error) => error.message), passed.finally(() => {}), api.get("b")];
  assertEquals(await Promise.all(ends), ["rejects", "a", "b"]);
});

Deno.test("a member that throws on what a call gave leaves the chain at its own place", async () => {
  const api = client();
  const failed = api.get("rejects");
  assertThrows(() => failed.batch(1), TypeError);
  assertEquals(await outcomes([failed, api.get("a")]), ["! rejects", "a"]);
});
