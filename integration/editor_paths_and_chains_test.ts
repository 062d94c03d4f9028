// What an editor shows for the functions that take a path, and for a chain's methods.
import { assert, assertEquals } from "@std/assert";
import { open } from "./_editor.ts";

const CARD = `import { obj } from "@keelson/kit/fp";
  declare const card: { title: string; range: { from: number; to?: number }; tags: { name: string }[] };`;

/** Checks what is offered at the `|` of each call. */
function assertOffers(expected) {
  const calls = Object.keys(expected);
  const file = open([CARD, ...calls].join("\n").replaceAll("|", ""));
  for (const call of calls) {
    const keys = file.completions(call).filter((name) => /\w$/.test(name));
    assertEquals(keys.sort().join(" "), expected[call], call);
  }
}

Deno.test("Pick and Omit offer the keys", () => {
  for (const name of ["Pick", "Omit"]) {
    assertOffers({
      [`obj.${name}(["|"], card)`]: "range tags title",
      [`obj.${name}(["title", "|"], card)`]: "range tags title",
    });
  }
});

Deno.test("each function that takes a path offers the next key, in a list and in text", () => {
  const between = {
    At: "",
    Get: "",
    RemoveAt: "",
    Put: "1,",
    SetAt: "1,",
    UpdateAt: "(old) => old,",
    UpdateExisting: "(old) => old,",
  };
  const paths = {
    '["|"]': "range tags title",
    '["range", "|"]': "from to",
    '["tags", 0, "|"]': "name",
    '"|"': "range tags title",
    '"range.|"': "range.from range.to",
    '"tags.0.|"': "tags.0.name",
  };
  const calls = Object.entries(between).flatMap(([name, rest]) =>
    Object.entries(paths).map((
      [path, keys],
    ) => [`obj.${name}(${path}, ${rest} card)`, keys])
  );
  assertOffers(Object.fromEntries(calls));
});

const CLIENT = `import { ChainCore } from "@keelson/kit/chain";
  class Retrying {
    /** About retry. */
    retry(times: number) {}
  }
  const step = (_: unknown, amount: number) => {};
  const api = ChainCore(undefined, OPTIONS).extendRuntime({ url: "" }).extendInstanceFunctions({
    /** About path. */
    path(ch, part: string) { ch.runtime.url += part; },
    ${Array.from({ length: 40 }, (_, i) => `step${i}: step`)}
  }).extendFunctionsFromObject({
    /** About log. */
    log: (text: string) => {},
  }).extendFunctionsFromObject(Retrying);`;

Deno.test("a chain's method keeps its comment and its definition, in a short hover", () => {
  for (const options of ["{}", "{ async: true, immutable: true }"]) {
    const file = open(
      `${CLIENT.replace("OPTIONS", options)} api.step0(1).path("a").log("a").retry(1);`,
    );
    for (const name of ["path", "log", "retry"]) {
      const { type, docs } = file.hover(`).|${name}(`);
      assertEquals(docs, `About ${name}.`);
      assert(type.length < 1000, type);
      assert(file.definition(`).|${name}(`).startsWith(name));
    }
  }
});
