import { assert, assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { owning, SPECIAL_KEYS } from "../containers/_test_values.ts";
import { AccessCacheValue, ChainCore, ChangeRuntimeReturn, PreserveCacheValue } from "./mod.ts";

/** A chain whose method `log` and whose operation both record their arguments. */
function recorder(options) {
  const calls = [];
  const log = Object.freeze((...args) => void calls.push(args));
  return [ChainCore(null, options).extendFunctionsFromObject({ log }).setFunction("log"), calls];
}

Deno.test("what a method returns decides what its caller gets", () => {
  const seen = [];
  const chain = ChainCore().extendInstanceFunctions({
    give: (_, make) => make(),
    self: (ch) => ch,
    change: () => ChangeRuntimeReturn(),
    prefix: (_, text) => (rest) => (seen.push(text + rest), () => seen.push("never")),
  });
  for (const value of [null, 0, false, "", Promise.resolve()]) {
    assertStrictEquals(chain.give(() => value), value);
  }
  assertStrictEquals(chain(1).batch([1]).prefix("a")("b").self().change()("c"), chain);
  assertEquals(seen, ["ab", "ac"]);
});

Deno.test("the cache fills gaps by position, across methods and calls", () => {
  const [chain, calls] = recorder();
  chain.log(1, 2, 3)(0, null)(undefined, "")().clearArgCache().log(undefined, "x", undefined);
  assertEquals(calls, [[1, 2, 3], [0, null, 3], [0, "", 3], [0, "", 3], [
    undefined,
    "x",
    undefined,
  ]]);
});

Deno.test("an instance method shares the cache, in which the chain takes no position", () => {
  const [chain, calls] = recorder();
  chain.extendInstanceFunctions({
    relay: (ch) => ch.log("x"),
    forget: (ch, ...args) => ch.clearArgCache().log(args.length),
  }).relay(1, 2).forget();
  assertEquals(calls, [["x", 2], [2]]);
});

Deno.test("PreserveCacheValue() and AccessCacheValue() work for both kinds of function", () => {
  for (const isInstance of [false, true]) {
    const calls = [];
    const chain = isInstance
      ? ChainCore(10).setInstanceFunction((_, n) => calls.push(n))
      : ChainCore(10).setFunction((n) => calls.push(n));
    chain(1)(PreserveCacheValue(undefined))()(AccessCacheValue(function (n) {
      return n + this;
    }))(AccessCacheValue((n) => PreserveCacheValue(-n)))();
    assertEquals(calls, [1, undefined, 1, 11, -11, 11]);
  }
});

Deno.test("argCache: false remembers nothing, in a clone too", () => {
  const [chain, calls] = recorder({ argCache: false });
  chain(1, 2).clearArgCache()(3, 4).clone()(5)(PreserveCacheValue(6));
  assertEquals(calls, [[1, 2], [3, 4], [5], [6]]);
});

Deno.test("batch() takes rows and zipBatch() columns", () => {
  const [chain, calls] = recorder();
  chain.batch([1, 2], [3], []).zipBatch([4, 5], [6]).zipBatch();
  assertEquals(calls, [[1, 2], [3, 2], [3, 2], [4, 6], [5, 6]]);
});

Deno.test("a class gives its methods, inherited ones too, and no getter runs", () => {
  class Base {
    inherited() {
      return this;
    }
    which() {
      return "base";
    }
  }
  class Derived extends Base {
    field = () => 1;
    static helper() {}
    get broken() {
      throw new Error("ran");
    }
    which() {
      return "derived";
    }
  }
  function Old() {}
  Old.prototype = Object.create(Derived.prototype);
  for (const source of [Derived, new Derived(), Old]) {
    const chain = ChainCore("one").extendFunctionsFromObject(source);
    assertEquals([chain.which(), chain.inherited(), chain.setThis("two").inherited()], [
      "derived",
      "one",
      "two",
    ]);
    assertEquals([chain.field, chain.helper, chain.constructor], [undefined, undefined, Function]);
  }
});

Deno.test("any name can be a method or a runtime field", () => {
  for (const name of [...SPECIAL_KEYS, "name", "length", "call", "caller", "prototype", "batch"]) {
    const chain = ChainCore().extendFunctionsFromObject(owning(name, () => 7)).extendRuntime(
      owning(name, {}),
    );
    assertEquals([chain[name](), chain.clone()[name](), Object.keys(chain.runtime)], [7, 7, [
      name,
    ]]);
    assertStrictEquals(Object.getPrototypeOf(chain), Function.prototype);
  }
});

Deno.test("clone() copies the state and then shares none", () => {
  const [source, calls] = recorder();
  source.setThis("me").extendRuntime({ days: [new Date(0)] }).extendInstanceFunctions({
    own: (ch) => [ch],
  })(1, 2);
  const [shallow, deep] = [source.clone(), source.clone(true)];
  shallow(3, 4).extendRuntime({ more: 1 }).extendFunctionsFromObject({ extra() {} });
  source(5);
  deep(6);
  assertEquals(calls.slice(2), [[5, 2], [6, 2]]);
  assertEquals([source.extra, deep.runtime, deep.getThis()], [undefined, source.runtime, "me"]);
  assert(shallow.runtime.days === source.runtime.days && deep.runtime.days !== source.runtime.days);
  assert(deep.own()[0] === deep && source.own()[0] === source);
  assertEquals(ChainCore().runtime, {});
});

Deno.test("awaiting a chain gives the chain", async () => {
  const [chain] = recorder();
  assertStrictEquals(await chain, chain);
});

Deno.test("bad input gets a clear error, and changes nothing", () => {
  const [chain, calls] = recorder();
  for (const source of [null, 5, "text", [], () => {}]) {
    assertThrows(() => chain.extendFunctionsFromObject(source), TypeError, "an object or a class");
  }
  assertThrows(() => chain.extendInstanceFunctions(), TypeError, "extendInstanceFunctions");
  assertThrows(() => chain.extendRuntime(5), TypeError, "extendRuntime");
  assertThrows(() => chain.setFunction("toString"), TypeError, '"toString"');
  assertThrows(() => chain.setFunction(chain), TypeError, "setFunction");
  assertThrows(() => chain.setInstanceFunction("log"), TypeError, "a method of its kind");
  assertThrows(() => chain.batch([1], 2), TypeError, "each row");
  assertThrows(() => chain.zipBatch([1], "ab"), TypeError, "each column");
  chain.setFunction(null)("still logs");
  assertEquals(calls, [["still logs"]]);
});

Deno.test("a method of an instance works on that instance, unless the chain has a this", () => {
  class Counter {
    count = 0;
    add() {
      this.count++;
    }
  }
  const [counter, other] = [new Counter(), new Counter()];
  ChainCore().extendFunctionsFromObject(counter).add().add().setThis(other).add();
  assertEquals([counter.count, other.count], [2, 1]);
});

Deno.test("a deep clone has Headers of its own", () => {
  const client = ChainCore().extendRuntime({ headers: new Headers({ accept: "*/*" }) });
  const clone = client.clone(true);
  clone.runtime.headers.set("authorization", "token");
  assertEquals([client, clone].map((one) => [...one.runtime.headers].length), [1, 2]);
});
