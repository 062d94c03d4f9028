import { assertEquals, assertRejects, assertThrows } from "@std/assert";
import fc from "fast-check";
import { ChainCore } from "./mod.ts";

const client = (options) =>
  ChainCore(undefined, { immutable: true, ...options }).extendRuntime({ parts: [] })
    .extendInstanceFunctions({
      add: (ch, part = "?") => void ch.runtime.parts.push(part),
      read: (ch) => ch.runtime.parts.join(""),
    })
    .extendInstanceFunctions({
      twice(ch, part) {
        ch.add(part);
        return ch.add(part);
      },
      under: (ch, start) => (part) => ch.add(start + part),
      apart: (ch, part) => ch.clone().add(part),
      fail(ch) {
        ch.runtime.parts.push("half");
        throw new Error("no");
      },
    });

for (const async of [false, true]) {
  Deno.test(`an immutable chain is shared and derived from (async: ${async})`, async () => {
    const steps = fc.array(fc.tuple(fc.nat(), fc.constantFrom("add", "twice", "call", "batch")));
    await fc.assert(
      fc.asyncProperty(steps, async (steps) => {
        // Each step derives from any chain so far, which a string models.
        const made = [{ chain: client({ async }).under("/"), text: "" }];
        for (const [i, [which, how]] of steps.entries()) {
          const { chain, text } = made[which % made.length];
          const [derive, added] = {
            add: [() => chain.add(i), `${i}`],
            twice: [() => chain.twice(i), `${i}${i}`],
            call: [() => chain(i), `/${i}`],
            batch: [() => chain.batch([i], ["x"]), `/${i}/x`],
          }[how];
          made.push({ chain: derive(), text: text + added });
        }
        const texts = await Promise.all(made.map(({ chain }) => chain.read()));
        assertEquals(texts, made.map(({ text }) => text));
      }),
      { seed: 1 },
    );
  });

  Deno.test(`no built-in changes an immutable chain, and no argument is kept (async: ${async})`, async () => {
    const base = client({ async, argCache: true });
    const derived = base.extendRuntime({ more: 1 }).setThis(7).setInstanceFunction("add")
      .extendFunctionsFromObject({ name: () => "named" });
    assertEquals([derived.runtime.more, derived.getThis(), await derived.name()], [1, 7, "named"]);
    assertEquals([base.runtime, base.getThis(), typeof base.name], [
      { parts: [] },
      undefined,
      "string",
    ]);
    assertEquals([await derived("a")().read(), await base("a").read()], ["a?", ""]);
    const clone = derived.add("a").clone();
    assertEquals([await clone.add("b").read(), await clone.read()], ["ab", "a"]);
  });
}

Deno.test("a method that throws leaves an immutable chain whole, and one may give another chain", () => {
  const base = client().add("a");
  assertThrows(() => base.fail(), Error, "no");
  assertEquals([base.apart("b").read(), base.read()], ["ab", "a"]);
});

Deno.test("the calls derived from an async base run at once, and each fails by itself", async () => {
  const gates = [];
  const base = client({ async: true }).extendInstanceFunctions({
    wait: () =>
      new Promise((resolve) => gates.push(resolve) === 2 && gates.forEach((open) => open())),
  }).add("a");
  const failed = base.fail();
  const results = await Promise.allSettled([
    base.wait().read(),
    failed.read(),
    base.wait().add("b").read(),
  ]);
  assertEquals(results.map(({ value, reason }) => value ?? reason.message), ["a", "no", "ab"]);
  await assertRejects(async () => await failed.add("c").read(), Error, "no");
  assertEquals(await base.read().setThis(1), "a");
});

Deno.test("an async operation that keeps its ch changes the copy of its own call", async () => {
  const slowly = client({ async: true }).extendInstanceFunctions({
    slowly: (ch) => async (part, again) => {
      await new Promise((resolve) => setTimeout(resolve));
      ch.runtime.parts.push(part);
      if (again) await ch(again);
    },
  }).slowly();
  const texts = await Promise.all([slowly("a", "c").read(), slowly("b").read(), slowly.read()]);
  assertEquals(texts, ["ac", "b", ""]);
});
