// What an editor shows of fp, containers and testing.
import { assertEquals, assertStringIncludes } from "@std/assert";
import { functionsOf, open, poorlyDocumented } from "./_editor.ts";

/** For each entry point, the second names of its functions, and the first. */
const SECOND_NAMES = {
  fp: {
    "Return": "Const",
    "CanBeDescribedAs": "Satisfies",
    "arr.AllElementsAre": "arr.Every",
    "arr.NoElementIs": "arr.None",
    "arr.SomeElementsAre": "arr.Some",
    "obj.Exclude": "obj.Omit",
  },
  containers: { deepMergeInfo: "deepMergeInto" },
  testing: { chainedTest: "firstIt" },
};

for (const entry of ["fp", "containers"]) {
  Deno.test(`every function of ${entry} shows docs and an example on hover`, () => {
    assertEquals(poorlyDocumented(`@keelson/kit/${entry}`), []);
  });
}

for (const [entry, firstNames] of Object.entries(SECOND_NAMES)) {
  const specifier = `@keelson/kit/${entry}`;

  Deno.test(`the second names of ${entry}, and no others, are struck out and point to the first`, async () => {
    const module = await import(`../${entry}/mod.ts`);
    const valueOf = (name) => name.split(".").reduce((space, key) => space[key], module);
    const functions = functionsOf(specifier);
    const names = functions.map(({ name }) => name);
    const uses = names.map((name) => `void kit.${name};`);
    const file = open([`import * as kit from "${specifier}";`, ...uses].join("\n"));
    const struckOut = file.struckOut().map((line) => line.slice("void kit.".length, -1));
    assertEquals(struckOut.sort(), Object.keys(firstNames).sort());

    const current = names.filter((name) => !struckOut.includes(name));
    for (const { name, deprecation } of functions) {
      const same = current.filter((other) => valueOf(other) === valueOf(name));
      assertEquals(same, [firstNames[name] ?? name]);
      if (name in firstNames) assertStringIncludes(deprecation, firstNames[name].split(".").at(-1));
    }
  });
}

Deno.test("a second name is struck out where it is imported and called", () => {
  const { struckOut } = open(`import { Const } from "@keelson/kit/fp";
    import { Return } from "@keelson/kit/fp";
    Const(1);
    Return(1);`);
  assertEquals(struckOut(), ['import { Return } from "@keelson/kit/fp";', "Return(1);"]);
});

Deno.test("the second names of a step's methods are struck out", () => {
  const firsts = ["thenIt", "tapIt", "softTapIt", "alwaysIt"];
  const seconds = ["thenTest", "tapTest", "softTapTest", "alwaysTest", "finally"];
  const callOf = (name) => `step.${name}("goes on", () => {});`;
  const { struckOut, errors } = open(`import { firstIt } from "@keelson/kit/testing";
    const step = firstIt("starts", () => 1);
    ${[...firsts, ...seconds].map(callOf).join("\n")}`);
  assertEquals(errors(), []);
  assertEquals(struckOut(), seconds.map(callOf));
});

Deno.test("a call shows its docs in both styles, however the function is imported", () => {
  const { hover, errors } = open(`import { arr, obj, Through } from "@keelson/kit/fp";
    import { GroupBy } from "@keelson/kit/fp/arr";
    const words = ["aft", "keel"];
    arr.GroupBy((word) => word.length, words);
    Through(words, arr.GroupBy((one) => one.length));
    GroupBy((text) => text.length, words);
    obj.UpdateAt("miles", (miles) => miles + 1, { miles: 1 });
    Through({ feet: 1 }, obj.UpdateAt("feet", (feet) => feet + 1));`);
  assertEquals(errors(), []);
  for (const place of ["arr.|GroupBy((word)", "arr.|GroupBy((one)", "|GroupBy((text)"]) {
    assertStringIncludes(hover(place).docs, "The items of each key");
    assertStringIncludes(hover(place).docs, "assertEquals(");
  }
  for (const place of ['obj.|UpdateAt("miles"', 'obj.|UpdateAt("feet"']) {
    assertStringIncludes(hover(place).docs, "of the old part");
  }
});

Deno.test("a function that copies says so, and names one that shares", () => {
  const { hover } = open(`import { obj } from "@keelson/kit/fp";
    obj.Get("a", { a: 1 });
    obj.Put("a", 1, {});
    obj.Pick(["a"], { a: 1 });
    obj.Omit(["a"], { a: 1 });`);
  const relatives = { Get: "At", Put: "SetAt", Pick: "PickBy", Omit: "OmitBy" };
  for (const [name, relative] of Object.entries(relatives)) {
    const { docs } = hover(`obj.|${name}(`);
    assertStringIncludes(docs, "A deep copy");
    assertStringIncludes(docs, relative);
  }
});
